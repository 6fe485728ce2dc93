//! Cycle counts and checks, on rows as they stand.
//!
//! A vector may run past its row into the next, whose entries are in range too.

use fearless_simd::prelude::*;

use crate::{
    rank::Size,
    simd::{
        cycles,
        isa::{Kernels, LANE},
        lookup::Lookup,
    },
    table::table,
};

#[inline(never)]
pub(in crate::bulk) fn cycle_counts<S: Kernels, Capacity: Size>(
    isa: S,
    rank: usize,
    bytes: &[u8],
    out: &mut [u8],
) -> usize {
    isa.vectorize(
        #[inline(always)]
        move || {
            let is_whole = Lookup::<S, Capacity>::IS_WHOLE;
            let at_once = if is_whole { 1 } else { S::LANES };
            let reach = if is_whole { S::WIDTH } else { (at_once - 1) * rank + Capacity::USIZE };
            let (mut bytes, mut done) = (bytes, 0);
            while let Some(within_reach) = bytes.get(..reach) {
                let mut rows = [isa.splat(0); _];
                for part in 0..Lookup::<S, Capacity>::PARTS {
                    let start = &within_reach[part * LANE..];
                    rows[part] = if is_whole { isa.load(start) } else { isa.load_lanes(start, rank) };
                }
                let least = cycles::least_items::<S, Capacity>(isa, rows);
                for lane in 0..at_once {
                    out[done + lane] = cycles::leaders::<S, Capacity>(isa, &least, lane).count_ones() as u8;
                }
                bytes = &bytes[at_once * rank..];
                done += at_once;
            }
            done
        },
    )
}

/// A number of leading rows, of at most 32 items, that are all permutations.
///
/// A row is one if its entries are in range and their bits fill a word. Each lane checks one row, as its
/// first and its last 16 entries.
#[inline(never)]
pub(in crate::bulk) fn leading_valid_rows<S: Kernels>(isa: S, rank: usize, bytes: &[u8]) -> usize {
    const VECTORS: usize = 16;
    const OTHER_WORDS: [[u8; LANE]; 2] =
        table!([[0; LANE]; 2], |round| table!([0; LANE], |byte| (byte ^ 4 << round) as u8));
    isa.vectorize(
        #[inline(always)]
        move || {
            let (step, one, full) = (S::LANES * rank, S::u32s::splat(isa, 1), u32::MAX >> (32 - rank));
            let mut valid = 0;
            for batch in bytes.chunks_exact(VECTORS * step) {
                let (mut largest, mut common) = (isa.splat(0), S::u32s::splat(isa, full));
                for rows in batch.chunks_exact(step) {
                    let mut seen = S::u32s::splat(isa, 0);
                    for entries in [isa.load_lanes(rows, rank), isa.load_lanes(&rows[rank - LANE..], rank)] {
                        largest = largest.max(entries);
                        for byte in 0..4 {
                            seen |= one << (entries.bitcast::<S::u32s>() >> (8 * byte) & 31);
                        }
                    }
                    for other in &OTHER_WORDS {
                        seen |= isa.shuffle(seen.bitcast(), isa.repeat(other)).bitcast::<S::u32s>();
                    }
                    common &= seen;
                }
                if largest.simd_lt(rank as u8).any_false() || common.simd_eq(full).any_false() {
                    break;
                }
                valid += VECTORS * S::LANES;
            }
            valid
        },
    )
}
