//! Reading, inserting and removing at a position.

use core::ops::Sub;

use typenum::{B0, B1, Sub1, U0, UInt};

use super::Cons;
use crate::{rank::Nothing, type_list, typelevel::shapes::for_shapes};

/// The item of `List` at position `I`, a typenum natural.
///
/// ```
/// use permtype::{type_list, typelevel::At, typenum::U1};
///
/// static_assertions::assert_type_eq_all!(At<type_list![u8, char, bool], U1>, char);
/// ```
pub type At<List, I> = <List as IndexList<I>>::Output;

/// Computes [`At`].
#[diagnostic::on_unimplemented(
    message = "the position is past the end of the type list, or is not known to be inside it",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::IndexList<{I}>`"
)]
pub trait IndexList<I> {
    /// The item.
    type Output;
}

// This impl never applies. With only one impl to try, rustc would blame the private `Skip`; with two, it gives our message.
#[diagnostic::do_not_recommend]
impl<List: Nothing, I> IndexList<I> for List {
    type Output = ();
}

/// Reads a tuple at a position, as the list of its types.
macro_rules! indexed_tuples {
    ([$($item:ident,)*] $tuple:ty) => {
        #[diagnostic::do_not_recommend]
        impl<Position, $($item),*> IndexList<Position> for $tuple
        where
            type_list![$($item),*]: IndexList<Position>,
        {
            type Output = At<type_list![$($item),*], Position>;
        }
    };
}

for_shapes!(tuple, indexed_tuples);

#[diagnostic::do_not_recommend]
impl<Head, Tail, I: Skip<Self, Output: First>> IndexList<I> for Cons<Head, Tail> {
    type Output = <I::Output as First>::Item;
}

/// A list with an item.
pub trait First {
    /// The first item.
    type Item;
}

impl<Head, Tail> First for Cons<Head, Tail> {
    type Item = Head;
}

/// `List` without its first `Self` items. It follows the bits of the number, so its depth is logarithmic.
pub trait Skip<List> {
    /// What is left.
    type Output;
}

impl<List> Skip<List> for U0 {
    type Output = List;
}

impl<List, Half: Skip<List> + Skip<<Half as Skip<List>>::Output>> Skip<List> for UInt<Half, B0> {
    type Output = <Half as Skip<<Half as Skip<List>>::Output>>::Output;
}

impl<Head, Tail, Half> Skip<Cons<Head, Tail>> for UInt<Half, B1>
where
    UInt<Half, B0>: Skip<Tail>,
{
    type Output = <UInt<Half, B0> as Skip<Tail>>::Output;
}

/// A short list with `Item` inserted at position `I`.
pub trait InsertAt<I, Item> {
    /// The longer list.
    type Output;
}

impl<List, Item> InsertAt<U0, Item> for List {
    type Output = Cons<Item, List>;
}

impl<Head, Tail, Half, Low, Item> InsertAt<UInt<Half, Low>, Item> for Cons<Head, Tail>
where
    UInt<Half, Low>: Sub<B1>,
    Tail: InsertAt<Sub1<UInt<Half, Low>>, Item>,
{
    type Output = Cons<Head, Tail::Output>;
}

/// A short list split into the item at position `I` and the others.
pub trait RemoveAt<I> {
    /// The item.
    type Item;
    /// The others.
    type Rest;
}

impl<Head, Tail> RemoveAt<U0> for Cons<Head, Tail> {
    type Item = Head;
    type Rest = Tail;
}

impl<Head, Tail, Half, Low> RemoveAt<UInt<Half, Low>> for Cons<Head, Tail>
where
    UInt<Half, Low>: Sub<B1>,
    Tail: RemoveAt<Sub1<UInt<Half, Low>>>,
{
    type Item = Tail::Item;
    type Rest = Cons<Head, Tail::Rest>;
}
