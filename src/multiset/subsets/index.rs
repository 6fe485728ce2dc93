//! Between a sub-multiset and its place in lexicographic order.
//!
//! Among subsets that agree on the earlier elements, those that end with copies of the next element come
//! first, shortest first. Then come those that go on to later elements, with the most copies of it first.

use alloc::vec::Vec;
use core::ops::{Deref, RangeInclusive};

use super::{
    Subsets,
    count::{ByLength, bits},
};
use crate::{
    error::Error,
    memory::{collected, generated, with_room},
    multiset::{
        combinations::{Combinations, combinations},
        indexed::{Indexed, list_of},
        listing::MAX_RESERVED,
        tabled::Tabled,
        tally::{Tally, volume},
    },
    order::Dice,
    profile::some,
};

/// For each element, what it takes to count the ways to go on with later ones.
enum Later<C> {
    /// Any length will do: the number of subsets but the empty one.
    AnyLength(Vec<C>),
    /// No item repeats, so binomial coefficients do.
    Distinct,
    Table(Vec<ByLength<C>>),
}

struct Numbering<C> {
    counts: Vec<usize>,
    shortest: usize,
    longest: usize,
    later: Later<C>,
}

impl<C: Tally> Numbering<C> {
    /// Keeps to the limits of the number type `Limit`.
    fn new<Limit: Tally, T>(subsets: &Subsets<T>) -> Result<Self, Error> {
        let (counts, total, shortest, longest) =
            (subsets.set.counts(), subsets.set.len(), subsets.shortest, subsets.longest);
        let (elements, bits) = (counts.len(), bits(counts.len(), longest).min(total as u128));
        // The last element is never followed by others, so its copies are not tried one by one.
        let tries = counts.iter().rev().skip(1).map(|&count| count.min(longest) as u128 + 1).sum::<u128>();
        let sums = tries.saturating_mul((longest - shortest) as u128 + 1);
        let later_first = counts.iter().skip(1).rev();
        let later = if (shortest, longest) == (0, total) {
            Limit::check_table(0, tries, bits)?;
            Limit::check_passes(elements as u128 * 128, bits)?;
            let mut rests = with_room(elements + 1)?;
            rests.push(C::of(0));
            for &count in later_first {
                let mut rest = rests[rests.len() - 1].clone();
                rest.add(&rest.clone().plus_one().times(&C::of(count)));
                rests.push(rest);
            }
            Later::AnyLength(rests)
        } else if elements == total {
            Limit::check_table(
                0,
                sums.saturating_mul(C::binomial_steps(longest.min(total - shortest)) as u128),
                bits,
            )?;
            Later::Distinct
        } else {
            let longest = longest.min(total - counts[0]);
            Limit::check_table(volume([elements, longest + 1]), sums, bits)?;
            let mut rows = with_room(elements)?;
            rows.push(ByLength::of_nothing(longest)?);
            for &count in later_first {
                rows.push(rows[rows.len() - 1].with_element(count)?);
            }
            Later::Table(rows)
        };
        Ok(Self { counts: collected(counts.iter().copied())?, shortest, longest, later })
    }

    /// How many more items, at least one and at most `available`, can follow `kept` items.
    fn more(&self, kept: usize, available: usize) -> RangeInclusive<usize> {
        self.shortest.saturating_sub(kept).max(1)..=available.min(self.longest - kept)
    }

    /// The number of ways to go on from `kept` items with elements after `element`.
    fn going_on(&self, element: usize, kept: usize) -> C {
        let others = self.counts.len() - element - 1;
        match &self.later {
            Later::AnyLength(rests) => rests[others].clone(),
            Later::Distinct => C::sum(self.more(kept, others).map(|len| C::binomial(others, len))),
            Later::Table(rows) => {
                let ways = &rows[others].ways;
                C::sum(self.more(kept, ways.len() - 1).map(|len| &ways[len]))
            }
        }
    }

    /// How many copies of each element the subset at `index` has, up to its last element.
    fn copies_at(&self, mut index: C) -> Result<Vec<usize>, Error> {
        let (mut all_copies, mut kept) = (with_room(self.counts.len())?, 0);
        if self.shortest == 0 && index.falls_within(&C::of(1)) {
            return Ok(all_copies);
        }
        for (element, &count) in self.counts.iter().enumerate() {
            let (fewest, most) = self.more(kept, count).into_inner();
            if index.falls_within(&C::of(most.saturating_sub(fewest - 1))) {
                all_copies.push(fewest + index.pop_digit(usize::MAX));
                break;
            }
            let copies =
                (0..=most).rev().find(|copies| index.falls_within(&self.going_on(element, kept + copies)));
            all_copies.push(copies.expect("the index is in range"));
            kept += all_copies[element];
        }
        Ok(all_copies)
    }

