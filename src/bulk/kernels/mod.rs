//! The vector kernels, each written once over [`Isa`](crate::simd::isa::Isa) and inlined into one entry per CPU.
//!
//! Everything here is inlined by force: code that is not inlined into the entry is compiled without the
//! entry's instructions. Small helpers are exempt in debug builds, where forcing them multiplies the code
//! and the compile time. Constants are evaluated even for ranks that a kernel never runs at, so they
//! must not fail there.

mod batches;
mod bits;
pub(super) mod check;
mod columns;
mod compose;
pub(super) mod cycles;
mod generate;
mod invert;
pub(super) mod lehmer;
pub(super) mod long;
mod runs;
#[cfg(target_arch = "x86_64")]
pub(super) mod squares;
pub(super) mod vouched;

/// Whether the vectors have more than one lane.
pub(super) const fn has_several_lanes<S: crate::simd::isa::Isa>(_: S) -> bool {
    S::LANES > 1
}
