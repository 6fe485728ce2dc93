//! Depth-first search through lists of different values, one entry at a time.

use core::{iter::FusedIterator, marker::PhantomData, mem::needs_drop};

use generic_array::{GenericArray, sequence::GenericSequence};

use crate::rank::{Size, bytes_of_mut, zeros};

/// The lists of `K` values below `N` that `candidates` offers and `extend` lets through, each with its last state.
#[inline]
pub(crate) fn search<K: Size, N: Size, const ASCENDING: bool, S>(
    root: S,
    candidates: impl FnMut(&S, usize) -> u64,
    extend: impl FnMut(&S, usize, usize) -> Option<S>,
) -> impl FusedIterator<Item = (GenericArray<u8, K>, S)> {
    let (states, untried) = (GenericArray::generate(|_| None), GenericArray::default());
    Search::<K, N, ASCENDING, S, _, _> {
        candidates,
        extend,
        root: Some(root),
        list: zeros(),
        states,
        untried,
        used: 0,
        depth: Some(0),
        rank: PhantomData,
    }
}

/// The candidates of a search that has no mask of its own.
#[inline(always)]
pub(crate) const fn every_value<S>(_: &S, _position: usize) -> u64 {
    u64::MAX
}

struct Search<K: Size, N, const ASCENDING: bool, S, Candidates, Extend> {
    candidates: Candidates,
    extend: Extend,
    /// Until the search starts.
    root: Option<S>,
    list: GenericArray<u8, K>,
    /// By length, up to `depth`: the state of that much of the list, and a bit for each value that is left to try after it.
    states: GenericArray<Option<S>, K>,
    untried: GenericArray<u64, K>,
    /// A bit for each of the first `depth` entries.
    used: u64,
    /// `None` once the search is over, and while it runs: after a panic, the other fields could make an invalid list.
    depth: Option<usize>,
    rank: PhantomData<N>,
}

impl<K: Size, N: Size, const ASCENDING: bool, S, Candidates, Extend>
    Search<K, N, ASCENDING, S, Candidates, Extend>
where
    Candidates: FnMut(&S, usize) -> u64,
    Extend: FnMut(&S, usize, usize) -> Option<S>,
{
    /// A bit for each value that may stand at `position`. An ascending list has to leave a larger one for each later position.
    #[inline(always)]
    const fn allowed(position: usize) -> u64 {
        let end = if ASCENDING { N::USIZE - K::USIZE + position + 1 } else { N::USIZE };
        u64::MAX >> (u64::BITS as usize - end)
    }

    /// Folds over the results that are left, or only over the first of them.
    #[inline(always)]
    fn fold_some<const ONLY_FIRST: bool, B>(
        &mut self,
        mut folded: B,
        mut f: impl FnMut(B, (GenericArray<u8, K>, S)) -> B,
    ) -> B {
        if K::USIZE == 0 {
            return self.root.take().map(|state| (self.list, state)).into_iter().fold(folded, f);
        }
        let Some(mut depth) = self.depth.take() else { return folded };
        let (states, waiting) = (self.states.as_mut_slice(), self.untried.as_mut_slice());
        if let Some(root) = self.root.take() {
            waiting[0] = Self::allowed(0) & (self.candidates)(&root, 0);
            states[0] = Some(root);
        }
        let (mut list, mut used, mut untried) = (bytes_of_mut(&mut self.list), self.used, waiting[depth]);
        'list: loop {
            while untried == 0 {
                // A state may undo something when it is dropped, so that has to happen before the next value is tried.
                if const { needs_drop::<S>() } {
                    states[depth] = None;
                }
                if depth == 0 {
                    return folded;
                }
                depth -= 1;
                used ^= 1 << list[depth];
                untried = waiting[depth];
            }
            let Some(shorter) = &states[depth] else {
                unreachable!("each length up to the depth has a state")
            };
            // This loop always calls `extend`, so the compiler may read the state once, before it.
            let (value, state) = loop {
                let value = untried.trailing_zeros();
                untried &= untried - 1;
                match (self.extend)(shorter, depth, value as usize) {
                    Some(state) => break (value, state),
                    None if untried == 0 => continue 'list,
                    None => {}
                }
            };
            list[depth] = value as u8;
            waiting[depth] = untried;
            if depth + 1 == K::USIZE {
                folded = f(folded, (self.list, state));
                if ONLY_FIRST {
                    self.used = used;
                    self.depth = Some(depth);
                    return folded;
                }
                list = bytes_of_mut(&mut self.list);
                continue;
            }
            let free = if ASCENDING { !1 << value } else { !(used | 1 << value) };
            let next = free & Self::allowed(depth + 1) & (self.candidates)(&state, depth + 1);
            if next != 0 {
                used |= 1 << value;
                depth += 1;
                states[depth] = Some(state);
                untried = next;
            }
        }
    }
}

impl<K: Size, N: Size, const ASCENDING: bool, S, Candidates, Extend> Iterator
    for Search<K, N, ASCENDING, S, Candidates, Extend>
where
    Candidates: FnMut(&S, usize) -> u64,
    Extend: FnMut(&S, usize, usize) -> Option<S>,
{
    type Item = (GenericArray<u8, K>, S);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.fold_some::<true, _>(
            None,
            #[inline(always)]
            |_, found| Some(found),
        )
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(mut self, folded: B, f: F) -> B {
        self.fold_some::<false, B>(folded, f)
    }
}

impl<K: Size, N: Size, const ASCENDING: bool, S, Candidates, Extend> FusedIterator
    for Search<K, N, ASCENDING, S, Candidates, Extend>
where
    Self: Iterator,
{
}
