//! Sorting a few entries, with no branch on them.

use generic_array::GenericArray;

use crate::{
    profile::IS_UNOPTIMISED,
    rank::{Size, bytes_of_mut},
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
