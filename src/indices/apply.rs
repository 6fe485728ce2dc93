//! Rearranging a user's items.

use typenum::Const;

use super::Indices;
use crate::{
    error::{Error, check_length},
    list::{IS_UNOPTIMISED, constant, entries::entry, moves},
    rank::{MatchesRank, Size},
    simd::one,
};

impl<N: Size> Indices<N> {
    /// Gathers: `p.apply(x)[i] == x[p[i]]`. The items are moved, not cloned.
    ///
    /// ```
    /// assert_eq!(&permtype::indices![0, 3, 1, 2].apply(*b"abcd"), b"adbc");
    /// ```
    #[doc(alias = "permute", alias = "gather")]
    #[inline(always)]
    #[must_use]
    pub fn apply<T, const K: usize>(self, items: [T; K]) -> [T; K]
    where
        Const<K>: MatchesRank<N>,
    {
        match one::gather_items(&self.0, &items) {
            Some(gathered) => gathered,
            None => moves::gather(&self, items),
        }
    }

    #[inline(always)]
    pub(crate) fn gather_borrowed<T: Clone, const K: usize>(self, items: &[T; K]) -> [T; K] {
        // Single loads of borrowed words are as quick as shuffling a vector that is not full.
        if const { size_of::<T>() < 4 || K.is_multiple_of(4) }
            && let Some(gathered) = one::gather_items(&self.0, items)
        {
            return gathered;
        }
        core::array::from_fn(|position| items[entry(&self, position)].clone())
    }

    /// Scatters: `p.apply_inverse(x)[p[i]] == x[i]`, which undoes [`apply`](Self::apply).
    ///
    /// ```
    /// assert_eq!(&permtype::indices![0, 3, 1, 2].apply_inverse(*b"abcd"), b"acdb");
    /// ```
    #[doc(alias = "scatter")]
    #[inline]
    #[must_use]
    pub fn apply_inverse<T, const K: usize>(self, items: [T; K]) -> [T; K]
    where
        Const<K>: MatchesRank<N>,
    {
        // A wide load of the result would wait for a scatter's narrow stores, which takes longer than inverting.
        if const { one::IS_PRESENT && !IS_UNOPTIMISED && matches!(K, 3..=16) && size_of::<T>() <= 4 } {
            return self.inverse().apply(items);
        }
        moves::scatter(&self, items)
    }

    #[inline]
    pub(crate) fn gather_bits(self, bits: u64) -> u64 {
        if let [first, _] = *self.as_slice() {
            // The swap flips both bits if they differ.
            return bits ^ (0b11 * ((bits ^ bits >> 1) & u64::from(first)));
        }
        one::gather_bits(&self.0, bits).unwrap_or_else(|| constant::gather_bits(&self, bits))
    }

    /// [`apply`](Self::apply) on a slice, with fewer than `N` swaps.
    ///
    /// ```
    /// let mut names = vec!["a", "b", "c", "d"];
    /// permtype::indices![0, 3, 1, 2].apply_in_place(&mut names)?;
    /// assert_eq!(names, ["a", "d", "b", "c"]);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless the slice has `N` items.
    pub fn apply_in_place<T>(self, items: &mut [T]) -> Result<(), Error> {
        check_length("the slice", N::USIZE, items.len())?;
        self.swaps().for_each(|(a, b)| items.swap(a, b));
        Ok(())
    }

    /// [`apply_inverse`](Self::apply_inverse) on a slice, with fewer than `N` swaps.
    ///
    /// ```
    /// let mut names = vec!["a", "b", "c", "d"];
    /// permtype::indices![0, 3, 1, 2].apply_inverse_in_place(&mut names)?;
    /// assert_eq!(names, ["a", "c", "d", "b"]);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless the slice has `N` items.
    pub fn apply_inverse_in_place<T>(self, items: &mut [T]) -> Result<(), Error> {
        self.inverse().apply_in_place(items)
    }
}
