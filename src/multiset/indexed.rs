//! Random access: listings that can go straight to any index.
//!
//! Such a listing describes a result as a list of *element numbers*, and converts between those and indices.

use alloc::vec::Vec;
use core::{iter::repeat_n, ops::Range};

use super::{
    listing::{BRIEF, Listing, SHORT_WALK},
    tally::{Bounded, Capped, MAX_TABLE_STEPS, Tally},
};
use crate::{
    error::Error,
    memory::{filled, with_room},
    order::{check_index, check_span, range_len},
};

/// Gives a uniform random number from 0 to its argument, both included.
pub(crate) type Dice<'a> = &'a mut dyn FnMut(usize) -> usize;

pub(crate) trait Indexed: Listing + Clone {
    /// The element numbers of the result at `index`, which is below the total.
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error>;

    /// Makes `list` the current result. Changes nothing if it fails.
    fn resume(&mut self, list: Vec<usize>) -> Result<(), Error>;

    /// A uniform result of a listing that has some, if there is a way to draw one without counting.
    #[cfg_attr(not(feature = "rand"), expect(dead_code))]
    fn draw(&self, _: Dice) -> Result<Option<Vec<usize>>, Error> {
        Ok(None)
    }

    fn checked_list_at(&self, index: u128) -> Result<Vec<usize>, Error> {
        check_index(index, self.known_total::<MAX_TABLE_STEPS>()?)?;
        self.list_at(Capped::exactly(index))
    }

    /// Goes to `index`, to stop at `end`, which is at most the total. Changes nothing if it fails.
    fn seek<const STEPS: u64>(&mut self, index: u128, end: Option<u128>) -> Result<(), Error> {
        if end.is_some_and(|end| index >= end) {
            self.finish();
        } else {
            self.resume(self.list_at(Bounded::<STEPS>::exactly(index))?)?;
            self.cursor_mut().place(index, end);
        }
        Ok(())
    }

    /// Skips `count` results, by a jump unless that needs more steps than the walk would.
    fn jump(&mut self, count: usize) {
        fn jumps<const STEPS: u64>(listing: &mut impl Indexed, count: usize) -> bool {
            let index = listing.cursor().index().saturating_add(count as u128);
            listing.end::<STEPS>().and_then(|end| listing.seek::<STEPS>(index, end)).is_ok()
        }
        let jumped = if count as u64 >= BRIEF {
            jumps::<MAX_TABLE_STEPS>(self, count)
        } else {
            count > SHORT_WALK && jumps::<{ 16 * SHORT_WALK as u64 }>(self, count)
        };
        if !jumped {
            self.skip_by_walking(count);
        }
    }

    fn within(mut self, range: Range<u128>) -> Result<Self, Error> {
        check_span(range.start, range_len(&range)?, self.known_total::<MAX_TABLE_STEPS>()?)?;
        self.seek::<MAX_TABLE_STEPS>(range.start, Some(range.end)).map(|()| self)
    }

    fn bounds_on_rest(&self) -> (usize, Option<usize>) {
        self.rest::<BRIEF>().map_or((0, None), |rest| (rest.unwrap_or(usize::MAX), rest))
    }

    /// Gives up the later half of the results that are left, if there is a way to jump there.
    #[cfg(feature = "rayon")]
    fn split_off_half(&mut self) -> Option<Self> {
        let (index, end) = (self.cursor().index(), self.end::<MAX_TABLE_STEPS>().ok()?);
        let middle = Some(index.midpoint(end.unwrap_or(u128::MAX))).filter(|&middle| middle > index)?;
        let mut later = self.clone();
        later.seek::<MAX_TABLE_STEPS>(middle, end).ok()?;
        self.cursor_mut().stop_at(middle);
        Some(later)
    }
}

/// The sorted list that has `all_copies[element]` copies of each element number.
pub(super) fn list_of(all_copies: &[usize]) -> Result<Vec<usize>, Error> {
    let mut list = with_room(all_copies.iter().sum())?;
    list.extend(all_copies.iter().enumerate().flat_map(|(element, &copies)| repeat_n(element, copies)));
    Ok(list)
}

