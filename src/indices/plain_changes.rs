//! The index of a list among the plain changes of the identity.
//!
//! The values below `k` have an index of their own, and value `k` sweeps through them once for each:
//! leftwards if that index is even, and rightwards if it is odd.

use super::Indices;
use crate::{
    error::Error,
    order::Ordered,
    rank::{FitsU128, MAX_RANK, Size},
};

/// How far a sweep through `others` items has gone when `passed` are behind it, and the other way round.
const fn along_sweep(others_index: u128, others: usize, passed: usize) -> usize {
    if others_index.is_multiple_of(2) { passed } else { others - passed }
}

/// Indices in the order of [`for_each_permutation`](crate::for_each_permutation).
///
/// ```
/// use permtype::{Indices, indices};
///
/// let p = indices![1, 5, 2, 0, 3, 6, 4];
/// assert_eq!((p.plain_changes_index(), p.try_plain_changes_index()), (3_389, Ok(3_389)));
/// assert_eq!(Indices::from_plain_changes_index(3_389), Ok(p));
/// ```
impl<N: Size> Indices<N> {
    /// The place of this list in the order of plain changes. Compiles for ranks up to 34.
    #[must_use]
    #[expect(clippy::missing_panics_doc, reason = "the bound on the rank rules it out")]
    pub fn plain_changes_index(self) -> u128
    where
        N: FitsU128,
    {
        self.try_plain_changes_index().expect("34! fits a u128")
    }

    /// [`plain_changes_index`](Self::plain_changes_index) at any rank.
    ///
    /// # Errors
    /// [`Error::Overflow`] if this list's index passes `u128`.
    pub fn try_plain_changes_index(self) -> Result<u128, Error> {
        let code = self.lehmer_code();
        let index = self.inverse().entries().enumerate().try_fold(0u128, |index, (value, position)| {
            index
                .checked_mul(value as u128 + 1)?
                .checked_add(along_sweep(index, value, code[position].into()) as u128)
        });
        index.ok_or(Error::overflow("the index"))
    }

    /// The list at `index` in the order of plain changes.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] if `index` is N! or more.
    pub fn from_plain_changes_index(mut index: u128) -> Result<Self, Error> {
        Self::check_index(index)?;
        let mut passed = [0; MAX_RANK];
        for value in (0..N::USIZE).rev() {
            let along = (index % (value as u128 + 1)) as usize;
            index /= value as u128 + 1;
            passed[value] = along_sweep(index, value, along);
        }
        let mut list = Self::identity();
        for (value, passed) in passed[..N::USIZE].iter().enumerate() {
            list.0[value - passed..=value].rotate_right(1);
        }
        Ok(list)
    }
}
