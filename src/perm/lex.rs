//! Lexicographic order on chains. It is not their own order, so each method goes through the index list.

use core::iter::FusedIterator;

use super::Perm;
use crate::{
    error::Error,
    indices::Indices,
    rank::{FitsU128, Size},
};

/// Lexicographic order, which is that of [`Indices`]. A `Perm`'s own steps, indices and `Ord` are in insertion order.
///
/// ```
/// use permtype::{Perm, perm};
///
/// let p = perm![2, 0, 3, 1];
/// assert_eq!((p.lex_index(), p.try_lex_index()?, Perm::from_lex_index(13)?), (13, 13, p));
/// assert_eq!((p.next_lex(), p.prev_lex()), (perm![2, 1, 0, 3], perm![2, 0, 1, 3]));
/// assert!(Perm::lex_range(13..15)?.eq([p, p.next_lex()]));
/// # Ok::<(), permtype::Error>(())
/// ```
impl<N: Size> Perm<N> {
    /// The next list, wrapping from the last to the first.
    #[must_use]
    pub fn next_lex(self) -> Self {
        self.to_indices().next_lex().into()
    }

    /// The previous list, wrapping from the first to the last.
    #[must_use]
    pub fn prev_lex(self) -> Self {
        self.to_indices().prev_lex().into()
    }

    /// The place of this list. Compiles for ranks up to 34.
    #[must_use]
    pub fn lex_index(self) -> u128
    where
        N: FitsU128,
    {
        self.to_indices().lex_index()
    }

    /// [`lex_index`](Self::lex_index) at any rank.
    ///
    /// # Errors
    /// Those of [`Indices::try_lex_index`].
    pub fn try_lex_index(self) -> Result<u128, Error> {
        self.to_indices().try_lex_index()
    }

    /// The list at `index`.
    ///
    /// # Errors
    /// Those of [`Indices::from_lex_index`].
    pub fn from_lex_index(index: u128) -> Result<Self, Error> {
        Indices::from_lex_index(index).map(Self::from)
    }

    /// The lists whose indices are in `range`.
    ///
    /// # Errors
    /// Those of [`Indices::lex_range`].
    pub fn lex_range(
        range: core::ops::Range<u128>,
    ) -> Result<impl DoubleEndedIterator<Item = Self> + FusedIterator + Clone, Error> {
        Indices::lex_range(range).map(|lists| lists.map(Self::from))
    }

    /// The lists that `extend` lets through, each with its last state. See [`Indices::search`].
    pub fn search<S>(
        root: S,
        extend: impl FnMut(&S, usize, usize) -> Option<S>,
    ) -> impl FusedIterator<Item = (Self, S)> {
        Indices::search(root, extend).map(|(list, state)| (list.into(), state))
    }

    /// [`search`](Self::search) among the values that `candidates` offers. See [`Indices::search_among`].
    pub fn search_among<S>(
        root: S,
        candidates: impl FnMut(&S, usize) -> u64,
        extend: impl FnMut(&S, usize, usize) -> Option<S>,
    ) -> impl FusedIterator<Item = (Self, S)> {
        Indices::search_among(root, candidates, extend).map(|(list, state)| (list.into(), state))
    }
}
