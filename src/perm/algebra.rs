//! Algebra and rearranging. Each goes through the index list, or through its inverse where that will do.

use core::{iter::FusedIterator, ops::RangeBounds};

use generic_array::GenericArray;
use typenum::Const;

use super::Perm;
#[cfg(doc)]
use crate::indices::Indices;
use crate::{
    error::Error,
    indices::Cycle,
    list::stretch::Change,
    rank::{MatchesRank, SameRank, Size},
};

/// Algebra and statistics.
///
/// ```
/// let p = permtype::perm![1, 2, 0, 3];
/// assert_eq!(p.compose(p), p.inverse());
/// assert_eq!((p.pow(3), p.conjugate(p)), (p * p * p, p));
/// assert_eq!((p.order(), p.inversions(), p.is_even()), (3, 2, true));
/// assert_eq!((p.cycle_count(), p.cycles().count()), (2, 2));
/// assert!(p.cycle_type().eq([3, 1]) && p.descents().eq([1]) && p.fixed_points().eq([3]));
/// assert_eq!(p.lehmer_code().as_slice(), [1, 1, 0, 0]);
/// ```
impl<N: Size> Perm<N> {
    /// The product `a * b`, with `a.compose(b)[i] == a[b[i]]`. See [`Indices::compose`].
    #[must_use]
    #[inline]
    pub fn compose(self, other: impl SameRank<Self>) -> Self {
        self.times(other.operand())
    }

    #[inline]
    pub(super) fn times(&self, other: &Self) -> Self {
        // The inverse of a product is the product of the inverses, the other way round.
        Self::from_inverse_list(other.inverse_list().compose(self.inverse_list()))
    }

    /// The permutation that undoes this one. See [`Indices::inverse`].
    #[must_use]
    #[inline]
    pub fn inverse(self) -> Self {
        Self::from_inverse_list(self.to_indices())
    }

    /// Exchanges the entries at two positions. See [`Indices::swap`].
    ///
    /// # Panics
    /// Unless both positions are below `N`.
    #[inline]
    #[track_caller]
    pub fn swap(&mut self, a: usize, b: usize) {
        let mut list = self.to_indices();
        list.swap(a, b);
        *self = list.into();
    }

    #[inline(always)]
    pub(super) fn change_stretch(
        &mut self,
        positions: impl RangeBounds<usize>,
        change: Change,
    ) -> Result<(), Error> {
        let mut list = self.to_indices();
        list.change_stretch(positions, change).map(|()| *self = list.into())
    }

    /// A power, negative or not. See [`Indices::pow`].
    #[must_use]
    pub fn pow(self, exponent: i64) -> Self {
        Self::from_inverse_list(self.inverse_list().pow(exponent))
    }

    /// `by * self * by.inverse()`. See [`Indices::conjugate`].
    #[must_use]
    pub fn conjugate(self, by: impl SameRank<Self>) -> Self {
        let by: Self = *by.operand();
        Self::from_inverse_list(self.inverse_list().conjugate(by.to_indices()))
    }

    /// The smallest positive power that gives the identity. See [`Indices::order`].
    #[must_use]
    pub fn order(self) -> u64 {
        self.inverse_list().order()
    }

    /// The number of pairs of entries that are out of order. See [`Indices::inversions`].
    #[must_use]
    pub fn inversions(self) -> usize {
        // Each insertion puts the smallest entry behind `position` larger ones.
        self.positions().iter().copied().map(usize::from).sum()
    }

    /// Whether this is a product of an even number of swaps. See [`Indices::is_even`].
    #[must_use]
    pub fn is_even(self) -> bool {
        self.inversions().is_multiple_of(2)
    }

    /// The cycles, fixed points included. See [`Indices::cycles`].
    pub fn cycles(self) -> impl FusedIterator<Item = Cycle<N>> + Clone {
        self.to_indices().cycles()
    }

    /// The number of cycles, fixed points included. See [`Indices::cycle_count`].
    #[must_use]
    #[inline]
    pub fn cycle_count(self) -> usize {
        self.inverse_list().cycle_count()
    }

    /// The lengths of the cycles, longest first. See [`Indices::cycle_type`].
    pub fn cycle_type(
        self,
    ) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + FusedIterator + Clone {
        self.inverse_list().cycle_type()
    }

    /// For each entry, how many later entries are smaller. See [`Indices::lehmer_code`].
    #[must_use]
    pub fn lehmer_code(self) -> GenericArray<u8, N> {
        self.to_indices().lehmer_code()
    }
}

/// Rearranging items.
///
/// ```
/// let p = permtype::perm![0, 3, 1, 2];
/// assert_eq!((&p.apply(*b"abcd"), &p.apply_inverse(*b"abcd")), (b"adbc", b"acdb"));
///
/// let mut letters = *b"abcd";
/// p.apply_in_place(&mut letters)?;
/// assert_eq!(&letters, b"adbc");
/// p.apply_inverse_in_place(&mut letters)?;
/// assert_eq!(&letters, b"abcd");
/// # Ok::<(), permtype::Error>(())
/// ```
impl<N: Size> Perm<N> {
    /// Gathers: `p.apply(x)[i] == x[p[i]]`. See [`Indices::apply`].
    #[must_use]
    #[inline]
    pub fn apply<T, const K: usize>(self, items: [T; K]) -> [T; K]
    where
        Const<K>: MatchesRank<N>,
    {
        // A gather can stay in registers, where a scatter has to go through memory.
        if N::USIZE <= 16 { self.to_indices().apply(items) } else { self.inverse_list().apply_inverse(items) }
    }

    /// Scatters: `p.apply_inverse(x)[p[i]] == x[i]`. See [`Indices::apply_inverse`].
    #[must_use]
    #[inline]
    pub fn apply_inverse<T, const K: usize>(self, items: [T; K]) -> [T; K]
    where
        Const<K>: MatchesRank<N>,
    {
        self.inverse_list().apply(items)
    }

    /// Gathers within a slice.
    ///
    /// # Errors
    /// Those of [`Indices::apply_in_place`].
    pub fn apply_in_place<T>(self, items: &mut [T]) -> Result<(), Error> {
        self.to_indices().apply_in_place(items)
    }

    /// Scatters within a slice.
    ///
    /// # Errors
    /// Those of [`Indices::apply_inverse_in_place`].
    pub fn apply_inverse_in_place<T>(self, items: &mut [T]) -> Result<(), Error> {
        self.inverse_list().apply_in_place(items)
    }
}
