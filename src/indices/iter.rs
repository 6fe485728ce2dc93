//! The iterator over lexicographic order.
//!
//! Twenty-four neighbours share all but their last four entries. Within such a run a list is its
//! prefix plus one word, picked from the four values by a fixed table, with no branch on the data.

use core::ops::Range;

use super::Indices;
use crate::{
    list::{
        runs::{next_run, rewind_run},
        six::{ORDERS_OF_SIX, TABLE_RANK},
    },
    numbered::walks::walk_iterator,
    order::{Run, RunWalk, Walk},
    rank::Size,
    simd::one,
    table::table,
};

const TAIL: usize = 4;
const RUN: usize = 24;

/// The orders of four values, with a byte for each entry.
const ORDERS: [u32; RUN] = table!([0; RUN], |order| {
    let [_, _, a, b, c, d, ..] = ORDERS_OF_SIX[order];
    u32::from_le_bytes([a, b, c, d]) - u32::from_le_bytes([(TABLE_RANK - TAIL) as u8; TAIL])
});

/// For each of four values and each of their orders, the byte at which the value stands, as a mask.
const PLACES: [[u32; RUN]; TAIL] = table!([[0; RUN]; TAIL], |value| {
    table!([0; RUN], |order| {
        let entries = ORDERS[order].to_le_bytes();
        u32::from_le_bytes(table!([0; TAIL], |byte| 0xFF * (entries[byte] as usize == value) as u8))
    })
});

/// An iterator over [`Indices`] in lexicographic order, from [`Indices::all`], [`Indices::all_from`]
/// or [`Indices::lex_range`].
///
/// It allocates nothing, and `nth` and `nth_back` jump without stepping.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct IndicesIter<N: Size>(pub(crate) RunWalk<Tails<N>>);

impl<N: Size> IndicesIter<N> {
    #[inline]
    pub(super) fn new(rest: Walk<Indices<N>>) -> Self {
        Self(rest.into())
    }
}

walk_iterator!(impl[N: Size] IndicesIter<N> => Indices<N>);

/// The lists that share one prefix.
#[derive(Clone, Debug)]
pub(crate) struct Tails<N: Size> {
    first: Indices<N>,
    tails: [u32; RUN],
}

impl<N: Size> Tails<N> {
    /// Ranks too small for a tail have runs of one list.
    const TAIL: usize = if N::USIZE < TAIL { 0 } else { TAIL };
    const LEN: usize = if N::USIZE < TAIL { 1 } else { RUN };
}

impl<N: Size> Run for Tails<N> {
    type Member = Indices<N>;

    const BLANK: Self = Self { first: Indices::identity(), tails: [0; RUN] };

    #[inline(always)]
    fn load(&mut self, front: &mut Indices<N>) -> Range<usize> {
        let offset = rewind_run(&mut front.0, Self::TAIL);
        let tail = front.last_chunk().copied().unwrap_or([0; TAIL]);
        if one::pick_from_four(tail, &ORDERS, &mut self.tails).is_none() {
            pick_by_masks(tail, &mut self.tails);
        }
        self.first = *front;
        next_run(&mut front.0, Self::TAIL);
        offset..Self::LEN
    }

    #[inline(always)]
    fn member(&self, offset: usize) -> Indices<N> {
        with_tail(self.first, self.tails[offset])
    }

    #[inline(always)]
    fn fold<B>(&self, offsets: Range<usize>, state: B, f: &mut impl FnMut(B, Indices<N>) -> B) -> B {
        let first = self.first;
        self.tails[offsets].iter().fold(state, |state, &tail| f(state, with_tail(first, tail)))
    }
}

/// Writes each order of `values`, where there is no byte shuffle.
#[inline]
fn pick_by_masks(values: [u8; TAIL], tails: &mut [u32; RUN]) {
    let [a, b, c, d] = values.map(|value| u32::from_ne_bytes([value; TAIL]));
    let [at_a, at_b, at_c, at_d] = &PLACES;
    for (order, tail) in tails.iter_mut().enumerate() {
        *tail = a & at_a[order] | b & at_b[order] | c & at_c[order] | d & at_d[order];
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
