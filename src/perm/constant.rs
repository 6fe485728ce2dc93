//! The `const_` methods: the operations for constants, which can call no trait method.

use typenum::Const;

use super::Perm;
use crate::{
    form::{const_fixed::const_all, const_permutation::const_permutation_methods},
    indices::Indices,
    list::{
        ASCENDING,
        constant::{self, MostSignificant},
    },
    rank::{FitsU128, HasPredecessor, Leq, MatchesRank, Size, first_bytes},
};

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
    #[expect(clippy::missing_panics_doc, reason = "the bound on the rank rules it out")]
    pub const fn const_index(self) -> u128
    where
        N: FitsU128,
    {
        self.const_try_index().expect("34! fits a u128")
    }

    /// [`from_index`](Self::from_index), for a constant. `None` if `index` is N! or more.
    #[must_use]
    pub const fn const_from_index(index: u128) -> Option<Self> {
        let mut positions = first_bytes::<N>(&ASCENDING);
        if MostSignificant::Last.write_digits(index, positions.as_mut_slice(), N::USIZE) {
            Some(Self::from_positions(&positions))
        } else {
            None
        }
    }

    /// [`to_indices`](Self::to_indices), for a constant.
    #[must_use]
    pub const fn const_to_indices(self) -> Indices<N> {
        Indices::const_of_chain(&self.0)
    }

    /// [`try_index`](Self::try_index), for a constant. `None` if the index passes `u128`.
    #[must_use]
    pub const fn const_try_index(self) -> Option<u128> {
        MostSignificant::Last.number(self.positions().as_slice(), N::USIZE)
    }

    /// [`extract`](Self::extract), for a constant.
    #[must_use]
    #[expect(clippy::missing_panics_doc, reason = "a position is never above its bound")]
    pub const fn const_extract(self) -> (Leq<N::Predecessor>, Perm<N::Predecessor>)
    where
        N: HasPredecessor,
    {
        let positions = self.positions();
        let (outer, inner) = positions.as_slice().split_at(1);
        let Ok(position) = Leq::new(outer[0] as usize) else { panic!("a position is above its bound") };
        (position, Perm::from_positions(&first_bytes(inner)))
    }

    /// [`to_perm`](Self::to_perm), for a constant.
    #[must_use]
    pub const fn const_to_perm(self) -> Self {
        self
    }

    /// [`next_lex`](Self::next_lex), for a constant.
    #[must_use]
    pub const fn const_next_lex(self) -> Self {
        self.const_to_indices().const_next_lex().const_to_perm()
    }

    /// [`prev_lex`](Self::prev_lex), for a constant.
    #[must_use]
    pub const fn const_prev_lex(self) -> Self {
        self.const_to_indices().const_prev_lex().const_to_perm()
    }

    /// [`lex_index`](Self::lex_index), for a constant. Compiles for ranks up to 34.
    #[must_use]
    pub const fn const_lex_index(self) -> u128
    where
        N: FitsU128,
    {
        self.const_to_indices().const_lex_index()
    }

    /// [`try_lex_index`](Self::try_lex_index), for a constant. `None` if the index passes `u128`.
    #[must_use]
    pub const fn const_try_lex_index(self) -> Option<u128> {
        self.const_to_indices().const_try_lex_index()
    }

    /// [`from_lex_index`](Self::from_lex_index), for a constant. `None` if `index` is N! or more.
    #[must_use]
    pub const fn const_from_lex_index(index: u128) -> Option<Self> {
        Self::const_of_some(Indices::const_from_lex_index(index))
    }

    const_all!(first: Self::identity(), next: const_next_perm);

    pub(super) const fn const_list(self) -> Indices<N> {
        self.const_to_indices()
    }

    const fn const_of(list: Indices<N>) -> Self {
        list.const_to_perm()
    }

    const fn const_of_some(list: Option<Indices<N>>) -> Option<Self> {
        match list {
            Some(list) => Some(list.const_to_perm()),
            None => None,
        }
    }

    pub(super) const fn const_from_list(list: &[u8]) -> Option<Self> {
        Self::const_of_some(Indices::const_from_list(list))
    }
}

const_permutation_methods!(Perm, example: "PermOf<4>");

impl<N: Size> Indices<N> {
    /// [`to_perm`](Self::to_perm), for a constant.
    #[must_use]
    pub const fn const_to_perm(self) -> Perm<N> {
        Perm::from_positions(&self.const_inverse().const_code())
    }
}
