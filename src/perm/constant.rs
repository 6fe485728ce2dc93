//! The `const_` methods: the operations for constants, which can call no trait method.

use typenum::Const;

use super::Perm;
use crate::{
    form::constant::list_all,
    indices::Indices,
    list::{
        ASCENDING,
        constant::{self, MostSignificant},
    },
    rank::{FitsU128, MatchesRank, Size, first_bytes},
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
        Indices::const_of_chain(&self.0)
    }

    list_all!(const_next_perm);
}

impl<N: Size> Indices<N> {
    /// [`to_perm`](Self::to_perm), for a constant.
    #[must_use]
    pub const fn const_to_perm(self) -> Perm<N> {
        Perm::from_positions(&self.const_inverse().const_code())
    }
}
