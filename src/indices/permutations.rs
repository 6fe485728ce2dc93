//! The arrangements of a user's own array.

use core::{iter::FusedIterator, ops::Range};

use typenum::Const;

use super::{Indices, IndicesIter, items::Items};
use crate::{
    error::Error,
    list::marks::Marks,
    numbered::{
        inherent::{jump_methods, total_methods},
        jump::{Find, Jump, Restart, Total},
    },
    order::{Dice, first_mapped},
    profile::{IS_UNOPTIMISED, some},
    rank::{FitsUsize, MatchesRank, Size},
};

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
#[inline]
pub fn permutations<T: Clone, N: Size, const K: usize>(items: [T; K]) -> Permutations<T, N, K>
where
    Const<K>: MatchesRank<N>,
{
    Permutations { items: Items::new(items), orders: Indices::all() }
}

/// The iterator that [`permutations`] returns. It allocates nothing, and `nth` jumps over a long stretch.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Permutations<T, N: Size, const K: usize> {
    items: Items<T, K>,
    pub(crate) orders: IndicesIter<N>,
}

impl<T: Clone, N: Size, const K: usize> Iterator for Permutations<T, N, K> {
    type Item = [T; K];

    #[inline(always)]
    fn next(&mut self) -> Option<[T; K]> {
        if const { !Items::<T, K>::GO_BY_RUNS } {
            if IS_UNOPTIMISED {
                return Some(self.items.arranged(some!(self.orders.0.lend_next())));
            }
            return Some(self.items.arranged(&self.orders.next()?));
        }
        let offset = self.orders.0.next_offset(|run| self.items.start_run(run.first()))?;
        Some(self.items.in_run(offset))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.orders.size_hint()
    }

    #[inline(always)]
    fn nth(&mut self, n: usize) -> Option<[T; K]> {
        self.orders.0.pass(n, |run| {
            if const { Items::<T, K>::GO_BY_RUNS } {
                self.items.start_run(run.first());
            }
        });
        self.next()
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
    fn fold<B, F: FnMut(B, [T; K]) -> B>(mut self, mut state: B, mut f: F) -> B {
        if IS_UNOPTIMISED {
            while let Some(order) = self.orders.0.lend_next() {
                state = f(state, self.items.arranged(order));
            }
            return state;
        }
        self.fold_while(|| true, state, f)
    }

    #[inline(always)]
    fn find_map<B, F: FnMut([T; K]) -> Option<B>>(&mut self, mut f: F) -> Option<B> {
        if IS_UNOPTIMISED {
            return self.orders.find_map(
                #[inline(always)]
                |order| f(self.items.arranged(&order)),
            );
        }
        self.find_map_while(|| true, f)
    }

    crate::order::by_find_map!();
    crate::order::best_methods!(by crate::order::folded_winner);
}

impl<T: Clone, N: Size, const K: usize> DoubleEndedIterator for Permutations<T, N, K> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<[T; K]> {
        Some(self.items.arranged(&self.orders.next_back()?))
    }

    #[inline]
    fn rfold<B, F: FnMut(B, [T; K]) -> B>(self, init: B, mut f: F) -> B {
        self.orders.rfold(init, |state, order| f(state, self.items.arranged(&order)))
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<[T; K]> {
        Some(self.items.arranged(&self.orders.nth_back(n)?))
    }
}

impl<T: Clone, N: Size, const K: usize> FusedIterator for Permutations<T, N, K> {}

impl<T: Clone, N: FitsUsize, const K: usize> ExactSizeIterator for Permutations<T, N, K> {}

impl<T, N: Size, const K: usize> Permutations<T, N, K> {
    /// How many items are left.
    ///
    /// # Errors
    /// [`Error::Overflow`] if that number passes `u128`.
    pub fn remaining(&self) -> Result<u128, Error> {
        self.orders.remaining()
    }

