//! Reading a chain, or an array of a rank's length, as plain bytes.
//!
//! These casts stand in for library functions, whose calls and checks take longer in a debug build than a small product.
#![allow(unsafe_code)]

use core::ptr::{slice_from_raw_parts, slice_from_raw_parts_mut};

use generic_array::GenericArray;

use super::Size;

/// The positions of a chain, outermost first. Position `i` is below `N - i`.
#[inline(always)]
pub(crate) const fn positions_of<N: Size>(chain: &N::Chain) -> GenericArray<u8, N> {
    const { assert!(size_of::<N::Chain>() == N::USIZE) };
    // SAFETY: a chain is N transparent bytes in `repr(C)` pairs.
    unsafe { *(chain as *const N::Chain as *const GenericArray<u8, N>) }
}

/// [`positions_of`], without a copy.
#[inline(always)]
pub(crate) const fn position_bytes<N: Size>(chain: &N::Chain) -> &[u8] {
    // SAFETY: as there.
    unsafe { &*slice_from_raw_parts(chain as *const N::Chain as *const u8, N::USIZE) }
}

/// `array.as_slice()`.
#[inline(always)]
pub(crate) const fn bytes_of<N: Size>(array: &GenericArray<u8, N>) -> &[u8] {
    // SAFETY: a `GenericArray` has the layout of the array of its length.
    unsafe { &*slice_from_raw_parts(array as *const GenericArray<u8, N> as *const u8, N::USIZE) }
}

/// `array.as_mut_slice()`.
#[inline(always)]
pub(crate) const fn bytes_of_mut<N: Size>(array: &mut GenericArray<u8, N>) -> &mut [u8] {
    // SAFETY: a `GenericArray` has the layout of the array of its length.
    unsafe { &mut *slice_from_raw_parts_mut(array as *mut GenericArray<u8, N> as *mut u8, N::USIZE) }
}
