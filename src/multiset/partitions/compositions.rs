//! Compositions: the partitions of an integer, with their parts in every order.

use alloc::{vec, vec::Vec};

use core::ops::Deref;

use super::{
    jumps::{
        Layers,
        compositions::Table,
        small_sums::{Later, SmallSums},
    },
    limits::{Limits, Request, limited},
    weak::{WeakCompositions, weak_compositions},
};
use crate::{
    error::Error,
    multiset::{
        draws,
        indexed::{Indexed, indexed_listing},
        listing::{Cursor, MAX_RESERVED, Steps},
        owned::write_list,
        path::Jumps,
        subsets::ByLength,
        tally::{Countable, Tally, bits_of_power, volume},
    },
    order::Dice,
};

const NO_RESULT: &str = "its parts have another sum, or do not keep to the limits";

/// Every list of positive parts that add up to `n`, in lexicographic order.
///
/// Each part is a block, and its value is the block's size. No part is ever 0, even under `with_block_sizes(0..)`;
/// for that, use [`weak_compositions`].
///
/// ```
/// use permtype::multiset::compositions;
///
/// assert!(compositions(3).eq([vec![1, 1, 1], vec![1, 2], vec![2, 1], vec![3]]));
/// // The ways for three dice to show 10.
/// assert_eq!(compositions(10).with_blocks(3).with_block_sizes(1..=6).total(), Ok(27));
/// ```
#[inline]
pub fn compositions(n: usize) -> Compositions {
    Compositions {
        n,
        request: Request::ANY,
        limits: Limits::default(),
        parts: Vec::new(),
        cursor: Cursor::fresh(),
    }
}

/// The listing that [`compositions`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct Compositions {
    n: usize,
    request: Request,
    limits: Limits,
    parts: Vec<usize>,
    cursor: Cursor,
}

impl Compositions {
    #[inline]
    fn current(&self) -> &[usize] {
        &self.parts
    }

    /// Adds the smallest parts that make `rest`, with the first at least `floor`, if any do. `floor` is at most `rest`.
    #[inline(always)]
    fn complete(&mut self, mut rest: usize, mut floor: usize) -> bool {
        let Limits { min_blocks, max_blocks, min_size, max_size, .. } = self.limits;
        // A part is smallest when as many parts as possible follow it.
        let used = self.parts.len() + 1;
        let mut later =
            (max_blocks - used).min(if min_size == 1 { rest - floor } else { (rest - floor) / min_size });
        if floor > max_size || rest > (later + 1).saturating_mul(max_size) || used + later < min_blocks {
            return false;
        }
        while later > 0 {
            let part = floor.max(rest.saturating_sub(later.saturating_mul(max_size)));
            self.parts.push(part);
            rest -= part;
            floor = min_size;
            later -= 1;
        }
        self.parts.push(rest);
        true
    }

    #[inline]
    fn step_earlier_part(&mut self) -> bool {
        let mut rest = 0;
        while let Some(part) = self.parts.pop() {
            rest += part;
            if part < rest && self.complete(rest, part + 1) {
                return true;
            }
        }
        false
    }
}

impl Steps for Compositions {
    #[inline]
    fn longest(&self) -> usize {
        self.request.limits(self.n).map_or(0, |limits| limits.max_blocks)
    }

    #[inline]
    fn start(&mut self) -> bool {
        let Some(limits) = self.request.limits(self.n) else { return false };
        self.limits = limits;
        self.parts = Vec::with_capacity(limits.max_blocks.min(MAX_RESERVED));
        self.n == 0 || self.complete(self.n, limits.min_size)
    }

    #[inline(always)]
    fn step(&mut self) -> bool {
        let (Limits { max_blocks, min_size, max_size, .. }, len) = (self.limits, self.parts.len());
        // Most steps only move a unit from the last part, which then cannot be split, to the one before.
        if let [.., before, last] = self.parts.as_mut_slice()
            && *last > min_size
            && *before < max_size
            && (len == max_blocks || *last - min_size <= min_size)
        {
            *before += 1;
            *last -= 1;
            return true;
        }
        self.step_earlier_part()
    }
}

impl Countable for Compositions {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        match self.request.limits(self.n) {
            None => Ok(C::of(0)),
            Some(limits) if limits.min_size == limits.max_size => Ok(C::of(1)),
            Some(limits) if !limits.binding => {
                C::check_factors(self.n).map(|()| C::product(core::iter::repeat_n(C::of(2), self.n - 1)))
            }
            Some(limits) if !limits.caps_sizes(self.n) => {
                by_binomials(self.n, limits).or_else(|_| by_part_count(self.n, limits))
            }
            Some(limits) if limits.counts_blocks => by_part_count(self.n, limits),
            Some(limits) => by_last_part(self.n, limits).or_else(|_| by_part_count(self.n, limits)),
        }
    }
}

fn bits(n: usize, limits: Limits) -> u128 {
    bits_of_power(n, limits.max_blocks.min(n - limits.min_blocks)).min(n as u128)
}

