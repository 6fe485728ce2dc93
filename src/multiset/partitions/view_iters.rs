//! The iterators over a partition's blocks and a block's items. Their loops make no calls, for the sake of debug builds.

use core::{fmt, iter::FusedIterator, ops::Range};

use super::{Block, Partition, engine::Cell};

/// The iterator that [`Partition::blocks`] returns.
#[must_use = "iterators are lazy"]
pub struct PartitionBlocks<'a, T> {
    partition: Partition<'a, T>,
    numbers: Range<usize>,
}

impl<'a, T> PartitionBlocks<'a, T> {
    #[inline(always)]
    pub(super) fn of(partition: Partition<'a, T>) -> Self {
        Self { partition, numbers: 0..partition.len() }
    }
}

impl<'a, T> Iterator for PartitionBlocks<'a, T> {
    type Item = Block<'a, T>;

    #[inline(always)]
    fn next(&mut self) -> Option<Block<'a, T>> {
        let number = self.numbers.start;
        if number >= self.numbers.end {
            return None;
        }
        self.numbers.start += 1;
        Some(Block { partition: self.partition, number })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.numbers.size_hint()
    }
}

impl<'a, T> DoubleEndedIterator for PartitionBlocks<'a, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Block<'a, T>> {
        Some(Block { partition: self.partition, number: self.numbers.next_back()? })
    }
}

/// The iterator that [`Block::items`] returns.
#[must_use = "iterators are lazy"]
pub struct BlockItems<'a, T> {
    cells: &'a [Cell],
    elements: &'a [T],
    /// A set's amounts are not read, which saves its loop a branch for each item.
    has_repeats: bool,
    /// The column that is being read, and the copies that it has left.
    column: usize,
    copies: usize,
}

impl<'a, T> BlockItems<'a, T> {
    #[inline(always)]
    pub(super) fn of(Block { partition: Partition { engine, elements }, number }: Block<'a, T>) -> Self {
        Self {
            cells: engine.cells(number),
            elements,
            has_repeats: engine.has_repeats(),
            column: 0,
            copies: 0,
        }
    }
}

impl<'a, T> Iterator for BlockItems<'a, T> {
    type Item = &'a T;

    #[inline(always)]
    fn next(&mut self) -> Option<&'a T> {
        if self.copies == 0 || !self.has_repeats {
            let [cell, later @ ..] = self.cells else { return None };
            self.cells = later;
            self.column = cell.column;
            self.copies = cell.amount;
        }
        self.copies -= 1;
        Some(&self.elements[self.column])
    }

    #[inline(always)]
    fn fold<B, F: FnMut(B, &'a T) -> B>(mut self, mut state: B, mut f: F) -> B {
        if self.has_repeats {
            for item in self {
                state = f(state, item);
            }
            return state;
        }
        while let [cell, later @ ..] = self.cells {
            state = f(state, &self.elements[cell.column]);
            self.cells = later;
        }
        state
    }
}

impl<T> ExactSizeIterator for PartitionBlocks<'_, T> {}
impl<T> FusedIterator for PartitionBlocks<'_, T> {}
impl<T> FusedIterator for BlockItems<'_, T> {}

/// Lets `for` take a view, or a reference to one.
macro_rules! into_iterator {
    ($($view:ty),* => $iterator:ident) => {$(
        impl<'a, T> IntoIterator for $view {
            type Item = <$iterator<'a, T> as Iterator>::Item;
            type IntoIter = $iterator<'a, T>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }
    )*};
}

into_iterator!(Partition<'a, T>, &Partition<'a, T> => PartitionBlocks);
into_iterator!(Block<'a, T>, &Block<'a, T> => BlockItems);

// Deriving these would ask for `T: Clone`.
impl<T> Clone for PartitionBlocks<'_, T> {
    fn clone(&self) -> Self {
        Self { numbers: self.numbers.clone(), ..*self }
    }
}

impl<T> Clone for BlockItems<'_, T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T: fmt::Debug> fmt::Debug for PartitionBlocks<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl<T: fmt::Debug> fmt::Debug for BlockItems<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
