//! Every order of six items, and the inverse of every order of five, as tables.

use super::words::raised_from;
use crate::table::table;

pub(crate) const TABLE_RANK: usize = 6;

/// The lists of rank six, each padded to a word. The first `k!` rows end in the orders of `k` items.
pub(crate) static ORDERS_OF_SIX: [[u8; 8]; 720] = table!([[0; 8]; 720], |row| {
    let (mut list, mut index, mut len) = (0, row as u64, 1);
    // Each digit of the index puts one more entry in front of those placed so far. Whole words are quick to compile.
    while len < TABLE_RANK as u64 {
        len += 1;
        list = raised_from(list, index % len) << 8 | (index % len);
        index /= len;
    }
    (list & (u64::MAX >> (64 - 8 * TABLE_RANK))).to_le_bytes()
});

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

/// What each digit of a Lehmer code of rank five adds to its index. The fifth digit is always 0.
pub(crate) const WEIGHTS_OF_FIVE: [u8; 4] = [24, 6, 2, 1];
