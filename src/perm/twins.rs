//! The methods of [`Indices`] that `Perm` has too, under the same names.

use core::{borrow::Borrow, cmp::Ordering, fmt, iter::FusedIterator};

use generic_array::GenericArray;
use typenum::Const;

use super::Perm;
use crate::{
    error::Error,
    form::operators::product_operators,
    indices::{Cycle, Indices},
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
        let other: Self = other.into_operand();
        // The inverse of a product is the product of the inverses, the other way round.
        Self::from_inverse_list(other.inverse_list().compose(self.inverse_list()))
    }

    /// The permutation that undoes this one. See [`Indices::inverse`].
    #[must_use]
    #[inline]
    pub fn inverse(self) -> Self {
        Self::from_inverse_list(self.to_indices())
    }

    /// A power, negative or not. See [`Indices::pow`].
    #[must_use]
    pub fn pow(self, exponent: i64) -> Self {
        Self::from_inverse_list(self.inverse_list().pow(exponent))
    }

    /// `by * self * by.inverse()`. See [`Indices::conjugate`].
    #[must_use]
    pub fn conjugate(self, by: impl SameRank<Self>) -> Self {
        let by: Self = by.into_operand();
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

    /// The positions `i` with `p[i] > p[i + 1]`. See [`Indices::descents`].
    pub fn descents(self) -> impl DoubleEndedIterator<Item = usize> + FusedIterator + Clone {
        self.to_indices().descents()
    }

    /// The positions `i` with `p[i] == i`. See [`Indices::fixed_points`].
    pub fn fixed_points(self) -> impl DoubleEndedIterator<Item = usize> + FusedIterator + Clone {
        self.inverse_list().fixed_points()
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

    /// Swaps the items at `a` and `b`.
    ///
    /// # Errors
    /// Those of [`Indices::transposition`].
    pub fn transposition(a: usize, b: usize) -> Result<Self, Error> {
        Indices::transposition(a, b).map(Self::from)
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
    pub fn sorting_by_key<T, Key: Ord, const K: usize>(items: &[T; K], key: impl FnMut(&T) -> Key) -> Self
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

    /// Shows the cycles counting from 1. See [`Indices::display_cycles_one_based`].
    #[must_use]
    pub fn display_cycles_one_based(self) -> impl fmt::Display + Copy {
        self.to_indices().display_cycles_one_based()
    }

    /// Shows the list counting from 1. See [`Indices::display_one_based`].
    #[must_use]
    pub fn display_one_based(self) -> impl fmt::Display + Copy {
        self.to_indices().display_one_based()
    }

    /// Shows the cycles without the fixed points. See [`Indices::display_cycles`].
    #[must_use]
    pub fn display_cycles(self) -> impl fmt::Display + Copy {
        self.to_indices().display_cycles()
    }
}

product_operators!(Perm);
