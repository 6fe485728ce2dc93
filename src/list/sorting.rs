//! The permutation that sorts a short array. Whatever the comparisons say, the result is a permutation.

use core::cmp::Ordering;

use super::{
    Entry,
    six::{INVERSES_OF_FIVE, TABLE_RANK, WEIGHTS_OF_FIVE},
};
use crate::{profile::IS_UNOPTIMISED, rank::Size};

/// Up to this length, comparing every pair costs less than the mispredicted branches of a sort.
const MAX_COUNTED: usize = 16;

/// Up to this length the standard sorts insert too.
const MAX_INSERTED: usize = 20;

/// Writes the permutation that sorts `N` items, by counting the items before each. Returns whether that gave one.
///
/// The items have to be quick to compare.
#[inline(always)]
pub(crate) fn by_counting<N: Size, T: Ord>(items: &[T], out: &mut [u8]) -> bool {
    if const { N::USIZE < TABLE_RANK || N::USIZE > MAX_COUNTED } {
        return false;
    }
    let mut places = [0u32; MAX_COUNTED];
    for later in 0..N::USIZE {
        for earlier in 0..later {
            let is_smaller = u32::from(items[later] < items[earlier]);
            places[earlier] += is_smaller;
            places[later] += 1 - is_smaller;
        }
    }
    // The list grows in a register, because a load of all of it would wait for stores of single bytes.
    let (mut list, mut taken) = (0u128, 0u32);
    for (position, place) in (0..).zip(&places[..N::USIZE]) {
        list |= position << (8 * place);
        taken |= 1 << place;
    }
    // Two items get the same place only if the user's `Ord` contradicts itself.
    let is_permutation = taken.trailing_ones() as usize == N::USIZE;
    if is_permutation {
        out.copy_from_slice(&list.to_le_bytes()[..N::USIZE]);
    }
    is_permutation
}

/// The least key, and how many bits the distance to the greatest has.
#[inline]
pub(crate) fn span(keys: impl Iterator<Item = u64>) -> (u64, u32) {
    let (least, greatest) =
        keys.fold((u64::MAX, 0), |(least, greatest), key| (least.min(key), greatest.max(key)));
    (least, u64::BITS - (greatest - least).leading_zeros())
}

/// Sorts the `N` ascending `positions`, stably and without an allocator.
#[inline(always)]
pub(crate) fn by_comparing<N: Size>(positions: &mut [u8], mut compare: impl FnMut(usize, usize) -> Ordering) {
    #[cfg(feature = "alloc")]
    if const { N::USIZE > MAX_INSERTED || N::USIZE >= TABLE_RANK && !IS_UNOPTIMISED } {
        // It is the quickest, and keeps so few positions on the stack.
        return positions.sort_by(|&a, &b| compare(a.into(), b.into()));
    }
    if const { N::USIZE > MAX_INSERTED } {
        positions.sort_unstable_by(|&a, &b| compare(a.into(), b.into()).then(a.cmp(&b)));
    } else if const { N::USIZE >= TABLE_RANK || IS_UNOPTIMISED } {
        by_inserting(positions, |a, b| compare(a, b).is_lt());
    } else if let [low, high] = positions {
        // A pair needs no table.
        *low = u8::from(compare(1, 0).is_lt());
        *high = 1 - *low;
    } else {
        // The numbers of smaller items after each are the Lehmer code of the items' places.
        let mut index = 0;
        for (position, weight) in WEIGHTS_OF_FIVE.into_iter().enumerate() {
            for later in position + 1..N::USIZE {
                index += usize::from(weight) * usize::from(compare(later, position).is_lt());
            }
        }
        positions.copy_from_slice(&INVERSES_OF_FIVE[index][..N::USIZE]);
    }
}

/// Sorts `positions` stably. It is quick if they are nearly in order.
#[inline(always)]
pub(crate) fn by_inserting<E: Entry>(positions: &mut [E], mut is_less: impl FnMut(usize, usize) -> bool) {
    let mut next = 1;
    while next < positions.len() {
        let (new, mut place) = (positions[next], next);
        while place > 0 && is_less(new.get(), positions[place - 1].get()) {
            positions[place] = positions[place - 1];
            place -= 1;
        }
        positions[place] = new;
        next += 1;
    }
}
