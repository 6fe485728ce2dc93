//! Reversing or rotating a range of entries by one shuffle. A loop would mispredict its end, since the range varies.

use core::ops::Range;

use fearless_simd::prelude::*;

use super::{
    List, compose_lanes,
    lanes::{Lane, load, store},
};
use crate::{
    list::{
        ASCENDING,
        stretch::{Change, steps_left},
    },
    rank::Size,
    simd::isa::LANE,
};

/// `range` lies within the list. Gives `None`, and changes nothing, where plain code is to be used.
#[inline(always)]
pub(crate) fn change_stretch<N: Size>(
    list: &mut List<N>,
    range: &Range<usize>,
    change: Change,
) -> Option<()> {
    *list = changed(*list, range.start as u8, range.end as u8, change);
    Some(())
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn changed<N: Size>(list: List<N>, start: u8, end: u8, change: Change) -> List<N> {
    // Every number here is below 128, and SSE2 compares only signed bytes.
    let is_below =
        |lane: Lane, limit: u8| lane.cast_signed().simd_lt(limit as i8).to_vector().cast_unsigned();
    let mut sources = load(&ASCENDING);
    for lane in &mut sources[..N::USIZE.div_ceil(LANE)] {
        let place = *lane;
        let distance = match change {
            Change::Reverse => (start + end).wrapping_sub(1) - place - place,
            Change::RotateLeft(steps) => {
                let steps = steps_left(usize::from(end - start), steps) as u8;
                steps - (!is_below(place, end - steps) & (end - start))
            }
        };
        *lane += distance & is_below(place, end) & !is_below(place, start);
    }
    store(&compose_lanes::<N>(&load(&list), &sources))
}