/// With no largest size: give each part the least size, and count the ways to share the rest as stars and bars.
fn by_binomials<C: Tally>(n: usize, limits: Limits) -> Result<C, Error> {
    let Limits { min_blocks, max_blocks, min_size, .. } = limits;
    let factors = max_blocks.min(n - min_blocks * min_size);
    C::check_passes(volume([max_blocks - min_blocks + 1, factors]), bits(n, limits))?;
    Ok(C::sum(
        (min_blocks..=max_blocks).map(|parts| C::binomial(n - parts * min_size + (parts - 1), parts - 1)),
    ))
}

/// Give each part the least size. To share the rest is to choose a subset of a multiset that has an element for each part.
fn by_part_count<C: Tally>(n: usize, limits: Limits) -> Result<C, Error> {
    let Limits { min_blocks, max_blocks, min_size, max_size, .. } = limits;
    let longest = n - min_blocks * min_size;
    C::check_table(2 * (longest as u128 + 1), max_blocks as u128 * (longest as u128 + 1), bits(n, limits))?;
    let (mut row, mut sum) = (ByLength::<C>::of_nothing(longest)?, C::of(0));
    for parts in 1..=max_blocks {
        row = row.with_element(max_size - min_size)?;
        if parts >= min_blocks {
            sum.add(&row.ways[n - parts * min_size]);
        }
    }
    Ok(sum)
}

fn by_last_part<C: Tally>(n: usize, limits: Limits) -> Result<C, Error> {
    C::check_table(n as u128 + 1, volume([n, limits.max_size - limits.min_size + 1]), bits(n, limits))?;
    let mut ways = vec![C::of(1)];
    for sum in 1..=n {
        ways.push(C::sum((limits.min_size..=limits.max_size.min(sum)).map(|part| &ways[sum - part])));
    }
    Ok(ways.swap_remove(n))
}

limited!(impl[] Compositions, request: request);

impl Compositions {
    #[inline]
    fn checked_limits(&self) -> Result<Limits, Error> {
        self.request.limits(self.n).ok_or(Error::NotInListing { problem: NO_RESULT })
    }

    /// With one number of parts and no largest size, what the parts have beyond the least needs no table.
    #[inline]
    fn beyond_the_least(&self, limits: Limits) -> Option<WeakCompositions> {
        let Limits { min_blocks: parts, min_size, .. } = limits;
        (parts > 0 && parts == limits.max_blocks && !limits.caps_sizes(self.n))
            .then(|| weak_compositions(self.n - parts * min_size, parts))
    }

    #[inline(always)]
    fn numbering<C: Tally>(&self) -> Result<impl Deref<Target = Numbering<C::Unhurried>>, Error> {
        self.cursor.tables.get::<C, _>(|| {
            let limits = self.checked_limits()?;
            if let Some(beyond) = self.beyond_the_least(limits) {
                return Ok(Numbering::Weak { beyond, least: limits.min_size });
            }
            let layers = Layers::of(self.n, limits);
            let small = SmallSums::new::<C>(self.n, limits.sizes(), Later::Any, layers);
            Jumps::small_or(small, || Table::new::<C>(self.n, limits)).map(Numbering::Table)
        })
    }

    #[inline]
    fn place<C: Tally>(&self, parts: &[usize]) -> Result<C::Unhurried, Error> {
        match &*self.numbering::<C>()? {
            Numbering::Table(table) => table.index_of(parts, NO_RESULT),
            Numbering::Weak { beyond, least } => match beyond.tabled_index(parts, *least) {
                Some(index) => Ok(Tally::exactly(index)),
                None => {
                    let parts: Option<Vec<_>> = parts.iter().map(|part| part.checked_sub(*least)).collect();
                    beyond
                        .place_by_totals::<C>(&parts.ok_or(Error::NotInListing { problem: NO_RESULT })?)
                        .map(C::unhurried)
                }
            },
        }
    }
}

enum Numbering<C> {
    Weak { beyond: WeakCompositions, least: usize },
    Table(Jumps<SmallSums, Table<C>>),
}

#[inline]
fn plus_the_least(mut parts: Vec<usize>, least: usize) -> Vec<usize> {
    for part in parts.as_mut_slice() {
        *part += least;
    }
    parts
}

impl Indexed for Compositions {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        match &*self.numbering::<C>()? {
            Numbering::Table(table) => table.list_at(index.unhurried()),
            Numbering::Weak { beyond, least } => Ok(plus_the_least(beyond.list_at(index)?, *least)),
        }
    }

    #[inline]
    fn resume(&mut self, parts: Vec<usize>) -> Result<(), Error> {
        self.limits = self.checked_limits()?;
        self.parts = parts;
        Ok(())
    }

    #[inline]
    fn draw<D: Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<Vec<usize>>, Error> {
        let Some(limits) = self.request.limits(self.n) else { return Ok(None) };
        if !limits.binding {
            return draws::composition(self.n, dice).map(Some);
        }
        let Some(weak) = self.beyond_the_least(limits) else { return Ok(None) };
        Ok(weak.draw(dice)?.map(|beyond| plus_the_least(beyond, limits.min_size)))
    }
}

indexed_listing!(
    impl[] Compositions,
    borrows: &[usize],
    owns: Vec<usize>,
    query: [usize],
    held: parts,
    write: |all, out| write_list(all.current(), out),
    from_list: |_, list| Ok(list),
);
