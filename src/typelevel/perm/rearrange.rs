//! Rearranging a type list by a static permutation.

use super::StaticPerm;
use crate::{
    rank::{Empty, Insert},
    type_list,
    typelevel::{
        list::{
            Cons, Nil,
            index::{InsertAt, RemoveAt},
            tuples::{ListToTuple, ToTuple},
        },
        shapes::for_shapes,
    },
};

/// `List` gathered by `P`: item `i` of the result is item `p[i]` of `List`. A tuple gives a tuple.
///
/// ```
/// use permtype::{perm_type, type_list, typelevel::Permuted};
///
/// static_assertions::assert_type_eq_all!(
///     Permuted<perm_type![2, 0, 1], type_list![u8, char, bool]>,
///     type_list![bool, u8, char],
/// );
/// static_assertions::assert_type_eq_all!(Permuted<perm_type![2, 0, 1], (u8, char, bool)>, (bool, u8, char));
/// ```
pub type Permuted<P, List> = <List as PermuteList<P>>::Output;

/// Computes [`Permuted`].
#[diagnostic::on_unimplemented(
    message = "`Permuted` needs a type-level permutation and a type list",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::PermuteList<{P}>`"
)]
pub trait PermuteList<P> {
    /// The rearranged list.
    type Output;
}

/// Rearranges one shape of list, by each shape of chain.
macro_rules! permuted {
    ([$($generics:tt)*] $list:ty) => {
        permuted!([$($generics)*] Empty, $list);
        permuted!([$($generics)* I, Rest] Insert<I, Rest>, $list);
    };
    ([$($generics:tt)*] $chain:ty, $list:ty) => {
        impl<$($generics)*> PermuteList<$chain> for $list
        where
            $chain: StaticPerm + Gather<Self>,
        {
            type Output = <$chain as Gather<Self>>::Output;
        }
    };
}

for_shapes!(list, permuted);

/// Rearranges a tuple as the list of its types, and turns the result back.
macro_rules! permuted_tuples {
    ([] $empty:ty) => {
        impl PermuteList<Empty> for $empty {
            type Output = Self;
        }
    };
    ([$($item:ident,)*] $tuple:ty) => {
        impl<Position, Rest, $($item),*> PermuteList<Insert<Position, Rest>> for $tuple
        where
            Insert<Position, Rest>: StaticPerm + Gather<type_list![$($item),*], Output: ListToTuple>,
        {
            type Output = ToTuple<<Insert<Position, Rest> as Gather<type_list![$($item),*]>>::Output>;
        }
    };
}

for_shapes!(tuple, permuted_tuples);

/// `Insert(i, p)` puts the first item at position `i`, among the others as `p` arranges them.
#[diagnostic::on_unimplemented(message = "the type list's length is not the rank of the permutation")]
pub trait Gather<List> {
    /// The rearranged list.
    type Output;
}

impl Gather<Nil> for Empty {
    type Output = Nil;
}

impl<I, Rest: Gather<Tail, Output: InsertAt<I, Head>>, Head, Tail> Gather<Cons<Head, Tail>>
    for Insert<I, Rest>
{
    type Output = <Rest::Output as InsertAt<I, Head>>::Output;
}

/// Undoes [`Gather`].
pub trait Scatter<List> {
    /// The rearranged list.
    type Output;
}

impl Scatter<Nil> for Empty {
    type Output = Nil;
}

impl<I, Rest: Scatter<List::Rest>, List: RemoveAt<I>> Scatter<List> for Insert<I, Rest> {
    type Output = Cons<List::Item, Rest::Output>;
}
