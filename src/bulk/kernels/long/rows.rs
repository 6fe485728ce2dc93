//! Products, cycle counts and checks, on rows as they stand.
//!
//! A vector runs past its row into the next. Those entries are in range too, and what is stored there is
//! overwritten by the next row.

use fearless_simd::{prelude::*, u8x32};

use crate::{
    rank::Size,
    simd::{
        cycles,
        isa::{Kernels, LANE, MAX_WIDTH},
        lookup::{Lookup, Row},
    },
    table::table,
};

#[cfg_attr(not(debug_assertions), inline(always))]
fn load<S: Kernels, Capacity: Size>(isa: S, bytes: &[u8]) -> Row<S> {
    let mut row = [isa.splat(0); _];
    for vector in 0..Lookup::<S, Capacity>::VECTORS {
        row[vector] = isa.load(&bytes[vector * S::WIDTH..]);
    }
    row
}

/// `out[i] = a[i] * b[i]`, or `a[i] * b` if `b` is a single row padded to 64 bytes and `b_step` is 0.
#[inline(never)]
pub(in crate::bulk) fn compose<S: Kernels, Capacity: Size>(
    isa: S,
    rank: usize,
    a: &[u8],
    (b, b_step): (&[u8], usize),
    out: &mut [u8],
) -> usize {
    debug_assert!(b.len() == if b_step == 0 { MAX_WIDTH } else { a.len() });
    isa.vectorize(
        #[inline(always)]
        move || {
            let reach = Capacity::USIZE.next_multiple_of(S::WIDTH.min(HALF));
            // With these, the compiler drops the bounds checks of each step.
            assert!(rank <= reach && b_step <= reach);
            let (mut a, mut b, mut out, mut rows) = (a, b, &mut out[..a.len()], 0);
            while a.len() >= reach && b.len() >= reach {
                if const { S::SHUFFLES_ACROSS_LANES } {
                    compose_by_halves(isa, &a[..reach], &b[..reach], &mut out[..reach]);
                } else {
                    let product = Lookup::<S, Capacity>::load(isa, a).get_row(&load::<S, Capacity>(isa, b));
                    for (vector, bytes) in product.iter().zip(out[..reach].chunks_exact_mut(S::WIDTH)) {
                        vector.store_slice(bytes);
                    }
                }
                (a, b, out) = (&a[rank..], &b[b_step..], &mut out[rank..]);
                rows += 1;
            }
            rows
        },
    )
}

/// Half of the widest vector.
const HALF: usize = MAX_WIDTH / 2;

/// One product on AVX-512, of 32 or 64 bytes. It loads and stores in halves, as AVX2 does, since on Zen 4 whole vectors
/// that straddle rows take several times as long.
#[cfg_attr(not(debug_assertions), inline(always))]
fn compose_by_halves<S: Kernels>(isa: S, a: &[u8], b: &[u8], out: &mut [u8]) {
    let (low, high) = (u8x32::from_slice(isa, &a[..HALF]), u8x32::from_slice(isa, &a[a.len() - HALF..]));
    for (positions, out) in b.chunks_exact(HALF).zip(out.chunks_exact_mut(HALF)) {
        let positions = u8x32::from_slice(isa, positions);
        let product = if a.len() == HALF {
            low.swizzle_dyn(positions)
        } else {
            low.concat_swizzle_dyn(high, positions)
        };
        product.store_slice(out);
    }
}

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
