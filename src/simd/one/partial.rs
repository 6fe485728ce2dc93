//! Moving fewer than 16 bytes to an x86 vector and back, so that a caller's loop keeps them in a vector register.
//!
//! The compiler gives a variable the type in which it is read and written. As integers, the bytes would make a round
//! trip through integer registers at each step, which takes several times as long as a product. So:
//!
//! - 4 or 8 bytes are moved as a float.
//! - 9 to 15 are copied to or from a vector in one piece. The compiler then treats them as a vector of just that length.
//! - Other lengths fit no vector register of their own, and are moved as a word.
#![allow(unsafe_code)]

use core::{
    arch::{asm, x86_64::*},
    mem::MaybeUninit,
};

use fearless_simd::prelude::*;

use super::{
    cpu::baseline,
    lanes::{Lane, join, split},
};
use crate::{
    list::words::{set_word, word},
    simd::isa::LANE,
};

/// Hides where a value in a vector register came from, at the cost of no instruction.
macro_rules! opaque {
    ($value:expr) => {{
        let hidden;
        asm!("/* {} */", inlateout(xmm_reg) $value => hidden, options(pure, nomem, nostack, preserves_flags));
        hidden
    }};
}

/// A float as the start of a vector, at the cost of no instruction. Only a named register can change its size.
macro_rules! widened {
    ($float:expr) => {{
        let vector;
        asm!("/* */", in("xmm7") $float, lateout("xmm7") vector, options(pure, nomem, nostack, preserves_flags));
        vector
    }};
}

/// `bytes`, and then any others.
#[inline(always)]
pub(super) fn read_partial(bytes: &[u8]) -> Lane {
    assert!(bytes.len() < LANE);
    // SAFETY: the bytes fit the vector. Each `asm!` is empty, and leaves some value in every byte of its register, even
    // in those that were not written.
    let vector: __m128i = unsafe {
        if let Ok(four) = bytes.try_into() {
            widened!(f32::from_le_bytes(four))
        } else if let Ok(eight) = bytes.try_into() {
            widened!(f64::from_le_bytes(eight))
        } else if bytes.len() < 8 {
            join(word(bytes), 0).into()
        } else {
            let mut vector = MaybeUninit::<__m128i>::uninit();
            let start = vector.as_mut_ptr().cast::<u8>();
            // Without a store of one byte, the compiler would not think of a vector of bytes.
            start.write(0);
            start.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
            opaque!(vector)
        }
    };
    vector.simd_into(baseline())
}

/// Fills `bytes` from the start of `lane`.
#[inline(always)]
pub(super) fn write_partial(lane: Lane, bytes: &mut [u8]) {
    assert!(bytes.len() < LANE);
    let mut vector: __m128i = lane.into();
    // SAFETY: this module is built only with SSE2. The vector has that many bytes, and each `asm!` is empty.
    unsafe {
        if let Ok(four) = <&mut [u8; 4]>::try_from(&mut *bytes) {
            *four = f32::to_le_bytes(opaque!(_mm_cvtss_f32(_mm_castsi128_ps(vector))));
        } else if let Ok(eight) = <&mut [u8; 8]>::try_from(&mut *bytes) {
            *eight = f64::to_le_bytes(opaque!(_mm_cvtsd_f64(_mm_castsi128_pd(vector))));
        } else if bytes.len() < 8 {
            set_word(bytes, split(lane)[0]);
        } else {
            let start = (&raw mut vector).cast::<u8>();
            // This store of one byte has the same purpose.
            start.add(LANE - 1).write(0);
            start.copy_to_nonoverlapping(bytes.as_mut_ptr(), bytes.len());
        }
    }
}
