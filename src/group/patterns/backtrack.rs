//! Finds the members that give a wanted pattern: all that keep it, or one that makes it from another.
//!
//! The search chooses one path at each level. Four things keep it small.
//! - The base starts with the rarest colours, and the search ends at the first level whose orbits each have one colour.
//! - The later levels only move colours within their orbits, so each of those must already hold the wanted colours.
//! - The stabilizer is found from the last level up, and a point is skipped if what is known so far already decides it.
//! - If `x` is an answer, so is `x` times any known member of the stabilizer. Only the least of those is looked for.

use alloc::{vec, vec::Vec};

use super::Subgroup;
use crate::{
    error::Error,
    group::{
        budget::{Room, Steps},
        chain::{Climb, Level, Order},
        dice::scatter,
        member::Member,
        orbits::Orbits,
    },
};

/// One level that the search has to choose at.
struct Stage<P: Member> {
    level: Level<P>,
    /// By point: a hash of its orbit under the later levels.
    weights: Vec<u32>,
    /// The [`fingerprint`] of the wanted pattern.
    wanted: u32,
    /// The size of the point's orbit under the members of this level that keep the pattern.
    twins: usize,
    /// The last earlier stage that has this one's point among its twins.
    follows: Option<usize>,
}

pub(super) struct Backtrack<'a, P: Member> {
    wanted: &'a [u32],
    stages: Vec<Stage<P>>,
    pub(super) stabilizer: Subgroup<P>,
}

/// The choices that are left at one stage.
struct Frame<P> {
    x: P,
    /// Points of the level's orbit, with the one that `x` gives the least entry last.
    points: Vec<u32>,
    is_narrowed: bool,
}

/// A hash of which colours `x` brings into each orbit. Patterns with different fingerprints cannot be made equal.
#[inline]
fn fingerprint(weights: &[u32], hashed_colours: &[u32], x: &impl Member) -> u32 {
    let terms =
        weights.iter().zip(x.entries()).map(|(weight, source)| weight.wrapping_mul(hashed_colours[source]));
    terms.fold(0, u32::wrapping_add)
}

#[inline]
fn hashed(numbers: &[u32], salt: u64) -> Vec<u32> {
    numbers.iter().map(|&number| scatter(salt << 32 | u64::from(number))).collect()
}

/// The points whose orbits have several colours, by how few points of the orbit have theirs.
#[inline]
fn rarest_first(leaders: &[u32], colours: &[u32]) -> Vec<usize> {
    let mut is_mixed = vec![false; colours.len()];
    for (point, &leader) in leaders.iter().enumerate() {
        is_mixed[leader as usize] |= colours[point] != colours[leader as usize];
    }
    let mut points: Vec<usize> =
        (0..colours.len()).filter(|&point| is_mixed[leaders[point] as usize]).collect();
    let class = |&point: &usize| (leaders[point], colours[point]);
    points.sort_by_key(class);
    let mut classes: Vec<&[usize]> = points.chunk_by(|a, b| class(a) == class(b)).collect();
    classes.sort_by_key(|class| class.len());
    classes.concat()
}

impl<'a, P: Member> Backtrack<'a, P> {
    /// Finds the stabilizer of `wanted` in `group`.
    pub(super) fn new(group: &Subgroup<P>, wanted: &'a [u32], steps: &mut Steps) -> Result<Self, Error> {
        let degree = wanted.len();
        let first = rarest_first(Orbits::of(degree, &group.generators).leaders(), wanted);
        if first.is_empty() {
            return Ok(Self { wanted, stages: Vec::new(), stabilizer: group.clone() });
        }
        let levels = group.chain(degree, &first, steps)?;
        let (hashed_colours, identity) = (hashed(wanted, 1), P::unmoved(degree));
        let (mut climb, mut all_weights, mut room) = (Climb::new(degree), Vec::new(), Room::FOR_A_TABLE);
        let mut generators = Vec::new();
        for level in levels.iter().rev() {
            let weights = hashed(climb.orbits.leaders(), 0);
            climb.add(level, steps)?;
            let new = &climb.generators[generators.len()..];
            if all_weights.is_empty() && new.iter().all(|&x| gives(x, wanted, wanted)) {
                generators.extend(new.iter().map(|&x| x.clone()));
            } else {
                room.take(degree, size_of::<u32>())?;
                all_weights.push(weights);
            }
        }
        let kept = &levels[all_weights.len()..];
        let stabilizer = Subgroup {
            generators,
            order: Order::of(kept),
            base: levels.iter().map(|level| level.point).collect(),
        };
        let stage = |(level, weights): (_, Vec<u32>)| {
            let wanted = fingerprint(&weights, &hashed_colours, &identity);
            Stage { level, weights, wanted, twins: 1, follows: None }
        };
        let stages = levels.into_iter().zip(all_weights.into_iter().rev()).map(stage).collect();
        let mut search = Self { wanted, stages, stabilizer };
        search.find_stabilizer(&hashed_colours, steps).map(|()| search)
    }

