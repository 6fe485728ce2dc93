//! Limits on the number and size of blocks.

use core::ops::{Range, RangeBounds};

use crate::multiset::ranges::{ends_of, last_that};

/// What the user asked for.
#[derive(Clone, Copy, Debug)]
pub(in crate::multiset) struct Request {
    min_blocks: usize,
    max_blocks: usize,
    min_size: usize,
    max_size: usize,
}

/// A [`Request`], worked out for a given number of items. Every block count in range has a partition.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::multiset) struct Limits {
    pub(super) min_blocks: usize,
    pub(super) max_blocks: usize,
    pub(super) min_size: usize,
    pub(super) max_size: usize,
    /// Whether the block count is limited further than follows from the sizes.
    pub(super) counts_blocks: bool,
    /// Whether the engine has to keep to these limits: there are no items, or some partition is ruled out.
    pub(super) binding: bool,
}

impl Request {
    pub(super) const ANY: Self =
        Self { min_blocks: 0, max_blocks: usize::MAX, min_size: 1, max_size: usize::MAX };

    pub(in crate::multiset) fn with_blocks(self, blocks: impl RangeBounds<usize>) -> Self {
        let (min_blocks, max_blocks) = ends_of(blocks);
        Self { min_blocks, max_blocks, ..self }
    }

    pub(in crate::multiset) fn with_sizes(self, sizes: impl RangeBounds<usize>) -> Self {
        let (min_size, max_size) = ends_of(sizes);
        Self { min_size: min_size.max(1), max_size, ..self }
    }

    /// `None` if no partition of `items` items meets the request.
    #[inline]
    pub(super) fn limits(self, items: usize) -> Option<Limits> {
        if items == 0 {
            return (self.min_blocks == 0).then(|| Limits { binding: true, ..Limits::default() });
        }
        let (mut min_size, mut max_size) = (self.min_size, self.max_size.min(items));
        if min_size > max_size {
            return None;
        }
        let by_size = (items.div_ceil(max_size), items / min_size);
        let (min_blocks, max_blocks) = (by_size.0.max(self.min_blocks), by_size.1.min(self.max_blocks));
        if min_blocks > max_blocks {
            return None;
        }
        let counts_blocks = (min_blocks, max_blocks) != by_size;
        // A block has to leave the others enough, and cannot leave them too much.
        max_size = max_size.min(items - (min_blocks - 1) * min_size);
        min_size = min_size.max(items.saturating_sub((max_blocks - 1).saturating_mul(max_size)));
        let binding = min_blocks > 1 || max_blocks < items;
        Some(Limits { min_blocks, max_blocks, min_size, max_size, counts_blocks, binding })
    }
}

impl Limits {
    /// Whether the largest size rules out anything that the other limits allow.
    pub(super) const fn caps_sizes(self, items: usize) -> bool {
        self.max_size < items - (self.min_blocks - 1) * self.min_size
    }

    /// The sizes that a block may have.
    #[inline]
    pub(super) fn sizes(self) -> Range<usize> {
        self.min_size.max(1)..self.max_size.saturating_add(1)
    }

    /// Whether blocks of these sizes keep to the limits.
    #[inline]
    pub(super) fn allow(self, sizes: &[usize]) -> bool {
        (self.min_blocks..=self.max_blocks).contains(&sizes.len())
            && sizes.iter().all(|size| (self.min_size..=self.max_size).contains(size))
    }

    /// The fewest items that `blocks` blocks can have, perhaps with no two of one size.
    pub(super) const fn least_sum(self, blocks: usize, distinct: bool) -> u128 {
        let steps = if distinct { blocks as u128 * blocks.saturating_sub(1) as u128 / 2 } else { 0 };
        steps.saturating_add(blocks as u128 * self.min_size as u128)
    }

    /// The most blocks that `items` items can make, perhaps with no two of one size.
    pub(super) fn most_blocks(self, items: usize, distinct: bool) -> usize {
        let most = self.max_blocks.min(if distinct { self.max_size - self.min_size + 1 } else { usize::MAX });
        last_that(most, |blocks| self.least_sum(blocks, distinct) <= items as u128)
    }
}

/// Gives a listing that has a `cursor` its limits. `request` is the path to its [`Request`].
macro_rules! limited {
    (impl[$($generics:tt)*] $listing:ty, request: $($request:ident).+) => {
        impl<$($generics)*> $listing {
            /// Restarts the listing, with only the results that have exactly `blocks` blocks.
            #[inline]
            pub fn with_blocks(self, blocks: usize) -> Self {
                self.with_block_counts(blocks..=blocks)
            }

            /// Restarts the listing, with only the results whose number of blocks is in `counts`.
            pub fn with_block_counts(mut self, counts: impl core::ops::RangeBounds<usize>) -> Self {
                self.$($request).+ = self.$($request).+.with_blocks(counts);
                Self { cursor: $crate::multiset::listing::Cursor::fresh(), ..self }
            }

            /// Restarts the listing, with only the results whose every block has a number of items in `sizes`.
            ///
            /// A block is never empty. For sums whose parts may be 0, use
            /// [`weak_compositions`](crate::multiset::weak_compositions).
            pub fn with_block_sizes(mut self, sizes: impl core::ops::RangeBounds<usize>) -> Self {
                self.$($request).+ = self.$($request).+.with_sizes(sizes);
                Self { cursor: $crate::multiset::listing::Cursor::fresh(), ..self }
            }
        }
    };
}

pub(in crate::multiset) use limited;
