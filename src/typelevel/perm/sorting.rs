//! The static permutation that sorts a list of numbers.

use super::StaticPerm;
use crate::{
    rank::{Empty, Insert},
    typelevel::{
        list::{
            Cons, Nil,
            ops::{Filter, FilterList, LengthOf, ListLength},
            sort::Below,
        },
        sealed,
        shapes::on_tuples,
    },
};

/// The permutation that sorts `List`, up to 20 typenum numbers, keeping equal ones in order.
///
/// ```
/// use permtype::{perm_type, type_list, typelevel::{Permuted, Sorted, Sorting}, typenum::{U1, U2, U3}};
///
/// type Sizes = type_list![U3, U1, U2, U1];
/// static_assertions::assert_type_eq_all!(Sorting<Sizes>, perm_type![1, 3, 2, 0]);
/// static_assertions::assert_type_eq_all!(Permuted<Sorting<Sizes>, Sizes>, Sorted<Sizes>);
/// ```
#[doc(alias = "argsort")]
pub type Sorting<List> = <List as FindSorting>::Output;

/// Computes [`Sorting`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`Sorting` needs a type list of typenum numbers",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::FindSorting`"
)]
pub trait FindSorting: sealed::List {
    /// The permutation.
    type Output: StaticPerm;
}

impl FindSorting for Nil {
    type Output = Empty;
}

/// A link puts the first item behind the later ones that are smaller.
impl<Head, Tail: FindSorting + FilterList<Below<Head>, Output: ListLength>> FindSorting for Cons<Head, Tail>
where
    Insert<LengthOf<Filter<Below<Head>, Tail>>, Sorting<Tail>>: StaticPerm,
{
    type Output = Insert<LengthOf<Filter<Below<Head>, Tail>>, Sorting<Tail>>;
}

on_tuples!(FindSorting, gives: same);
