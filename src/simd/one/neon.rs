//! aarch64, where every CPU has the byte shuffle, and nothing needs checking.

pub(super) use fearless_simd::Neon as Baseline;
use fearless_simd::{Level, prelude::*};

use super::lanes::{self, Lane};
use crate::list::words::TwoWords;

pub(super) type Inline = Baseline;

#[inline(always)]
pub(super) fn baseline() -> Baseline {
    Level::baseline().as_neon().expect("this module is built only with NEON")
}

#[inline(always)]
pub(super) fn detect() -> Option<Inline> {
    Some(baseline())
}

pub(super) use baseline as emulated;
pub(super) use detect as detect_newest;

#[inline(always)]
pub(super) fn join_floats([low, high]: TwoWords, _len: usize) -> Lane {
    lanes::join(low, high)
}

#[inline(always)]
pub(super) fn split_floats(lane: Lane, _len: usize) -> TwoWords {
    lanes::split(lane)
}

#[inline]
pub(super) fn sum(bytes: Lane) -> usize {
    let (low, high) = bytes.widen();
    (low + high).reduce_sum().into()
}
