//! Reading a chain as plain bytes.
#![allow(unsafe_code)]

use generic_array::GenericArray;

use super::Size;

/// The positions of a chain, outermost first. Position `i` is below `N - i`.
#[inline]
pub(crate) const fn positions_of<N: Size>(chain: &N::Chain) -> GenericArray<u8, N> {
    // SAFETY: a chain is N transparent bytes in `repr(C)` pairs, which `size.rs` asserts for each size.
    unsafe { core::mem::transmute_copy(chain) }
}
