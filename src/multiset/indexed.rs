//! Random access: listings that can go straight to any index.
//!
//! Such a listing describes a result as a list of *element numbers*, and converts between those and indices.

use alloc::vec::Vec;
use core::ops::Range;

use super::{
    listing::{BRIEF, Listing, SHORT_WALK},
    tally::{Bounded, Capped, MAX_TABLE_STEPS, Tally},
};
use crate::{
    error::Error,
    memory::generated,
    numbered::jump::{Jump, Restart},
    order::Dice,
};

pub(crate) trait Indexed: Listing {
    /// The element numbers of the result at `index`, which is below the total.
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error>;

    /// Makes `list` the current result. Changes nothing if it fails.
    fn resume(&mut self, list: Vec<usize>) -> Result<(), Error>;

    /// The element numbers of a uniform result, if there is one, and a way to draw it without counting.
    fn draw<D: Dice + ?Sized>(&self, _: &mut D) -> Result<Option<Vec<usize>>, Error> {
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
    let (mut next, mut copies) = (0, 0);
    generated(
        all_copies.iter().sum(),
        #[inline(always)]
        |_| {
            while copies == 0 {
                copies = all_copies[next];
                next += 1;
            }
            copies -= 1;
            next - 1
        },
    )
}

/// A listing that can give out results of its own.
pub(crate) trait Results: Indexed + Iterator + Clone {
    fn result_of(&self, list: Vec<usize>) -> Result<Self::Item, Error>;

    #[inline]
    fn result_at<C: Tally>(&self, index: C) -> Result<Self::Item, Error> {
        self.result_of(self.list_at(index)?)
    }

    /// Takes the result that has `skipped` others after it. If it cannot be counted or jumped to, a clone walks there.
    #[inline]
    fn take_from_back(&mut self, skipped: usize) -> Option<Self::Item> {
        let start = self.cursor().index();
        let end = self
            .end::<MAX_TABLE_STEPS>()
            .unwrap_or_else(|_| Some(start + self.clone().walk(usize::MAX) as u128));
        let left = end.expect("the last index overflows a u128; cut the listing with `range`") - start;
        if left <= skipped as u128 {
            self.finish();
            return None;
        }
        let before = left - 1 - skipped as u128;
        let result = self.result_at(Capped::exactly(start + before)).ok().or_else(|| {
            let mut walker = self.clone();
            walker.walk(before.try_into().expect("too many results to walk past, and no way to jump"));
            walker.next()
        });
        self.cursor_mut().stop_at(start + before);
        result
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

    #[inline]
    fn drawn<D: Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<L::Item>, Error> {
        match self.draw(dice)? {
            Some(list) => Ok(Some(self.result_of(list)?)),
            None => Ok(None),
        }
    }
}

#[cfg(feature = "rayon")]
impl<L: Results> crate::numbered::jump::Halves for L {
    fn left(&self) -> Option<u128> {
        self.end::<MAX_TABLE_STEPS>().ok()??.checked_sub(self.cursor().index())
    }

    fn split_off(&mut self, kept: u128) -> Option<Self> {
        let end = self.end::<MAX_TABLE_STEPS>().ok()?;
        let middle =
            self.cursor().index().checked_add(kept).filter(|&middle| end.is_none_or(|end| middle < end))?;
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
                fn last(mut self) -> Option<$owned> {
                    // `nth` walks where that is quicker than building a table.
                    match self.size_hint() {
                        (left, Some(_)) => self.nth(left.checked_sub(1)?),
                        (_, None) => self.next_back(),
                    }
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

        /// Each result from the back takes a jump, as [`at`](Self::at) does. Where that is refused, each takes a walk from the front.
        ///
        /// # Panics
        /// If the listing ends past the index `u128::MAX`, as `last` does. Cut it with [`range`](Self::range) first.
        impl<$($generics)*> DoubleEndedIterator for $listing where $($element: Clone)? {
            #[inline]
            fn next_back(&mut self) -> Option<$owned> {
                self.nth_back(0)
            }

            #[inline]
            fn nth_back(&mut self, n: usize) -> Option<$owned> {
                $crate::multiset::indexed::Results::take_from_back(self, n)
            }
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
