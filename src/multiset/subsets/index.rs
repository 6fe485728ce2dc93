//! Between a sub-multiset and its place in lexicographic order.
//!
//! Among subsets that agree on the earlier elements, those that end with copies of the next element come
//! first, shortest first. Then come those that go on to later elements, with the most copies of it first.

use alloc::vec::Vec;
use core::ops::Deref;

use super::{
    Subsets,
    count::{ByLength, bits},
    small::Small,
};
use crate::{
    error::Error,
    memory::{collected, generated, make_room, with_room},
    multiset::{
        combinations::{Combinations, combinations},
        indexed::{Indexed, list_of},
        listing::{MAX_RESERVED, USUAL_LEN},
        path::Jumps,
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

    /// The fewest and the most further items, at least one and at most `available`, that can follow `kept` items.
    #[inline(always)]
    const fn more(&self, kept: usize, available: usize) -> (usize, usize) {
        let room = self.longest - kept;
        (
            if self.shortest > kept { self.shortest - kept } else { 1 },
            if available < room { available } else { room },
        )
    }

    /// The number of ways to go on from `kept` items with elements after `element`.
    #[inline(always)]
    fn going_on(&self, element: usize, kept: usize) -> C {
        let others = self.counts.as_slice().len() - element - 1;
        let ways = match &self.later {
            Later::AnyLength(rests) => return rests.as_slice()[others].clone(),
            Later::Distinct => return self.choosing_among(others, kept),
            Later::Table(rows) => rows.as_slice()[others].ways.as_slice(),
        };
        let ((mut len, most), mut sum) = (self.more(kept, ways.len() - 1), C::of(0));
        while len <= most {
            sum.add(&ways[len]);
            len += 1;
        }
        sum
    }

    fn choosing_among(&self, others: usize, kept: usize) -> C {
        let (fewest, most) = self.more(kept, others);
        C::sum((fewest..=most).map(|len| C::binomial(others, len)))
    }

    /// The element numbers of the subset at `index`.
    fn list_at(&self, mut index: C) -> Result<Vec<usize>, Error> {
        let (counts, mut element) = (self.counts.as_slice(), 0);
        let mut list = with_room(self.longest.min(self.shortest.saturating_add(USUAL_LEN)))?;
        let mut is_complete = self.shortest == 0 && index.falls_within(&C::of(1));
        while !is_complete {
            let kept = list.len();
            let (fewest, mut copies) = self.more(kept, counts[element]);
            is_complete = copies >= fewest && index.falls_within(&C::of(copies - (fewest - 1)));
            if is_complete {
                copies = fewest + index.pop_digit(usize::MAX);
            } else {
                while !index.falls_within(&self.going_on(element, kept + copies)) {
                    copies -= 1;
                }
            }
            if copies > list.capacity() - kept {
                make_room(&mut list, copies)?;
            }
            while copies > 0 {
                list.push(element);
                copies -= 1;
            }
            element += 1;
        }
        Ok(list)
    }

    /// `all_copies` has the number of copies of each element, up to the subset's last.
    fn index_of(&self, all_copies: &[usize]) -> C {
        let [earlier @ .., last] = all_copies else { return C::of(0) };
        let (mut index, mut kept, mut element) = (C::of((self.shortest == 0) as usize), 0, 0);
        while element < earlier.len() {
            let (fewest, mut more) = self.more(kept, self.counts.as_slice()[element]);
            index.add(&C::of(more.saturating_sub(fewest - 1)));
            while more > earlier[element] {
                index.add(&self.going_on(element, kept + more));
                more -= 1;
            }
            kept += earlier[element];
            element += 1;
        }
        index.add(&C::of(last - self.more(kept, *last).0));
        index
    }
}

impl<T> Subsets<'_, T> {
    #[inline(always)]
    fn table<C: Tally>(&self) -> Result<impl Deref<Target = Jumps<Small, Numbering<C::Unhurried>>>, Error> {
        self.cursor.tables.get::<C, _>(|| {
            Jumps::small_or(Small::new::<C>(self.set.counts(), self.shortest, self.longest), || {
                Numbering::new::<C, T>(self)
            })
        })
    }

    /// The listing of the element numbers, if this one is plain.
    #[inline(always)]
    fn as_combinations(&self) -> Option<Combinations> {
        if self.is_plain { Some(combinations(self.set.len(), self.longest)) } else { None }
    }

    /// Their numbering, if this listing is plain.
    #[inline(always)]
    const fn tabled(&self) -> Option<Tabled<'_>> {
        if self.is_plain {
            Some(Tabled { n: self.set.len(), k: self.longest, kept: &self.triangle })
        } else {
            None
        }
    }

    /// The index of `items`, if [`Tabled`] can number the subsets and `items` is one of them. In a large set they must be in order.
    #[inline(always)]
    fn tabled_index(&self, items: &[T]) -> Option<u128>
    where
        T: PartialEq,
    {
        let (tabled, mut mask, mut last) = (some!(self.tabled()), 0u64, 0);
        if tabled.n > u64::BITS as usize {
            return tabled.index_of(|place| {
                last = self.set.element_number(&items[place], last).unwrap_or(tabled.n);
                last
            });
        }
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

    pub(super) fn subset_at<C: Tally>(&self, index: C) -> Result<Vec<T>, Error>
    where
        T: Clone,
    {
        if !self.is_plain
            && let Jumps::Small(small) = &*self.table::<C>()?
        {
            return small.list_at(
                index.word(),
                #[inline(always)]
                |element| self.set.elements()[element].clone(),
            );
        }
        self.set.items_of(&self.list_at(index)?)
    }

    /// The items may be in any order.
    pub(super) fn place<C: Tally>(&self, items: &[T]) -> Result<C::Unhurried, Error>
    where
        T: PartialEq,
    {
        if !(self.shortest..=self.longest).contains(&items.len()) {
            return Err(Error::NotInListing { problem: "it has the wrong length" });
        }
        if let Some(index) = self.tabled_index(items) {
            return Ok(Tally::exactly(index));
        }
        if let Some(combinations) = self.as_combinations() {
            let mut list = with_room(items.len())?;
            self.set.copies_in(items, |element| list.push(element))?;
            list.sort_unstable();
            return combinations.place(&list).map(C::unhurried);
        }
        let (table, mut end) = (self.table::<C>()?, 0);
        let numbering = match &*table {
            Jumps::Small(small) => return Ok(Tally::exactly(small.index_of(self.set, items)? as u128)),
            Jumps::Any(numbering) => numbering,
        };
        let all_copies = self.set.copies_in(
            items,
            #[inline(always)]
            |element| end = if element < end { end } else { element + 1 },
        )?;
        Ok(numbering.index_of(&all_copies[..end]))
    }
}

impl<T> Indexed for Subsets<'_, T> {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        if let (Some(tabled), Some(index)) = (self.tabled(), index.to_u128())
            && let Some(list) = tabled.list_at(
                index,
                tabled.k,
                #[inline(always)]
                |_, element| element,
            )
        {
            return list;
        }
        if let Some(combinations) = self.as_combinations() {
            return combinations.list_at(index);
        }
        match &*self.table::<C>()? {
            Jumps::Small(small) => small.list_at(index.word(), |element| element),
            Jumps::Any(numbering) => numbering.list_at(index.unhurried()),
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
