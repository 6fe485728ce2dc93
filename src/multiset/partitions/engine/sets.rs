//! The engine's step for items that are all different, where no two blocks are ever twins.
//!
//! It also keeps to limits on sizes, and to a *shape*: a prescribed list of block sizes. Blocks can still grow into a shape
//! exactly when, for each size, no more of them have reached that size than the shape has blocks that do.

use alloc::vec;

use super::{EMPTY_BLOCK, Engine, Limits, Rule};
use crate::profile::some;

impl Engine {
    #[inline]
    pub(super) fn start_set(&mut self) {
        if self.rule == Rule::Teams {
            (0..self.items).for_each(|item| self.add_next::<false>(item / self.limits.max_size));
        } else if self.clear_sizes() {
            self.complete_set::<true>()
        } else {
            self.complete_set::<false>()
        }
    }

    /// Says whether the sizes are limited.
    #[inline]
    fn clear_sizes(&mut self) -> bool {
        if self.rule == Rule::AnySizes {
            return false;
        }
        let Limits { min_blocks, max_blocks, min_size, max_size, .. } = self.limits;
        self.spare = self.items - min_blocks * min_size;
        self.may_outgrow = vec![0; max_size + 1];
        match &self.shape {
            Some(shape) => {
                shape.iter().flat_map(|&size| 0..size).for_each(|size| self.may_outgrow[size] += 1)
            }
            None => self.may_outgrow[..max_size].fill(max_blocks),
        }
        true
    }

    /// Makes the partition with these block numbers the current one. It must keep to the limits.
    #[inline]
    pub(in crate::multiset::partitions) fn resume_set(&mut self, blocks: &[usize]) {
        self.clear(self.checked_limits().expect("there is a partition"));
        if self.rule == Rule::Teams {
            return blocks.iter().for_each(|&block| self.add_next::<false>(block));
        }
        let is_sized = self.clear_sizes();
        let Some((&last, others)) = blocks.split_last() else { return };
        for &block in others {
            if is_sized { self.add_next::<true>(block) } else { self.add_next::<false>(block) }
        }
        self.loose = last;
    }

    /// Under `Rule::Sized`, moves the loose item on if a later block has room.
    #[inline(always)]
    pub(super) fn step_sized(&mut self) -> bool {
        if self.loose < self.opened
            && let Some(block) = self.first_with_room::<true>(self.loose + 1)
        {
            self.loose = block;
            return true;
        }
        self.step_set::<true>()
    }

    /// The commonest step of the stack, done in place: the last share goes to the next block, unless it is alone or there is none.
    #[inline(always)]
    pub(super) fn move_last_share_on(&mut self) -> bool {
        let [earlier @ .., share] = self.shares.as_mut_slice() else { return false };
        let Some([from, to, _]) = self.blocks.get_mut(share.block..share.block + 3) else { return false };
        if from.size == 1 || share.block + 1 == self.limits.max_blocks {
            return false;
        }
        from.size -= 1;
        to.size += 1;
        self.masks.toggle(share.block, earlier.len());
        self.masks.toggle(share.block + 1, earlier.len());
        let cell = self.rows.pop(&mut from.row);
        self.rows.push(&mut to.row, cell);
        share.block += 1;
        self.opened = self.opened.max(share.block + 1);
        self.loose = self.first_allowed(0);
        true
    }

    #[inline(never)]
    pub(super) fn step_set<const SIZED: bool>(&mut self) -> bool {
        while let Some(block) = self.remove_last::<SIZED>() {
            if let Some(later) = self.first_with_room::<SIZED>(block + 1) {
                self.add_next::<SIZED>(later);
                self.complete_set::<SIZED>();
                return true;
            }
        }
        false
    }

    #[inline(always)]
    fn first_with_room<const SIZED: bool>(&self, start: usize) -> Option<usize> {
        if SIZED {
            let mut block = start;
            while block <= self.opened {
                let size = self.blocks.as_slice()[block].size;
                if self.may_outgrow.as_slice()[size] > 0 && self.spare_needed(size) <= self.spare {
                    return Some(block);
                }
                block += 1;
            }
            return None;
        }
        let block = self.first_allowed(start);
        if block <= self.opened && block < self.limits.max_blocks { Some(block) } else { None }
    }

    /// How many spare items it takes to add one to a block of this size.
    #[inline(always)]
    const fn spare_needed(&self, size: usize) -> usize {
        let Limits { min_blocks, min_size, .. } = self.limits;
        if size == 0 && self.opened >= min_blocks { min_size } else { (size >= min_size) as usize }
    }

    /// `start`, unless each item that is left has to open a block.
    #[inline(always)]
    fn first_allowed(&self, start: usize) -> usize {
        let must_open = self.opened + (self.items - self.shares.len()) == self.limits.min_blocks;
        if must_open && start < self.opened { self.opened } else { start }
    }

    #[inline(always)]
    fn complete_set<const SIZED: bool>(&mut self) {
        let mut block = 0;
        loop {
            block = self.first_with_room::<SIZED>(block).expect("there is room for every item");
            if self.shares.len() + 1 == self.items {
                break;
            }
            self.add_next::<SIZED>(block);
        }
        self.loose = block;
    }

    #[inline(always)]
    fn add_next<const SIZED: bool>(&mut self, block: usize) {
        if SIZED {
            let size = self.blocks[block].size;
            self.may_outgrow[size] -= 1;
            self.spare -= self.spare_needed(size);
        }
        self.opened += usize::from(block == self.opened);
        if self.opened == self.blocks.len() {
            self.blocks.push(EMPTY_BLOCK);
        }
        self.masks.toggle(block, self.shares.len());
        self.push_share(self.shares.len(), block, 1);
    }

    /// Returns the block that the item was in.
    #[inline(always)]
    fn remove_last<const SIZED: bool>(&mut self) -> Option<usize> {
        let (block, cell) = some!(self.pop_share());
        self.masks.toggle(block, cell.column);
        if SIZED {
            let size = self.blocks[block].size;
            self.may_outgrow[size] += 1;
            self.spare += self.spare_needed(size);
        }
        Some(block)
    }
}
