//! The fewest rows for which each kernel is quicker than taking the rows one at a time.
//!
//! Entering a kernel takes about as long as ten single products, and padding its last batch, as most do, a hundred.
//! These numbers are measured, and the benchmark's `back ends` groups report any that is too low.

use crate::{profile::IS_UNOPTIMISED, simd::one};

pub(super) const PRODUCTS: usize = 16;
pub(super) const CYCLE_COUNTS: usize = 48;
pub(super) const CHECKING_INDICES: usize = 16;

pub(super) const fn inverses(rank: usize) -> usize {
    if rank <= 8 { 128 } else { 32 }
}

/// Whether the kernel on columns, above rank 16 and in vectors of `width` bytes, is quicker than single inverses.
#[allow(dead_code, reason = "some builds have no kernels")]
pub(super) const fn long_inverses_pay(rank: usize, rows: usize, width: usize) -> bool {
    // Just past a multiple of 16, most of the kernel's last block is padding.
    width >= 32 && rows >= width && !matches!(rank, 0..=17 | 33..=38)
}

pub(super) const fn inversions(rank: usize) -> usize {
    if rank <= 5 { 128 } else { 40 }
}

pub(super) const fn to_indices(rank: usize) -> usize {
    match rank {
        ..=5 => 128,
        6..=8 => 32,
        _ => 16,
    }
}

/// In vectors of `width` bytes. Up to rank 6, a single list is looked up in a table.
pub(super) const fn from_indices(rank: usize, width: usize) -> usize {
    match rank {
        ..=5 if width < 64 => usize::MAX,
        ..=6 => 144,
        _ => 24,
    }
}

/// Above rank 16, in vectors of `width` bytes. `is_by_one` says that all the rows have the same right factor.
#[inline]
pub(super) fn long_products(rank: usize, is_by_one: bool, width: usize) -> usize {
    // Single products keep that factor in registers, and move such a row in two pieces that overlap no other row.
    let single_is_quick = is_by_one && cfg!(target_arch = "x86_64") && !IS_UNOPTIMISED;
    // On some CPUs, single products are as wide as the kernel's.
    let has_a_wide_rival = width == 64 && one::has_wide_products();
    match rank {
        24 | 32 if single_is_quick => usize::MAX,
        17 | 18 | 20 | 33 | 34 | 36 | 40 | 48 if single_is_quick && width < 64 => usize::MAX,
        ..=32 => 40,
        48 if single_is_quick && has_a_wide_rival => 144,
        33..=48 if width < 64 || has_a_wide_rival => 48,
        33..=48 => 20,
        _ if has_a_wide_rival => 32,
        _ => 12,
    }
}

/// From here on a job is taken to overflow the last-level cache. Inside it, streaming is slower.
pub(super) const STREAMING_BYTES: usize = 24 << 20;

/// Whether generating in vectors of `width` bytes is quicker than the iterator, in a job that writes `job_bytes`.
pub(super) const fn generating_pays(rank: usize, rows: u128, width: usize, job_bytes: usize) -> bool {
    // Rows of three or four whole lanes are sooner copied than looked up a lane at a time.
    let is_sooner_copied = matches!(rank, 48 | 64) && width < 64 && job_bytes < STREAMING_BYTES;
    rows >= 48 && !is_sooner_copied
}
