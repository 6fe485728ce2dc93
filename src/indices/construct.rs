//! Permutations with a name: swaps, rotations, the reversal, and the one that sorts.

use core::cmp::Ordering;

use typenum::Const;

use super::Indices;
use crate::{
    error::Error,
    list::{self, check::Distinct},
    rank::{MatchesRank, Size},
};

impl<N: Size> Indices<N> {
    /// Swaps the items at `a` and `b`. If they are equal, this is the identity.
    ///
    /// ```
    /// # use permtype::{Indices, indices};
    /// assert_eq!(Indices::transposition(1, 3), Ok(indices![0, 3, 2, 1]));
    /// ```
    ///
    /// # Errors
    /// [`Error::EntryOutOfRange`] unless both are below `N`.
    #[doc(alias = "swap")]
    pub fn transposition(a: usize, b: usize) -> Result<Self, Error> {
        let mut distinct = Distinct::<u8>::new(N::USIZE, 0)?;
        distinct.admit(a)?;
        if a != b {
            distinct.admit(b)?;
        }
        let mut swap = Self::identity();
        swap.0.swap(a, b);
        Ok(swap)
    }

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
    #[must_use]
    pub fn sorting<T: Ord, const K: usize>(items: &[T; K]) -> Self
    where
        Const<K>: MatchesRank<N>,
    {
        Self::sorting_by(items, T::cmp)
    }

    /// [`sorting`](Self::sorting) under a comparison function.
    ///
    /// ```
    /// let p = permtype::Indices::sorting_by(&[2.5, 0.5, 1.5], f64::total_cmp);
    /// assert_eq!(p.as_slice(), [1, 2, 0]);
    /// ```
    ///
    /// # Panics
    /// May panic if `compare` is not a total order, as `slice::sort` may.
    /// For floats, use `total_cmp`.
    #[must_use]
    pub fn sorting_by<T, const K: usize>(items: &[T; K], mut compare: impl FnMut(&T, &T) -> Ordering) -> Self
    where
        Const<K>: MatchesRank<N>,
    {
        let mut order = Self::identity();
        // Breaking ties by position makes the sort that needs no allocator stable.
        order.0.sort_unstable_by(|&a, &b| {
            compare(&items[usize::from(a)], &items[usize::from(b)]).then(a.cmp(&b))
        });
        order
    }

    /// [`sorting`](Self::sorting) in the order of a key.
    ///
    /// ```
    /// let p = permtype::Indices::sorting_by_key(&["three", "to", "a"], |word| word.len());
    /// assert_eq!(p.as_slice(), [2, 1, 0]);
    /// ```
    ///
    /// # Panics
    /// May panic if the order of the keys is not a total order, as `slice::sort` may.
    #[must_use]
    pub fn sorting_by_key<T, Key: Ord, const K: usize>(items: &[T; K], mut key: impl FnMut(&T) -> Key) -> Self
    where
        Const<K>: MatchesRank<N>,
    {
        Self::sorting_by(items, |a, b| key(a).cmp(&key(b)))
    }
}
