//! A list as up to four vectors of 16 bytes, and back.
//!
//! Loads and stores go in the same pieces and never overlap, because a load that straddles two recent
//! stores stalls. Nothing outside the list is touched.

use fearless_simd::{prelude::*, u8x16, u64x2};
use generic_array::GenericArray;

use super::cpu::{self, Baseline, baseline};
use crate::{
    list::ASCENDING,
    rank::Size,
    simd::{isa::LANE, lookup::Row},
};

pub(super) type Lane = u8x16<Baseline>;
pub(super) type Lanes = Row<Baseline>;

/// The list, and then zeros.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(super) fn load(list: &[u8]) -> Lanes {
    let mut lanes = load_unpadded(list);
    if !list.len().is_multiple_of(LANE) {
        lanes[list.len() / LANE] &= !past_end(list.len() % LANE);
    }
    lanes
}

/// The list, and then any bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(super) fn load_unpadded(list: &[u8]) -> Lanes {
    let mut lanes = [Lane::splat(baseline(), 0); _];
    let (whole, rest) = list.as_chunks::<LANE>();
    for (lane, bytes) in lanes.iter_mut().zip(whole) {
        *lane = Lane::from_slice(baseline(), bytes);
    }
    if !rest.is_empty() {
        lanes[whole.len()] = cpu::read_partial(rest);
    }
    lanes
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
    for (lane, bytes) in lanes.iter().zip(&mut *whole) {
        lane.store_slice(bytes);
    }
    if !rest.is_empty() {
        cpu::write_partial(lanes[whole.len()], rest);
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
