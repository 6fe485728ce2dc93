//! Reversing a list, and sorting a list of numbers.

use core::marker::PhantomData;

use typenum::{GrEq, IsGreaterOrEqual, IsLess, Le};

use super::{
    Cons, Nil,
    chunks::Chunked,
    fold::{FoldList, TypeFn},
    ops::{Concat, ConcatList, Filter, FilterList},
};
use crate::typelevel::{
    sealed,
    shapes::{for_shapes, on_tuples},
};

/// The items of `List`, last first. A tuple gives a tuple.
///
/// ```
/// use permtype::{type_list, typelevel::Reversed};
///
/// static_assertions::assert_type_eq_all!(Reversed<type_list![u8, char, bool]>, type_list![bool, char, u8]);
/// ```
pub type Reversed<List> = <List as ReverseList>::Output;

/// Computes [`Reversed`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`Reversed` needs a type list",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::ReverseList`"
)]
pub trait ReverseList: sealed::List {
    /// The result.
    type Output;
}

impl ReverseList for Nil {
    type Output = Nil;
}

impl<Head, Tail> ReverseList for Cons<Head, Tail>
where
    Self: Chunked<Chunks: TurnChunks<Nil>>,
{
    type Output = <<Self as Chunked>::Chunks as TurnChunks<Nil>>::Output;
}

on_tuples!(ReverseList, gives: tuple);

/// Moves the items of some chunks, one by one, to the front of `Done`.
pub trait TurnChunks<Done> {
    /// The longer list.
    type Output;
}

impl<Done> TurnChunks<Done> for Nil {
    type Output = Done;
}

impl<Chunk: Turn<Done>, Later: TurnChunks<Chunk::Output>, Done> TurnChunks<Done> for Cons<Chunk, Later> {
    type Output = Later::Output;
}

/// Moves the items of a short list, one by one, to the front of `Done`.
pub trait Turn<Done> {
    /// The longer list.
    type Output;
}

impl<Done> Turn<Done> for Nil {
    type Output = Done;
}

impl<Head, Tail: Turn<Cons<Head, Done>>, Done> Turn<Done> for Cons<Head, Tail> {
    type Output = Tail::Output;
}

/// The typenum numbers of `List`, ascending. A tuple gives a tuple.
///
/// ```
/// use permtype::{type_list, typelevel::Sorted, typenum::{U1, U3, U7}};
///
/// static_assertions::assert_type_eq_all!(Sorted<type_list![U7, U1, U3, U1]>, type_list![U1, U1, U3, U7]);
/// ```
pub type Sorted<List> = <List as SortList>::Output;

/// Computes [`Sorted`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`Sorted` needs a type list of typenum numbers",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::SortList`"
)]
pub trait SortList: sealed::List {
    /// The result.
    type Output;
}

/// Sorts one shape of list.
macro_rules! sorts {
    ([$($generics:tt)*] $list:ty) => {
        impl<$($generics)*> SortList for $list
        where
            Self: FoldList<SortStep, Nil>,
        {
            type Output = <Self as FoldList<SortStep, Nil>>::Output;
        }
    };
}

for_shapes!(list, sorts);

on_tuples!(SortList, gives: tuple);

/// The step of [`Sorted`]: puts an item between the smaller ones and the others.
#[derive(Debug)]
pub struct SortStep;

impl<Item, Others: FilterList<NotBelow<Item>>> TypeFn<(Item, Others)> for SortStep
where
    Others: FilterList<Below<Item>, Output: ConcatList<Cons<Item, Filter<NotBelow<Item>, Others>>>>,
{
    type Output = Concat<Filter<Below<Item>, Others>, Cons<Item, Filter<NotBelow<Item>, Others>>>;
}

/// Whether a number is below `Bound`.
#[derive(Debug)]
pub struct Below<Bound>(PhantomData<Bound>);

impl<Number: IsLess<Bound>, Bound> TypeFn<Number> for Below<Bound> {
    type Output = Le<Number, Bound>;
}

/// Whether a number is at least `Bound`.
#[derive(Debug)]
pub struct NotBelow<Bound>(PhantomData<Bound>);

impl<Number: IsGreaterOrEqual<Bound>, Bound> TypeFn<Number> for NotBelow<Bound> {
    type Output = GrEq<Number, Bound>;
}