    /// A member that makes the wanted pattern from `from`.
    pub(super) fn transporter(&self, from: &[u32], steps: &mut Steps) -> Result<Option<P>, Error> {
        self.complete(P::unmoved(from.len()), 0, from, &hashed(from, 1), steps)
    }

    fn find_stabilizer(&mut self, hashed_colours: &[u32], steps: &mut Steps) -> Result<(), Error> {
        let (colours, degree) = (self.wanted, self.wanted.len());
        let mut orbits = Orbits::of(degree, &self.stabilizer.generators);
        for depth in (0..self.stages.len()).rev() {
            let stage = &self.stages[depth];
            let (level, mut decided) = (&stage.level, vec![stage.level.point]);
            let points = level.points.iter().map(|&point| point as usize);
            for point in points.clone().filter(|&point| colours[point] == colours[level.point]) {
                steps.spend(1, degree)?;
                let (leader, path) = (orbits.leader(point), level.path_to(point));
                if decided.iter().any(|&other| orbits.leader(other) == leader)
                    || fingerprint(&stage.weights, hashed_colours, path) != stage.wanted
                {
                    continue;
                }
                match self.complete(path.clone(), depth + 1, colours, hashed_colours, steps)? {
                    Some(member) => {
                        orbits.add(&member);
                        self.stabilizer.generators.push(member);
                    }
                    None => decided.push(point),
                }
            }
            let leader = orbits.leader(level.point);
            let twins = points.filter(|&point| orbits.leader(point) == leader).count();
            self.stabilizer.order.multiply(twins);
            self.stages[depth].twins = twins;
            for later in &mut self.stages[depth + 1..] {
                later.follows =
                    later.follows.or((orbits.leader(later.level.point) == leader).then_some(depth));
            }
        }
        Ok(())
    }

    /// A member that makes the wanted pattern from `from`, and agrees with `x` before stage `first`.
    fn complete(
        &self,
        mut x: P,
        first: usize,
        from: &[u32],
        hashed_colours: &[u32],
        steps: &mut Steps,
    ) -> Result<Option<P>, Error> {
        let mut frames: Vec<Frame<P>> = Vec::new();
        loop {
            if gives(&x, from, self.wanted) {
                return Ok(Some(x));
            }
            if let Some(stage) = self.stages.get(first + frames.len()) {
                steps.spend(2, from.len())?;
                frames.push(Frame { points: self.choices(stage, first, &x, from), x, is_narrowed: false });
            }
            x = loop {
                let depth = first + frames.len();
                let Some(frame) = frames.last_mut() else { return Ok(None) };
                if let Some(child) = self.stages[depth - 1].next_child(frame, hashed_colours, steps)? {
                    break child;
                }
                frames.pop();
                if let Some(parent) = frames.last_mut() {
                    self.stages[depth - 2].narrow(parent, hashed_colours, steps)?;
                }
            };
        }
    }

    /// The points that give `stage` its colour, and a larger entry than that of the stage that it follows.
    fn choices(&self, stage: &Stage<P>, first: usize, x: &P, from: &[u32]) -> Vec<u32> {
        let earlier = stage.follows.filter(|&depth| depth >= first);
        let least = earlier.map_or(0, |depth| x.entry(self.stages[depth].level.point));
        let is_choice = |entry: usize| entry >= least && from[entry] == self.wanted[stage.level.point];
        let mut points: Vec<u32> =
            stage.level.points.iter().copied().filter(|&point| is_choice(x.entry(point as usize))).collect();
        points.sort_unstable_by_key(|&point| core::cmp::Reverse(x.entry(point as usize)));
        points
    }
}

impl<P: Member> Stage<P> {
    fn child(&self, x: &P, point: u32, hashed_colours: &[u32]) -> Option<P> {
        let child = self.level.follow(x, point as usize);
        (fingerprint(&self.weights, hashed_colours, &child) == self.wanted).then_some(child)
    }

    /// The least entry among the twins has to leave a larger choice for each of the others.
    fn next_child(
        &self,
        frame: &mut Frame<P>,
        hashed_colours: &[u32],
        steps: &mut Steps,
    ) -> Result<Option<P>, Error> {
        while frame.points.len() >= self.twins
            && let Some(point) = frame.points.pop()
        {
            steps.spend(2, hashed_colours.len())?;
            if let Some(child) = self.child(&frame.x, point, hashed_colours) {
                return Ok(Some(child));
            }
        }
        Ok(None)
    }

    /// Drops every choice with the wrong fingerprint, so that `next_child` counts only real ones. This waits until a
    /// choice has failed, because most first choices succeed.
    fn narrow(&self, frame: &mut Frame<P>, hashed_colours: &[u32], steps: &mut Steps) -> Result<(), Error> {
        if self.twins > 1 && !core::mem::replace(&mut frame.is_narrowed, true) {
            steps.spend(2 * frame.points.len(), hashed_colours.len())?;
            frame.points.retain(|&point| self.child(&frame.x, point, hashed_colours).is_some());
        }
        Ok(())
    }
}

/// Whether `x.apply(from) == to`.
fn gives(x: &impl Member, from: &[u32], to: &[u32]) -> bool {
    x.entries().zip(to).all(|(source, &colour)| from[source] == colour)
}
