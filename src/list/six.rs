//! Every order of six items, and the inverse and the parity of every order of five, as tables.

use super::words::{ONES, raised_from, word};
use crate::table::table;

pub(crate) const TABLE_RANK: usize = 6;

/// The lists of rank six, each padded to a word. The first `k!` rows end in the orders of `k` items.
pub(crate) static ORDERS_OF_SIX: [[u8; 8]; 720] = {
    let (mut words, mut count, mut len) = ([0; 720], 1, 1);
    // A list is a first entry, and then a list of the rank below that makes room for it. This is quick to compile.
    while len < TABLE_RANK {
        len += 1;
        let mut row = count * len;
        while row > 0 {
            row -= 1;
            let first = (row / count) as u64;
            words[row] = raised_from(words[row % count], first) << 8 | first;
        }
        count *= len;
    }
    table!([[0; 8]; 720], |row| (words[row] & u64::MAX >> (64 - 8 * TABLE_RANK)).to_le_bytes())
};

/// The inverses of the lists of rank five, in the order of those lists, each padded to a word.
///
/// It is a constant so that the compiler can read it, and replace a choice of two rows by arithmetic.
pub(crate) const INVERSES_OF_FIVE: &[[u8; 8]; 120] = &table!([[0; 8]; 120], |index| {
    let mut inverse = [0; 8];
    let mut position = 0;
    while position < TABLE_RANK - 1 {
        inverse[ORDERS_OF_SIX[index][position + 1] as usize - 1] = position as u8;
        position += 1;
    }
    inverse
});

/// The inverse of the list of rank five whose Lehmer code starts with these bytes, lowest first. The fifth digit is always 0.
#[inline(always)]
pub(crate) fn inverse_of_five(digits: u32) -> &'static [u8; 8] {
    // One product adds up the digits by their weights, in its top byte.
    let index = digits.wrapping_mul(u32::from_be_bytes([24, 6, 2, 1])) >> 24;
    // A bounds check could panic, so the compiler would have to keep it even where the list goes unused.
    &INVERSES_OF_FIVE[(index as usize).min(INVERSES_OF_FIVE.len() - 1)]
}

/// [`inverse_of_five`] for a whole code of fewer digits. The list is in the low bytes of the word.
#[inline(always)]
pub(crate) fn inverse_of_fewer(code: &[u8]) -> u64 {
    // With zeros before it, the code is that of five items, of which the first few are fixed.
    let fixed = 5 - code.len() as u64;
    let inverse = u64::from_le_bytes(*inverse_of_five((word(code) << (8 * fixed)) as u32));
    (inverse >> (8 * fixed)).wrapping_sub(fixed * ONES)
}

/// Whether the list of rank five that starts with these entries is even. A list of rank four stands for itself and a 4.
#[inline(always)]
pub(crate) const fn is_even_of_five(first_four: [u8; 4]) -> bool {
    /// The factor was found by trial. It gives no odd list the slot of an even one.
    #[inline(always)]
    const fn slot(first_four: u32) -> usize {
        (first_four.wrapping_mul(0x214A_DF87) >> 24) as usize
    }
    const IS_EVEN: &[bool; 256] = &{
        let (mut slots, mut index) = ([false; 256], 0);
        while index < 120 {
            let first_four = (u64::from_le_bytes(ORDERS_OF_SIX[index]) >> 8) as u32 - ONES as u32;
            // The index's digits, in the bases 5 to 2, add up to the inversions.
            slots[slot(first_four)] = (index / 24 + index / 6 % 4 + index / 2 % 3 + index % 2) % 2 == 0;
            index += 1;
        }
        slots
    };
    IS_EVEN[slot(u32::from_le_bytes(first_four))]
}
