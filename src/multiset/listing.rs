//! What every listing shares: its place, its `Iterator` of owned values, and its total.
//!
//! A listing is a struct with a `cursor` and a method `current`. It says how it moves in `Steps`, and how it is counted in
//! `Countable`; the macro `listing!` does the rest. One that can jump is also `Indexed`, and calls `indexed_listing!` instead.
//! `words.rs` is the shortest example.

use super::{
    memo::{Memo, Tables, Total},
    tally::{Bounded, Countable, MAX_TABLE_STEPS, table_too_large},
};
use crate::error::Error;

/// Listings reserve room for their longest result, up to this many items; past it they grow as needed.
pub(super) const MAX_RESERVED: usize = 1 << 17;

/// A jump starts with room for this many items more than the shortest result has, where results may be longer.
pub(super) const USUAL_LEN: usize = 32;

/// Up to this many results, stepping through them is cheaper than any arithmetic.
pub(super) const SHORT_WALK: usize = 256;

/// Below this many steps, a job takes milliseconds.
pub(super) const BRIEF: u64 = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Progress {
    /// The first result is built only when asked for, so that counting costs no such memory.
    Fresh,
    /// The listing holds a result that it has not given out.
    Placed,
    Running,
}

/// Where a listing is, and where it has to stop.
#[derive(Clone, Debug)]
pub(crate) struct Cursor {
    /// How many steps may be taken before looking at the other fields.
    free_steps: u64,
    /// The index of the next result after those steps.
    after_free_steps: u128,
    end: Option<u128>,
    progress: Progress,
    total: Memo,
    pub(super) tables: Tables,
}

impl Cursor {
    /// For a listing that is new, or whose results have changed.
    #[inline]
    pub(super) const fn fresh() -> Self {
        Self {
            free_steps: 0,
            after_free_steps: 0,
            end: None,
            progress: Progress::Fresh,
            total: Memo::unknown(),
            tables: Tables::none(),
        }
    }

    /// For a listing that has just been moved to `index`.
    #[inline]
    pub(super) const fn place(&mut self, index: u128, end: Option<u128>) {
        self.free_steps = 0;
        self.after_free_steps = index;
        self.end = end;
        self.progress = Progress::Placed;
    }

    /// The index of the next result.
    pub(super) const fn index(&self) -> u128 {
        self.after_free_steps - self.free_steps as u128
    }

    #[inline]
    pub(super) const fn stop_at(&mut self, end: u128) {
        self.after_free_steps = self.index();
        self.free_steps = 0;
        self.end = Some(end);
    }
}

/// How a listing moves. Both methods say whether there is such a result.
pub(crate) trait Steps: Sized {
    fn start(&mut self) -> bool;
    /// Is not called again once it has failed.
    fn step(&mut self) -> bool;

    /// A bound on the length of a result.
    fn longest(&self) -> usize;

    /// A listing that is cheap to make, if there is one, to stand in for this one during `out_of_line`.
    #[inline(always)]
    fn blank(&self) -> Option<Self> {
        None
    }

    /// Runs code that is not inlined, on the listing moved elsewhere. If its own address is never passed on,
    /// the caller's loop can keep it in registers.
    #[inline(always)]
    fn out_of_line(&mut self, run: fn(&mut Self) -> bool) -> bool {
        let Some(blank) = self.blank() else { return run(self) };
        let mut moved = core::mem::replace(self, blank);
        let found = run(&mut moved);
        *self = moved;
        found
    }
}

pub(crate) trait Listing: Steps + Countable {
    fn cursor(&self) -> &Cursor;
    fn cursor_mut(&mut self) -> &mut Cursor;

    #[inline(always)]
    fn advance(&mut self) -> bool {
        let Some(free_steps) = self.cursor_mut().free_steps.checked_sub(1) else {
            return self.out_of_line(Self::advance_checked);
        };
        self.cursor_mut().free_steps = free_steps;
        self.step() || self.finish()
    }

    #[cold]
    fn advance_checked(&mut self) -> bool {
        let Cursor { after_free_steps: index, end, progress, .. } = *self.cursor();
        let Some(later) = end.unwrap_or(u128::MAX).saturating_sub(index).checked_sub(1) else {
            return self.finish();
        };
        let found = match progress {
            Progress::Fresh => self.start(),
            Progress::Running => self.step(),
            Progress::Placed => true,
        };
        let free_steps = later.try_into().unwrap_or(u64::MAX);
        let cursor = self.cursor_mut();
        cursor.free_steps = free_steps;
        cursor.after_free_steps = index + 1 + u128::from(free_steps);
        cursor.progress = Progress::Running;
        found || self.finish()
    }

    #[inline]
    fn finish(&mut self) -> bool {
        self.cursor_mut().place(0, Some(0));
        false
    }

    /// Steps past `count` results, or as many as there are, and says how many that was.
    fn walk(&mut self, count: usize) -> usize {
        (0..count).take_while(|_| self.advance()).count()
    }

    /// As [`walk`](Self::walk), but it builds no long result only to find that too few are left.
    fn skip_by_walking(&mut self, count: usize) {
        if !self.is_cheap_to_walk() && matches!(self.rest::<BRIEF>(), Ok(Some(rest)) if rest <= count) {
            self.finish();
        }
        self.walk(count);
    }

    fn is_cheap_to_walk(&self) -> bool {
        self.longest() <= MAX_RESERVED
    }

    /// The total, or `None` if it is past `u128`. It is counted only once.
    #[inline]
    fn known_total<const STEPS: u64>(&self) -> Result<Option<u128>, Error> {
        match self.cursor().total.get() {
            Total::Counted(total) => Ok(total),
            Total::Slow if STEPS <= BRIEF => Err(table_too_large(STEPS, "steps")),
            Total::Slow | Total::Unknown => self.count_and_remember::<STEPS>(),
        }
    }