    #[inline(always)]
    pub(crate) fn fold_while<B>(
        self,
        goes_on: impl Fn() -> bool,
        init: B,
        mut f: impl FnMut(B, [T; K]) -> B,
    ) -> B
    where
        T: Clone,
    {
        if const { !Items::<T, K>::GO_BY_RUNS } {
            return self
                .orders
                .fold_while(goes_on, init, |state, order| f(state, self.items.arranged(&order)));
        }
        self.orders.0.fold_runs(
            goes_on,
            init,
            #[inline(always)]
            |state, run, offsets| self.items.fold_run(run.first(), offsets, state, &mut f),
        )
    }

    #[inline(always)]
    pub(crate) fn find_map_while<B>(
        &mut self,
        goes_on: impl Fn() -> bool,
        mut f: impl FnMut([T; K]) -> Option<B>,
    ) -> Option<B>
    where
        T: Clone,
    {
        if const { !Items::<T, K>::GO_BY_RUNS } {
            return self.orders.find_map_while(
                goes_on,
                #[inline(always)]
                |order| f(self.items.arranged(&order)),
            );
        }
        self.orders.0.find_in_runs(
            goes_on,
            #[inline(always)]
            |run, offsets, is_new| {
                if is_new {
                    self.items.start_run(run.first());
                }
                first_mapped(offsets, self.items.by_offset(), &mut f)
            },
        )
    }

    /// The first order that gives `items`. Equal items make several.
    fn order_of(&self, items: &[T; K]) -> Result<Indices<N>, Error>
    where
        T: PartialEq,
    {
        let (mut positions, mut used) = ([0; K], 0u64);
        for (position, item) in items.iter().enumerate() {
            let found = (0..K).find(|&source| self.items.given()[source] == *item && used.mark(source));
            positions[position] = found.ok_or(Error::NotInMultiset { position })?;
        }
        Indices::from_list(&positions, 0)
    }
}

impl<T, N: Size, const K: usize> Total for Permutations<T, N, K> {
    fn capped_total(&self) -> Result<Option<u128>, Error> {
        self.orders.capped_total()
    }

    #[cfg(feature = "num-bigint")]
    fn uncapped_total(&self) -> Result<num_bigint::BigUint, Error> {
        self.orders.uncapped_total()
    }
}

impl<T, N: Size, const K: usize> Restart for Permutations<T, N, K> {
    fn restarted(self, range: Range<u128>) -> Result<Self, Error> {
        Ok(Self { orders: self.orders.restarted(range)?, items: self.items })
    }
}

impl<T: Clone, N: Size, const K: usize> Jump for Permutations<T, N, K> {
    fn item_at(&self, index: u128) -> Result<[T; K], Error> {
        Ok(self.items.arranged(&self.orders.item_at(index)?))
    }

    #[cfg(feature = "num-bigint")]
    fn item_at_big(&self, index: &num_bigint::BigUint) -> Result<[T; K], Error> {
        Ok(self.items.arranged(&self.orders.item_at_big(index)?))
    }

    #[inline]
    fn drawn<D: Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<[T; K]>, Error> {
        Ok(self.orders.drawn(dice)?.map(|order| self.items.arranged(&order)))
    }
}

impl<T: PartialEq, N: Size, const K: usize> Find<[T; K]> for Permutations<T, N, K> {
    fn capped_index(&self, items: &[T; K]) -> Result<Option<u128>, Error> {
        self.orders.capped_index(&self.order_of(items)?)
    }

    #[cfg(feature = "num-bigint")]
    fn uncapped_index(&self, items: &[T; K]) -> Result<num_bigint::BigUint, Error> {
        self.orders.uncapped_index(&self.order_of(items)?)
    }
}

total_methods!(impl[T, N: Size, const K: usize] Permutations<T, N, K>);
jump_methods!(
    impl[T, N: Size, const K: usize] Permutations<T, N, K>,
    item: [T; K],
    query: [T; K],
    to_own: [T: Clone,],
    to_compare: [T: PartialEq,]
);
