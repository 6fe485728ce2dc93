//! Strategies that are uniform, and that shrink towards zero and the identity.

use alloc::vec::Vec;

use proptest::{
    arbitrary::{Arbitrary, any},
    strategy::{BoxedStrategy, Strategy},
};

use crate::{
    indices::Indices,
    perm::Perm,
    rank::{Leq, Size, first_bytes},
};

impl<N: Size> Arbitrary for Leq<N> {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        (0..=N::U8).prop_map(Self::from_valid).boxed()
    }
}

/// Shrinks each Lehmer digit towards 0, so every step of shrinking removes inversions.
///
/// ```
/// use permtype::IndicesOf;
///
/// proptest::proptest!(|(p: IndicesOf<20>)| {
///     assert_eq!(p * p.inverse(), IndicesOf::<20>::identity());
/// });
/// ```
impl<N: Size> Arbitrary for Indices<N> {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        let digits: Vec<_> = (0..N::U8).map(|position| 0..N::U8 - position).collect();
        digits.prop_map(|code| Self::from_valid_code(first_bytes(&code))).boxed()
    }
}

impl<N: Size> Arbitrary for Perm<N> {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        any::<Indices<N>>().prop_map(Self::from).boxed()
    }
}
