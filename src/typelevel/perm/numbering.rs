//! Insertion order among types: `index(Insert(i, p)) == index(p) * N + i`.

use core::{
    marker::PhantomData,
    ops::{Add, Mul, Sub},
};

use typenum::{B0, B1, Diff, False, IsGreaterOrEqual, Prod, Sub1, Sum, True, U0, UInt, Unsigned};

use super::{StaticPerm, position::StaticRank};
use crate::{
    rank::{Empty, Insert},
    typelevel::{
        list::{
            Cons, Nil,
            fold::{Call, Fold, FoldList, TypeFn},
        },
        shapes::for_shapes,
    },
};

/// The place of `P` in insertion order, as a typenum natural.
///
/// ```
/// use permtype::{perm_type, typelevel::IndexOf, typenum::U9};
///
/// static_assertions::assert_type_eq_all!(IndexOf<perm_type![2, 0, 3, 1]>, U9);
/// ```
#[doc(alias = "rank")]
pub type IndexOf<P> = <P as PermIndex>::Output;

/// Computes [`IndexOf`].
#[diagnostic::on_unimplemented(
    message = "`IndexOf` needs a type-level permutation",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::PermIndex`"
)]
pub trait PermIndex: StaticPerm {
    /// The index.
    type Output: Unsigned;
}

impl PermIndex for Empty {
    type Output = U0;
}

impl<I, Rest: PermIndex> PermIndex for Insert<I, Rest>
where
    Self: StaticPerm<Rank: Mul<Rest::Output, Output: Add<I, Output: Unsigned>>>,
{
    type Output = Sum<Prod<Self::Rank, Rest::Output>, I>;
}

/// The permutation of rank `N` at index `I` in insertion order. An index of N! or more does not compile.
///
/// ```
/// use permtype::{perm_type, typelevel::Nth, typenum::{U4, U17}};
///
/// static_assertions::assert_type_eq_all!(Nth<U4, U17>, perm_type![3, 0, 1, 2]);
/// ```
#[doc(alias = "unrank")]
pub type Nth<N, I> = <N as NthPerm<I>>::Output;

/// Computes [`Nth`].
#[diagnostic::on_unimplemented(
    message = "`Nth` needs a rank and an index, as typenum naturals",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::NthPerm<{I}>`"
)]
pub trait NthPerm<I>: StaticRank {
    /// The permutation.
    type Output: StaticPerm<Rank = Self>;
}

/// Finds the permutation at one shape of index, for each shape of rank.
macro_rules! nth_perms {
    ([$($generics:tt)*] $index:ty) => {
        nth_perms!([$($generics)*] U0, $index);
        nth_perms!([$($generics)* Half, Low] UInt<Half, Low>, $index);
    };
    ([$($generics:tt)*] $rank:ty, $index:ty) => {
        impl<$($generics)*> NthPerm<$index> for $rank
        where
            Self: StaticRank + Digits<$index, Chain: StaticPerm<Rank = Self>>,
        {
            type Output = <Self as Digits<$index>>::Chain;
        }
    };
}

for_shapes!(number, nth_perms);

/// Divides an index by each radix from `Self` down. Nothing may be left at the end.
#[diagnostic::on_unimplemented(
    message = "the index is past the end: there are only N! permutations of rank N",
    label = "indices count from 0"
)]
pub trait Digits<I> {
    /// The remainders, as a chain.
    type Chain;
}

impl Digits<U0> for U0 {
    type Chain = Empty;
}

impl<Half, Low, I: Divide<Self>> Digits<I> for UInt<Half, Low>
where
    Self: Sub<B1, Output: Digits<I::Quotient>>,
{
    type Chain = Insert<I::Remainder, <Sub1<Self> as Digits<I::Quotient>>::Chain>;
}

/// Long division by a small number. typenum's own recurses too deeply for an index of 60 bits.
pub trait Divide<D> {
    /// `Self / D`.
    type Quotient;
    /// `Self % D`.
    type Remainder;
}

impl<D> Divide<D> for U0 {
    type Quotient = U0;
    type Remainder = U0;
}

impl<Half: Divide<D, Remainder: PushBit<Low>>, Low, D> Divide<D> for UInt<Half, Low>
where
    Pushed<Half::Remainder, Low>: Reduce<D>,
    Half::Quotient: PushBit<<Pushed<Half::Remainder, Low> as Reduce<D>>::Fits>,
{
    type Quotient = Pushed<Half::Quotient, <Pushed<Half::Remainder, Low> as Reduce<D>>::Fits>;
    type Remainder = <Pushed<Half::Remainder, Low> as Reduce<D>>::Left;
}

/// Subtracts `D` once if it fits.
pub trait Reduce<D> {
    /// Whether it does.
    type Fits;
    /// What is left.
    type Left;
}

impl<A: IsGreaterOrEqual<D, Output: SubtractIf<A, D>>, D> Reduce<D> for A {
    type Fits = A::Output;
    type Left = <A::Output as SubtractIf<A, D>>::Output;
}

type Pushed<Number, Bit> = <Number as PushBit<Bit>>::Output;

/// `2 * Self + Bit`, with no leading zero.
pub trait PushBit<Bit> {
    /// The number.
    type Output;
}

impl PushBit<B0> for U0 {
    type Output = U0;
}

impl PushBit<B1> for U0 {
    type Output = UInt<U0, B1>;
}

impl<Half, Low, Bit> PushBit<Bit> for UInt<Half, Low> {
    type Output = UInt<Self, Bit>;
}

/// `A - B` if `Self` is `True`, and otherwise `A`.
pub trait SubtractIf<A, B> {
    /// The number.
    type Output;
}

impl<A: Sub<B>, B> SubtractIf<A, B> for True {
    type Output = Diff<A, B>;
}

impl<A, B> SubtractIf<A, B> for False {
    type Output = A;
}

/// The type list of all permutations of rank `N`, in insertion order, for `N` up to 6.
///
/// ```
/// use permtype::{perm_type, type_list, typelevel::AllPerms, typenum::U2};
///
/// static_assertions::assert_type_eq_all!(AllPerms<U2>, type_list![perm_type![0, 1], perm_type![1, 0]]);
/// ```
pub type AllPerms<N> = <N as ListPerms>::Output;

