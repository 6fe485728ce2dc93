//! [`Squares`] in 512-bit vectors.
//!
//! The batch kernels and the calls for one long permutation share this. Those calls enable fewer instructions than
//! `fearless_simd` does, so they could not inline its operations.
#![allow(unsafe_code)]

use core::arch::x86_64::*;

use super::squares::Squares;

/// Proof of AVX-512 with VBMI, and of GFNI.
#[derive(Clone, Copy)]
pub(crate) struct Wide(());

impl Wide {
    #[target_feature(enable = "avx512f,avx512vbmi,gfni")]
    #[inline]
    pub(crate) const fn enabled() -> Self {
        Self(())
    }

    #[inline(always)]
    pub(crate) const fn of(_: fearless_simd::Avx512) -> Self {
        Self(())
    }
}

impl Squares for Wide {
    type Vector = __m512i;

    #[inline(always)]
    fn load(self, words: &[u64]) -> __m512i {
        // SAFETY: `self` proves the instruction, and the slice has 64 bytes.
        unsafe { _mm512_loadu_si512(words[..8].as_ptr().cast()) }
    }

    #[inline(always)]
    fn or(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves the instruction.
        unsafe { _mm512_or_si512(a, b) }
    }

    #[inline(always)]
    fn and(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves the instruction.
        unsafe { _mm512_and_si512(a, b) }
    }

    #[inline(always)]
    fn windows(self, starts: __m512i, words: __m512i) -> __m512i {
        // SAFETY: `self` proves the instruction.
        unsafe { _mm512_multishift_epi64_epi8(starts, words) }
    }

    #[inline(always)]
    fn times(self, bytes: __m512i, squares: __m512i) -> __m512i {
        // SAFETY: `self` proves the instruction.
        unsafe { _mm512_gf2p8affine_epi64_epi8::<0>(bytes, squares) }
    }
}
