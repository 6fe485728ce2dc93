//! Every type-level operation against its run-time twin.

mod common;

use std::marker::PhantomData;

use itertools::Itertools;
use permtype::{
    Empty, Perm, PermOf,
    instant_insanity::{Flip, Orientations, Rotate, Twist},
    perm, perm_type, type_list,
    typelevel::{
        ops::{
            ComposeWith, FindCycleType, FindOrder, FromIndexList, Generate, Invert, NthPerm, PermIndex,
            RaiseTo, ToIndexList,
        },
        *,
    },
    typenum::{self, *},
};
use static_assertions::assert_type_eq_all;

/// A type list of typenum naturals, as values.
trait Numbers {
    fn numbers() -> Vec<u8>;
}

impl Numbers for Nil {
    fn numbers() -> Vec<u8> {
        Vec::new()
    }
}

impl<Head: Unsigned, Tail: Numbers> Numbers for Cons<Head, Tail> {
    fn numbers() -> Vec<u8> {
        [vec![Head::U8], Tail::numbers()].concat()
    }
}

/// Needs no bound but `StaticPerm`, however many steps it takes.
fn check_steps<P: StaticPerm>() {
    assert_eq!(P::INDICES, P::VALUE.to_indices());
    assert_eq!(Next::<P>::VALUE, P::VALUE.next_perm());
    assert_eq!(Prev::<Prev<Next<P>>>::VALUE, P::VALUE.prev_perm());
    assert_eq!((IsEven::<P>::BOOL, size_of::<P>()), (P::VALUE.is_even(), 0));
}

/// Checks each permutation of a type list, and returns their values.
trait CheckEach<N: permtype::Size> {
    fn check() -> Vec<Perm<N>>;
}

impl<N: permtype::Size> CheckEach<N> for Nil {
    fn check() -> Vec<Perm<N>> {
        Vec::new()
    }
}

impl<P, Rest: CheckEach<P::Rank>> CheckEach<P::Rank> for Cons<P, Rest>
where
    P: Invert + PermIndex + ToIndexList<Output: Numbers + FromIndexList<Output = P>>,
    P: FindOrder + FindCycleType<Output: Numbers> + RaiseTo<U0> + RaiseTo<U11>,
    P::Rank: NthPerm<IndexOf<P>, Output = P>,
{
    fn check() -> Vec<Perm<P::Rank>> {
        check_steps::<P>();
        assert_eq!(Ok(IndexOf::<P>::U64.into()), P::VALUE.try_index());
        assert_eq!(Inverse::<P>::VALUE, P::VALUE.inverse());
        assert_eq!(ToList::<P>::numbers(), P::INDICES.to_vec());
        assert_eq!([Power::<P, U0>::VALUE, Power::<P, U11>::VALUE], [P::VALUE.pow(0), P::VALUE.pow(11)]);
        assert_eq!(OrderOf::<P>::U64, P::VALUE.order());
        assert!(CycleType::<P>::numbers().into_iter().map(usize::from).eq(P::VALUE.cycle_type()));
        [vec![P::VALUE], Rest::check()].concat()
    }
}

/// Checks `A` times each permutation of a type list, and counts them.
trait CheckProducts<A> {
    fn check() -> usize;
}

impl<A> CheckProducts<A> for Nil {
    fn check() -> usize {
        0
    }
}

impl<A: ComposeWith<B>, B: StaticPerm<Rank = A::Rank>, Rest: CheckProducts<A>> CheckProducts<A>
    for Cons<B, Rest>
{
    fn check() -> usize {
        assert_eq!(Compose::<A, B>::VALUE, A::VALUE * B::VALUE);
        1 + Rest::check()
    }
}

/// [`CheckProducts`] of a list with each permutation of this one.
trait CheckTable<Others> {
    fn check() -> usize;
}

impl<Others> CheckTable<Others> for Nil {
    fn check() -> usize {
        0
    }
}

impl<A, Others: CheckProducts<A>, Rest: CheckTable<Others>> CheckTable<Others> for Cons<A, Rest> {
    fn check() -> usize {
        Others::check() + Rest::check()
    }
}

