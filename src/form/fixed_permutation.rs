//! What `Perm` and `Indices` share. It is written in terms of the index list.

/// Adds the methods that `Perm` and `Indices` share. The form has to convert to and from `Indices`, which the caller imports.
macro_rules! fixed_permutation_methods {
    ($form:ident, example: $example:literal) => {
        /// Permutations from swaps, keys and plain changes, and more that they can do.
        ///
        /// ```
        #[doc = concat!("type Form = permtype::", $example, ";")]
        /// let p = Form::from_swaps([(0, 1), (1, 2)])?;
        /// assert_eq!((p.to_array(), p.kendall_distance(Form::identity())), ([1, 2, 0, 3], 2));
        /// assert_eq!((p.apply_bits(0b0110), p.to_perm().to_indices()), (0b0011, p.to_indices()));
        /// assert_eq!((Form::sorting_keys("cabd".chars())?, p.select(b"cabd")), (p, *b"abcd"));
        /// assert_eq!(Form::sorting_floats([2.5, -1.0, 0.5, f64::NAN])?, p);
        /// assert_eq!(Form::from_plain_changes_index(p.plain_changes_index())?, p);
        /// # Ok::<(), permtype::Error>(())
        /// ```
        impl<N: $crate::Size> $form<N> {
            #[inline]
            fn as_permutation(self) -> Indices<N> {
                self.list()
            }

            /// Whether this moves nothing.
            #[inline]
            #[must_use]
            pub fn is_identity(self) -> bool {
                self == Self::identity()
            }

            /// The same permutation as an index list.
            #[inline]
            #[must_use]
            pub fn to_indices(self) -> Indices<N> {
                self.list()
            }

            /// Swaps the items at `a` and `b`. If they are equal, this is the identity.
            ///
            /// # Errors
            /// [`Error::EntryOutOfRange`](crate::Error::EntryOutOfRange) unless both are below `N`.
            #[inline]
            pub fn transposition(a: usize, b: usize) -> Result<Self, $crate::Error> {
                if a >= N::USIZE || b >= N::USIZE {
                    return Err($crate::list::check::either_out_of_range(a, b, N::USIZE));
                }
                Ok(Indices::<N>::exchanging(a as u8, b as u8).into())
            }

            /// The permutation whose [`apply`](Self::apply) makes these swaps in turn. It undoes
            /// [`swaps`](Self::swaps), and reads LAPACK's pivots, counted from 0 and enumerated.
            ///
            /// # Errors
            /// [`Error::EntryOutOfRange`](crate::Error::EntryOutOfRange) unless every position is below `N`.
            #[doc(alias = "pivots", alias = "from_transpositions")]
            #[inline]
            pub fn from_swaps(swaps: impl IntoIterator<Item = (usize, usize)>) -> Result<Self, $crate::Error> {
                Indices::<N>::of_swaps(swaps).map(Self::from)
            }

            /// [`sorting`](Self::sorting) for keys that are not in one array, such as several zipped columns.
            ///
            /// # Errors
            /// [`Error::WrongLength`](crate::Error::WrongLength) unless there are `N` keys.
            ///
            /// # Panics
            /// May panic if the order of the keys is not total.
            #[doc(alias = "lexsort")]
            #[inline]
            pub fn sorting_keys(keys: impl IntoIterator<Item: Ord>) -> Result<Self, $crate::Error> {
                Indices::<N>::sorting_iter(keys).map(Self::from)
            }

            /// [`sorting`](Self::sorting) for floats, in NumPy's order: the two zeros are equal, and every NaN is last.
            ///
            /// # Errors
            /// [`Error::WrongLength`](crate::Error::WrongLength) unless there are `N` floats.
            #[doc(alias = "argsort")]
            #[inline]
            pub fn sorting_floats(floats: impl IntoIterator<Item: $crate::bounds::Float>) -> Result<Self, $crate::Error> {
                Self::sorting_keys(floats.into_iter().map($crate::list::scalars::float_key))
            }

            /// The number of pairs of items that the two lists put in opposite orders.
            #[doc(alias = "kendall_tau", alias = "distance")]
            #[inline]
            #[must_use]
            pub fn kendall_distance(self, other: impl $crate::bounds::SameRank<Self>) -> usize {
                let other: Self = *other.operand();
                other.list().inverse().compose(self.list()).inversions()
            }

            /// [`apply`](Self::apply) on bits: bit `i` of the result is bit `p[i]`. The bits from `N` up stay.
            ///
            /// Bit 0 is the least significant. For a set as a mask, this gives the positions whose entries are in
            /// the set; the inverse gives the set's image.
            #[doc(alias = "bitboard", alias = "permute_bits")]
            #[inline]
            #[must_use]
            pub fn apply_bits(self, bits: u64) -> u64 {
                self.list().gather_bits(bits)
            }

            /// [`apply`](Self::apply) on a borrowed array, cloning its items.
            #[inline]
            #[must_use]
            pub fn select<T: Clone, const K: usize>(self, items: &[T; K]) -> [T; K]
            where
                $crate::Const<K>: $crate::bounds::MatchesRank<N>,
            {
                self.list().gather_borrowed(items)
            }

            /// [`apply_inverse`](Self::apply_inverse) on a slice, cloning its items into a new `Vec`.
            ///
            /// # Errors
            /// Those of [`apply_cloned`](Self::apply_cloned).
            #[cfg(feature = "alloc")]
            #[inline]
            pub fn apply_inverse_cloned<T: Clone>(self, items: &[T]) -> Result<alloc::vec::Vec<T>, $crate::Error> {
                // A scatter that a panic cuts short cannot drop what it has placed, but a gather can.
                if const { core::mem::needs_drop::<T>() } {
                    return self.list().inverse().apply_cloned(items);
                }
                $crate::error::check_length("the slice", N::USIZE, items.len())?;
                $crate::list::moves::scatter_into_vec(&self.list(), items.len(), #[inline(always)] |i| items[i].clone())
            }

            /// The place of this list in the order of [`for_each_permutation`](crate::for_each_permutation).
            /// Compiles for ranks up to 34.
            #[inline]
            #[must_use]
            pub fn plain_changes_index(self) -> u128
            where
                N: $crate::bounds::FitsU128,
            {
                self.try_plain_changes_index().expect("34! fits a u128")
            }

            /// The list at `index` in the order of plain changes.
            ///
            /// # Errors
            /// [`Error::IndexOutOfRange`](crate::Error::IndexOutOfRange) if `index` is N! or more.
            #[inline]
            pub fn from_plain_changes_index(index: u128) -> Result<Self, $crate::Error> {
                Indices::<N>::plain_change(index).map(Self::from)
            }
        }

        $crate::form::fixed::fixed_methods!(impl[N: $crate::Size] $form<N>, len: N, rank: N, example: $example);
        $crate::form::permutation::permutation_methods!(impl[N: $crate::Size] $form<N>, receiver: Self, example: $example);
        $crate::form::operators::product_operators!($form);

        impl<N: $crate::Size> $crate::form::permutation_trait::Permutation for $form<N> {
            type Cycle = $crate::Cycle<N>;
            type CycleItem = u8;

            fn try_identity(len: usize) -> Result<Self, $crate::Error> {
                $crate::error::check_length("the permutation", N::USIZE, len).map(|()| Self::identity())
            }

            #[inline]
            fn len(&self) -> usize {
                N::USIZE
            }

            #[inline]
            fn try_compose(&self, other: &Self) -> Result<Self, $crate::Error> {
                Ok(self.compose(other))
            }

            fn try_conjugate(&self, by: &Self) -> Result<Self, $crate::Error> {
                Ok(self.conjugate(by))
            }

            fn try_order(&self) -> Result<u128, $crate::Error> {
                Ok(self.order().into())
            }

            fn try_kendall_distance(&self, other: &Self) -> Result<u64, $crate::Error> {
                Ok(self.kendall_distance(other) as u64)
            }

            fn inversion_count(&self) -> u64 {
                self.inversions() as u64
            }

            $crate::form::permutation_trait::inherent_twins!(receiver: *);
        }
    };
}

pub(crate) use fixed_permutation_methods;
