//! Sorting computed keys beside their positions.
//!
//! The standard unstable sort takes no memory, and the positions make it stable. But they also hide equal keys from it, which it
//! would set aside at once. So where there are many, it sorts by the keys alone, and their positions are put in order afterwards.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::{comparing::has_room_for_a_copy, merging, sample::sampled_ties};
use crate::{
    error::Error,
    list::Entry,
    memory::{collected, make_room, zeroed},
};

/// So short a list is not worth a sample.
const MAX_UNSAMPLED: usize = 4096;

/// A sample has so many if there are up to about a thousand different keys.
const MANY_TIES: usize = 2;

/// The sorts that [`sorting`] chooses between, on one thread or on several.
pub(super) trait Sorts<Key: Ord> {
    fn by_pairs(keyed: &mut [(Key, u32)]);
    fn by_keys_unstably(keyed: &mut [(Key, u32)]);
    fn by_keys_stably(keyed: &mut [(Key, u32)]);
}

pub(super) struct OneThread;

impl<Key: Ord> Sorts<Key> for OneThread {
    fn by_pairs(keyed: &mut [(Key, u32)]) {
        keyed.sort_unstable();
    }

    fn by_keys_unstably(keyed: &mut [(Key, u32)]) {
        keyed.sort_unstable_by(by_key);
    }

    fn by_keys_stably(keyed: &mut [(Key, u32)]) {
        keyed.sort_by(by_key);
    }
}

/// The positions in the order of their keys, stably. Each key must be beside its own.
#[inline]
pub(super) fn sorting<Key: Ord, Sort: Sorts<Key>>(mut keyed: Vec<(Key, u32)>) -> Result<Vec<u32>, Error> {
    // The stable sort is the quicker on runs, but aborts if it cannot have its buffer.
    if merging::find_pieces(&keyed, usize::isqrt, &mut by_key).is_some() && has_room_for_a_copy(&keyed) {
        Sort::by_keys_stably(&mut keyed);
    } else if keyed.len() > MAX_UNSAMPLED && sampled_ties(&keyed, |a, b| a.0 == b.0) >= MANY_TIES {
        Sort::by_keys_unstably(&mut keyed);
        return with_ties_in_order(&keyed);
    } else {
        Sort::by_pairs(&mut keyed);
    }
    collected(keyed.iter().map(|&(_, position)| position))
}

#[inline(always)]
pub(super) fn by_key<Key: Ord>(a: &(Key, u32), b: &(Key, u32)) -> Ordering {
    a.0.cmp(&b.0)
}

/// The positions of sorted keys, with those of each *group* of equal keys ascending.
fn with_ties_in_order<Key: Ord>(keyed: &[(Key, u32)]) -> Result<Vec<u32>, Error> {
    let (mut group_of, mut ends, mut rest) = (zeroed(keyed.len())?, Vec::new(), keyed);
    let groups = &mut group_of[..];
    while !rest.is_empty() {
        let group = u32::of(ends.len());
        make_room(&mut ends, 1)?;
        ends.push(u32::of(keyed.len() - rest.len()));
        let mut tied;
        (tied, rest) = rest.split_at(leading_ties(rest));
        while let [(_, position), later @ ..] = tied {
            groups[position.get()] = group;
            tied = later;
        }
    }
    dealt(&group_of, &mut ends)
}

/// How many keys equal the first, which counts. It takes few comparisons whether they are few or many.
fn leading_ties<Key: Ord>(keyed: &[(Key, u32)]) -> usize {
    let is_tied = |other: &(Key, u32)| other.0 == keyed[0].0;
    let mut known = 1;
    while keyed.get(2 * known - 1).is_some_and(is_tied) {
        known *= 2;
    }
    known + keyed[known..keyed.len().min(2 * known - 1)].partition_point(is_tied)
}

/// Puts each position at the end of its group so far.
#[inline]
fn dealt(group_of: &[u32], ends: &mut [u32]) -> Result<Vec<u32>, Error> {
    let mut positions = zeroed(group_of.len())?;
    // Slices and `while` loops make no calls in a debug build.
    let (sorted, mut position) = (&mut positions[..], 0);
    while position < group_of.len() {
        let end = &mut ends[group_of[position].get()];
        sorted[end.get()] = u32::of(position);
        *end += 1;
        position += 1;
    }
    Ok(positions)
}
