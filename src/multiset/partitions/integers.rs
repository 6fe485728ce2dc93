//! The partitions of an integer, as a plain list of parts.

use alloc::vec::Vec;

use core::ops::Deref;

use super::{
    counts::integers::count,
    jumps::{Layers, sums::Table},
    limits::{Limits, Request, limited},
};
use crate::{
    error::Error,
    multiset::{
        indexed::{Indexed, indexed_listing},
        listing::{Cursor, MAX_RESERVED, Steps},
        owned::write_list,
        path::Path,
        tally::{Countable, Tally},
    },
};

const NO_RESULT: &str = "its parts have another sum, are not largest first, or do not keep to the limits";

/// Every way to write `n` as a sum of positive parts, largest part first, in reverse lexicographic order.
///
/// Each part is a block, and its value is the block's size.
///
/// ```
/// use permtype::multiset::integer_partitions;
///
/// assert!(integer_partitions(4).eq([vec![4], vec![3, 1], vec![2, 2], vec![2, 1, 1], vec![1, 1, 1, 1]]));
/// assert_eq!(integer_partitions(100).total(), Ok(190_569_292));
/// assert_eq!(integer_partitions(50).with_block_counts(10..).total(), Ok(158_414));
/// ```
#[inline]
pub fn integer_partitions(n: usize) -> IntegerPartitions {
    IntegerPartitions {
        n,
        request: Request::ANY,
        distinct: false,
        limits: Limits::default(),
        parts: Vec::new(),
        len: 0,
        above_one: 0,
        cursor: Cursor::fresh(),
    }
}

/// The listing that [`integer_partitions`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct IntegerPartitions {
    n: usize,
    request: Request,
    distinct: bool,
    limits: Limits,
    /// The first `len` are the result. Without limits, all but the first `above_one` are 1, past `len` too.
    parts: Vec<usize>,
    len: usize,
    /// Is 0 under limits.
    above_one: usize,
    cursor: Cursor,
}

impl IntegerPartitions {
    /// Restarts the listing, with only the partitions whose parts are all different.
    ///
    /// ```
    /// let sums = permtype::multiset::integer_partitions(6).with_distinct_parts();
    /// assert!(sums.eq([vec![6], vec![5, 1], vec![4, 2], vec![3, 2, 1]]));
    /// ```
    #[inline]
    pub fn with_distinct_parts(self) -> Self {
        Self { distinct: true, cursor: Cursor::fresh(), ..self }
    }

    #[inline]
    fn current(&self) -> &[usize] {
        &self.parts[..self.len]
    }

    /// The largest part, up to `cap`, with which `rest` can be added to the parts so far.
    fn largest_next(&self, rest: usize, cap: usize) -> Option<usize> {
        let (limits, used) = (self.limits, self.parts.len());
        let sizes = cap.checked_sub(limits.min_size)? + 1;
        let mut fewest = rest.div_ceil(cap);
        if self.distinct {
            // The parts 1 to `cap` add up to `spare` more than `rest`. Drop 1, 2, 3, … while `spare` allows, and the fewest are left.
            let triangle = |side: usize| side as u128 * (side as u128 + 1) / 2;
            let spare = triangle(cap).checked_sub(rest as u128)?;
            let side = (2 * spare).isqrt() as usize;
            fewest = cap - (side - usize::from(triangle(side) > spare));
        }
        // More parts would only leave less for the first, so if this many fail, all do.
        let parts = fewest.max(limits.min_blocks.saturating_sub(used));
        let fits =
            parts <= limits.max_blocks - used && limits.least_sum(parts, self.distinct) <= rest as u128;
        (fits && (!self.distinct || parts <= sizes))
            .then(|| cap.min(rest - limits.least_sum(parts - 1, self.distinct) as usize))
    }

