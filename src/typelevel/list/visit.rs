//! Running code for each type of a list.

use super::{Cons, Nil, chunks::Chunked};
use crate::typelevel::shapes::for_shapes;

/// Code to run for the type `T`. Implement it on a type of your own, with the bounds that the code needs, and
/// pass that to [`for_each_type`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot visit `{T}`, which is in the list",
    note = "implement `permtype::typelevel::Visit<T>` for `{Self}`, with bounds that every type of the list meets"
)]
pub trait Visit<T> {
    /// Runs the code.
    fn visit(&mut self);
}

/// Has `visitor` visit each type of `List`, a type list or a tuple, in order.
///
/// ```
/// use permtype::typelevel::{Visit, for_each_type};
///
/// struct Sizes(Vec<usize>);
/// impl<T> Visit<T> for Sizes {
///     fn visit(&mut self) {
///         self.0.push(size_of::<T>());
///     }
/// }
///
/// let mut sizes = Sizes(Vec::new());
/// for_each_type::<(u8, char, u16)>(&mut sizes);
/// assert_eq!(sizes.0, [1, 4, 2]);
/// ```
#[doc(alias = "mp_for_each")]
#[inline]
pub fn for_each_type<List>(visitor: &mut impl VisitEach<List>) {
    visitor.visit_each();
}

/// A visitor that can [`Visit`] every type of `List`: the bound of [`for_each_type`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to visit every type of this list",
    note = "it must implement `permtype::typelevel::Visit<T>` for each `T` of a type list or a tuple",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::VisitEach<{List}>`"
)]
pub trait VisitEach<List>: VisitAll<List> {}

/// Visits the types of one shape of list or tuple.
macro_rules! visited {
    ([$($generics:tt)*] $list:ty) => {
        impl<$($generics)* Visitor: VisitAll<$list>> VisitEach<$list> for Visitor {}
    };
}

for_shapes!(list or tuple, visited);

/// The method of [`VisitEach`], which other crates cannot name or implement.
pub trait VisitAll<List> {
    /// Visits each type.
    fn visit_each(&mut self);
}

impl<List: Chunked<Chunks: Chunks<Visitor>>, Visitor> VisitAll<List> for Visitor {
    #[inline]
    fn visit_each(&mut self) {
        List::Chunks::show_to(self);
    }
}

/// A list of short lists.
pub trait Chunks<Visitor> {
    /// Visits the types of each.
    fn show_to(visitor: &mut Visitor);
}

impl<Visitor> Chunks<Visitor> for Nil {
    #[inline]
    fn show_to(_: &mut Visitor) {}
}

impl<First: Chunk<Visitor>, Later: Chunks<Visitor>, Visitor> Chunks<Visitor> for Cons<First, Later> {
    #[inline]
    fn show_to(visitor: &mut Visitor) {
        First::show_to(visitor);
        Later::show_to(visitor);
    }
}

/// A short list.
pub trait Chunk<Visitor> {
    /// Visits its types.
    fn show_to(visitor: &mut Visitor);
}

impl<Visitor> Chunk<Visitor> for Nil {
    #[inline]
    fn show_to(_: &mut Visitor) {}
}

impl<Head, Tail: Chunk<Visitor>, Visitor: Visit<Head>> Chunk<Visitor> for Cons<Head, Tail> {
    #[inline]
    fn show_to(visitor: &mut Visitor) {
        visitor.visit();
        Tail::show_to(visitor);
    }
}
