//! Which positions each link of a static chain may have.
//!
//! There is one impl per pair of position and bound. Only with concrete types can the compiler
//! prove, once and for all, that a step leads from a valid position to a valid position; that proof is
//! what gives `Next<P>` the rank of `P` in generic code.

use typenum::{Add1, Sub1, True, UInt, Unsigned, consts::*};

use super::StaticPerm;
use crate::{
    rank::{Empty, Insert, Size},
    typelevel::boolean::Boolean,
};

/// A typenum natural that is at most `N`.
#[diagnostic::on_unimplemented(
    message = "a position in this type-level permutation is out of range, or its rank is above 20",
    label = "in `Insert<I, P>`, `I` is at most the rank of `P`"
)]
pub trait Position<N>: Unsigned + Send + Sync {
    /// One more, wrapping.
    type Up: Position<N>;
    /// One less, wrapping.
    type Down: Position<N>;
    /// The rest of the chain after a step up.
    type Carry<Rest: StaticPerm<Rank = N>>: StaticPerm<Rank = N>;
    /// The rest of the chain after a step down.
    type Borrow<Rest: StaticPerm<Rank = N>>: StaticPerm<Rank = N>;
    /// Whether the number is even.
    type IsEven: Boolean;
}

/// The identity of rank `N`.
///
/// ```
/// use permtype::{perm_type, typelevel::Identity, typenum::U3};
///
/// static_assertions::assert_type_eq_all!(Identity<U3>, perm_type![0, 1, 2]);
/// ```
pub type Identity<N> = <N as StaticRank>::Identity;

/// A rank that type-level permutations support: `U0` to `U20`. Computes [`Identity`].
#[diagnostic::on_unimplemented(
    message = "type-level permutations have ranks from `U0` to `U20`",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::StaticRank`"
)]
pub trait StaticRank: Size {
    /// The identity of this rank.
    type Identity: StaticPerm<Rank = Self>;
}

impl StaticRank for U0 {
    type Identity = Empty;
}

/// Whether a typenum natural is even.
pub trait Parity {
    /// `True` or `False`.
    type IsEven: Boolean;
}

impl Parity for U0 {
    type IsEven = True;
}

impl<Half, Low: Boolean> Parity for UInt<Half, Low> {
    type IsEven = Low::Not;
}

/// Lets `position` stand in a link whose largest is `bound`. A step up or down gives the position `up` or `down`, and
/// turns the rest of the chain into `carry` or `borrow`.
macro_rules! position {
    (position: $i:ty, bound: $n:ty, up: $up:ty, carry: $carry:ty, down: $down:ty, borrow: $borrow:ty) => {
        #[diagnostic::do_not_recommend]
        impl Position<$n> for $i {
            type Up = $up;
            type Down = $down;
            type Carry<Rest: StaticPerm<Rank = $n>> = $carry;
            type Borrow<Rest: StaticPerm<Rank = $n>> = $borrow;
            type IsEven = <$i as Parity>::IsEven;
        }
    };
}

/// For each bound `$n` but the last: its positions, given those between 0 and it, and the next rank.
macro_rules! positions {
    ([$($middle:ident)*] $last:ident) => {};
    ([$($middle:ident)*] $n:ident $next:ident $($higher:ident)*) => {
        position!(position: U0, bound: $n, up: U1, carry: Rest, down: $n, borrow: Rest::Prev);
        $(position!(position: $middle, bound: $n, up: Add1<$middle>, carry: Rest, down: Sub1<$middle>, borrow: Rest);)*
        position!(position: $n, bound: $n, up: U0, carry: Rest::Next, down: Sub1<$n>, borrow: Rest);
        #[diagnostic::do_not_recommend]
        impl StaticRank for $next {
            type Identity = Insert<U0, Identity<$n>>;
        }
        positions!([$($middle)* $n] $next $($higher)*);
    };
}

position!(position: U0, bound: U0, up: U0, carry: Rest, down: U0, borrow: Rest);
impl StaticRank for U1 {
    type Identity = Insert<U0, Empty>;
}
positions!([] U1 U2 U3 U4 U5 U6 U7 U8 U9 U10 U11 U12 U13 U14 U15 U16 U17 U18 U19 U20);
