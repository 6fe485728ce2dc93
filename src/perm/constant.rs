//! The `const_` methods of both forms: the operations for constants, which can call no trait method.

use generic_array::GenericArray;
use typenum::Const;

use super::Perm;
use crate::{
    indices::Indices,
    list::{
        ASCENDING,
        constant::{self, MostSignificant},
        lehmer,
    },
    order::factorial,
    rank::{FitsU128, MatchesRank, Size, first_bytes},
};

/// `$bytes`, after the statement has changed them through `$name`.
macro_rules! changed {
    ($bytes:expr, |$name:ident| $change:expr) => {{
        let mut bytes: GenericArray<u8, N> = $bytes;
        let $name = bytes.as_mut_slice();
        $change;
        bytes
    }};
}

/// `const_all`, for a form that steps by `$next`.
macro_rules! list_all {
    ($next:ident) => {
        /// Every permutation, in the order of [`all`](Self::all). Ranks to 7 stay under the compiler's limit on a
        /// constant's steps.
        ///
        /// It does not compile unless `COUNT` is N!.
        #[must_use]
        pub const fn const_all<const COUNT: usize>() -> [Self; COUNT] {
            const {
                let is_right = matches!(factorial(N::USIZE), Ok(count) if count == COUNT as u128);
                assert!(is_right, "the array for `const_all` has the wrong length: rank N has N! permutations");
            }
            let (mut all, mut index) = ([Self::identity(); COUNT], 1);
            while index < COUNT {
                all[index] = all[index - 1].$next();
                index += 1;
            }
            all
        }
    };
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
    const fn bytes(self) -> GenericArray<u8, N> {
        first_bytes(self.as_slice())
    }

    const fn from_bytes(bytes: GenericArray<u8, N>) -> Self {
        Self::from_valid(bytes.as_slice())
    }

    const fn const_code(self) -> GenericArray<u8, N> {
        changed!(self.bytes(), |list| lehmer::encode(list, N::USIZE))
    }

    const fn const_from_code(code: GenericArray<u8, N>) -> Self {
        Self::from_bytes(changed!(code, |code| lehmer::decode(code)))
    }

    /// [`compose`](Self::compose), for a constant.
    #[must_use]
    pub const fn const_compose(self, other: Self) -> Self {
        Self::from_bytes(changed!(self.bytes(), |out| constant::compose(
            self.as_slice(),
            other.as_slice(),
            out
        )))
    }

    /// [`inverse`](Self::inverse), for a constant.
    #[must_use]
    pub const fn const_inverse(self) -> Self {
        self.const_pow(-1)
    }

    /// [`pow`](Self::pow), for a constant.
    #[must_use]
    pub const fn const_pow(self, exponent: i64) -> Self {
        Self::from_bytes(changed!(self.bytes(), |out| constant::power(self.as_slice(), exponent, out)))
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
        let mut position = 0;
        while position < K {
            items.swap(position, constant::swap_partner(self.as_slice(), position));
            position += 1;
        }
        items
    }

    /// [`next_lex`](Self::next_lex), for a constant.
    #[must_use]
    pub const fn const_next_lex(self) -> Self {
        Self::from_bytes(changed!(self.bytes(), |list| constant::step_lex(list, true)))
    }

    /// [`prev_lex`](Self::prev_lex), for a constant.
    #[must_use]
    pub const fn const_prev_lex(self) -> Self {
        Self::from_bytes(changed!(self.bytes(), |list| constant::step_lex(list, false)))
    }

    /// [`lex_index`](Self::lex_index), for a constant. Compiles for ranks up to 34.
    #[must_use]
    pub const fn const_lex_index(self) -> u128
    where
        N: FitsU128,
    {
        MostSignificant::First.number(self.const_code().as_slice())
    }

    /// [`from_lex_index`](Self::from_lex_index), for a constant. `None` if `index` is N! or more.
    #[must_use]
    pub const fn const_from_lex_index(index: u128) -> Option<Self> {
        let mut code = first_bytes::<N>(&ASCENDING);
        if MostSignificant::First.write_digits(index, code.as_mut_slice()) {
            Some(Self::const_from_code(code))
        } else {
            None
        }
    }

    /// [`to_perm`](Self::to_perm), for a constant.
    #[must_use]
    pub const fn const_to_perm(self) -> Perm<N> {
        Perm::from_positions(&self.const_inverse().const_code())
    }

    list_all!(const_next_lex);
}

