//! Products, cycle counts and checks, on rows as they stand.
//!
//! A vector runs past its row into the next. Those entries are in range too, and what is stored there is
//! overwritten by the next row.

use fearless_simd::prelude::*;

use crate::{
    rank::Size,
    simd::{
        cycles,
        isa::{Kernels, LANE, MAX_WIDTH},
        lookup::{Lookup, Row},
    },
    table::table,
};

/// The bytes that are touched from the start of a row.
const fn reach<S: Kernels, Capacity: Size>() -> usize {
    Capacity::USIZE.next_multiple_of(S::WIDTH)
}

/// How many rows of `bytes` have their whole reach inside it.
#[inline(always)]
fn rows_in_reach<S: Kernels, Capacity: Size>(bytes: &[u8], rank: usize) -> usize {
    (bytes.len() + rank).saturating_sub(reach::<S, Capacity>()) / rank
}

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
            let (rows, reach) = (rows_in_reach::<S, Capacity>(a, rank), reach::<S, Capacity>());
            for row in 0..rows {
                let table = Lookup::<S, Capacity>::load(isa, &a[row * rank..][..reach]);
                let product = table.get_row(&load::<S, Capacity>(isa, &b[row * b_step..][..reach]));
                for (vector, bytes) in
                    product.iter().zip(out[row * rank..][..reach].chunks_exact_mut(S::WIDTH))
                {
                    vector.store_slice(bytes);
                }
            }
            rows
        },
    )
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
            let (rows, reach) = (rows_in_reach::<S, Capacity>(bytes, rank), reach::<S, Capacity>());
            for (row, count) in out[..rows].iter_mut().enumerate() {
                *count = cycles::count::<S, Capacity>(
                    isa,
                    load::<S, Capacity>(isa, &bytes[row * rank..][..reach]),
                ) as u8;
            }
            rows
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
