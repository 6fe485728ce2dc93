//! Sorting up to 64 positions by numeric keys, where the counters of a radix sort would take longer than the work.

use alloc::vec::Vec;

use typenum::{U8, U12, U16};

use crate::{
    error::Error,
    list::{
        Entry,
        sorting::{MAX_COUNTED, by_counting, by_inserting, span},
        words::set_two_words,
    },
    memory::collected,
    profile::IS_UNOPTIMISED,
    rank::{MAX_RANK, Size},
};

/// Below this length, insertion is the quickest.
const MIN_COUNTED: usize = 7;

/// The positions of `items` in the order of their keys, stably.
#[inline(always)]
pub(super) fn sorting<T>(items: &[T], key: impl Fn(&T) -> u64 + Copy) -> Result<Vec<u32>, Error> {
    if !IS_UNOPTIMISED && (MIN_COUNTED..=MAX_COUNTED).contains(&items.len()) {
        return match items.len() {
            ..=8 => padded::<U8, T>(items, key),
            9..=12 => padded::<U12, T>(items, key),
            _ => padded::<U16, T>(items, key),
        };
    }
    let mut positions = collected(0..u32::of(items.len()))?;
    if IS_UNOPTIMISED || items.len() < MIN_COUNTED || !by_leading_bits(items, key, &mut positions) {
        by_inserting(&mut positions, |a, b| key(&items[a]) < key(&items[b]));
    }
    Ok(positions)
}

/// Sorts as if there were `N` items. The extra ones have the greatest key, and so stay last.
fn padded<N: Size, T>(items: &[T], key: impl Fn(&T) -> u64) -> Result<Vec<u32>, Error> {
    let (mut keys, mut list) = ([0; MAX_COUNTED], [0; MAX_COUNTED]);
    for (position, slot) in keys[..N::USIZE].iter_mut().enumerate() {
        *slot = items.get(position).map_or(u64::MAX, &key);
    }
    set_two_words(&mut list, by_counting::<N>(|a, b| keys[a] < keys[b]));
    collected(list[..items.len()].iter().map(|&entry| entry.into()))
}

/// Sorts by the keys' leading bits, and returns whether those were all that differ.
///
/// Each key's bits and its position make one narrow word. Its place is the number of smaller words, which vectors count
/// with no branch.
fn by_leading_bits<T>(items: &[T], key: impl Fn(&T) -> u64, positions: &mut [u32]) -> bool {
    const POSITION_BITS: u32 = MAX_RANK.ilog2();
    const AT_ONCE: usize = 8;
    let (len, (least, bits)) = (items.len(), span(items.iter().map(&key)));
    let (dropped, mut words) = (bits.saturating_sub(i32::BITS - 1 - POSITION_BITS), [0; MAX_RANK]);
    for ((word, item), position) in words.iter_mut().zip(items).zip(0..) {
        *word = (((key(item) - least) >> dropped) as i32) << POSITION_BITS | position;
    }
    for (some, first) in words.as_chunks::<AT_ONCE>().0.iter().zip((0..len).step_by(AT_ONCE)) {
        let mut places = [0u32; AT_ONCE];
        for &other in &words[..len] {
            for (place, &word) in places.iter_mut().zip(some) {
                *place += u32::from(other < word);
            }
        }
        for (place, position) in places.into_iter().zip(first..len) {
            positions[place.get()] = u32::of(position);
        }
    }
    dropped == 0
}
