//! Between the chain and the index list.
//!
//! The link that inserts `v` records how many larger values stand before it. Outermost first, those
//! positions are the Lehmer code of the inverse.

use core::{fmt, str::FromStr};

use generic_array::GenericArray;

use super::Perm;
use crate::{error::Error, form::convert::list_conversions, indices::Indices, rank::Size};

impl<N: Size> Perm<N> {
    /// The same permutation as an index list.
    ///
    /// ```
    /// # use permtype::{Perm, perm};
    /// let list = perm![2, 0, 1].to_indices();
    /// assert_eq!(list.as_slice(), [2, 0, 1]);
    /// assert_eq!(Perm::from(list), perm![2, 0, 1]);
    /// ```
    #[inline]
    #[must_use]
    pub fn to_indices(self) -> Indices<N> {
        Indices::of_chain(&self.0)
    }

    /// The inverse as an index list. Above rank 16 that takes less work than the list itself.
    #[inline]
    pub(super) fn inverse_list(self) -> Indices<N> {
        Indices::inverse_of_chain(&self.0)
    }

    /// Undoes [`inverse_list`](Self::inverse_list).
    #[inline]
    pub(super) fn from_inverse_list(inverse: Indices<N>) -> Self {
        Self::from_positions(&inverse.lehmer_code())
    }

    fn from_list<T: Copy + Into<usize>>(list: &[T]) -> Result<Self, Error> {
        Indices::from_list(list).map(Self::from)
    }

    fn to_list(self) -> GenericArray<u8, N> {
        self.to_indices().into()
    }
}

impl<N: Size> Indices<N> {
    /// The same permutation as a chain.
    ///
    /// ```
    /// assert_eq!(permtype::indices![2, 0, 1].to_perm(), permtype::perm![2, 0, 1]);
    /// ```
    #[inline]
    #[must_use]
    pub fn to_perm(self) -> Perm<N> {
        self.into()
    }
}

impl<N: Size> From<Indices<N>> for Perm<N> {
    #[inline]
    fn from(list: Indices<N>) -> Self {
        Self::from_inverse_list(list.inverse())
    }
}

impl<N: Size> From<Perm<N>> for Indices<N> {
    #[inline]
    fn from(perm: Perm<N>) -> Self {
        perm.to_indices()
    }
}

list_conversions!([N: Size] Perm<N>, N);

/// Prints the index list, as `[2, 0, 1]`.
impl<N: Size> fmt::Display for Perm<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.to_indices(), f)
    }
}

impl<N: Size> fmt::Debug for Perm<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Reads the index list, as [`Indices::from_str`] does.
impl<N: Size> FromStr for Perm<N> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Indices::from_str(text).map(Self::from)
    }
}
