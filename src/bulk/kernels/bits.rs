//! Moving bits within the bytes of a vector.

use fearless_simd::prelude::*;

use crate::simd::isa::{Isa, Vector};

/// Shifts whole words; the callers mask off what crosses between bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn shift_down<S: Isa>(bytes: Vector<S>, bits: u32) -> Vector<S> {
    (bytes.bitcast::<S::u16s>() >> bits).bitcast()
}

/// Exchanges the bits of `b` that are in `mask` with those of `a` that are `distance` higher.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn exchange<S: Isa>(
    a: Vector<S>,
    b: Vector<S>,
    distance: u32,
    mask: u8,
) -> (Vector<S>, Vector<S>) {
    let differing = (shift_down::<S>(a, distance) ^ b) & mask;
    (a ^ (differing.bitcast::<S::u16s>() << distance).bitcast::<Vector<S>>(), b ^ differing)
}
