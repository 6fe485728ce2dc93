//! Products: a byte shuffle is composition, so each lane composes as many rows as it holds.
//!
//! The kernels stop where less than a lane is left, and return how many bytes they took.

use fearless_simd::prelude::*;

use super::batches::Stride;
use crate::{
    indices::{Indices, casts::as_bytes},
    rank::Size,
    simd::{
        isa::{Kernels, LANE, Vector},
        lookup::Lookup,
    },
    table::table,
};

/// Vectors that are all read before any is written.
///
/// A load waits for a recent store whose address has the same low twelve bits. Lists of one size are often allocated just so far apart.
const READ_AHEAD: usize = 8;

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

/// Writes `f` of the corresponding vectors of `inputs`, with `step` bytes to a lane. Returns how many bytes that was.
#[inline(always)]
fn map_lanes<S: Kernels, const INPUTS: usize>(
    isa: S,
    step: usize,
    mut inputs: [&[u8]; INPUTS],
    out: &mut [u8],
    f: impl Fn([Vector<S>; INPUTS]) -> Vector<S>,
) -> usize {
    // The compiler then knows that one length bounds them all.
    for input in &mut inputs {
        *input = &input[..out.len()];
    }
    let (mut operands, mut done) = ([isa.splat(0); INPUTS], 0);
    let batch = Stride::lanes::<S>(READ_AHEAD, step);
    while out.len() - done >= batch.reach {
        let mut results = [isa.splat(0); READ_AHEAD];
        for (vector, result) in results.iter_mut().enumerate() {
            for (operand, input) in operands.iter_mut().zip(inputs) {
                *operand = isa.load_lanes(&input[done..][..batch.reach][vector * S::LANES * step..], step);
            }
            *result = f(operands);
        }
        for (vector, &result) in results.iter().enumerate() {
            isa.store_lanes(result, &mut out[done..][..batch.reach][vector * S::LANES * step..], step);
        }
        done += batch.step;
    }
    // Then single vectors, where one store writes several lanes, and last single lanes.
    let is_one_store = S::SHUFFLES_ACROSS_LANES || step == LANE;
    while S::LANES > 1 && is_one_store && out.len() - done >= S::WIDTH {
        for (operand, input) in operands.iter_mut().zip(inputs) {
            *operand = isa.load_lanes(&input[done..], step);
        }
        isa.store_lanes(f(operands), &mut out[done..], step);
        done += S::LANES * step;
    }
    while out.len() - done >= LANE {
        for (operand, input) in operands.iter_mut().zip(inputs) {
            *operand = isa.repeat(&input[done..]);
        }
        out[done..][..LANE].copy_from_slice(&f(operands).as_slice()[..LANE]);
        done += step;
    }
    done
}

#[inline(always)]
pub(in crate::bulk) fn pairwise<S: Kernels, N: Size>(
    isa: S,
    a: &[Indices<N>],
    b: &[Indices<N>],
    out: &mut [u8],
) -> usize {
    let starts = row_starts::<S, N>(isa);
    map_lanes(
        isa,
        lane_step::<N>(),
        [as_bytes(a), as_bytes(b)],
        out,
        #[inline(always)]
        |[a, b]| a.swizzle_dyn_within_blocks(b + starts),
    )
}

#[inline(always)]
pub(in crate::bulk) fn right<S: Kernels, N: Size>(
    isa: S,
    rows: &[Indices<N>],
    right: Indices<N>,
    out: &mut [u8],
) -> usize {
    let repeated: [u8; LANE] = core::array::from_fn(|byte| right[byte % N::USIZE]);
    let positions = isa.repeat(&repeated) + row_starts::<S, N>(isa);
    map_lanes(
        isa,
        lane_step::<N>(),
        [as_bytes(rows)],
        out,
        #[inline(always)]
        |[rows]| rows.swizzle_dyn_within_blocks(positions),
    )
}

/// Each byte is looked up on its own, so row boundaries do not matter and any rank works.
#[inline(always)]
pub(in crate::bulk) fn left<S: Kernels, N: Size>(
    isa: S,
    left: Indices<N>,
    rows: &[Indices<N>],
    out: &mut [u8],
) -> usize {
    let left = Lookup::<S, N>::new(isa, &left);
    map_lanes(
        isa,
        LANE,
        [as_bytes(rows)],
        out,
        #[inline(always)]
        |[rows]| left.get(rows),
    )
}
