//! Cycle counts by doubling.
//!
//! After `k` rounds each item knows the least of the next `2^k` items on its cycle. Once that covers
//! the rank, the items that are their own least stand one to a cycle.

use fearless_simd::prelude::*;

use super::columns;
use crate::{
    indices::Indices,
    list::ASCENDING,
    rank::Size,
    simd::isa::{Isa, LANE, Vector},
    table::table,
    unrolled::unrolled,
};

/// -1 at the least item of each cycle, for the row that starts each lane.
#[cfg_attr(not(debug_assertions), inline(always))]
fn leaders<S: Isa, N: Size>(isa: S, mut power: Vector<S>) -> Vector<S> {
    let mut least = power.min(isa.repeat(&ASCENDING));
    for _ in 1..N::USIZE.next_power_of_two().ilog2() {
        power = power.swizzle_dyn_within_blocks(power);
        least = least.min(least.swizzle_dyn_within_blocks(power));
    }
    // The bytes after the row are compared with 255, so none of them is counted.
    let items = isa.repeat(const { &table!([0; LANE], |i| if i < N::USIZE { i as u8 } else { u8::MAX }) });
    least.simd_eq(items).to_vector().cast_unsigned()
}

/// Halves the bytes of each row by adding them in pairs, and interleaves the rows of `a` and `b`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn add_halves<S: Isa>(isa: S, a: Vector<S>, b: Vector<S>) -> Vector<S> {
    let (low, high) = isa.zip_in_lanes(a, b);
    low + high
}

#[inline(always)]
pub(in crate::bulk) fn counts<S: Isa, N: Size>(isa: S, rows: &[Indices<N>], out: &mut [u8]) {
    columns::one_number_per_row::<S, N, _>(
        rows,
        out,
        #[inline(always)]
        |[rows], out| {
            let mut sums = [isa.splat(0); LANE];
            unrolled!(for k in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15] => {
                sums[k] = leaders::<S, N>(isa, isa.load_lanes(&rows[k * S::LANES * N::USIZE..], N::USIZE));
            });
            // Each round adds bytes in pairs and merges two vectors. After four, one vector has a total for each row.
            unrolled!(for round in [0, 1, 2, 3] => {
                let half = LANE >> (round + 1);
                for k in 0..half {
                    sums[k] = add_halves(isa, sums[k], sums[k + half]);
                }
            });
            isa.store(columns::to_row_order(isa, isa.splat(0) - sums[0]), out);
        },
    );
}
