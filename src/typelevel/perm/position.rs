//! Which positions each link of a static chain may have.
//!
//! There is one impl per pair of position and bound. Only with concrete types can the compiler
//! prove, once and for all, that a step leads from a valid position to a valid position; that proof is
//! what gives `Next<P>` the rank of `P` in generic code.

use typenum::{True, UInt, Unsigned, consts::*};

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
pub trait Position<N>: Natural + Send + Sync {
    /// One more, wrapping.
    type Up: Position<N>;
    /// One less, wrapping.
    type Down: Position<N>;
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

/// What follows from a position alone. In the 210 impls of [`Position`], it would be slow to compile.
pub trait Natural: Unsigned {
    /// Whether the number is even.
    type IsEven: Boolean;
    /// The rest of the chain after a step up to this number: the next one if that wrapped.
    type Carry<Rest: StaticPerm>: StaticPerm<Rank = Rest::Rank>;
    /// The rest of the chain after a step down from this number.
    type Borrow<Rest: StaticPerm>: StaticPerm<Rank = Rest::Rank>;
}

impl Natural for U0 {
    type IsEven = True;
    type Carry<Rest: StaticPerm> = Rest::Next;
    type Borrow<Rest: StaticPerm> = Rest::Prev;
}

impl<Half: Unsigned, Low: Boolean> Natural for UInt<Half, Low> {
    type IsEven = Low::Not;
    type Carry<Rest: StaticPerm> = Rest;
    type Borrow<Rest: StaticPerm> = Rest;
}

/// Lets `position` stand in a link whose largest is `bound`. A step up or down gives the position `up` or `down`.
macro_rules! position {
    (position: $i:ty, bound: $n:ty, up: $up:ty, down: $down:ty) => {
        #[diagnostic::do_not_recommend]
        impl Position<$n> for $i {
            type Up = $up;
            type Down = $down;
        }
    };
}

/// For each bound `$n` but the last: its positions, and the next rank. The positions between 0 and `$n` are in
/// brackets, each with its neighbours, since `Add1` and `Sub1` would be slow to compile.
macro_rules! positions {
    ([$($middle:tt)*] $below:ident $last:ident) => {};
    ([$(($down:ident $middle:ident $up:ident))*] $below:ident $n:ident $next:ident $($higher:ident)*) => {
        position!(position: U0, bound: $n, up: U1, down: $n);
        $(position!(position: $middle, bound: $n, up: $up, down: $down);)*
        position!(position: $n, bound: $n, up: U0, down: $below);
        #[diagnostic::do_not_recommend]
        impl StaticRank for $next {
            type Identity = Insert<U0, Identity<$n>>;
        }
        positions!([$(($down $middle $up))* ($below $n $next)] $n $next $($higher)*);
    };
}

position!(position: U0, bound: U0, up: U0, down: U0);
impl StaticRank for U1 {
    type Identity = Insert<U0, Empty>;
}
positions!([] U0 U1 U2 U3 U4 U5 U6 U7 U8 U9 U10 U11 U12 U13 U14 U15 U16 U17 U18 U19 U20);
