//! The permutation that sorts a short array. Whatever the comparisons say, the result is a permutation.

use core::cmp::Ordering;

use super::six::{INVERSES_OF_FIVE, TABLE_RANK, WEIGHTS_OF_FIVE};
use crate::profile::IS_UNOPTIMISED;

/// Up to this length, comparing every pair costs less than the mispredicted branches of a sort.
const MAX_COUNTED: usize = 16;

/// Up to this length the standard sorts insert too.
const MAX_INSERTED: usize = 20;

/// Writes the sorting permutation, by counting the items before each. Returns whether that gave a permutation.
///
/// It takes only items that are too small to be pointers, since those are quick to compare.
#[inline(always)]
pub(crate) fn by_counting<T: Ord, const K: usize>(items: &[T; K], out: &mut [u8]) -> bool {
    if const { IS_UNOPTIMISED || K > MAX_COUNTED || size_of::<T>() >= size_of::<usize>() } {
        return false;
    }
    // A pair needs no table.
    if let ([first, second], [low, high]) = (items.as_slice(), &mut *out) {
        *low = u8::from(second < first);
        *high = 1 - *low;
        return true;
    }
    if const { K < TABLE_RANK } {
        out.copy_from_slice(&by_table(items)[..K]);
        return true;
    }
    let mut places = [0u32; K];
    for later in 0..K {
        for earlier in 0..later {
            let is_smaller = u32::from(items[later] < items[earlier]);
            places[earlier] += is_smaller;
            places[later] += 1 - is_smaller;
        }
    }
    // The list grows in a register, because a load of all of it would wait for stores of single bytes.
    let (mut list, mut taken) = (0u128, 0u32);
    for (position, place) in (0..).zip(places) {
        list |= position << (8 * place);
        taken |= 1 << place;
    }
    out.copy_from_slice(&list.to_le_bytes()[..K]);
    // Two items get the same place only if the user's `Ord` contradicts itself.
    taken.trailing_ones() as usize == K
}

/// For up to five items. The numbers of smaller items after each are the Lehmer code of the items' places.
#[inline(always)]
fn by_table<T: Ord, const K: usize>(items: &[T; K]) -> [u8; 8] {
    let mut index = 0;
    for (position, weight) in WEIGHTS_OF_FIVE.into_iter().enumerate() {
        for later in position + 1..K {
            index += usize::from(weight) * usize::from(items[later] < items[position]);
        }
    }
    INVERSES_OF_FIVE[index]
}

/// Sorts the ascending `positions`, stably and without an allocator.
#[inline]
pub(crate) fn by_comparing(positions: &mut [u8], mut compare: impl FnMut(usize, usize) -> Ordering) {
    if positions.len() > MAX_INSERTED {
        return positions.sort_unstable_by(|&a, &b| compare(a.into(), b.into()).then(a.cmp(&b)));
    }
    for new in 1..positions.len() {
        let mut place = new;
        while place > 0 && compare(new, positions[place - 1].into()).is_lt() {
            positions[place] = positions[place - 1];
            place -= 1;
        }
        positions[place] = new as u8;
    }
}
