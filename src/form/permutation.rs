//! What `Perm`, `Indices` and `DynPerm` share, with one signature for all three.

/// Adds the methods that all three permutations have with one signature.
///
/// The form needs `list()`, `is_even`, `change_stretch`, and `as_permutation()`, which gives the quickest form for algebra.
macro_rules! permutation_methods {
    (impl[$($generics:tt)*] $form:ty, receiver: $receiver:ty, example: $example:literal) => {
        /// Swaps, the rows of a matrix, and cycles as text.
        ///
        /// ```
        #[doc = concat!("type Form = permtype::", $example, ";")]
        /// let p: Form = "0 3 1 2".parse()?;
        /// assert_eq!((p.is_identity(), p.sign(), p.try_plain_changes_index()?), (false, 1, 2));
        /// assert_eq!(format!("{} {}", p.display_cycles(), p.display_cycles_one_based()), "(1 3 2) (2,4,3)");
        ///
        /// let mut letters = *b"abcd";
        /// p.swaps().for_each(|(i, j)| letters.swap(i, j));
        /// assert_eq!(&letters, b"adbc");
        ///
        /// let mut matrix = *b"aAbBcCdD";
        /// p.apply_rows_in_place(&mut matrix, 2)?;
        /// assert_eq!(&matrix, b"aAdDbBcC");
        /// p.apply_inverse_rows_in_place(&mut matrix, 2)?;
        /// assert_eq!(&matrix, b"aAbBcCdD");
        /// # Ok::<(), permtype::Error>(())
        /// ```
        impl<$($generics)*> $form {
            /// 1 if this [is even](Self::is_even), and otherwise -1.
            #[doc(alias = "signature")]
            #[inline]
            #[must_use]
            pub fn sign(self: $receiver) -> i8 {
                if self.is_even() { 1 } else { -1 }
            }

            /// The fewest swaps that, made in turn on `x`, give `p.apply(x)`. They can reorder what is not a slice.
            #[doc(alias = "transpositions")]
            #[inline]
            pub fn swaps(self: $receiver) -> impl core::iter::FusedIterator<Item = (usize, usize)> + Clone {
                $crate::list::cycles::swaps(self.list())
            }

            /// [`apply_in_place`](Self::apply_in_place) on the rows of a matrix that is stored one row after another.
            ///
            /// # Errors
            /// [`Error::WrongLength`](crate::Error::WrongLength) unless the slice has `row_len` items for each
            /// entry, or [`Error::Overflow`](crate::Error::Overflow) if no slice could.
            #[doc(alias = "permute_rows")]
            #[inline]
            pub fn apply_rows_in_place<T>(self: $receiver, items: &mut [T], row_len: usize) -> Result<(), $crate::Error> {
                $crate::list::rows::rearrange::<T, true>(&self.as_permutation(), items, row_len)
            }

            /// Undoes [`apply_rows_in_place`](Self::apply_rows_in_place).
            ///
            /// # Errors
            /// Those of that method.
            #[inline]
            pub fn apply_inverse_rows_in_place<T>(self: $receiver, items: &mut [T], row_len: usize) -> Result<(), $crate::Error> {
                $crate::list::rows::rearrange::<T, false>(&self.as_permutation(), items, row_len)
            }

            /// [`plain_changes_index`](Self::plain_changes_index) at any size.
            ///
            /// # Errors
            /// [`Error::Overflow`](crate::Error::Overflow) if this list's index passes `u128`.
            #[inline]
            pub fn try_plain_changes_index(self: $receiver) -> Result<u128, $crate::Error> {
                self.as_permutation().place_in_plain_changes()
            }

            /// Shows the cycles without the fixed points, as [`parse_cycles`](Self::parse_cycles) reads them. The
            /// identity is `()`.
            #[inline]
            #[must_use]
            pub fn display_cycles(self: $receiver) -> impl core::fmt::Display + Copy {
                $crate::list::text::print::Shown(self.list(), $crate::list::text::Notation::Cycles(0))
            }

            /// Shows the cycles counting from 1, as GAP and
            /// [`parse_cycles_one_based`](Self::parse_cycles_one_based) read them.
            #[inline]
            #[must_use]
            pub fn display_cycles_one_based(self: $receiver) -> impl core::fmt::Display + Copy {
                $crate::list::text::print::Shown(self.list(), $crate::list::text::Notation::Cycles(1))
            }
        }

        $crate::form::reading::position_methods!(impl[$($generics)*] $form, receiver: $receiver, example: $example);
        $crate::form::stretch::stretch_methods!(impl[$($generics)*] $form, example: $example);

        impl<$($generics)*> $crate::form::permutation_trait::sealed::Permutation for $form {}
    };
}

pub(crate) use permutation_methods;
