//! How many partitions a vector has, without listing them.
//!
//! The components that repeat span a box, which is filled as a knapsack with one kind of block at a
//! time. The components that occur once are interchangeable, so they cost one dimension in all: each
//! new one picks its companions among the earlier ones, with a binomial coefficient.

use alloc::{vec, vec::Vec};

use crate::{
    error::Error,
    multiset::{
        partitions::limits::Limits,
        radix::increment,
        tally::{Tally, bits_of_power, volume},
    },
};

pub(super) fn count<C: Tally>(counts: Vec<usize>, limits: Limits) -> Result<C, Error> {
    Table::plan::<C>(counts, limits).map(|table| table.fill())
}

/// Cell `(singles, point, layer)` counts the partitions of a point of the box and that many single
/// items. With a limit on the block count, `layer` is the number of blocks; otherwise there is one layer.
struct Table {
    corner: Vec<usize>,
    points: usize,
    singles: usize,
    layers: usize,
    limits: Limits,
}

impl Table {
    fn plan<C: Tally>(mut corner: Vec<usize>, limits: Limits) -> Result<Self, Error> {
        let (components, commonest) = (corner.len(), corner.iter().copied().max().unwrap_or(0));
        // Equal items alone have fewer than 2^(4 sqrt(n)) partitions, and each other item picks a block.
        let others = corner.iter().sum::<usize>() - commonest;
        let bits = 4 * commonest.isqrt() as u128 + bits_of_power(limits.max_blocks, others);
        corner.retain(|&count| count != 1);
        // The longest side goes last, where it makes the longest inner loops.
        corner.sort_unstable();
        let singles = components - corner.len();
        let layers = if limits.counts_blocks { limits.max_blocks as u128 + 1 } else { 1 };
        let points = corner.iter().fold(1u128, |points, &count| points.saturating_mul(count as u128 + 1));
        C::check_table(points.saturating_mul(layers).saturating_mul(singles as u128 + 1), 0, bits)?;

        let table = Self { corner, points: points as usize, singles, layers: layers as usize, limits };
        // The steps are those of Pascal's triangle, and then those of each kind of block.
        let mut steps = volume([singles, singles.min(limits.max_size)]) / 2;
        table.for_each_block(|block, size| {
            let rests: usize =
                table.corner.iter().zip(block).map(|(count, taken)| count - taken + 1).product();
            let choices = table.singles_in_block(size, singles).count();
            let passes =
                choices * (singles + 1).saturating_sub(choices / 2) + usize::from(table.allows(size));
            steps += rests as u128 * passes as u128 * layers;
        });
        C::check_table(0, steps, bits).map(|()| table)
    }

    fn allows(&self, size: usize) -> bool {
        (self.limits.min_size..=self.limits.max_size).contains(&size)
    }

    /// How many of `singles` single items, at least one, can join `size` others in a block.
    fn singles_in_block(&self, size: usize, singles: usize) -> core::ops::RangeInclusive<usize> {
        self.limits.min_size.saturating_sub(size).max(1)
            ..=self.limits.max_size.saturating_sub(size).min(singles)
    }

    /// Calls `f` with each point of the box and its size.
    fn for_each_block(&self, mut f: impl FnMut(&[usize], usize)) {
        let mut block = vec![0; self.corner.len()];
        for _ in 0..self.points {
            f(&block, block.iter().sum());
            increment(&mut block, |place| self.corner[place]);
        }
    }

    /// Calls `f` with each cell of one plane and the cell that adding `block` leads to, in ascending order.
    fn for_each_sum(&self, block: &[usize], mut f: impl FnMut(usize, usize)) {
        let number = |point: &[usize]| {
            point.iter().zip(&self.corner).fold(0, |n, (entry, count)| n * (count + 1) + entry)
        };
        let mut room: Vec<usize> =
            self.corner.iter().zip(block).map(|(count, taken)| count - taken).collect();
        let next_layer = usize::from(self.limits.counts_blocks);
        let shift = number(block) * self.layers + next_layer;
        let row_len = room.last_mut().map_or(1, |last| core::mem::take(last) + 1);
        let mut row = vec![0; room.len()];
        loop {
            let start = number(&row);
            for point in start..start + row_len {
                (point * self.layers..(point + 1) * self.layers - next_layer)
                    .for_each(|from| f(from, from + shift));
            }
            if !increment(&mut row, |place| room[place]) {
                return;
            }
        }
    }

    fn fill<C: Tally>(&self) -> C {
        let plane = self.points * self.layers;
        let mut cells = vec![C::of(0); plane * (self.singles + 1)];
        cells[0] = C::of(1);
        self.for_each_block(|block, size| {
            if self.allows(size) {
                self.for_each_sum(block, |from, to| {
                    let (before, after) = cells.split_at_mut(to);
                    after[0].add(&before[from]);
                });
            }
        });
        // Row `singles - 1` of Pascal's triangle, as far as a block can reach.
        let mut choose = vec![C::of(0); self.singles.min(self.limits.max_size)];
        for singles in 1..=self.singles {
            for companions in (1..singles.min(choose.len())).rev() {
                let fewer = choose[companions - 1].clone();
                choose[companions].add(&fewer);
            }
            choose[0] = C::of(1);
            let (done, current) = cells.split_at_mut(singles * plane);
            self.for_each_block(|block, size| {
                for taken in self.singles_in_block(size, singles) {
                    let (ways, rest) = (&choose[taken - 1], &done[(singles - taken) * plane..]);
                    self.for_each_sum(block, |from, to| current[to].add(&ways.times(&rest[from])));
                }
            });
        }
        let wanted = if self.limits.counts_blocks { self.layers - self.limits.min_blocks } else { 1 };
        C::sum(&cells[cells.len() - wanted..])
    }
}
