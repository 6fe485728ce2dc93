//! Partitions of an integer, largest part first: how many ways there are to make each amount from the smallest
//! few of the sizes that are allowed.

use alloc::vec::Vec;

use super::{
    Layers,
    small_sums::{Later, SmallSums},
};
use crate::{
    error::Error,
    memory::{collected, with_room},
    multiset::{
        path::{Jumps, Path, Paths},
        tally::{Tally, volume},
    },
    profile::some,
};

pub(in crate::multiset::partitions) type SumJumps<C> = Jumps<SmallSums, Table<C>>;

/// The table for the partitions of `n` into the ascending `sizes`. It keeps to the limits of the number type `C`.
pub(in crate::multiset::partitions) fn jumps<C: Tally>(
    n: usize,
    sizes: impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + Clone,
    distinct: bool,
    layers: Layers,
) -> Result<SumJumps<C::Unhurried>, Error> {
    let later = if distinct { Later::Smaller } else { Later::NoLarger };
    let small = SmallSums::new::<C>(n, sizes.clone(), later, layers);
    Jumps::small_or(small, || Table::new::<C>(n, sizes, distinct, layers))
}

pub(in crate::multiset::partitions) struct Table<C> {
    /// The parts that may be used, ascending.
    sizes: Vec<usize>,
    distinct: bool,
    layers: Layers,
    /// By amount: where its columns start, and how many sizes are no larger than it. More would change nothing.
    rows: Vec<(usize, usize)>,
    /// By amount, by the number of sizes from 0 on, and by layer.
    ways: Vec<C>,
}

impl<C: Tally> Table<C> {
    /// Keeps to the limits of the number type `Limit`. The sizes ascend, from 1 to `n`.
    fn new<Limit: Tally>(
        n: usize,
        sizes: impl ExactSizeIterator<Item = usize> + Clone,
        distinct: bool,
        layers: Layers,
    ) -> Result<Self, Error> {
        let bits = 4 * n.isqrt() as u128;
        Limit::check_table(volume([n.saturating_add(1), layers.count()]), 0, bits)?;
        let columns = sizes.clone().map(|size| (n + 1 - size) as u128).sum::<u128>() + n as u128 + 1;
        let cells = columns * layers.count() as u128;
        Limit::check_table(cells, cells, bits)?;

        let (sizes, rows, ways) = (collected(sizes)?, with_room(n + 1)?, with_room(cells as usize)?);
        let mut table = Self { sizes, distinct, layers, rows, ways };
        for amount in 0..=n {
            let fitting = table.sizes.partition_point(|&size| size <= amount);
            table.rows.push((table.ways.len(), fitting));
            table.ways.extend(
                (0..layers.count()).map(|layer| C::of((amount == 0 && layers.may_end_in(layer)).into())),
            );
            for largest in 0..fitting {
                for layer in 0..layers.count() {
                    let mut ways = table.ways[table.ways.len() - layers.count()].clone();
                    if let Some(more) = table.starting_with(largest, amount, layer) {
                        ways.add(more);
                    }
                    table.ways.push(ways);
                }
            }
        }
        Ok(table)
    }

    /// How many sizes may follow the one that has this number.
    #[inline(always)]
    const fn usable_after(&self, size_number: usize) -> usize {
        size_number + !self.distinct as usize
    }

    /// Where the amount's columns start, and how many of the first `usable` sizes are no larger than it.
    #[inline(always)]
    const fn row(&self, amount: usize, usable: usize) -> (usize, usize) {
        let (start, fitting) = self.rows.as_slice()[amount];
        (start, if fitting < usable { fitting } else { usable })
    }

    #[inline(always)]
    fn starting_with(&self, size_number: usize, amount: usize, layer: usize) -> Option<&C> {
        let next = some!(self.layers.after(layer));
        let (start, column) =
            self.row(amount - self.sizes.as_slice()[size_number], self.usable_after(size_number));
        Some(&self.ways.as_slice()[start + column * self.layers.count() + next])
    }
}

impl<C: Tally> Paths<C> for Table<C> {
    fn start(&self) -> impl Path<C> {
        Start { table: self, rest: self.rows.len() - 1, usable: self.sizes.len(), layer: 0 }
    }
}

struct Start<'a, C> {
    table: &'a Table<C>,
    rest: usize,
    /// How many of the sizes, from the smallest, the next part may have. The first choice is the largest of them.
    usable: usize,
    layer: usize,
}

impl<C: Tally> Path<C> for Start<'_, C> {
    fn usual_len(&self) -> usize {
        self.table.layers.usual_len(self.rest)
    }

    #[inline(always)]
    fn is_complete(&self) -> bool {
        self.rest == 0
    }

    #[inline(always)]
    fn choice_of(&self, part: usize) -> Option<usize> {
        let [least, ..] = *self.table.sizes.as_slice() else { return None };
        let (sizes, mut number) = (self.table.sizes.as_slice(), part.wrapping_sub(least));
        // Only given coins leave gaps.
        if number >= sizes.len() || sizes[number] != part {
            number = some!(sizes.binary_search(&part).ok());
        }
        if number < self.usable { Some(self.usable - 1 - number) } else { None }
    }

    #[inline(always)]
    fn shares_before(&self, choice: usize) -> Option<C> {
        let (ways, layers) = (self.table.ways.as_slice(), self.table.layers.count());
        let all = self.table.row(self.rest, self.usable).0 + self.usable * layers + self.layer;
        if ways[all].overflowed() {
            return None;
        }
        let mut shares = ways[all].clone();
        shares.subtract(&ways[all - choice * layers]);
        Some(shares)
    }

    #[inline(always)]
    fn share(&self, choice: usize) -> Option<&C> {
        self.table.starting_with(self.usable - 1 - choice, self.rest, self.layer)
    }

    #[inline(always)]
    fn take(&mut self, choice: usize) -> usize {
        let size_number = self.usable - 1 - choice;
        let part = self.table.sizes.as_slice()[size_number];
        self.rest -= part;
        self.usable = self.table.row(self.rest, self.table.usable_after(size_number)).1;
        self.layer = self.table.layers.after(self.layer).expect("it was a choice");
        part
    }
}
