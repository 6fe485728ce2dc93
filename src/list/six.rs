//! Every order of six items, as a table.

use crate::table::table;

pub(crate) const TABLE_RANK: usize = 6;

/// The lists of rank six, each padded to a word. The first `k!` rows end in the orders of `k` items.
pub(crate) static ORDERS_OF_SIX: [[u8; 8]; 720] = table!([[0; 8]; 720], |row| {
    let (mut list, mut index, mut len) = ([0; 8], row, 0);
    // Each digit of the index puts one more entry in front of those placed so far.
    while len < TABLE_RANK {
        len += 1;
        let first = (index % len) as u8;
        index /= len;
        list[TABLE_RANK - len] = first;
        let mut later = TABLE_RANK - len + 1;
        while later < TABLE_RANK {
            list[later] += (list[later] >= first) as u8;
            later += 1;
        }
    }
    list
});
