//! The partitions of an integer, as a plain list of parts.

use alloc::vec::Vec;

use core::ops::Deref;

use super::{
    counts::integers::count,
    jumps::{
        Layers,
        sums::{self, SumJumps},
    },
    limits::{Limits, Request, limited},
    parts::Parts,
};
use crate::{
    error::Error,
    multiset::{
        indexed::{Indexed, indexed_listing},
        listing::{Cursor, Steps},
        owned::write_list,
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
        parts: Parts::NONE,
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
    parts: Parts,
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
        self.parts.as_slice()
    }

    /// The fewest parts of at most `cap` with which `rest` can be added to the parts so far.
    #[inline(always)]
    fn fewest_more(&self, rest: usize, cap: usize) -> Option<usize> {
        let (limits, used) = (self.limits, self.parts.len());
        if cap < limits.min_size || rest as u128 > cap as u128 * (limits.max_blocks - used) as u128 {
            return None;
        }
        let fewest = if self.distinct { fewest_distinct(rest, cap)? } else { rest.div_ceil(cap) };
        // More parts would only leave less for the first, so if this many fail, all do.
        let parts = fewest.max(limits.min_blocks.saturating_sub(used));
        let fits =
            parts <= limits.max_blocks - used && limits.least_sum(parts, self.distinct) <= rest as u128;
        if fits && (!self.distinct || parts <= cap - limits.min_size + 1) { Some(parts) } else { None }
    }

    /// Adds the largest parts, up to `cap`, that make `rest`, if any do. Those are also the fewest.
    #[inline(always)]
    fn complete(&mut self, mut rest: usize, mut cap: usize) -> bool {
        let Some(mut parts) = self.fewest_more(rest, cap) else { return false };
        let (least, gap) = (self.limits.min_size, self.distinct as usize);
        // What the parts after the next need at the least.
        let mut kept = self.limits.least_sum(parts - 1, self.distinct) as usize;
        while parts > 0
            && let part = cap.min(rest - kept)
            && part > least
        {
            self.parts.push(part);
            rest -= part;
            cap = part - gap;
            parts -= 1;
            kept = kept.saturating_sub(least + gap * parts.saturating_sub(1));
        }
        self.parts.add_least(parts);
        true
    }

    /// Inlined, it would crowd the registers of a caller's loop that has no limits.
    #[cfg_attr(not(debug_assertions), inline(never))]
    #[cfg_attr(debug_assertions, inline)]
    fn step_under_limits(&mut self) -> bool {
        // With all the parts that it may have, this is the commonest step.
        if self.parts.len() == self.limits.max_blocks && self.parts.move_unit_to_last(self.distinct as usize)
        {
            return true;
        }
        let mut rest = self.parts.take_least();
        while let Some(part) = self.parts.pop() {
            rest += part;
            if self.complete(rest, part - 1) {
                return true;
            }
        }
        false
    }
}

/// The fewest different parts of at most `cap` that reach `sum`.
#[inline]
fn fewest_distinct(sum: usize, cap: usize) -> Option<usize> {
    /// Counting this many takes less time than a square root.
    const MAX_COUNTED: usize = 8;
    let triangle = |side: usize| side as u128 * (side as u128 + 1) / 2;
    let spare = triangle(cap).checked_sub(sum as u128)?;
    let (mut parts, mut rest) = (1, sum);
    while parts <= MAX_COUNTED {
        if rest <= cap - (parts - 1) {
            return Some(parts);
        }
        rest -= cap - (parts - 1);
        parts += 1;
    }
    // The parts 1 to `cap` add up to `spare` more than `sum`. Drop 1, 2, 3, … while `spare` allows, and the fewest are left.
    let side = (2 * spare).isqrt() as usize;
    Some(cap - (side - usize::from(triangle(side) > spare)))
}

impl Steps for IntegerPartitions {
    #[inline]
    fn longest(&self) -> usize {
        self.request.limits(self.n).map_or(0, |limits| limits.max_blocks)
    }

    #[inline]
    fn start(&mut self) -> bool {
        let Some(limits) = self.request.limits(self.n) else { return false };
        self.limits = limits;
        self.parts = Parts::empty(limits.min_size, limits.most_blocks(self.n, self.distinct));
        self.n == 0 || self.complete(self.n, limits.max_size)
    }

    #[inline(always)]
    fn step(&mut self) -> bool {
        if self.limits.binding || self.distinct { self.step_under_limits() } else { self.parts.step_freely() }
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

    #[inline(always)]
    fn table<C: Tally>(&self) -> Result<impl Deref<Target = SumJumps<C::Unhurried>>, Error> {
        self.cursor.tables.get::<C, _>(|| {
            let limits = self.checked_limits()?;
            sums::jumps::<C>(self.n, limits.sizes(), self.distinct, Layers::of(self.n, limits))
        })
    }

    #[inline]
    fn place<C: Tally>(&self, parts: &[usize]) -> Result<C::Unhurried, Error> {
        self.table::<C>()?.index_of(parts, NO_RESULT)
    }
}

impl Indexed for IntegerPartitions {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        self.table::<C>()?.list_at(index.unhurried())
    }

    #[inline]
    fn resume(&mut self, parts: Vec<usize>) -> Result<(), Error> {
        self.limits = self.checked_limits()?;
        self.parts = Parts::of(parts, self.limits.min_size);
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
