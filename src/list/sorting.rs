//! The permutation that sorts a short array. Whatever the comparisons say, the result is a permutation.

use core::cmp::Ordering;

use crate::table::table;

/// Up to this length, comparing every pair costs less than the mispredicted branches of a sort.
const MAX_COUNTED: usize = 16;

/// Zeros, and then ones. A window of it tells which positions come after a given one.
const IS_LATER: [u32; 2 * MAX_COUNTED] = table!([0; 2 * MAX_COUNTED], |index| (index >= MAX_COUNTED) as u32);

/// Up to this length the standard sorts insert too.
const MAX_INSERTED: usize = 20;

/// Up to this length, vectors save less than comparing each pair only once.
const MAX_UNVECTORISED: usize = 8;

/// Writes each item's place in sorted order, by counting the smaller items. Returns whether that gave a permutation.
///
/// It takes only items that are too small to be pointers, since those are quick to compare.
#[inline(always)]
pub(crate) fn count_places<T: Ord, const K: usize>(items: &[T; K], out: &mut [u8]) -> bool {
    if const { super::IS_UNOPTIMISED || K > MAX_COUNTED || size_of::<T>() >= size_of::<usize>() } {
        return false;
    }
    let mut places = [0u32; K];
    for other in 0..K {
        if K <= MAX_UNVECTORISED {
            for item in 0..other {
                let is_smaller = u32::from(items[other] < items[item]);
                places[item] += is_smaller;
                places[other] += 1 - is_smaller;
            }
        } else {
            let is_earlier = &IS_LATER[MAX_COUNTED - 1 - other..][..K];
            for item in 0..K {
                places[item] += u32::from(items[other] < items[item])
                    | u32::from(items[other] == items[item]) & is_earlier[item];
            }
        }
    }
    let mut taken = 0u32;
    for (slot, place) in out.iter_mut().zip(places) {
        *slot = place as u8;
        taken |= 1 << place;
    }
    // Two items get the same place only if the user's `Ord` contradicts itself.
    taken.trailing_ones() as usize == K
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
