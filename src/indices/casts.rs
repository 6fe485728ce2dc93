//! Rows of index lists, and chains, as plain bytes and back.
//!
//! The casts need only the layout. But other `unsafe` code relies on every row being a permutation, so each
//! cast that could make another says what its caller has to see to.
#![allow(unsafe_code)]

use core::{mem::transmute_copy, slice};

use generic_array::GenericArray;

use super::Indices;
use crate::{list::moves::Permutation, rank::Size};

// SAFETY: the field is private to this folder. Code that builds a list makes a permutation or checks one, and
// the casts below lend bytes only to callers that leave a permutation in them.
unsafe impl<N: Size> Permutation for Indices<N> {
    type Entry = u8;

    #[inline]
    fn as_list(&self) -> &[u8] {
        self.as_slice()
    }
}

#[inline]
pub(crate) const fn as_bytes<N: Size>(rows: &[Indices<N>]) -> &[u8] {
    // SAFETY: a row is a transparent `GenericArray<u8, N>`: N initialised bytes with no padding.
    unsafe { slice::from_raw_parts(rows.as_ptr().cast(), size_of_val(rows)) }
}

/// The caller leaves a permutation in every row.
#[cfg(all(feature = "simd", any(target_arch = "x86_64", target_arch = "aarch64")))]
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

/// The positions of a chain, outermost first.
#[inline]
pub(crate) const fn positions_of<N: Size>(chain: &N::Chain) -> GenericArray<u8, N> {
    // SAFETY: a chain is N transparent bytes in `repr(C)` pairs, which `rank/size.rs` asserts for each size.
    unsafe { transmute_copy(chain) }
}

/// The chain with these positions. The caller sees to it that position `i` is below `N - i`.
#[inline]
pub(crate) const fn chain_of<N: Size>(positions: &GenericArray<u8, N>) -> N::Chain {
    // SAFETY: as in `positions_of`, and any byte is a bit pattern of a `Leq`.
    unsafe { transmute_copy(positions) }
}
