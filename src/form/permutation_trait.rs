//! The trait through which one function serves `Perm`, `Indices` and `DynPerm`.

use core::{
    fmt::{Debug, Display},
    hash::Hash,
    iter::FusedIterator,
    ops::{Deref, Mul, MulAssign, RangeBounds},
    str::FromStr,
};

use crate::error::Error;

pub(crate) mod sealed {
    pub trait Permutation {}
}

/// [`Perm`](crate::Perm), [`Indices`](crate::Indices) or `DynPerm`, for code that serves all three. Sealed.
///
/// Each method means what the forms' own method of that name means. Where their results differ in type, it has
/// another name here: `try_compose`, `try_conjugate`, `try_order`, `try_kendall_distance` and `inversion_count`.
/// `*` works on a value and a value or a reference, and panics if the lengths differ.
///
/// ```
/// use permtype::{Error, indices, perm, traits::Permutation};
///
/// fn fewest_swaps_between<P: Permutation>(a: &P, b: &P) -> Result<usize, Error> {
///     let difference = a.inverse().try_compose(b)?;
///     Ok(difference.len() - difference.cycle_count())
/// }
/// assert_eq!(fewest_swaps_between(&perm![1, 2, 0], &perm![0, 1, 2]), Ok(2));
/// assert_eq!(fewest_swaps_between(&indices![1, 2, 0], &indices![1, 0, 2]), Ok(1));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a permutation",
    note = "`Perm`, `Indices` and `DynPerm` are; a reference to one is not, so take a `&P`"
)]
pub trait Permutation:
    sealed::Permutation
    + Clone
    + Default
    + Debug
    + Display
    + FromStr<Err = Error>
    + Ord
    + Hash
    + Send
    + Sync
    + Mul<Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
    + MulAssign
    + for<'a> MulAssign<&'a Self>
    + 'static
{
    /// The items of one cycle. It has the methods of a slice, and iterates by value as `usize`s.
    type Cycle: Deref<Target = [Self::CycleItem]>
        + IntoIterator<Item = usize, IntoIter: ExactSizeIterator>
        + Clone
        + Debug
        + Eq
        + Hash;

    /// `u8` or `usize`.
    type CycleItem: Copy + Debug + Display + Ord + Hash + Into<usize>;

    /// The identity of `len` items.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the form has another rank, [`Error::TooLarge`] or [`Error::OutOfMemory`].
    #[doc(alias = "identity")]
    fn try_identity(len: usize) -> Result<Self, Error>;

    /// Collects entries, and checks them.
    ///
    /// # Errors
    /// An error that names the first bad entry, or the wrong length.
    fn try_from_iter(entries: impl IntoIterator<Item = usize>) -> Result<Self, Error>;

    /// Reads a list that counts from 1.
    ///
    /// # Errors
    /// An error that says what is wrong with the text.
    fn parse_one_based(text: &str) -> Result<Self, Error>;

    /// The number of items.
    fn len(&self) -> usize;

    /// Whether there are no items.
    fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The product, whose entry `i` is `self[other[i]]`.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ.
    #[doc(alias = "compose")]
    fn try_compose(&self, other: &Self) -> Result<Self, Error>;

    /// `by * self * by.inverse()`.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ.
    #[doc(alias = "conjugate")]
    fn try_conjugate(&self, by: &Self) -> Result<Self, Error>;

    /// The smallest positive power that gives the identity.
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`.
    #[doc(alias = "order")]
    fn try_order(&self) -> Result<u128, Error>;

    /// The number of pairs of items that the two lists put in opposite orders.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ.
    #[doc(alias = "kendall_distance")]
    fn try_kendall_distance(&self, other: &Self) -> Result<u64, Error>;

    /// The number of pairs of entries that are out of order.
    #[doc(alias = "inversions")]
    fn inversion_count(&self) -> u64;

    /// Exchanges two entries.
    ///
    /// # Panics
    /// Unless both positions are below the length.
    fn swap(&mut self, a: usize, b: usize);

    /// Reverses the entries at these positions.
    ///
    /// # Errors
    /// [`Error::PositionsPastEnd`] and [`Error::ReversedRange`].
    fn reverse_range(&mut self, positions: impl RangeBounds<usize>) -> Result<(), Error>;

    /// Rotates the entries at these positions `steps` places to the left.
    ///
    /// # Errors
    /// Those of [`reverse_range`](Self::reverse_range).
    fn rotate_range(&mut self, positions: impl RangeBounds<usize>, steps: i64) -> Result<(), Error>;

    /// The next list in lexicographic order, wrapping from the last to the first.
    #[must_use]
    fn next_lex(self) -> Self;

    /// The previous list in lexicographic order, wrapping from the first to the last.
    #[must_use]
    fn prev_lex(self) -> Self;

    /// Whether this moves nothing.
    fn is_identity(&self) -> bool;

    /// Entry `position`, as a `usize`.
    ///
    /// # Panics
    /// Unless `position` is below the length.
    fn entry(&self, position: usize) -> usize;

    /// The entries in order.
    fn entries(&self) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + FusedIterator + Clone;

    /// The permutation that undoes this one.
    #[must_use]
    fn inverse(&self) -> Self;

    /// A power, negative or not.
    #[must_use]
    fn pow(&self, exponent: i64) -> Self;

    /// Whether this is a product of an even number of swaps.
    fn is_even(&self) -> bool;

    /// 1 if this is even, and otherwise -1.
    fn sign(&self) -> i8;

    /// The cycles, in order of their smallest items. A fixed point is a cycle of one.
    fn cycles(&self) -> impl FusedIterator<Item = Self::Cycle> + Clone;

    /// The number of cycles, fixed points included.
    fn cycle_count(&self) -> usize;

    /// The lengths of the cycles, longest first.
    fn cycle_type(
        &self,
    ) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + FusedIterator + Clone;

    /// The positions `i` with `p[i] > p[i + 1]`.
    fn descents(&self) -> impl DoubleEndedIterator<Item = usize> + FusedIterator + Clone;

    /// The positions `i` with `p[i] == i`.
    fn fixed_points(&self) -> impl DoubleEndedIterator<Item = usize> + FusedIterator + Clone;

    /// The fewest swaps that, made in turn on `x`, give `p.apply(x)`.
    fn swaps(&self) -> impl FusedIterator<Item = (usize, usize)> + Clone;

    /// The place of this list in lexicographic order.
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`.
    fn try_lex_index(&self) -> Result<u128, Error>;

    /// Gathers within a slice.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ.
    fn apply_in_place<T>(&self, items: &mut [T]) -> Result<(), Error>;

    /// Scatters within a slice.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ.
    fn apply_inverse_in_place<T>(&self, items: &mut [T]) -> Result<(), Error>;

    /// Gathers the rows of a matrix.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ.
    fn apply_rows_in_place<T>(&self, items: &mut [T], row_len: usize) -> Result<(), Error>;

    /// Scatters the rows of a matrix.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ.
    fn apply_inverse_rows_in_place<T>(&self, items: &mut [T], row_len: usize) -> Result<(), Error>;

    /// Gathers clones into a new `Vec`.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ.
    #[cfg(feature = "alloc")]
    fn apply_cloned<T: Clone>(&self, items: &[T]) -> Result<alloc::vec::Vec<T>, Error>;

    /// Scatters clones into a new `Vec`.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ.
    #[cfg(feature = "alloc")]
    fn apply_inverse_cloned<T: Clone>(&self, items: &[T]) -> Result<alloc::vec::Vec<T>, Error>;

    /// Shows the list counting from 1.
    fn display_one_based(&self) -> impl Display + Copy;

    /// Shows the cycles without the fixed points.
    fn display_cycles(&self) -> impl Display + Copy;

    /// Shows the cycles counting from 1.
    fn display_cycles_one_based(&self) -> impl Display + Copy;
}

