//! The blocks of a small set once more, as masks, for users who look them up in a table of subsets.

use alloc::{vec, vec::Vec};

pub(super) const MAX_ITEMS: usize = u64::BITS as usize;

/// By block, a bit for each of its items but the loose one. It is empty if the items repeat or are too many.
#[derive(Clone, Debug)]
pub(super) struct Masks(Vec<u64>);

impl Masks {
    pub(super) const NONE: Self = Self(Vec::new());

    #[inline]
    pub(super) fn empty(items: usize, most_blocks: usize) -> Self {
        if items <= MAX_ITEMS { Self(vec![0; most_blocks]) } else { Self::NONE }
    }

    /// Adds the item to the block, or takes it out.
    #[inline(always)]
    pub(super) const fn toggle(&mut self, block: usize, item: usize) {
        let masks = self.0.as_mut_slice();
        if block < masks.len() {
            masks[block] ^= 1 << item;
        }
    }

    #[inline(always)]
    pub(super) const fn get(&self, block: usize) -> Option<u64> {
        let masks = self.0.as_slice();
        if block < masks.len() { Some(masks[block]) } else { None }
    }
}
