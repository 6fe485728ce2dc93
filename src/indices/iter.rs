//! The iterator over lexicographic order.
//!
//! Twenty-four neighbours share all but their last four entries. Within such a run a list is its
//! prefix plus one word, picked from the four values by fixed masks, with no branch on the data.

use super::Indices;
use crate::{
    list::{
        runs::{next_run, rewind_run},
        six::{ORDERS_OF_SIX, TABLE_RANK},
    },
    numbered::walks::walk_iterator,
    order::{Own, Uint320, Walk},
    rank::Size,
    table::table,
};

const TAIL: usize = 4;
const RUN: usize = 24;

/// For each of four values and each of their orders, the byte at which the value stands, as a mask.
const PLACES: [[u32; RUN]; TAIL] = table!([[0; RUN]; TAIL], |value| {
    table!([0; RUN], |order| {
        let [_, _, a, b, c, d, ..] = ORDERS_OF_SIX[order];
        let entry = (TABLE_RANK - TAIL + value) as u8;
        0xFF * u32::from_le_bytes([
            (a == entry) as u8,
            (b == entry) as u8,
            (c == entry) as u8,
            (d == entry) as u8,
        ])
    })
});

/// An iterator over [`Indices`] in lexicographic order, from [`Indices::all`], [`Indices::all_from`]
/// or [`Indices::lex_range`].
///
/// It allocates nothing, and `nth` and `nth_back` jump without stepping.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct IndicesIter<N: Size>(pub(crate) RunWalk<N>);

impl<N: Size> IndicesIter<N> {
    #[inline]
    pub(super) fn new(rest: Walk<Indices<N>>) -> Self {
        Self(rest.into())
    }
}

walk_iterator!([N: Size] IndicesIter<N> => Indices<N>);

/// The lists that share one prefix.
#[derive(Clone, Debug)]
struct Run<N: Size> {
    first: Indices<N>,
    tails: [u32; RUN],
}

impl<N: Size> Run<N> {
    /// Ranks too small for a tail have runs of one list.
    const TAIL: usize = if N::USIZE < TAIL { 0 } else { TAIL };
    const LEN: usize = if N::USIZE < TAIL { 1 } else { RUN };

    #[inline]
    fn start_at(&mut self, first: Indices<N>) {
        let tail = first.last_chunk().copied().unwrap_or([0; TAIL]);
        let [a, b, c, d] = tail.map(|value| u32::from_ne_bytes([value; TAIL]));
        let [at_a, at_b, at_c, at_d] = &PLACES;
        for (order, tail) in self.tails.iter_mut().enumerate() {
            *tail = a & at_a[order] | b & at_b[order] | c & at_c[order] | d & at_d[order];
        }
        self.first = first;
    }

    #[inline(always)]
    fn member(&self, offset: usize) -> Indices<N> {
        with_tail(self.first, self.tails[offset])
    }
}

#[inline(always)]
fn with_tail<N: Size>(mut list: Indices<N>, tail: u32) -> Indices<N> {
    // Writing a whole word where there is room leaves the list in fewer pieces.
    if let Some(end) = list.0.last_chunk_mut() {
        *end = (u64::from_le_bytes(*end) & u64::from(u32::MAX) | u64::from(tail) << 32).to_le_bytes();
    } else if let Some(end) = list.0.last_chunk_mut() {
        *end = tail.to_le_bytes();
    }
    Indices::from_valid(list.0)
}

/// Members `next..end` of a run, and then a plain walk.
#[derive(Clone, Debug)]
pub(crate) struct RunWalk<N: Size> {
    run: Run<N>,
    next: usize,
    end: usize,
    rest: Walk<Indices<N>>,
}

impl<N: Size> From<Walk<Indices<N>>> for RunWalk<N> {
    #[inline]
    fn from(rest: Walk<Indices<N>>) -> Self {
        Self { run: Run { first: Indices::identity(), tails: [0; RUN] }, next: 0, end: 0, rest }
    }
}

impl<N: Size> RunWalk<N> {
    const fn order(&self) -> Own {
        Own
    }

    /// Moves the front of the walk into the run. Returns `false` if nothing is left.
    #[inline]
    fn refill(&mut self) -> bool {
        let front = &mut self.rest.front;
        self.next = rewind_run(&mut front.0, Run::<N>::TAIL);
        self.run.start_at(*front);
        next_run(&mut front.0, Run::<N>::TAIL);
        self.end = self.next + self.rest.left.take((Run::<N>::LEN - self.next) as u64) as usize;
        self.next < self.end
    }

    #[inline]
    fn next(&mut self) -> Option<Indices<N>> {
        if self.next == self.end && !self.refill() {
            return None;
        }
        self.next += 1;
        Some(self.run.member(self.next - 1))
    }

    #[inline]
    fn next_back(&mut self) -> Option<Indices<N>> {
        self.rest.next_back().or_else(|| {
            (self.next < self.end).then(|| {
                self.end -= 1;
                self.run.member(self.end)
            })
        })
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

    /// Fills `out` with the next lists.
    #[inline]
    pub(crate) fn write_to(&mut self, mut out: &mut [Indices<N>]) {
        while !out.is_empty() && (self.next < self.end || self.refill()) {
            let (now, later) = out.split_at_mut(out.len().min(self.end - self.next));
            for (slot, &tail) in now.iter_mut().zip(&self.run.tails[self.next..]) {
                *slot = with_tail(self.run.first, tail);
            }
            self.next += now.len();
            out = later;
        }
    }

    #[inline]
    fn fold<B>(mut self, mut state: B, mut f: impl FnMut(B, Indices<N>) -> B) -> B {
        loop {
            let Run { first, ref tails } = self.run;
            let visit = |state, &tail| f(state, with_tail(first, tail));
            // Constant bounds let the compiler unroll a whole run.
            state = if self.end - self.next == RUN {
                tails.iter().fold(state, visit)
            } else {
                tails[self.next..self.end].iter().fold(state, visit)
            };
            if !self.refill() {
                return state;
            }
        }
    }
}
