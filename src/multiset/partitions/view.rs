//! A partition, borrowed from the listing that is making it.

use alloc::vec::Vec;
use core::fmt;

use super::engine::{Engine, Items};
use crate::multiset::owned::emptied;

/// The partition that `next_ref` returns: a view into its listing. Reading it allocates nothing.
///
/// ```
/// let set = permtype::multiset::Multiset::from([2, 2, 3]);
/// let mut partitions = set.partitions().with_blocks(2);
/// let partition = partitions.next_ref().unwrap();
/// assert_eq!((partition.len(), partition.to_vec()), (2, vec![vec![2, 2], vec![3]]));
///
/// let block = partition.blocks().next().unwrap();
/// assert_eq!((block.size(), block.items().sum::<i32>()), (2, 4));
/// assert!(block.counts().eq([(&2, 2)]));
/// ```
pub struct Partition<'a, T> {
    pub(super) engine: &'a Engine,
    pub(super) elements: &'a [T],
}

/// One block of a [`Partition`]. It is never empty.
pub struct Block<'a, T> {
    partition: Partition<'a, T>,
    number: usize,
}

impl<'a, T> Partition<'a, T> {
    /// The number of blocks.
    #[must_use]
    pub const fn len(self) -> usize {
        self.engine.block_count()
    }

    /// Whether this is the partition of nothing.
    #[must_use]
    pub const fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// The blocks, in order.
    #[must_use]
    pub fn blocks(self) -> impl ExactSizeIterator<Item = Block<'a, T>> + DoubleEndedIterator + Clone {
        (0..self.len()).map(move |number| Block { partition: self, number })
    }

    /// The items of each block.
    ///
    /// # Panics
    /// If the items would take more than `isize::MAX` bytes, as those of [`from_counts`](crate::multiset::Multiset::from_counts) can.
    #[must_use]
    pub fn to_vec(self) -> Vec<Vec<T>>
    where
        T: Clone,
    {
        let mut blocks = Vec::new();
        self.write_to(&mut blocks);
        blocks
    }

    /// [`to_vec`](Self::to_vec), in the memory of an earlier partition.
    #[inline]
    pub(super) fn write_to(self, out: &mut Vec<Vec<T>>)
    where
        T: Clone,
    {
        self.write_blocks(out, Block::write_to);
    }

    #[inline]
    pub(super) fn write_blocks(self, out: &mut Vec<Vec<T>>, write: impl Fn(Block<'a, T>, &mut Vec<T>)) {
        out.reserve_exact(self.len().saturating_sub(out.len()));
        out.resize_with(self.len(), Vec::new);
        self.blocks().zip(out).for_each(|(block, out)| write(block, out));
    }
}

impl<'a, T> Block<'a, T> {
    /// The number of items, repeats included.
    #[doc(alias = "len")]
    #[must_use]
    pub fn size(self) -> usize {
        self.partition.engine.block_size(self.number)
    }

    /// Each distinct element in the block, in order, with its count.
    #[inline]
    pub fn counts(self) -> impl Iterator<Item = (&'a T, usize)> + Clone {
        let Partition { engine, elements } = self.partition;
        engine.entries(self.number).map(|(element, count)| (&elements[element], count))
    }

    /// The items in order, repeats included.
    #[doc(alias = "iter")]
    #[inline]
    pub fn items(self) -> impl Iterator<Item = &'a T> + Clone {
        Items::of(self.partition.engine.entries(self.number), self.partition.elements)
    }

    /// The items in order, repeats included.
    ///
    /// # Panics
    /// If the items would take more than `isize::MAX` bytes, as those of [`from_counts`](crate::multiset::Multiset::from_counts) can.
    #[must_use]
    pub fn to_vec(self) -> Vec<T>
    where
        T: Clone,
    {
        let mut items = Vec::new();
        self.write_to(&mut items);
        items
    }

    #[inline]
    fn write_to(self, out: &mut Vec<T>)
    where
        T: Clone,
    {
        let out = emptied(out, self.size());
        self.items().for_each(|item| out.push(item.clone()));
    }
}

// Deriving these would ask for `T: Copy`.
impl<T> Copy for Partition<'_, T> {}
impl<T> Copy for Block<'_, T> {}

impl<T> Clone for Partition<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Clone for Block<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: fmt::Debug> fmt::Debug for Partition<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.blocks()).finish()
    }
}

impl<T: fmt::Debug> fmt::Debug for Block<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.items()).finish()
    }
}
