//! The numbering of a small multiset's subsets, with two lookups for each item.
//!
//! Each item of the set has a bit, in order. A subset is then a mask that has the lowest bits of each element, whatever the
//! order in which its items were given.

use alloc::vec::Vec;

use crate::{
    error::Error,
    memory::{with_room, zeroed},
    multiset::set::Multiset,
};

const BITS: usize = u64::BITS as usize;

pub(super) struct Small {
    shortest: usize,
    longest: usize,
    /// By element: the mask of its bits.
    copies: [u64; BITS],
    /// By element: the bit after its last.
    ends: [u8; BITS],
    /// By the number of items so far, and then by the first bit that is free: the ways to go on with at least one more item.
    ways: Vec<u64>,
    /// It is 0 if any length will do, since one row then serves for all.
    row_len: usize,
}

impl Small {
    /// The table, if the items that a subset can take have a bit each. No count of subsets then passes a word.
    #[inline]
    pub(super) fn new(counts: &[usize], shortest: usize, longest: usize) -> Option<Self> {
        let (mut copies, mut ends, mut end_by_bit, mut bits) = ([0; BITS], [0; BITS], [0; BITS], 0);
        for (element, &count) in counts.iter().enumerate() {
            let count = Some(count.min(longest)).filter(|count| (1..=BITS - bits).contains(count))?;
            copies[element] = u64::MAX >> (BITS - count) << bits;
            bits += count;
            ends[element] = bits as u8;
            end_by_bit[bits - count..bits].fill(bits as u8);
        }
        let (rows, row_len) = if shortest <= 1 && longest >= bits { (1, 0) } else { (longest, bits + 1) };
        let mut ways: Vec<u64> = zeroed(rows * row_len + bits + 1).ok()?;
        for kept in (0..rows).rev() {
            let (row, next_row) = (kept * row_len, (kept + 1) * row_len);
            for bit in (0..bits).rev() {
                let with_it = u64::from(kept + 1 >= shortest) + ways[next_row + bit + 1];
                ways[row + bit] = with_it + ways[row + usize::from(end_by_bit[bit])];
            }
        }
        Some(Self { shortest, longest, copies, ends, ways, row_len })
    }

    /// The number of items must be in range.
    #[inline(always)]
    pub(super) fn index_of<T: PartialEq>(&self, set: &Multiset<T>, items: &[T]) -> Result<u64, Error> {
        let (mut mask, mut last, mut position) = (0, 0, 0);
        while position < items.len() {
            if let Some(element) = set.element_number(&items[position], last)
                && let free @ 1.. = self.copies[element] & !mask
            {
                mask |= free & !(free - 1);
                last = element;
            } else {
                return Err(Error::NotInMultiset { position });
            }
            position += 1;
        }
        let (ways, mut index, mut kept, mut free) = (self.ways.as_slice(), 0, 0, 0);
        while kept < items.len() {
            // Those come first that end here, or go on with an earlier bit.
            let (row, bit) = (kept * self.row_len, mask.trailing_zeros() as usize);
            index += (kept >= self.shortest) as u64 + (ways[row + free] - ways[row + bit]);
            mask &= mask - 1;
            free = bit + 1;
            kept += 1;
        }
        Ok(index)
    }

    /// What `item` makes of each element number of the subset at `index`, which must be in range.
    #[inline(always)]
    pub(super) fn list_at<Item>(
        &self,
        mut index: u64,
        item: impl Fn(usize) -> Item,
    ) -> Result<Vec<Item>, Error> {
        let (ways, mut list) = (self.ways.as_slice(), with_room(self.longest)?);
        let (mut kept, mut bit, mut element) = (0, 0, 0);
        while kept < self.shortest || index > 0 {
            let row = kept * self.row_len;
            // This many subsets have the same start, from the wanted one on.
            let onward = ways[row + bit] - (index - (kept >= self.shortest) as u64);
            while ways[row + self.ends[element] as usize] >= onward {
                bit = self.ends[element] as usize;
                element += 1;
            }
            list.push(item(element));
            index = ways[row + bit] - onward;
            bit += 1;
            kept += 1;
        }
        Ok(list)
    }
}