/// A uniform choice of `k` numbers below `n`, ascending, by Floyd's method.
pub(super) fn draw_combination(n: usize, k: usize, dice: Dice) -> Result<Vec<usize>, Error> {
    /// No number below `n` is this.
    const FREE: usize = usize::MAX;
    // A hash table that is at most half full. The standard sets would abort if memory ran out.
    let mut slots = filled(FREE, k.saturating_mul(2))?;
    let mut insert = |number: usize| {
        let hash = u128::from((number as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15));
        let mut slot = ((hash * slots.len() as u128) >> 64) as usize;
        while slots[slot] != FREE && slots[slot] != number {
            slot = (slot + 1) % slots.len();
        }
        core::mem::replace(&mut slots[slot], number) == FREE
    };
    for newest in n - k..n {
        if !insert(dice(newest)) {
            insert(newest);
        }
    }
    slots.retain(|&slot| slot != FREE);
    slots.sort_unstable();
    slots.shrink_to_fit();
    Ok(slots)
}

/// Calls a macro for each listing with random access. Each has a `place` that gives the index of a result,
/// and a `result_of` that turns element numbers into one.
macro_rules! for_each_indexed {
    ($complete:ident) => {
        $complete!(['a, T] $crate::multiset::Permutations<'a, T>, T, [T: Clone], [T: PartialEq]);
        $complete!(['a, T] $crate::multiset::Subsets<'a, T>, T, [T: Clone], [T: PartialEq]);
        $complete!([] $crate::multiset::Vectors, usize, [], []);
        $complete!([] $crate::multiset::Combinations, usize, [], []);
        $complete!([] $crate::multiset::Words, usize, [], []);
    };
}

#[cfg(any(feature = "num-bigint", feature = "rand", feature = "rayon"))]
pub(crate) use for_each_indexed;

macro_rules! random_access {
    ([$($generics:tt)*] $listing:ty, $item:ty, [$($to_own:tt)*], [$($to_compare:tt)*]) => {
        /// [Random access](crate::multiset#jumping). Indices count from the start of the whole listing.
        impl<$($generics)*> $listing {
            /// The result at `index`.
            ///
            /// Where `Itertools` is imported, its own `get` comes first; write `(&listing).get(index)`.
            ///
            /// # Errors
            /// [`Error::IndexOutOfRange`], [`Error::TooLarge`] if it needs too large a table, or
            /// [`Error::OutOfMemory`] if the result does not fit in memory.
            #[doc(alias = "unrank")]
            pub fn get(&self, index: u128) -> Result<Vec<$item>, Error> where $($to_own)* {
                self.checked_list_at(index).and_then(|list| self.result_of(list))
            }

            /// The index of `result`.
            ///
            /// # Errors
            /// An error that says why `result` is not in the listing, [`Error::Overflow`] if the index passes
            /// `u128`, or [`Error::TooLarge`] if it needs too large a table.
            #[doc(alias = "rank")]
            pub fn index_of(&self, result: &[$item]) -> Result<u128, Error> where $($to_compare)* {
                self.place::<Capped>(result)?.exact("the index")
            }

            /// Restarts the listing, with only the results whose indices are in `range`.
            ///
            /// # Errors
            /// [`Error::RangePastEnd`], [`Error::ReversedRange`], and those of [`get`](Self::get).
            pub fn range(self, range: Range<u128>) -> Result<Self, Error> {
                self.within(range)
            }

        }
    };
}

for_each_indexed!(random_access);

/// As `listing!`, for a listing that is `Indexed`.
macro_rules! indexed_listing {
    (
        [$($generics:tt)*] $listing:ty,
        borrows $borrowed:ty,
        owns $owned:ty $(where [$($bounds:tt)*])?,
        |$this:ident| $to_owned:expr $(,)?
    ) => {
        $crate::multiset::listing::listing!(
            [$($generics)*] $listing, borrows $borrowed, owns $owned $(where [$($bounds)*])?, |$this| $to_owned,
            with {
                fn nth(&mut self, n: usize) -> Option<$owned> {
                    $crate::multiset::indexed::Indexed::jump(self, n);
                    self.next()
                }

                fn size_hint(&self) -> (usize, Option<usize>) {
                    $crate::multiset::indexed::Indexed::bounds_on_rest(self)
                }
            }
        );
    };
}

pub(super) use indexed_listing;
