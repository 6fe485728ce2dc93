//! Laws as bounds.
//!
//! The compiler cannot prove a law for every permutation at once, but it can check one for each permutation that
//! a program uses. So each trait here states its law in its supertraits, and holds wherever they do.

use super::{
    StaticPerm,
    index_list::{Compose, ComposeWith, Inverse, Invert},
    rearrange::{PermuteList, Permuted},
};

/// Says that permuting this list or tuple by `P`, and then by its inverse, gives it back.
///
/// ```
/// use std::marker::PhantomData;
///
/// use permtype::{perm_type, typelevel::{Inverse, Permuted, ops::{Invert, Permutable, PermuteList}}};
///
/// fn permute<P, S: PermuteList<P>>(_: PhantomData<S>) -> PhantomData<Permuted<P, S>> {
///     PhantomData
/// }
///
/// fn there_and_back<P: Invert, S: Permutable<P>>(shape: PhantomData<S>) -> PhantomData<S> {
///     permute::<Inverse<P>, _>(permute::<P, _>(shape))
/// }
/// there_and_back::<perm_type![2, 0, 1], (u8, char, bool)>(PhantomData);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a type list or a tuple that this permutation can rearrange",
    label = "its length must be the rank",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::Permutable<{P}>`"
)]
pub trait Permutable<P: Invert>: PermuteList<P, Output: PermuteList<Inverse<P>, Output = Self>> {}

#[diagnostic::do_not_recommend]
impl<P: Invert, List: PermuteList<P, Output: PermuteList<Inverse<P>, Output = List>>> Permutable<P> for List {}

/// Says that permuting this list or tuple by `A`, and then by `B`, is permuting it by `Compose<A, B>`.
///
/// ```
/// use permtype::{perm_type, typelevel::{Compose, Permuted, ops::{ComposeWith, PermutableTwice}}};
///
/// fn fuse<A: ComposeWith<B>, B, S: PermutableTwice<A, B>>(x: Permuted<B, Permuted<A, S>>) -> Permuted<Compose<A, B>, S> {
///     x
/// }
/// assert_eq!(fuse::<perm_type![2, 0, 1], perm_type![1, 0, 2], (u8, char, bool)>((1, true, 'c')), (1, true, 'c'));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a type list or a tuple that these permutations can rearrange",
    label = "its length must be their rank",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::PermutableTwice<{A}, {B}>`"
)]
pub trait PermutableTwice<A: ComposeWith<B>, B>:
    PermuteList<Compose<A, B>> + PermuteList<A, Output: PermuteList<B, Output = Permuted<Compose<A, B>, Self>>>
{
}

#[diagnostic::do_not_recommend]
impl<A: ComposeWith<B>, B, List> PermutableTwice<A, B> for List where
    List: PermuteList<Compose<A, B>>
        + PermuteList<A, Output: PermuteList<B, Output = Permuted<Compose<A, B>, List>>>
{
}

/// Says that `Prev<Next<P>>`, `Next<Prev<P>>` and `Inverse<Inverse<P>>` are all `P`. Every permutation meets it.
///
/// ```
/// use permtype::{perm_type, typelevel::{Inverse, Next, Prev, ops::Reversible}};
///
/// fn same<P: Reversible>(p: P) -> (Prev<Next<P>>, Next<Prev<P>>, Inverse<Inverse<P>>) {
///     (p, p, p)
/// }
/// same(<perm_type![2, 0, 1]>::default());
/// ```
#[diagnostic::on_unimplemented(
    message = "this type is not known to be a type-level permutation",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::Reversible`"
)]
pub trait Reversible:
    Invert + StaticPerm<Next: StaticPerm<Prev = Self>, Prev: StaticPerm<Next = Self>>
{
}

#[diagnostic::do_not_recommend]
impl<P: Invert + StaticPerm<Next: StaticPerm<Prev = P>, Prev: StaticPerm<Next = P>>> Reversible for P {}
