//! Streaming stores, which write whole cache lines to memory without reading them first.
#![allow(unsafe_code)]

use core::arch::x86_64::{_mm_sfence, _mm_stream_si128, _mm256_stream_si256, _mm512_stream_si512};

use fearless_simd::prelude::*;

use super::isa::{AlignedWrites, Isa};

/// Orders streaming stores before whatever follows, on a panic too.
struct Fence;

impl Drop for Fence {
    fn drop(&mut self) {
        // SAFETY: every x86-64 CPU has SSE.
        unsafe { _mm_sfence() }
    }
}

#[inline(always)]
pub(super) fn write<S: Isa>(isa: S, writes: impl AlignedWrites<S>) {
    let _fence = Fence;
    writes.write_with(
        isa,
        #[inline(always)]
        |vector, chunk| {
            assert!(chunk.len() == S::WIDTH && chunk.as_ptr().addr().is_multiple_of(S::WIDTH));
            let (from, to) = (vector.as_slice().as_ptr(), chunk.as_mut_ptr());
            // SAFETY: `from` has WIDTH bytes, and `to` has been checked to have as many, aligned. A token
            // with 32-byte vectors proves AVX2, and one with 64-byte vectors AVX-512. The job hands over
            // each chunk once and never reads it, so nothing touches these bytes before the fence.
            unsafe {
                match S::WIDTH {
                    16 => _mm_stream_si128(to.cast(), core::ptr::read_unaligned(from.cast())),
                    32 => _mm256_stream_si256(to.cast(), core::ptr::read_unaligned(from.cast())),
                    64 => _mm512_stream_si512(to.cast(), core::ptr::read_unaligned(from.cast())),
                    _ => unreachable!(),
                }
            }
        },
    );
}
