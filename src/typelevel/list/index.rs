//! Reading, inserting and removing at a position.

use core::ops::Sub;

use typenum::{B0, B1, Sub1, U0, UInt};

use super::Cons;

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
    message = "`At` needs a type list with an item at this position",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::IndexList<{I}>`"
)]
pub trait IndexList<I> {
    /// The item.
    type Output;
}

impl<Head, Tail, I: Natural> IndexList<I> for Cons<Head, Tail>
where
    Self: Skip<I::Checked, Output: First>,
{
    type Output = <<Self as Skip<I::Checked>>::Output as First>::Item;
}

/// A position that is known.
#[diagnostic::on_unimplemented(
    message = "`At` needs a typenum natural as its position",
    note = "in generic code, bound the list by `permtype::typelevel::ops::IndexList<{Self}>`"
)]
pub trait Natural {
    /// The position again. Going through this keeps the compiler from trying every number for an unknown one.
    type Checked;
}

impl Natural for U0 {
    type Checked = Self;
}

impl<Half, Low> Natural for UInt<Half, Low> {
    type Checked = Self;
}

/// A list with an item.
#[diagnostic::on_unimplemented(message = "the position is past the end of the type list")]
pub trait First {
    /// The first item.
    type Item;
}

impl<Head, Tail> First for Cons<Head, Tail> {
    type Item = Head;
}

/// A list without its first `I` items. It follows the bits of `I`, so its depth is logarithmic.
#[diagnostic::on_unimplemented(message = "the position is past the end of the type list")]
pub trait Skip<I> {
    /// What is left.
    type Output;
}

impl<List> Skip<U0> for List {
    type Output = List;
}

impl<List: Skip<Half, Output: Skip<Half>>, Half> Skip<UInt<Half, B0>> for List {
    type Output = <<List as Skip<Half>>::Output as Skip<Half>>::Output;
}

impl<Head, Tail: Skip<UInt<Half, B0>>, Half> Skip<UInt<Half, B1>> for Cons<Head, Tail> {
    type Output = Tail::Output;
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
