//! Between the chain and the index list.
//!
//! The link that inserts `v` records how many larger values stand before it. Outermost first, those
//! positions are the Lehmer code of the inverse.

use core::str::FromStr;

use super::Perm;
use crate::{error::Error, indices::Indices, list::Integer, rank::Size};

impl<N: Size> Perm<N> {
    #[inline]
    pub(super) fn list(self) -> Indices<N> {
        Indices::of_chain(&self.0)
    }

    /// This value, for code that is written for either form.
    #[inline]
    #[must_use]
    pub const fn to_perm(self) -> Self {
        self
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

    pub(super) fn from_list<T: Integer>(list: &[T], base: usize) -> Result<Self, Error> {
        Indices::from_list(list, base).map(Self::from)
    }

    #[inline(always)]
    pub(super) fn from_numbers(numbers: impl IntoIterator<Item = usize>) -> Result<Self, Error> {
        Indices::try_from_iter(numbers).map(Self::from)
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

/// Reads the index list, as [`Indices::from_str`] does.
impl<N: Size> FromStr for Perm<N> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Indices::from_str(text).map(Self::from)
    }
}