/// Operations for constants. Each gives what its twin without `const_` gives, and at run time the twin is faster.
///
/// ```
/// use permtype::{Perm, PermOf, perm};
///
/// const TURN: PermOf<4> = perm![1, 2, 3, 0];
/// const TURNS: [PermOf<4>; 3] = [TURN, TURN.const_compose(TURN), TURN.const_inverse()];
/// const _: () = assert!(TURN.const_order() == 4 && !TURN.const_is_even());
/// const _: () = assert!(TURN.const_pow(-1).const_eq(TURNS[2]));
/// const _: () = assert!(TURN.const_apply(*b"abcd")[0] == b'b');
///
/// const ALL: [PermOf<4>; 24] = Perm::const_all();
/// const _: () = assert!(ALL[TURN.const_index() as usize + 1].const_eq(TURN.const_next_perm()));
/// const LAST: PermOf<4> = Perm::const_from_index(23).unwrap();
/// assert_eq!(LAST.const_to_indices(), ALL[0].const_prev_perm().to_indices());
/// ```
impl<N: Size> Perm<N> {
    /// [`compose`](Self::compose), for a constant.
    #[must_use]
    pub const fn const_compose(self, other: Self) -> Self {
        self.const_to_indices().const_compose(other.const_to_indices()).const_to_perm()
    }

    /// [`inverse`](Self::inverse), for a constant.
    #[must_use]
    pub const fn const_inverse(self) -> Self {
        self.const_pow(-1)
    }

    /// [`pow`](Self::pow), for a constant.
    #[must_use]
    pub const fn const_pow(self, exponent: i64) -> Self {
        self.const_to_indices().const_pow(exponent).const_to_perm()
    }

    /// [`order`](Self::order), for a constant.
    #[must_use]
    pub const fn const_order(self) -> u64 {
        self.const_to_indices().const_order()
    }

    /// [`is_even`](Self::is_even), for a constant.
    #[must_use]
    pub const fn const_is_even(self) -> bool {
        constant::sum(self.positions().as_slice()).is_multiple_of(2)
    }

    /// `==`, for a constant.
    #[must_use]
    pub const fn const_eq(self, other: Self) -> bool {
        constant::are_equal(self.positions().as_slice(), other.positions().as_slice())
    }

    /// [`apply`](Self::apply), for a constant.
    #[must_use]
    pub const fn const_apply<T, const K: usize>(self, items: [T; K]) -> [T; K]
    where
        Const<K>: MatchesRank<N>,
    {
        self.const_to_indices().const_apply(items)
    }

    /// [`next_perm`](Self::next_perm), for a constant.
    #[must_use]
    pub const fn const_next_perm(self) -> Self {
        self.stepped(true)
    }

    /// [`prev_perm`](Self::prev_perm), for a constant.
    #[must_use]
    pub const fn const_prev_perm(self) -> Self {
        self.stepped(false)
    }

    /// [`index`](Self::index), for a constant. Compiles for ranks up to 34.
    #[must_use]
    pub const fn const_index(self) -> u128
    where
        N: FitsU128,
    {
        MostSignificant::Last.number(self.positions().as_slice())
    }

    /// [`from_index`](Self::from_index), for a constant. `None` if `index` is N! or more.
    #[must_use]
    pub const fn const_from_index(index: u128) -> Option<Self> {
        let mut positions = first_bytes::<N>(&ASCENDING);
        if MostSignificant::Last.write_digits(index, positions.as_mut_slice()) {
            Some(Self::from_positions(&positions))
        } else {
            None
        }
    }

    /// [`to_indices`](Self::to_indices), for a constant.
    #[must_use]
    pub const fn const_to_indices(self) -> Indices<N> {
        Indices::const_from_code(self.positions()).const_inverse()
    }

    list_all!(const_next_perm);
}
