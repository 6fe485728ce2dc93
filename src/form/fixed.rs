//! Arrays in and out, for the forms whose length is in their type.

/// Adds what every form of fixed length has. The form has `len` entries below `rank`, and needs a
/// `from_list(list, base)` and a `from_numbers(numbers)` that check.
macro_rules! fixed_methods {
    (impl[$($generics:tt)*] $form:ty, len: $len:ident, rank: $rank:ident, example: $example:literal) => {
        /// Arrays and iterators, in and out.
        ///
        /// ```
        #[doc = concat!("type Form = permtype::", $example, ";")]
        /// let x = Form::try_from([0, 1, 2, 3])?;
        /// assert_eq!((Form::try_from_iter(0..4)?, x.to_array()), (x, [0, 1, 2, 3]));
        /// # Ok::<(), permtype::Error>(())
        /// ```
        impl<$($generics)*> $form {
            /// Collects entries, and checks them.
            ///
            /// # Errors
            /// Those of `try_from`, which name the first bad entry or the wrong length.
            #[doc(alias = "collect", alias = "from_iter", alias = "from_fn", alias = "new")]
            #[inline]
            pub fn try_from_iter(entries: impl IntoIterator<Item = usize>) -> Result<Self, $crate::Error> {
                Self::from_numbers(entries)
            }

            /// The entries as an array, such as ndarray's `permuted_axes` takes.
            #[inline]
            #[must_use]
            pub fn to_array<const LEN: usize>(self) -> [usize; LEN]
            where
                $len: $crate::bounds::EqualsConst<$crate::Const<LEN>>,
            {
                $crate::list::widened(&self.list())
            }

            /// [`apply`](Self::apply) on a slice, cloning its items into a new `Vec`.
            ///
            /// # Errors
            /// [`Error::WrongLength`](crate::Error::WrongLength) unless the slice has `N` items, and
            /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
            #[cfg(feature = "alloc")]
            #[inline]
            pub fn apply_cloned<T: Clone>(self, items: &[T]) -> Result<alloc::vec::Vec<T>, $crate::Error> {
                $crate::error::check_length("the slice", $rank::USIZE, items.len())?;
                let list = self.list();
                $crate::memory::collected(list.iter().map(|&entry| items[usize::from(entry)].clone()))
            }
        }

        $crate::form::convert::list_conversions!(impl[$($generics)*] $form, len: $len);
        $crate::form::reading::reading_methods!(impl[$($generics)*] $form, receiver: Self, example: $example);
        $crate::form::const_fixed::const_fixed_methods!(impl[$($generics)*] $form, len: $len, rank: $rank, example: $example);
    };
}

pub(crate) use fixed_methods;
