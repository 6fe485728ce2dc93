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

    /// The least item that is neither marked nor taken, which may be past the end. It may or may not become marked.
    ///
    /// `from` is 0 at first, and then one more than the last that was taken.
    fn take_first(&mut self, from: usize) -> usize;
}

impl Marks for u64 {
    #[inline(always)]
    fn none(_: usize) -> Self {
        0
    }

    #[inline(always)]
    fn mark(&mut self, item: usize) -> bool {
        let is_new = *self >> item & 1 == 0;
        *self |= 1 << item;
        is_new
    }

    #[inline(always)]
    fn take_first(&mut self, _: usize) -> usize {
        let first = self.trailing_ones() as usize;
        *self |= self.wrapping_add(1);
        first
    }
}

/// Any number of items. Up to 64 need no allocation.
#[cfg(feature = "alloc")]
#[derive(Clone)]
pub(crate) struct LongMarks {
    /// A `Box`, because in a debug build each use of a `Vec` takes a call.
    many: Option<alloc::boxed::Box<[u64]>>,
    few: u64,
}

#[cfg(feature = "alloc")]
impl Marks for LongMarks {
    #[inline]
    fn none(len: usize) -> Self {
        Self { many: if len > 64 { Some(alloc::vec![0; len.div_ceil(64)].into()) } else { None }, few: 0 }
    }

    #[inline]
    fn try_none(len: usize) -> Result<Self, Error> {
        let many = if len > 64 { Some(crate::memory::filled(0, len.div_ceil(64))?.into()) } else { None };
        Ok(Self { many, few: 0 })
    }

    #[inline(always)]
    fn mark(&mut self, item: usize) -> bool {
        let Some(words) = &mut self.many else {
            // Not `mark`: the compiler would merge the two calls, and then keep this word in memory.
            let before = self.few;
            self.few |= 1 << (item % 64);
            return self.few != before;
        };
        words[item / 64].mark(item % 64)
    }

    #[inline(always)]
    fn take_first(&mut self, from: usize) -> usize {
        let Some(words) = &self.many else { return self.few.take_first(0) };
        // This branch, and writing no mark, let the CPU run ahead through fixed points and short cycles.
        let mut word = from / 64;
        if word >= words.len() || words[word] >> (from % 64) & 1 == 0 {
            return from;
        }
        let mut marks = words[word] | !(u64::MAX << (from % 64));
        while marks == u64::MAX && word + 1 < words.len() {
            word += 1;
            marks = words[word];
        }
        64 * word + marks.trailing_ones() as usize
    }
}
