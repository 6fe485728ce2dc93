//! Writing one impl for each shape of a list, a tuple, a chain or a number, in place of a blanket impl.
//!
//! No impl then matches a bare type parameter, so generic code that lacks a bound is told the public
//! trait to add. Under a blanket impl it would be told about the private steps of the computation.

/// Calls a macro with the generic parameters and the type of each shape, after any tokens given.
macro_rules! for_shapes {
    (list, $then:ident $($given:tt)*) => {
        $then!($($given)* [] $crate::typelevel::Nil);
        $then!($($given)* [Head, Tail,] $crate::typelevel::Cons<Head, Tail>);
    };
    (list or tuple, $then:ident) => {
        $crate::typelevel::shapes::for_shapes!(list, $then);
        $crate::typelevel::shapes::for_shapes!(tuple, $then);
    };
    (tuple, $then:ident $($given:tt)*) => {
        $crate::typelevel::shapes::for_shapes!(@tuples [A B C D E F G H I J K L] $then $($given)*);
    };
    (@tuples [] $then:ident $($given:tt)*) => { $then!($($given)* [] ()); };
    (@tuples [$first:ident $($rest:ident)*] $then:ident $($given:tt)*) => {
        $then!($($given)* [$first, $($rest,)*] ($first, $($rest,)*));
        $crate::typelevel::shapes::for_shapes!(@tuples [$($rest)*] $then $($given)*);
    };
    (chain, $then:ident $($given:tt)*) => {
        $then!($($given)* [] $crate::Empty);
        $then!($($given)* [Outer, Inner,] $crate::Insert<Outer, Inner>);
    };
    (number, $then:ident $($given:tt)*) => {
        $then!($($given)* [] typenum::U0);
        $then!($($given)* [Upper, Lowest,] typenum::UInt<Upper, Lowest>);
    };
}

/// Has every tuple compute an operation as the list of its types does. `gives: tuple` turns the result back.
///
/// The list is named through a bound, which hides its shape while rustc checks the impl. Written out, it would have
/// rustc run the whole operation on unknown types, at a cost of seconds in every user's build.
macro_rules! on_tuples {
    ($operation:ident, gives: $result:tt) => {
        $crate::typelevel::shapes::for_shapes!(tuple, on_tuples @one $operation $result);
    };
    // The compiler refuses a bound that is plainly false, and `()` fails some operations.
    (@one Generate same [] $tuple:ty) => {};
    (@one $operation:ident same [$($item:ident,)*] $tuple:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($item),*> $operation for $tuple
        where
            Self: $crate::typelevel::ops::TupleToList<List: $operation>,
        {
            type Output = <$crate::typelevel::FromTuple<Self> as $operation>::Output;
        }
    };
    (@one $operation:ident tuple [$($item:ident,)*] $tuple:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($item),*> $operation for $tuple
        where
            Self: $crate::typelevel::ops::TupleToList<
                List: $operation<Output: $crate::typelevel::ops::ListToTuple>,
            >,
        {
            type Output = $crate::typelevel::ToTuple<<$crate::typelevel::FromTuple<Self> as $operation>::Output>;
        }
    };
}

pub(crate) use {for_shapes, on_tuples};
