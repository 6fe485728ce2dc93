//! Lists the partitions of a vector, dealing one component (a *column*) at a time into blocks.
//!
//! Two blocks that are equal in all earlier columns are *twins*, and the second may get no more of this
//! column than the first; that alone makes each partition appear once. The state is a stack of
//! *shares*, one for each nonzero entry of the blocks, so memory follows the input. [`rows`] has them block by block.
//!
//! A step takes shares back until one can shrink, and then deals greedily. Later columns can go to any
//! block, so whether a partial deal can meet the limits depends only on sums of sizes. That test is
//! exact, and the search has no dead ends.
//!
//! Most steps move only the very last item. In a set whose blocks' sizes can differ, or without limits, it is therefore
//! kept *loose*: outside the stack, as a mere block number, to be added in when the partition is read.

mod masks;
mod reading;
mod room;
mod rows;
mod sets;
mod teams;

use alloc::vec::Vec;

use masks::Masks;
use room::Room;
pub(in crate::multiset) use rows::Cell;
use rows::{Row, Rows};

use super::limits::{Limits, Request};
use crate::multiset::listing::{MAX_RESERVED, Steps};

const NONE: usize = usize::MAX;

#[derive(Clone, Copy, Debug)]
pub(super) struct Column {
    pub(super) count: usize,
    /// The items in later columns.
    later: usize,
}

impl Column {
    const fn count_without_loose_item(&self) -> usize {
        self.count - (self.later == 0) as usize
    }
}

#[derive(Clone, Copy, Debug)]
struct Share {
    block: usize,
    amount: usize,
}

#[derive(Clone, Copy, Debug)]
struct BlockState {
    size: usize,
    row: Row,
    /// For this many leading columns, it is a twin of the block before it.
    twin_columns: usize,
}

const UNUSED_BLOCK: BlockState = BlockState { size: 0, row: Row::EMPTY, twin_columns: usize::MAX };
/// An unused block that is no twin of the one before.
const EMPTY_BLOCK: BlockState = BlockState { twin_columns: 0, ..UNUSED_BLOCK };

/// Which step applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Rule {
    /// The items all differ, and nothing is limited but perhaps the number of blocks.
    AnySizes,
    /// The items all differ, and the blocks' sizes are limited.
    Sized,
    /// The items all differ, and every block has `limits.max_size` of them.
    Teams,
    /// Some items are equal.
    Repeats,
}

#[derive(Clone, Debug)]
pub(in crate::multiset) struct Engine {
    pub(super) columns: Vec<Column>,
    pub(super) items: usize,
    pub(in crate::multiset) request: Request,
    /// For a set, the block sizes that were prescribed, sorted.
    pub(super) shape: Option<Vec<usize>>,
    /// Under `Rule::Sized`, how many more blocks may grow past each size.
    may_outgrow: Vec<usize>,
    /// Under `Rule::Sized`, how many items are over once the fewest blocks that there can still be have the smallest size.
    spare: usize,
    limits: Limits,
    rule: Rule,
    shares: Vec<Share>,
    /// The same shares, block by block.
    rows: Rows,
    masks: Masks,
    /// The `opened` blocks that have items, and at least one more.
    blocks: Vec<BlockState>,
    opened: usize,
    /// How many items the opened blocks lack to reach the smallest size. Kept only under binding limits.
    lacking: usize,
    /// The block of the loose item, or `NONE` if there is no such item.
    loose: usize,
    /// Whether that block has copies of the loose item. Their cell then counts it too, though their share does not.
    is_with_copies: bool,
}

impl Engine {
    /// The counts must be above zero, and add up to a `usize`.
    pub(in crate::multiset) fn new(counts: impl IntoIterator<Item = usize>) -> Self {
        let mut columns: Vec<_> = counts.into_iter().map(|count| Column { count, later: 0 }).collect();
        let mut items = 0;
        for column in columns.iter_mut().rev() {
            column.later = items;
            items += column.count;
        }
        Self {
            columns,
            items,
            request: Request::ANY,
            shape: None,
            may_outgrow: Vec::new(),
            spare: 0,
            limits: Limits::default(),
            rule: Rule::Repeats,
            shares: Vec::new(),
            rows: Rows::default(),
            masks: Masks::NONE,
            blocks: Vec::new(),
            opened: 0,
            lacking: 0,
            loose: NONE,
            is_with_copies: false,
        }
    }

