//! The back ends, and the byte operations that vector code is written in.

mod backend;
#[cfg(feature = "simd")]
#[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(dead_code, unused))]
pub(crate) mod isa;
#[cfg(feature = "simd")]
#[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(dead_code, unused))]
pub(crate) mod lookup;
#[cfg(all(feature = "simd", target_arch = "x86_64"))]
mod stream;
#[cfg(all(feature = "simd", target_arch = "x86_64"))]
mod x86;

pub use backend::Backend;
#[allow(unused_imports)]
pub(crate) use backend::Token;
