//! The constructors of [`Indices`], for a chain.

use core::{borrow::Borrow, cmp::Ordering};

use typenum::Const;

use super::Perm;
use crate::{
    error::Error,
    indices::Indices,
    rank::{MatchesRank, Size},
};

/// Named constructors.
///
/// ```
/// use permtype::{Perm, perm};
///
/// let p = perm![1, 2, 0];
/// assert_eq!(Perm::from_cycles([[0, 1, 2]]), Ok(p));
/// assert_eq!(Perm::from_lehmer_code(&[1, 1, 0]), Ok(p));
/// assert_eq!((Perm::rotation(1), Perm::sorting(&[30, 10, 20])), (p, p));
/// assert_eq!(Perm::sorting_by(&[10, 30, 20], |a, b| b.cmp(a)), p);
/// assert_eq!(Perm::sorting_by_key(&["ccc", "a", "bb"], |word| word.len()), p);
/// assert_eq!((Perm::transposition(0, 2)?, Perm::reversal()), (perm![2, 1, 0], perm![2, 1, 0]));
/// # Ok::<(), permtype::Error>(())
/// ```
impl<N: Size> Perm<N> {
    /// The permutation with these disjoint cycles.
    ///
    /// # Errors
    /// Those of [`Indices::from_cycles`].
    pub fn from_cycles(
        cycles: impl IntoIterator<Item: IntoIterator<Item: Borrow<usize>>>,
    ) -> Result<Self, Error> {
        Indices::from_cycles(cycles).map(Self::from)
    }

    /// The permutation that has this Lehmer code.
    ///
    /// # Errors
    /// Those of [`Indices::from_lehmer_code`].
    pub fn from_lehmer_code(code: &[u8]) -> Result<Self, Error> {
        Indices::from_lehmer_code(code).map(Self::from)
    }

    /// Rotates items `steps` places to the left. See [`Indices::rotation`].
    #[must_use]
    pub fn rotation(steps: i64) -> Self {
        Indices::rotation(steps).into()
    }

    /// Reverses the items. See [`Indices::reversal`].
    #[must_use]
    pub fn reversal() -> Self {
        Self::identity().prev_perm()
    }

    /// The stable permutation that sorts `items`. See [`Indices::sorting`].
    ///
    /// # Panics
    /// May panic if the order is not total.
    #[must_use]
    pub fn sorting<T: Ord, const K: usize>(items: &[T; K]) -> Self
    where
        Const<K>: MatchesRank<N>,
    {
        Indices::sorting(items).into()
    }

    /// Sorts under a comparison function. See [`Indices::sorting_by`].
    ///
    /// # Panics
    /// May panic if the order is not total.
    #[must_use]
    pub fn sorting_by<T, const K: usize>(items: &[T; K], compare: impl FnMut(&T, &T) -> Ordering) -> Self
    where
        Const<K>: MatchesRank<N>,
    {
        Indices::sorting_by(items, compare).into()
    }

    /// Sorts in the order of a key. See [`Indices::sorting_by_key`].
    ///
    /// # Panics
    /// May panic if the order is not total.
    #[must_use]
    pub fn sorting_by_key<'a, T, Key: Ord, const K: usize>(
        items: &'a [T; K],
        key: impl FnMut(&'a T) -> Key,
    ) -> Self
    where
        Const<K>: MatchesRank<N>,
    {
        Indices::sorting_by_key(items, key).into()
    }
}

/// Other notations.
///
/// ```
/// use permtype::{Perm, perm};
///
/// let p = perm![2, 0, 1];
/// assert_eq!(format!("{} {}", p.display_one_based(), p.display_cycles()), "[3, 1, 2] (0 2 1)");
/// assert_eq!((Perm::parse_one_based("3 1 2"), Perm::parse_cycles("(0 2 1)")), (Ok(p), Ok(p)));
/// assert_eq!(Perm::parse_cycles_one_based(&p.display_cycles_one_based().to_string()), Ok(p));
/// ```
impl<N: Size> Perm<N> {
    /// Reads a list that counts from 1.
    ///
    /// # Errors
    /// Those of [`Indices::parse_one_based`].
    pub fn parse_one_based(text: &str) -> Result<Self, Error> {
        Indices::parse_one_based(text).map(Self::from)
    }

    /// Reads disjoint cycles that count from 0.
    ///
    /// # Errors
    /// Those of [`Indices::parse_cycles`].
    pub fn parse_cycles(text: &str) -> Result<Self, Error> {
        Indices::parse_cycles(text).map(Self::from)
    }

    /// Reads disjoint cycles that count from 1, as GAP prints them. To `parse_one_based`, `(1,2,3)` is a list.
    ///
    /// # Errors
    /// Those of [`Indices::parse_cycles_one_based`].
    pub fn parse_cycles_one_based(text: &str) -> Result<Self, Error> {
        Indices::parse_cycles_one_based(text).map(Self::from)
    }
}
