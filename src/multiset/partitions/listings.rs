//! The partitions of a multiset, a set, a vector and an integer: four readings of one engine.

use alloc::{vec, vec::Vec};

use super::{engine::Engine, view::Partition};
use crate::{
    error::Error,
    multiset::{
        listing::listing,
        set::{Multiset, total_items},
    },
};

/// Gives a listing that has an `engine` its limits and its count.
macro_rules! limited {
    ([$($generics:tt)*] $listing:ty) => {
        impl<$($generics)*> $listing {
            /// Restarts the listing, with only the partitions into exactly `blocks` blocks.
            pub fn with_blocks(mut self, blocks: usize) -> Self {
                self.engine.restart(self.engine.request.with_blocks(blocks));
                self
            }

            /// Restarts the listing, with only the partitions whose every block has a number of items in `sizes`.
            pub fn with_block_sizes(mut self, sizes: impl core::ops::RangeBounds<usize>) -> Self {
                self.engine.restart(self.engine.request.with_sizes(sizes));
                self
            }
        }

        impl<$($generics)*> $crate::multiset::tally::Countable for $listing {
            fn tally<C: $crate::multiset::tally::Tally>(&self) -> Result<C, Error> {
                self.engine.tally()
            }
        }
    };
}

#[cfg(feature = "factor")]
pub(in crate::multiset) use limited;

/// Gives a listing that has an `engine` and `elements` its borrowed form, a [`Partition`].
macro_rules! viewed {
    ([$($generics:tt)*] $listing:ty, $element:ty) => {
        limited!([$($generics)*] $listing);

        impl<$($generics)*> $listing {
            #[inline(always)]
            fn advance(&mut self) -> bool {
                self.engine.advance()
            }

            #[inline]
            fn current(&self) -> Partition<'_, $element> {
                Partition { engine: &self.engine, elements: &self.elements }
            }
        }
    };
}

impl<T> Multiset<T> {
    /// Every way to split the items into blocks once, in the [order of partitions](crate::multiset#orders).
    ///
    /// ```
    /// let set = permtype::multiset::Multiset::from([2, 2, 3]);
    /// let all: Vec<_> = set.partitions().map(|blocks| format!("{blocks:?}")).collect();
    /// assert_eq!(all, ["[[2, 2, 3]]", "[[2, 2], [3]]", "[[2, 3], [2]]", "[[2], [2], [3]]"]);
    /// assert_eq!(set.count_partitions(), Ok(4));
    /// assert_eq!(set.partitions().with_blocks(2).total(), Ok(2));
    /// ```
    pub fn partitions(&self) -> Partitions<'_, T> {
        Partitions { engine: Engine::new(self.counts().iter().copied()), elements: self.elements() }
    }

    /// The number of [`partitions`](Self::partitions).
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`, and [`Error::TooLarge`] if it needs too large a table.
    pub fn count_partitions(&self) -> Result<u128, Error> {
        self.partitions().total()
    }
}

/// The listing that [`Multiset::partitions`] returns.
#[derive(Debug)]
#[must_use = "listings are lazy"]
pub struct Partitions<'a, T> {
    engine: Engine,
    elements: &'a [T],
}

impl<T> Clone for Partitions<'_, T> {
    fn clone(&self) -> Self {
        Self { engine: self.engine.clone(), ..*self }
    }
}

viewed!(['a, T] Partitions<'a, T>, T);
listing!(['a, T] Partitions<'a, T>, borrows Partition<'_, T>, owns Vec<Vec<T>> where [T: Clone], |all| all.current().to_vec());

/// Every way to split `items` into blocks, treating them as all different and keeping their order.
///
/// ```
/// use permtype::multiset::set_partitions;
///
/// assert_eq!(set_partitions(0..4).total(), Ok(15));
/// let pairings: Vec<_> = set_partitions("abcd".chars()).with_block_sizes(2..=2).collect();
/// assert_eq!(pairings, [[['a', 'b'], ['c', 'd']], [['a', 'c'], ['b', 'd']], [['a', 'd'], ['b', 'c']]]);
/// ```
#[doc(alias = "bell", alias = "stirling")]
pub fn set_partitions<T>(items: impl IntoIterator<Item = T>) -> SetPartitions<T> {
    let elements: Vec<T> = items.into_iter().collect();
    SetPartitions { engine: Engine::new(elements.iter().map(|_| 1)), elements }
}

/// The listing that [`set_partitions`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct SetPartitions<T> {
    engine: Engine,
    elements: Vec<T>,
}

viewed!([T] SetPartitions<T>, T);
listing!([T] SetPartitions<T>, borrows Partition<'_, T>, owns Vec<Vec<T>> where [T: Clone], |all| all.current().to_vec());

/// Every way to write `vector` as a sum of nonzero vectors, largest first.
///
/// A block's size is the sum of its entries. In the borrowed form, a block's
/// [`counts`](super::Block::counts) are its nonzero entries, as `(position, value)`.
///
/// ```
/// let sums: Vec<_> = permtype::multiset::vector_partitions(&[2, 1])?.with_blocks(2).collect();
/// assert_eq!(sums, [[[2, 0], [0, 1]], [[1, 1], [1, 0]]]);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::Overflow`] if the entries add up to more than a `usize` holds.
pub fn vector_partitions(vector: &[usize]) -> Result<VectorPartitions, Error> {
    total_items(vector.iter().copied())?;
    Ok(VectorPartitions {
        engine: Engine::new(vector.iter().copied()),
        elements: (0..vector.len()).collect(),
    })
}

/// The listing that [`vector_partitions`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct VectorPartitions {
    engine: Engine,
    /// The positions.
    elements: Vec<usize>,
}

impl VectorPartitions {
    fn dense(&self, block: usize) -> Vec<usize> {
        let mut vector = vec![0; self.elements.len()];
        self.engine.entries(block).for_each(|(position, value)| vector[position] = value);
        vector
    }
}

viewed!([] VectorPartitions, usize);
listing!(
    [] VectorPartitions,
    borrows Partition<'_, usize>,
    owns Vec<Vec<usize>>,
    |all| (0..all.engine.block_count()).map(|block| all.dense(block)).collect(),
);

/// Every way to write `n` as a sum of positive parts, largest part first, in reverse lexicographic order.
///
/// Each part is a block, and its value is the block's size.
///
/// ```
/// use permtype::multiset::integer_partitions;
///
/// assert!(integer_partitions(4).eq([vec![4], vec![3, 1], vec![2, 2], vec![2, 1, 1], vec![1, 1, 1, 1]]));
/// assert_eq!(integer_partitions(100).total(), Ok(190_569_292));
/// ```
pub fn integer_partitions(n: usize) -> IntegerPartitions {
    IntegerPartitions { engine: Engine::new([n]), parts: Vec::new() }
}

/// The listing that [`integer_partitions`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct IntegerPartitions {
    engine: Engine,
    parts: Vec<usize>,
}

impl IntegerPartitions {
    #[inline]
    fn advance(&mut self) -> bool {
        let found = self.engine.advance();
        if found {
            self.engine.update_sizes(&mut self.parts);
        }
        found
    }

    fn current(&self) -> &[usize] {
        &self.parts
    }
}

limited!([] IntegerPartitions);
listing!([] IntegerPartitions, borrows &[usize], owns Vec<usize>, |all| all.parts.clone());
