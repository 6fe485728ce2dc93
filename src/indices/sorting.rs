//! The permutation that sorts an array.

use core::cmp::Ordering;

use generic_array::GenericArray;
use typenum::Const;

use super::Indices;
use crate::{
    error::Error,
    list::{exactly::with_exactly, number_key::NumberKey, sorting},
    profile::IS_UNOPTIMISED,
    rank::{MatchesRank, Size},
    simd::one,
};

impl<N: Size> Indices<N> {
    /// The permutation whose [`apply`](Self::apply) sorts `items`, keeping equal ones in order.
    ///
    /// ```
    /// let p = permtype::Indices::sorting(&[30, 10, 20, 10]);
    /// assert_eq!(p.as_slice(), [1, 3, 2, 0]);
    /// assert_eq!(p.apply([30, 10, 20, 10]), [10, 10, 20, 30]);
    /// ```
    ///
    /// # Panics
    /// May panic if `T`'s `Ord` is not a total order, as `slice::sort` may.
    #[doc(alias = "argsort")]
    #[inline]
    #[must_use]
    pub fn sorting<T: Ord, const K: usize>(items: &[T; K]) -> Self
    where
        Const<K>: MatchesRank<N>,
    {
        Self::sorting_slice(items)
    }

    /// [`sorting`](Self::sorting) under a comparison function.
    ///
    /// ```
    /// let p = permtype::Indices::sorting_by(&[10, 30, 20], |a, b| b.cmp(a));
    /// assert_eq!(p.as_slice(), [1, 2, 0]);
    /// ```
    ///
    /// # Panics
    /// May panic if `compare` is not a total order, as `slice::sort` may.
    /// For floats, use [`sorting_floats`](Self::sorting_floats).
    #[inline]
    #[must_use]
    pub fn sorting_by<T, const K: usize>(items: &[T; K], mut compare: impl FnMut(&T, &T) -> Ordering) -> Self
    where
        Const<K>: MatchesRank<N>,
    {
        if const { sorting::counts_if_quick(N::USIZE) && !IS_UNOPTIMISED }
            && sorting::is_quick_to_compare(&compare)
        {
            return Self::from_valid_words(sorting::by_counting::<N>(|a, b| {
                compare(&items[a], &items[b]).is_lt()
            }));
        }
        Self::sorting_positions(|a, b| compare(&items[a], &items[b]))
    }

    /// [`sorting`](Self::sorting) in the order of a key, which may borrow from its item.
    ///
    /// ```
    /// let p = permtype::Indices::sorting_by_key(&["three", "to", "a"], |word| word.len());
    /// assert_eq!(p.as_slice(), [2, 1, 0]);
    /// ```
    ///
    /// # Panics
    /// May panic if the order of the keys is not a total order, as `slice::sort` may.
    #[inline]
    #[must_use]
    pub fn sorting_by_key<'a, T, Key: Ord, const K: usize>(
        items: &'a [T; K],
        mut key: impl FnMut(&'a T) -> Key,
    ) -> Self
    where
        Const<K>: MatchesRank<N>,
    {
        // Large keys are made as they are needed, since all of them might not fit the stack.
        if const { size_of::<Key>() > 32 } {
            return Self::sorting_positions(|a, b| key(&items[a]).cmp(&key(&items[b])));
        }
        Self::sorting_slice(&items.each_ref().map(key))
    }

    /// There are `N` items.
    #[inline(always)]
    fn sorting_slice<T: Ord>(items: &[T]) -> Self {
        if IS_UNOPTIMISED {
            return Self::sorting_positions(|a, b| items[a].cmp(&items[b]));
        }
        if let Some((places, _)) = one::sorted_places(items) {
            return Self::from_valid(places).inverse();
        }
        if let Some(number) = NumberKey::find() {
            // Unsigned keys compare in fewer instructions than signed items.
            let key = |position: usize| number.of(&items[position]);
            if const { sorting::counts_if_quick(N::USIZE) } {
                return Self::from_valid_words(sorting::by_counting::<N>(|a, b| key(a) < key(b)));
            } else if let Some(sorted) = Self::sorting_wide(key) {
                return sorted;
            }
        } else if const { sorting::counts_if_quick(N::USIZE) && sorting::is_small_and_flat::<T>() } {
            return Self::from_valid_words(sorting::by_counting::<N>(|a, b| items[a] < items[b]));
        }
        Self::sorting_positions(|a, b| items[a].cmp(&items[b]))
    }

    /// Sorts by the numbers' leading 32 bits, for which there is vector code, and then settles any ties.
    #[inline(always)]
    fn sorting_wide(number: impl Fn(usize) -> u64) -> Option<Self> {
        if const { !one::IS_PRESENT || N::USIZE <= sorting::MAX_COUNTED } {
            return None;
        }
        let (least, bits) = sorting::span((0..N::USIZE).map(&number));
        let (dropped, mut leading) = (bits.saturating_sub(u32::BITS), GenericArray::<u32, N>::default());
        for (position, key) in leading.iter_mut().enumerate() {
            *key = ((number(position) - least) >> dropped) as u32;
        }
        let (places, has_ties) = one::sorted_places(&leading)?;
        let order = Self::from_valid(places).inverse();
        if has_ties && dropped > 0 {
            let mut settled = order.0;
            sorting::by_inserting(&mut settled, |a, b| number(a) < number(b));
            return Some(Self::from_valid(settled));
        }
        Some(order)
    }

    #[inline]
    pub(crate) fn sorting_iter(keys: impl IntoIterator<Item: Ord>) -> Result<Self, Error> {
        with_exactly::<N, _, _>(keys, |keys| Ok(Self::sorting_slice(keys)))
    }

    #[inline]
    fn sorting_positions(compare: impl FnMut(usize, usize) -> Ordering) -> Self {
        let mut order = Self::identity();
        sorting::by_comparing::<N>(&mut order.0, compare);
        Self::from_valid(order.0)
    }
}