    #[inline(never)]
    fn count_and_remember<const STEPS: u64>(&self) -> Result<Option<u128>, Error> {
        let (memo, counted) = (&self.cursor().total, self.tally::<Bounded<STEPS>>().map(|total| total.0));
        match counted {
            Ok(total) => memo.set(Total::Counted(total)),
            Err(Error::TooLarge { .. }) if STEPS >= BRIEF => memo.set(Total::Slow),
            Err(_) => {}
        }
        counted
    }

    /// The index at which the results stop, or `None` if it is past `u128`.
    fn end<const STEPS: u64>(&self) -> Result<Option<u128>, Error> {
        self.cursor().end.map_or_else(|| self.known_total::<STEPS>(), |end| Ok(Some(end)))
    }

    /// How many results are left, or `None` if that passes `usize`.
    fn rest<const STEPS: u64>(&self) -> Result<Option<usize>, Error> {
        Ok(self.end::<STEPS>()?.and_then(|end| usize::try_from(end - self.cursor().index()).ok()))
    }

    fn count_rest(&mut self) -> usize {
        let is_slow_to_count = self.rest::<BRIEF>().is_err();
        let walked = if is_slow_to_count && self.is_cheap_to_walk() { self.walk(SHORT_WALK) } else { 0 };
        let rest = self.rest::<MAX_TABLE_STEPS>().unwrap_or_else(|_| Some(self.walk(usize::MAX)));
        rest.and_then(|rest| rest.checked_add(walked)).expect("the count overflows a usize; use `total`")
    }
}

impl<L: Listing> crate::numbered::jump::Total for L {
    #[inline]
    fn capped_total(&self) -> Result<Option<u128>, Error> {
        self.known_total::<MAX_TABLE_STEPS>()
    }

    #[cfg(feature = "num-bigint")]
    fn uncapped_total(&self) -> Result<num_bigint::BigUint, Error> {
        self.tally()
    }
}

/// Completes a listing that has a `cursor` and `current()`, and is `Steps` and `Countable`. `write` is the body of
/// `Owning::write_current`, and `held` names the field for `Owning::held`, if there is one.
macro_rules! listing {
    (
        impl[$($generics:tt)*] $listing:ty,
        borrows: $borrowed:ty,
        owns: $owned:ty $(where [$($bounds:tt)*])?,
        write: |$this:ident, $out:ident| $write:expr $(,)?
    ) => {
        $crate::multiset::listing::listing!(
            impl[$($generics)*] $listing, borrows: $borrowed, owns: $owned $(where [$($bounds)*])?, write: |$this, $out| $write,
            with {
                #[inline]
                fn nth(&mut self, n: usize) -> Option<$owned> {
                    $crate::multiset::listing::Listing::skip_by_walking(self, n);
                    self.next()
                }
            }
        );
    };
    (
        impl[$($generics:tt)*] $listing:ty,
        borrows: $borrowed:ty,
        owns: $owned:ty $(where [$($bounds:tt)*])?,
        $(held: $held:ident,)?
        write: |$this:ident, $out:ident| $write:expr,
        with { $($iterator_methods:tt)* }
    ) => {
        impl<$($generics)*> $crate::multiset::listing::Listing for $listing {
            fn cursor(&self) -> &$crate::multiset::listing::Cursor {
                &self.cursor
            }

            #[inline(always)]
            fn cursor_mut(&mut self) -> &mut $crate::multiset::listing::Cursor {
                &mut self.cursor
            }
        }

        impl<$($generics)*> $listing {
            /// The next result, borrowed from the listing. This allocates nothing per result.
            ///
            /// # Panics
            /// If one result would take more than `isize::MAX` bytes, and perhaps if it does not fit in memory. So
            /// does `next`.
            #[inline(always)]
            pub fn next_ref(&mut self) -> Option<$borrowed> {
                if $crate::multiset::listing::Listing::advance(self) { Some(self.current()) } else { None }
            }
        }

        impl<$($generics)*> $crate::multiset::owned::Owning<$owned> for $listing $(where $($bounds)*)? {
            #[inline(always)]
            fn write_current(&self, $out: &mut $owned) {
                let $this = self;
                $write
            }

            $(#[inline(always)]
            fn held(&self) -> Option<&$owned> {
                Some(&self.$held)
            })?
        }

        $crate::numbered::inherent::total_methods!(impl[$($generics)*] $listing);

        impl<$($generics)*> Iterator for $listing $(where $($bounds)*)? {
            type Item = $owned;

            #[inline]
            fn next(&mut self) -> Option<$owned> {
                $crate::multiset::owned::Owning::first_wanted(self, |_| true)
            }

            #[inline]
            fn find<P: FnMut(&$owned) -> bool>(&mut self, is_wanted: P) -> Option<$owned> {
                $crate::multiset::owned::Owning::first_wanted(self, is_wanted)
            }

            $crate::order::best_methods!(by $crate::multiset::owned::Owning::winner);

            /// Comes from the total, unless that is refused, or is slow to count while few results are left.
            ///
            /// # Panics
            /// If the count passes `usize`. `total` gives it as a `u128`.
            #[inline]
            fn count(mut self) -> usize {
                $crate::multiset::listing::Listing::count_rest(&mut self)
            }

            $($iterator_methods)*
        }

        impl<$($generics)*> core::iter::FusedIterator for $listing $(where $($bounds)*)? {}
    };
}

pub(super) use listing;
