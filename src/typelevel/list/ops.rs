//! Length, concatenation, map, filter and their kin: each is a fold with one step function.

use core::{marker::PhantomData, ops::Add};

use typenum::{Add1, B1, Bit, False, True, U0, Unsigned};

use super::{
    Cons, Nil,
    fold::{FoldList, TypeFn},
};
use crate::typelevel::boolean::Boolean;

/// Implements an operation for everything that can be folded, a user's own kind of list included.
macro_rules! folds {
    (impl[$($parameters:tt)*] $operation:path = $step:ty, from $initial:ty $(: $bound:path)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($parameters)* List: FoldList<$step, $initial $(, Output: $bound)?>> $operation for List {
            type Output = List::Output;
        }
    };
}

/// The number of items in `List`, as a typenum natural.
///
/// ```
/// use permtype::{type_list, typelevel::LengthOf, typenum::U2};
///
/// static_assertions::assert_type_eq_all!(LengthOf<type_list![u8, char]>, U2);
/// ```
pub type LengthOf<List> = <List as ListLength>::Output;

/// Computes [`LengthOf`].
pub trait ListLength {
    /// The result.
    type Output: Unsigned;
}

folds!(impl[] ListLength = CountStep, from U0: Unsigned);

/// The step of [`LengthOf`].
#[derive(Debug)]
pub struct CountStep;

impl<Item, Count: Add<B1>> TypeFn<(Item, Count)> for CountStep {
    type Output = Add1<Count>;
}

/// The items of `Front`, then those of `Back`, which must be a type list: [`FromTuple`](crate::typelevel::FromTuple)
/// makes one of a tuple.
///
/// ```
/// use permtype::{type_list, typelevel::Concat};
///
/// static_assertions::assert_type_eq_all!(Concat<type_list![u8], type_list![char]>, type_list![u8, char]);
/// ```
pub type Concat<Front, Back> = <Front as ConcatList<Back>>::Output;

/// Computes [`Concat`].
pub trait ConcatList<Back> {
    /// The result.
    type Output;
}

folds!(impl[Back,] ConcatList<Back> = PrependStep, from Back);

/// The step of [`Concat`].
#[derive(Debug)]
pub struct PrependStep;

impl<Item, Rest> TypeFn<(Item, Rest)> for PrependStep {
    type Output = Cons<Item, Rest>;
}

/// The results of the function `F` on each item.
///
/// ```
/// use permtype::{type_list, typelevel::{Map, TypeFn}};
///
/// struct Optional;
/// impl<T> TypeFn<T> for Optional {
///     type Output = Option<T>;
/// }
/// static_assertions::assert_type_eq_all!(Map<Optional, type_list![u8]>, type_list![Option<u8>]);
/// ```
pub type Map<F, List> = <List as MapList<F>>::Output;

/// Computes [`Map`].
pub trait MapList<F> {
    /// The result.
    type Output;
}

folds!(impl[F,] MapList<F> = MapStep<F>, from Nil);

/// The step of [`Map`].
#[derive(Debug)]
pub struct MapStep<F>(PhantomData<F>);

impl<F: TypeFn<Item>, Item, Rest> TypeFn<(Item, Rest)> for MapStep<F> {
    type Output = Cons<F::Output, Rest>;
}

/// The lists that the function `F` gives for each item, joined.
///
/// ```
/// use permtype::{type_list, typelevel::{FlatMap, TypeFn}};
///
/// struct Twice;
/// impl<T> TypeFn<T> for Twice {
///     type Output = type_list![T, T];
/// }
/// static_assertions::assert_type_eq_all!(FlatMap<Twice, type_list![u8, i8]>, type_list![u8, u8, i8, i8]);
/// ```
pub type FlatMap<F, List> = <List as FlatMapList<F>>::Output;

/// Computes [`FlatMap`].
pub trait FlatMapList<F> {
    /// The result.
    type Output;
}

folds!(impl[F,] FlatMapList<F> = FlatMapStep<F>, from Nil);

/// The step of [`FlatMap`].
#[derive(Debug)]
pub struct FlatMapStep<F>(PhantomData<F>);

impl<F: TypeFn<Item, Output: ConcatList<Rest>>, Item, Rest> TypeFn<(Item, Rest)> for FlatMapStep<F> {
    type Output = Concat<F::Output, Rest>;
}

/// The items for which the function `F` gives `True`.
///
/// ```
/// use permtype::{type_list, typelevel::{Filter, TypeFn}, typenum::{False, True}};
///
/// struct IsOption;
/// impl<T> TypeFn<Option<T>> for IsOption {
///     type Output = True;
/// }
/// impl TypeFn<u8> for IsOption {
///     type Output = False;
/// }
/// static_assertions::assert_type_eq_all!(Filter<IsOption, type_list![u8, Option<u8>]>, type_list![Option<u8>]);
/// ```
pub type Filter<F, List> = <List as FilterList<F>>::Output;

/// Computes [`Filter`].
pub trait FilterList<F> {
    /// The result.
    type Output;
}

folds!(impl[F,] FilterList<F> = FilterStep<F>, from Nil);

/// The step of [`Filter`].
#[derive(Debug)]
pub struct FilterStep<F>(PhantomData<F>);

impl<F: TypeFn<Item, Output: Boolean>, Item, Rest> TypeFn<(Item, Rest)> for FilterStep<F> {
    type Output = <F::Output as Boolean>::Select<Cons<Item, Rest>, Rest>;
}

/// `True` if the function `F` gives `True` for every item, and otherwise `False`.
///
/// ```
/// use permtype::{type_list, typelevel::{All, TypeFn}, typenum::{False, True}};
///
/// struct IsOption;
/// impl<T> TypeFn<Option<T>> for IsOption {
///     type Output = True;
/// }
/// impl TypeFn<u8> for IsOption {
///     type Output = False;
/// }
/// static_assertions::assert_type_eq_all!(All<IsOption, type_list![u8, Option<u8>]>, False);
/// ```
pub type All<F, List> = <List as AllOfList<F>>::Output;

/// Computes [`All`].
pub trait AllOfList<F> {
    /// The result.
    type Output: Bit;
}

folds!(impl[F,] AllOfList<F> = AllStep<F>, from True: Bit);

/// The step of [`All`].
#[derive(Debug)]
pub struct AllStep<F>(PhantomData<F>);

impl<F: TypeFn<Item, Output: Boolean>, Item, Rest: Boolean> TypeFn<(Item, Rest)> for AllStep<F> {
    type Output = Rest::And<F::Output>;
}

/// `True` if the function `F` gives `True` for some item, and otherwise `False`.
///
/// ```
/// use permtype::{type_list, typelevel::{Any, TypeFn}, typenum::{False, True}};
///
/// struct IsOption;
/// impl<T> TypeFn<Option<T>> for IsOption {
///     type Output = True;
/// }
/// impl TypeFn<u8> for IsOption {
///     type Output = False;
/// }
/// static_assertions::assert_type_eq_all!(Any<IsOption, type_list![u8, Option<u8>]>, True);
/// ```
pub type Any<F, List> = <List as AnyOfList<F>>::Output;

/// Computes [`Any`].
pub trait AnyOfList<F> {
    /// The result.
    type Output: Bit;
}

folds!(impl[F,] AnyOfList<F> = AnyStep<F>, from False: Bit);

/// The step of [`Any`].
#[derive(Debug)]
pub struct AnyStep<F>(PhantomData<F>);

impl<F: TypeFn<Item, Output: Boolean>, Item, Rest: Boolean> TypeFn<(Item, Rest)> for AnyStep<F> {
    type Output = Rest::Or<F::Output>;
}
