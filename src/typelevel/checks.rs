//! Properties of a type-level permutation, as bounds.
//!
//! ```
//! use permtype::{perm_type, typelevel::checks::Even, typenum::U3};
//!
//! fn rotate<P: Even<Rank = U3>>(axes: [f32; 3]) -> [f32; 3] {
//!     P::apply(axes)
//! }
//! assert_eq!(rotate::<perm_type![1, 2, 0]>([1.0, 2.0, 3.0]), [2.0, 3.0, 1.0]);
//! ```
//!
//! A reflection is refused with "this permutation is odd":
//!
//! ```compile_fail,E0277
//! # use permtype::{perm_type, typelevel::checks::Even};
//! fn rotate<P: Even>() {}
//! rotate::<perm_type![1, 0, 2]>();
//! ```

use core::ops::Add;

use typenum::{Add1, B1, False, IsNotEqual, True, U0};

use super::{
    Cons, Nil, StaticPerm,
    boolean::Holds,
    perm::{
        index_list::{Invert, ToIndexList},
        membership::Reach,
    },
    sealed,
};

/// An even permutation, such as one that rotates axes. Sealed.
#[diagnostic::on_unimplemented(
    message = "this permutation is odd",
    label = "an even one is needed here",
    note = "in generic code, where it is not known, add the bound `permtype::typelevel::checks::Even`"
)]
pub trait Even: StaticPerm<IsEven = True> {}

#[diagnostic::do_not_recommend]
impl<P: StaticPerm<IsEven = True>> Even for P {}

/// An odd permutation, such as one that reflects axes. Sealed.
///
/// ```
/// use permtype::{perm_type, typelevel::checks::Odd};
///
/// static_assertions::assert_impl_all!(perm_type![1, 0, 2]: Odd);
/// ```
#[diagnostic::on_unimplemented(
    message = "this permutation is even",
    label = "an odd one is needed here",
    note = "in generic code, where it is not known, add the bound `permtype::typelevel::checks::Odd`"
)]
pub trait Odd: StaticPerm<IsEven = False> {}

#[diagnostic::do_not_recommend]
impl<P: StaticPerm<IsEven = False>> Odd for P {}

/// A permutation that is its own inverse, as the identity is too. Under this bound `Inverse<P>` is `P`. Sealed.
///
/// ```
/// use permtype::{perm_type, typelevel::{Inverse, checks::Involution}};
///
/// fn undo<P: Involution>(p: P) -> Inverse<P> {
///     p
/// }
/// undo(<perm_type![1, 0, 3, 2]>::default());
/// ```
#[diagnostic::on_unimplemented(
    message = "this permutation is not its own inverse",
    label = "an involution is needed here: one with no cycle longer than two",
    note = "in generic code, where it is not known, add the bound `permtype::typelevel::checks::Involution`"
)]
pub trait Involution: Invert<Output = Self> {}

#[diagnostic::do_not_recommend]
impl<P: Invert<Output = P>> Involution for P {}

/// A permutation that moves every item. Sealed.
///
/// ```
/// use permtype::{perm_type, typelevel::checks::Derangement};
///
/// static_assertions::assert_impl_all!(perm_type![1, 2, 0]: Derangement);
/// static_assertions::assert_not_impl_any!(perm_type![1, 0, 2]: Derangement);
/// ```
#[diagnostic::on_unimplemented(
    message = "this permutation leaves an item in its place",
    label = "a derangement is needed here",
    note = "in generic code, where it is not known, add the bound `permtype::typelevel::checks::Derangement`"
)]
pub trait Derangement: StaticPerm {}

#[diagnostic::do_not_recommend]
impl<P: StaticPerm + ToIndexList<Output: MovesAll<U0>>> Derangement for P {}

/// A product of the permutations in `Generators`, a type list or a tuple: a position that those moves reach. Sealed.
///
/// The group is never listed. Its order may be as large as that of all permutations of rank 12, which takes the
/// compiler a few seconds. A group that needs more work than that is refused.
///
/// ```
/// use permtype::{perm_type, typelevel::checks::MemberOf};
///
/// // Turning three neighbours at a time reaches the 360 even permutations of six items.
/// type Moves = (perm_type![1, 2, 0, 3, 4, 5], perm_type![0, 1, 3, 4, 2, 5], perm_type![0, 1, 2, 4, 5, 3]);
/// static_assertions::assert_impl_all!(perm_type![1, 0, 2, 3, 5, 4]: MemberOf<Moves>);
/// static_assertions::assert_not_impl_any!(perm_type![1, 0, 2, 3, 4, 5]: MemberOf<Moves>);
/// ```
#[diagnostic::on_unimplemented(
    message = "this permutation is not known to be a product of these moves",
    note = "the moves are a type list or a tuple of permutations of its rank"
)]
pub trait MemberOf<Generators>: StaticPerm + sealed::PermAndList<Generators> {}

impl<P, Generators> MemberOf<Generators> for P where
    P: StaticPerm + sealed::PermAndList<Generators> + Reach<Generators, IsReached: private::Reached>
{
}

use private::MovesAll;

mod private {
    use super::*;

    /// An index list, from `Position` on, in which no entry equals its position.
    pub trait MovesAll<Position> {}

    impl<Position> MovesAll<Position> for Nil {}

    impl<Head: IsNotEqual<Position, Output: Holds>, Tail: MovesAll<Add1<Position>>, Position: Add<B1>>
        MovesAll<Position> for Cons<Head, Tail>
    {
    }

    #[diagnostic::on_unimplemented(
        message = "these moves cannot reach this permutation",
        label = "no product of the generators equals it"
    )]
    pub trait Reached {}

    #[diagnostic::do_not_recommend]
    impl Reached for True {}
}
