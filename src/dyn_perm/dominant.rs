//! Sorting numbers of which most are equal. A radix sort would carry those through every pass, and each would wait for the
//! last one's counter.

use alloc::vec::Vec;

use super::sample::sampled_place;
use crate::{error::Error, list::Entry, memory::zeroed};

/// A key that over half of the items have, such as the zero of a sparse column. It is sought among a few of them.
pub(super) fn find<T>(items: &[T], key: impl Fn(&T) -> u64) -> Option<u64> {
    const SAMPLE: usize = 7;
    let stride = Some(items.len() / SAMPLE).filter(|&stride| stride >= 16)?;
    let mut sample: [u64; SAMPLE] = core::array::from_fn(|number| key(&items[sampled_place(number, stride)]));
    sample.sort_unstable();
    let likely = sample.windows(SAMPLE / 2 + 1).find(|some| some.first() == some.last())?[0];
    (items.iter().filter(|item| key(item) == likely).count() > items.len() / 2).then_some(likely)
}

/// Has `sort` sort only the keys that are not `dominant`, and puts the positions of the rest in their midst.
pub(super) fn sorting_around(
    dominant: u64,
    keys: impl ExactSizeIterator<Item = u64> + Clone,
    sort: fn(Vec<u64>) -> Result<Vec<u32>, Error>,
) -> Result<Vec<u32>, Error> {
    // Each key is written whether or not it is kept, so that nothing branches on it.
    let room = keys.len() / 2 + 1;
    let (mut others, mut other_keys, mut count) = (zeroed::<u32>(room)?, zeroed::<u64>(room)?, 0);
    for (key, position) in keys.clone().zip(0..) {
        others[count] = position;
        other_keys[count] = key;
        count += usize::from(key != dominant);
    }
    other_keys.truncate(count);
    let smaller = other_keys.iter().filter(|&&key| key < dominant).count();
    let sorted = sort(other_keys)?;
    let (mut positions, mut end) = (zeroed(keys.len() + 1)?, smaller);
    for (key, position) in keys.zip(0..) {
        positions[end] = position;
        end += usize::from(key == dominant);
    }
    positions.pop();
    for (slot, other) in (0..smaller).chain(end..).zip(sorted) {
        positions[slot] = others[other.get()];
    }
    Ok(positions)
}
