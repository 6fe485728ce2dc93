//! Every type-level operation against its run-time twin. The largest cases are in `tests/limits/`.

mod checks;
#[path = "../common/mod.rs"]
mod common;
mod listings;
mod properties;

use std::marker::PhantomData;

use checks::*;
use itertools::Itertools;
use permtype::{
    Empty, Perm, PermOf,
    instant_insanity::{Flip, Orientations, Rotate, Twist},
    perm_type, type_list,
    typelevel::*,
    typenum::{self, *},
};
use static_assertions::assert_type_eq_all;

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
fn samples_to_rank_7() {
    check_samples! {
        [1, 4, 3, 2, 0]
        [4, 0, 3, 2, 6, 5, 1]
    }
}

assert_type_eq_all!(Next<perm_type![3, 2, 1, 0]>, Identity<U4>, Nth<U4, U0>);
assert_type_eq_all!(Nth<U10, Diff<U1000000, U1>>, Prev<Nth<U10, U1000000>>);
assert_type_eq_all!(At<AllPerms<U5>, U77>, Nth<U5, U77>);

struct Above<Bound>(PhantomData<Bound>);

impl<N: IsGreater<Bound>, Bound> TypeFn<N> for Above<Bound> {
    type Output = typenum::Gr<N, Bound>;
}

assert_type_eq_all!(LengthOf<Alternating>, U60);
assert_type_eq_all!(All<Even, Map<Inverted, Alternating>>, All<Even, Nil>, Any<Even, AllPerms<U5>>, True);
assert_type_eq_all!(All<Even, AllPerms<U5>>, Any<Even, Nil>, False);
assert_type_eq_all!(Filter<Above<U2>, type_list![U5, U1, U3, U2, U9]>, type_list![U5, U3, U9]);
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

#[test]
fn generators_give_each_product_once() {
    check_generated::<type_list![Empty]>(1);
    check_generated::<type_list![perm_type![1, 2, 0, 3], perm_type![0, 2, 3, 1], Identity<U4>]>(12);
    let turns = check_generated::<type_list![Rotate, Twist, Flip]>(24);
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

/// A list of the user's own, which has every operation that is a fold.
mod own_list {
    use permtype::{
        type_list,
        typelevel::{ops::FoldList, *},
        typenum::{False, True, U2},
    };
    use static_assertions::assert_type_eq_all;

    struct Both<A, B>(A, B);

    impl<A, B, F, Initial> FoldList<F, Initial> for Both<A, B>
    where
        type_list![A, B]: FoldList<F, Initial>,
    {
        type Output = Fold<F, Initial, type_list![A, B]>;
    }

    struct IsByte;

    impl TypeFn<u8> for IsByte {
        type Output = True;
    }

    impl TypeFn<char> for IsByte {
        type Output = False;
    }

    struct Twice;

    impl<T> TypeFn<T> for Twice {
        type Output = type_list![T, T];
    }

    type Pair = Both<u8, char>;
    assert_type_eq_all!(LengthOf<Pair>, U2);
    assert_type_eq_all!(Concat<Pair, type_list![i8]>, type_list![u8, char, i8]);
    assert_type_eq_all!(Map<IsByte, Pair>, type_list![True, False]);
    assert_type_eq_all!(Filter<IsByte, Pair>, type_list![u8]);
    assert_type_eq_all!(FlatMap<Twice, Pair>, type_list![u8, u8, char, char]);
    assert_type_eq_all!((All<IsByte, Pair>, Any<IsByte, Pair>), (False, True));
}
