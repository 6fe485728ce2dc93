//! A walk that goes a run at a time, so that `next` is a comparison and a few moves in the user's loop.
#![allow(unsafe_code)]

use core::{
    fmt::Debug,
    mem::{replace, swap, take},
    ops::Range,
};

use super::{Ordered, Own, Uint320, Walk, first_mapped, short_len, steps_in_a_jump};
use crate::profile::{IS_UNOPTIMISED, some};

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

    /// Becomes the run that has `back`, and gives its offsets up to that of `back`.
    #[inline(always)]
    fn load_up_to(&mut self, mut back: Self::Member) -> Range<usize> {
        0..self.load(&mut back).start + 1
    }

    fn member(&self, offset: usize) -> Self::Member;

    /// [`member`](Self::member), made in place over the one that the run keeps.
    fn lend(&mut self, offset: usize) -> &Self::Member;

    /// The member at this index of a [short](super::short) order, which has no use for runs.
    fn listed(index: usize) -> Self::Member;

    /// [`member`](Self::member), for a loop within the run. The compiler sees what its results share, and prices that once.
    #[inline(always)]
    fn by_offset(&self) -> impl Fn(usize) -> Self::Member {
        #[inline(always)]
        |offset| self.member(offset)
    }

    #[inline(always)]
    fn fold<B>(&self, offsets: Range<usize>, state: B, f: &mut impl FnMut(B, Self::Member) -> B) -> B {
        offsets.fold(state, |state, offset| f(state, self.member(offset)))
    }
}

/// Members `next..end` of a run, then a plain walk, and then the members `last_offsets` of another run.
///
/// In a short order, `next..end` are indices, and they are all that is left.
#[derive(Clone, Debug)]
pub(crate) struct RunWalk<R: Run> {
    run: R,
    next: usize,
    end: usize,
    rest: Walk<R::Member>,
    last_run: R,
    last_offsets: Range<usize>,
}

impl<R: Run> From<Walk<R::Member>> for RunWalk<R> {
    #[inline]
    fn from(mut rest: Walk<R::Member>) -> Self {
        let (mut next, mut end) = (0, 0);
        if Self::IS_SHORT {
            let len = rest.left.take(u64::MAX) as usize;
            // The compiler has to see that `all` starts at 0.
            next = if len == Self::MAX_END { 0 } else { rest.front.place().low() as usize };
            end = next + len;
            assert!(end <= Self::MAX_END);
        }
        Self { run: R::BLANK, next, end, rest, last_run: R::BLANK, last_offsets: 0..0 }
    }
}

impl<R: Run> RunWalk<R> {
    const IS_SHORT: bool = short_len::<R::Member>() > 0;
    const MAX_END: usize = if Self::IS_SHORT { short_len::<R::Member>() } else { R::MAX_LEN };

    pub(crate) const fn order(&self) -> Own {
        self.rest.order
    }

    /// The member at an offset from `next` to `end`.
    #[inline(always)]
    fn member(&self, offset: usize) -> R::Member {
        if Self::IS_SHORT { R::listed(offset) } else { self.run.member(offset) }
    }

    /// Moves the front of the walk into the run, which must be used up. Returns `false` if nothing is left.
    ///
    /// If this were inlined, `next` would be too large to be inlined into a program with several loops.
    #[inline(never)]
    fn refill(&mut self) -> bool {
        if self.rest.is_over() {
            return self.exchange_runs();
        }
        let Range { start, end } = self.run.load(&mut self.rest.front);
        assert!(start < end && end <= R::MAX_LEN);
        self.next = start;
        self.end = start + self.rest.left.take((end - start) as u64) as usize;
        true
    }

    /// [`refill`](Self::refill) for the back.
    #[inline(never)]
    fn refill_back(&mut self) -> bool {
        if self.rest.is_over() {
            return self.exchange_runs();
        }
        let Range { start, end } = self.last_run.load_up_to(self.rest.back);
        self.rest.back = self.last_run.member(start).step_back();
        self.last_offsets = end - self.rest.left.take((end - start) as u64) as usize..end;
        true
    }

    /// Once the walk between them is over, an end whose run is used up takes the other's. Says whether that has members.
    #[cold]
    #[inline(never)]
    fn exchange_runs(&mut self) -> bool {
        let first_offsets = self.next..self.end;
        if first_offsets.is_empty() && self.last_offsets.is_empty() {
            return false;
        }
        swap(&mut self.run, &mut self.last_run);
        Range { start: self.next, end: self.end } = replace(&mut self.last_offsets, first_offsets);
        assert!(self.next <= self.end && self.end <= R::MAX_LEN);
        true
    }

    #[inline(always)]
    #[expect(clippy::manual_map, reason = "with `?`, a loop holds a short list as one integer")]
    pub(crate) fn next(&mut self) -> Option<R::Member> {
        match self.next_offset(|_| ()) {
            Some(offset) => Some(self.member(offset)),
            None => None,
        }
    }

