//! The two passes of a counting sort. The first counts the items of each digit, and the second gives each item the next
//! place of its digit.

use alloc::vec::Vec;

use crate::{
    error::Error,
    memory::zeroed,
    profile::{IS_UNOPTIMISED, some},
};

/// Adds one to the counter of each item's digit, and passes `visit` the item's position and what the counter was. It stops
/// if `digit`, which is given the position too, finds none.
#[inline(always)]
pub(super) fn advance<T>(
    items: &[T],
    mut digit: impl FnMut(usize, &T) -> Option<usize>,
    counters: &mut [u32],
    mut visit: impl FnMut(usize, u32),
) -> Option<()> {
    let mut position = 0;
    if !IS_UNOPTIMISED {
        // On Zen 3, single steps among few digits take twice as long, as if each load of a counter waited for the last
        // store to any. So two are loaded before either is stored.
        for [first, second] in items.as_chunks().0 {
            let (a, b) = (digit(position, first)?, digit(position + 1, second)?);
            let (count_a, count_b) = (counters[a], counters[b] + u32::from(a == b));
            counters[a] = count_a + 1;
            counters[b] = count_b + 1;
            visit(position, count_a);
            visit(position + 1, count_b);
            position += 2;
        }
    }
    while position < items.len() {
        let counter = &mut counters[some!(digit(position, &items[position]))];
        visit(position, *counter);
        *counter += 1;
        position += 1;
    }
    Some(())
}

/// The positions in the order of their digits, stably. `starts` has where the items of each digit start in that order.
#[inline(always)]
pub(super) fn positions<T>(
    items: &[T],
    digit: impl Fn(&T) -> usize,
    starts: &mut [u32],
) -> Result<Vec<u32>, Error> {
    let mut positions = zeroed(items.len())?;
    let sorted = &mut positions[..];
    advance(
        items,
        #[inline(always)]
        |_, item| Some(digit(item)),
        starts,
        #[inline(always)]
        |position, place| sorted[place as usize] = position as u32,
    );
    Ok(positions)
}

/// Turns the number of items with each digit into where they start.
#[inline]
pub(super) fn to_starts(sizes: &mut [u32]) {
    sizes.iter_mut().fold(0, |start, size| start + core::mem::replace(size, start));
}
