//! Partitions and compositions of a small integer: a table in words, with one lookup for each part.
//!
//! Both are numbered by adding up, for each part, the results that have a smaller one in its place. Compositions come in that
//! order, and partitions in its reverse.

use alloc::vec::Vec;

use super::Layers;
use crate::{
    error::Error,
    memory::{make_room, with_room, zeroed},
    multiset::{
        path::{SmallTable, small_cells},
        tally::{Tally, volume},
    },
};

/// Which parts may follow a part.
#[derive(Clone, Copy)]
pub(in crate::multiset::partitions) enum Later {
    Any,
    NoLarger,
    Smaller,
}

pub(in crate::multiset::partitions) struct SmallSums {
    sum: usize,
    largest: usize,
    later: Later,
    layers: Layers,
    /// By layer, by the amount that is left, and by a size: the ways to finish whose next part is at most that.
    up_to: Vec<u64>,
}

impl SmallSums {
    /// The table of the ways to make `sum` from the ascending `sizes`, if it is small, keeps to the limits of the number type
    /// `Limit`, and has only numbers that fit a word.
    pub(in crate::multiset::partitions) fn new<Limit: Tally>(
        sum: usize,
        sizes: impl DoubleEndedIterator<Item = usize> + Clone,
        later: Later,
        layers: Layers,
    ) -> Option<Self> {
        let largest = sizes.clone().next_back().unwrap_or(0);
        let cells =
            small_cells::<Limit>(volume([layers.count(), sum.saturating_add(1), largest.saturating_add(1)]))?;
        let mut table = Self { sum, largest, later, layers, up_to: zeroed(cells).ok()? };
        for layer in (0..layers.count()).rev() {
            for rest in 0..sum + 1 {
                let (row, mut ways) =
                    (table.row(layer, rest), u64::from(rest == 0 && layers.may_end_in(layer)));
                let mut unwritten = row;
                if let Some(next) = layers.after(layer) {
                    for part in sizes.clone().take_while(|&part| part <= rest) {
                        table.up_to[unwritten..row + part].fill(ways);
                        ways = ways.checked_add(
                            table.up_to[table.row(next, rest - part) + table.most_after(part)],
                        )?;
                        table.up_to[row + part] = ways;
                        unwritten = row + part + 1;
                    }
                }
                table.up_to[unwritten..row + largest + 1].fill(ways);
            }
        }
        Some(table)
    }

    #[inline(always)]
    const fn row(&self, layer: usize, rest: usize) -> usize {
        (layer * (self.sum + 1) + rest) * (self.largest + 1)
    }

    #[inline(always)]
    const fn most_after(&self, part: usize) -> usize {
        match self.later {
            Later::Any => self.largest,
            Later::NoLarger => part,
            Later::Smaller => part - 1,
        }
    }

    #[inline(always)]
    const fn total(&self) -> u64 {
        self.up_to.as_slice()[self.row(0, self.sum) + self.largest]
    }

    /// Between an index and the number of results that are lexicographically smaller, either way.
    #[inline(always)]
    const fn turned(&self, index: u64) -> u64 {
        if let Later::Any = self.later { index } else { self.total() - 1 - index }
    }
}

impl SmallTable for SmallSums {
    #[inline]
    fn list_at(&self, index: u64) -> Result<Vec<usize>, Error> {
        let (up_to, mut smaller) = (self.up_to.as_slice(), self.turned(index));
        let (mut rest, mut layer, mut most) = (self.sum, 0, self.largest);
        let mut parts = with_room(self.layers.usual_len(rest))?;
        while rest > 0 {
            let row = self.row(layer, rest);
            // In a partition the next part is seldom far below the last, and in a composition seldom far above 1.
            let mut part = if let Later::Any = self.later {
                1
            } else if most < rest {
                most
            } else {
                rest
            };
            while up_to[row + part] <= smaller {
                part += 1;
            }
            while up_to[row + part - 1] > smaller {
                part -= 1;
            }
            if parts.len() == parts.capacity() {
                make_room(&mut parts, 1)?;
            }
            parts.push(part);
            smaller -= up_to[row + part - 1];
            rest -= part;
            most = self.most_after(part);
            layer += (layer < self.layers.last) as usize;
        }
        Ok(parts)
    }

    #[inline(always)]
    fn index_of(&self, parts: &[usize]) -> Option<u64> {
        let (up_to, mut smaller, mut place) = (self.up_to.as_slice(), 0, 0);
        let (mut rest, mut layer, mut most) = (self.sum, 0, self.largest);
        while place < parts.len() {
            let (row, part) = (self.row(layer, rest), parts[place]);
            // No result goes on with a part at which the row does not rise.
            if part == 0 || part > most || up_to[row + part] == up_to[row + part - 1] {
                return None;
            }
            smaller += up_to[row + part - 1];
            rest -= part;
            most = self.most_after(part);
            layer += (layer < self.layers.last) as usize;
            place += 1;
        }
        if rest == 0 && smaller < self.total() { Some(self.turned(smaller)) } else { None }
    }
}
