//! Finding all the descents of a list at once if `IS_DESCENT`, and otherwise its fixed points.
//!
//! A descent's place is the later of its two.

use fearless_simd::{mask8x16, prelude::*};

use super::{
    cpu::{self, Baseline},
    lanes::{Lanes, join, load, load_for_a_mask, past_end},
};
use crate::{list::ASCENDING, simd::isa::LANE};

/// A bit for each place.
#[inline(always)]
pub(crate) fn places<const IS_DESCENT: bool>(list: &[u8]) -> Option<u64> {
    if list.len() < 4 {
        return None;
    }
    let (lanes, mut found) = (load_for_a_mask(list), 0);
    for number in 0..list.len().div_ceil(LANE) {
        found |= in_lane::<IS_DESCENT>(&lanes, number).to_bitmask() << (LANE * number);
    }
    Some(found & u64::MAX >> (u64::BITS as usize - list.len()))
}

/// Baseline x86 has no instruction to count bits, but has one to add up bytes.
#[inline(always)]
pub(crate) fn count_places<const IS_DESCENT: bool>(list: &[u8]) -> Option<usize> {
    let (lanes, mut counts) = (load_for_a_mask(list), join(0, 0));
    for number in 0..list.len().div_ceil(LANE) {
        let found = in_lane::<IS_DESCENT>(&lanes, number).to_vector().cast_unsigned();
        counts -= found & !past_end(list.len() - LANE * number);
    }
    Some(cpu::sum(counts))
}

#[inline(always)]
fn in_lane<const IS_DESCENT: bool>(lanes: &Lanes, number: usize) -> mask8x16<Baseline> {
    if !IS_DESCENT {
        return lanes[number].simd_eq(load(&ASCENDING)[number]);
    }
    let before = if number == 0 { join(0, 0) } else { lanes[number - 1] };
    before.slide::<15>(lanes[number]).cast_signed().simd_gt(lanes[number].cast_signed())
}
