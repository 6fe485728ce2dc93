//! Permutations with a name: rotations, the reversal, and the one that sorts.

use core::cmp::Ordering;

use typenum::Const;

use super::Indices;
use crate::{
    error::Error,
    list,
    order::Ordered,
    rank::{MatchesRank, Size},
};

impl<N: Size> Indices<N> {
    /// Rotates items `steps` places to the left, or to the right if `steps` is negative.
    ///
    /// ```
    /// # use permtype::IndicesOf;
    /// assert_eq!(&IndicesOf::<4>::rotation(1).apply(*b"abcd"), b"bcda");
    /// assert_eq!(&IndicesOf::<4>::rotation(-1).apply(*b"abcd"), b"dabc");
    /// ```
    #[must_use]
    pub fn rotation(steps: i64) -> Self {
        let mut rotation = Self::identity();
        list::rotate(&mut rotation.0, steps);
        rotation
    }

    #[cfg(feature = "rand")]
    pub(crate) fn shuffled<R: rand::Rng + ?Sized>(rng: &mut R) -> Self {
        let mut list = Self::identity();
        rand::seq::SliceRandom::shuffle(list.0.as_mut_slice(), rng);
        list
    }

    /// Reverses the items. It is last in both orders.
    ///
    /// ```
    /// assert_eq!(permtype::IndicesOf::<3>::reversal().as_slice(), [2, 1, 0]);
    /// ```
    #[must_use]
    pub fn reversal() -> Self {
        Self::from_valid_fn(|position| (N::USIZE - 1 - position) as u8)
    }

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
        if let Some(places) = crate::simd::one::sorted_places(items) {
            return Self::from_valid(places).inverse();
        }
        let mut order = Self::identity().0;
        if list::sorting::by_counting(items, &mut order) {
            Self::from_valid(order)
        } else {
            Self::sorting_by(items, T::cmp)
        }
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
    #[must_use]
    pub fn sorting_by<T, const K: usize>(items: &[T; K], mut compare: impl FnMut(&T, &T) -> Ordering) -> Self
    where
        Const<K>: MatchesRank<N>,
    {
        Self::sorting_positions(|a, b| compare(&items[a], &items[b]))
    }

    #[inline]
    pub(crate) fn sorting_positions(compare: impl FnMut(usize, usize) -> Ordering) -> Self {
        let mut order = Self::identity();
        list::sorting::by_comparing(&mut order.0, compare);
        Self::from_valid(order.0)
    }

    pub(crate) fn plain_change(index: u128) -> Result<Self, Error> {
        Self::check_index(index)?;
        let mut list = Self::identity();
        list::plain_changes::rearrange(&mut list.0, index);
        Ok(list)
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
    #[must_use]
    pub fn sorting_by_key<'a, T, Key: Ord, const K: usize>(
        items: &'a [T; K],
        mut key: impl FnMut(&'a T) -> Key,
    ) -> Self
    where
        Const<K>: MatchesRank<N>,
    {
        Self::sorting_positions(|a, b| key(&items[a]).cmp(&key(&items[b])))
    }
}
