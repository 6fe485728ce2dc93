//! Strategies that are uniform, and that shrink towards zero and the identity.

use alloc::vec::Vec;

use proptest::{
    arbitrary::{Arbitrary, any},
    collection::{SizeRange, vec},
    strategy::{BoxedStrategy, Strategy},
};

use crate::{
    dyn_perm::DynPerm,
    indices::Indices,
    perm::Perm,
    rank::{Leq, Size},
};

impl<N: Size> Arbitrary for Leq<N> {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        (0..=N::U8).prop_map(|value| Self::new(value.into()).expect("it is in range")).boxed()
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
        digits.prop_map(|code| Self::from_lehmer_code(&code).expect("each digit is below its radix")).boxed()
    }
}

impl<N: Size> Arbitrary for Perm<N> {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        any::<Indices<N>>().prop_map(Self::from).boxed()
    }
}

/// The parameter is the range of lengths, as for a `Vec`. It shrinks towards fewer items and the identity.
///
/// ```
/// use permtype::DynPerm;
///
/// proptest::proptest!(|(p in proptest::arbitrary::any_with::<DynPerm>((50..200).into()))| {
///     assert!((&p * p.inverse()).is_identity());
/// });
/// ```
impl Arbitrary for DynPerm {
    type Parameters = SizeRange;
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with(lengths: SizeRange) -> Self::Strategy {
        // Each digit is drawn as a fraction of its radix, which changes when shrinking drops another.
        let scale = |fractions: Vec<u64>| {
            let digits = fractions.iter().zip((1..=fractions.len() as u128).rev());
            let code: Vec<_> =
                digits.map(|(&fraction, radix)| ((u128::from(fraction) * radix) >> 64) as u32).collect();
            Self::from_lehmer_code(&code).expect("each digit is below its radix")
        };
        vec(any::<u64>(), lengths).prop_map(scale).boxed()
    }
}
