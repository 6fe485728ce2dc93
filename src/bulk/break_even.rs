//! The fewest rows for which each kernel is quicker than taking the rows one at a time.
//!
//! A kernel pads its last batch, which takes about as long as a hundred single products. These numbers are measured, and
//! the benchmark's `back ends` groups report any that is too low.

pub(super) const PRODUCTS: usize = 144;
pub(super) const PRODUCTS_WITH_ONE: usize = 112;
pub(super) const CYCLE_COUNTS: usize = 48;
pub(super) const GENERATING: usize = 48;
pub(super) const CHECKING_INDICES: usize = 16;

pub(super) const fn inverses(rank: usize) -> usize {
    if rank <= 8 { 128 } else { 32 }
}

pub(super) const fn inversions(rank: usize) -> usize {
    if rank <= 5 { 128 } else { 40 }
}

pub(super) const fn to_indices(rank: usize) -> usize {
    if rank <= 4 { 128 } else { 16 }
}

/// Up to rank 6, a single list is looked up in a table.
pub(super) const fn from_indices(rank: usize) -> usize {
    if rank <= 6 { 144 } else { 24 }
}
