//! Type-level functions, and the fold that the other list operations are made of.

use core::marker::PhantomData;

use super::{Cons, Nil, chunks::Chunked};

/// A function from types to types. Implement it on a marker type of your own, once per case.
///
/// ```
/// use permtype::typelevel::{Call, TypeFn};
///
/// struct Optional;
/// impl<T> TypeFn<T> for Optional {
///     type Output = Option<T>;
/// }
/// static_assertions::assert_type_eq_all!(Call<Optional, u8>, Option<u8>);
/// ```
#[diagnostic::on_unimplemented(message = "the type-level function `{Self}` is not defined for `{Argument}`")]
pub trait TypeFn<Argument> {
    /// The result.
    type Output;
}

/// The result of the function `F` on `Argument`.
pub type Call<F, Argument> = <F as TypeFn<Argument>>::Output;

/// `List` folded from the right: `F` maps `(Item, Accumulator)` to the next accumulator.
///
/// ```
/// use permtype::{type_list, typelevel::{Fold, TypeFn}};
///
/// struct Pair;
/// impl<A, B> TypeFn<(A, B)> for Pair {
///     type Output = (A, B);
/// }
/// static_assertions::assert_type_eq_all!(Fold<Pair, (), type_list![u8, char]>, (u8, (char, ())));
/// ```
pub type Fold<F, Initial, List> = <List as FoldList<F, Initial>>::Output;

/// Computes [`Fold`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a type list",
    note = "in generic code, add the bound that this operation has in `permtype::typelevel::ops`"
)]
pub trait FoldList<F, Initial> {
    /// The last accumulator.
    type Output;
}

impl<F, Initial> FoldList<F, Initial> for Nil {
    type Output = Initial;
}

impl<Head, Tail, F, Initial> FoldList<F, Initial> for Cons<Head, Tail>
where
    Self: Chunked<Chunks: FoldShort<OverChunk<F>, Initial>>,
{
    type Output = <<Self as Chunked>::Chunks as FoldShort<OverChunk<F>, Initial>>::Output;
}

/// A fold that recurses once per item.
pub trait FoldShort<F, Initial> {
    /// The last accumulator.
    type Output;
}

impl<F, Initial> FoldShort<F, Initial> for Nil {
    type Output = Initial;
}

impl<Head, Tail: FoldShort<F, Initial>, F: TypeFn<(Head, Tail::Output)>, Initial> FoldShort<F, Initial>
    for Cons<Head, Tail>
{
    type Output = F::Output;
}

/// Folds `F` over one chunk.
#[derive(Debug)]
pub struct OverChunk<F>(PhantomData<F>);

impl<F, Chunk: FoldShort<F, Folded>, Folded> TypeFn<(Chunk, Folded)> for OverChunk<F> {
    type Output = Chunk::Output;
}
