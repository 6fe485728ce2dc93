//! The partitions of a multiset and of a vector. With those of a set, they are three readings of one engine.

use alloc::vec::Vec;

use super::{engine::Engine, limits::limited, view::Partition};
use crate::{
    error::Error,
    multiset::{
        listing::{Cursor, Steps, listing},
        owned::emptied,
        set::{Multiset, total_items},
        tally::{Countable, Tally},
    },
};

/// Gives a listing that has an `engine` and `elements` its steps, limits and count, and its borrowed form.
macro_rules! viewed {
    (impl[$($generics:tt)*] $listing:ty, element: $element:ty) => {
        limited!(impl[$($generics)*] $listing, request: engine.request);

        impl<$($generics)*> Steps for $listing {
            fn longest(&self) -> usize {
                self.engine.longest()
            }

            #[inline]
            fn start(&mut self) -> bool {
                self.engine.start()
            }

            #[inline(always)]
            fn step(&mut self) -> bool {
                self.engine.step()
            }
        }

        impl<$($generics)*> Countable for $listing {
            fn tally<C: Tally>(&self) -> Result<C, Error> {
                self.engine.tally()
            }
        }

        impl<$($generics)*> $listing {
            #[inline]
            fn current(&self) -> Partition<'_, $element> {
                Partition { engine: &self.engine, elements: &self.elements }
            }
        }
    };
}

pub(super) use viewed;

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
        Partitions {
            engine: Engine::new(self.counts().iter().copied()),
            elements: self.elements(),
            cursor: Cursor::fresh(),
        }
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
    cursor: Cursor,
}

impl<T> Clone for Partitions<'_, T> {
    fn clone(&self) -> Self {
        Self { engine: self.engine.clone(), cursor: self.cursor.clone(), ..*self }
    }
}

viewed!(impl['a, T] Partitions<'a, T>, element: T);
listing!(impl['a, T] Partitions<'a, T>, borrows: Partition<'_, T>, owns: Vec<Vec<T>> where [T: Clone], write: |all, out| all.current().write_to(out));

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
#[inline]
pub fn vector_partitions(vector: &[usize]) -> Result<VectorPartitions, Error> {
    total_items(vector.iter().copied())?;
    let elements: Vec<_> = (0..vector.len()).filter(|&position| vector[position] > 0).collect();
    Ok(VectorPartitions {
        engine: Engine::new(elements.iter().map(|&position| vector[position])),
        elements,
        len: vector.len(),
        cursor: Cursor::fresh(),
    })
}

/// The listing that [`vector_partitions`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct VectorPartitions {
    engine: Engine,
    /// The positions of the nonzero entries.
    elements: Vec<usize>,
    len: usize,
    cursor: Cursor,
}

impl VectorPartitions {
    #[inline]
    fn write_dense(&self, out: &mut Vec<Vec<usize>>) {
        self.current().write_blocks(out, |block, vector| {
            emptied(vector, self.len).resize(self.len, 0);
            block.counts().for_each(|(&position, value)| vector[position] = value);
        });
    }
}

viewed!(impl[] VectorPartitions, element: usize);
listing!(
    impl[] VectorPartitions,
    borrows: Partition<'_, usize>,
    owns: Vec<Vec<usize>>,
    write: |all, out| all.write_dense(out),
);
