//! Sorting positions by comparing their items.
//!
//! A long list is first dealt into buckets between sampled splitters, which reads each item once and in order, until a
//! bucket's items fit the cache. Dealing keeps positions in order, so the sort is stable.

use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

use super::sample::{TIE_SAMPLE, sampled_place, sampled_ties};
use crate::{
    list::{Entry, sorting::by_bisecting},
    memory::{collected, with_room},
    profile::IS_UNOPTIMISED,
};

/// In a debug build, up to this many items are sorted soonest by the fewest comparisons, whatever their type.
pub(super) const MAX_BISECTED: usize = 2048;

const BUCKETS: usize = 256;

/// Sample items for each bucket.
const OVERSAMPLING: usize = 4;

/// Up to this many bytes, the items stay in cache however they are read.
const CACHED_BYTES: usize = 1 << 20;

/// A bucket's items lie one to a cache line, so only this many stay there.
const CACHED_POSITIONS: usize = 4096;

/// The standard sort needs fewer passes if a few dozen different items make up much of the list.
fn gains_by_dealing<T>(items: &[T], positions: &[u32], compare: &mut impl FnMut(&T, &T) -> Ordering) -> bool {
    let mut compare = |a: &u32, b: &u32| compare(&items[a.get()], &items[b.get()]);
    positions.len() > CACHED_POSITIONS
        && sampled_ties(positions, |a, b| compare(a, b).is_eq()) < TIE_SAMPLE / 4
}

pub(super) fn has_room_for_a_copy<T>(items: &[T]) -> bool {
    with_room::<T>(items.len()).is_ok()
}

/// Sorts ascending positions by their items, in the way that suits so many.
#[inline(always)]
pub(super) fn sort_any<T>(items: &[T], positions: &mut [u32], compare: &mut impl FnMut(&T, &T) -> Ordering) {
    if IS_UNOPTIMISED && positions.len() <= MAX_BISECTED {
        by_bisecting(
            positions,
            #[inline(always)]
            |a, b| matches!(compare(&items[a], &items[b]), Ordering::Less),
        );
    } else if size_of::<T>() * positions.len() <= CACHED_BYTES {
        sort_cached(items, positions, compare);
    } else {
        sort(items, positions, compare);
    }
}

fn sort_cached<T>(items: &[T], positions: &mut [u32], compare: &mut impl FnMut(&T, &T) -> Ordering) {
    let mut compare = |a: &u32, b: &u32| compare(&items[a.get()], &items[b.get()]);
    // The stable sort is quicker on runs, but aborts if it cannot have its buffer. So try for that much first.
    // Splitting the list round pivots of our own would close that gap, but takes about a tenth longer.
    if positions.len() <= CACHED_POSITIONS || has_room_for_a_copy(positions) {
        positions.sort_by(compare);
    } else {
        positions.sort_unstable_by(|a, b| compare(a, b).then(a.cmp(b)));
    }
}

/// Sorts ascending positions by their items.
pub(super) fn sort<T>(items: &[T], positions: &mut [u32], compare: &mut impl FnMut(&T, &T) -> Ordering) {
    let len = positions.len();
    if len <= CACHED_POSITIONS {
        return sort_cached(items, positions, compare);
    }
    for bucket in deal(items, positions, compare) {
        // A bucket this full is mostly one repeated item, which dealing would never split.
        if bucket.len() > len / 4 {
            sort_cached(items, bucket, compare)
        } else {
            sort(items, bucket, compare)
        }
    }
}

/// Rearranges the positions into buckets whose items ascend from one to the next, and returns those.
/// If that would gain nothing, or there is no memory for it, they stay in one bucket.
pub(super) fn deal<'a, T>(
    items: &[T],
    mut positions: &'a mut [u32],
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) -> Vec<&'a mut [u32]> {
    if !gains_by_dealing(items, positions, compare) {
        return vec![positions];
    }
    let (Ok(unsorted), Ok(mut buckets)) = (collected(positions.iter().copied()), with_room(positions.len()))
    else {
        return vec![positions];
    };
    let stride = positions.len() / (BUCKETS * OVERSAMPLING);
    let mut sample: Vec<_> =
        (0..BUCKETS * OVERSAMPLING).map(|i| positions[sampled_place(i, stride)]).collect();
    sort_cached(items, &mut sample, compare);
    let splitters: [&T; BUCKETS] = core::array::from_fn(|bucket| &items[sample[bucket * OVERSAMPLING].get()]);

    let mut sizes = [0; BUCKETS];
    // Several searches at once, so that none waits for its last comparison.
    const SEARCHES: usize = 8;
    for chunk in positions.chunks(SEARCHES) {
        let sought: [&T; SEARCHES] = core::array::from_fn(|i| &items[chunk[i.min(chunk.len() - 1)].get()]);
        let mut found = [0; SEARCHES];
        for bit in (0..BUCKETS.ilog2()).rev() {
            for (bucket, item) in found.iter_mut().zip(sought) {
                let higher = (*bucket | 1 << bit) % BUCKETS;
                *bucket = core::hint::select_unpredictable(
                    compare(item, splitters[higher]).is_lt(),
                    *bucket,
                    higher,
                );
            }
        }
        for &bucket in &found[..chunk.len()] {
            sizes[bucket % BUCKETS] += 1;
            buckets.push(bucket as u8);
        }
    }

    let mut ends = [0; BUCKETS];
    for bucket in 1..BUCKETS {
        ends[bucket] = ends[bucket - 1] + sizes[bucket - 1];
    }
    for (position, bucket) in unsorted.into_iter().zip(buckets) {
        positions[ends[usize::from(bucket)]] = position;
        ends[usize::from(bucket)] += 1;
    }
    sizes.iter().filter_map(|&size| positions.split_off_mut(..size)).collect()
}
