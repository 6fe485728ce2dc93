//! The arrangements of a user's own array.

use core::iter::FusedIterator;

use typenum::Const;

use super::{Indices, IndicesIter};
use crate::rank::{FitsUsize, MatchesRank, Size};

/// Every arrangement of `items`, as arrays, in lexicographic order of their positions.
///
/// Equal items count as different; `multiset` lists arrangements without repeats. To borrow the items
/// rather than clone them, pass `items.each_ref()`.
///
/// ```
/// let orders: Vec<[char; 3]> = permtype::permutations(['x', 'a', 'm']).collect();
/// assert_eq!(orders.len(), 6);
/// assert_eq!(orders[..2], [['x', 'a', 'm'], ['x', 'm', 'a']]);
/// ```
pub fn permutations<T: Clone, N: Size, const K: usize>(items: [T; K]) -> Permutations<T, N, K>
where
    Const<K>: MatchesRank<N>,
{
    Permutations { items, orders: Indices::all() }
}

/// The iterator that [`permutations`] returns. It allocates nothing, and `nth` jumps without stepping.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Permutations<T, N: Size, const K: usize> {
    items: [T; K],
    orders: IndicesIter<N>,
}

#[inline]
fn gather<T: Clone, const K: usize>(items: &[T; K], order: &[u8]) -> [T; K] {
    core::array::from_fn(|position| items[usize::from(order[position])].clone())
}

impl<T: Clone, N: Size, const K: usize> Iterator for Permutations<T, N, K> {
    type Item = [T; K];

    #[inline]
    fn next(&mut self) -> Option<[T; K]> {
        Some(gather(&self.items, &self.orders.next()?))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.orders.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<[T; K]> {
        Some(gather(&self.items, &self.orders.nth(n)?))
    }

    /// Takes constant time.
    ///
    /// # Panics
    /// If the count passes `usize`.
    fn count(self) -> usize {
        self.orders.count()
    }

    fn last(mut self) -> Option<[T; K]> {
        self.next_back()
    }

    #[inline]
    fn fold<B, F: FnMut(B, [T; K]) -> B>(self, init: B, mut f: F) -> B {
        self.orders.fold(init, |state, order| f(state, gather(&self.items, &order)))
    }
}

impl<T: Clone, N: Size, const K: usize> DoubleEndedIterator for Permutations<T, N, K> {
    fn next_back(&mut self) -> Option<[T; K]> {
        Some(gather(&self.items, &self.orders.next_back()?))
    }

    fn nth_back(&mut self, n: usize) -> Option<[T; K]> {
        Some(gather(&self.items, &self.orders.nth_back(n)?))
    }
}

impl<T: Clone, N: Size, const K: usize> FusedIterator for Permutations<T, N, K> {}

impl<T: Clone, N: FitsUsize, const K: usize> ExactSizeIterator for Permutations<T, N, K> {}
