//! Compositions: how many ways there are to add up to each amount, after each number of parts.

use alloc::vec::Vec;

use super::Layers;
use crate::{
    error::Error,
    memory::with_room,
    multiset::{
        partitions::limits::Limits,
        path::Path,
        tally::{Tally, volume},
    },
};

pub(in crate::multiset::partitions) struct Table<C> {
    limits: Limits,
    layers: Layers,
    /// By the amount that is left, and then by layer.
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
        let mut table = Self { limits, layers, ways: with_room(cells as usize)? };
        table.ways.extend((0..layers.count()).map(|layer| C::of(layers.may_end_in(layer).into())));
        for rest in 1..=n {
            for layer in 0..layers.count() {
                let ways = C::sum(table.choices(rest, layer).map(|(_, ways)| ways));
                table.ways.push(ways);
            }
        }
        Ok(table)
    }

    fn choices(&self, rest: usize, layer: usize) -> impl Iterator<Item = (usize, &C)> {
        self.layers.after(layer).into_iter().flat_map(move |next| {
            let parts = self.limits.min_size..self.limits.max_size.min(rest) + 1;
            parts.map(move |part| (part, &self.ways[(rest - part) * self.layers.count() + next]))
        })
    }

    pub(in crate::multiset::partitions) fn start(&self, n: usize) -> impl Path<C> {
        Start { table: self, rest: n, layer: 0 }
    }
}

struct Start<'a, C> {
    table: &'a Table<C>,
    rest: usize,
    layer: usize,
}

impl<C: Tally> Path<C> for Start<'_, C> {
    fn is_complete(&self) -> bool {
        self.rest == 0
    }

    fn choices(&self) -> impl Iterator<Item = (usize, C)> {
        self.table.choices(self.rest, self.layer).map(|(part, ways)| (part, ways.clone()))
    }

    fn take(&mut self, part: usize) {
        self.rest -= part;
        self.layer = self.table.layers.after(self.layer).expect("it was a choice");
    }
}
