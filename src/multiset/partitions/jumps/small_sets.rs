//! Partitions of a small set, with no limit on the blocks' sizes: a table in words, with one lookup for each item.
//!
//! How many ways there are to finish then depends only on the number of blocks so far. So each of those has the same share.

use alloc::vec::Vec;

use crate::{
    error::Error,
    memory::{generated, zeroed},
    multiset::{partitions::limits::Limits, path::SmallTable},
};

/// More items would have over 2^64 partitions, unless they made two blocks or nearly all stood alone.
const MAX_ITEMS: usize = 64;

pub(in crate::multiset::partitions) struct SmallSets {
    items: usize,
    row_len: usize,
    /// By the items that have been placed, and by the blocks so far: the ways to finish.
    ways: Vec<u64>,
}

impl SmallSets {
    /// The table, if the limits leave the sizes free and its numbers fit a word.
    #[inline]
    pub(in crate::multiset::partitions) fn new(items: usize, limits: Limits) -> Option<Self> {
        if !(1..=MAX_ITEMS).contains(&items) || limits.min_size > 1 || limits.caps_sizes(items) {
            return None;
        }
        let row_len = limits.max_blocks + 2;
        let mut ways: Vec<u64> = zeroed((items + 1) * row_len).ok()?;
        ways[items * row_len..][limits.min_blocks..=limits.max_blocks].fill(1);
        for placed in (0..items).rev() {
            for blocks in 0..=limits.max_blocks.min(placed) {
                let joined = (placed + 1) * row_len + blocks;
                ways[joined - row_len] =
                    ways[joined].checked_mul(blocks as u64)?.checked_add(ways[joined + 1])?;
            }
        }
        Some(Self { items, row_len, ways })
    }
}

impl SmallTable for SmallSets {
    #[inline]
    fn list_at(&self, mut index: u64) -> Result<Vec<usize>, Error> {
        let (ways, mut blocks) = (self.ways.as_slice(), 0);
        generated(
            self.items,
            #[inline(always)]
            |placed| {
                let share = ways[(placed + 1) * self.row_len + blocks];
                let block = match index.checked_div(share) {
                    Some(block) if block < blocks as u64 => block as usize,
                    _ => blocks,
                };
                index -= block as u64 * share;
                blocks += (block == blocks) as usize;
                block
            },
        )
    }

    /// The list has a block for each item, and the blocks are numbered in order of their first items.
    #[inline(always)]
    fn index_of(&self, list: &[usize]) -> Option<u64> {
        let (ways, mut index, mut blocks, mut placed) = (self.ways.as_slice(), 0, 0, 0);
        while placed < list.len() {
            let (row, block) = ((placed + 1) * self.row_len, list[placed]);
            index += block as u64 * ways[row + blocks];
            blocks += (block == blocks) as usize;
            if ways[row + blocks] == 0 {
                return None;
            }
            placed += 1;
        }
        Some(index)
    }
}
