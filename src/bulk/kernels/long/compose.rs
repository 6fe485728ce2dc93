//! Products of rows as they stand.
//!
//! A vector runs past its row into the next. Those entries are in range too, and what is stored there is
//! overwritten by the next row.

use fearless_simd::{prelude::*, u8x32};

use crate::{
    rank::Size,
    simd::{
        isa::{Kernels, MAX_WIDTH},
        lookup::{Lookup, Row},
    },
};

/// The most bytes in one load or store. On Zen 4, whole AVX-512 vectors that straddle rows take several times as long.
const HALF: usize = MAX_WIDTH / 2;

/// Rows that are all read before any is written, for the reason that the short rows' kernel gives.
const READ_AHEAD: usize = 4;

/// The rows that are still to be multiplied.
struct Rest<'a> {
    rank: usize,
    a: &'a [u8],
    b: &'a [u8],
    b_step: usize,
    out: &'a mut [u8],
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
            let mut rest = Rest { rank, a, b, b_step, out: &mut out[..a.len()] };
            rest.multiply::<S, Capacity, READ_AHEAD>(isa) + rest.multiply::<S, Capacity, 1>(isa)
        },
    )
}

impl Rest<'_> {
    /// Takes `ROWS` rows at a time for as long as their vectors fit, and returns how many that was.
    #[inline(always)]
    fn multiply<S: Kernels, Capacity: Size, const ROWS: usize>(&mut self, isa: S) -> usize {
        let Self { rank, b_step, .. } = *self;
        let piece = S::WIDTH.min(HALF);
        let reach = Capacity::USIZE.next_multiple_of(piece);
        // With these, the compiler drops bounds checks.
        assert!(rank <= reach && b_step <= reach);
        let mut done = 0;
        while self.a.len() >= (ROWS - 1) * rank + reach && self.b.len() >= (ROWS - 1) * b_step + reach {
            let (mut products, mut a, mut b) = ([[isa.splat(0); _]; ROWS], self.a, self.b);
            for slot in &mut products {
                *slot = product::<S, Capacity>(isa, &a[..reach], &b[..reach]);
                (a, b) = (&a[rank..], &b[b_step..]);
            }
            let mut out = core::mem::take(&mut self.out);
            for product in &products {
                for (vector, bytes) in product.iter().zip(out[..Capacity::USIZE].chunks_mut(piece)) {
                    bytes.copy_from_slice(&vector.as_slice()[..bytes.len()]);
                }
                out = &mut out[rank..];
            }
            (self.a, self.b, self.out) = (a, b, out);
            done += ROWS;
        }
        done
    }
}

/// The product of the rows that start `a` and `b`, with at most [`HALF`] of it in each vector.
#[cfg_attr(not(debug_assertions), inline(always))]
fn product<S: Kernels, Capacity: Size>(isa: S, a: &[u8], b: &[u8]) -> Row<S> {
    let mut row = [isa.splat(0); _];
    if const { !S::SHUFFLES_ACROSS_LANES } {
        for vector in 0..Lookup::<S, Capacity>::VECTORS {
            row[vector] = isa.load(&b[vector * S::WIDTH..]);
        }
        return Lookup::<S, Capacity>::load(isa, a).get_row(&row);
    }
    let (low, high) = (u8x32::from_slice(isa, &a[..HALF]), u8x32::from_slice(isa, &a[a.len() - HALF..]));
    for (positions, vector) in b.chunks_exact(HALF).zip(&mut row) {
        let positions = u8x32::from_slice(isa, positions);
        let half = if a.len() == HALF {
            low.swizzle_dyn(positions)
        } else {
            low.concat_swizzle_dyn(high, positions)
        };
        half.store_slice(&mut vector.as_mut_slice()[..HALF]);
    }
    row
}
