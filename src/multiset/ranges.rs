//! Ranges of `usize`: reading the user's, and searching one.

use core::ops::{Bound, RangeBounds};

/// The first and last numbers of `range`. If it is empty, the first is the larger.
pub(super) fn ends_of(range: impl RangeBounds<usize>) -> (usize, usize) {
    let first = match range.start_bound() {
        Bound::Included(&first) => Some(first),
        Bound::Excluded(&before) => before.checked_add(1),
        Bound::Unbounded => Some(0),
    };
    let last = match range.end_bound() {
        Bound::Included(&last) => Some(last),
        Bound::Excluded(&after) => after.checked_sub(1),
        Bound::Unbounded => Some(usize::MAX),
    };
    first.zip(last).unwrap_or((1, 0))
}

/// The last number from 0 to `max` that passes `test`, in time that follows the logarithm of that number.
pub(super) fn last_that(max: usize, test: impl Fn(usize) -> bool) -> usize {
    let (mut last, mut stride) = (0, 1usize);
    let fits = |last: usize, stride: usize| stride <= max - last && test(last + stride);
    while fits(last, stride) {
        last += stride;
        stride <<= u32::from(stride.leading_zeros() > 0);
    }
    while stride > 1 {
        stride /= 2;
        last += if fits(last, stride) { stride } else { 0 };
    }
    last
}
