//! Reordering a tuple by the permutation that its target type implies.
//!
//! The first link of the chain is the place of the first item's type in the target. If just one place has
//! that type, just one impl of [`Take`] fits, and the compiler infers the position from it.

use typenum::consts::*;

use super::{
    StaticPerm,
    values::{Nest, Rearrange},
};
use crate::rank::{Empty, Insert};

/// A tuple of up to 12 items of different types, whose types are those of `Target` in another order. Sealed.
///
/// The compiler infers `P`, the permutation whose [`apply`](StaticPerm::apply) does the same. A type that is
/// missing or repeated is a compile error; for a repeated one, the compiler asks for type annotations.
///
/// ```
/// use permtype::typelevel::{Reorder, StaticPerm};
///
/// let reordered: (char, u8, bool) = (1u8, true, 'c').reorder();
/// assert_eq!(reordered, ('c', 1, true));
///
/// fn order<From: Reorder<To, P>, To, P: StaticPerm>() -> String {
///     P::VALUE.to_string()
/// }
/// assert_eq!(order::<(u8, bool, char), (char, u8, bool), _>(), "[2, 0, 1]");
/// ```
///
/// ```compile_fail,E0283
/// # use permtype::typelevel::Reorder;
/// let ambiguous: (u8, char, u8) = (1u8, 2u8, 'c').reorder();
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be reordered into `{Target}`",
    label = "both must be tuples of up to 12 items, with the same types once each"
)]
pub trait Reorder<Target, P>: Sealed<Target, P> {
    /// Moves each item to the place of its type.
    fn reorder(self) -> Target;
}

#[diagnostic::do_not_recommend]
impl<Items, Target: Nest, P: StaticPerm> Reorder<Target, P> for Items
where
    Items: Nest<Pairs: Becomes<Target::Pairs, P>> + Rearrange<P, Output = Target>,
{
    #[inline]
    fn reorder(self) -> Target {
        self.rearrange()
    }
}

/// Keeps out types of another crate's own, for which it could implement [`Reorder`].
#[diagnostic::on_unimplemented(message = "`Reorder` is only for two tuples and a type-level permutation")]
pub trait Sealed<Target, P>: Nest {}

#[diagnostic::do_not_recommend]
impl<Items: Nest, Target: Nest, P: StaticPerm> Sealed<Target, P> for Items {}

/// Nested pairs that the chain `P` takes to `Target`.
pub trait Becomes<Target, P> {}

impl Becomes<(), Empty> for () {}

impl<Head, Tail: Becomes<Target::Others, Rest>, Target: Take<Head, I>, I, Rest>
    Becomes<Target, Insert<I, Rest>> for (Head, Tail)
{
}

/// Nested pairs that have `Item` at position `I`.
pub trait Take<Item, I> {
    /// The pairs without it.
    type Others;
}

impl<Item, Tail> Take<Item, U0> for (Item, Tail) {
    type Others = Tail;
}

/// Implements `Take` at each position after the first, through the position before it.
macro_rules! later_positions {
    ($last:ident) => {};
    ($before:ident $position:ident $($later:ident)*) => {
        impl<Head, Tail: Take<Item, $before>, Item> Take<Item, $position> for (Head, Tail) {
            type Others = (Head, Tail::Others);
        }
        later_positions!($position $($later)*);
    };
}

later_positions!(U0 U1 U2 U3 U4 U5 U6 U7 U8 U9 U10 U11);
