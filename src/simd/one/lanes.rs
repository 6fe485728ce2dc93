//! A list as up to four vectors of 16 bytes, and back.
//!
//! Loads and stores go in the same pieces and never overlap, because a load that straddles two recent
//! stores stalls. Nothing outside the list is touched.
//!
//! The loops here do not use `zip`. Its constructor is inlined only at link time, and until then an operation would
//! look too long to inline into the caller.

use fearless_simd::{prelude::*, u8x16, u64x2};
use generic_array::GenericArray;

use super::cpu::{self, Baseline, baseline};
use crate::{
    list::{
        ASCENDING,
        words::{set_two_words, two_words, word},
    },
    rank::Size,
    simd::{isa::LANE, lookup::Row},
};

pub(super) type Lane = u8x16<Baseline>;
pub(super) type Lanes = Row<Baseline>;

/// The list, and then zeros.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(super) fn load(list: &[u8]) -> Lanes {
    let mut lanes = [Lane::splat(baseline(), 0); _];
    let (whole, rest) = list.as_chunks::<LANE>();
    for number in 0..whole.len() {
        lanes[number] = Lane::simd_from(baseline(), whole[number]);
    }
    if !rest.is_empty() {
        let [low, high] = two_words(rest);
        lanes[whole.len()] = if rest.len().is_multiple_of(4) {
            cpu::join_floats([low, high], rest.len())
        } else {
            join(low, high)
        };
    }
    lanes
}

/// If the result is an integer, a short list has nothing to gain from loading as floats.
#[inline(always)]
pub(super) fn load_for_a_mask(list: &[u8]) -> Lanes {
    if list.len() <= 8 { [join(word(list), 0); _] } else { load(list) }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn store<N: Size>(lanes: &Lanes) -> GenericArray<u8, N> {
    let mut list = crate::rank::first_bytes::<N>(&ASCENDING);
    write(lanes, &mut list);
    list
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(super) fn write(lanes: &Lanes, list: &mut [u8]) {
    let (whole, rest) = list.as_chunks_mut::<LANE>();
    for number in 0..whole.len() {
        whole[number] = lanes[number].to_array();
    }
    if !rest.is_empty() {
        let last = lanes[whole.len()];
        set_two_words(
            rest,
            if rest.len().is_multiple_of(4) { cpu::split_floats(last, rest.len()) } else { split(last) },
        );
    }
}

#[inline(always)]
pub(super) fn join(low: u64, high: u64) -> Lane {
    u64x2::from_slice(baseline(), &[low, high]).bitcast()
}

#[inline(always)]
pub(super) fn split(lane: Lane) -> [u64; 2] {
    lane.bitcast::<u64x2<_>>().to_array()
}

/// A permutation of at most 16 items, as one of exactly 16.
#[inline(always)]
pub(super) fn extend(list: Lane, len: usize) -> Lane {
    list | past_end(len) & Lane::from_slice(baseline(), &ASCENDING[..LANE])
}

/// -1 from byte `len` on.
#[inline(always)]
pub(super) fn past_end(len: usize) -> Lane {
    Lane::from_slice(baseline(), &ASCENDING[..LANE]).simd_ge(len as u8).to_vector().cast_unsigned()
}

/// The sum of the lanes that hold `len` bytes, each below 64.
#[inline]
pub(super) fn sum(lanes: &Lanes, len: usize) -> usize {
    cpu::sum(lanes[1..len.div_ceil(LANE)].iter().fold(lanes[0], |sum, &lane| sum + lane))
}
