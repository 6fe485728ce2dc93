//! Rows turned on their side, a block of 16 columns at a time.
//!
//! Column `c` holds entry `c` of `WIDTH` rows, so a scalar algorithm on one row, run on columns, serves
//! them all with no shuffles. Row `k * LANES + l` stands at byte `k` of lane `l`.

use fearless_simd::prelude::*;

use super::batches::{Item, Stride, for_each_batch};
use crate::{
    indices::{Indices, casts::as_bytes},
    rank::Size,
    simd::isa::{Isa, LANE, MAX_WIDTH, Vector},
    table::table,
    unrolled::unrolled,
};

/// Those from `N` on hold junk; the compiler drops the work that only they need.
pub(super) type Columns<S> = [Vector<S>; LANE];

/// One batch of `WIDTH` rows.
#[inline(always)]
pub(super) const fn stride<S: Isa, N: Size>() -> Stride {
    Stride::lanes::<S>(LANE, N::USIZE)
}

/// Runs a kernel that turns the bytes of each batch into `WIDTH` numbers.
#[inline(always)]
pub(super) fn one_number_per_row<S: Isa, N: Size, Out: Item>(
    rows: &[Indices<N>],
    out: &mut [Out],
    kernel: impl FnMut([&[u8]; 1], &mut [Out]),
) {
    for_each_batch([as_bytes(rows)], stride::<S, N>(), out, Stride::per_row::<S>(), kernel);
}

/// Transposes the `COUNT` by 16 bytes of each lane. Each perfect shuffle rotates a byte's address by one bit.
#[inline(always)]
pub(super) fn transpose<S: Isa, const COUNT: usize>(
    isa: S,
    mut vectors: [Vector<S>; COUNT],
) -> [Vector<S>; COUNT] {
    unrolled!(for _round in [0, 1, 2, 3], below COUNT.ilog2() as usize => {
        let before = vectors;
        for i in 0..COUNT / 2 {
            (vectors[2 * i], vectors[2 * i + 1]) = isa.zip_in_lanes(before[i], before[i + COUNT / 2]);
        }
    });
    vectors
}

/// The 16 columns at the start of `rows`, which are `rank` bytes apart.
#[inline(always)]
pub(super) fn load_block<S: Isa>(isa: S, rows: &[u8], rank: usize) -> Columns<S> {
    let mut vectors = [isa.splat(0); LANE];
    for (k, vector) in vectors.iter_mut().enumerate() {
        *vector = isa.load_lanes(&rows[k * S::LANES * rank..], rank);
    }
    transpose(isa, vectors)
}

/// Undoes [`load_block`].
#[inline(always)]
pub(super) fn store_block<S: Isa>(isa: S, columns: Columns<S>, rows: &mut [u8], rank: usize) {
    store_rows(isa, transpose(isa, columns), rows, rank);
}

/// Stores a block that has been turned back into rows.
#[inline(always)]
pub(super) fn store_rows<S: Isa>(isa: S, vectors: [Vector<S>; LANE], rows: &mut [u8], rank: usize) {
    for (k, &vector) in vectors.iter().enumerate() {
        isa.store_lanes(vector, &mut rows[k * S::LANES * rank..], rank);
    }
}

/// Reorders a column so that byte `r` belongs to row `r`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn to_row_order<S: Isa>(isa: S, column: Vector<S>) -> Vector<S> {
    let order = const { &table!([0; MAX_WIDTH], |row| (row % S::LANES * LANE + row / S::LANES) as u8) };
    if S::LANES == 1 { column } else { column.swizzle_dyn(isa.load(order)) }
}

/// Undoes [`to_row_order`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn from_row_order<S: Isa>(isa: S, by_row: Vector<S>) -> Vector<S> {
    let order = const { &table!([0; MAX_WIDTH], |byte| (byte % LANE * S::LANES + byte / LANE) as u8) };
    if S::LANES == 1 { by_row } else { by_row.swizzle_dyn(isa.load(order)) }
}
