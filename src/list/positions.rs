//! The positions at which a list falls, and those that it fixes.
//!
//! A filtered range would do, but in a debug build that makes several calls for each entry.

use core::{iter::FusedIterator, marker::PhantomData};

use super::{Entry, words};
use crate::profile::IS_UNOPTIMISED;

#[inline]
pub(crate) fn descents<E: Entry>(
    list: impl AsRef<[E]> + Clone,
) -> impl DoubleEndedIterator<Item = usize> + FusedIterator + Clone {
    Positions::<E, _, true> { front: 1, back: list.as_ref().len(), list, entry: PhantomData }
}

#[inline]
pub(crate) fn fixed_points<E: Entry>(
    list: impl AsRef<[E]> + Clone,
) -> impl DoubleEndedIterator<Item = usize> + FusedIterator + Clone {
    Positions::<E, _, false> { front: 0, back: list.as_ref().len(), list, entry: PhantomData }
}

/// The descents if `IS_DESCENT`, and otherwise the fixed points.
#[derive(Clone)]
struct Positions<E, L, const IS_DESCENT: bool> {
    list: L,
    /// The places that are left to test. A descent's is the later of its two, so the compiler sees that both are in bounds.
    front: usize,
    back: usize,
    entry: PhantomData<fn() -> E>,
}

impl<E: Entry, L: AsRef<[E]>, const IS_DESCENT: bool> Positions<E, L, IS_DESCENT> {
    #[inline(always)]
    fn is_at(list: &[E], place: usize) -> bool {
        if IS_DESCENT { list[place].get() < list[place - 1].get() } else { list[place].get() == place }
    }
}

impl<E: Entry, L: AsRef<[E]>, const IS_DESCENT: bool> Iterator for Positions<E, L, IS_DESCENT> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let list = self.list.as_ref();
        while self.front < self.back {
            self.front += 1;
            if Self::is_at(list, self.front - 1) {
                return Some(self.front - 1 - IS_DESCENT as usize);
            }
        }
        None
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.back.saturating_sub(self.front)))
    }

    #[inline]
    fn fold<B, F: FnMut(B, usize) -> B>(self, mut state: B, mut f: F) -> B {
        let (list, mut place) = (self.list.as_ref(), self.front);
        while place < self.back {
            if Self::is_at(list, place) {
                state = f(state, place - IS_DESCENT as usize);
            }
            place += 1;
        }
        state
    }

    #[inline]
    fn count(self) -> usize {
        let (list, mut place, mut count) = (self.list.as_ref(), self.front, 0);
        // Such a list is passed as a word, and taking that apart would cost more than the comparisons.
        if const { IS_DESCENT && !IS_UNOPTIMISED }
            && let Some(bytes) = E::as_bytes(list)
            && matches!(bytes.len(), 4..=8)
            && (self.front, self.back) == (1, bytes.len())
        {
            return words::descents(bytes);
        }
        while place < self.back {
            count += Self::is_at(list, place) as usize;
            place += 1;
        }
        count
    }
}

impl<E: Entry, L: AsRef<[E]>, const IS_DESCENT: bool> DoubleEndedIterator for Positions<E, L, IS_DESCENT> {
    #[inline]
    fn next_back(&mut self) -> Option<usize> {
        let list = self.list.as_ref();
        while self.front < self.back {
            self.back -= 1;
            if Self::is_at(list, self.back) {
                return Some(self.back - IS_DESCENT as usize);
            }
        }
        None
    }
}

impl<E: Entry, L: AsRef<[E]>, const IS_DESCENT: bool> FusedIterator for Positions<E, L, IS_DESCENT> {}
