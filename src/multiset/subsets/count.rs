//! How many sub-multisets there are of each length.
//!
//! Those numbers are symmetric, and grow up to half the items. Only that half is ever computed, so an
//! overflow is never subtracted from.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use crate::{
    error::Error,
    memory::with_room,
    multiset::tally::{Tally, bits_of_power, volume},
};

/// The number of subsets of each length from 0 on, for some of the elements.
#[derive(Clone)]
pub(in crate::multiset) struct ByLength<C> {
    pub(in crate::multiset) ways: Vec<C>,
    items: u128,
}

impl<C: Tally> ByLength<C> {
    pub(in crate::multiset) fn of_nothing(longest: usize) -> Result<Self, Error> {
        Ok(Self { ways: C::empty_table(longest)?, items: 0 })
    }

    pub(in crate::multiset) fn with_element(&self, count: usize) -> Result<Self, Error> {
        let (items, mut window) = (self.items + count as u128, C::of(0));
        let mut ways: Vec<C> = with_room(self.ways.len())?;
        for len in 0..self.ways.len() {
            ways.push(match items.checked_sub(len as u128) {
                None => C::of(0),
                Some(others) if others < len as u128 => ways[others as usize].clone(),
                Some(_) => {
                    if len > count {
                        window.subtract(&self.ways[len - count - 1]);
                    }
                    window.add(&self.ways[len]);
                    window.clone()
                }
            });
        }
        Ok(Self { ways, items })
    }
}

pub(super) fn bits(elements: usize, len: usize) -> u128 {
    bits_of_power(elements, len).min(bits_of_power(len, elements))
}

/// The number of subsets whose length is in `lens`, which is not empty and ends at `total` or before.
pub(super) fn count<C: Tally>(
    counts: &[usize],
    total: usize,
    lens: RangeInclusive<usize>,
) -> Result<C, Error> {
    let (shortest, longest) = lens.clone().into_inner();
    if lens == (0..=total) {
        C::check_factors(counts.len())?;
        return Ok(C::product(counts.iter().map(|&count| C::of(count).plus_one())));
    }
    if counts.len() == 1 {
        return Ok(C::of(longest - shortest + 1));
    }
    let mirrored = |len: usize| len.min(total - len);
    let peak = mirrored((total / 2).clamp(shortest, longest));
    let distinct = peak.min(counts.len() / 2);
    C::check_factors(distinct)?;
    let without_repeats = C::binomial(counts.len(), distinct);
    if without_repeats.overflowed() || counts.len() == total && shortest == longest {
        return Ok(without_repeats);
    }
    C::check_table(2 * (peak as u128 + 1), volume([counts.len(), peak]), bits(counts.len(), peak))?;
    let row =
        counts.iter().try_fold(ByLength::<C>::of_nothing(peak)?, |row, &count| row.with_element(count))?;
    Ok(C::sum(lens.map(|len| &row.ways[mirrored(len)])))
}
