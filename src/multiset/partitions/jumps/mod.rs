//! The tables by which partitions and compositions jump. They only add, so an overflow is simply carried along.

pub(super) mod compositions;
pub(super) mod sets;
pub(super) mod small_sets;
pub(super) mod small_sums;
pub(super) mod sums;

use super::limits::Limits;
use crate::multiset::listing::USUAL_LEN;

/// How a table tracks the number of blocks so far. Each number that matters has a *layer* of its own.
#[derive(Clone, Copy)]
pub(super) struct Layers {
    /// The fewest blocks that a result may have.
    fewest: usize,
    last: usize,
    /// Whether more blocks are allowed than the last layer stands for. They then stay in it.
    is_open: bool,
}

impl Layers {
    /// For any number of blocks.
    pub(super) const ONE: Self = Self { fewest: 0, last: 0, is_open: true };

    pub(super) fn of(items: usize, limits: Limits) -> Self {
        if !limits.counts_blocks {
            return Self::ONE;
        }
        let is_open = limits.max_blocks == items / limits.min_size;
        Self {
            fewest: limits.min_blocks,
            last: if is_open { limits.min_blocks } else { limits.max_blocks },
            is_open,
        }
    }

    #[inline(always)]
    const fn count(self) -> usize {
        self.last.saturating_add(1)
    }

    /// The layer after one more block, if that is allowed.
    #[inline(always)]
    const fn after(self, layer: usize) -> Option<usize> {
        if layer < self.last {
            Some(layer + 1)
        } else if self.is_open {
            Some(layer)
        } else {
            None
        }
    }

    /// Room for the parts of most results that add up to `sum`.
    #[inline(always)]
    const fn usual_len(self, sum: usize) -> usize {
        if !self.is_open {
            self.last
        } else if sum < self.last + USUAL_LEN {
            sum
        } else {
            self.last + USUAL_LEN
        }
    }

    const fn may_end_in(self, layer: usize) -> bool {
        layer >= self.fewest
    }
}
