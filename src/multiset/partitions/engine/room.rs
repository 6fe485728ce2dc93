//! Whether a partial deal can still meet the limits.

use super::{Engine, Limits};

/// Sums over the blocks from `start` on, none of which has a share of the column being dealt.
///
/// A step goes back through the blocks, so it extends these sums rather than making them again.
#[derive(Clone, Copy)]
pub(super) struct Room {
    start: usize,
    /// How many of the blocks are the first one or its twins. They all have one size.
    twins: usize,
    /// For the blocks after those: how many items they can take, and how many they lack.
    free: usize,
    lacking: usize,
}

impl Room {
    pub(super) const NONE: Self = Self { start: usize::MAX, twins: 0, free: 0, lacking: 0 };
}

impl Engine {
    /// How many items the blocks of `room` can take and how many of them they lack, with at most `cap`
    /// for each of the leading twins.
    #[inline(always)]
    fn capacity(&self, room: &Room, cap: usize) -> (usize, usize) {
        let (Limits { min_size, max_size, .. }, size) = (self.limits, self.blocks[room.start].size);
        let free = room.twins.saturating_mul(cap.min(max_size - size)).saturating_add(room.free);
        (free, room.lacking + room.twins * cap.min(min_size.saturating_sub(size)))
    }

    /// The fewest blocks that a partition can end with, if `left` items of `column` go to the blocks
    /// from `start` on, with at most `cap` each for `start` and its twins. `None` if there is no way.
    #[inline(always)]
    pub(super) fn fewest_blocks(
        &self,
        room: &mut Room,
        column: usize,
        start: usize,
        cap: usize,
        left: usize,
    ) -> Option<usize> {
        room.start = room.start.min(self.opened);
        while room.start > start {
            if self.blocks[room.start].twin_columns <= column {
                (room.free, room.lacking) = self.capacity(room, usize::MAX);
                room.twins = 0;
            }
            room.start -= 1;
            room.twins += 1;
        }
        let (free, fixable) = self.capacity(room, cap);

        let Limits { min_blocks, max_blocks, min_size, max_size, .. } = self.limits;
        let new_cap = if start == self.opened { cap.min(max_size) } else { max_size };
        let needed = match (left.saturating_sub(free), new_cap) {
            (0, _) => 0,
            (_, 0) => return None,
            (homeless, _) => homeless.div_ceil(new_cap),
        };
        // More blocks would only lack more items, so if this many fail, all do.
        let blocks = Some(min_blocks.max(self.opened + needed)).filter(|&blocks| blocks <= max_blocks)?;
        let new = blocks - self.opened;
        let from_this_column = left.min(fixable + new * new_cap.min(min_size));
        (self.lacking + new * min_size - from_this_column <= self.columns[column].later).then_some(blocks)
    }
}
