//! The numbering of a small multiset's subsets: a table in words, with two lookups for each item.
//!
//! The items of the set stand in a row, with no more copies of any than a subset can take. A subset has the first copies of
//! each element, so it is a list of *places* in that row.

use alloc::vec::Vec;

use crate::{
    error::Error,
    memory::{make_room, with_room, zeroed},
    multiset::{
        listing::USUAL_LEN,
        path::small_cells,
        set::Multiset,
        tally::{Tally, volume},
    },
};

pub(super) struct Small {
    shortest: usize,
    longest: usize,
    /// By element.
    copies: Vec<Copies>,
    /// By the number of items so far, and then by the first place that is free: the ways to go on with at least one more item.
    ways: Vec<u64>,
    /// It is 0 if any length will do, since one row then serves for all.
    row_len: usize,
}

/// The places of one element.
struct Copies {
    start: usize,
    end: usize,
    /// The same as bits, as far as a word reaches.
    mask: u64,
}

impl Small {
    /// The table, if it is small, keeps to the limits of the number type `Limit`, and has only numbers that fit a word.
    pub(super) fn new<Limit: Tally>(counts: &[usize], shortest: usize, longest: usize) -> Option<Self> {
        let places: usize = counts.iter().map(|&count| count.min(longest)).sum();
        let is_any_length = shortest <= 1 && longest >= places;
        let rows = if is_any_length { 1 } else { longest };
        // Each element takes memory too, even if no subset has an item.
        small_cells::<Limit>(volume([rows.saturating_add(1), places.max(counts.len()).saturating_add(1)]))?;
        let row_len = if is_any_length { 0 } else { places + 1 };
        let (mut copies, mut end) = (with_room(counts.len()).ok()?, 0);
        for &count in counts {
            let start = end;
            end += count.min(longest);
            copies.push(Copies {
                start,
                end,
                mask: u64::MAX.unbounded_shl(start as u32) ^ u64::MAX.unbounded_shl(end as u32),
            });
        }
        let mut ways: Vec<u64> = zeroed(rows * row_len + places + 1).ok()?;
        for kept in (0..rows).rev() {
            let (row, next_row) = (kept * row_len, (kept + 1) * row_len);
            for &Copies { start, end, .. } in copies.iter().rev() {
                for place in (start..end).rev() {
                    let with_it = ways[next_row + place + 1].checked_add((kept + 1 >= shortest).into())?;
                    ways[row + place] = with_it.checked_add(ways[row + end])?;
                }
            }
        }
        Some(Self { shortest, longest, copies, ways, row_len })
    }

    /// The items may be in any order. Their number must be in range.
    #[inline(always)]
    pub(super) fn index_of<T: PartialEq>(&self, set: &Multiset<T>, items: &[T]) -> Result<u64, Error> {
        let copies = self.copies.as_slice();
        if let [.., Copies { end: 65.., .. }] = copies {
            return self.index_by_counting(set, items);
        }
        // A mask puts them in order with no branch.
        let (mut mask, mut last, mut position) = (0, 0, 0);
        while position < items.len() {
            if let Some(element) = set.element_number(&items[position], last)
                && let free @ 1.. = copies[element].mask & !mask
            {
                mask |= free & !(free - 1);
                last = element;
            } else {
                return Err(Error::NotInMultiset { position });
            }
            position += 1;
        }
        Ok(self.index_of_places(
            items.len(),
            #[inline(always)]
            || {
                let place = mask.trailing_zeros() as usize;
                mask &= mask - 1;
                place
            },
        ))
    }

    #[inline(never)]
    fn index_by_counting<T: PartialEq>(&self, set: &Multiset<T>, items: &[T]) -> Result<u64, Error> {
        let taken = set.copies_in(items, |_| ())?;
        let (copies, taken, mut element, mut copy) = (self.copies.as_slice(), taken.as_slice(), 0, 0);
        Ok(self.index_of_places(
            items.len(),
            #[inline(always)]
            || {
                while copy == taken[element] {
                    element += 1;
                    copy = 0;
                }
                copy += 1;
                copies[element].start + copy - 1
            },
        ))
    }

    #[inline(always)]
    fn index_of_places(&self, len: usize, mut next_place: impl FnMut() -> usize) -> u64 {
        let (ways, mut index, mut kept, mut free) = (self.ways.as_slice(), 0, 0, 0);
        while kept < len {
            // Those come first that end here, or go on with an earlier place.
            let (row, place) = (kept * self.row_len, next_place());
            index += (kept >= self.shortest) as u64 + (ways[row + free] - ways[row + place]);
            free = place + 1;
            kept += 1;
        }
        index
    }

    /// What `item` makes of each element number of the subset at `index`, which must be in range.
    #[inline(always)]
    pub(super) fn list_at<Item>(
        &self,
        mut index: u64,
        item: impl Fn(usize) -> Item,
    ) -> Result<Vec<Item>, Error> {
        let mut list = with_room(self.longest.min(self.shortest + USUAL_LEN))?;
        let (ways, copies) = (self.ways.as_slice(), self.copies.as_slice());
        let (mut kept, mut place, mut element) = (0, 0, 0);
        while kept < self.shortest || index > 0 {
            let row = kept * self.row_len;
            // This many subsets have the same start, from the wanted one on.
            let onward = ways[row + place] - (index - (kept >= self.shortest) as u64);
            while ways[row + copies[element].end] >= onward {
                place = copies[element].end;
                element += 1;
            }
            if kept == list.capacity() {
                make_room(&mut list, 1)?;
            }
            list.push(item(element));
            index = ways[row + place] - onward;
            place += 1;
            kept += 1;
        }
        Ok(list)
    }
}