    /// `None` if there is no partition.
    #[inline]
    pub(super) fn checked_limits(&self) -> Option<Limits> {
        let limits = self.request.limits(self.items)?;
        self.shape.as_ref().is_none_or(|shape| limits.allow(shape)).then_some(limits)
    }

    /// Takes every item out.
    #[inline]
    fn clear(&mut self, limits: Limits) {
        self.limits = limits;
        self.opened = 0;
        self.lacking = 0;
        self.loose = NONE;
        self.is_with_copies = false;
        self.rule = if self.items > self.columns.len() {
            Rule::Repeats
        } else if let Some(size) = self.team_size(limits) {
            self.limits.max_size = size;
            Rule::Teams
        } else if self.shape.is_none() && limits.min_size == 1 && !limits.caps_sizes(self.items) {
            Rule::AnySizes
        } else {
            Rule::Sized
        };
        let most_shares = self.items.min(limits.max_blocks.saturating_mul(self.columns.len()));
        self.shares = Vec::with_capacity(most_shares.min(MAX_RESERVED));
        self.rows = Rows::new(
            limits.max_blocks,
            limits.max_size.min(self.columns.len()),
            self.columns.len().saturating_sub(1),
        );
        if self.rule != Rule::Repeats {
            self.masks = Masks::empty(self.items, limits.max_blocks);
        }
        self.blocks = Vec::with_capacity(limits.max_blocks.min(MAX_RESERVED) + 1);
        self.blocks.push(EMPTY_BLOCK);
    }

    #[inline]
    fn step_stack(&mut self) -> bool {
        if self.limits.binding {
            return self.deal_again::<true>();
        }
        let found = self.deal_again::<false>();
        if found {
            self.loosen_last_item();
        }
        found
    }

    #[inline(always)]
    fn loosen_last_item(&mut self) {
        // If the last item has copies, it cannot go to an earlier block than the copy before it.
        let ([.., copies], [.., Column { count: 2.., .. }]) =
            (self.shares.as_slice(), self.columns.as_slice())
        else {
            return self.place_loose_item(0);
        };
        let block = copies.block;
        self.place_loose_item(block);
        if self.loose == block {
            self.is_with_copies = true;
            self.rows.last_mut(&self.blocks[block].row).amount += 1;
        }
    }

    /// Puts it in the first block from `start` on that differs from the block before.
    #[inline(always)]
    fn place_loose_item(&mut self, mut start: usize) {
        while self.blocks[start].twin_columns == usize::MAX {
            start += 1;
        }
        self.loose = start;
    }

    #[inline(never)]
    fn deal_again<const LIMITED: bool>(&mut self) -> bool {
        let (mut current_column, mut left, mut room) = (NONE, 0, Room::NONE);
        while let Some((block, Cell { column, amount })) = self.take_back::<LIMITED>() {
            if column != current_column {
                current_column = column;
                left = 0;
                room = Room::NONE;
            }
            left += amount;
            let cap = amount - 1;
            let blocks = if LIMITED {
                self.fewest_blocks(&mut room, column, block, cap, left)
            } else {
                (cap > 0 || block < self.opened).then_some(0)
            };
            if let Some(blocks) = blocks {
                self.deal::<LIMITED>(column, block, cap, left, blocks);
                return true;
            }
        }
        false
    }

    /// Completes the partition, always giving the earliest block as much as a total of `blocks` allows.
    #[inline(always)]
    fn deal<const LIMITED: bool>(
        &mut self,
        first_column: usize,
        mut block: usize,
        mut cap: usize,
        mut left: usize,
        blocks: usize,
    ) {
        let Limits { min_size, max_size, .. } = self.limits;
        let mut column = first_column;
        // How many items are over, once every block has the smallest size.
        let mut spare = if LIMITED {
            left + self.columns[column].later - self.lacking - (blocks - self.opened) * min_size
        } else {
            0
        };
        loop {
            let mut amount = cap.min(left);
            if LIMITED {
                let size = self.blocks[block].size;
                let lacks = min_size.saturating_sub(size);
                amount = amount.min(max_size - size).min(lacks + spare);
                spare -= amount.saturating_sub(lacks);
            }
            if amount > 0 {
                self.give::<LIMITED>(column, block, amount);
                left -= amount;
            }
            if left > 0 {
                block += 1;
                cap = if self.blocks[block].twin_columns > column { amount } else { usize::MAX };
                continue;
            }
            // The first column may have started part of the way along. A later one skipped only full blocks, so they stay skipped.
            if column == first_column {
                block = 0;
            }
            column += 1;
            let Some(next) = self.columns.get(column) else { return };
            cap = usize::MAX;
            left = if LIMITED { next.count } else { next.count_without_loose_item() };
        }
    }

