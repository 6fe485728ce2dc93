//! Between a chain and its positions as plain bytes.
#![allow(unsafe_code)]

use generic_array::GenericArray;

use super::Perm;
use crate::{
    profile::IS_CHECKED,
    rank::{Size, positions_of},
};

impl<N: Size> Perm<N> {
    #[inline(always)]
    pub(super) const fn positions(self) -> GenericArray<u8, N> {
        positions_of(&self.0)
    }

    /// Position `i`, from the outermost, must be below `N - i`. The list that `Indices` makes of a chain is a
    /// permutation only if that holds, so this function is private to the folder.
    #[inline(always)]
    pub(super) const fn from_positions(positions: &GenericArray<u8, N>) -> Self {
        let mut link = 0;
        while IS_CHECKED && link < N::USIZE {
            assert!((positions.as_slice()[link] as usize) < N::USIZE - link, "a position is above its bound");
            link += 1;
        }
        // SAFETY: a chain has the layout of its positions, and any byte is a bit pattern of a `Leq`.
        Self(unsafe { *(positions as *const GenericArray<u8, N> as *const N::Chain) })
    }
}
