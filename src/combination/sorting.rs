//! Sorting a few entries, with no branch on them.

use generic_array::GenericArray;

use crate::{
    list::words::{ONES, set_word},
    profile::IS_UNOPTIMISED,
    rank::{Size, bytes_of_mut, zeros},
    table::table,
};

const MAX_SORTED: usize = 6;

/// Whether so many entries take less time to sort than to read back from a set of bits.
pub(super) const fn is_sooner_sorted(len: usize) -> bool {
    len <= MAX_SORTED && !IS_UNOPTIMISED
}

/// The entries in ascending order, if they are [so few](is_sooner_sorted).
#[inline(always)]
pub(super) const fn sorted<K: Size>(mut list: GenericArray<u8, K>) -> GenericArray<u8, K> {
    // x86 cannot choose between single bytes.
    let (bytes, mut words, mut position) = (bytes_of_mut(&mut list), [0u32; MAX_SORTED], 0);
    while position < K::USIZE {
        words[position] = bytes[position] as u32;
        position += 1;
    }
    macro_rules! order_pairs {
        ($(($low:literal $high:literal))*) => {$(
            if $high < K::USIZE {
                let (a, b) = (words[$low], words[$high]);
                (words[$low], words[$high]) = if a < b { (a, b) } else { (b, a) };
            }
        )*};
    }
    // A sorting network for six. Without the pairs past its end, it sorts a shorter list.
    order_pairs!((0 5) (1 3) (2 4) (1 2) (3 4) (0 3) (2 5) (0 1) (2 3) (4 5) (1 2) (3 4));
    while position > 0 {
        position -= 1;
        bytes[position] = words[position] as u8;
    }
    list
}

/// Whether the mask of `len` entries below `rank` is sooner [`looked_up`] than they are sorted.
pub(super) const fn is_sooner_looked_up(len: usize, rank: usize) -> bool {
    2 < len && len <= size_of::<u64>() && rank <= u16::BITS as usize && !IS_UNOPTIMISED
}

/// The places of a mask's bits, which are `K` and all below `N`.
#[inline(always)]
pub(super) const fn looked_up<K: Size, N: Size>(mask: u64) -> GenericArray<u8, K> {
    /// For each byte, the places of its bits, and then zeros.
    static PLACES: [u64; 256] = {
        let (mut places, mut byte) = ([0; 256], 1);
        while byte < places.len() {
            places[byte] = places[byte & (byte - 1)] << 8 | byte.trailing_zeros() as u64;
            byte += 1;
        }
        places
    };
    /// The bits that those places take.
    static WIDTHS: [u8; 256] = table!([0; 256], |byte| 8 * byte.count_ones() as u8);
    let (low, high) = (mask as u8 as usize, (mask >> 8) as u8 as usize);
    let mut entries = PLACES[low];
    if N::USIZE > 8 {
        entries |= (PLACES[high] + 8 * ONES).unbounded_shl(WIDTHS[low] as u32);
    }
    let mut list = zeros::<K>();
    set_word(bytes_of_mut(&mut list), entries);
    list
}