    /// Adds the largest parts, up to `cap`, that make `rest`, if any do.
    fn complete(&mut self, mut rest: usize, mut cap: usize) -> bool {
        while rest > 0 {
            let Some(part) = self.largest_next(rest, cap) else { return false };
            self.parts.push(part);
            rest -= part;
            cap = part - usize::from(self.distinct);
        }
        self.len = self.parts.len();
        true
    }

    fn step_under_limits(&mut self) -> bool {
        let mut rest = 0;
        while let Some(part) = self.parts.pop() {
            rest += part;
            if self.complete(rest, part - 1) {
                return true;
            }
        }
        false
    }
}

impl Steps for IntegerPartitions {
    fn longest(&self) -> usize {
        self.request.limits(self.n).map_or(0, |limits| limits.max_blocks)
    }

    #[inline]
    fn start(&mut self) -> bool {
        let Some(limits) = self.request.limits(self.n) else { return false };
        self.limits = limits;
        self.above_one = usize::from(!limits.binding && !self.distinct && self.n > 1);
        self.parts = Vec::with_capacity(limits.most_blocks(self.n, self.distinct).min(MAX_RESERVED));
        self.complete(self.n, limits.max_size)
    }

    /// Without limits, this is Zoghbi and Stojmenović's ZS1.
    #[inline(always)]
    fn step(&mut self) -> bool {
        let Some(last) = self.above_one.checked_sub(1) else {
            return (self.limits.binding || self.distinct) && self.out_of_line(Self::step_under_limits);
        };
        if self.len == self.parts.len() {
            let mut longer = core::mem::take(&mut self.parts);
            longer.push(1);
            self.parts = longer;
        }
        let parts = &mut self.parts[..];
        let part = parts[last] - 1;
        parts[last] = part;
        if part == 1 {
            self.above_one = last;
            self.len += 1;
            return true;
        }
        let (mut rest, mut end) = (self.len - last, last + 1);
        while rest > part {
            parts[end] = part;
            rest -= part;
            end += 1;
        }
        parts[end] = rest;
        self.above_one = end + usize::from(rest > 1);
        self.len = end + 1;
        true
    }

    #[inline(always)]
    fn blank(&self) -> Option<Self> {
        Some(integer_partitions(0))
    }
}

impl Countable for IntegerPartitions {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        self.request.limits(self.n).map_or(Ok(C::of(0)), |limits| count(self.n, limits, self.distinct))
    }
}

limited!(impl[] IntegerPartitions, request: request);

impl IntegerPartitions {
    #[inline]
    fn checked_limits(&self) -> Result<Limits, Error> {
        self.request.limits(self.n).ok_or(Error::NotInListing { problem: NO_RESULT })
    }

    fn table<C: Tally>(&self) -> Result<impl Deref<Target = Table<C::Unhurried>>, Error> {
        let limits = self.checked_limits()?;
        let sizes = limits.min_size.max(1)..limits.max_size.saturating_add(1);
        self.cursor
            .tables
            .get::<C, _>(move || Table::new::<C>(self.n, sizes, self.distinct, Layers::of(self.n, limits)))
    }

    fn place<C: Tally>(&self, parts: &[usize]) -> Result<C::Unhurried, Error> {
        self.table::<C>()?.start().index_of(parts, NO_RESULT)
    }
}

impl Indexed for IntegerPartitions {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        self.table::<C>()?.start().list_at(index.unhurried())
    }

    #[inline]
    fn resume(&mut self, parts: Vec<usize>) -> Result<(), Error> {
        self.limits = self.checked_limits()?;
        let is_limited = self.limits.binding || self.distinct;
        self.above_one = if is_limited { 0 } else { parts.partition_point(|&part| part > 1) };
        self.len = parts.len();
        self.parts = parts;
        Ok(())
    }
}

indexed_listing!(
    impl[] IntegerPartitions,
    borrows: &[usize],
    owns: Vec<usize>,
    query: [usize],
    write: |all, out| write_list(all.current(), out),
    from_list: |_, list| Ok(list),
);
