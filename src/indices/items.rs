//! A user's array, as [`permutations`](super::permutations()) arranges it.
//!
//! The arrangements of one run differ only in their last four items. So the run's first arrangement is kept, and each
//! of the others has to look up only those four.

use core::{mem::needs_drop, ops::Range};

use super::{
    Indices,
    iter::{ORDERS, RUN, TAIL},
};
use crate::{
    list::{entries::entry, moves::gather_clones},
    order::{MAX_ROWS, factorial, opaque, settled},
    profile::IS_UNOPTIMISED,
    rank::Size,
    table::table,
};

/// One of the last four items. Unlike a number, it needs no bounds check.
#[derive(Clone, Copy)]
enum Source {
    A,
    B,
    C,
    D,
}

/// [`ORDERS`], as sources.
const SOURCES: &[[Source; TAIL]; RUN] = &table!([[Source::A; TAIL]; RUN], |order| {
    table!([Source::A; TAIL], |place| [Source::A, Source::B, Source::C, Source::D]
        [ORDERS[order][place] as usize])
});

#[derive(Clone, Debug)]
pub(super) struct Items<T, const K: usize> {
    /// The first arrangement of the run that was last started, or the given one until then.
    first_of_run: [T; K],
    given: Option<[T; K]>,
}

impl<T, const K: usize> Items<T, K> {
    /// Keeping an arrangement takes more clones, so it is only for items that own nothing. A short order has no runs.
    pub(super) const GO_BY_RUNS: bool = !IS_UNOPTIMISED
        && !matches!(factorial(K), Ok(count) if count <= MAX_ROWS as u128)
        && !needs_drop::<T>();

    #[inline]
    pub(super) const fn new(items: [T; K]) -> Self {
        Self { first_of_run: items, given: None }
    }

    #[inline(always)]
    pub(super) const fn given(&self) -> &[T; K] {
        match &self.given {
            Some(given) if Self::GO_BY_RUNS => given,
            _ => &self.first_of_run,
        }
    }
}

impl<T: Clone, const K: usize> Items<T, K> {
    #[inline(always)]
    pub(super) fn arranged<N: Size>(&self, order: &Indices<N>) -> [T; K] {
        let given = self.given();
        if IS_UNOPTIMISED {
            return gather_clones(order, given);
        }
        core::array::from_fn(
            #[inline(always)]
            |position| given[entry(order, position)].clone(),
        )
    }

    /// It is not inlined, so that `next` stays small.
    #[inline(never)]
    pub(super) fn start_run<N: Size>(&mut self, first: &Indices<N>) {
        let given = self.given.get_or_insert_with(|| self.first_of_run.clone());
        for (position, item) in self.first_of_run.iter_mut().enumerate() {
            *item = given[entry(first, position)].clone();
        }
    }

    /// An arrangement of the run that was last started.
    #[inline(always)]
    pub(super) fn in_run(&self, offset: usize) -> [T; K] {
        // A `for` loop reads every item anew and runs short of loads, so the order is read as one word, not four bytes.
        let low = opaque(u32::from_le_bytes(ORDERS[offset]).into());
        let high = opaque(low >> 16);
        let sources = [low as u8, (low >> 8) as u8, high as u8, (high >> 8) as u8];
        let tail = self.first_of_run[K - TAIL..].as_ptr();
        with_tail(
            &self.first_of_run,
            #[allow(unsafe_code)]
            #[inline(always)]
            // SAFETY: an order's bytes are below `TAIL`. If `get_unchecked` told the compiler so, it would mask each of them.
            |place| unsafe { &*tail.add(sources[place].into()) },
        )
    }

    #[inline(always)]
    pub(super) fn fold_run<N: Size, B>(
        &self,
        first: &Indices<N>,
        offsets: Range<usize>,
        mut state: B,
        f: &mut impl FnMut(B, [T; K]) -> B,
    ) -> B {
        let first = self.arranged(first);
        for sources in &SOURCES[offsets] {
            let items = with_tail(
                &first,
                #[inline(always)]
                |place| &first[K - TAIL + sources[place] as usize],
            );
            state = settled::<[T; K], B>(f(state, items));
        }
        state
    }

    /// [`in_run`](Self::in_run), for a loop within the run, which can keep the first items in registers.
    #[inline(always)]
    pub(super) fn by_offset(&self) -> impl Fn(usize) -> [T; K] {
        let first = self.first_of_run.clone();
        #[inline(always)]
        move |offset| {
            with_tail(
                &first,
                #[inline(always)]
                |place| &self.first_of_run[K - TAIL + SOURCES[offset][place] as usize],
            )
        }
    }
}

/// `first`, with `tail(0)` to `tail(3)` as its last four items.
#[inline(always)]
fn with_tail<'a, T: Clone, const K: usize>(first: &'a [T; K], tail: impl Fn(usize) -> &'a T) -> [T; K] {
    core::array::from_fn(
        #[inline(always)]
        |position| match position.checked_sub(K - TAIL) {
            None => first[position].clone(),
            Some(place) => tail(place).clone(),
        },
    )
}
