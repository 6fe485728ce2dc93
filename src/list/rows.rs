//! Rearranging the rows of a matrix that is stored one row after another.

use crate::error::{Error, check_length};

/// Checks that `items` items make `rows` rows of `row_len`.
#[inline]
pub(crate) const fn check_shape(rows: usize, row_len: usize, items: usize) -> Result<(), Error> {
    match rows.checked_mul(row_len) {
        Some(needed) => check_length("the matrix", needed, items),
        None => Err(Error::Overflow { what: "the size of the matrix", bits: usize::BITS, row: None }),
    }
}

/// Exchanges two different rows.
#[inline]
pub(crate) fn swap<T>(items: &mut [T], row_len: usize, (a, b): (usize, usize)) {
    let (earlier, later) = items.split_at_mut(a.max(b) * row_len);
    earlier[a.min(b) * row_len..][..row_len].swap_with_slice(&mut later[..row_len]);
}
