//! A set of items, one bit each.

use crate::error::Error;

pub(crate) trait Marks: Clone {
    /// The empty set, with room for the items below `len`.
    fn none(len: usize) -> Self;

    /// [`none`](Self::none), for a call that promises to report a lack of memory.
    #[inline]
    fn try_none(len: usize) -> Result<Self, Error> {
        Ok(Self::none(len))
    }

    /// Adds `item`, and returns whether it is new.
    fn mark(&mut self, item: usize) -> bool;

    /// The least item that is not marked, which may be past the end. All below `from` must be marked.
    fn first_unmarked(&self, from: usize) -> usize;
}

impl Marks for u64 {
    #[inline]
    fn none(_: usize) -> Self {
        0
    }

    #[inline]
    fn mark(&mut self, item: usize) -> bool {
        let is_new = *self >> item & 1 == 0;
        *self |= 1 << item;
        is_new
    }

    #[inline]
    fn first_unmarked(&self, _: usize) -> usize {
        self.trailing_ones() as usize
    }
}

#[cfg(feature = "alloc")]
impl Marks for alloc::vec::Vec<u64> {
    #[inline]
    fn none(len: usize) -> Self {
        // The spare bit at the end is never marked, so a search needs no other end.
        alloc::vec![0; len / 64 + 1]
    }

    #[inline]
    fn try_none(len: usize) -> Result<Self, Error> {
        crate::memory::filled(0, len / 64 + 1)
    }

    #[inline]
    fn mark(&mut self, item: usize) -> bool {
        self[item / 64].mark(item % 64)
    }

    #[inline]
    fn first_unmarked(&self, from: usize) -> usize {
        let mut word = from / 64;
        while self[word] == u64::MAX {
            word += 1;
        }
        64 * word + self[word].first_unmarked(0)
    }
}
