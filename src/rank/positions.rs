//! Reading a chain, or an array of a rank's length, as plain bytes.
//!
//! These casts stand in for library functions, whose calls and checks take longer in a debug build than a small product.
#![allow(unsafe_code)]

use generic_array::GenericArray;

use super::Size;

/// The bytes of a value that has at most 64.
#[cfg(not(debug_assertions))]
#[inline(always)]
pub(crate) const fn raw_bytes<T>(value: *mut T) -> *mut [u8] {
    core::ptr::slice_from_raw_parts_mut(value.cast(), size_of::<T>())
}

/// Only a cast from an array makes a slice with no call, and an array's length has to be written out.
#[cfg(debug_assertions)]
#[inline(always)]
pub(crate) const fn raw_bytes<T>(value: *mut T) -> *mut [u8] {
    macro_rules! with_one_of {
        ($($len:literal)*) => {
            match const { size_of::<T>() } {
                $($len => value as *mut [u8; $len] as *mut [u8],)*
                _ => unreachable!(),
            }
        };
    }
    with_one_of!(
        0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32
        33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64
    )
}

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
    unsafe { &*raw_bytes(chain as *const N::Chain as *mut N::Chain) }
}

/// `array.as_slice()`.
#[inline(always)]
pub(crate) const fn bytes_of<N: Size>(array: &GenericArray<u8, N>) -> &[u8] {
    // SAFETY: a `GenericArray` has the layout of the array of its length.
    unsafe { &*raw_bytes(array as *const _ as *mut GenericArray<u8, N>) }
}

/// `array.as_mut_slice()`.
#[inline(always)]
pub(crate) const fn bytes_of_mut<N: Size>(array: &mut GenericArray<u8, N>) -> &mut [u8] {
    // SAFETY: a `GenericArray` has the layout of the array of its length.
    unsafe { &mut *raw_bytes(array) }
}
