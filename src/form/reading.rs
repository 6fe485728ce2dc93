//! Reading a permutation, and applying it to a slice: the methods that are written once for both forms.

/// Gives these methods to a form that converts into [`Indices`]. The examples use `$literal!`.
macro_rules! reading_methods {
    ($form:ident, $literal:literal) => {
        /// Reading, as `usize`s.
        ///
        /// ```
        #[doc = concat!("let p = permtype::", $literal, "![2, 0, 1];")]
        /// let cost = [[0, 1, 2], [3, 4, 5], [6, 7, 8]];
        /// assert_eq!((0..3).map(|i| cost[i][p.entry(i)]).sum::<i32>(), 2 + 3 + 7);
        /// assert!(p.entries().eq([2, 0, 1]));
        /// assert_eq!((p[0], p.to_array()), (2, [2, 0, 1]));
        /// assert_eq!((p.is_identity(), p.sign()), (false, 1));
        /// ```
        impl<N: $crate::Size> $form<N> {
            /// `p[position]`, as a `usize`.
            ///
            /// # Panics
            /// Unless `position` is below `N`, as indexing does.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn entry(self, position: usize) -> usize {
                self[position].into()
            }

            /// The entries in order, as `usize`s.
            #[inline]
            pub fn entries(self) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + core::iter::FusedIterator + Clone {
                let list = $crate::Indices::from(self);
                (0..N::USIZE).map(move |position| list.entry(position))
            }

            /// The entries as an array, such as ndarray's `permuted_axes` takes.
            #[inline]
            #[must_use]
            pub fn to_array<const K: usize>(self) -> [usize; K]
            where
                N: $crate::bounds::EqualsConst<$crate::Const<K>>,
            {
                let list = $crate::Indices::from(self);
                core::array::from_fn(|position| list.entry(position))
            }

            /// Whether this moves nothing.
            #[inline]
            #[must_use]
            pub fn is_identity(self) -> bool {
                self == Self::identity()
            }

            /// 1 if this [is even](Self::is_even), and otherwise -1.
            #[inline]
            #[must_use]
            pub fn sign(self) -> i8 {
                if self.is_even() { 1 } else { -1 }
            }

            /// The fewest swaps that, made in turn on `x`, give `p.apply(x)`. They can reorder what is not a slice.
            ///
            /// ```
            /// let mut letters = *b"abcd";
            #[doc = concat!("permtype::", $literal, "![0, 3, 1, 2].swaps().for_each(|(i, j)| letters.swap(i, j));")]
            /// assert_eq!(&letters, b"adbc");
            /// ```
            #[doc(alias = "transpositions")]
            #[inline]
            pub fn swaps(self) -> impl core::iter::FusedIterator<Item = (usize, usize)> + Clone {
                $crate::list::cycles::swaps($crate::Indices::from(self))
            }

            /// [`apply`](Self::apply) on a slice, cloning its items into a new `Vec`.
            ///
            /// ```
            #[doc = concat!("let (p, names) = (permtype::", $literal, r#"![2, 0, 1], vec!["a", "b", "c"]);"#)]
            /// assert_eq!(p.apply_cloned(&names)?, ["c", "a", "b"]);
            /// assert_eq!(p.apply_inverse_cloned(&names)?, ["b", "c", "a"]);
            /// # Ok::<(), permtype::Error>(())
            /// ```
            ///
            /// # Errors
            /// [`Error::WrongLength`](crate::Error::WrongLength) unless the slice has `N` items.
            #[cfg(feature = "alloc")]
            #[inline]
            pub fn apply_cloned<T: Clone>(self, items: &[T]) -> Result<alloc::vec::Vec<T>, $crate::Error> {
                $crate::list::moves::gather_cloned(&$crate::Indices::from(self), items)
            }

            /// [`apply_inverse`](Self::apply_inverse) on a slice, cloning its items into a new `Vec`.
            ///
            /// # Errors
            /// [`Error::WrongLength`](crate::Error::WrongLength) unless the slice has `N` items.
            #[cfg(feature = "alloc")]
            #[inline]
            pub fn apply_inverse_cloned<T: Clone>(self, items: &[T]) -> Result<alloc::vec::Vec<T>, $crate::Error> {
                $crate::Indices::from(self).inverse().apply_cloned(items)
            }
        }
    };
}

pub(crate) use reading_methods;
