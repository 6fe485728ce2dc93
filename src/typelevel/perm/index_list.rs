//! Between static chains and type-level index lists, and the algebra that goes through them.

use core::ops::{Add, Sub};

use typenum::{Add1, B1, Sub1, U0, UInt};

use super::{
    StaticPerm,
    rearrange::{Gather, Scatter},
};
use crate::{
    rank::{Empty, Insert},
    typelevel::{
        list::{Cons, Nil},
        shapes::{for_shapes, on_tuples},
    },
};

/// The type-level permutation with this index list, of up to 20 entries.
///
/// A duplicate or an entry out of range fails `cargo check` wherever the type is used.
///
/// ```
/// use permtype::{Empty, Insert, perm_type, typenum::{U0, U1}};
///
/// static_assertions::assert_type_eq_all!(perm_type![1, 0], Insert<U1, Insert<U0, Empty>>);
/// ```
#[macro_export]
macro_rules! perm_type {
    ($($entry:expr),* $(,)?) => {
        $crate::typelevel::FromList<$crate::type_list![$($crate::typenum::U<{ $entry }>),*]>
    };
}

/// The permutation whose index list is `List`, a type list of typenum naturals.
///
/// ```
/// use permtype::{perm_type, type_list, typelevel::FromList, typenum::{U0, U1, U2}};
///
/// static_assertions::assert_type_eq_all!(FromList<type_list![U2, U0, U1]>, perm_type![2, 0, 1]);
/// ```
pub type FromList<List> = <List as FromIndexList>::Output;

/// Computes [`FromList`].
#[diagnostic::on_unimplemented(
    message = "`FromList` needs a type list of typenum naturals",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::FromIndexList`"
)]
pub trait FromIndexList {
    /// The permutation.
    type Output: StaticPerm;
}

impl FromIndexList for Nil {
    type Output = Empty;
}

impl<Head, Tail> FromIndexList for Cons<Head, Tail>
where
    Self: Unlink<Chain: StaticPerm>,
{
    type Output = <Self as Unlink>::Chain;
}

on_tuples!(FromIndexList, gives: same);

/// Undoes one insertion after another.
pub trait Unlink {
    /// The chain that makes this list.
    type Chain;
}

impl Unlink for Nil {
    type Chain = Empty;
}

impl<Head, Tail> Unlink for Cons<Head, Tail>
where
    Self: TakeZero<Rest: Unlink>,
{
    type Chain = Insert<<Self as TakeZero>::Position, <<Self as TakeZero>::Rest as Unlink>::Chain>;
}

/// Removes the 0 from a list, and lowers the other entries by one.
#[diagnostic::on_unimplemented(
    message = "this list is not a permutation: an entry is a duplicate or out of range",
    label = "a list of N entries holds each of 0 to N - 1 once"
)]
pub trait TakeZero {
    /// Where the 0 was.
    type Position;
    /// The lowered entries.
    type Rest;
}

impl<Tail: Lower> TakeZero for Cons<U0, Tail> {
    type Position = U0;
    type Rest = Tail::Output;
}

impl<Half, Low, Tail: TakeZero<Position: Add<B1>>> TakeZero for Cons<UInt<Half, Low>, Tail>
where
    UInt<Half, Low>: Sub<B1>,
{
    type Position = Add1<Tail::Position>;
    type Rest = Cons<Sub1<UInt<Half, Low>>, Tail::Rest>;
}

/// Lowers every entry by one; a second 0 cannot be lowered.
#[diagnostic::on_unimplemented(
    message = "this list is not a permutation: an entry is a duplicate",
    label = "a list of N entries holds each of 0 to N - 1 once"
)]
pub trait Lower {
    /// The lowered entries.
    type Output;
}

impl Lower for Nil {
    type Output = Nil;
}

impl<Half, Low, Tail: Lower> Lower for Cons<UInt<Half, Low>, Tail>
where
    UInt<Half, Low>: Sub<B1>,
{
    type Output = Cons<Sub1<UInt<Half, Low>>, Tail::Output>;
}

/// The list `Start, Start + 1, …`, with one number for each link of a chain.
pub trait Count<Start> {
    /// The numbers.
    type Numbers;
}

impl<Start> Count<Start> for Empty {
    type Numbers = Nil;
}

impl<I, Rest: Count<Add1<Start>>, Start: Add<B1>> Count<Start> for Insert<I, Rest> {
    type Numbers = Cons<Start, Rest::Numbers>;
}

type Numbers<P> = <P as Count<U0>>::Numbers;

/// The index list of `P`, as a type list of typenum naturals.
///
/// ```
/// use permtype::{perm_type, type_list, typelevel::ToList, typenum::{U0, U1, U2}};
///
/// static_assertions::assert_type_eq_all!(ToList<perm_type![2, 0, 1]>, type_list![U2, U0, U1]);
/// ```
pub type ToList<P> = <P as ToIndexList>::Output;

