//! Tuples as type lists.
//!
//! An operation reads a tuple by turning it into a list. One that only rearranges turns its result back.

use super::{
    Cons, Nil,
    chunks::Chunked,
    fold::{FoldList, FoldShort, TypeFn},
};
use crate::{
    type_list,
    typelevel::{sealed, shapes::for_shapes},
};

/// The types of a tuple of up to 12, as a type list.
///
/// ```
/// use permtype::{type_list, typelevel::FromTuple};
///
/// static_assertions::assert_type_eq_all!(FromTuple<(u8, char)>, type_list![u8, char]);
/// ```
pub type FromTuple<Tuple> = <Tuple as TupleToList>::List;

/// Computes [`FromTuple`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a tuple of up to 12 types",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::TupleToList`"
)]
pub trait TupleToList: sealed::List {
    /// The type list.
    type List;
}

/// The types of a list of up to 12, as a tuple.
///
/// ```
/// use permtype::{type_list, typelevel::ToTuple};
///
/// static_assertions::assert_type_eq_all!(ToTuple<type_list![u8, char]>, (u8, char));
/// ```
pub type ToTuple<List> = <List as ListToTuple>::Tuple;

/// Computes [`ToTuple`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "only a type list of up to 12 types can become a tuple",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::ListToTuple`"
)]
pub trait ListToTuple: sealed::List {
    /// The tuple.
    type Tuple;
}

/// Converts one length of tuple to a list and back, and folds it as that list.
macro_rules! tuples {
    ([$($item:ident,)*] $tuple:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($item),*> sealed::List for $tuple {}

        #[diagnostic::do_not_recommend]
        impl<$($item),*> TupleToList for $tuple {
            type List = type_list![$($item),*];
        }

        #[diagnostic::do_not_recommend]
        impl<$($item),*> ListToTuple for type_list![$($item),*] {
            type Tuple = $tuple;
        }

        #[diagnostic::do_not_recommend]
        impl<$($item),*> Chunked for $tuple {
            type Chunks = type_list![FromTuple<Self>];
        }

        #[diagnostic::do_not_recommend]
        impl<$($item),*> Written for $tuple {
            type Items = FromTuple<Self>;
            type Notation = AsTuple;
        }

        #[diagnostic::do_not_recommend]
        impl<Step, Initial, $($item),*> FoldList<Step, Initial> for $tuple
        where
            type_list![$($item),*]: FoldShort<Step, Initial>,
        {
            type Output = <type_list![$($item),*] as FoldShort<Step, Initial>>::Output;
        }
    };
}

for_shapes!(tuple, tuples);

/// A type list or a tuple, for an operation whose results are written as its argument was.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a type list, or a tuple of up to 12 types")]
pub trait Written {
    /// Its types, as a list.
    type Items;
    /// [`AsList`] or [`AsTuple`].
    type Notation;
}

impl Written for Nil {
    type Items = Self;
    type Notation = AsList;
}

impl<Head, Tail> Written for Cons<Head, Tail> {
    type Items = Self;
    type Notation = AsList;
}

/// The function that leaves a type list as it is.
#[derive(Debug)]
pub struct AsList;

impl<List> TypeFn<List> for AsList {
    type Output = List;
}

/// The function that makes a type list a tuple.
#[derive(Debug)]
pub struct AsTuple;

impl<List: ListToTuple> TypeFn<List> for AsTuple {
    type Output = List::Tuple;
}
