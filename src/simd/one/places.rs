//! Finding all the descents of a list at once if `IS_DESCENT`, and otherwise its fixed points.
//!
//! A descent's place is the later of its two.

use fearless_simd::{i32x4, mask8x16, prelude::*};

use super::{
    cpu::{self, Baseline, baseline},
    lanes::{Lanes, join, load, load_for_a_mask, past_end},
};
use crate::{
    list::{ASCENDING, Entry},
    simd::isa::LANE,
};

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

/// For a short `DynPerm`'s list. The compiler's own loop takes eight entries at a time, and up to seven singly.
#[inline(always)]
pub(crate) fn count_wide_fixed_points<E: Entry>(list: &[E]) -> Option<usize> {
    match *list {
        [a, _] => return Some(2 - 2 * a.get()),
        [a, b, c] => {
            return Some(usize::from(a.get() == 0) + usize::from(b.get() == 1) + usize::from(c.get() == 2));
        }
        _ => {}
    }
    let (4..64, Some(last_four)) = (list.len(), list.last_chunk::<4>()) else { return None };
    let load = |four: &[E; 4]| i32x4::from_fn(baseline(), |lane| four[lane].get() as i32);
    let (mut places, mut counts) = (i32x4::simd_from(baseline(), [0, 1, 2, 3]), i32x4::splat(baseline(), 0));
    let last_places = places + (list.len() - 4) as i32;
    for four in list[..list.len() - 1].as_chunks().0 {
        counts -= load(four).simd_eq(places).to_vector();
        places += 4;
    }
    // The last four may overlap those that have been counted.
    let is_new = last_places.simd_ge(((list.len() - 1) / 4 * 4) as i32);
    counts -= (load(last_four).simd_eq(last_places) & is_new).to_vector();
    Some(cpu::sum(counts.bitcast()))
}

#[inline(always)]
fn in_lane<const IS_DESCENT: bool>(lanes: &Lanes, number: usize) -> mask8x16<Baseline> {
    if !IS_DESCENT {
        return lanes[number].simd_eq(load(&ASCENDING)[number]);
    }
    let before = if number == 0 { join(0, 0) } else { lanes[number - 1] };
    before.slide::<15>(lanes[number]).cast_signed().simd_gt(lanes[number].cast_signed())
}
