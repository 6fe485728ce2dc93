//! Each item's place in sorted order, by counting the smaller items, four at a time. Nothing branches on the data
//! unless there are ties.

use fearless_simd::{i32x4, prelude::*};
use generic_array::GenericArray;

use super::{
    cpu::{Baseline, baseline},
    lanes::{self, Lane},
};
use crate::{
    list::{number_key::NumberKey, sorting::settle_ties},
    rank::{MAX_RANK, Size},
    simd::isa::LANE,
};

type Four = i32x4<Baseline>;

/// Gives `None` unless the items are numbers. There must be `N` of them, of at most 32 bits.
#[inline(always)]
pub(super) fn places<N: Size, T>(items: &[T]) -> Option<(GenericArray<u8, N>, bool)> {
    let number = NumberKey::find()?;
    // The bits are flipped four keys at a time. Singly, the compiler would load each key through an integer register.
    let flip = number.flip() as i32 ^ i32::MIN;
    // No key is smaller than the padding, so its counts are 0.
    let key = |position: usize| items.get(position).map_or(i32::MIN ^ flip, |item| number.bits(item) as i32);
    let mut fours = [Four::splat(baseline(), i32::MIN); MAX_RANK / 4];
    for (four, from) in fours.iter_mut().zip((0..N::USIZE).step_by(4)) {
        *four =
            Four::from_slice(baseline(), &[key(from), key(from + 1), key(from + 2), key(from + 3)]) ^ flip;
    }
    let mut counts = [Lane::splat(baseline(), 0); _];
    for (lane, keys) in counts.iter_mut().zip(fours.as_chunks::<4>().0).take(N::USIZE.div_ceil(LANE)) {
        *lane = count_smaller::<N>(keys, &fours);
    }
    // Each pair of different items is counted once.
    let has_ties = lanes::sum(&counts, N::USIZE) < N::USIZE * (N::USIZE - 1) / 2;
    if has_ties {
        let mut places = lanes::store::<N>(&counts);
        settle_ties(&mut places);
        counts = lanes::load(&places);
    }
    Some((lanes::store(&counts), has_ties))
}

/// For each of sixteen keys, how many of the first `N` in `all` are smaller.
#[inline(always)]
fn count_smaller<N: Size>(keys: &[Four; 4], all: &[Four]) -> Lane {
    let mut smaller = [Four::splat(baseline(), 0); 4];
    for (others, from) in all.iter().zip((0..N::USIZE).step_by(4)) {
        for (place, other) in others.to_array().into_iter().enumerate() {
            // The second test alone would do. The first is a constant, and so spares a long loop the comparison.
            if N::USIZE.is_multiple_of(4) || from + place < N::USIZE {
                for (count, keys) in smaller.iter_mut().zip(keys) {
                    // A lane that compares true is -1.
                    *count -= keys.simd_gt(other).to_vector();
                }
            }
        }
    }
    let [a, b, c, d] = smaller;
    a.saturating_narrow(b).saturating_narrow(c.saturating_narrow(d)).bitcast()
}
