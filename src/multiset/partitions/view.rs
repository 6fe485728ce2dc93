//! A partition, borrowed from the listing that is making it.

use alloc::vec::Vec;
use core::fmt;

use super::{BlockItems, PartitionBlocks, engine::Engine};
use crate::{error::Error, multiset::owned::emptied};

/// The partition that `next_ref` returns: a view into its listing. Reading it allocates nothing.
///
/// It reads as the `Vec` of `Vec`s that `next` returns does, with `len`, `iter` and `for`.
///
/// ```
/// let set = permtype::multiset::Multiset::from([2, 2, 3]);
/// let mut partitions = set.partitions().with_blocks(2);
/// let partition = partitions.next_ref().unwrap();
/// assert_eq!((partition.len(), partition.to_vec()), (2, vec![vec![2, 2], vec![3]]));
/// assert!(partition.iter().map(|block| block.iter().sum::<i32>()).eq([4, 3]));
///
/// let block = partition.blocks().next().unwrap();
/// assert_eq!((block.len(), block.size(), block.items().count()), (2, 2, 2));
/// assert!(block.counts().eq([(&2, 2)]));
/// ```
pub struct Partition<'a, T> {
    pub(super) engine: &'a Engine,
    pub(super) elements: &'a [T],
}

/// One block of a [`Partition`]. It is never empty.
pub struct Block<'a, T> {
    pub(super) partition: Partition<'a, T>,
    pub(super) number: usize,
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
    #[inline(always)]
    pub fn blocks(self) -> PartitionBlocks<'a, T> {
        PartitionBlocks::of(self)
    }

    /// The same as [`blocks`](Self::blocks).
    #[inline(always)]
    pub fn iter(self) -> PartitionBlocks<'a, T> {
        self.blocks()
    }

    /// For each item in order, repeats included, the number of its block. For a set, that is a restricted growth string.
    ///
    /// ```
    /// let mut partitions = permtype::multiset::set_partitions("abcd".chars()).with_blocks(3);
    /// let partition = partitions.next_ref().unwrap();
    /// assert_eq!(partition.to_vec(), [vec!['a', 'b'], vec!['c'], vec!['d']]);
    /// assert!(partition.block_numbers().eq([0, 0, 1, 2]));
    /// ```
    #[doc(alias = "labels", alias = "assignment")]
    #[inline]
    pub fn block_numbers(self) -> impl Iterator<Item = usize> + Clone {
        self.engine.block_numbers()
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
    #[must_use]
    pub fn size(self) -> usize {
        self.partition.engine.block_size(self.number)
    }

    /// The same as [`size`](Self::size).
    #[must_use]
    #[expect(clippy::len_without_is_empty, reason = "a block is never empty")]
    pub fn len(self) -> usize {
        self.size()
    }

    /// Each distinct element in the block, in order, with its count.
    #[inline]
    pub fn counts(self) -> impl Iterator<Item = (&'a T, usize)> + Clone {
        let Partition { engine, elements } = self.partition;
        engine.cells(self.number).iter().map(|cell| (&elements[cell.column], cell.amount))
    }

    /// A bit for each item that is in the block, where the items are counted as in [`Partition::block_numbers`].
    ///
    /// A set's listing has these ready, so this is the quickest way to look a block up in a table of all the subsets.
    ///
    /// ```
    /// let mut splits = permtype::multiset::set_partitions(["Ada", "Bo", "Cy"]).with_blocks(2);
    /// let split = splits.next_ref().unwrap();
    /// assert!(split.iter().map(|team| team.to_mask()).eq([Ok(0b011), Ok(0b100)]));
    /// ```
    ///
    /// # Errors
    /// [`Error::TooLarge`] if the whole partition has more than 64 items.
    #[inline(always)]
    pub fn to_mask(self) -> Result<u64, Error> {
        self.partition.engine.mask(self.number)
    }

    /// The items in order, repeats included.
    #[inline(always)]
    pub fn items(self) -> BlockItems<'a, T> {
        BlockItems::of(self)
    }

    /// The same as [`items`](Self::items).
    #[inline(always)]
    pub fn iter(self) -> BlockItems<'a, T> {
        self.items()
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
        self.blocks().fmt(f)
    }
}

impl<T: fmt::Debug> fmt::Debug for Block<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.items().fmt(f)
    }
}
