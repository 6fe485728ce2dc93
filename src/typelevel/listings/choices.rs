//! Every choice of some types out of a list.

use core::ops::Sub;

use typenum::{
    B1, Cmp, Compare, Diff, Equal, Greater, IsLessOrEqual, Less, Min, Minimum, Sub1, UInt, consts::*,
};

use super::Finish;
use crate::typelevel::{
    list::{
        Cons, Nil,
        ops::{LengthOf, ListLength},
        sort::Turn,
        tuples::Written,
    },
    sealed,
    shapes::for_shapes,
};

/// Every choice of `K` of the types, as itertools' `combinations` lists them. A tuple's choices are tuples.
///
/// `K` is a typenum natural. There may be up to 45 types and up to 1,000 choices.
///
/// ```
/// use permtype::{type_list, typelevel::Choices, typenum::U2};
///
/// static_assertions::assert_type_eq_all!(Choices<(u8, i8, char), U2>, type_list![(u8, i8), (u8, char), (i8, char)]);
/// ```
#[doc(alias = "Combinations")]
pub type Choices<List, K> = <List as ListChoices<K>>::Output;

/// Computes [`Choices`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`Choices` needs a type list or a tuple, and a typenum natural, that give up to 1,000 choices",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::ListChoices<{K}>`"
)]
pub trait ListChoices<K>: sealed::List + sealed::Natural<K> {
    /// The choices.
    type Output;
}

type Length<List> = LengthOf<<List as Written>::Items>;

/// Lists the choices from one shape of list or tuple.
macro_rules! choices {
    ([$($generics:tt)*] $list:ty) => {
        impl<$($generics)* Count> ListChoices<Count> for $list
        where
            Self: sealed::Natural<Count> + Measure<Count>,
        {
            type Output = <Self as Measure<Count>>::Results;
        }
    };
}

for_shapes!(list or tuple, choices);

/// [`ListChoices`] for any list or tuple.
pub trait Measure<K> {
    /// The choices.
    type Results;
}

impl<List: Written<Items: ListLength>, K: Cmp<Length<List>, Output: Start<List, K>>> Measure<K> for List {
    type Results = <Compare<K, Length<List>> as Start<List, K>>::Results;
}

/// Starts the search, given that `K` compares with the length of the list as `Self`.
pub trait Start<List, K> {
    /// The choices.
    type Results;
}

impl<List, K> Start<List, K> for Greater {
    type Results = Nil;
}

impl<List, K> Start<List, K> for Equal {
    type Results = Cons<List, Nil>;
}

type Spare<List, K> = Diff<Length<List>, K>;
type Checked<List, K> = <Minimum<K, Spare<List, K>> as Fits<Length<List>, (K, Spare<List, K>)>>::Checked;

impl<List: Written<Items: ListLength<Output: Sub<K>>>, K> Start<List, K> for Less
where
    K: Min<Spare<List, K>, Output: Fits<Length<List>, (K, Spare<List, K>)>>,
    Checked<List, K>: Choose<List::Items, List::Notation, Nil, Nil>,
{
    type Results = <Checked<List, K> as Choose<List::Items, List::Notation, Nil, Nil>>::Results;
}

/// Holds if there are at most 1,000 ways to take `Self` types out of `Length`, or to leave that many.
#[diagnostic::on_unimplemented(message = "`Choices` takes up to 45 types, and gives up to 1,000 choices")]
pub trait Fits<Length, Search> {
    /// The search again. Going through this keeps the compiler from starting on too many choices.
    type Checked;
}

/// A comparison that came out well.
#[diagnostic::on_unimplemented(message = "`Choices` takes up to 45 types, and gives up to 1,000 choices")]
pub trait Within<Search> {
    /// The search again.
    type Checked;
}

#[diagnostic::do_not_recommend]
impl<Search> Within<Search> for True {
    type Checked = Search;
}

/// For each number of types that are taken or left, the longest list whose choices stay within the limit.
macro_rules! longest_lists {
    ($($taken:ident out of $longest:ident),*) => {$(
        impl<Length: IsLessOrEqual<$longest, Output: Within<Search>>, Search> Fits<Length, Search> for $taken {
            type Checked = <Length::Output as Within<Search>>::Checked;
        }
    )*};
}

longest_lists!(U0 out of U45, U1 out of U45, U2 out of U45, U3 out of U19, U4 out of U13, U5 out of U12, U6 out of U12);

/// `Self` is how many of `Items` are still to be taken, and how many to be left.
pub trait Choose<Items, Notation, Picked, Later> {
    /// The choices that start with `Picked`, and then `Later`.
    type Results;
}

impl<ToLeave, Items, Notation, Picked: Finish<Notation, Later>, Later> Choose<Items, Notation, Picked, Later>
    for (U0, ToLeave)
{
    type Results = Picked::Results;
}

impl<Half, Low, Items, Notation, Picked, Later> Choose<Items, Notation, Picked, Later>
    for (UInt<Half, Low>, U0)
where
    Items: Turn<Picked, Output: Finish<Notation, Later>>,
{
    type Results = <Items::Output as Finish<Notation, Later>>::Results;
}

type Found<ToTake, ToLeave, Items, Notation, Picked, Later> =
    <(ToTake, ToLeave) as Choose<Items, Notation, Picked, Later>>::Results;

impl<A, B, C, D, Head, Tail, Notation, Picked, Later> Choose<Cons<Head, Tail>, Notation, Picked, Later>
    for (UInt<A, B>, UInt<C, D>)
where
    UInt<A, B>: Sub<B1>,
    UInt<C, D>: Sub<B1>,
    // First find the choices that leave the head out. Then put those that take it in front of them.
    (UInt<A, B>, Sub1<UInt<C, D>>): Choose<Tail, Notation, Picked, Later>,
    (Sub1<UInt<A, B>>, UInt<C, D>): Choose<
            Tail,
            Notation,
            Cons<Head, Picked>,
            Found<UInt<A, B>, Sub1<UInt<C, D>>, Tail, Notation, Picked, Later>,
        >,
{
    type Results = Found<
        Sub1<UInt<A, B>>,
        UInt<C, D>,
        Tail,
        Notation,
        Cons<Head, Picked>,
        Found<UInt<A, B>, Sub1<UInt<C, D>>, Tail, Notation, Picked, Later>,
    >;
}
