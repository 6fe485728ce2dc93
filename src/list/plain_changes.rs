//! The index of a list among the plain changes of the identity.
//!
//! The values below `k` have an index of their own, and value `k` sweeps through them once for each:
//! leftwards if that index is even, and rightwards if it is odd. It has *passed* the smaller values that stand
//! after it, so that number is its digit in the Lehmer code.

use super::Entry;
use crate::error::Error;

/// How far a sweep through `others` items has gone when `passed` are behind it, and the other way round.
const fn along_sweep(others_index: u128, others: usize, passed: usize) -> usize {
    if others_index.is_multiple_of(2) { passed } else { others - passed }
}

/// The index of the values up to `value`, from that of the values below it.
pub(crate) const fn with_value(index: u128, value: usize, passed: usize) -> Option<u128> {
    match index.checked_mul(value as u128 + 1) {
        Some(sweeps) => sweeps.checked_add(along_sweep(index, value, passed) as u128),
        None => None,
    }
}

/// Undoes [`with_value`]: the smaller index, and `passed`.
pub(crate) const fn without_value(index: u128, value: usize) -> (u128, usize) {
    let (others_index, along) = (index / (value as u128 + 1), (index % (value as u128 + 1)) as usize);
    (others_index, along_sweep(others_index, value, along))
}

/// The index of the list that has this inverse and this Lehmer code.
pub(crate) fn index_of<E: Entry>(inverse: &[E], code: &[E]) -> Result<u128, Error> {
    let mut positions = inverse.iter().enumerate();
    let index = positions
        .try_fold(0, |index, (value, position)| with_value(index, value, code[position.get()].get()));
    index.ok_or(Error::overflow("the index"))
}

/// Turns the identity into the list at `index`, which is in range. Only the last few values move.
pub(crate) fn rearrange<E>(identity: &mut [E], index: u128) {
    if index > 0 {
        let value = identity.len() - 1;
        let (others_index, passed) = without_value(index, value);
        rearrange(&mut identity[..value], others_index);
        identity[value - passed..].rotate_right(1);
    }
}
