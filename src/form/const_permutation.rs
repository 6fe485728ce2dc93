//! The `const_` methods that `Perm` and `Indices` get from a few of their own.

/// Adds the `const_` methods of a permutation.
///
/// The form needs `const_list()`, `const_of(Indices)`, and its own product, inverse and `const_apply`. The caller
/// imports `Indices` and `list::constant`.
macro_rules! const_permutation_methods {
    ($form:ident, example: $example:literal) => {
        /// More operations for constants.
        ///
        /// ```
        #[doc = concat!("type Form = permtype::", $example, ";")]
        /// const TURN: Form = Form::const_from_cycles(&[&[0, 1, 2, 3]]).unwrap();
        /// const FLIP: Form = Form::const_reversal();
        /// const _: () = assert!(TURN.const_conjugate(FLIP).const_eq(Form::const_rotation(-1)));
        /// const _: () = assert!(TURN.const_apply_bits(0b0010) == 0b0001 && TURN.const_cycle_count() == 1);
        /// ```
        impl<N: $crate::Size> $form<N> {
            /// The first `N` entries of a list that an algorithm for constants has built.
            const fn const_built(list: Option<[u8; $crate::MAX_RANK]>) -> Option<Self> {
                match list {
                    Some(list) => Self::const_from_list(list.split_at(N::USIZE).0),
                    None => None,
                }
            }

            /// [`reversal`](Self::reversal), for a constant.
            #[must_use]
            pub const fn const_reversal() -> Self {
                Self::const_of(Indices::identity().const_prev_lex())
            }

            /// [`rotation`](Self::rotation), for a constant.
            #[must_use]
            pub const fn const_rotation(steps: i64) -> Self {
                Self::const_built(Some(constant::rotation(N::USIZE, steps)))
                    .expect("a rotation is a permutation")
            }

            /// [`transposition`](Self::transposition), for a constant. `None` unless both are below `N`.
            #[must_use]
            pub const fn const_transposition(a: usize, b: usize) -> Option<Self> {
                Self::const_from_swaps(&[(a, b)])
            }

            /// [`from_swaps`](Self::from_swaps), for a constant. `None` unless every position is below `N`.
            #[must_use]
            pub const fn const_from_swaps(swaps: &[(usize, usize)]) -> Option<Self> {
                Self::const_built(constant::swapped(N::USIZE, swaps))
            }

            /// [`from_cycles`](Self::from_cycles), for a constant. `None` if an item is out of range or
            /// repeated.
            #[must_use]
            pub const fn const_from_cycles(cycles: &[&[usize]]) -> Option<Self> {
                match constant::with_cycles(N::USIZE, cycles) {
                    Ok(list) => Self::const_built(Some(list)),
                    Err(_) => None,
                }
            }

            /// [`from_lehmer_code`](Self::from_lehmer_code), for a constant. `None` unless the code is valid.
            #[must_use]
            pub const fn const_from_lehmer_code(code: &[u8]) -> Option<Self> {
                Self::const_built(constant::decoded(N::USIZE, code))
            }

            /// [`from_plain_changes_index`](Self::from_plain_changes_index), for a constant. `None` if
            /// `index` is N! or more.
            #[must_use]
            pub const fn const_from_plain_changes_index(index: u128) -> Option<Self> {
                Self::const_built(constant::plain_change(N::USIZE, index))
            }

            /// [`lehmer_code`](Self::lehmer_code), for a constant.
            #[must_use]
            pub const fn const_lehmer_code(self) -> generic_array::GenericArray<u8, N> {
                self.const_list().const_code()
            }

            /// [`try_plain_changes_index`](Self::try_plain_changes_index), for a constant. `None` if it
            /// passes `u128`.
            #[must_use]
            pub const fn const_try_plain_changes_index(self) -> Option<u128> {
                let list = self.const_list();
                constant::plain_changes_index(list.const_inverse().as_slice(), list.const_code().as_slice())
            }

            /// [`plain_changes_index`](Self::plain_changes_index), for a constant.
            #[must_use]
            pub const fn const_plain_changes_index(self) -> u128
            where
                N: $crate::bounds::FitsU128,
            {
                self.const_try_plain_changes_index().expect("34! fits a u128")
            }

            /// [`conjugate`](Self::conjugate), for a constant.
            #[must_use]
            pub const fn const_conjugate(self, by: Self) -> Self {
                by.const_compose(self).const_compose(by.const_inverse())
            }

            /// [`swap`](Self::swap), for a constant.
            ///
            /// # Panics
            /// Unless both positions are below `N`.
            pub const fn const_swap(&mut self, a: usize, b: usize) {
                *self =
                    self.const_compose(Self::const_transposition(a, b).expect("a position is out of bounds"));
            }

            /// [`is_identity`](Self::is_identity), for a constant.
            #[must_use]
            pub const fn const_is_identity(self) -> bool {
                self.const_eq(Self::identity())
            }

            /// [`sign`](Self::sign), for a constant.
            #[must_use]
            pub const fn const_sign(self) -> i8 {
                if self.const_is_even() { 1 } else { -1 }
            }

            /// [`inversions`](Self::inversions), for a constant.
            #[must_use]
            pub const fn const_inversions(self) -> usize {
                constant::sum(self.const_lehmer_code().as_slice())
            }

            /// [`cycle_count`](Self::cycle_count), for a constant.
            #[must_use]
            pub const fn const_cycle_count(self) -> usize {
                constant::cycle_count(self.const_list().as_slice())
            }

            /// [`kendall_distance`](Self::kendall_distance), for a constant.
            #[must_use]
            pub const fn const_kendall_distance(self, other: Self) -> usize {
                other.const_inverse().const_compose(self).const_inversions()
            }

            /// [`apply_bits`](Self::apply_bits), for a constant.
            #[must_use]
            pub const fn const_apply_bits(self, bits: u64) -> u64 {
                constant::gather_bits(self.const_list().as_slice(), bits)
            }

            /// [`apply_inverse`](Self::apply_inverse), for a constant.
            #[must_use]
            pub const fn const_apply_inverse<T, const K: usize>(self, items: [T; K]) -> [T; K]
            where
                $crate::Const<K>: $crate::bounds::MatchesRank<N>,
            {
                self.const_inverse().const_apply(items)
            }

            /// [`apply_in_place`](Self::apply_in_place), for a constant. `None` unless the slice has `N` items.
            #[must_use]
            pub const fn const_apply_in_place<T>(self, items: &mut [T]) -> Option<()> {
                self.const_apply_rows_in_place(items, 1)
            }

            /// [`apply_inverse_in_place`](Self::apply_inverse_in_place), for a constant. `None` unless the
            /// slice has `N` items.
            #[must_use]
            pub const fn const_apply_inverse_in_place<T>(self, items: &mut [T]) -> Option<()> {
                self.const_inverse().const_apply_in_place(items)
            }

            /// [`apply_rows_in_place`](Self::apply_rows_in_place), for a constant. `None` unless the slice
            /// has `N` rows.
            #[must_use]
            pub const fn const_apply_rows_in_place<T>(self, items: &mut [T], row_len: usize) -> Option<()> {
                if $crate::list::rows::check_shape(N::USIZE, row_len, items.len()).is_err() {
                    return None;
                }
                constant::gather_rows(self.const_list().as_slice(), items, row_len);
                Some(())
            }

            /// [`apply_inverse_rows_in_place`](Self::apply_inverse_rows_in_place), for a constant. `None` unless
            /// the slice has `N` rows.
            #[must_use]
            pub const fn const_apply_inverse_rows_in_place<T>(
                self,
                items: &mut [T],
                row_len: usize,
            ) -> Option<()> {
                self.const_inverse().const_apply_rows_in_place(items, row_len)
            }
        }
    };
}

pub(crate) use const_permutation_methods;
