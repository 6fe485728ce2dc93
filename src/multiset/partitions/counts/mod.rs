//! How many partitions there are, without listing them. Integers and sets have recurrences of their own.

pub(super) mod integers;
mod sets;
mod table;

use alloc::vec::Vec;

use super::{engine::Engine, limits::Request};
use crate::{
    error::Error,
    multiset::tally::{Countable, Tally},
};

/// The Bell number of this many items passes `u128`.
const ENOUGH_DISTINCT: usize = 48;

impl Countable for Engine {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        let counts = self.columns.iter().map(|column| column.count).collect();
        match (&self.shape, self.request.limits(self.items)) {
            (None, _) => count(counts, self.request),
            (Some(shape), Some(limits)) if limits.allow(shape) => sets::with_shape(shape),
            _ => Ok(C::of(0)),
        }
    }
}

fn count<C: Tally>(counts: Vec<usize>, request: Request) -> Result<C, Error> {
    let items = counts.iter().sum();
    let Some(limits) = request.limits(items) else { return Ok(C::of(0)) };
    if limits.max_blocks <= 1 || limits.max_size == 1 {
        return Ok(C::of(1));
    }
    // To make items equal, or to drop some, never adds partitions. So either of these bounds means an overflow.
    let is_vast = counts.len() >= ENOUGH_DISTINCT || items >= integers::ENOUGH_EQUAL;
    if let Some(overflow) = C::OVERFLOW.filter(|_| is_vast && !limits.binding) {
        return Ok(overflow);
    }
    if counts.len() == 1 {
        return integers::count(items, limits, false);
    }
    if counts.len() == items {
        return sets::count(items, limits);
    }
    // With nearly as many blocks as items, only a few items share a block. More copies than that change nothing.
    let sharing = (items - limits.min_blocks).saturating_mul(2);
    let surplus: usize = counts.iter().map(|count| count.saturating_sub(sharing)).sum();
    if surplus > 0 {
        let request = request.with_blocks(limits.min_blocks - surplus..=limits.max_blocks - surplus);
        return count(counts.iter().map(|&count| count.min(sharing)).collect(), request);
    }
    table::count(counts, limits)
}
