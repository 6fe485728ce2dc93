//! The numbering of the lists that can follow a start.
//!
//! There are three methods. Different items are digits in a mixed radix. The orders of all the items are counted
//! by multinomial coefficients. Shorter lists with repeats need a table at each position.

use alloc::{collections::BTreeMap, vec::Vec};

use super::{count, full};
use crate::{
    error::Error,
    list::lehmer::long,
    memory::{collected, filled},
    multiset::{
        radix,
        tally::{Tally, bits_of_power, volume},
    },
};

/// The element numbers of the first list: all the items, in order.
pub(super) fn sorted(counts: &[usize]) -> impl DoubleEndedIterator<Item = usize> {
    counts.iter().enumerate().flat_map(|(element, &count)| core::iter::repeat_n(element, count))
}

/// The lists of `len` items that can follow the smallest items of a multiset.
pub(super) struct Tail {
    /// How many elements the start has used up. The tail numbers the others from 0.
    pub(super) passed: usize,
    /// None is zero.
    pub(super) counts: Vec<usize>,
    pub(super) len: usize,
}

enum Method {
    Distinct,
    Full,
    Partial,
}

impl Tail {
    #[inline]
    pub(super) fn after(counts: &[usize], mut settled: usize, len: usize) -> Result<Self, Error> {
        let mut passed = 0;
        while let Some(rest) = counts.get(passed).and_then(|&count| settled.checked_sub(count)) {
            settled = rest;
            passed += 1;
        }
        let mut counts = collected(counts[passed..].iter().copied())?;
        counts.iter_mut().take(1).for_each(|count| *count -= settled);
        Ok(Self { passed, counts, len })
    }

    fn method(&self) -> Method {
        match self.counts.iter().sum::<usize>() {
            items if items == self.counts.len() => Method::Distinct,
            items if items == self.len => Method::Full,
            _ => Method::Partial,
        }
    }

    /// The index of every list that does not start with the least element, if that is sure to overflow. Otherwise it
    /// refuses a numbering that would take too many steps.
    pub(super) fn sure_overflow<C: Tally>(&self) -> Result<Option<C>, Error> {
        // With 36 different items, each first one starts at least 35! lists, which is past `u128`.
        if C::CAPPED && self.len.min(self.counts.len()) > 35 {
            return Ok(C::OVERFLOW);
        }
        self.check::<C>().map(|()| None)
    }

    /// Refuses a numbering that would take too many steps.
    fn check<C: Tally>(&self) -> Result<(), Error> {
        let (elements, len) = (self.counts.len(), self.len);
        match self.method() {
            Method::Distinct => C::check_passes(len as u128, bits_of_power(elements, len)),
            Method::Full => {
                let others = len - self.counts.iter().max().unwrap_or(&0);
                let bits = bits_of_power(elements, len).min(bits_of_power(len, others));
                C::check_passes(volume([len, elements]), bits)
            }
            Method::Partial => check_partial::<C>(&self.counts, len),
        }
    }

    /// `list` must not start with the least element.
    pub(super) fn index_of<C: Tally>(&self, list: &[usize]) -> Result<C, Error> {
        if let Some(overflow) = self.sure_overflow()? {
            return Ok(overflow);
        }
        let elements = self.counts.len();
        match self.method() {
            Method::Distinct => {
                let digits = long::encode(list, elements);
                Ok(radix::number(&digits, |place| elements - 1 - place))
            }
            Method::Full => full_index(&self.counts, list),
            Method::Partial => partial_index(&self.counts, list),
        }
    }

    /// `index` must be in range.
    pub(super) fn list_at<C: Tally>(&self, index: C, push: impl FnMut(usize)) -> Result<(), Error> {
        self.check::<C>()?;
        let elements = self.counts.len();
        match self.method() {
            Method::Distinct => {
                let mut digits = radix::digits(self.len, |place| elements - 1 - place, index)?;
                long::decode(&mut digits, elements)?;
                digits.into_iter().for_each(push);
            }
            Method::Full => full_at(&self.counts, index, push)?,
            Method::Partial => partial_at(&self.counts, self.len, index, push)?,
        }
        Ok(())
    }
}

fn full_index<C: Tally>(counts: &[usize], list: &[usize]) -> Result<C, Error> {
    let index = full::index_of(&collected(0..counts.len())?, counts, &mut filled(0, counts.len())?, list);
    Ok(index.expect("the list has been checked"))
}

fn full_at<C: Tally>(counts: &[usize], index: C, mut push: impl FnMut(usize)) -> Result<(), Error> {
    // Only the shortest suffix with more than `index` orders moves; it has few distinct elements.
    let (mut sorted, mut left) = (sorted(counts), filled(0, counts.len())?);
    let (mut least, mut len, mut orders) = (counts.len(), 0, C::of(1));
    while !orders.exceeds(&index) {
        least = sorted.next_back().expect("the index is in range");
        left[least] += 1;
        len += 1;
        orders.scale(len, left[least]);
    }
    sorted.for_each(&mut push);
    full::list_at(&mut left[least..], len, orders, index, |element| push(least + element));
    Ok(())
}

/// Each place of the list needs one count of the lists that can follow, for each different number of copies
/// that an element has left. This refuses a list for which that is too much.
fn check_partial<C: Tally>(counts: &[usize], len: usize) -> Result<(), Error> {
    let different = counts.len().min(len).min(counts.iter().copied().max().unwrap_or(0));
    let usable: u128 = counts.iter().map(|&count| count.min(len) as u128 + 1).sum();
    // Without repeats a count is a plain product, and needs no table.
    let each = if different <= 1 { usable } else { usable.saturating_mul(len as u128 + 1) };
    C::check_table(
        len as u128 + 1,
        each.saturating_mul(volume([len, different])),
        bits_of_power(counts.len(), len),
    )
}

/// For each element that is left, how many lists of length `len` start with it. `rest` is scratch space.
fn partial_shares<C: Tally>(
    counts: &[usize],
    rest: &mut [usize],
    len: usize,
) -> impl Iterator<Item = (usize, Result<C, Error>)> {
    // Elements with the same number of usable copies have the same share.
    let mut known = BTreeMap::new();
    counts.iter().enumerate().filter(|(_, count)| **count > 0).map(move |(element, &count)| {
        let share = known.entry(count.min(len)).or_insert_with(|| {
            rest.copy_from_slice(counts);
            rest[element] -= 1;
            count::of_len::<C>(rest, len - 1)
        });
        (element, share.clone())
    })
}

fn partial_index<C: Tally>(counts: &[usize], list: &[usize]) -> Result<C, Error> {
    let (mut counts, mut index) = (counts.to_vec(), C::of(0));
    let mut scratch = counts.clone();
    for (position, &element) in list.iter().enumerate() {
        let smaller = partial_shares(&counts, &mut scratch, list.len() - position)
            .take_while(|&(other, _)| other < element);
        for (_, share) in smaller {
            index.add(&share?);
        }
        counts[element] -= 1;
    }
    Ok(index)
}

fn partial_at<C: Tally>(
    counts: &[usize],
    len: usize,
    mut index: C,
    mut push: impl FnMut(usize),
) -> Result<(), Error> {
    let mut counts = collected(counts.iter().copied())?;
    let mut scratch = filled(0, counts.len())?;
    for left in (1..=len).rev() {
        let holds_index =
            |(_, share): &(_, Result<C, _>)| share.as_ref().map_or(true, |share| index.falls_within(share));
        let (element, share) =
            partial_shares(&counts, &mut scratch, left).find(holds_index).expect("the index is in range");
        share?;
        push(element);
        counts[element] -= 1;
    }
    Ok(())
}
