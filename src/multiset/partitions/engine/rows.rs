//! What each block holds, as one slice.
//!
//! Most of a listing's time goes in reading its blocks, and that is quick only if the loop has few branches. So a block's
//! cells stand side by side, in a *row*, and the cell after them is always the loose item. The block that has that item
//! is then merely read one cell further.
//!
//! All the rows are in one `Vec`. If that is small, each has room for all that its block can get. Otherwise a full row
//! moves to the end and doubles, so that memory follows the input.

use alloc::vec::Vec;

use crate::multiset::listing::MAX_RESERVED;

/// How much a block has of one column.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::multiset) struct Cell {
    pub(in crate::multiset) column: usize,
    pub(in crate::multiset) amount: usize,
}

/// The cells `start..end`. The end may grow as far as `limit`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Row {
    start: usize,
    end: usize,
    limit: usize,
}

impl Row {
    /// Every row is this one until it gets a cell.
    pub(super) const EMPTY: Self = Self { start: 0, end: 0, limit: 0 };
}

#[derive(Clone, Debug, Default)]
pub(super) struct Rows {
    cells: Vec<Cell>,
    loose: Cell,
    first_room: usize,
}

impl Rows {
    #[inline]
    pub(super) fn new(most_rows: usize, longest_row: usize, last_column: usize) -> Self {
        /// That is enough for the partitions of any 64 items.
        const MAX_SMALL: usize = 64 * 64;
        let first_room = if most_rows.saturating_mul(longest_row) <= MAX_SMALL { longest_row } else { 1 };
        let (mut cells, loose) = (
            Vec::with_capacity(1 + most_rows.min(MAX_RESERVED) * (first_room + 1)),
            Cell { column: last_column, amount: 1 },
        );
        cells.push(loose);
        Self { cells, loose, first_room }
    }

    #[inline(always)]
    pub(super) fn push(&mut self, row: &mut Row, cell: Cell) {
        if row.end == row.limit {
            self.enlarge(row);
        }
        self.cells.as_mut_slice()[row.end] = cell;
        row.end += 1;
    }

    /// All of a row's spare room holds the loose item, so a push need not write it.
    #[cold]
    #[inline]
    fn enlarge(&mut self, row: &mut Row) {
        let (start, len) = (self.cells.len(), row.end - row.start);
        let limit = start + self.first_room.max(2 * len);
        self.cells.extend_from_within(row.start..row.end);
        self.cells.resize(limit + 1, self.loose);
        *row = Row { start, end: start + len, limit };
    }

    /// The row must not be empty.
    #[inline(always)]
    pub(super) fn pop(&mut self, row: &mut Row) -> Cell {
        row.end -= 1;
        core::mem::replace(&mut self.cells.as_mut_slice()[row.end], self.loose)
    }

    /// The row must not be empty.
    #[inline(always)]
    pub(super) fn last_mut(&mut self, row: &Row) -> &mut Cell {
        &mut self.cells.as_mut_slice()[row.end - 1]
    }

    /// `place` must be within the row.
    #[inline(always)]
    pub(super) fn set_column(&mut self, row: &Row, place: usize, column: usize) {
        self.cells.as_mut_slice()[row.start + place].column = column;
    }

    #[inline(always)]
    pub(super) fn cells(&self, row: &Row, with_loose_item: bool) -> &[Cell] {
        &self.cells.as_slice()[row.start..row.end + with_loose_item as usize]
    }
}