/// Computes [`AllPerms`].
#[diagnostic::on_unimplemented(
    message = "a type list of all permutations needs a rank from `U0` to `U6`",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::ListPerms`"
)]
pub trait ListPerms {
    /// The list.
    type Output;
}

impl ListPerms for U0 {
    type Output = Cons<Empty, Nil>;
}

impl<Half, Low> ListPerms for UInt<Half, Low>
where
    Self: SmallRank<Checked: Enumerate>,
{
    type Output = <<Self as SmallRank>::Checked as Enumerate>::Perms;
}

/// A rank whose permutations fit in one type list.
#[diagnostic::on_unimplemented(message = "a type list of all permutations needs a rank from `U0` to `U6`")]
pub trait SmallRank {
    /// The rank again. Going through this keeps the compiler from starting on a rank that is too large.
    type Checked;
}

/// Marks the ranks whose permutations are few enough to list.
macro_rules! small_ranks {
    ($($rank:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl SmallRank for typenum::$rank {
            type Checked = Self;
        }
    )*};
}

small_ranks!(U1 U2 U3 U4 U5 U6);

/// Lists the permutations of a rank by inserting into those of the rank below.
pub trait Enumerate {
    /// The list.
    type Perms;
}

impl Enumerate for U0 {
    type Perms = Cons<Empty, Nil>;
}

impl<Half, Low> Enumerate for UInt<Half, Low>
where
    Self: Sub<B1, Output: Enumerate<Perms: FoldList<Insertions<Sub1<Self>>, Nil>>>,
{
    type Perms = Fold<Insertions<Sub1<Self>>, Nil, <Sub1<Self> as Enumerate>::Perms>;
}

/// Puts `Insert<U0, P>` to `Insert<Last, P>` in front of a list.
#[derive(Debug)]
pub struct Insertions<Last>(PhantomData<Last>);

impl<P, List> TypeFn<(P, List)> for Insertions<U0> {
    type Output = Cons<Insert<U0, P>, List>;
}

impl<P, List, Half, Low> TypeFn<(P, List)> for Insertions<UInt<Half, Low>>
where
    UInt<Half, Low>: Sub<B1>,
    Insertions<Sub1<UInt<Half, Low>>>: TypeFn<(P, Cons<Insert<UInt<Half, Low>, P>, List>)>,
{
    type Output = Call<Insertions<Sub1<UInt<Half, Low>>>, (P, Cons<Insert<UInt<Half, Low>, P>, List>)>;
}
