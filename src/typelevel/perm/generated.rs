//! The group that some static permutations generate.
//!
//! The state is `(Waiting, Found, Tree)`: the members whose products have yet to be tried, and all that are
//! known, as a list and as a search tree.
//! A step takes one waiting member. Steps are repeated by doubling, so the recursion stays shallow.

use core::marker::PhantomData;

use typenum::{B0, U1, U128, UInt};

use super::{
    StaticPerm,
    index_list::{Compose, ComposeWith},
    position::{Identity, StaticRank},
    tree::{Node, Plant},
};
use crate::{
    type_list,
    typelevel::{
        boolean::Boolean,
        list::{
            Cons, Nil,
            fold::{Call, FoldShort, TypeFn},
            sort::{ReverseList, Reversed},
        },
        sealed,
        shapes::on_tuples,
    },
};

/// Every product of `Generators`, a type list of permutations of one rank, once each.
///
/// The identity comes first; the order is otherwise unspecified. The group may have up to 128 members.
///
/// ```
/// use permtype::{perm_type, type_list, typelevel::{Generated, LengthOf}, typenum::U8};
///
/// type Square = Generated<type_list![perm_type![1, 2, 3, 0], perm_type![3, 2, 1, 0]]>;
/// static_assertions::assert_type_eq_all!(LengthOf<Square>, U8);
/// ```
#[doc(alias = "closure", alias = "group")]
pub type Generated<Generators> = <Generators as Generate>::Output;

/// Computes [`Generated`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`Generated` needs a type list of one or more permutations",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::Generate`"
)]
pub trait Generate: sealed::List {
    /// The members.
    type Output;
}

type Start<One> = (type_list![One], type_list![One], Node<Nil, One, Nil>);

impl<First: StaticPerm<Rank: StaticRank>, Others> Generate for Cons<First, Others>
where
    Steps<U128, Self>: TypeFn<Start<Identity<First::Rank>>, Output: Closed<Found: ReverseList>>,
{
    type Output = Reversed<<Call<Steps<U128, Self>, Start<Identity<First::Rank>>> as Closed>::Found>;
}

on_tuples!(Generate, gives: same);

/// A state in which nothing waits.
#[diagnostic::on_unimplemented(
    message = "these permutations generate more than 128 members, too many for a type list"
)]
pub trait Closed {
    /// The members.
    type Found;
}

impl<Found, Tree> Closed for (Nil, Found, Tree) {
    type Found = Found;
}

/// Takes `Count` steps, which is a power of two.
#[derive(Debug)]
pub struct Steps<Count, Generators>(PhantomData<(Count, Generators)>);

impl<Count, Generators, Found, Tree> TypeFn<(Nil, Found, Tree)> for Steps<Count, Generators> {
    type Output = (Nil, Found, Tree);
}

impl<Generators, Member, Waiting, Found, Tree> TypeFn<(Cons<Member, Waiting>, Found, Tree)>
    for Steps<U1, Generators>
where
    Generators: FoldShort<AdmitProduct<Member>, (Waiting, Found, Tree)>,
{
    type Output = Generators::Output;
}

impl<Half, Generators, Member, Waiting, Found, Tree> TypeFn<(Cons<Member, Waiting>, Found, Tree)>
    for Steps<UInt<Half, B0>, Generators>
where
    Steps<Half, Generators>: Twice<(Cons<Member, Waiting>, Found, Tree)>,
{
    type Output = <Steps<Half, Generators> as Twice<(Cons<Member, Waiting>, Found, Tree)>>::Output;
}

/// A function of its own result.
pub trait Twice<State> {
    /// The second result.
    type Output;
}

impl<F: TypeFn<State> + TypeFn<Call<F, State>>, State> Twice<State> for F {
    type Output = Call<F, Call<F, State>>;
}

/// The fold step that adds `Member` times a generator to the state, if that is new.
#[derive(Debug)]
pub struct AdmitProduct<Member>(PhantomData<Member>);

impl<Member: ComposeWith<Generator>, Generator, Waiting, Found, Tree>
    TypeFn<(Generator, (Waiting, Found, Tree))> for AdmitProduct<Member>
where
    Tree: Plant<Compose<Member, Generator>>,
{
    type Output = <Tree::IsNew as Boolean>::Select<
        (Cons<Member::Output, Waiting>, Cons<Member::Output, Found>, Tree::Grown),
        (Waiting, Found, Tree),
    >;
}
