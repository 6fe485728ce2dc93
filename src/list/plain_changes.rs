//! The index of a list among the plain changes of the identity.
//!
//! The values below `k` have an index of their own, and value `k` sweeps through them once for each:
//! leftwards if that index is even, and rightwards if it is odd. It has *passed* the smaller values that stand
//! after it, so that number is its digit in the Lehmer code.

use super::{
    Entry,
    lehmer::{ASCENDING_NIBBLES, WORD_RANK},
};
use crate::{error::Error, order::last_digit};

/// How far a sweep through `others` items has gone when `passed` are behind it, and the other way round.
#[inline]
const fn along_sweep(others_index: u128, others: usize, passed: usize) -> usize {
    if others_index.is_multiple_of(2) { passed } else { others - passed }
}

/// The index of the values up to `value`, from that of the values below it.
#[inline]
pub(crate) const fn with_value(index: u128, value: usize, passed: usize) -> Option<u128> {
    match index.checked_mul(value as u128 + 1) {
        Some(sweeps) => sweeps.checked_add(along_sweep(index, value, passed) as u128),
        None => None,
    }
}

/// Undoes [`with_value`]: the smaller index, and `passed`.
#[inline]
pub(crate) const fn without_value(index: u128, value: usize) -> (u128, usize) {
    let (others_index, along) = last_digit(index, value + 1);
    (others_index, along_sweep(others_index, value, along))
}

/// The index of a list of `len` values, from how many each has passed.
#[inline(always)]
pub(crate) fn index_of(len: usize, passed: impl Fn(usize) -> usize) -> Result<u128, Error> {
    // Each change is one swap, so an index is odd if the inversions are. That is known before the index is.
    let (mut index, mut inversions) = (0, 0);
    for value in 1..len.min(WORD_RANK) {
        let passed = passed(value);
        index = index * (value as u64 + 1) + along_sweep(inversions as u128, value, passed) as u64;
        inversions += passed;
    }
    (WORD_RANK..len)
        .try_fold(index.into(), |index, value| with_value(index, value, passed(value)))
        .ok_or(Error::overflow("the index"))
}

/// [`index_of`] for up to 16 values, with a nibble of `passed` for each. It turns all the sweeps the right way at once.
#[inline(always)]
pub(crate) fn index_of_nibbles(len: usize, passed: u64) -> u64 {
    const ONES: u64 = u64::MAX / 0xF;
    // Each nibble of the product counts the odd ones before it.
    let rightwards = ((passed & ONES).wrapping_mul(ONES << 4) & ONES) * 0xF;
    let along = passed & !rightwards | (ASCENDING_NIBBLES - passed) & rightwards;
    let (mut index, mut value) = (0, 1);
    while value < len {
        index = index * (value as u64 + 1) + (along >> (4 * value) & 0xF);
        value += 1;
    }
    index
}

/// Turns the identity into the list at `index`, which is in range. Only the last few values move.
#[inline]
pub(crate) fn rearrange<E: Entry>(identity: &mut [E], mut index: u128) {
    // No index has more digits, since 36! passes `u128`.
    const MAX_DIGITS: usize = 35;
    let (mut passed, first_moving) = ([E::of(0); MAX_DIGITS], identity.len().saturating_sub(MAX_DIGITS));
    let mut value = identity.len();
    while value > first_moving {
        value -= 1;
        let (others_index, digit) = without_value(index, value);
        index = others_index;
        passed[value - first_moving] = E::of(digit);
    }
    while value < identity.len() {
        let (mut place, mut carried) = (value - passed[value - first_moving].get(), E::of(value));
        while place <= value {
            (identity[place], carried) = (carried, identity[place]);
            place += 1;
        }
        value += 1;
    }
}
