//! The `const_` methods: the operations for constants, which can call no trait method.

use generic_array::GenericArray;
use typenum::Const;

use super::Indices;
use crate::{
    form::{const_fixed::const_all, const_permutation::const_permutation_methods},
    list::{
        ASCENDING,
        constant::{self, MostSignificant},
        lehmer,
    },
    rank::{FitsU128, MatchesRank, Size, first_bytes},
};

/// Copies `$bytes`, lets a statement change the copy under the name `$name`, and gives the copy.
macro_rules! changed {
    ($bytes:expr, |$name:ident| $change:expr) => {{
        let mut bytes: GenericArray<u8, N> = $bytes;
        let $name = $crate::rank::bytes_of_mut(&mut bytes);
        $change;
        bytes
    }};
}

/// Operations for constants. Each gives what its twin without `const_` gives, and at run time the twin is faster.
///
/// ```
/// use permtype::{Indices, IndicesOf, indices};
///
/// const TURN: IndicesOf<4> = indices![1, 2, 3, 0];
/// const TURNS: [IndicesOf<4>; 3] = [TURN, TURN.const_compose(TURN), TURN.const_inverse()];
/// const _: () = assert!(TURN.const_order() == 4 && !TURN.const_is_even());
/// const _: () = assert!(TURN.const_pow(-1).const_eq(TURNS[2]));
/// const _: () = assert!(TURN.const_apply(*b"abcd")[0] == b'b');
///
/// const ALL: [IndicesOf<4>; 24] = Indices::const_all();
/// const _: () = assert!(ALL[TURN.const_lex_index() as usize + 1].const_eq(TURN.const_next_lex()));
/// const LAST: IndicesOf<4> = Indices::const_from_lex_index(23).unwrap();
/// assert_eq!(LAST.const_to_perm(), ALL[0].const_prev_lex().to_perm());
/// ```
impl<N: Size> Indices<N> {
    pub(super) const fn const_list(self) -> Self {
        self
    }

    const fn const_of(list: Self) -> Self {
        list
    }

    /// `list` has `N` entries.
    pub(crate) const fn const_from_list(list: &[u8]) -> Option<Self> {
        if constant::are_distinct(list, N::USIZE) { Some(Self(first_bytes(list))) } else { None }
    }

    pub(crate) const fn const_code(self) -> GenericArray<u8, N> {
        changed!(self.0, |list| lehmer::encode(list, N::USIZE))
    }

    pub(super) const fn const_from_code(code: GenericArray<u8, N>) -> Self {
        Self::from_valid(changed!(code, |code| lehmer::decode(code)))
    }

    /// [`compose`](Self::compose), for a constant.
    #[must_use]
    pub const fn const_compose(self, other: Self) -> Self {
        Self::from_valid(changed!(self.0, |out| constant::compose(self.as_slice(), other.as_slice(), out)))
    }

    /// [`inverse`](Self::inverse), for a constant.
    #[must_use]
    pub const fn const_inverse(self) -> Self {
        Self::from_valid(changed!(self.0, |out| constant::invert(self.as_slice(), out)))
    }

    /// [`pow`](Self::pow), for a constant.
    #[must_use]
    pub const fn const_pow(self, exponent: i64) -> Self {
        Self::from_valid(changed!(self.0, |out| constant::power(self.as_slice(), exponent, out)))
    }

    /// [`order`](Self::order), for a constant.
    #[must_use]
    pub const fn const_order(self) -> u64 {
        constant::order(self.as_slice())
    }

    /// [`is_even`](Self::is_even), for a constant.
    #[must_use]
    pub const fn const_is_even(self) -> bool {
        constant::sum(self.const_code().as_slice()).is_multiple_of(2)
    }

    /// `==`, for a constant.
    #[must_use]
    pub const fn const_eq(self, other: Self) -> bool {
        constant::are_equal(self.as_slice(), other.as_slice())
    }

    /// [`apply`](Self::apply), for a constant.
    #[must_use]
    pub const fn const_apply<T, const K: usize>(self, mut items: [T; K]) -> [T; K]
    where
        Const<K>: MatchesRank<N>,
    {
        constant::gather_rows(self.as_slice(), &mut items, 1);
        items
    }

    /// [`next_lex`](Self::next_lex), for a constant.
    #[must_use]
    pub const fn const_next_lex(self) -> Self {
        Self::from_valid(changed!(self.0, |list| constant::step_lex(list, true)))
    }

    /// [`prev_lex`](Self::prev_lex), for a constant.
    #[must_use]
    pub const fn const_prev_lex(self) -> Self {
        Self::from_valid(changed!(self.0, |list| constant::step_lex(list, false)))
    }

    /// [`lex_index`](Self::lex_index), for a constant. Compiles for ranks up to 34.
    #[must_use]
    #[expect(clippy::missing_panics_doc, reason = "the bound on the rank rules it out")]
    pub const fn const_lex_index(self) -> u128
    where
        N: FitsU128,
    {
        self.const_try_lex_index().expect("34! fits a u128")
    }

    /// [`from_lex_index`](Self::from_lex_index), for a constant. `None` if `index` is N! or more.
    #[must_use]
    pub const fn const_from_lex_index(index: u128) -> Option<Self> {
        let mut code = first_bytes::<N>(&ASCENDING);
        if MostSignificant::First.write_digits(index, code.as_mut_slice(), N::USIZE) {
            Some(Self::const_from_code(code))
        } else {
            None
        }
    }

    /// [`try_lex_index`](Self::try_lex_index), for a constant. `None` if the index passes `u128`.
    #[must_use]
    pub const fn const_try_lex_index(self) -> Option<u128> {
        MostSignificant::First.number(self.const_code().as_slice(), N::USIZE)
    }

    /// [`to_indices`](Self::to_indices), for a constant.
    #[must_use]
    pub const fn const_to_indices(self) -> Self {
        self
    }

    const_all!(first: Self::identity(), next: const_next_lex);
}

const_permutation_methods!(Indices, example: "IndicesOf<4>");
