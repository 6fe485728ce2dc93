//! Compositions: how many ways there are to add up to each amount, after each number of parts.

use alloc::vec::Vec;

use super::Layers;
use crate::{
    error::Error,
    memory::filled,
    multiset::{
        partitions::limits::Limits,
        path::{Path, Paths},
        tally::{Tally, volume},
    },
    profile::some,
};

pub(in crate::multiset::partitions) struct Table<C> {
    limits: Limits,
    layers: Layers,
    /// How many amounts can be left: 0 to the whole sum.
    amounts: usize,
    /// By layer, and then by the amount that is left.
    ways: Vec<C>,
}

impl<C: Tally> Table<C> {
    /// Keeps to the limits of the number type `Limit`.
    pub(in crate::multiset::partitions) fn new<Limit: Tally>(
        n: usize,
        limits: Limits,
    ) -> Result<Self, Error> {
        let layers = Layers::of(n, limits);
        let cells = volume([n.saturating_add(1), layers.count()]);
        Limit::check_table(
            cells,
            cells.saturating_mul((limits.max_size - limits.min_size) as u128 + 1),
            n as u128,
        )?;
        let mut table = Self { limits, layers, amounts: n + 1, ways: filled(C::of(0), cells as usize)? };
        for layer in (0..layers.count()).rev() {
            table.ways[layer * table.amounts] = C::of(layers.may_end_in(layer).into());
            for rest in 1..=n {
                let parts = limits.min_size..limits.max_size.min(rest) + 1;
                let ways = C::sum(parts.filter_map(|part| table.starting_with(part, rest, layer)));
                table.ways[layer * table.amounts + rest] = ways;
            }
        }
        Ok(table)
    }

    #[inline(always)]
    fn starting_with(&self, part: usize, rest: usize, layer: usize) -> Option<&C> {
        let next = some!(self.layers.after(layer));
        Some(&self.ways.as_slice()[next * self.amounts + rest - part])
    }
}

impl<C: Tally> Paths<C> for Table<C> {
    fn start(&self) -> impl Path<C> {
        Start { table: self, rest: self.amounts - 1, layer: 0 }
    }
}

struct Start<'a, C> {
    table: &'a Table<C>,
    rest: usize,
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
        let Limits { min_size, max_size, .. } = self.table.limits;
        if min_size <= part && part <= max_size && part <= self.rest { Some(part - min_size) } else { None }
    }

    #[inline(always)]
    fn share(&self, choice: usize) -> Option<&C> {
        self.table.starting_with(self.table.limits.min_size + choice, self.rest, self.layer)
    }

    #[inline(always)]
    fn take(&mut self, choice: usize) -> usize {
        let part = self.table.limits.min_size + choice;
        self.rest -= part;
        self.layer = self.table.layers.after(self.layer).expect("it was a choice");
        part
    }
}
