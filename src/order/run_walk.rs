//! A walk that goes a run at a time, so that `next` is a comparison and a few moves in the user's loop.
#![allow(unsafe_code)]

use core::{fmt::Debug, ops::Range};

use super::{Ordered, Own, Uint320, Walk, steps_in_a_jump};
use crate::profile::IS_UNOPTIMISED;

/// Neighbours in an order that can each be had at once, from an offset.
pub(crate) trait Run: Clone + Debug {
    type Member: Ordered + Debug;

    /// The most members that a run has.
    const MAX_LEN: usize;
    const MEAN_LEN: usize = Self::MAX_LEN;

    /// Any run. None of its members is read.
    const BLANK: Self;

    /// Becomes the run that has `front`, and moves `front` to the start of the next. Gives the offsets of the
    /// members that it passed, of which there is at least one.
    fn load(&mut self, front: &mut Self::Member) -> Range<usize>;

    fn member(&self, offset: usize) -> Self::Member;

    #[inline(always)]
    fn fold<B>(&self, offsets: Range<usize>, state: B, f: &mut impl FnMut(B, Self::Member) -> B) -> B {
        offsets.fold(state, |state, offset| f(state, self.member(offset)))
    }
}

/// Members `next..end` of a run, and then a plain walk.
#[derive(Clone, Debug)]
pub(crate) struct RunWalk<R: Run> {
    run: R,
    next: usize,
    end: usize,
    rest: Walk<R::Member>,
}

impl<R: Run> From<Walk<R::Member>> for RunWalk<R> {
    #[inline]
    fn from(rest: Walk<R::Member>) -> Self {
        Self { run: R::BLANK, next: 0, end: 0, rest }
    }
}

impl<R: Run> RunWalk<R> {
    pub(crate) const fn order(&self) -> Own {
        self.rest.order
    }

    /// Moves the front of the walk into the run. Returns `false` if nothing is left.
    ///
    /// If this were inlined, `next` would be too large to be inlined into a program with several loops.
    #[inline(never)]
    fn refill(&mut self) -> bool {
        let Range { start, end } = self.run.load(&mut self.rest.front);
        assert!(start <= end && end <= R::MAX_LEN);
        self.next = start;
        self.end = start + self.rest.left.take((end - start) as u64) as usize;
        self.next < self.end
    }

    #[inline(always)]
    pub(crate) fn next(&mut self) -> Option<R::Member> {
        // Unoptimised, `map` and `?` are calls.
        match self.next_offset(|_| ()) {
            Some(offset) => Some(self.run.member(offset)),
            None => None,
        }
    }

    /// The offset of the next member in its run. A new run is first shown to `prepare`.
    #[inline(always)]
    pub(crate) fn next_offset(&mut self, prepare: impl FnOnce(&R)) -> Option<usize> {
        if self.next == self.end {
            if !self.refill() {
                return None;
            }
            prepare(&self.run);
        }
        if !IS_UNOPTIMISED {
            // SAFETY: `refill` has checked `end`, which can then only fall, and `next` never passes it.
            unsafe { core::hint::assert_unchecked(self.next < R::MAX_LEN) };
        }
        self.next += 1;
        Some(self.next - 1)
    }

    #[inline]
    pub(crate) fn next_back(&mut self) -> Option<R::Member> {
        self.rest.next_back().or_else(|| {
            (self.next < self.end).then(|| {
                self.end -= 1;
                self.run.member(self.end)
            })
        })
    }

    #[inline(always)]
    pub(crate) fn nth(&mut self, skipped: usize) -> Option<R::Member> {
        self.pass(skipped, |_| ());
        self.next()
    }

    /// [`skip`](Self::skip) for a user's `step_by`, whose steps are mostly short. It may leave a new run, which it shows to `prepare`.
    #[inline(always)]
    pub(crate) fn pass(&mut self, count: usize, prepare: impl FnOnce(&R)) {
        if count <= self.end - self.next {
            self.next += count;
        } else {
            self.pass_runs(count);
            prepare(&self.run);
        }
    }

    #[inline(never)]
    fn pass_runs(&mut self, mut count: usize) {
        for runs_left in (1..=steps_in_a_jump::<R::Member>()).rev() {
            count -= self.end - self.next;
            self.next = self.end;
            if count > runs_left * R::MEAN_LEN || !self.refill() {
                break;
            }
            if count <= self.end - self.next {
                self.next += count;
                return;
            }
        }
        self.skip(Uint320::from_u128(count as u128));
    }

    pub(crate) fn skip(&mut self, mut count: Uint320) {
        self.next += count.take((self.end - self.next) as u64) as usize;
        self.rest.skip(count);
    }

    pub(crate) fn skip_back(&mut self, count: Uint320) {
        if let Some(mut beyond) = count.checked_sub(self.rest.len()) {
            self.end -= beyond.take((self.end - self.next) as u64) as usize;
        }
        self.rest.skip_back(count);
    }

    #[inline]
    pub(crate) fn len(&self) -> Uint320 {
        self.rest.len().plus(Uint320::from_u128((self.end - self.next) as u128))
    }

    /// Fills `out` with the next members.
    #[inline]
    pub(crate) fn write_to(&mut self, mut out: &mut [R::Member]) {
        while !out.is_empty() && (self.next < self.end || self.refill()) {
            let (now, later) = out.split_at_mut(out.len().min(self.end - self.next));
            for (slot, offset) in now.iter_mut().zip(self.next..) {
                *slot = self.run.member(offset);
            }
            self.next += now.len();
            out = later;
        }
    }

    /// A fold that ends early if `goes_on`, which is asked between runs, says no.
    #[inline(always)]
    pub(crate) fn fold_while<B>(
        self,
        goes_on: impl Fn() -> bool,
        state: B,
        mut f: impl FnMut(B, R::Member) -> B,
    ) -> B {
        self.fold_runs(
            goes_on,
            state,
            #[inline(always)]
            |state, run, offsets| run.fold(offsets, state, &mut f),
        )
    }

    /// Folds over the runs, each with the offsets that are left in it. The first may have none.
    #[inline(always)]
    pub(crate) fn fold_runs<B>(
        mut self,
        goes_on: impl Fn() -> bool,
        mut state: B,
        mut f: impl FnMut(B, &R, Range<usize>) -> B,
    ) -> B {
        loop {
            state = f(state, &self.run, self.next..self.end);
            if !(goes_on() && self.refill()) {
                return state;
            }
        }
    }
}
