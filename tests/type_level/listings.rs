//! Tuples as lists, and the listings of types against itertools.

use itertools::Itertools;
use permtype::{perm_type, type_list, typelevel::*, typenum::*};
use static_assertions::assert_type_eq_all;

use crate::checks::{Countdown, Even, rows};

type Twelve = (U0, U1, U2, U3, U4, U5, U6, U7, U8, U9, U10, U11);
type Reversal = Prev<Identity<U12>>;

assert_type_eq_all!(Permuted<Reversal, Twelve>, Reversed<Twelve>, ToTuple<Countdown<Twelve>>);
assert_type_eq_all!(Sorted<Reversed<Twelve>>, ToTuple<FromTuple<Twelve>>, Twelve);
assert_type_eq_all!(Sorting<Reversed<Twelve>>, FromList<Reversed<Twelve>>, Reversal);
assert_type_eq_all!((LengthOf<Twelve>, At<Twelve, U11>, LengthOf<()>), (U12, U11, U0));
assert_type_eq_all!(Permuted<perm_type![], ()>, Reversed<()>, ());
assert_type_eq_all!(Concat<(u8, i8), FromTuple<(char,)>>, type_list![u8, i8, char]);

type Moves = (perm_type![1, 0, 2], perm_type![1, 2, 0]);
assert_type_eq_all!(Generated<Moves>, Generated<FromTuple<Moves>>);
assert_type_eq_all!(Filter<Even, Moves>, type_list![perm_type![1, 2, 0]]);
assert_type_eq_all!(
    (All<Even, Moves>, Any<Even, Moves>, Map<Even, Moves>),
    (False, True, type_list![False, True])
);

type Five = type_list![U0, U1, U2, U3, U4];

#[test]
fn orderings_are_those_of_itertools() {
    assert_eq!(rows::<Orderings<Nil>>(), [[]]);
    assert_eq!(rows::<Orderings<type_list![U7, U7]>>(), [[7, 7], [7, 7]]);
    assert_eq!(rows::<Orderings<Five>>(), (0..5).permutations(5).collect_vec());
}

#[test]
fn choices_are_those_of_itertools() {
    macro_rules! check {
        ($($count:ident)*) => {$(
            assert_eq!(rows::<Choices<Five, $count>>(), (0..5).combinations($count::USIZE).collect_vec());
        )*};
    }
    check!(U0 U1 U2 U3 U4 U5 U6);
    assert_eq!(rows::<Choices<Nil, U0>>(), [[]]);
}

#[test]
fn pairs_are_those_of_itertools() {
    let expected = (0..5).cartesian_product([7, 8]).map(|(a, b)| vec![a, b]).collect_vec();
    assert_eq!(rows::<Pairs<Five, (U7, U8)>>(), expected);
    assert_type_eq_all!(Pairs<Five, Nil>, Pairs<(), Five>, Nil);
}

assert_type_eq_all!(At<Orderings<(u8, i8, char)>, U3>, At<Choices<(i8, char, u8), U3>, U0>, (i8, char, u8));
