//! Lists of types.

pub(crate) mod chunks;
pub(crate) mod fold;
pub(crate) mod index;
pub(crate) mod ops;
pub(crate) mod sort;
pub(crate) mod tuples;
pub(crate) mod visit;

/// The empty list of types.
#[derive(Clone, Copy, Debug)]
pub struct Nil;

/// The list with `Head` in front of `Tail`. It is only ever a type, never a value.
// A `PhantomData` field would name the whole tail again at every link. That triples the debug information
// of a long list, and sends auto traits recursing along it. The plain last field keeps `Sized`
// from recursing too.
#[derive(Clone, Copy, Debug)]
pub struct Cons<Head, Tail>(<Nil as Forget<Head, Tail>>::Nothing, ());

/// Uses two type parameters without keeping them.
pub trait Forget<Head, Tail> {
    /// `()`.
    type Nothing: Copy + core::fmt::Debug;
}

impl<Head, Tail> Forget<Head, Tail> for Nil {
    type Nothing = ();
}

/// A list of types.
///
/// ```
/// use permtype::{type_list, typelevel::{Cons, Nil}};
///
/// static_assertions::assert_type_eq_all!(type_list![u8, char], Cons<u8, Cons<char, Nil>>);
/// ```
#[macro_export]
macro_rules! type_list {
    () => { $crate::typelevel::Nil };
    // Four at a time, so that a long literal stays inside the macro recursion limit.
    ($a:ty, $b:ty, $c:ty, $d:ty $(, $rest:ty)* $(,)?) => {
        $crate::typelevel::Cons<$a, $crate::typelevel::Cons<$b, $crate::typelevel::Cons<$c,
            $crate::typelevel::Cons<$d, $crate::type_list![$($rest),*]>>>>
    };
    ($head:ty $(, $rest:ty)* $(,)?) => { $crate::typelevel::Cons<$head, $crate::type_list![$($rest),*]> };
}
