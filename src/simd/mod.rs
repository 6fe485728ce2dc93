//! The back ends, the byte operations that vector code is written in, and one permutation in registers.
#![cfg_attr(
    all(debug_assertions, not(feature = "_own-tests")),
    allow(dead_code, reason = "some operations serve only `one`, which this build leaves out")
)]

mod backend;

pub use backend::Backend;
#[allow(unused_imports, reason = "only vector code looks inside a back end")]
pub(crate) use backend::Token;

#[cfg(all(feature = "simd", any(target_arch = "x86_64", target_arch = "aarch64")))]
pub(crate) mod cycles;
#[cfg(all(feature = "simd", any(target_arch = "x86_64", target_arch = "aarch64")))]
pub(crate) mod isa;
#[cfg(all(feature = "simd", any(target_arch = "x86_64", target_arch = "aarch64")))]
pub(crate) mod lookup;
#[cfg(all(feature = "simd", target_arch = "x86_64"))]
pub(crate) mod squares;
#[cfg(all(feature = "simd", target_arch = "x86_64"))]
mod stream;
#[cfg(all(feature = "simd", target_arch = "x86_64"))]
pub(crate) mod wide;
#[cfg(all(feature = "simd", target_arch = "x86_64"))]
mod x86;

// Miri cannot run `asm!`, and some x86-64 targets may not touch vector registers. A user's debug build would not run this
// code, and compiles sooner without it.
#[cfg_attr(
    not(all(
        feature = "simd",
        not(miri),
        any(not(debug_assertions), feature = "_own-tests"),
        any(
            all(target_arch = "x86_64", target_feature = "sse2"),
            all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        ),
    )),
    path = "one/absent.rs"
)]
pub(crate) mod one;