    #[inline(always)]
    fn give<const LIMITED: bool>(&mut self, column: usize, block: usize, amount: usize) {
        if block == self.opened {
            self.opened += 1;
            if self.opened == self.blocks.len() {
                self.blocks.push(UNUSED_BLOCK);
            }
            self.lacking += if LIMITED { self.limits.min_size } else { 0 };
        }
        let number = self.shares.len();
        let [state, following] = &mut self.blocks[block..block + 2] else { unreachable!() };
        // If this block is a twin, the latest share went to the block before it. They stay twins if the amounts are equal.
        if state.twin_columns > column && self.shares[number - 1].amount == amount {
            state.twin_columns = usize::MAX;
        }
        following.twin_columns = following.twin_columns.min(column + 1);
        if LIMITED {
            self.lacking -= amount.min(self.limits.min_size.saturating_sub(state.size));
        }
        self.push_share(column, block, amount);
    }

    #[inline(always)]
    fn push_share(&mut self, column: usize, block: usize, amount: usize) {
        let state = &mut self.blocks.as_mut_slice()[block];
        state.size += amount;
        self.rows.push(&mut state.row, Cell { column, amount });
        self.shares.push(Share { block, amount });
    }

    /// Returns the block that the share was in, and what it was.
    #[inline(always)]
    fn pop_share(&mut self) -> Option<(usize, Cell)> {
        let Share { block, amount } = self.shares.pop()?;
        let state = &mut self.blocks.as_mut_slice()[block];
        state.size -= amount;
        self.opened -= usize::from(state.size == 0);
        Some((block, self.rows.pop(&mut state.row)))
    }

    /// Undoes the last [`give`](Self::give).
    #[inline(always)]
    fn take_back<const LIMITED: bool>(&mut self) -> Option<(usize, Cell)> {
        let (block, cell) = self.pop_share()?;
        let [state, following] = &mut self.blocks[block..block + 2] else { unreachable!() };
        state.twin_columns = state.twin_columns.min(cell.column + 1);
        if following.twin_columns > cell.column {
            following.twin_columns = usize::MAX;
        }
        if LIMITED {
            self.lacking += cell.amount.min(self.limits.min_size.saturating_sub(state.size));
            self.lacking -= if state.size == 0 { self.limits.min_size } else { 0 };
        }
        Some((block, cell))
    }
}

impl Steps for Engine {
    fn longest(&self) -> usize {
        self.items
    }

    #[inline]
    fn start(&mut self) -> bool {
        let Some(limits) = self.checked_limits() else { return false };
        self.clear(limits);
        match self.columns.first() {
            None => {}
            Some(_) if self.rule != Rule::Repeats => self.start_set(),
            Some(first) if limits.binding => {
                self.deal::<true>(0, 0, usize::MAX, first.count, limits.min_blocks)
            }
            Some(first) => {
                self.deal::<false>(0, 0, usize::MAX, first.count_without_loose_item(), 0);
                self.loosen_last_item();
            }
        }
        true
    }

    #[inline(always)]
    fn step(&mut self) -> bool {
        if matches!(self.rule, Rule::AnySizes) {
            if self.loose < self.opened && self.loose + 1 < self.limits.max_blocks {
                self.loose += 1;
                return true;
            }
            return self.move_last_share_on() || self.step_set::<false>();
        } else if matches!(self.rule, Rule::Sized) {
            return self.step_sized();
        } else if matches!(self.rule, Rule::Teams) {
            return self.step_teams();
        } else if self.loose < self.opened {
            if self.is_with_copies {
                self.is_with_copies = false;
                self.rows.last_mut(&self.blocks[self.loose].row).amount -= 1;
            }
            self.place_loose_item(self.loose + 1);
            return true;
        }
        self.step_stack()
    }
}
