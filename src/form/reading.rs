//! Reading and printing the entries, for every form.

/// Adds the methods that read and print entries.
///
/// The form needs `read_entry`, `read_entries`, and `list()`, which gives something that dereferences to its entries.
/// `example` names a type of four entries for the docs.
macro_rules! reading_methods {
    (impl[$($generics:tt)*] $form:ty, receiver: $receiver:ty, example: $example:literal) => {
        /// Reading.
        ///
        /// ```
        #[doc = concat!("type Form = permtype::", $example, ";")]
        /// let x: Form = "0 1 2 3".parse()?;
        /// assert_eq!((x.len(), x[2], x.entry(2)), (4, 2, 2usize));
        /// assert!(x.entries().eq(0..4));
        /// assert_eq!(format!("{x} {}", x.display_one_based()), "[0, 1, 2, 3] [1, 2, 3, 4]");
        /// # Ok::<(), permtype::Error>(())
        /// ```
        impl<$($generics)*> $form {
            /// `x[position]`, as a `usize`. On a fixed form the compiler knows that it is below `N`, so indexing an
            /// array by it needs no bounds check.
            ///
            /// A fixed form is passed by value, so where the position is not a constant, `x[position]` is quicker. Above 16
            /// entries the difference is large, since each call may copy the list.
            ///
            /// # Panics
            /// Unless `position` is below the length, as indexing does.
            #[doc(alias = "image", alias = "at")]
            #[inline(always)]
            #[must_use]
            #[track_caller]
            pub fn entry(self: $receiver, position: usize) -> usize {
                self.read_entry(position)
            }

            /// The entries in order, as `usize`s.
            #[inline(always)]
            pub fn entries(
                self: $receiver,
            ) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + core::iter::FusedIterator + Clone {
                self.read_entries()
            }

            /// Shows the list counting from 1, as [`parse_one_based`](Self::parse_one_based) reads it.
            #[inline]
            #[must_use]
            pub fn display_one_based(self: $receiver) -> impl core::fmt::Display + Copy {
                $crate::list::text::print::Shown(self.list(), $crate::list::text::Notation::List(1))
            }
        }

        /// Prints the entries, as `[2, 0, 1]`.
        impl<$($generics)*> core::fmt::Display for $form {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                $crate::list::text::print::pad_entries(f, &self.list(), $crate::list::text::Notation::List(0))
            }
        }

        impl<$($generics)*> core::fmt::Debug for $form {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::Display::fmt(self, f)
            }
        }
    };
}

/// For the forms whose entries may stand in any order.
macro_rules! position_methods {
    (impl[$($generics:tt)*] $form:ty, receiver: $receiver:ty, example: $example:literal) => {
        /// Positions of a kind.
        ///
        /// ```
        #[doc = concat!("type Form = permtype::", $example, ";")]
        /// let x: Form = "0 3 2 1".parse()?;
        /// assert!(x.descents().eq([1, 2]) && x.fixed_points().eq([0, 2]));
        /// # Ok::<(), permtype::Error>(())
        /// ```
        impl<$($generics)*> $form {
            /// The positions `i` with `x[i] > x[i + 1]`, ascending.
            #[inline]
            pub fn descents(self: $receiver) -> impl DoubleEndedIterator<Item = usize> + core::iter::FusedIterator + Clone {
                $crate::form::positions::descents(self.list())
            }

            /// The positions `i` with `x[i] == i`, ascending.
            #[doc(alias = "is_derangement")]
            #[inline]
            pub fn fixed_points(self: $receiver) -> impl DoubleEndedIterator<Item = usize> + core::iter::FusedIterator + Clone {
                $crate::form::positions::fixed_points(self.list())
            }
        }
    };
}

pub(crate) use position_methods;
pub(crate) use reading_methods;
