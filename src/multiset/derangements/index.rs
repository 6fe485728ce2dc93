//! Jumping among the derangements of items that are all different.
//!
//! A position is *barred* while the value that it has to avoid is still unused. How many ways there are to finish
//! depends only on how many positions are left, and how many of those are barred.

use alloc::{vec, vec::Vec};
use core::ops::Deref;

use super::Derangements;
use crate::{
    error::{Error, check_length},
    memory::{generated, with_room},
    multiset::{
        indexed::Indexed,
        path::Path,
        tally::{Tally, bits_of_power, volume},
    },
    order::{Dice, shuffle},
};

/// The ways to finish, by the positions that are left and then by those that are barred.
struct Table<C>(Vec<Vec<C>>);

impl<C: Tally> Table<C> {
    fn new(len: usize) -> Result<Self, Error> {
        let mut rows = vec![vec![C::of(1)]];
        for left in 1..=len {
            let (mut row, fewer) = (with_room(left + 1)?, &rows[left - 1]);
            row.push(fewer[0].times(&C::of(left)));
            for barred in 1..=left {
                // Fill one barred position. Its value is either one that no position has to avoid, or one that frees another position.
                let mut ways = fewer[barred - 1].times(&C::of(left - barred));
                ways.add(&fewer[barred.saturating_sub(2)].times(&C::of(barred - 1)));
                row.push(ways);
            }
            rows.push(row);
        }
        Ok(Self(rows))
    }
}

struct Start<'a, C> {
    table: &'a Table<C>,
    /// The value that each position has to avoid, and the position that each value has to.
    original: &'a [usize],
    home: Vec<usize>,
    is_used: Vec<bool>,
    position: usize,
    barred: usize,
}

impl<'a, C> Start<'a, C> {
    fn new(table: &'a Table<C>, original: &'a [usize]) -> Self {
        let mut home = vec![0; original.len()];
        original.iter().enumerate().for_each(|(position, &value)| home[value] = position);
        Self {
            table,
            original,
            home,
            is_used: vec![false; original.len()],
            position: 0,
            barred: original.len(),
        }
    }

    fn barred_after(&self, value: usize) -> usize {
        let was_barred = !self.is_used[self.original[self.position]];
        self.barred - usize::from(was_barred) - usize::from(self.home[value] > self.position)
    }
}

impl<C: Tally> Path<C> for Start<'_, C> {
    fn usual_len(&self) -> usize {
        self.original.len()
    }

    #[inline(always)]
    fn is_complete(&self) -> bool {
        self.position == self.original.len()
    }

    #[inline(always)]
    fn choice_of(&self, value: usize) -> Option<usize> {
        if value < self.original.len() { Some(value) } else { None }
    }

    #[inline(always)]
    fn share(&self, value: usize) -> Option<&C> {
        if self.is_used[value] || self.home[value] == self.position {
            return None;
        }
        Some(&self.table.0[self.original.len() - self.position - 1][self.barred_after(value)])
    }

    #[inline(always)]
    fn take(&mut self, value: usize) -> usize {
        self.barred = self.barred_after(value);
        self.is_used[value] = true;
        self.position += 1;
        value
    }
}

impl<T> Derangements<T> {
    pub(super) fn are_distinct(&self) -> bool {
        self.commonest.len() == self.items.len()
    }

    /// The items must be all different.
    pub(super) fn item(&self, value: usize) -> &T {
        &self.items[self.tail.true_position(self.position_of[value], self.items.len())]
    }

    fn table<C: Tally>(&self) -> Result<impl Deref<Target = Table<C::Unhurried>>, Error> {
        if !self.are_distinct() {
            return Err(Error::CannotJump { reason: "some of the items to derange are equal" });
        }
        let len = self.items.len();
        let cells = volume([len + 1, len + 2]) / 2;
        self.cursor.tables.get::<C, _>(move || {
            C::check_table(cells, 3 * cells, bits_of_power(len, len)).and_then(|()| Table::new(len))
        })
    }

    pub(super) fn place<C: Tally>(&self, items: &[T]) -> Result<C::Unhurried, Error>
    where
        T: PartialEq,
    {
        check_length("the list", self.items.len(), items.len())?;
        let table = self.table::<C>()?;
        let values = items.iter().enumerate().map(|(position, item)| {
            (0..items.len()).find(|&value| self.item(value) == item).ok_or(Error::NotInMultiset { position })
        });
        let list: Vec<_> = values.collect::<Result<_, _>>()?;
        Start::new(&table, &self.original).index_of(&list, "an item is in its old place, or is used twice")
    }
}

impl<T> Indexed for Derangements<T> {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        Start::new(&*self.table::<C>()?, &self.original).list_at(index.unhurried())
    }

    fn resume(&mut self, list: Vec<usize>) -> Result<(), Error> {
        self.tail.restore(&mut self.items);
        while self.pop().is_some() {}
        list.into_iter().for_each(|value| self.push(value));
        self.complete();
        Ok(())
    }

    /// Shuffles until no item is in its old place, as in at least a third of all orders.
    fn draw<D: Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<Vec<usize>>, Error> {
        let (original, len) = (self.original.as_slice(), self.original.len());
        if !self.are_distinct() || len == 1 {
            return Ok(None);
        }
        let mut values = generated(len, |position| original[position])?;
        let (list, mut position) = (values.as_mut_slice(), 0);
        while position < len {
            if list[position] == original[position] {
                shuffle(dice, list);
                position = 0;
            } else {
                position += 1;
            }
        }
        Ok(Some(values))
    }
}
