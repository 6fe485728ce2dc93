//! Inverses by bit planes.
//!
//! Bit `b` of `inverse[v]` is set when `v` stands at a position with bit `b` set. So each entry becomes
//! a one-hot mask, plane `b` is the union of the masks at those positions, and transposing the bits of
//! the four planes spells out the inverse. Masks are bytes, so the values go in two halves of eight.

use fearless_simd::prelude::*;

use super::{
    batches::for_each_batch,
    bits::{exchange, shift_down},
    columns::{self, Columns},
};
use crate::{
    indices::{Indices, casts::as_bytes},
    rank::Size,
    simd::isa::{Isa, LANE, Vector},
    table::table,
    unrolled::unrolled,
};

/// For each half, the mask of each value. The bits are so placed that values `2k` and `2k + 1` end as
/// the nibbles of one byte.
const MASKS: [[u8; LANE]; 2] = table!([[0; LANE]; 2], |half| {
    table!([0; LANE], |value| ((value / 8 == half) as u8) << (value / 2 % 4 + 4 * (value % 2)))
});

/// The four planes of each half of the values.
#[inline(always)]
fn planes<S: Isa, N: Size>(isa: S, entries: &Columns<S>) -> [[Vector<S>; 4]; 2] {
    let (tables, mut planes) = ([isa.repeat(&MASKS[0]), isa.repeat(&MASKS[1])], [[isa.splat(0); 4]; 2]);
    // Positions go four at a time. The four have the same upper two bits, so one union serves both of those planes.
    unrolled!(for group in [0, 1, 2, 3], below N::USIZE.div_ceil(4) => {
        for (&table, planes) in tables.iter().zip(&mut planes).take(N::USIZE.div_ceil(8)) {
            let mut masks = [isa.splat(0); 4];
            for (mask, &column) in masks.iter_mut().zip(&entries[4 * group..N::USIZE]) {
                *mask = table.swizzle_dyn_within_blocks(column);
            }
            add_group::<S>(planes, group, masks);
        }
    });
    planes
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn add_group<S: Isa>(planes: &mut [Vector<S>; 4], group: usize, [a, b, c, d]: [Vector<S>; 4]) {
    planes[0] |= b | d;
    planes[1] |= c | d;
    for bit in 0..2 {
        if group >> bit & 1 == 1 {
            planes[2 + bit] |= (a | b) | (c | d);
        }
    }
}

/// Transposes the bits of four planes into eight entries, two to a byte.
#[cfg_attr(not(debug_assertions), inline(always))]
fn packed_entries<S: Isa>(planes: [Vector<S>; 4]) -> [Vector<S>; 4] {
    let ((a, b), (c, d)) =
        (exchange::<S>(planes[0], planes[1], 1, 0x55), exchange::<S>(planes[2], planes[3], 1, 0x55));
    let ((a, c), (b, d)) = (exchange::<S>(a, c, 2, 0x33), exchange::<S>(b, d, 2, 0x33));
    [a, b, c, d]
}

#[inline(always)]
pub(in crate::bulk) fn invert<S: Isa, N: Size>(isa: S, rows: &[Indices<N>], out: &mut [u8]) {
    let stride = columns::stride::<S, N>();
    for_each_batch(
        [as_bytes(rows)],
        stride,
        out,
        stride,
        #[inline(always)]
        |[rows], out| {
            let [low, high] = planes::<S, N>(isa, &columns::load_block(isa, rows, N::USIZE));
            let ([a, b, c, d], [e, f, g, h]) = (packed_entries::<S>(low), packed_entries::<S>(high));
            let mut inverses = [a; LANE];
            for (pair, &two_rows) in columns::transpose(isa, [a, b, c, d, e, f, g, h]).iter().enumerate() {
                (inverses[2 * pair], inverses[2 * pair + 1]) =
                    isa.zip_in_lanes(two_rows & 0xF, shift_down::<S>(two_rows, 4) & 0xF);
            }
            columns::store_rows(isa, inverses, out, N::USIZE);
        },
    );
}
