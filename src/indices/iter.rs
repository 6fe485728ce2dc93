//! The iterator over lexicographic order.
//!
//! Twenty-four neighbours share all but their last four entries. Within such a run a list is its
//! prefix plus one word, picked from the four values by a fixed table, with no branch on the data.

use core::ops::Range;

use super::Indices;
use crate::{
    list::{
        ASCENDING,
        constant::step_lex,
        runs::{next_run, rewind_run},
        six::{ORDERS_OF_SIX, TABLE_RANK},
        words::{set_last_four, word},
    },
    numbered::walks::walk_iterator,
    order::{Ordered, Rows, Run, RunWalk, Walk, read_row, short_rows},
    profile::IS_UNOPTIMISED,
    rank::{Size, bytes_of_mut},
    simd::one,
    table::table,
};

pub(super) const TAIL: usize = 4;
pub(super) const RUN: usize = 24;

type Tail = [u8; TAIL];

/// The orders of four values.
pub(super) const ORDERS: [Tail; RUN] = table!([[0; TAIL]; RUN], |order| {
    table!([0; TAIL], |place| ORDERS_OF_SIX[order][TABLE_RANK - TAIL + place] - (TABLE_RANK - TAIL) as u8)
});

/// For each of four values and each of their orders, the byte at which the value stands, as a mask.
const PLACES: [[u32; RUN]; TAIL] = table!([[0; RUN]; TAIL], |value| {
    table!([0; RUN], |order| {
        u32::from_ne_bytes(table!([0; TAIL], |byte| 0xFF * (ORDERS[order][byte] as usize == value) as u8))
    })
});

/// An iterator over [`Indices`] in lexicographic order, from [`Indices::all`], [`Indices::all_from`]
/// or [`Indices::lex_range`].
///
/// It allocates nothing, and `nth` and `nth_back` jump over a long stretch.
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
    /// Its tail is another of the run's once that has been lent.
    first: Indices<N>,
    tails: [Tail; RUN],
}

impl<N: Size> Tails<N> {
    const ROWS: &Rows = &short_rows!(Indices<N>, from ASCENDING, by |list| step_lex(list, true));

    #[inline(always)]
    pub(super) const fn first(&self) -> &Indices<N> {
        &self.first
    }
}

impl<N: Size> Run for Tails<N> {
    type Member = Indices<N>;

    const MAX_LEN: usize = RUN;
    const BLANK: Self = Self { first: Indices::identity(), tails: [[0; TAIL]; RUN] };

    #[inline(always)]
    fn load(&mut self, front: &mut Indices<N>) -> Range<usize> {
        let offset = rewind_run(bytes_of_mut(&mut front.0), TAIL);
        let [.., a, b, c, d] = *front.as_slice() else { unreachable!("fewer items have a short order") };
        let tail = [a, b, c, d];
        if IS_UNOPTIMISED
            || one::pick_from_four(tail, ORDERS.as_flattened(), self.tails.as_flattened_mut()).is_none()
        {
            pick_by_masks(tail, &mut self.tails);
        }
        self.first = *front;
        next_run(bytes_of_mut(&mut front.0), TAIL);
        offset..Self::MAX_LEN
    }

    #[inline(always)]
    fn load_up_to(&mut self, mut back: Indices<N>) -> Range<usize> {
        // Nearly always `back` is the last of its run, and a load is quick only from the first.
        if let [.., a, b, c, d] = &mut back.0[..]
            && (*a > *b && *b > *c && *c > *d)
        {
            (*a, *b, *c, *d) = (*d, *c, *b, *a);
            return self.load(&mut back);
        }
        0..self.load(&mut back).start + 1
    }

    #[inline(always)]
    fn listed(index: usize) -> Indices<N> {
        let mut member = Indices::FIRST;
        read_row(&Self::ROWS[index], &mut member.0);
        member
    }

    #[inline(always)]
    fn member(&self, offset: usize) -> Indices<N> {
        if const { !IS_UNOPTIMISED && matches!(N::USIZE, TAIL..=16) } {
            let (prefix, tail) = (&self.first[..N::USIZE - TAIL], &self.tails[offset]);
            // Less than a word can be held as single entries. A longer list is copied in words, which would wait for those.
            if const { N::USIZE < 8 } {
                return Indices::from_valid_fn(|position| match position.checked_sub(prefix.len()) {
                    None => prefix[position],
                    Some(place) => tail[place],
                });
            }
            return Indices::from_valid_words([
                word_of_pairs(prefix, tail, 0),
                word_of_pairs(prefix, tail, 8),
            ]);
        }
        with_tail(self.first, self.tails[offset])
    }

    #[inline(always)]
    fn lend(&mut self, offset: usize) -> &Indices<N> {
        if let [.., a, b, c, d] = bytes_of_mut(&mut self.first.0) {
            [*a, *b, *c, *d] = self.tails[offset];
        }
        &self.first
    }

    #[inline(always)]
    fn by_offset(&self) -> impl Fn(usize) -> Indices<N> {
        let first = self.first;
        #[inline(always)]
        move |offset| with_tail(first, self.tails[offset])
    }

    #[inline(always)]
    fn fold<B>(&self, offsets: Range<usize>, state: B, f: &mut impl FnMut(B, Indices<N>) -> B) -> B {
        let first = self.first;
        self.tails[offsets].iter().fold(state, |state, &tail| f(state, with_tail(first, tail)))
    }
}

/// Writes each order of `values`, where there is no byte shuffle.
#[inline]
fn pick_by_masks(values: Tail, tails: &mut [Tail; RUN]) {
    let [a, b, c, d] = table!([0; TAIL], |value| values[value] as u32 * 0x0101_0101);
    let ([at_a, at_b, at_c, at_d], mut order) = (&PLACES, 0);
    while order < RUN {
        tails[order] = (a & at_a[order] | b & at_b[order] | c & at_c[order] | d & at_d[order]).to_ne_bytes();
        order += 1;
    }
}

#[inline(always)]
fn with_tail<N: Size>(mut list: Indices<N>, tail: Tail) -> Indices<N> {
    if let Some(end) = list.0.last_chunk_mut() {
        if IS_UNOPTIMISED {
            *end = tail;
        } else {
            set_last_four(&mut list.0, u32::from_le_bytes(tail));
        }
    }
    Indices::from_valid(list.0)
}

/// Eight entries from `start` on, of `prefix`, then `tail`, then zeros.
///
/// A `for` loop reads every entry of every list. If the list's words are put together from pairs, the compiler takes
/// each entry out of its pair, which is quicker. From single entries it would make vectors, and spill those.
#[inline(always)]
fn word_of_pairs(prefix: &[u8], tail: &Tail, start: usize) -> u64 {
    #[inline(always)]
    fn pair(prefix: &[u8], tail: &Tail, start: usize) -> u64 {
        match start.checked_sub(prefix.len()) {
            Some(start) => word(&tail[start.min(TAIL)..(start + 2).min(TAIL)]),
            None if start + 2 <= prefix.len() => word(&prefix[start..start + 2]),
            None => u64::from(prefix[start]) | u64::from(tail[0]) << 8,
        }
    }
    let low = pair(prefix, tail, start) | pair(prefix, tail, start + 2) << 16;
    low | (pair(prefix, tail, start + 4) << 32 | pair(prefix, tail, start + 6) << 48)
}
