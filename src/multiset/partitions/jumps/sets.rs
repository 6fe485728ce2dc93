//! Partitions of a set, as the block number of each item in turn.
//!
//! How many ways there are to finish depends only on the sizes of the blocks so far, in any order. Such a list of
//! sizes is a *profile*. Where no largest size is set, all sizes from the least one on count as equal, so without
//! limits a profile is just a number of blocks.

use alloc::{collections::BTreeMap, vec, vec::Vec};

use crate::{
    error::Error,
    multiset::{
        partitions::limits::Limits,
        path::Path,
        tally::{Tally, bits_of_power},
    },
};

/// Each size that occurs, ascending, and how many blocks have it.
type Profile = Vec<(usize, usize)>;

/// A profile and its entry in a map take about as much memory as this many plain cells, and one for each size.
const CELLS_FOR_A_PROFILE: usize = 4;
/// Building a profile and looking it up takes about as long as this many additions.
const STEPS_FOR_A_CHOICE: usize = 128;

pub(in crate::multiset::partitions) struct Table<C> {
    rules: Rules,
    /// By the number of items that have been placed.
    ways: Vec<BTreeMap<Profile, C>>,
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

    /// Each profile that one more item can make, with the number of blocks that lead to it.
    #[inline]
    fn successors(&self, profile: &Profile) -> impl Iterator<Item = (Profile, usize)> {
        profile.iter().chain([&(0, 1)]).map(move |&(size, blocks)| (self.grown(profile, size), blocks))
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
        let mut ways = vec![BTreeMap::from([(Profile::new(), C::of(1))])];
        for placed in 1..=items {
            let mut reached = BTreeMap::new();
            for profile in ways[placed - 1].keys() {
                cells += (CELLS_FOR_A_PROFILE + profile.len()) as u128;
                steps += (STEPS_FOR_A_CHOICE * (profile.len() + 1)) as u128;
                Limit::check_table(cells, steps, bits)?;
                let allowed = rules.successors(profile).filter(|(grown, _)| rules.allow(grown, placed));
                reached.extend(allowed.map(|(grown, _)| (grown, C::of(1))));
            }
            ways.push(reached);
        }
        for placed in (0..items).rev() {
            let [now, later] = &mut ways[placed..placed + 2] else { unreachable!() };
            for (profile, ways) in now {
                let shares = rules
                    .successors(profile)
                    .filter_map(|(grown, blocks)| Some(later.get(&grown)?.times(&C::of(blocks))));
                *ways = C::sum(shares);
            }
        }
        Ok(Self { rules, ways })
    }

    pub(in crate::multiset::partitions) fn start(&self) -> impl Path<C> {
        Start { table: self, sizes: vec![0], profile: Profile::new(), placed: 0 }
    }
}

struct Start<'a, C> {
    table: &'a Table<C>,
    /// By block, as the profile has them, and then 0 for a new one.
    sizes: Vec<usize>,
    profile: Profile,
    placed: usize,
}

impl<C: Tally> Path<C> for Start<'_, C> {
    fn is_complete(&self) -> bool {
        self.placed == self.table.rules.items
    }

    fn choices(&self) -> impl Iterator<Item = (usize, C)> {
        let Table { rules, ways } = self.table;
        // Neighbouring blocks of one size share one look into the table.
        let shares = self.sizes.chunk_by(usize::eq).flat_map(|equal| {
            let share = ways[self.placed + 1].get(&rules.grown(&self.profile, equal[0]));
            core::iter::repeat_n(share.cloned().unwrap_or(C::of(0)), equal.len())
        });
        shares.enumerate()
    }

    fn take(&mut self, block: usize) {
        let (rules, size) = (&self.table.rules, self.sizes[block]);
        self.profile = rules.grown(&self.profile, size);
        self.sizes[block] = rules.largest_told_apart.min(size + 1);
        self.sizes.extend((size == 0).then_some(0));
        self.placed += 1;
    }
}
