//! Depth-first search through lists of different values, one entry at a time.

use core::iter::FusedIterator;

use generic_array::{GenericArray, sequence::GenericSequence};

use crate::rank::Size;

/// The lists of `K` values below `N` that `extend` lets through, each with its last state.
pub(crate) fn search<K: Size, N: Size, const ASCENDING: bool, S, F>(
    root: S,
    extend: F,
) -> Search<K, N, ASCENDING, S, F> {
    let mut search = Search {
        extend,
        list: GenericArray::default(),
        frames: GenericArray::generate(|_| None),
        depth: 0,
        empty: None,
        rank: core::marker::PhantomData,
    };
    if let Some(first) = search.frames.first_mut() {
        *first = Some(Search::<K, N, ASCENDING, S, F>::frame(root, values_below(N::USIZE), 0));
    } else {
        search.empty = Some(root);
    }
    search
}

/// A bit for each, of which there is at least one.
#[inline]
const fn values_below(end: usize) -> u64 {
    u64::MAX >> (u64::BITS as usize - end)
}

/// A list that is being extended: its state, and a bit for each value that could come next.
struct Frame<S> {
    state: S,
    unused: u64,
    untried: u64,
}

pub(crate) struct Search<K: Size, N, const ASCENDING: bool, S, F> {
    extend: F,
    list: GenericArray<u8, K>,
    /// By length. Those up to `depth` are in use.
    frames: GenericArray<Option<Frame<S>>, K>,
    depth: usize,
    /// With no entries, the state of the only result.
    empty: Option<S>,
    rank: core::marker::PhantomData<N>,
}

impl<K: Size, N: Size, const ASCENDING: bool, S, F> Search<K, N, ASCENDING, S, F> {
    #[inline]
    const fn frame(state: S, unused: u64, depth: usize) -> Frame<S> {
        // An ascending list has to leave a larger value for each later position.
        let allowed = if ASCENDING { values_below(N::USIZE - K::USIZE + depth + 1) } else { u64::MAX };
        Frame { state, unused, untried: unused & allowed }
    }
}

impl<K: Size, N: Size, const ASCENDING: bool, S, F: FnMut(&S, usize, usize) -> Option<S>> Iterator
    for Search<K, N, ASCENDING, S, F>
{
    type Item = (GenericArray<u8, K>, S);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if K::USIZE == 0 {
            return self.empty.take().map(|state| (self.list, state));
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
            let unused = frame.unused & if ASCENDING { !1 << value } else { !(1 << value) };
            self.frames[depth] = Some(frame);
            if depth + 1 == K::USIZE {
                self.depth = depth;
                return Some((self.list, state));
            }
            depth += 1;
            frame = Self::frame(state, unused, depth);
        }
    }
}

impl<K: Size, N: Size, const ASCENDING: bool, S, F: FnMut(&S, usize, usize) -> Option<S>> FusedIterator
    for Search<K, N, ASCENDING, S, F>
{
}
