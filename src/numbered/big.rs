//! Totals and indices of any size. Each tries `u128` first, which is quicker and is refused less often.

use num_bigint::BigUint;

use super::jump::{Find, Jump, Total};
use crate::{error::Error, order::Uint320};

pub(crate) fn total(all: &impl Total) -> Result<BigUint, Error> {
    super::total(all).map(BigUint::from).or_else(|_| all.uncapped_total())
}

pub(crate) fn at<L: Jump>(all: &L, index: &BigUint) -> Result<L::Item, Error> {
    if let Ok(small) = u128::try_from(index) {
        return super::at(all, small);
    }
    let total = total(all)?;
    if *index >= total {
        return Err(Error::BigIndexPastListing { bits: index.bits(), total_bits: total.bits() });
    }
    all.item_at_big(index)
}

pub(crate) fn index_of<Query: ?Sized>(all: &impl Find<Query>, item: &Query) -> Result<BigUint, Error> {
    all.capped_index(item)?.map_or_else(|| all.uncapped_index(item), |small| Ok(small.into()))
}

pub(crate) fn from_uint320(number: Uint320) -> BigUint {
    number.0.iter().rev().fold(BigUint::ZERO, |big, &limb| (big << u64::BITS) + limb)
}

/// `number` must fit.
pub(crate) fn to_uint320(number: &BigUint) -> Uint320 {
    let mut limbs = Uint320::ZERO;
    limbs.0.iter_mut().zip(number.iter_u64_digits()).for_each(|(limb, digit)| *limb = digit);
    limbs
}
