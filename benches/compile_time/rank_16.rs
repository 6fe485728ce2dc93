//! Algebra and an index, both ways, at rank 16.

use permtype::{perm_type, typelevel::*, typenum::*};

type P = perm_type![11, 3, 15, 0, 7, 12, 1, 9, 14, 5, 2, 13, 8, 4, 10, 6];

fn main() {
    assert_eq!(Compose::<Nth<U16, IndexOf<P>>, Inverse<P>>::VALUE, Identity::<U16>::VALUE);
}
