//! aarch64, where every CPU has the byte shuffle, and nothing needs checking.

pub(super) use fearless_simd::Neon as Baseline;
use fearless_simd::{Level, prelude::*};

use super::lanes::{self, Lane};
use crate::list::words::{set_two_words, two_words};

pub(super) type Inline = Baseline;

#[inline(always)]
pub(super) fn baseline() -> Baseline {
    Level::baseline().as_neon().expect("this module is built only with NEON")
}

#[inline(always)]
pub(super) fn detect() -> Option<Inline> {
    Some(baseline())
}

pub(super) use core::convert::identity as opaque;

pub(super) use baseline as emulated;
pub(super) use detect as detect_newest;

/// Fewer than 16 bytes, and then zeros.
#[inline(always)]
pub(super) fn read_partial(bytes: &[u8]) -> Lane {
    let [low, high] = two_words(bytes);
    lanes::join(low, high)
}

#[inline(always)]
pub(super) fn write_partial(lane: Lane, bytes: &mut [u8]) {
    set_two_words(bytes, lanes::split(lane));
}

#[inline]
pub(super) fn sum(bytes: Lane) -> usize {
    let (low, high) = bytes.widen();
    (low + high).reduce_sum().into()
}
