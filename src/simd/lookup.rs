//! Substituting every byte of a vector through one permutation, at any rank.

use core::marker::PhantomData;

use fearless_simd::prelude::*;

use super::isa::{Isa, LANE, MAX_WIDTH, Vector};
use crate::rank::{MAX_RANK, Size};

/// One permutation, in registers.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<S: Isa, N> {
    /// Sixteen entries a vector, repeated in each lane; or all of them in the first, if a shuffle reaches that far.
    parts: [Vector<S>; MAX_RANK / LANE],
    rank: PhantomData<N>,
}

impl<S: Isa, N: Size> Lookup<S, N> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(isa: S, list: &[u8]) -> Self {
        let mut padded = [0; MAX_WIDTH];
        padded[..N::USIZE].copy_from_slice(list);
        let mut parts = [isa.load(&padded); _];
        if N::USIZE <= LANE || !S::SHUFFLES_ACROSS_LANES {
            for (part, entries) in parts.iter_mut().zip(padded.chunks(LANE)) {
                *part = isa.repeat(entries);
            }
        }
        Self { parts, rank: PhantomData }
    }

    /// This permutation times the one that starts `list`, which must have a vector's room after it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn after(&self, isa: S, list: &[u8]) -> Self {
        let mut product = *self;
        if const { N::USIZE > LANE && S::SHUFFLES_ACROSS_LANES } {
            product.parts[0] = self.get(isa.load(list));
        } else {
            for part in 0..N::USIZE.div_ceil(LANE) {
                product.parts[part] = self.get(isa.repeat(&list[part * LANE..]));
            }
        }
        product
    }

    /// Replaces each byte `i`, which must be below `N`, with entry `i`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn get(&self, positions: Vector<S>) -> Vector<S> {
        if const { N::USIZE <= LANE } {
            return self.parts[0].swizzle_dyn_within_blocks(positions);
        }
        if const { S::SHUFFLES_ACROSS_LANES } {
            return self.parts[0].swizzle_dyn(positions);
        }
        let within = positions & (LANE as u8 - 1);
        let mut entries = self.parts[0].swizzle_dyn_within_blocks(within);
        for part in 1..N::USIZE.div_ceil(LANE) {
            let reaches_part = positions.cast_signed().simd_gt((part * LANE - 1) as i8);
            entries = reaches_part.select(self.parts[part].swizzle_dyn_within_blocks(within), entries);
        }
        entries
    }
}
