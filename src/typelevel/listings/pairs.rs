//! Every pair of a type from one list and a type from another.

use core::marker::PhantomData;

use super::Finish;
use crate::{
    type_list,
    typelevel::{
        list::{
            Nil,
            fold::{Fold, FoldList, TypeFn},
            tuples::Written,
        },
        sealed,
        shapes::for_shapes,
    },
};

/// Each type of `A` with each type of `B`, as itertools' `cartesian_product` lists them.
///
/// A pair is a type list of two, or a tuple if `A` is one.
///
/// ```
/// use permtype::{type_list, typelevel::Pairs};
///
/// static_assertions::assert_type_eq_all!(
///     Pairs<(u8, i8), (f32, f64)>,
///     type_list![(u8, f32), (u8, f64), (i8, f32), (i8, f64)],
/// );
/// ```
#[doc(alias = "Product", alias = "cartesian_product")]
pub type Pairs<A, B> = <A as ListPairs<B>>::Output;

/// Computes [`Pairs`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`Pairs` needs two type lists or tuples",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::ListPairs<{B}>`"
)]
pub trait ListPairs<B>: sealed::Lists<B> {
    /// The pairs.
    type Output;
}

/// Lists the pairs whose first types come from one shape of list or tuple.
macro_rules! pairs {
    ([$($generics:tt)*] $list:ty) => {
        impl<$($generics)* Other: sealed::List> ListPairs<Other> for $list
        where
            Self: FoldList<WithEachOf<Other, <Self as Written>::Notation>, Nil>,
        {
            type Output = Fold<WithEachOf<Other, <Self as Written>::Notation>, Nil, Self>;
        }
    };
}

for_shapes!(list or tuple, pairs);

/// The fold step that lists the pairs of one type with each of `B`.
#[derive(Debug)]
pub struct WithEachOf<B, Notation>(PhantomData<(B, Notation)>);

impl<First, Later, B: FoldList<After<First, Notation>, Later>, Notation> TypeFn<(First, Later)>
    for WithEachOf<B, Notation>
{
    type Output = B::Output;
}

/// The fold step that lists the pair of `First` and one type.
#[derive(Debug)]
pub struct After<First, Notation>(PhantomData<(First, Notation)>);

impl<First, Second, Notation, Later> TypeFn<(Second, Later)> for After<First, Notation>
where
    type_list![Second, First]: Finish<Notation, Later>,
{
    type Output = <type_list![Second, First] as Finish<Notation, Later>>::Results;
}
