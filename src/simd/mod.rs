//! The back ends, the byte operations that vector code is written in, and one permutation in registers.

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

// Miri cannot run `asm!`, and some x86-64 targets may not touch vector registers.
#[cfg_attr(
    not(all(
        feature = "simd",
        not(miri),
        any(
            all(target_arch = "x86_64", target_feature = "sse2"),
            all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        ),
    )),
    path = "one/absent.rs"
)]
pub(crate) mod one;