    /// [`next`](Self::next), for unoptimised builds. There, each time a short list of an odd length is passed by value, a wide
    /// load waits for narrow stores.
    #[inline(always)]
    pub(crate) fn lend_next(&mut self) -> Option<&R::Member> {
        let offset = some!(self.next_offset(|_| ()));
        if Self::IS_SHORT {
            // The walk is over, so its front is free to use.
            self.rest.front = R::listed(offset);
            return Some(&self.rest.front);
        }
        Some(self.run.lend(offset))
    }

    /// The offset of the next member in its run. A new run is first shown to `prepare`.
    #[inline(always)]
    pub(crate) fn next_offset(&mut self, prepare: impl FnOnce(&R)) -> Option<usize> {
        if self.next == self.end {
            if Self::IS_SHORT || !self.refill() {
                return None;
            }
            prepare(&self.run);
        }
        if !IS_UNOPTIMISED {
            // SAFETY: whatever sets `end` has checked it, and `next` never passes it.
            unsafe { core::hint::assert_unchecked(self.next < Self::MAX_END) };
        }
        self.next += 1;
        Some(self.next - 1)
    }

    #[inline(always)]
    pub(crate) fn next_back(&mut self) -> Option<R::Member> {
        if Self::IS_SHORT {
            self.end = (self.next..self.end).next_back()?;
            return Some(R::listed(self.end));
        }
        if self.last_offsets.start == self.last_offsets.end && !self.refill_back() {
            return None;
        }
        self.last_offsets.end -= 1;
        let offset = self.last_offsets.end;
        Some(if IS_UNOPTIMISED { *self.last_run.lend(offset) } else { self.last_run.member(offset) })
    }

    #[inline(always)]
    pub(crate) fn rfold<B>(mut self, mut state: B, mut f: impl FnMut(B, R::Member) -> B) -> B {
        if Self::IS_SHORT {
            return (self.next..self.end).rfold(state, |state, index| f(state, R::listed(index)));
        }
        loop {
            state = take(&mut self.last_offsets)
                .rfold(state, |state, offset| f(state, self.last_run.member(offset)));
            if !self.refill_back() {
                return state;
            }
        }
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
        } else if Self::IS_SHORT {
            self.next = self.end;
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
        self.last_offsets.start += self.rest.beyond(count, self.last_offsets.len());
        self.rest.skip(count);
    }

    pub(crate) fn skip_back(&mut self, mut count: Uint320) {
        self.last_offsets.end -= count.take(self.last_offsets.len() as u64) as usize;
        self.end -= self.rest.beyond(count, self.end - self.next);
        self.rest.skip_back(count);
    }

    #[inline]
    pub(crate) fn len(&self) -> Uint320 {
        self.rest.len().plus(Uint320::from_u128((self.end - self.next + self.last_offsets.len()) as u128))
    }

    /// Fills `out` with the next members.
    #[inline]
    pub(crate) fn write_to(&mut self, mut out: &mut [R::Member]) {
        while !out.is_empty() && (self.next < self.end || self.refill()) {
            let (now, later) = out.split_at_mut(out.len().min(self.end - self.next));
            if IS_UNOPTIMISED && !Self::IS_SHORT {
                let mut place = 0;
                while place < now.len() {
                    now[place] = *self.run.lend(self.next + place);
                    place += 1;
                }
            } else {
                for (slot, offset) in now.iter_mut().zip(self.next..) {
                    *slot = self.member(offset);
                }
            }
            self.next += now.len();
            out = later;
        }
    }

    /// The first result that `f` gives, unless `goes_on`, which is asked between runs, says no. The walk goes on after its member.
    #[inline(always)]
    pub(crate) fn find_map_while<B>(
        &mut self,
        goes_on: impl Fn() -> bool,
        mut f: impl FnMut(R::Member) -> Option<B>,
    ) -> Option<B> {
        if Self::IS_SHORT {
            loop {
                if let found @ Some(_) = f(self.next()?) {
                    return found;
                }
            }
        }
        self.find_in_runs(
            goes_on,
            #[inline(always)]
            |run, offsets, _| first_mapped(offsets, run.by_offset(), &mut f),
        )
    }

    /// Searches the runs with `find`, which is told whether its run is new, and gives the offset of its result.
    #[inline(always)]
    pub(crate) fn find_in_runs<B>(
        &mut self,
        goes_on: impl Fn() -> bool,
        mut find: impl FnMut(&R, Range<usize>, bool) -> Option<(usize, B)>,
    ) -> Option<B> {
        loop {
            let is_new = self.next == self.end;
            if is_new && !(goes_on() && self.refill()) {
                return None;
            }
            // SAFETY: whatever sets `end` has checked it, and `next` never passes it. A refill leaves them apart.
            unsafe { core::hint::assert_unchecked(self.next < self.end && self.end <= Self::MAX_END) };
            if let Some((offset, found)) = find(&self.run, self.next..self.end, is_new) {
                self.next = self.end.min(offset + 1);
                return Some(found);
            }
            self.next = self.end;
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
            |state, run, offsets| {
                if Self::IS_SHORT {
                    offsets.fold(state, |state, index| f(state, R::listed(index)))
                } else {
                    run.fold(offsets, state, &mut f)
                }
            },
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
            self.next = self.end;
            if Self::IS_SHORT || !(goes_on() && self.refill()) {
                return state;
            }
        }
    }
}
