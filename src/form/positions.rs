//! The positions at which a list falls, and those that it fixes.
//!
//! Vectors find them all at once, as the bits of a word, so a loop over them has no branch on an entry. Elsewhere a
//! filtered range would do, but in a debug build that makes several calls for each entry.

use core::{iter::FusedIterator, marker::PhantomData, num::NonZero};

use crate::{
    list::{Entry, words},
    profile::IS_UNOPTIMISED,
    simd::one,
};

#[inline]
pub(crate) fn descents<E: Entry>(
    list: impl AsRef<[E]> + Clone,
) -> impl DoubleEndedIterator<Item = usize> + FusedIterator + Clone {
    Positions::<E, _, true> { front: 1, back: list.as_ref().len(), list, found: None, entry: PhantomData }
}

#[inline]
pub(crate) fn fixed_points<E: Entry>(
    list: impl AsRef<[E]> + Clone,
) -> impl DoubleEndedIterator<Item = usize> + FusedIterator + Clone {
    Positions::<E, _, false> { front: 0, back: list.as_ref().len(), list, found: None, entry: PhantomData }
}

/// The descents if `IS_DESCENT`, and otherwise the fixed points.
#[derive(Clone)]
struct Positions<E, L, const IS_DESCENT: bool> {
    list: L,
    /// The places that are left to test. A descent's is the later of its two, so the compiler sees that both are in bounds.
    front: usize,
    back: usize,
    /// A bit for each of those places that passes the test, if vectors have found them.
    found: Option<u64>,
    entry: PhantomData<fn() -> E>,
}

impl<E: Entry, L: AsRef<[E]>, const IS_DESCENT: bool> Positions<E, L, IS_DESCENT> {
    /// Vectors look only when asked, since their wide loads would keep the compiler from vectorising a `fold`.
    #[inline(always)]
    fn found(&mut self) -> Option<&mut u64> {
        if self.found.is_none() {
            let all = one::places::<IS_DESCENT>(E::as_bytes(self.list.as_ref())?)?;
            self.found = Some(all & !u64::MAX.unbounded_shl(self.back as u32));
        }
        self.found.as_mut()
    }

    /// Goes towards the next fixed point, eight entries at a time, which the compiler does with vectors.
    #[inline(always)]
    fn pass_moved_entries(&mut self) {
        let list = self.list.as_ref();
        // The first is tested alone, since fixed points that are not far apart are mostly side by side.
        if self.back - self.front < 8 || Self::is_at(list, self.front) {
            return;
        }
        while let Some(eight) = list[self.front..self.back].first_chunk::<8>()
            && let pairs = eight.iter().zip(self.front as u32..)
            && !pairs.fold(false, |any, (entry, place)| any | (entry.get() as u32 == place))
        {
            self.front += eight.len();
        }
    }

    #[inline(always)]
    fn is_at(list: &[E], place: usize) -> bool {
        // No list is longer than `u32::MAX`, and a vector holds twice as many narrow numbers.
        if IS_DESCENT {
            list[place].get() < list[place - 1].get()
        } else {
            list[place].get() as u32 == place as u32
        }
    }
}

impl<E: Entry, L: AsRef<[E]>, const IS_DESCENT: bool> Iterator for Positions<E, L, IS_DESCENT> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if !IS_UNOPTIMISED && let Some(found) = self.found() {
            let place = NonZero::new(*found)?.trailing_zeros() as usize;
            *found &= *found - 1;
            self.front = place + 1;
            return Some(place - IS_DESCENT as usize);
        }
        if const { !IS_DESCENT && !IS_UNOPTIMISED } {
            self.pass_moved_entries();
        }
        let list = self.list.as_ref();
        while self.front < self.back {
            if Self::is_at(list, self.front) {
                self.front += 1;
                return Some(self.front - 1 - IS_DESCENT as usize);
            }
            self.front += 1;
        }
        None
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.back.saturating_sub(self.front)))
    }

    /// It tests each entry, since a sum then needs no branch at all.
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

    #[inline(always)]
    fn count(self) -> usize {
        let (list, mut place, mut count) = (self.list.as_ref(), self.front, 0);
        if !IS_UNOPTIMISED
            && let Some(bytes) = E::as_bytes(list)
            && (self.front, self.back) == (IS_DESCENT as usize, bytes.len())
        {
            // Such a list is passed as a word, and taking that apart would cost more than the comparisons.
            if matches!(bytes.len(), 3..=4) {
                return if IS_DESCENT { words::descents(bytes) } else { words::fixed_points(bytes) };
            } else if bytes.len() > 4
                && let Some(count) = one::count_places::<IS_DESCENT>(bytes)
            {
                return count;
            }
        }
        if const { !IS_UNOPTIMISED && !IS_DESCENT && size_of::<E>() > 1 }
            && (self.front, self.back) == (0, list.len())
            && let Some(count) = one::count_wide_fixed_points(list)
        {
            return count;
        }
        while place < self.back {
            count += Self::is_at(list, place) as u32;
            place += 1;
        }
        count as usize
    }
}

impl<E: Entry, L: AsRef<[E]>, const IS_DESCENT: bool> DoubleEndedIterator for Positions<E, L, IS_DESCENT> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<usize> {
        // A descent is seldom far.
        if const { !IS_DESCENT && !IS_UNOPTIMISED }
            && let Some(found) = self.found()
        {
            let place = found.checked_ilog2()? as usize;
            *found ^= 1 << place;
            self.back = place;
            return Some(place);
        }
        let list = self.list.as_ref();
        while self.front < self.back {
            self.back -= 1;
            if Self::is_at(list, self.back) {
                if let Some(found) = &mut self.found {
                    *found ^= 1 << self.back;
                }
                return Some(self.back - IS_DESCENT as usize);
            }
        }
        None
    }
}

impl<E: Entry, L: AsRef<[E]>, const IS_DESCENT: bool> FusedIterator for Positions<E, L, IS_DESCENT> {}
