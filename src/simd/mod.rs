//! The back ends, the byte operations that vector code is written in, and one permutation in registers.
//!
//! A user's debug build has only the back ends. It would not run the rest, and compiles sooner without it.

mod backend;

pub use backend::Backend;
#[allow(unused_imports, reason = "only vector code looks inside a back end")]
pub(crate) use backend::Token;

#[cfg(all(feature = "simd", any(target_arch = "x86_64", target_arch = "aarch64")))]
#[cfg(any(not(debug_assertions), feature = "_own-tests"))]
pub(crate) mod cycles;
#[cfg(all(feature = "simd", any(target_arch = "x86_64", target_arch = "aarch64")))]
#[cfg(any(not(debug_assertions), feature = "_own-tests"))]
pub(crate) mod isa;
#[cfg(all(feature = "simd", any(target_arch = "x86_64", target_arch = "aarch64")))]
#[cfg(any(not(debug_assertions), feature = "_own-tests"))]
pub(crate) mod lookup;
#[cfg(all(feature = "simd", target_arch = "x86_64"))]
#[cfg(any(not(debug_assertions), feature = "_own-tests"))]
pub(crate) mod squares;
#[cfg(all(feature = "simd", target_arch = "x86_64"))]
#[cfg(any(not(debug_assertions), feature = "_own-tests"))]
mod stream;
#[cfg(all(feature = "simd", target_arch = "x86_64"))]
#[cfg(any(not(debug_assertions), feature = "_own-tests"))]
pub(crate) mod wide;
#[cfg(all(feature = "simd", target_arch = "x86_64"))]
#[cfg(any(not(debug_assertions), feature = "_own-tests"))]
mod x86;

// Miri cannot run `asm!`, and some x86-64 targets may not touch vector registers.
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
