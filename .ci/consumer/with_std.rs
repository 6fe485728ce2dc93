//! An outside program that touches each part of the crate.

use permtype::{
    Error, Perm, bulk, colours,
    instant_insanity::{Cube, Piles, Red, Solutions},
    multiset::{Multiset, factorizations},
    perm, perm_type, type_list,
    typelevel::{Next, StaticPerm},
    typenum::{U4, U8},
};

colours!(Teal = 'T');

fn main() -> Result<(), Error> {
    const P: Perm<U4> = perm![2, 0, 3, 1];
    assert_eq!(("2 0 3 1".parse(), P.index()), (Ok(P), 9));
    assert_eq!(Next::<perm_type![2, 0, 3, 1]>::VALUE, P.next_perm());
    assert_eq!(bulk::all::<U8>()?[40_319].lex_index(), 40_319);
    assert_eq!(<Solutions<type_list![Cube<Red, Teal, Teal, Teal, Teal, Red>]> as Piles>::COUNT, 24);
    assert_eq!("mississippi".chars().collect::<Multiset<_>>().count_partitions()?, 6_033);
    assert_eq!(factorizations(24)?.count(), 7);
    println!("permtype works from outside, on {}", bulk::Backend::best());
    Ok(())
}
