//! Rearranging the rows of a matrix that is stored one row after another.

use super::{
    cycles::swaps,
    moves::{StackRoom, ValidList, through_copy},
};
use crate::error::{Error, check_length};

/// Gathers the rows if `IS_GATHER`, and otherwise scatters them.
#[inline(always)]
pub(crate) fn rearrange<T, const IS_GATHER: bool>(
    p: &impl ValidList,
    items: &mut [T],
    row_len: usize,
) -> Result<(), Error> {
    check_shape(p.as_list().len(), row_len, items.len())?;
    if size_of_val(items) <= size_of::<StackRoom>() {
        through_copy::<T, IS_GATHER>(p, items, row_len);
        return Ok(());
    }
    // A scatter makes each swap of a cycle with the cycle's first row, where a gather makes it with the last one moved.
    let (mut first, mut last) = (0, None);
    swaps(p.as_list()).for_each(|(from, to)| {
        if IS_GATHER || last.replace(to) != Some(from) {
            first = from;
        }
        swap(items, row_len, (first, to));
    });
    Ok(())
}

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
fn swap<T>(items: &mut [T], row_len: usize, (a, b): (usize, usize)) {
    let (earlier, later) = items.split_at_mut(a.max(b) * row_len);
    earlier[a.min(b) * row_len..][..row_len].swap_with_slice(&mut later[..row_len]);
}
