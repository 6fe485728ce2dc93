//! Builds the chain of some generators by the Schreier-Sims method, with the points in ascending order as its base.
//!
//! A level is proved complete by taking each path, then each generator, then the path back, and finding that every such
//! product is in the levels below. That work grows with the number of generators that a level has. So each level is first
//! *seeded* with a few arbitrary members of the one above, which nearly always generate it, and the proof mends the rest.

use alloc::vec::Vec;

use super::{Level, sift};
use crate::{
    error::Error,
    group::{
        budget::Room,
        dice::{Dice, Mixer},
        member::Member,
        orbits::Orbits,
    },
};

const SEEDS: usize = 3;

/// With fewer points, or only one generator, the seeds cost more than they save.
const MIN_SEEDED_POINTS: usize = 16;

/// The levels of the group that `generators` generate, in ascending order of their points.
pub(in crate::group) fn proved<P: Member>(
    degree: usize,
    generators: &[P],
    room: &mut Room,
) -> Result<Vec<Level<P>>, Error> {
    let mut levels = Vec::new();
    for factor in independent_sets(degree, generators) {
        let mut builder =
            Builder { degree, drafts: Vec::with_capacity(8), generators: Vec::with_capacity(16), room };
        if degree >= MIN_SEEDED_POINTS && factor.len() > 1 {
            builder.seed(&factor)?;
            builder.prove(builder.drafts.len())?;
        }
        for generator in factor {
            let mended = builder.admit(generator.clone(), 0)?;
            builder.prove(mended)?;
        }
        levels.extend(builder.drafts.into_iter().map(|draft| draft.level));
    }
    levels.sort_by_key(|level| level.point);
    Ok(levels)
}

/// Splits the generators into sets that move different points. The group is the direct product of theirs.
fn independent_sets<P: Member>(degree: usize, generators: &[P]) -> Vec<Vec<&P>> {
    if generators.len() <= SEEDS {
        return alloc::vec![generators.iter().collect()];
    }
    let mut linked = Orbits::of::<P>(degree, []);
    let mut moving: Vec<(usize, &P)> =
        generators.iter().filter_map(|generator| Some((generator.first_moved()?, generator))).collect();
    for &(first, generator) in &moving {
        generator.moved_points().for_each(|point| linked.join(first, point));
    }
    moving.iter_mut().for_each(|(point, _)| *point = linked.leader(*point));
    moving.sort_by_key(|&(leader, _)| leader);
    moving
        .chunk_by(|a, b| a.0 == b.0)
        .map(|set| set.iter().map(|&(_, generator)| generator).collect())
        .collect()
}

struct Generator<P> {
    member: P,
    /// The point of the last level that has this generator.
    last_level: usize,
}

/// A generator of one level.
#[derive(Clone, Copy)]
struct Use {
    generator: usize,
    /// How many points of the orbit it has been checked with.
    checked: usize,
}

struct Draft<P: Member> {
    level: Level<P>,
    uses: Vec<Use>,
}

/// The generators of each level are products of those of the level above, which is what the proof rests on.
struct Builder<'a, P: Member> {
    degree: usize,
    drafts: Vec<Draft<P>>,
    generators: Vec<Generator<P>>,
    room: &'a mut Room,
}

impl<P: Member> Builder<'_, P> {
    fn seed(&mut self, generators: &[&P]) -> Result<(), Error> {
        let mut seeds: Vec<P> = if generators.len() <= SEEDS {
            generators.iter().map(|&generator| generator.clone()).collect()
        } else {
            let mut mixer = Mixer::new(self.degree, generators);
            (0..SEEDS).map(|_| mixer.draw()).collect()
        };
        let mut dice = Dice::SEEDED;
        while let Some(point) = seeds.iter().filter_map(P::first_moved).min() {
            let depth = self.drafts.len();
            self.insert_level(depth, point)?;
            for seed in seeds.drain(..).filter(|seed| !seed.is_identity()) {
                let generator = self.keep(seed, point)?;
                self.drafts[depth].uses.push(Use { generator, checked: 0 });
            }
            self.grow(depth, usize::MAX)?;
            let Draft { level, uses } = &self.drafts[depth];
            let mut walk = P::unmoved(self.degree);
            for used in uses.iter().cycle().take(SEEDS) {
                for _ in 0..2 {
                    walk.premultiply(level.path_to(*dice.pick(&level.points) as usize));
                    walk.premultiply(&self.generators[dice.pick(uses).generator].member);
                }
                walk.premultiply(&self.generators[used.generator].member);
                level.undo(&mut walk);
                seeds.push(walk.clone());
            }
        }
        Ok(())
    }

    /// Proves the first `unproved` levels, from the last of them up.
    fn prove(&mut self, mut unproved: usize) -> Result<(), Error> {
        while unproved > 0 {
            unproved = match self.missing_below(unproved - 1) {
                Some(missing) => self.admit(missing, unproved)?,
                None => unproved - 1,
            };
        }
        Ok(())
    }

    /// A member of level `depth` that fixes its point, and is not in the levels below.
    fn missing_below(&mut self, depth: usize) -> Option<P> {
        let (Draft { level, uses }, below) = self.drafts[depth..].split_first_mut()?;
        for used in uses {
            let generator = &self.generators[used.generator];
            while let Some(&point) = level.points.get(used.checked) {
                used.checked += 1;
                let mut x = generator.member.times(level.path_to(point as usize));
                level.undo(&mut x);
                let is_generator_below = generator.last_level > level.point && x == generator.member;
                if is_generator_below || x.is_identity() {
                    continue;
                }
                sift(below.iter().map(|draft| &draft.level), &mut x);
                if !x.is_identity() {
                    return Some(x);
                }
            }
        }
        None
    }

    /// Makes `x` a member of the levels from `depth` on. Returns how many levels have to be proved again.
    fn admit(&mut self, mut x: P, depth: usize) -> Result<usize, Error> {
        sift(self.drafts[depth..].iter().map(|draft| &draft.level), &mut x);
        let Some(point) = x.first_moved() else { return Ok(depth) };
        let last = self.drafts.partition_point(|draft| draft.level.point < point);
        if self.drafts.get(last).is_none_or(|draft| draft.level.point != point) {
            self.insert_level(last, point)?;
        }
        let generator = self.keep(x, point)?;
        for depth in depth..=last {
            self.room.take(2, size_of::<Use>())?;
            self.drafts[depth].uses.push(Use { generator, checked: 0 });
            self.grow(depth, 1)?;
        }
        Ok(last + 1)
    }

    /// The new level starts with the generators of the next, which all fix its point.
    fn insert_level(&mut self, depth: usize, point: usize) -> Result<(), Error> {
        let inherited = self.drafts.get(depth).map_or(&[][..], |draft| &draft.uses);
        self.room.take(2 * inherited.len(), size_of::<Use>())?;
        let uses = inherited.iter().map(|used| Use { checked: 1, ..*used }).collect();
        let level = Level::new(self.degree, point, point, self.room)?;
        self.drafts.insert(depth, Draft { level, uses });
        Ok(())
    }

    fn keep(&mut self, member: P, last_level: usize) -> Result<usize, Error> {
        self.room.take(1, P::heap_bytes(self.degree) + 2 * size_of::<Generator<P>>())?;
        self.generators.push(Generator { member, last_level });
        Ok(self.generators.len() - 1)
    }

    fn grow(&mut self, depth: usize, new: usize) -> Result<(), Error> {
        let Draft { level, uses } = &mut self.drafts[depth];
        level.grow(uses.iter().map(|used| &self.generators[used.generator].member), new, self.room)
    }
}
