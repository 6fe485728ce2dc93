//! Rows of index lists as plain bytes and back, and the promise that every list is a permutation.
#![allow(unsafe_code)]

use core::slice;

use super::Indices;
use crate::{
    list::{invariant, moves::ValidList},
    profile::IS_CHECKED,
    rank::Size,
};

// SAFETY: the field, and the constructors that do not check, are private to this folder. Its code builds a list
// only by checking one, by rearranging one, or by computing one from permutations, chains or checked numbers.
// Code outside it has only the two `unsafe` functions below.
unsafe impl<N: Size> ValidList for Indices<N> {
    type Entry = u8;

    #[inline]
    fn as_list(&self) -> &[u8] {
        invariant::check_short(self.as_slice());
        self.as_slice()
    }
}

#[inline]
pub(crate) const fn as_bytes<N: Size>(rows: &[Indices<N>]) -> &[u8] {
    // SAFETY: a row is a transparent `GenericArray<u8, N>`: N initialised bytes with no padding.
    unsafe { slice::from_raw_parts(rows.as_ptr().cast(), size_of_val(rows)) }
}

/// Lends the bytes of `rows` to `write`.
///
/// # Safety
/// `write` leaves a permutation in every row, and does not panic.
#[cfg(all(feature = "simd", any(target_arch = "x86_64", target_arch = "aarch64")))]
#[cfg(any(not(debug_assertions), feature = "_own-tests"))]
#[inline(always)]
pub(crate) unsafe fn write_bytes<N: Size>(rows: &mut [Indices<N>], write: impl FnOnce(&mut [u8])) {
    // SAFETY: as in `as_bytes`; the borrow is exclusive, and any bytes make a `GenericArray<u8, N>`.
    write(unsafe { slice::from_raw_parts_mut(rows.as_mut_ptr().cast(), size_of_val(rows)) });
    check_rows(rows);
}

/// The whole rows in `bytes`.
///
/// # Safety
/// Each of them is a permutation.
#[inline]
pub(crate) unsafe fn from_valid_bytes<N: Size>(bytes: &[u8]) -> &[Indices<N>] {
    let count = bytes.len().checked_div(N::USIZE).unwrap_or(0);
    // SAFETY: a row is N bytes with alignment 1, and `count * N` is at most the length of `bytes`.
    let rows = unsafe { slice::from_raw_parts(bytes.as_ptr().cast(), count) };
    check_rows(rows);
    rows
}

/// Fills `bytes` with as many identities as fit. The rank must not be 0.
#[inline]
pub(crate) fn identities_in<N: Size>(bytes: &mut [u8]) -> &mut [Indices<N>] {
    let count = bytes.len() / N::USIZE;
    repeat_to_fill(Indices::<N>::identity().as_slice(), &mut bytes[..count * N::USIZE]);
    // SAFETY: as in `from_valid_bytes`; the borrow is exclusive, and each row has just been written.
    unsafe { slice::from_raw_parts_mut(bytes.as_mut_ptr().cast(), count) }
}

/// Doubles what is written each time, so that a few long copies do the work.
#[cfg_attr(debug_assertions, inline)]
fn repeat_to_fill(row: &[u8], bytes: &mut [u8]) {
    let mut written = row.len().min(bytes.len());
    bytes[..written].copy_from_slice(&row[..written]);
    while written < bytes.len() {
        let more = written.min(bytes.len() - written);
        bytes.copy_within(..more, written);
        written += more;
    }
}

#[inline(always)]
fn check_rows<N: Size>(rows: &[Indices<N>]) {
    if IS_CHECKED {
        rows.iter().for_each(|row| invariant::check_short(row));
    }
}
