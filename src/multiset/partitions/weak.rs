//! Weak compositions: sums of a fixed number of parts that may be 0.
//!
//! The running totals of all parts but the last are a choice with replacement from 0 to `n`, in the same order. So
//! these are numbered as those choices are.

use alloc::{vec, vec::Vec};

use crate::{
    error::{Error, check_length},
    memory::{collected, generated, make_room},
    multiset::{
        combinations::{Combinations, combinations_with_replacement},
        draws,
        indexed::{Indexed, indexed_listing},
        listing::{Cursor, Steps},
        owned::write_list,
        set::{plus_items, total_items},
        tabled::Tabled,
        tally::{Countable, Tally},
        triangle::Kept,
    },
    order::{Dice, roll},
};

/// Every list of `k` parts, each 0 or more, that add up to `n`, in lexicographic order.
///
/// These are the ways to put `n` equal balls in `k` different boxes.
///
/// ```
/// let ways = permtype::multiset::weak_compositions(2, 3);
/// assert!(ways.eq([[0, 0, 2], [0, 1, 1], [0, 2, 0], [1, 0, 1], [1, 1, 0], [2, 0, 0]]));
/// ```
#[doc(alias = "stars and bars", alias = "multi-index", alias = "simplex")]
#[inline]
pub const fn weak_compositions(n: usize, k: usize) -> WeakCompositions {
    WeakCompositions {
        n,
        k,
        parts: Vec::new(),
        last_filled: 0,
        triangle: Kept::none(),
        cursor: Cursor::fresh(),
    }
}

/// The listing that [`weak_compositions`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct WeakCompositions {
    n: usize,
    k: usize,
    parts: Vec<usize>,
    /// The place of the last part that is not 0, or else 0.
    last_filled: usize,
    triangle: Kept,
    cursor: Cursor,
}

impl WeakCompositions {
    #[inline]
    fn current(&self) -> &[usize] {
        &self.parts
    }

    #[inline]
    fn running_totals(&self) -> Result<Combinations, Error> {
        let values = if self.k > 1 { plus_items(self.n, 1)? } else { 1 };
        Ok(combinations_with_replacement(values, self.k.saturating_sub(1)))
    }

    #[inline]
    fn parts_of(&self, mut totals: Vec<usize>) -> Result<Vec<usize>, Error> {
        if self.k > 0 {
            make_room(&mut totals, 1)?;
            totals.push(self.n);
        }
        let mut before = 0;
        for part in totals.as_mut_slice() {
            *part -= before;
            before += *part;
        }
        Ok(totals)
    }

    /// The parts are the gaps between bars among stars. These are the ways to choose the bars' places in that row.
    #[inline(always)]
    const fn bars(&self) -> Option<Tabled<'_>> {
        if self.k > 0 && self.n <= usize::MAX - (self.k - 1) {
            Some(Tabled { n: self.n + (self.k - 1), k: self.k - 1, kept: &self.triangle })
        } else {
            None
        }
    }

    /// The index of `parts`, with `least` taken off each, if [`Tabled`] can number the results and that is one of them.
    #[inline(always)]
    pub(super) fn tabled_index(&self, parts: &[usize], least: usize) -> Option<u128> {
        // A part that makes a sum wrap round puts its bar no later than the one before, and so is refused.
        let mut start = 0usize;
        if parts.len() == self.k
            && let Some(bars) = self.bars()
            && let Some(index) = bars.index_of(
                #[inline(always)]
                |place| {
                    let bar = start.wrapping_add(parts[place].wrapping_sub(least));
                    start = bar.wrapping_add(1);
                    bar
                },
            )
            && parts[bars.k] == bars.n - start + least
        {
            return Some(index);
        }
        None
    }

    #[inline(always)]
    pub(super) fn place<C: Tally>(&self, parts: &[usize]) -> Result<C, Error> {
        match self.tabled_index(parts, 0) {
            Some(index) => Ok(C::exactly(index)),
            None => self.place_by_totals(parts),
        }
    }

    #[inline(never)]
    pub(super) fn place_by_totals<C: Tally>(&self, parts: &[usize]) -> Result<C, Error> {
        check_length("the list", self.k, parts.len())?;
        if total_items(parts.iter().copied()) != Ok(self.n) {
            return Err(Error::NotInListing { problem: "its parts have another sum" });
        }
        let mut totals = collected(parts.iter().copied())?;
        (1..totals.len()).for_each(|place| totals[place] += totals[place - 1]);
        totals.pop();
        self.running_totals()?.place(&totals)
    }
}

impl Steps for WeakCompositions {
    fn longest(&self) -> usize {
        self.k
    }

    #[inline]
    fn start(&mut self) -> bool {
        self.parts = vec![0; self.k];
        self.parts.last_mut().into_iter().for_each(|last| *last = self.n);
        self.last_filled = if self.n > 0 { self.k.saturating_sub(1) } else { 0 };
        self.k > 0 || self.n == 0
    }

    /// The last part that is not 0 gives one to the part before it, and the rest to the very last.
    #[inline]
    fn step(&mut self) -> bool {
        let Some(before) = self.last_filled.checked_sub(1) else { return false };
        let rest = core::mem::take(&mut self.parts[self.last_filled]) - 1;
        self.parts[before] += 1;
        self.parts[self.k - 1] = rest;
        self.last_filled = if rest > 0 { self.k - 1 } else { before };
        true
    }
}

impl Countable for WeakCompositions {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        if self.k == 0 && self.n > 0 { Ok(C::of(0)) } else { self.running_totals()?.tally() }
    }
}

impl Indexed for WeakCompositions {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        let mut start = 0;
        if let (Some(bars), Some(index)) = (self.bars(), index.to_u128())
            && let Some(parts) = bars.list_at(
                index,
                self.k,
                #[inline(always)]
                |_, end| {
                    let part = end - start;
                    start = end.wrapping_add(1);
                    part
                },
            )
        {
            return parts;
        }
        self.parts_of(self.running_totals()?.list_at(index)?)
    }

    #[inline]
    fn resume(&mut self, parts: Vec<usize>) -> Result<(), Error> {
        self.last_filled = parts.iter().rposition(|&part| part > 0).unwrap_or(0);
        self.parts = parts;
        Ok(())
    }

    #[inline]
    fn draw<D: Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<Vec<usize>>, Error> {
        let Some(Tabled { n: places, k: bars, .. }) = self.bars() else { return Ok(None) };
        let mut parts = generated(self.k, |_| places)?;
        let list = parts.as_mut_slice();
        roll(
            dice,
            bars,
            places,
            #[inline(always)]
            |bar| self.n + bar + 1,
            #[inline(always)]
            |bar, drawn| list[bar] = drawn,
        );
        draws::make_combination(places, &mut list[..bars])?;
        let mut part = bars;
        while part > 0 {
            list[part] -= list[part - 1] + 1;
            part -= 1;
        }
        Ok(Some(parts))
    }
}

indexed_listing!(
    impl[] WeakCompositions,
    borrows: &[usize],
    owns: Vec<usize>,
    query: [usize],
    held: parts,
    write: |all, out| write_list(all.current(), out),
    from_list: |_, list| Ok(list),
);
