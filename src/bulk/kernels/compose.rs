//! Products: a byte shuffle is composition, so each lane composes as many rows as it holds.

use fearless_simd::prelude::*;

use super::batches::{Stride, for_each_batch};
use crate::{
    indices::{Indices, casts::as_bytes},
    rank::Size,
    simd::{
        isa::{Kernels, LANE, Vector},
        lookup::Lookup,
    },
    table::table,
};

/// Enough work in a batch to hide its bounds checks.
const VECTORS: usize = 16;

/// The bytes of the whole rows that fit in a lane.
const fn lane_step<N: Size>() -> usize {
    LANE / N::USIZE * N::USIZE
}

/// For each byte of a lane, where its row starts.
#[inline(always)]
fn row_starts<S: Kernels, N: Size>(isa: S) -> Vector<S> {
    isa.repeat(
        const { &table!([0; LANE], |byte| if N::USIZE == 0 { 0 } else { (byte - byte % N::USIZE) as u8 }) },
    )
}

/// Writes `f` of the corresponding vectors of `inputs`, with `step` bytes to a lane.
#[inline(always)]
fn map_lanes<S: Kernels, const INPUTS: usize>(
    isa: S,
    step: usize,
    inputs: [&[u8]; INPUTS],
    out: &mut [u8],
    f: impl Fn([Vector<S>; INPUTS]) -> Vector<S>,
) {
    let stride = Stride::lanes::<S>(VECTORS, step);
    for_each_batch(
        inputs,
        stride,
        out,
        stride,
        #[inline(always)]
        |inputs, out| {
            for vector in 0..VECTORS {
                let offset = vector * S::LANES * step;
                let mut operands = [isa.splat(0); INPUTS];
                for (operand, input) in operands.iter_mut().zip(inputs) {
                    *operand = isa.load_lanes(&input[offset..], step);
                }
                isa.store_lanes(f(operands), &mut out[offset..], step);
            }
        },
    );
}

#[inline(always)]
pub(in crate::bulk) fn pairwise<S: Kernels, N: Size>(
    isa: S,
    a: &[Indices<N>],
    b: &[Indices<N>],
    out: &mut [u8],
) {
    let starts = row_starts::<S, N>(isa);
    map_lanes(
        isa,
        lane_step::<N>(),
        [as_bytes(a), as_bytes(b)],
        out,
        #[inline(always)]
        |[a, b]| a.swizzle_dyn_within_blocks(b + starts),
    );
}

#[inline(always)]
pub(in crate::bulk) fn right<S: Kernels, N: Size>(
    isa: S,
    rows: &[Indices<N>],
    right: Indices<N>,
    out: &mut [u8],
) {
    let repeated: [u8; LANE] = core::array::from_fn(|byte| right[byte % N::USIZE]);
    let positions = isa.repeat(&repeated) + row_starts::<S, N>(isa);
    map_lanes(
        isa,
        lane_step::<N>(),
        [as_bytes(rows)],
        out,
        #[inline(always)]
        |[rows]| rows.swizzle_dyn_within_blocks(positions),
    );
}

/// Each byte is looked up on its own, so row boundaries do not matter and any rank works.
#[inline(always)]
pub(in crate::bulk) fn left<S: Kernels, N: Size>(
    isa: S,
    left: Indices<N>,
    rows: &[Indices<N>],
    out: &mut [u8],
) {
    let left = Lookup::<S, N>::new(isa, &left);
    map_lanes(
        isa,
        LANE,
        [as_bytes(rows)],
        out,
        #[inline(always)]
        |[rows]| left.get(rows),
    );
}
