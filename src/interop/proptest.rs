//! Strategies that are uniform, and that shrink towards zero and the identity.

use alloc::vec::Vec;
use core::fmt::Debug;

use proptest::{
    arbitrary::{Arbitrary, any},
    collection::{SizeRange, vec},
    strategy::{BoxedStrategy, Strategy},
};

use crate::{
    arrangement::Arrangement,
    combination::Combination,
    dyn_perm::DynPerm,
    error::Error,
    indices::Indices,
    list::lehmer,
    perm::Perm,
    rank::{AtMost, Leq, Size},
};

/// `len` different entries below `rank`, from the digits of their Lehmer code.
fn distinct_entries<T: TryFrom<Vec<u8>, Error = Error> + Debug + 'static>(
    len: u8,
    rank: u8,
) -> BoxedStrategy<T> {
    let digits: Vec<_> = (0..len).map(|position| 0..rank - position).collect();
    let decode = |mut code: Vec<u8>| {
        lehmer::decode(&mut code);
        T::try_from(code).expect("each digit is below its radix")
    };
    digits.prop_map(decode).boxed()
}

/// Shrinks towards `[0, 1, 2, …]`.
impl<K: Size + AtMost<N>, N: Size> Arbitrary for Arrangement<K, N> {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        distinct_entries::<Self>(K::U8, N::U8)
    }
}

/// Shrinks towards `[0, 1, 2, …]`.
impl<K: Size + AtMost<N>, N: Size> Arbitrary for Combination<K, N> {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        any::<Arrangement<K, N>>()
            .prop_map(|list| Self::from_unsorted(list).expect("its entries differ"))
            .boxed()
    }
}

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
        distinct_entries::<Self>(N::U8, N::U8)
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
        // Shrinking drops digits, which changes the radix of those before. So each is drawn as a fraction of its radix.
        let scale = |fractions: Vec<u64>| {
            let digits = fractions.iter().zip((1..=fractions.len() as u128).rev());
            let code: Vec<_> =
                digits.map(|(&fraction, radix)| ((u128::from(fraction) * radix) >> 64) as u32).collect();
            Self::from_lehmer_code(&code).expect("each digit is below its radix")
        };
        vec(any::<u64>(), lengths).prop_map(scale).boxed()
    }
}
