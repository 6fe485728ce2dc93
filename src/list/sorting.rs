//! The permutation that sorts a short array. Whatever the comparisons say, the result is a permutation.

use core::cmp::Ordering;

use super::{
    Entry,
    six::{INVERSES_OF_FIVE, TABLE_RANK},
    words::{TwoWords, set_two_words},
};
use crate::{order::opaque, profile::IS_UNOPTIMISED, rank::Size, table::table, unrolled::unrolled};

/// Up to this length, comparing every pair costs less than the mispredicted branches of a sort.
pub(crate) const MAX_COUNTED: usize = size_of::<TwoWords>();

/// Up to this length, that holds even if the items are slow to compare.
const MAX_ALWAYS_COUNTED: usize = TABLE_RANK - 1;

/// Up to this length the standard sorts insert too.
const MAX_INSERTED: usize = 20;

/// Whether [`by_counting`] suits this many items if they are quick to compare, and [`by_comparing`] would not use it.
pub(crate) const fn counts_if_quick(len: usize) -> bool {
    MAX_ALWAYS_COUNTED < len && len <= MAX_COUNTED
}

/// Whether the items are a few numbers at most, and so quick to compare. A reference or a `Box` in them would leave a value spare for `None`.
pub(crate) const fn is_small_and_flat<T>() -> bool {
    size_of::<T>() < size_of::<usize>() || size_of::<T>() <= 16 && size_of::<Option<T>>() > size_of::<T>()
}

/// A function that captures nothing, on items that point to nothing, has little to look at and so is quick.
#[inline(always)]
pub(crate) const fn is_quick_to_compare<T>(compare: &impl FnMut(&T, &T) -> Ordering) -> bool {
    is_small_and_flat::<T>() && size_of_val(compare) == 0
}

/// The permutation that sorts `N` items, at most [`MAX_COUNTED`], with no branch on `is_less`. It compares every pair.
///
/// An item's place among the later ones is the number of those that are smaller. So the order of the last five is looked
/// up, and each item before them is inserted in turn.
#[inline(always)]
pub(crate) fn by_counting<N: Size>(mut is_less: impl FnMut(usize, usize) -> bool) -> TwoWords {
    /// By place, a mask of the bytes before it.
    static BEFORE: [u128; MAX_COUNTED] = table!([0; MAX_COUNTED], |place| !(u128::MAX << (8 * place)));
    const ALL_ONES: u128 = u128::from_le_bytes([1; _]);
    let mut add_smaller_after = core::convert::identity(
        #[inline(always)]
        |mut sum: u64, position: usize| {
            for later in position + 1..N::USIZE {
                sum += u64::from(is_less(later, position));
                // A long sum that the compiler cannot regroup takes just one addition with carry for each pair.
                sum = if N::USIZE > 3 { opaque(sum) } else { sum };
            }
            sum
        },
    );
    let (inserted, mut index) = (N::USIZE.saturating_sub(TABLE_RANK - 1), 0);
    for digit in 0..TABLE_RANK - 2 {
        index = add_smaller_after(index * (TABLE_RANK - 1 - digit) as u64, inserted + digit);
    }
    let mut list = u128::from(u64::from_le_bytes(INVERSES_OF_FIVE[index as usize]));
    unrolled!(for done in 0..N::USIZE.saturating_sub(TABLE_RANK - 1) => {
        let (place, raised) = (add_smaller_after(0, inserted - 1 - done), list + ALL_ONES);
        let before = raised & BEFORE[place as usize % MAX_COUNTED];
        list = before | (raised ^ before) << 8;
        // Until the entries reach the second word, it need not be computed.
        if TABLE_RANK + done <= size_of::<u64>() {
            list &= u128::from(u64::MAX);
        }
    });
    [list as u64, (list >> 64) as u64]
}

/// Turns counts of smaller items into places. Equal items have the same count, and each in turn takes the first free
/// place from there on.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn settle_ties(places: &mut [u8]) {
    let mut taken = 0u64;
    for place in places {
        // The carry of the sum runs through the taken places, and stops in the first free one.
        let first_free = !taken & (taken + (1 << *place));
        *place = first_free.trailing_zeros() as u8;
        taken |= first_free;
    }
}

/// The least key, and how many bits the distance to the greatest has.
#[inline]
pub(crate) fn span(keys: impl Iterator<Item = u64>) -> (u64, u32) {
    let (least, greatest) =
        keys.fold((u64::MAX, 0), |(least, greatest), key| (least.min(key), greatest.max(key)));
    (least, u64::BITS - greatest.saturating_sub(least).leading_zeros())
}

/// Sorts the `N` ascending `positions`, stably and without an allocator.
#[inline(always)]
pub(crate) fn by_comparing<N: Size>(positions: &mut [u8], mut compare: impl FnMut(usize, usize) -> Ordering) {
    #[cfg(feature = "alloc")]
    if const { N::USIZE > MAX_ALWAYS_COUNTED && !IS_UNOPTIMISED } {
        // It is the quickest, and keeps so few positions on the stack.
        return positions.sort_by(|&a, &b| compare(a.into(), b.into()));
    }
    if IS_UNOPTIMISED {
        by_bisecting(
            positions,
            #[inline(always)]
            |a, b| matches!(compare(a, b), Ordering::Less),
        );
    } else if const { N::USIZE > MAX_INSERTED } {
        positions.sort_unstable_by(|&a, &b| compare(a.into(), b.into()).then(a.cmp(&b)));
    } else if const { N::USIZE > MAX_ALWAYS_COUNTED } {
        by_inserting(positions, |a, b| compare(a, b).is_lt());
    } else if let [low, high] = positions {
        // A pair needs no table.
        *low = u8::from(compare(1, 0).is_lt());
        *high = 1 - *low;
    } else {
        set_two_words(positions, by_counting::<N>(|a, b| compare(a, b).is_lt()));
    }
}

/// Sorts a few `positions` stably, with the fewest comparisons. In a debug build, each of those makes several calls.
#[inline(always)]
pub(crate) fn by_bisecting<E: Entry>(positions: &mut [E], mut is_less: impl FnMut(usize, usize) -> bool) {
    let mut next = 1;
    while next < positions.len() {
        let (new, mut low, mut high) = (positions[next], 0, next);
        while low < high {
            let middle = (low + high) / 2;
            if is_less(new.get(), positions[middle].get()) { high = middle } else { low = middle + 1 }
        }
        // Calling for a copy takes as long as about this many single moves.
        if next - low > 16 {
            positions.copy_within(low..next, low + 1);
        } else {
            let mut place = next;
            while place > low {
                positions[place] = positions[place - 1];
                place -= 1;
            }
        }
        positions[low] = new;
        next += 1;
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