#[test]
fn every_permutation_to_rank_4() {
    macro_rules! check {
        ($($rank:ident)*) => {$(
            let all: Vec<_> = Perm::<$rank>::all().collect();
            assert_eq!(<AllPerms<$rank> as CheckEach<$rank>>::check(), all);
            assert_eq!(<AllPerms<$rank> as CheckTable<AllPerms<$rank>>>::check(), all.len().pow(2));
            assert_eq!(Identity::<$rank>::VALUE, all[0]);
        )*};
    }
    check!(U0 U1 U2 U3 U4);
}

#[test]
fn samples_to_rank_20() {
    macro_rules! check {
        ($([$($entry:literal),*])*) => {$({
            type P = perm_type![$($entry),*];
            type Last = Prev<Identity<<P as StaticPerm>::Rank>>;
            let value = perm![$($entry),*];
            assert_eq!(<type_list![P, Last] as CheckEach<_>>::check(), [value, Perm::reversal()]);
            assert_eq!(<type_list![Next<P>] as CheckProducts<P>>::check(), 1);
            assert_eq!(P::apply(core::array::from_fn(|i| i)), [$($entry),*]);
        })*};
    }
    check! {
        [1, 4, 3, 2, 0]
        [4, 0, 3, 2, 6, 5, 1]
        [11, 7, 8, 9, 10, 3, 5, 1, 4, 2, 0, 6]
        [0, 10, 12, 1, 2, 9, 15, 4, 14, 6, 11, 3, 8, 5, 13, 7]
        [14, 15, 2, 5, 1, 0, 13, 7, 3, 9, 12, 8, 6, 11, 4, 10]
        [17, 18, 13, 7, 10, 15, 0, 4, 9, 14, 2, 5, 1, 8, 6, 16, 11, 12, 19, 3]
    }
}

assert_type_eq_all!(Next<perm_type![3, 2, 1, 0]>, Identity<U4>, Nth<U4, U0>);
assert_type_eq_all!(Nth<U10, Diff<U1000000, U1>>, Prev<Nth<U10, U1000000>>);
assert_type_eq_all!(At<AllPerms<U5>, U77>, Nth<U5, U77>);
assert_type_eq_all!(LengthOf<AllPerms<U6>>, U720);

struct Even;

impl<P: StaticPerm> TypeFn<P> for Even {
    type Output = IsEven<P>;
}

struct Inverted;

impl<P: Invert> TypeFn<P> for Inverted {
    type Output = Inverse<P>;
}

struct Above<Bound>(PhantomData<Bound>);

impl<N: IsGreater<Bound>, Bound> TypeFn<N> for Above<Bound> {
    type Output = typenum::Gr<N, Bound>;
}

type Alternating = Filter<Even, AllPerms<U5>>;

assert_type_eq_all!(LengthOf<Alternating>, U60);
assert_type_eq_all!(All<Even, Map<Inverted, Alternating>>, All<Even, Nil>, Any<Even, AllPerms<U5>>, True);
assert_type_eq_all!(All<Even, AllPerms<U5>>, Any<Even, Nil>, False);
assert_type_eq_all!(Filter<Above<U2>, type_list![U5, U1, U3, U2, U9]>, type_list![U5, U3, U9]);
assert_type_eq_all!(
    LengthOf<Concat<AllPerms<U6>, Concat<AllPerms<U5>, Concat<AllPerms<U5>, Alternating>>>>,
    U1020
);
assert_type_eq_all!(Concat<Nil, Alternating>, Concat<Alternating, Nil>, Alternating);

#[test]
fn long_lists_keep_their_order() {
    assert_eq!(At::<Alternating, U59>::VALUE, PermOf::<5>::all().filter(|p| p.is_even()).nth(59).unwrap());
    assert_eq!(At::<Map<Inverted, AllPerms<U5>>, U100>::VALUE, Perm::from_index(100).unwrap().inverse());
}

#[test]
fn tuples_are_moved_not_cloned() {
    #[derive(Debug, PartialEq)]
    struct Unique(String);
    type P = perm_type![11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 9];
    let unique = || Unique("x".into());
    let items = || (0u8, 1i8, 2u16, 3i16, 4u32, 5i32, 6u64, '7', "8", 9.0, [10], unique());
    assert_eq!(P::apply(items()), (unique(), 0u8, 1i8, 2u16, 3i16, 4u32, 5i32, 6u64, '7', "8", [10], 9.0));
    assert_eq!(P::apply_inverse(P::apply(items())), items());
    assert_eq!(<perm_type![0]>::apply((unique(),)), (unique(),));
}

