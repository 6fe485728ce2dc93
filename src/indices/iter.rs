//! The iterator over lexicographic order.
//!
//! Twenty-four neighbours share all but their last four entries. Within such a run a list is its
//! prefix plus one word, picked from the four values by fixed masks, with no branch on the data.

use super::Indices;
use crate::{
    order::{Walk, Wide, walk_iterator},
    size::Size,
};

const TAIL: usize = 4;
const RUN: usize = 24;

/// For each order of four values, the byte at which each value stands, as a mask.
const PLACES: [[u32; TAIL]; RUN] = {
    let mut places = [[0; TAIL]; RUN];
    let (mut found, mut word) = (0, 0);
    // Counting in base four and keeping the words with four different digits gives lexicographic order.
    while found < RUN {
        let mut masks = [0; TAIL];
        let mut byte = 0;
        while byte < TAIL {
            masks[word >> (2 * (TAIL - 1 - byte)) & 3] = 0xFF << (8 * byte);
            byte += 1;
        }
        if masks[0] | masks[1] | masks[2] | masks[3] == u32::MAX {
            places[found] = masks;
            found += 1;
        }
        word += 1;
    }
    places
};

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
        Self(RunWalk { run: Run::new(Indices::identity()), next: 0, end: 0, rest })
    }
}

walk_iterator!([N: Size] IndicesIter<N> => Indices<N>);

/// The lists that share one prefix.
#[derive(Clone, Debug)]
struct Run<N: Size> {
    first: Indices<N>,
    /// Each tail value, smallest first, in all four bytes.
    values: [u32; TAIL],
}

impl<N: Size> Run<N> {
    /// Ranks too small for a tail have runs of one list.
    const LEN: usize = if N::USIZE < TAIL { 1 } else { RUN };

    #[inline]
    fn new(first: Indices<N>) -> Self {
        let tail = first.last_chunk().copied().unwrap_or_default();
        Self { first, values: tail.map(|value| u32::from_ne_bytes([value; TAIL])) }
    }

    #[inline(always)]
    fn member(&self, offset: usize) -> Indices<N> {
        let mut list = self.first;
        if let Some(tail) = list.0.last_chunk_mut() {
            let ([a, b, c, d], [at_a, at_b, at_c, at_d]) = (self.values, PLACES[offset]);
            *tail = (a & at_a | b & at_b | c & at_c | d & at_d).to_le_bytes();
        }
        list
    }
}

/// Members `next..end` of a run, and then a plain walk.
#[derive(Clone, Debug)]
pub(crate) struct RunWalk<N: Size> {
    run: Run<N>,
    next: usize,
    end: usize,
    rest: Walk<Indices<N>>,
}

impl<N: Size> RunWalk<N> {
    /// Moves the front of the walk into the run. Returns `false` if nothing is left.
    #[inline]
    fn refill(&mut self) -> bool {
        let front = &mut self.rest.front;
        self.next = 0;
        if let Some(tail) = front.0.last_chunk_mut::<TAIL>()
            && !tail.is_sorted()
        {
            self.next = rewind(tail);
        }
        self.run = Run::new(*front);
        if N::USIZE < TAIL {
            *front = front.next_lex();
        } else {
            front.step_prefix(TAIL);
        }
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

    pub(crate) fn skip(&mut self, mut count: Wide) {
        self.next += count.take((self.end - self.next) as u64) as usize;
        self.rest.skip(count);
    }

    pub(crate) fn skip_back(&mut self, count: Wide) {
        if let Some(mut beyond) = count.checked_sub(self.rest.len()) {
            self.end -= beyond.take((self.end - self.next) as u64) as usize;
        }
        self.rest.skip_back(count);
    }

    #[inline]
    pub(crate) fn len(&self) -> Wide {
        self.rest.len().plus(Wide::from_u128((self.end - self.next) as u128))
    }

    #[inline]
    fn fold<B>(mut self, mut state: B, mut f: impl FnMut(B, Indices<N>) -> B) -> B {
        loop {
            let run = self.run.clone();
            // Constant bounds let the compiler unroll a whole run and fold its masks away.
            state = if self.end - self.next == RUN {
                (0..RUN).fold(state, |state, offset| f(state, run.member(offset)))
            } else {
                (self.next..self.end).fold(state, |state, offset| f(state, run.member(offset)))
            };
            if !self.refill() {
                return state;
            }
        }
    }
}

/// Sorts a tail, and returns how far into its run it was.
#[cold]
fn rewind(tail: &mut [u8; TAIL]) -> usize {
    let smaller_after = |position: usize| tail[position..].iter().filter(|&&later| later < tail[position]).count();
    let offset = (0..TAIL).fold(0, |offset, position| offset * (TAIL - position) + smaller_after(position));
    tail.sort_unstable();
    offset
}
