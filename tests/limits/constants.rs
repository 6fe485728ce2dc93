//! The largest table that the compiler's own limit on a constant's steps admits.

use permtype::{Indices, IndicesOf, Perm, PermOf};

#[test]
fn every_permutation_of_seven_is_a_constant() {
    static SEVEN: ([IndicesOf<7>; 5040], [PermOf<7>; 5040]) = (Indices::const_all(), Perm::const_all());
    assert!(Indices::all().eq(SEVEN.0) && Perm::all().eq(SEVEN.1));
}
