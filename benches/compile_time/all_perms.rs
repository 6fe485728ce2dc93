//! The 120 permutations of rank 5, as a type list.

use permtype::{typelevel::*, typenum::*};

fn main() {
    assert_eq!(LengthOf::<AllPerms<U5>>::USIZE, 120);
}
