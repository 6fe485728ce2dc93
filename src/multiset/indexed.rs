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
    numbered::jump::{self, Jump, Restart},
};

/// Gives a uniform random number from 0 to its argument, both included.
pub(crate) type Dice<'a> = &'a mut dyn FnMut(usize) -> usize;

pub(crate) trait Indexed: Listing {
    /// The element numbers of the result at `index`, which is below the total.
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error>;

    /// Makes `list` the current result. Changes nothing if it fails.
    fn resume(&mut self, list: Vec<usize>) -> Result<(), Error>;

    /// A uniform result of a listing that has some, if there is a way to draw one without counting.
    fn draw(&self, _: Dice) -> Result<Option<Vec<usize>>, Error> {
        Ok(None)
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
        } else if count as u64 >= BRIEF / 64 {
            jumps::<BRIEF>(self, count)
        } else {
            count > 2 * SHORT_WALK && jumps::<{ 16 * SHORT_WALK as u64 }>(self, count)
        };
        if !jumped {
            self.skip_by_walking(count);
        }
    }

    fn bounds_on_rest(&self) -> (usize, Option<usize>) {
        self.rest::<BRIEF>().map_or((0, None), |rest| (rest.unwrap_or(usize::MAX), rest))
    }
}

/// The sorted list that has `all_copies[element]` copies of each element number.
#[inline]
pub(super) fn list_of(all_copies: &[usize]) -> Result<Vec<usize>, Error> {
    let mut list = with_room(all_copies.iter().sum())?;
    list.extend(all_copies.iter().enumerate().flat_map(|(element, &copies)| repeat_n(element, copies)));
    Ok(list)
}

