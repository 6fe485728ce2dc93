//! Reading the current partition. Its loops make no calls, for the sake of debug builds.

use super::{Cell, Engine, NONE, Rule, Share, masks};
use crate::error::Error;

impl Engine {
    #[inline(always)]
    pub(in crate::multiset) const fn block_count(&self) -> usize {
        self.opened + (self.loose == self.opened) as usize
    }

    #[inline]
    pub(in crate::multiset::partitions) fn block_size(&self, block: usize) -> usize {
        self.blocks[block].size + usize::from(block == self.loose)
    }

    #[inline(always)]
    pub(in crate::multiset::partitions) fn mask(&self, block: usize) -> Result<u64, Error> {
        match self.masks.get(block) {
            Some(mask) => Ok(mask | ((block == self.loose) as u64) << (self.items - 1)),
            None => self.gathered_mask(block),
        }
    }

    #[inline]
    fn gathered_mask(&self, block: usize) -> Result<u64, Error> {
        if self.items > masks::MAX_ITEMS {
            return Err(Error::TooLarge {
                what: "a partition whose blocks are masks",
                limit: masks::MAX_ITEMS as u64,
                unit: "items",
            });
        }
        let bits = self.block_numbers().map(|its_block| u64::from(its_block == block));
        Ok(bits.enumerate().fold(0, |mask, (item, bit)| mask | bit << item))
    }

    #[inline(always)]
    pub(in crate::multiset::partitions) const fn block_numbers(&self) -> BlockNumbers<'_> {
        let (shares, has_repeats) = (self.shares.as_slice(), self.has_repeats());
        BlockNumbers { shares, has_repeats, copies_read: 0, loose: self.loose }
    }

    #[inline(always)]
    pub(in crate::multiset::partitions) const fn has_repeats(&self) -> bool {
        matches!(self.rule, Rule::Repeats)
    }

    #[inline(always)]
    pub(in crate::multiset) fn cells(&self, block: usize) -> &[Cell] {
        self.rows.cells(&self.blocks.as_slice()[block].row, (block == self.loose) & !self.is_with_copies)
    }
}

/// The block of each item. The stack has the items in order, but for the loose one, which is last.
#[derive(Clone)]
pub(in crate::multiset::partitions) struct BlockNumbers<'a> {
    shares: &'a [Share],
    /// A set's amounts are not read, so that no share waits for the one before.
    has_repeats: bool,
    /// Of the first share.
    copies_read: usize,
    loose: usize,
}

impl Iterator for BlockNumbers<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let [share, later @ ..] = self.shares else {
            let loose = self.loose;
            self.loose = NONE;
            return if loose == NONE { None } else { Some(loose) };
        };
        self.copies_read += 1;
        if !self.has_repeats || self.copies_read == share.amount {
            self.shares = later;
            self.copies_read = 0;
        }
        Some(share.block)
    }

    #[inline(always)]
    fn fold<B, F: FnMut(B, usize) -> B>(mut self, mut state: B, mut f: F) -> B {
        if self.has_repeats {
            for block in self {
                state = f(state, block);
            }
            return state;
        }
        while let [share, later @ ..] = self.shares {
            state = f(state, share.block);
            self.shares = later;
        }
        if self.loose == NONE { state } else { f(state, self.loose) }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.shares.len() + usize::from(self.loose != NONE), None)
    }
}
