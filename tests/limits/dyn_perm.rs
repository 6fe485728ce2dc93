//! Lengths at which quadratic time would never end.

use permtype::DynPerm;
use rand::seq::SliceRandom;

use crate::common;

#[test]
fn a_million_items_are_not_quadratic() {
    const LEN: usize = 1_000_000;
    let mut list: Vec<usize> = (0..LEN).collect();
    list.shuffle(&mut common::rng(4));
    let (p, reversal) = (DynPerm::try_from(list).unwrap(), DynPerm::reversal(LEN).unwrap());
    assert_eq!(p.inversions() + (&p * &reversal).inversions(), (LEN as u64 * (LEN as u64 - 1)) / 2);
    assert!(p.to_string().parse().as_ref() == Ok(&p));
    assert_eq!((DynPerm::rotation(LEN, 6).unwrap().order(), reversal.order()), (Ok(500_000), Ok(2)));
    assert_eq!(DynPerm::reversal(501).unwrap().inversions(), 125_250);
}
