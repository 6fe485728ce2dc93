//! Many permutations at once, with SIMD kernels specialised for each rank.
//!
//! A *row* is an [`Indices`](crate::Indices): `N` packed bytes. Order is lexicographic. The free
//! functions use the best [`Backend`] of the CPU they run on; each is also a method of `Backend`.
//! A call that returns an error leaves its output untouched.
//!
//! ```
//! use permtype::{bulk, typenum::U9};
//!
//! let mut derangements = 0;
//! bulk::for_each_block::<U9>(0..362_880, |rows| {
//!     derangements += rows.iter().filter(|row| row.fixed_points().next().is_none()).count();
//! })?;
//! assert_eq!(derangements, 133_496);
//! # Ok::<(), permtype::Error>(())
//! ```

mod algebra;
mod blocks;
mod break_even;
mod bytes;
mod dispatch;
mod generate;
#[cfg(all(feature = "simd", any(target_arch = "x86_64", target_arch = "aarch64")))]
#[cfg(any(not(debug_assertions), feature = "_own-tests"))]
mod kernels;
mod numbering;
#[cfg(feature = "rayon")]
mod parallel;
mod statistics;

pub use algebra::{compose, compose_left, compose_right, invert};
pub use blocks::{for_each_block, try_for_each_block};
pub use bytes::{as_bytes, from_bytes};
pub use generate::fill;
#[cfg(feature = "alloc")]
pub use generate::{MAX_ALL_BYTES, all};
pub use numbering::{from_lex_indices, lex_indices};
#[cfg(feature = "rayon")]
pub use parallel::{par_fill, par_fold_blocks, par_for_each_block, par_try_for_each_block};
pub use statistics::{cycle_counts, inversions};

pub use crate::simd::Backend;

/// The portable form of most batch kernels.
#[inline]
fn map_rows<In: Copy, Out>(input: &[In], out: &mut [Out], mut f: impl FnMut(In) -> Out) {
    for (slot, &row) in out.iter_mut().zip(input) {
        *slot = f(row);
    }
}
