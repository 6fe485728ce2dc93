//! Quick proofs that input is valid. Finding and naming a fault is left to the scalar checks.

use fearless_simd::prelude::*;

use super::columns;
use crate::{
    rank::Size,
    simd::isa::{Isa, LANE},
    table::table,
};

/// A number of leading rows that are all permutations: every whole batch before the first fault.
#[inline(always)]
pub(in crate::bulk) fn leading_valid_rows<S: Isa, N: Size>(isa: S, bytes: &[u8]) -> usize {
    let low_bit = isa.repeat(const { &table!([0; LANE], |value| (1u16 << value) as u8) });
    let high_bit = isa.repeat(const { &table!([0; LANE], |value| (1u16 << value >> 8) as u8) });
    let [all_low, all_high, ..] = ((1u32 << N::USIZE) - 1).to_le_bytes();
    let stride = columns::stride::<S, N>();
    let mut batches = 0;
    while let Some(rows) = bytes[batches * stride.step..].get(..stride.reach) {
        // N entries below N that set N different bits are a permutation.
        let [mut largest, mut low, mut high] = [isa.splat(0); 3];
        for &column in &columns::load_block(isa, rows, N::USIZE)[..N::USIZE] {
            largest = largest.max(column);
            low |= low_bit.swizzle_dyn_within_blocks(column);
            high |= high_bit.swizzle_dyn_within_blocks(column);
        }
        if (largest.simd_lt(N::U8) & low.simd_eq(all_low) & high.simd_eq(all_high)).any_false() {
            break;
        }
        batches += 1;
    }
    batches * S::WIDTH
}

/// Whether every index is below `count`, which is below 2^63.
#[inline(always)]
pub(in crate::bulk) fn all_below(indices: &[u64], count: u64) -> bool {
    // Sign bits stand in for the unsigned comparison that AVX2 lacks.
    let mut signs = 0;
    for &index in indices {
        signs |= index | (count - 1).wrapping_sub(index);
    }
    signs >> 63 == 0
}
