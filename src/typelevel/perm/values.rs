//! Rearranging tuples and arrays by a static permutation.
//!
//! A tuple becomes nested pairs `(a, (b, (c, ())))`, which follow the chain link by link. All of it
//! inlines to plain moves.

use core::ops::Sub;

use typenum::{B1, Const, Sub1, U0, UInt};

use super::StaticPerm;
use crate::rank::{Empty, Insert, MatchesRank};

/// An array, or a tuple of up to 12 items, that has as many items as `P`. See [`StaticPerm::apply`].
#[diagnostic::on_unimplemented(
    message = "this permutation cannot rearrange `{Self}`",
    label = "it needs an array, or a tuple of up to 12 items, whose length is its rank",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::Rearrange<{P}>`"
)]
pub trait Rearrange<P> {
    /// The array again, or the tuple with its types rearranged.
    type Output;

    /// Item `i` of the result is item `p[i]`.
    fn rearrange(self) -> Self::Output;
}

impl<P: StaticPerm, T, const K: usize> Rearrange<P> for [T; K]
where
    Const<K>: MatchesRank<P::Rank>,
{
    type Output = Self;

    #[inline]
    fn rearrange(self) -> Self {
        // Not `apply`: the compiler can work out these moves, but not a vector shuffle.
        crate::list::moves::gather(&P::INDICES, self)
    }
}

/// [`Gather`](super::rearrange::Gather) on nested pairs of values.
#[diagnostic::on_unimplemented(message = "the tuple's length is not the rank of the permutation")]
pub trait GatherPairs<Pairs> {
    /// The rearranged pairs.
    type Output;

    /// Rearranges them.
    fn gather(pairs: Pairs) -> Self::Output;
}

impl GatherPairs<()> for Empty {
    type Output = ();

    #[inline]
    fn gather((): ()) {}
}

impl<I, Rest: GatherPairs<Tail, Output: InsertPair<I, Head>>, Head, Tail> GatherPairs<(Head, Tail)>
    for Insert<I, Rest>
{
    type Output = <Rest::Output as InsertPair<I, Head>>::Output;

    #[inline]
    fn gather((head, tail): (Head, Tail)) -> Self::Output {
        Rest::gather(tail).insert(head)
    }
}

/// Nested pairs with a value inserted at position `I`.
pub trait InsertPair<I, Item> {
    /// The longer pairs.
    type Output;

    /// Inserts the value.
    fn insert(self, item: Item) -> Self::Output;
}

impl<Pairs, Item> InsertPair<U0, Item> for Pairs {
    type Output = (Item, Pairs);

    #[inline]
    fn insert(self, item: Item) -> Self::Output {
        (item, self)
    }
}

impl<Head, Tail, Half, Low, Item> InsertPair<UInt<Half, Low>, Item> for (Head, Tail)
where
    UInt<Half, Low>: Sub<B1>,
    Tail: InsertPair<Sub1<UInt<Half, Low>>, Item>,
{
    type Output = (Head, Tail::Output);

    #[inline]
    fn insert(self, item: Item) -> Self::Output {
        (self.0, self.1.insert(item))
    }
}

/// Nested pairs as a flat tuple.
pub trait Flatten {
    /// The tuple.
    type Tuple;

    /// Flattens them.
    fn flatten(self) -> Self::Tuple;
}

/// A flat tuple, whose type can be written as nested pairs.
pub trait Nest {
    /// The pairs.
    type Pairs;
}

/// Nests its arguments: `a b c` becomes `(a, (b, (c, ())))`.
macro_rules! pairs {
    () => { () };
    ($head:ident $($rest:ident)*) => { ($head, pairs!($($rest)*)) };
}

/// Converts each tuple to nested pairs and back. It takes a type name and a value name for each place of the longest.
macro_rules! tuples {
    (@one $($item:ident $value:ident)*) => {
        impl<$($item),*> Nest for ($($item,)*) {
            type Pairs = pairs!($($item)*);
        }

        impl<$($item),*> Flatten for pairs!($($item)*) {
            type Tuple = ($($item,)*);

            #[inline]
            #[allow(clippy::unused_unit)]
            fn flatten(self) -> Self::Tuple {
                let pairs!($($value)*) = self;
                ($($value,)*)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<P, $($item),*> Rearrange<P> for ($($item,)*)
        where
            P: StaticPerm + GatherPairs<pairs!($($item)*), Output: Flatten>,
        {
            type Output = <P::Output as Flatten>::Tuple;

            #[inline]
            fn rearrange(self) -> Self::Output {
                let ($($value,)*) = self;
                P::gather(pairs!($($value)*)).flatten()
            }
        }
    };
    () => { tuples!(@one); };
    ($first:ident $first_value:ident $($rest:ident)*) => {
        tuples!(@one $first $first_value $($rest)*);
        tuples!($($rest)*);
    };
}

tuples!(A a B b C c D d E e F f G g H h I i J j K k L l);
