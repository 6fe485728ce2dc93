//! Lists of types.

pub(crate) mod chunks;
pub(crate) mod fold;
pub(crate) mod index;
pub(crate) mod ops;

use core::marker::PhantomData;

/// The empty list of types.
#[derive(Clone, Copy, Debug)]
pub struct Nil;

/// The list with `Head` in front of `Tail`. It is only ever a type, never a value.
// Through `fn`, auto traits do not recurse along a long list.
#[derive(Clone, Copy, Debug)]
pub struct Cons<Head, Tail>(PhantomData<fn(Head) -> Tail>);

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
