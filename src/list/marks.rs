//! A set of items, one bit each.

use crate::{error::Error, table::table};

/// `1 << item`, or 0 from 64 on. A load takes less time than a shift by a variable.
#[inline(always)]
pub(crate) const fn bit(item: u8) -> u64 {
    const BITS: &[u64; 256] = &table!([0; 256], |item| if item < 64 { 1 << item } else { 0 });
    BITS[item as usize]
}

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

    #[inline(always)]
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

/// Any number of items. The last word is kept apart, so that up to 64 need no allocation.
#[cfg(feature = "alloc")]
#[derive(Clone)]
pub(crate) struct LongMarks {
    words: alloc::vec::Vec<u64>,
    last: u64,
}

#[cfg(feature = "alloc")]
impl Marks for LongMarks {
    #[inline]
    fn none(len: usize) -> Self {
        Self { words: alloc::vec![0; len.saturating_sub(1) / 64], last: 0 }
    }

    #[inline]
    fn try_none(len: usize) -> Result<Self, Error> {
        Ok(Self { words: crate::memory::filled(0, len.saturating_sub(1) / 64)?, last: 0 })
    }

    #[inline]
    fn mark(&mut self, item: usize) -> bool {
        let Some(word) = self.words.get_mut(item / 64) else {
            // Not `mark`: the compiler would merge the two calls, and then keep this word in memory.
            let before = self.last;
            self.last |= 1 << (item % 64);
            return self.last != before;
        };
        word.mark(item % 64)
    }

    #[inline]
    fn first_unmarked(&self, from: usize) -> usize {
        let mut word = from / 64;
        while let Some(marks) = self.words.get(word) {
            if *marks != u64::MAX {
                return 64 * word + marks.first_unmarked(0);
            }
            word += 1;
        }
        64 * self.words.len() + self.last.first_unmarked(0)
    }
}
