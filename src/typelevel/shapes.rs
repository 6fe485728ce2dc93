//! Writing one impl for each shape of a list, a chain or a number, in place of a blanket impl.
//!
//! No impl then matches a bare type parameter, so generic code that lacks a bound is told the public
//! trait to add. Under a blanket impl it would be told about the private steps of the computation.

/// Calls a macro with the generic parameters and the type of each shape, after any tokens given.
macro_rules! for_shapes {
    (list, $then:ident $($given:tt)*) => {
        $then!($($given)* [] $crate::typelevel::Nil);
        $then!($($given)* [Head, Tail,] $crate::typelevel::Cons<Head, Tail>);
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

pub(crate) use for_shapes;
