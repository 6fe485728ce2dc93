//! Rearranging items and bits, for constants.

use crate::table::table;

/// Where the item for `position` is, once those for the earlier positions have been swapped into place.
const fn swap_partner(list: &[u8], position: usize) -> usize {
    let mut place = list[position] as usize;
    while place < position {
        place = list[place] as usize;
    }
    place
}

/// Gathers the rows of a matrix in place, by swaps, so that the items need not be `Copy`.
pub(crate) const fn gather_rows<T>(list: &[u8], items: &mut [T], row_len: usize) {
    let mut row = 0;
    while row < list.len() {
        let wanted = swap_partner(list, row);
        let mut column = 0;
        while column < row_len {
            items.swap(row * row_len + column, wanted * row_len + column);
            column += 1;
        }
        row += 1;
    }
}

/// `list` has `LEN` entries.
pub(crate) const fn select<T: Copy, const LEN: usize>(list: &[u8], items: &[T]) -> [T; LEN] {
    match items.first() {
        Some(&any) => table!([any; LEN], |position| items[list[position] as usize]),
        None => *items.first_chunk().expect("no entry can name an item"),
    }
}

/// Bit `i` of the result is bit `list[i]`, and the bits past the list stay.
#[inline]
pub(crate) const fn gather_bits(list: &[u8], bits: u64) -> u64 {
    let (mut gathered, mut position) = (bits & u64::MAX.unbounded_shl(list.len() as u32), 0);
    while position < list.len() {
        gathered |= (bits >> list[position] & 1) << position;
        position += 1;
    }
    gathered
}