/// A uniform choice of `k` numbers below `n`, ascending, by Floyd's method.
#[inline]
pub(super) fn draw_combination(n: usize, k: usize, dice: Dice) -> Result<Vec<usize>, Error> {
    /// No number below `n` is this.
    const FREE: usize = usize::MAX;
    /// Up to this many, keeping the numbers in order takes less time than hashing and sorting them.
    const FEW: usize = 32;
    if k <= FEW {
        let mut list = filled(0, k)?;
        for (len, newest) in (n - k..n).enumerate() {
            let drawn = dice(newest);
            insert_sorted(&mut list[..=len], drawn, newest);
        }
        return Ok(list);
    }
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

/// Inserts `number` among the ascending others, or `largest` if it is there already. The last place is the spare one.
#[inline(always)]
fn insert_sorted(list: &mut [usize], number: usize, largest: usize) {
    let (mut place, mut is_taken) = (0, false);
    while place + 1 < list.len() {
        is_taken |= list[place] == number;
        place += 1;
    }
    // Each place keeps the smaller of two and passes the larger on, with no branch to mispredict.
    let mut carried = if is_taken { largest } else { number };
    place = 0;
    while place + 1 < list.len() {
        let held = list[place];
        list[place] = if held < carried { held } else { carried };
        carried = if held < carried { carried } else { held };
        place += 1;
    }
    list[place] = carried;
}

/// A listing that can give out results of its own.
pub(crate) trait Results: Indexed + Iterator + Clone {
    fn result_of(&self, list: Vec<usize>) -> Result<Self::Item, Error>;

    #[inline]
    fn result_at<C: Tally>(&self, index: C) -> Result<Self::Item, Error> {
        self.result_of(self.list_at(index)?)
    }
}

impl<L: Indexed> Restart for L {
    fn restarted(mut self, range: Range<u128>) -> Result<Self, Error> {
        self.seek::<MAX_TABLE_STEPS>(range.start, Some(range.end)).map(|()| self)
    }
}

impl<L: Results> Jump for L {
    #[inline]
    fn item_at(&self, index: u128) -> Result<L::Item, Error> {
        self.result_at(Capped::exactly(index))
    }

    #[cfg(feature = "num-bigint")]
    fn item_at_big(&self, index: &num_bigint::BigUint) -> Result<L::Item, Error> {
        self.result_at(index.clone())
    }

    fn drawn(&self, dice: &mut dyn jump::Dice) -> Result<Option<L::Item>, Error> {
        self.draw(&mut |max| dice.up_to(max))?.map(|list| self.result_of(list)).transpose()
    }
}

#[cfg(feature = "rayon")]
impl<L: Results> jump::Halves for L {
    fn split_off_half(&mut self) -> Option<Self> {
        let (index, end) = (self.cursor().index(), self.end::<MAX_TABLE_STEPS>().ok()?);
        let middle = Some(index.midpoint(end.unwrap_or(u128::MAX))).filter(|&middle| middle > index)?;
        // The table is built before the clone, so that both halves share it.
        let list = self.list_at(Capped::exactly(middle)).ok()?;
        let mut later = self.clone();
        later.resume(list).ok()?;
        later.cursor_mut().place(middle, end);
        self.cursor_mut().stop_at(middle);
        Some(later)
    }
}

/// As `listing!`, for a listing that is `Indexed` and has `place::<C>(&query)`, which gives the index of a result.
///
/// `from_list` makes a result from element numbers, and `at` makes one from its index, where that is quicker. `element`
/// is the type of the user's items, if the results hold any.
macro_rules! indexed_listing {
    (
        impl[$($generics:tt)*] $listing:ty,
        $(element: $element:ident,)?
        borrows: $borrowed:ty,
        owns: $owned:ty,
        query: $query:ty,
        $(held: $held:ident,)?
        write: |$this:ident, $out:ident| $write:expr,
        from_list: |$whole:pat_param, $list:ident| $from_list:expr
        $(, at: |$all:ident, $index:ident| $at:expr)? $(,)?
    ) => {
        $crate::multiset::listing::listing!(
            impl[$($generics)*] $listing, borrows: $borrowed, owns: $owned $(where [$element: Clone])?, $(held: $held,)? write: |$this, $out| $write,
            with {
                #[inline]
                fn nth(&mut self, n: usize) -> Option<$owned> {
                    $crate::multiset::indexed::Indexed::jump(self, n);
                    self.next()
                }

                #[inline]
                fn size_hint(&self) -> (usize, Option<usize>) {
                    $crate::multiset::indexed::Indexed::bounds_on_rest(self)
                }
            }
        );

        impl<$($generics)*> $crate::multiset::indexed::Results for $listing where $($element: Clone)? {
            #[inline]
            fn result_of(&self, $list: alloc::vec::Vec<usize>) -> Result<$owned, $crate::Error> {
                let $whole = self;
                $from_list
            }

            $(
                #[inline]
                fn result_at<C: $crate::multiset::tally::Tally>(&self, $index: C) -> Result<$owned, $crate::Error> {
                    let $all = self;
                    $at
                }
            )?
        }

        impl<$($generics)*> $crate::numbered::jump::Find<$query> for $listing where $($element: PartialEq)? {
            #[inline]
            fn capped_index(&self, result: &$query) -> Result<Option<u128>, $crate::Error> {
                self.place::<$crate::multiset::tally::Capped>(result).map(|index| index.0)
            }

            #[cfg(feature = "num-bigint")]
            #[inline]
            fn uncapped_index(&self, result: &$query) -> Result<num_bigint::BigUint, $crate::Error> {
                self.place::<num_bigint::BigUint>(result)
            }
        }

        $crate::numbered::inherent::jump_methods!(
            impl[$($generics)*] $listing,
            item: $owned,
            query: $query,
            to_own: [$($element: Clone,)?],
            to_compare: [$($element: PartialEq,)?]
        );
        $crate::numbered::inherent::parallel_by_halves!(
            impl[$($generics)*] $listing,
            item: $owned,
            bounds: [$($element: Clone + Send + Sync)?]
        );

        impl<$($generics)*> $listing {
            /// What `read` makes of each result that is left, on rayon's threads. As with [`next_ref`](Self::next_ref), the
            /// results are borrowed, so this allocates nothing for each.
            ///
            /// ```
            /// use rayon::prelude::*;
            ///
            /// let sums = permtype::multiset::combinations(20, 3).par_map_ref(|three| three.iter().sum::<usize>());
            /// assert_eq!(sums.filter(|&sum| sum == 6).count(), 3);
            /// ```
            #[cfg(feature = "rayon")]
            #[doc(alias = "par_next_ref")]
            pub fn par_map_ref<R: Send>(
                self,
                read: impl Fn($borrowed) -> R + Sync + Send,
            ) -> impl rayon::iter::ParallelIterator<Item = R>
            where
                $($element: Clone + Send + Sync)?
            {
                $crate::iter::ParIter::new(self).stepping_by(#[inline(always)] move |piece| Some(read(piece.next_ref()?)))
            }

            /// Another name for [`at`](Self::at). Where `Itertools` is imported, its own `get` comes first.
            ///
            /// # Errors
            /// Those of `at`.
            #[inline]
            pub fn get(&self, index: u128) -> Result<$owned, $crate::Error> where $($element: Clone)? {
                self.at(index)
            }

            /// Another name for [`big_at`](Self::big_at).
            ///
            /// # Errors
            /// Those of `big_at`.
            #[cfg(feature = "num-bigint")]
            #[inline]
            pub fn big_get(&self, index: &num_bigint::BigUint) -> Result<$owned, $crate::Error> where $($element: Clone)? {
                self.big_at(index)
            }
        }
    };
}

pub(super) use indexed_listing;