/// Computes [`ToList`].
#[diagnostic::on_unimplemented(
    message = "`ToList` needs a type-level permutation",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::ToIndexList`"
)]
pub trait ToIndexList {
    /// The index list.
    type Output;
}

impl ToIndexList for Empty {
    type Output = Nil;
}

impl<I, Rest> ToIndexList for Insert<I, Rest>
where
    Self: StaticPerm + Count<U0> + Gather<Numbers<Self>>,
{
    type Output = <Self as Gather<Numbers<Self>>>::Output;
}

/// The permutation that undoes `P`.
///
/// ```
/// use permtype::{perm_type, typelevel::Inverse};
///
/// static_assertions::assert_type_eq_all!(Inverse<perm_type![1, 2, 0]>, perm_type![2, 0, 1]);
/// ```
pub type Inverse<P> = <P as Invert>::Output;

/// Computes [`Inverse`]. Under this one bound, `Inverse<Inverse<P>>` is `P`.
#[diagnostic::on_unimplemented(
    message = "`Inverse` needs a type-level permutation",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::Invert`"
)]
pub trait Invert: StaticPerm {
    /// The inverse.
    type Output: StaticPerm<Rank = Self::Rank> + Invert<Output = Self>;
}

#[diagnostic::do_not_recommend]
impl<P: Undo<Chain: Undo<Chain = P>>> Invert for P {
    type Output = P::Chain;
}

/// [`Invert`], without the check that inverting again leads back.
#[diagnostic::on_unimplemented(
    message = "`Inverse` needs a type-level permutation",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::Invert`"
)]
pub trait Undo: StaticPerm {
    /// The inverse.
    type Chain: StaticPerm<Rank = Self::Rank>;
}

impl Undo for Empty {
    type Chain = Empty;
}

impl<I, Rest> Undo for Insert<I, Rest>
where
    Self: StaticPerm
        + Count<U0>
        + Scatter<Numbers<Self>, Output: Unlink<Chain: StaticPerm<Rank = <Self as StaticPerm>::Rank>>>,
{
    type Chain = <<Self as Scatter<Numbers<Self>>>::Output as Unlink>::Chain;
}

/// The product of `A` and `B`, whose entry `i` is `a[b[i]]`.
///
/// ```
/// use permtype::{perm_type, typelevel::Compose};
///
/// static_assertions::assert_type_eq_all!(Compose<perm_type![1, 2, 0], perm_type![0, 2, 1]>, perm_type![1, 0, 2]);
/// ```
pub type Compose<A, B> = <A as ComposeWith<B>>::Output;

/// Computes [`Compose`].
#[diagnostic::on_unimplemented(
    message = "`Compose` needs two type-level permutations",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::ComposeWith<{B}>`"
)]
pub trait ComposeWith<B>: StaticPerm {
    /// The product.
    type Output: StaticPerm<Rank = Self::Rank>;
}

/// Multiplies each shape of chain by one shape.
macro_rules! products {
    ([$($generics:tt)*] $b:ty) => {
        products!([$($generics)*] Empty, $b);
        products!([$($generics)* I, Rest] Insert<I, Rest>, $b);
    };
    ([$($generics:tt)*] $a:ty, $b:ty) => {
        impl<$($generics)*> ComposeWith<$b> for $a
        where
            Self: Product<$b>,
        {
            type Output = <Self as Product<$b>>::Chain;
        }
    };
}

for_shapes!(chain, products);

/// [`ComposeWith`] for any two chains.
pub trait Product<B>: StaticPerm {
    /// The product.
    type Chain: StaticPerm<Rank = Self::Rank>;
}

impl<A: StaticPerm + SameLength<B> + ToIndexList, B> Product<B> for A
where
    B: StaticPerm + Gather<A::Output, Output: Unlink<Chain: StaticPerm<Rank = A::Rank>>>,
{
    type Chain = <B::Output as Unlink>::Chain;
}

/// Two chains with the same number of links.
#[diagnostic::on_unimplemented(message = "permutations of different ranks cannot be composed")]
pub trait SameLength<B> {}

impl SameLength<Empty> for Empty {}

#[diagnostic::do_not_recommend]
impl<I, A: SameLength<B>, J, B> SameLength<Insert<J, B>> for Insert<I, A> {}
