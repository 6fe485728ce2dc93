//! Every order of six items, and the inverse of every order of five, as tables.

use super::words::raised_from;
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
