//! Powers, cycle types and orders of static permutations.

use core::{
    marker::PhantomData,
    ops::{Add, Mul},
};

use typenum::{Add1, B0, B1, Cmp, Compare, Equal, Gcd, Gcf, Greater, Less, Prod, U0, U1, UInt, Unsigned};

use super::{
    StaticPerm,
    index_list::{Compose, ComposeWith, Count, ToIndexList, ToList},
    numbering::Divide,
    position::{Identity, StaticRank},
};
use crate::{
    rank::{Empty, Insert},
    typelevel::{
        list::{
            Cons, Nil,
            fold::{Fold, FoldList, TypeFn},
            index::{At, IndexList},
            ops::{FlatMap, FlatMapList},
            sort::{ReverseList, Reversed, SortList, Sorted},
        },
        sealed,
        shapes::for_shapes,
    },
};

/// `P` composed with itself `K` times, where `K` is a typenum natural.
///
/// ```
/// use permtype::{perm_type, typelevel::Power, typenum::U6};
///
/// static_assertions::assert_type_eq_all!(Power<perm_type![1, 2, 3, 0], U6>, perm_type![2, 3, 0, 1]);
/// ```
pub type Power<P, K> = <P as RaiseTo<K>>::Output;

/// Computes [`Power`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`Power` needs a type-level permutation and a typenum natural",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::RaiseTo<{K}>`"
)]
pub trait RaiseTo<K>: StaticPerm + sealed::Natural<K> {
    /// The power.
    type Output: StaticPerm<Rank = Self::Rank>;
}

/// Raises one shape of chain to a power.
macro_rules! powers {
    ([$($generics:tt)*] $chain:ty) => {
        impl<$($generics)*> RaiseTo<U0> for $chain
        where
            Self: StaticPerm<Rank: StaticRank>,
        {
            type Output = Identity<Self::Rank>;
        }

        impl<$($generics)* Half> RaiseTo<UInt<Half, B0>> for $chain
        where
            Self: RaiseTo<Half, Output: ComposeWith<Power<Self, Half>>>,
        {
            type Output = Compose<Power<Self, Half>, Power<Self, Half>>;
        }

        impl<$($generics)* Half> RaiseTo<UInt<Half, B1>> for $chain
        where
            Self: RaiseTo<UInt<Half, B0>, Output: ComposeWith<Self>>,
        {
            type Output = Compose<Power<Self, UInt<Half, B0>>, Self>;
        }
    };
}

for_shapes!(chain, powers);

/// The lengths of the cycles of `P`, as a type list: longest first, fixed points included.
///
/// ```
/// use permtype::{perm_type, type_list, typelevel::CycleType, typenum::{U1, U2, U3}};
///
/// static_assertions::assert_type_eq_all!(CycleType<perm_type![1, 0, 2, 4, 5, 3]>, type_list![U3, U2, U1]);
/// ```
pub type CycleType<P> = <P as FindCycleType>::Output;

/// Computes [`CycleType`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`CycleType` needs a type-level permutation",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::FindCycleType`"
)]
pub trait FindCycleType: StaticPerm {
    /// The lengths.
    type Output;
}

impl FindCycleType for Empty {
    type Output = Nil;
}

type Lengths<P> = FlatMap<LengthIfLeast<ToList<P>>, <P as Count<U0>>::Numbers>;

impl<I, Rest> FindCycleType for Insert<I, Rest>
where
    Self: StaticPerm
        + ToIndexList
        + Count<U0, Numbers: FlatMapList<LengthIfLeast<ToList<Self>>, Output: SortList<Output: ReverseList>>>,
{
    type Output = Reversed<Sorted<Lengths<Self>>>;
}

/// For an item: the length of its cycle in `List` if it is the least on it, and otherwise nothing.
#[derive(Debug)]
pub struct LengthIfLeast<List>(PhantomData<List>);

impl<List, Start> TypeFn<Start> for LengthIfLeast<List>
where
    Greater: Follow<List, Start, Start, U0>,
{
    type Output = <Greater as Follow<List, Start, Start, U0>>::Lengths;
}

/// Goes on round the cycle of `Start` from `Item`, which is `Steps` along it. `Self` is how the two compare.
pub trait Follow<List, Start, Item, Steps> {
    /// The cycle's length, or nothing, as a list.
    type Lengths;
}

impl<List, Start, Item, Steps> Follow<List, Start, Item, Steps> for Less {
    type Lengths = Nil;
}

impl<List, Start, Item, Steps> Follow<List, Start, Item, Steps> for Equal {
    type Lengths = Cons<Steps, Nil>;
}

impl<List: IndexList<Item, Output: Cmp<Start>>, Start, Item, Steps: Add<B1>> Follow<List, Start, Item, Steps>
    for Greater
where
    Compare<At<List, Item>, Start>: Follow<List, Start, At<List, Item>, Add1<Steps>>,
{
    type Lengths =
        <Compare<At<List, Item>, Start> as Follow<List, Start, At<List, Item>, Add1<Steps>>>::Lengths;
}

/// The smallest positive power of `P` that is the identity, as a typenum natural.
///
/// ```
/// use permtype::{perm_type, typelevel::OrderOf, typenum::U6};
///
/// static_assertions::assert_type_eq_all!(OrderOf<perm_type![1, 0, 3, 4, 2]>, U6);
/// ```
pub type OrderOf<P> = <P as FindOrder>::Output;

/// Computes [`OrderOf`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`OrderOf` needs a type-level permutation",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::FindOrder`"
)]
pub trait FindOrder: StaticPerm {
    /// The order.
    type Output: Unsigned;
}

impl FindOrder for Empty {
    type Output = U1;
}

impl<I, Rest> FindOrder for Insert<I, Rest>
where
    Self: FindCycleType<Output: FoldList<CommonMultiple, U1, Output: Unsigned>>,
{
    type Output = Fold<CommonMultiple, U1, CycleType<Self>>;
}

/// The fold step that takes least common multiples.
#[derive(Debug)]
pub struct CommonMultiple;

impl<A: Gcd<B> + Divide<Gcf<A, B>, Quotient: Mul<B>>, B> TypeFn<(A, B)> for CommonMultiple {
    type Output = Prod<A::Quotient, B>;
}
