//! Depth-first search through the permutations, one entry at a time.

use core::iter::FusedIterator;

use generic_array::{GenericArray, sequence::GenericSequence};

use super::Indices;
use crate::rank::Size;

impl<N: Size> Indices<N> {
    /// The permutations that `extend` lets through, in lexicographic order, each with its last state.
    ///
    /// A list is built from position 0 on, and `root` is the state of the empty list. For each value that is
    /// still unused, `extend(state, position, value)` gives the state of the longer list, or `None` to skip
    /// every permutation that starts that way. The search is lazy and allocates nothing.
    ///
    /// ```
    /// // Eight queens. The state has a bit for each diagonal that is taken, in each of the two directions.
    /// let queens = permtype::IndicesOf::<8>::search(0u32, |&taken, row, column| {
    ///     let diagonals = 1 << (row + column) | 1 << (23 + row - column);
    ///     (taken & diagonals == 0).then_some(taken | diagonals)
    /// });
    /// assert_eq!(queens.count(), 92);
    /// ```
    #[doc(alias = "backtrack", alias = "prune")]
    pub fn search<S>(
        root: S,
        extend: impl FnMut(&S, usize, usize) -> Option<S>,
    ) -> impl FusedIterator<Item = (Self, S)> {
        let mut search = Search {
            extend,
            list: Self::identity().0,
            frames: GenericArray::generate(|_| None),
            depth: 0,
            empty: None,
        };
        if let Some(first) = search.frames.first_mut() {
            let unused = u64::MAX >> (u64::BITS - N::U32);
            *first = Some(Frame { state: root, unused, untried: unused });
        } else {
            search.empty = Some(root);
        }
        search
    }
}

/// A list that is being extended: its state, and a bit for each value that could come next.
struct Frame<S> {
    state: S,
    unused: u64,
    untried: u64,
}

struct Search<N: Size, S, F> {
    extend: F,
    list: GenericArray<u8, N>,
    /// By length. Those up to `depth` are in use.
    frames: GenericArray<Option<Frame<S>>, N>,
    depth: usize,
    /// At rank 0, the state of the only result.
    empty: Option<S>,
}

impl<N: Size, S, F: FnMut(&S, usize, usize) -> Option<S>> Iterator for Search<N, S, F> {
    type Item = (Indices<N>, S);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if N::USIZE == 0 {
            return self.empty.take().map(|state| (Indices::identity(), state));
        }
        // The deepest frame is held in a local, where it can stay in registers.
        let mut depth = self.depth;
        let mut frame = self.frames[depth].take()?;
        loop {
            while frame.untried == 0 {
                depth = depth.checked_sub(1)?;
                frame = self.frames[depth].take()?;
            }
            let value = frame.untried.trailing_zeros();
            frame.untried &= frame.untried - 1;
            let Some(state) = (self.extend)(&frame.state, depth, value as usize) else { continue };
            self.list[depth] = value as u8;
            let unused = frame.unused ^ 1 << value;
            self.frames[depth] = Some(frame);
            if depth + 1 == N::USIZE {
                self.depth = depth;
                return Some((Indices::from_valid(self.list), state));
            }
            (frame, depth) = (Frame { state, unused, untried: unused }, depth + 1);
        }
    }
}

impl<N: Size, S, F: FnMut(&S, usize, usize) -> Option<S>> FusedIterator for Search<N, S, F> {}
