//! Products at ranks 5, 9 and 13, which leave one byte over after the floats that a list is handed over as.
//!
//! In a caller's running product, that byte would go to an integer register and back, which takes longer than all the
//! rest. So it is never read: the last entry is the one that is missing from the sum of the others.

use fearless_simd::{prelude::*, u32x4, u64x2};

use super::{
    cpu::{distances, join_floats, starting_with},
    lanes::{Lane, join},
};
use crate::list::words::{ONES, two_words};

/// A permutation, and then any bytes.
#[inline(always)]
pub(super) fn load(list: &[u8]) -> Lane {
    let (last, [low, high]) = (list.len() - 1, two_words(&list[..list.len() - 1]));
    // The distances from eight 32s add up to 256 less the entries. With the sum of all the entries added, the low byte
    // is the missing one.
    let missing_from = |eight: Lane| distances(eight, join(32 * ONES + (last * (last + 1) / 2) as u64, 0));
    let padded = |four: Lane| (four.bitcast::<u64x2<_>>() << 32).bitcast::<Lane>();
    let after_four =
        |four: Lane, rest: Lane| four.bitcast::<u32x4<_>>().zip_low(rest.bitcast::<u32x4<_>>()).bitcast();
    if last == 4 {
        let four = starting_with(low as u32);
        return after_four(four, missing_from(padded(four)));
    }
    let eight = join_floats([low, 0], 8);
    let rest: Lane = if last == 8 {
        missing_from(eight)
    } else {
        let four = starting_with(high as u32);
        after_four(four, missing_from(eight + padded(four)))
    };
    eight.bitcast::<u64x2<_>>().zip_low(rest.bitcast::<u64x2<_>>()).bitcast()
}