/// The values of a type list of permutations.
trait Values {
    fn values() -> Vec<Vec<u8>>;
}

impl Values for Nil {
    fn values() -> Vec<Vec<u8>> {
        Vec::new()
    }
}

impl<P: StaticPerm, Rest: Values> Values for Cons<P, Rest> {
    fn values() -> Vec<Vec<u8>> {
        [vec![P::INDICES.to_vec()], Rest::values()].concat()
    }
}

type LongCycle = perm_type![1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 0];
type GreatestOrder = perm_type![1, 2, 3, 0, 5, 6, 7, 8, 4, 10, 11, 12, 13, 14, 15, 9];

assert_type_eq_all!(CycleType<LongCycle>, type_list![U16]);
assert_type_eq_all!(OrderOf<GreatestOrder>, U140);
assert_type_eq_all!(Power<LongCycle, U1023>, Inverse<LongCycle>);
assert_type_eq_all!(Power<GreatestOrder, U140>, Identity<U16>);

#[test]
fn lists_are_reversed_and_sorted() {
    macro_rules! check {
        ($([$($number:literal),*])*) => {$({
            type List = type_list![$(U<$number>),*];
            let numbers: [u8; _] = [$($number),*];
            assert!(Reversed::<List>::numbers().iter().eq(numbers.iter().rev()));
            assert!(Sorted::<List>::numbers().iter().eq(numbers.iter().sorted()));
            assert_eq!(Sorting::<List>::VALUE, Perm::sorting(&numbers));
        })*};
    }
    check!([] [5] [3, 1, 3, 0, 1] [9, 200, 4, 4, 17, 0, 9, 33, 2, 1, 8, 4, 64, 7, 5, 9, 100, 3, 0, 6]);
}

struct Index;

impl<P: PermIndex> TypeFn<P> for Index {
    type Output = IndexOf<P>;
}

assert_type_eq_all!(At<Reversed<AllPerms<U6>>, U719>, Identity<U6>);
assert_type_eq_all!(
    LengthOf<
        Generated<
            type_list![
                perm_type![2, 3, 1, 0, 4, 5, 6, 7],
                perm_type![1, 0, 2, 3, 4, 5, 6, 7],
                perm_type![4, 5, 6, 7, 0, 1, 2, 3]
            ],
        >,
    >,
    U128
);
assert_type_eq_all!(Sorted<Map<Index, Map<Inverted, Alternating>>>, Map<Index, Alternating>);

#[test]
fn generators_give_each_product_once() {
    fn check<Generators: Values + Generate<Output: Values>>(order: usize) -> Vec<Vec<u8>> {
        let members = Generated::<Generators>::values();
        assert!(members[0].is_sorted() && members.len() == order);
        assert!(members.iter().sorted().eq(&common::closure(&Generators::values())));
        members
    }
    check::<type_list![Empty]>(1);
    check::<type_list![perm_type![1, 2, 0, 3, 4], perm_type![1, 2, 3, 4, 0], Identity<U5>]>(60);
    check::<type_list![perm_type![1, 2, 0, 4, 5, 6, 3, 8, 9, 10, 11, 7]]>(60);
    let turns = check::<type_list![Rotate, Twist, Flip]>(24);
    assert!(turns.iter().sorted().eq(Orientations::values().iter().sorted()));
}

#[test]
fn tuples_are_reordered_by_their_types() {
    fn inferred<From: Reorder<To, P>, To, P: StaticPerm>(_: &From, _: &To) -> Vec<u8> {
        P::INDICES.to_vec()
    }
    let items = (0u8, 1i8, 2u16, 3i16, 4u32, 5i32, 6u64, '7', "8", 9.0f32, [10u8], String::from("11"));
    type Twelve<'a> = (String, i8, u8, f32, u16, &'a str, i16, u32, [u8; 1], i32, char, u64);
    let reordered: Twelve = items.clone().reorder();
    assert_eq!(reordered, ("11".into(), 1, 0, 9.0, 2, "8", 3, 4, [10], 5, '7', 6));
    assert_eq!(inferred(&items, &reordered), [11, 1, 0, 9, 2, 8, 3, 4, 10, 5, 7, 6]);
    assert_eq!(inferred(&(), &()), []);
}
