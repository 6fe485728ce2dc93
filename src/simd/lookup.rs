//! Substituting every byte of a vector through one permutation, at any rank.

use core::marker::PhantomData;

use super::isa::{Isa, LANE, MAX_WIDTH, Shuffles, Vector};
use crate::rank::{MAX_RANK, Size};

/// One list in as many vectors as it needs, followed by anything below its rank.
pub(crate) type Row<S> = [Vector<S>; MAX_RANK / LANE];

/// One permutation, in registers.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<S: Shuffles, N> {
    /// Sixteen entries a vector, repeated in each lane; or all of them in the first, if a shuffle reaches that far.
    parts: Row<S::Isa>,
    cpu: S,
    rank: PhantomData<N>,
}

impl<S: Shuffles, N: Size> Lookup<S, N> {
    pub(crate) const IS_WHOLE: bool = N::USIZE > LANE && S::Isa::SHUFFLES_ACROSS_LANES;
    pub(crate) const PARTS: usize = if Self::IS_WHOLE { 1 } else { N::USIZE.div_ceil(LANE) };

    /// The vectors of a [`Row`] that are in use.
    pub(crate) const VECTORS: usize = N::USIZE.div_ceil(S::Isa::WIDTH);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_parts(cpu: S, mut parts: Row<S::Isa>) -> Self {
        // A lookup is the XOR of one shuffle for each part. On x86 a position above a part wraps round, and does not give zero.
        // So each part is stored XORed with the one before, whose unwanted byte then cancels.
        if cfg!(target_arch = "x86_64") {
            for part in (1..Self::PARTS).rev() {
                parts[part] ^= parts[part - 1];
            }
        }
        Self { parts, cpu, rank: PhantomData }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(cpu: S, list: &[u8]) -> Self {
        let mut padded = [0; MAX_WIDTH];
        padded[..N::USIZE].copy_from_slice(list);
        Self::load(cpu, &padded)
    }

    /// The permutation that starts `bytes`, which go on to the end of a vector.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn load(cpu: S, bytes: &[u8]) -> Self {
        Self::from_parts(cpu, Self::load_parts(cpu, bytes))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn load_parts(cpu: S, bytes: &[u8]) -> Row<S::Isa> {
        let mut parts = [cpu.isa().splat(0); _];
        for part in 0..Self::PARTS {
            parts[part] =
                if Self::IS_WHOLE { cpu.isa().load(bytes) } else { cpu.isa().repeat(&bytes[part * LANE..]) };
        }
        parts
    }

    /// The permutation in the first [`PARTS`](Self::PARTS) vectors. Unless it is whole, each lane can have its own.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of_row(cpu: S, row: &Row<S::Isa>) -> Self {
        Self::from_parts(cpu, *row)
    }

    /// This permutation times the one that starts `bytes`, which go on to the end of a vector.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn after(&self, bytes: &[u8]) -> Self {
        let mut parts = Self::load_parts(self.cpu, bytes);
        for part in &mut parts[..Self::PARTS] {
            *part = self.get(*part);
        }
        Self::from_parts(self.cpu, parts)
    }

    /// Replaces each byte `i`, which must be below `N`, with entry `i`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn get(&self, mut positions: Vector<S::Isa>) -> Vector<S::Isa> {
        if const { Self::IS_WHOLE } {
            return fearless_simd::SimdBase::swizzle_dyn(self.parts[0], positions);
        }
        let mut entries = self.cpu.shuffle(self.parts[0], positions);
        for part in 1..Self::PARTS {
            positions -= LANE as u8;
            entries ^= self.cpu.shuffle(self.parts[part], positions);
        }
        entries
    }

    /// Looks up a list that fills whole vectors.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn get_row(&self, positions: &Row<S::Isa>) -> Row<S::Isa> {
        self.get_vectors(positions, Self::VECTORS)
    }

    /// Looks up the first `count` vectors.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn get_vectors(&self, positions: &Row<S::Isa>, count: usize) -> Row<S::Isa> {
        let mut entries = *positions;
        // Written out, because the compiler would not unroll this, and the row has to stay in registers.
        macro_rules! each_vector {
            ($($vector:literal)*) => {$(
                if const { $vector < Self::PARTS } && $vector < count {
                    entries[$vector] = self.get(positions[$vector]);
                }
            )*};
        }
        each_vector!(0 1 2 3);
        entries
    }
}
