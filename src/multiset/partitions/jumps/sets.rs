//! Partitions of a set, as the block number of each item in turn.
//!
//! How many ways there are to finish depends only on the sizes of the blocks so far, in any order. Such a list of
//! sizes is a *profile*. Where no largest size is set, all sizes from the least one on count as equal, so without
//! limits a profile is just a number of blocks.

use alloc::{collections::BTreeMap, vec, vec::Vec};
use core::ops::Range;

use crate::{
    error::Error,
    multiset::{
        partitions::limits::Limits,
        path::{Path, Paths},
        tally::{Tally, bits_of_power},
    },
    profile::some,
};

/// Each size that occurs, ascending, and how many blocks have it.
type Profile = Vec<(usize, usize)>;

/// A profile and its entry in a map take about as much memory as this many plain cells, and one for each size.
const CELLS_FOR_A_PROFILE: usize = 4;
/// Building a profile and looking it up takes about as long as this many additions.
const STEPS_FOR_A_CHOICE: usize = 128;

pub(in crate::multiset::partitions) struct Table<C> {
    items: usize,
    largest_told_apart: usize,
    /// One for each profile at each number of placed items, from none to all.
    stages: Vec<Stage<C>>,
    moves: Vec<Move>,
}

struct Stage<C> {
    ways: C,
    moves: Range<usize>,
}

/// One more item goes to any of `blocks` blocks of this `size`. The limit on cells keeps these numbers small.
struct Move {
    size: u32,
    blocks: u32,
    next_stage: u32,
}

struct Rules {
    items: usize,
    limits: Limits,
    /// Sorted.
    shape: Option<Vec<usize>>,
    /// Larger blocks count as this size.
    largest_told_apart: usize,
}

impl Rules {
    /// The profile after one more item goes to a block of `size`, which is 0 for a new block.
    #[inline]
    fn grown(&self, profile: &Profile, size: usize) -> Profile {
        let mut grown = profile.clone();
        if size < self.largest_told_apart {
            grown.iter_mut().filter(|(other, _)| *other == size).for_each(|(_, blocks)| *blocks -= 1);
            match grown.binary_search_by_key(&(size + 1), |&(size, _)| size) {
                Ok(place) => grown[place].1 += 1,
                Err(place) => grown.insert(place, (size + 1, 1)),
            }
            grown.retain(|&(_, blocks)| blocks > 0);
        }
        grown
    }

    /// Whether the limits may still be met. With no item left, that is exact.
    #[inline]
    fn allow(&self, profile: &Profile, placed: usize) -> bool {
        let Limits { min_blocks, max_blocks, min_size, max_size, .. } = self.limits;
        let (mut larger, mut lacking) = (0, 0);
        for &(size, blocks) in profile.iter().rev() {
            larger += blocks;
            lacking += blocks * min_size.saturating_sub(size);
            // A shape needs as many blocks of at least this size.
            let outgrows =
                |shape: &Vec<usize>| larger > shape.len() - shape.partition_point(|&other| other < size);
            if size > max_size || self.shape.as_ref().is_some_and(outgrows) {
                return false;
            }
        }
        larger <= max_blocks && lacking + min_blocks.saturating_sub(larger) * min_size <= self.items - placed
    }
}

impl<C: Tally> Table<C> {
    /// Keeps to the limits of the number type `Limit`.
    pub(in crate::multiset::partitions) fn new<Limit: Tally>(
        items: usize,
        limits: Limits,
        shape: Option<Vec<usize>>,
    ) -> Result<Self, Error> {
        let is_capped = shape.is_some() || items == 0 || limits.caps_sizes(items);
        let rules = Rules {
            items,
            limits,
            shape,
            largest_told_apart: if is_capped { usize::MAX } else { limits.min_size },
        };
        let (mut cells, mut steps, bits) = (0, 0, bits_of_power(limits.max_blocks, items));
        let (mut stages, mut moves) = (vec![Stage { ways: C::of(1), moves: 0..0 }], Vec::new());
        let mut stage_of = BTreeMap::from([(Profile::new(), 0)]);
        for placed in 1..=items {
            for (profile, stage) in core::mem::take(&mut stage_of) {
                cells += (CELLS_FOR_A_PROFILE + profile.len()) as u128;
                steps += (STEPS_FOR_A_CHOICE * (profile.len() + 1)) as u128;
                Limit::check_table(cells, steps, bits)?;
                let first = moves.len();
                for &(size, blocks) in profile.iter().chain([&(0, 1)]) {
                    let grown = rules.grown(&profile, size);
                    if rules.allow(&grown, placed) {
                        let next_stage = *stage_of.entry(grown).or_insert_with(|| {
                            stages.push(Stage { ways: C::of(1), moves: 0..0 });
                            stages.len() - 1
                        });
                        moves.push(Move {
                            size: size as u32,
                            blocks: blocks as u32,
                            next_stage: next_stage as u32,
                        });
                    }
                }
                stages[stage].moves = first..moves.len();
            }
        }
        // The stages that have placed every item come last, and have one way each.
        for stage in (0..stages.len() - stage_of.len()).rev() {
            let share =
                |step: &Move| stages[step.next_stage as usize].ways.times(&C::of(step.blocks as usize));
            stages[stage].ways = C::sum(moves[stages[stage].moves.clone()].iter().map(share));
        }
        Ok(Self { items, largest_told_apart: rules.largest_told_apart, stages, moves })
    }

    #[inline(always)]
    fn moves_of(&self, stage: &Stage<C>) -> &[Move] {
        &self.moves.as_slice()[stage.moves.start..stage.moves.end]
    }
}

impl<C: Tally> Paths<C> for Table<C> {
    fn start(&self) -> impl Path<C> {
        let (sizes, moves) = (vec![0; self.items + 1], self.moves_of(&self.stages[0]));
        Start { table: self, sizes, opened: 0, moves, placed: 0 }
    }
}

struct Start<'a, C> {
    table: &'a Table<C>,
    /// By block, as the profile has them.
    sizes: Vec<u32>,
    opened: usize,
    moves: &'a [Move],
    placed: usize,
}

impl<'a, C> Start<'a, C> {
    /// The stage after the next item goes to `block`, if the limits allow that.
    #[inline(always)]
    const fn stage_after(&self, block: usize) -> Option<&'a Stage<C>> {
        let (size, mut moves) = (self.sizes.as_slice()[block], self.moves);
        while let [step, others @ ..] = moves {
            if step.size == size {
                return Some(&self.table.stages.as_slice()[step.next_stage as usize]);
            }
            moves = others;
        }
        None
    }
}

impl<C: Tally> Path<C> for Start<'_, C> {
    fn usual_len(&self) -> usize {
        self.table.items
    }

    #[inline(always)]
    fn is_complete(&self) -> bool {
        self.placed == self.table.items
    }

    #[inline(always)]
    fn choice_of(&self, block: usize) -> Option<usize> {
        if block <= self.opened { Some(block) } else { None }
    }

    #[inline(always)]
    fn share(&self, block: usize) -> Option<&C> {
        Some(&some!(self.stage_after(block)).ways)
    }

    #[inline(always)]
    fn take(&mut self, block: usize) -> usize {
        self.moves = self.table.moves_of(self.stage_after(block).expect("it was a choice"));
        let size = &mut self.sizes.as_mut_slice()[block];
        *size += ((*size as usize) < self.table.largest_told_apart) as u32;
        self.opened += (block == self.opened) as usize;
        self.placed += 1;
        block
    }
}
