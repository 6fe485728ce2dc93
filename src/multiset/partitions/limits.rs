//! Limits on the number and size of blocks.

use core::ops::{Bound, RangeBounds};

/// What the user asked for.
#[derive(Clone, Copy, Debug)]
pub(in crate::multiset) struct Request {
    blocks: Option<usize>,
    min_size: usize,
    max_size: usize,
}

/// What that means for a given number of items. Every block count in range has a partition.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Limits {
    pub(super) min_blocks: usize,
    pub(super) max_blocks: usize,
    pub(super) min_size: usize,
    pub(super) max_size: usize,
    /// Whether the block count was asked for, rather than following from the sizes.
    pub(super) exact: bool,
    /// Whether the engine has to keep to these limits: there are no items, or some partition is ruled out.
    pub(super) binding: bool,
}

impl Request {
    pub(super) const ANY: Self = Self { blocks: None, min_size: 1, max_size: usize::MAX };

    pub(in crate::multiset) const fn with_blocks(self, blocks: usize) -> Self {
        Self { blocks: Some(blocks), ..self }
    }

    pub(in crate::multiset) fn with_sizes(self, sizes: impl RangeBounds<usize>) -> Self {
        let min_size = match sizes.start_bound() {
            Bound::Included(&size) => Some(size.max(1)),
            Bound::Excluded(&size) => size.checked_add(1),
            Bound::Unbounded => Some(1),
        };
        let max_size = match sizes.end_bound() {
            Bound::Included(&size) => size,
            Bound::Excluded(&size) => size.saturating_sub(1),
            Bound::Unbounded => usize::MAX,
        };
        let (min_size, max_size) = min_size.map_or((1, 0), |min_size| (min_size, max_size));
        Self { min_size, max_size, ..self }
    }

    /// `None` if no partition of `items` items meets the request.
    pub(super) fn limits(self, items: usize) -> Option<Limits> {
        if items == 0 {
            return (self.blocks.unwrap_or(0) == 0).then(|| Limits { binding: true, ..Limits::default() });
        }
        let (mut min_size, mut max_size) = (self.min_size, self.max_size.min(items));
        if min_size > max_size {
            return None;
        }
        let mut blocks = items.div_ceil(max_size)..=items / min_size;
        if let Some(exactly) = self.blocks {
            blocks = blocks.contains(&exactly).then_some(exactly..=exactly)?;
        }
        if blocks.is_empty() {
            return None;
        }
        let (min_blocks, max_blocks) = blocks.into_inner();
        // A block has to leave the others enough, and cannot leave them too much.
        max_size = max_size.min(items - (min_blocks - 1) * min_size);
        min_size = min_size.max(items.saturating_sub((max_blocks - 1).saturating_mul(max_size)));
        let binding = min_blocks > 1 || max_blocks < items;
        Some(Limits { min_blocks, max_blocks, min_size, max_size, exact: self.blocks.is_some(), binding })
    }
}
