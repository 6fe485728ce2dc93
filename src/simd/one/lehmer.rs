//! Lehmer codes, in instructions that every CPU of the architecture has.
//!
//! Both directions compare each position with all the earlier ones, nearest first. Those in its own
//! lane arrive by shifting the lane along, and those in earlier lanes by repeating one byte. Values are
//! made negative first, so the zeros that a shift brings in are above them all, and count for nothing.

use fearless_simd::prelude::*;

use super::{
    cpu::baseline,
    lanes::{Lane, Lanes},
};
use crate::{
    rank::Size,
    simd::isa::{Isa, LANE},
};

const NEGATIVE: u8 = 0xC0;

/// A list to its code if `ENCODE`, and otherwise a code to its list.
///
/// Above one lane the code is long, so ranks that round up to the same multiple of eight share it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn convert<N: Size, const ENCODE: bool>(lanes: Lanes) -> Lanes {
    macro_rules! shared {
        ($($len:literal)*) => {$(
            if const { N::USIZE > LANE && N::USIZE.next_multiple_of(8) == $len } {
                return convert_long::<$len, ENCODE>(lanes);
            }
        )*};
    }
    shared!(24 32 40 48 56 64);
    if const { N::USIZE > LANE } {
        unreachable!("no rank is above 64")
    } else if const { ENCODE } {
        encode(lanes, N::USIZE)
    } else {
        decode(lanes, N::USIZE)
    }
}

#[inline(never)]
fn convert_long<const LEN: usize, const ENCODE: bool>(lanes: Lanes) -> Lanes {
    if ENCODE { encode(lanes, LEN) } else { decode(lanes, LEN) }
}

/// A digit is its entry, less the number of smaller entries before it.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
fn encode(list: Lanes, len: usize) -> Lanes {
    let entries = offset(list, NEGATIVE);
    with_each_earlier(list, &entries, len, |digits, lane, earlier| digits + is_above(entries[lane], earlier))
}

/// An entry starts as its digit, and moves up past each earlier digit that it has reached.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
fn decode(code: Lanes, len: usize) -> Lanes {
    let (digits, just_below) = (offset(code, NEGATIVE), offset(code, NEGATIVE - 1));
    let entries = with_each_earlier(digits, &just_below, len, |entries, _, earlier| {
        entries - is_above(entries, earlier)
    });
    offset(entries, NEGATIVE.wrapping_neg())
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
fn offset([a, b, c, d]: Lanes, by: u8) -> Lanes {
    [a + by, b + by, c + by, d + by]
}

/// -1 where `a > b`, as signed bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
fn is_above(a: Lane, b: Lane) -> Lane {
    a.cast_signed().simd_gt(b.cast_signed()).to_vector().cast_unsigned()
}

/// Replaces each lane of `state` with `step(that lane, its number, bytes of source)`, until each of `len`
/// positions has met all the earlier bytes of `source`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn with_each_earlier(
    mut state: Lanes,
    source: &Lanes,
    len: usize,
    step: impl Fn(Lane, usize, Lane) -> Lane,
) -> Lanes {
    let lanes = len.div_ceil(LANE);
    for lane in 0..lanes {
        let mut earlier = source[lane];
        for _ in 1..LANE.min(len - lane * LANE) {
            earlier = earlier.shift_elements_right::<1>(0);
            state[lane] = step(state[lane], lane, earlier);
        }
    }
    // Written out, because the compiler keeps the lanes in registers only if their numbers are constants.
    macro_rules! spread_to_later_lanes {
        ($($from:literal)*) => {$(
            if $from + 1 < lanes {
                for earlier in each_byte_repeated(source[$from]).into_iter().rev() {
                    for lane in $from + 1..lanes {
                        state[lane] = step(state[lane], lane, earlier);
                    }
                }
            }
        )*};
    }
    spread_to_later_lanes!(2 1 0);
    state
}

#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
fn each_byte_repeated(lane: Lane) -> [Lane; LANE] {
    let doubled = |bytes| <[Lane; 2]>::from(baseline().zip_in_lanes(bytes, bytes));
    let mut repeated = [lane; LANE];
    for (half, twice) in doubled(lane).into_iter().enumerate() {
        for (quarter, four_times) in doubled(twice).into_iter().enumerate() {
            for (eighth, eight_times) in doubled(four_times).into_iter().enumerate() {
                repeated[8 * half + 4 * quarter + 2 * eighth..][..2].copy_from_slice(&doubled(eight_times));
            }
        }
    }
    repeated
}