    /// Undoes [`copies_at`](Self::copies_at).
    fn index_of(&self, all_copies: &[usize]) -> C {
        let (mut index, mut kept) = (C::of(usize::from(self.shortest == 0 && !all_copies.is_empty())), 0);
        for (element, &copies) in all_copies.iter().enumerate() {
            let (fewest, most) = self.more(kept, self.counts[element]).into_inner();
            if element + 1 == all_copies.len() {
                index.add(&C::of(copies - fewest));
                break;
            }
            index.add(&C::of(most.saturating_sub(fewest - 1)));
            (copies + 1..=most).for_each(|more| index.add(&self.going_on(element, kept + more)));
            kept += copies;
        }
        index
    }
}

impl<T> Subsets<'_, T> {
    fn numbering<C: Tally>(&self) -> Result<impl Deref<Target = Numbering<C::Unhurried>>, Error> {
        self.cursor.tables.get::<C, _>(|| Numbering::new::<C, T>(self))
    }

    /// The listing of the element numbers, if this one is plain.
    #[inline(always)]
    fn as_combinations(&self) -> Option<Combinations> {
        if self.is_plain { Some(combinations(self.set.len(), self.longest)) } else { None }
    }

    /// The index of `items`, if [`Tabled`] can number the subsets and `items` is one of them.
    #[inline(always)]
    fn tabled_index(&self, items: &[T]) -> Option<u128>
    where
        T: PartialEq,
    {
        let tabled = some!(Tabled::new(self.set.len(), self.longest));
        let (mut mask, mut last) = (0u64, 0);
        for item in items {
            last = some!(self.set.element_number(item, last));
            mask |= 1 << last;
        }
        // If an item repeats, the mask runs out of bits.
        tabled.index_of(
            #[inline(always)]
            |_| {
                let element = mask.trailing_zeros() as usize;
                mask &= mask.wrapping_sub(1);
                element
            },
        )
    }

    /// The items may be in any order.
    pub(super) fn place<C: Tally>(&self, items: &[T]) -> Result<C::Unhurried, Error>
    where
        T: PartialEq,
    {
        if !(self.shortest..=self.longest).contains(&items.len()) {
            return Err(Error::NotInListing { problem: "it has the wrong length" });
        }
        if self.is_plain
            && let Some(index) = self.tabled_index(items)
        {
            return Ok(Tally::exactly(index));
        }
        let (mut all_copies, mut list) = (Vec::new(), self.set.element_numbers(items)?);
        if let Some(combinations) = self.as_combinations() {
            list.sort_unstable();
            return combinations.place(&list).map(C::unhurried);
        }
        for element in list {
            all_copies.resize(all_copies.len().max(element + 1), 0);
            all_copies[element] += 1;
        }
        Ok(self.numbering::<C>()?.index_of(&all_copies))
    }
}

impl<T> Indexed for Subsets<'_, T> {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        match self.as_combinations() {
            Some(combinations) => combinations.list_at(index),
            None => list_of(&self.numbering::<C>()?.copies_at(index.unhurried())?),
        }
    }

    fn resume(&mut self, list: Vec<usize>) -> Result<(), Error> {
        let items = with_room(list.len().max(self.longest.min(MAX_RESERVED)))?;
        self.runs = with_room(self.longest.min(self.set.counts().len()))?;
        self.items = items;
        let (counts, mut passed, mut available) = (self.set.counts(), 0, self.set.len());
        for copies in list.chunk_by(usize::eq) {
            available -= counts[passed..copies[0]].iter().sum::<usize>();
            passed = copies[0];
            self.take(passed, available, copies.len());
        }
        Ok(())
    }

    fn draw<D: Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<Vec<usize>>, Error> {
        let (counts, total) = (self.set.counts(), self.set.len());
        if (self.shortest, self.longest) == (0, total) {
            let all_copies = generated(
                counts.len(),
                #[inline(always)]
                |element| dice.up_to(counts[element]),
            )?;
            return list_of(&all_copies).map(Some);
        }
        self.as_combinations().map_or(Ok(None), |combinations| combinations.draw(dice))
    }
}
