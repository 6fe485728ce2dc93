//! Rows of index lists as plain bytes and back, without a copy.
//!
//! No `unsafe` code anywhere relies on a row being a permutation, so these casts need only the layout.
#![allow(unsafe_code)]

use core::slice;

use super::Indices;
use crate::rank::Size;

#[inline]
pub(crate) const fn as_bytes<N: Size>(rows: &[Indices<N>]) -> &[u8] {
    // SAFETY: a row is a transparent `GenericArray<u8, N>`: N initialised bytes with no padding.
    unsafe { slice::from_raw_parts(rows.as_ptr().cast(), size_of_val(rows)) }
}

/// The caller leaves a permutation in every row.
#[cfg(feature = "simd")]
#[inline]
pub(crate) const fn as_bytes_mut<N: Size>(rows: &mut [Indices<N>]) -> &mut [u8] {
    // SAFETY: as in `as_bytes`; the borrow is exclusive, and any bytes make a `GenericArray<u8, N>`.
    unsafe { slice::from_raw_parts_mut(rows.as_mut_ptr().cast(), size_of_val(rows)) }
}

/// The whole rows in `bytes`. The caller has checked that each is a permutation.
#[inline]
pub(crate) fn from_valid_bytes<N: Size>(bytes: &[u8]) -> &[Indices<N>] {
    let rows = bytes.len().checked_div(N::USIZE).unwrap_or(0);
    // SAFETY: a row is N bytes with alignment 1, and `rows * N` is at most the length of `bytes`.
    unsafe { slice::from_raw_parts(bytes.as_ptr().cast(), rows) }
}

/// The whole rows that fit in `bytes`. The caller writes each row before anyone reads it.
#[inline]
pub(crate) fn scratch<N: Size>(bytes: &mut [u8]) -> &mut [Indices<N>] {
    let rows = bytes.len().checked_div(N::USIZE).unwrap_or(0);
    // SAFETY: as in `from_valid_bytes`, and the borrow is exclusive.
    unsafe { slice::from_raw_parts_mut(bytes.as_mut_ptr().cast(), rows) }
}
