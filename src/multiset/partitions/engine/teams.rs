//! The engine's step for a set that is split into blocks of one size, such as teams or pairs.
//!
//! Every partition then has the same rows, all full, and no item is loose. A step only writes other items into their ends.

use super::{Engine, Limits};

impl Engine {
    /// The size of every block, if `limits` or the shape allow only one.
    #[inline]
    pub(super) fn team_size(&self, limits: Limits) -> Option<usize> {
        let (least, most) = match &self.shape {
            Some(shape) => (*shape.first()?, *shape.last()?),
            None => (limits.min_size, limits.max_size),
        };
        (least == most).then_some(most)
    }

    #[inline(never)]
    pub(super) fn step_teams(&mut self) -> bool {
        let size = self.limits.max_size;
        let (shares, blocks) = (self.shares.as_mut_slice(), self.blocks.as_mut_slice());
        // Items come out from the end, until one has a later block to go to. The first item of a block never has.
        let (mut item, mut least_free, mut greatest_free) = (shares.len(), usize::MAX, 0);
        let mut block = loop {
            if item == 0 {
                return false;
            }
            item -= 1;
            let block = shares[item].block;
            blocks[block].size -= 1;
            self.masks.toggle(block, item);
            least_free = if block < least_free { block } else { least_free };
            if block < greatest_free && blocks[block].size > 0 {
                break block + 1;
            }
            greatest_free = if block > greatest_free { block } else { greatest_free };
        };
        // That item takes the next block with room, and each later one takes the first.
        let moved = item;
        while item < shares.len() {
            while blocks[block].size == size {
                block += 1;
            }
            let state = &mut blocks[block];
            self.rows.set_column(&state.row, state.size, item);
            state.size += 1;
            self.masks.toggle(block, item);
            shares[item].block = block;
            block = if item == moved { least_free } else { block };
            item += 1;
        }
        true
    }
}