/// The methods of the trait that only call the form's own. `receiver` is `*` if those take `self` by value.
macro_rules! inherent_twins {
    (receiver: $($copy:tt)?) => {
        fn try_from_iter(entries: impl IntoIterator<Item = usize>) -> Result<Self, $crate::Error> {
            Self::try_from_iter(entries)
        }

        #[inline]
        fn parse_one_based(text: &str) -> Result<Self, $crate::Error> {
            Self::parse_one_based(text)
        }

        #[inline]
        #[track_caller]
        fn swap(&mut self, a: usize, b: usize) {
            Self::swap(self, a, b);
        }

        #[inline]
        fn reverse_range(&mut self, positions: impl core::ops::RangeBounds<usize>) -> Result<(), $crate::Error> {
            Self::reverse_range(self, positions)
        }

        #[inline]
        fn rotate_range(&mut self, positions: impl core::ops::RangeBounds<usize>, steps: i64) -> Result<(), $crate::Error> {
            Self::rotate_range(self, positions, steps)
        }

        #[inline]
        fn next_lex(self) -> Self {
            Self::next_lex(self)
        }

        #[inline]
        fn prev_lex(self) -> Self {
            Self::prev_lex(self)
        }

        #[inline]
        fn is_identity(&self) -> bool {
            Self::is_identity($($copy)? self)
        }

        #[inline]
        fn entry(&self, position: usize) -> usize {
            Self::entry($($copy)? self, position)
        }

        #[inline]
        fn entries(&self) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + core::iter::FusedIterator + Clone {
            Self::entries($($copy)? self)
        }

        #[inline]
        fn inverse(&self) -> Self {
            Self::inverse($($copy)? self)
        }

        #[inline]
        fn pow(&self, exponent: i64) -> Self {
            Self::pow($($copy)? self, exponent)
        }

        #[inline]
        fn is_even(&self) -> bool {
            Self::is_even($($copy)? self)
        }

        #[inline]
        fn sign(&self) -> i8 {
            Self::sign($($copy)? self)
        }

        #[inline]
        fn cycles(&self) -> impl core::iter::FusedIterator<Item = Self::Cycle> + Clone {
            Self::cycles($($copy)? self)
        }

        #[inline]
        fn cycle_count(&self) -> usize {
            Self::cycle_count($($copy)? self)
        }

        #[inline]
        fn cycle_type(&self) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + core::iter::FusedIterator + Clone {
            Self::cycle_type($($copy)? self)
        }

        #[inline]
        fn descents(&self) -> impl DoubleEndedIterator<Item = usize> + core::iter::FusedIterator + Clone {
            Self::descents($($copy)? self)
        }

        #[inline]
        fn fixed_points(&self) -> impl DoubleEndedIterator<Item = usize> + core::iter::FusedIterator + Clone {
            Self::fixed_points($($copy)? self)
        }

        #[inline]
        fn swaps(&self) -> impl core::iter::FusedIterator<Item = (usize, usize)> + Clone {
            Self::swaps($($copy)? self)
        }

        #[inline]
        fn try_lex_index(&self) -> Result<u128, $crate::Error> {
            Self::try_lex_index($($copy)? self)
        }

        #[inline]
        fn apply_in_place<T>(&self, items: &mut [T]) -> Result<(), $crate::Error> {
            Self::apply_in_place($($copy)? self, items)
        }

        #[inline]
        fn apply_inverse_in_place<T>(&self, items: &mut [T]) -> Result<(), $crate::Error> {
            Self::apply_inverse_in_place($($copy)? self, items)
        }

        #[inline]
        fn apply_rows_in_place<T>(&self, items: &mut [T], row_len: usize) -> Result<(), $crate::Error> {
            Self::apply_rows_in_place($($copy)? self, items, row_len)
        }

        #[inline]
        fn apply_inverse_rows_in_place<T>(&self, items: &mut [T], row_len: usize) -> Result<(), $crate::Error> {
            Self::apply_inverse_rows_in_place($($copy)? self, items, row_len)
        }

        #[cfg(feature = "alloc")]
        #[inline]
        fn apply_cloned<T: Clone>(&self, items: &[T]) -> Result<alloc::vec::Vec<T>, $crate::Error> {
            Self::apply_cloned($($copy)? self, items)
        }

        #[cfg(feature = "alloc")]
        #[inline]
        fn apply_inverse_cloned<T: Clone>(&self, items: &[T]) -> Result<alloc::vec::Vec<T>, $crate::Error> {
            Self::apply_inverse_cloned($($copy)? self, items)
        }

        #[inline]
        fn display_one_based(&self) -> impl core::fmt::Display + Copy {
            Self::display_one_based($($copy)? self)
        }

        #[inline]
        fn display_cycles(&self) -> impl core::fmt::Display + Copy {
            Self::display_cycles($($copy)? self)
        }

        #[inline]
        fn display_cycles_one_based(&self) -> impl core::fmt::Display + Copy {
            Self::display_cycles_one_based($($copy)? self)
        }
    };
}

pub(crate) use inherent_twins;
