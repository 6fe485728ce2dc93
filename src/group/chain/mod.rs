//! The stabilizer chain, which is how a group of any order fits in a small table.
//!
//! Take the points in some order, the *base*. A *level* stands for the subgroup that fixes every point before the
//! level's own. It keeps the orbit of its point under that subgroup, and for each point of the orbit a *path*: one
//! member that takes the level's point there. Every member of the group is then exactly one product of paths, a level
//! at a time, and the order of the group is the product of the orbits' sizes. Levels whose point cannot move are left out.

mod known_order;
mod proved;

use alloc::vec::Vec;

pub(super) use known_order::{Order, with_known_order};
pub(super) use proved::proved;

use super::{
    budget::{Room, Steps},
    member::Member,
    orbits::Orbits,
};
use crate::error::Error;

#[derive(Clone)]
struct Path<P> {
    there: P,
    back: P,
}

#[derive(Clone)]
pub(super) struct Level<P: Member> {
    pub(super) point: usize,
    /// The orbit, which starts with `point`.
    pub(super) points: Vec<u32>,
    pub(super) marks: P::Marks,
    /// By point, from `first_slot` on. Empty in a [free](Self::free) level.
    paths: Vec<Option<Path<P>>>,
    first_slot: usize,
}

impl<P: Member> Level<P> {
    /// A level whose orbit is only `point` so far, and will have no point below `first_slot`.
    fn new(degree: usize, point: usize, first_slot: usize, room: &mut Room) -> Result<Self, Error> {
        let first_slot = if P::IS_SHORT { 0 } else { first_slot };
        room.take(degree - first_slot, size_of::<Option<Path<P>>>())?;
        let mut paths = Vec::new();
        paths.resize_with(degree - first_slot, || None);
        let points = Vec::with_capacity(degree.min(16));
        let mut level = Self { point, points, marks: P::Marks::default(), paths, first_slot };
        level.reach(degree, room, || P::unmoved(degree))?;
        Ok(level)
    }

    /// A level with at least three `points`, ascending, all of whose even permutations are members.
    ///
    /// Its paths are 3-cycles, which need no table.
    pub(super) fn free(points: &[usize]) -> Self {
        let mut marks = P::Marks::default();
        points.iter().for_each(|&point| P::mark(&mut marks, point));
        let (point, points) = (points[0], points.iter().map(|&point| point as u32).collect());
        Self { point, points, marks, paths: Vec::new(), first_slot: 0 }
    }

    #[inline]
    pub(super) const fn is_free(&self) -> bool {
        self.paths.is_empty()
    }

    #[inline(always)]
    fn path(&self, point: usize) -> Option<&Path<P>> {
        self.paths.get(if P::IS_SHORT { point } else { point.wrapping_sub(self.first_slot) })?.as_ref()
    }

    /// The path to a point of the orbit, in a level that is not free.
    #[inline]
    pub(super) fn path_to(&self, point: usize) -> &P {
        &self.path(point).expect("the point is in the orbit").there
    }

    /// `x` times the path to `point`. It agrees with `x` before this level, and has `x[point]` here.
    #[inline(always)]
    pub(super) fn follow(&self, x: &P, point: usize) -> P {
        match self.path(point) {
            Some(path) => x.times(&path.there),
            None => {
                let mut moved = x.clone();
                self.follow_3_cycle(&mut moved, point);
                moved
            }
        }
    }

    /// [`follow`](Self::follow), in place.
    #[inline(always)]
    pub(super) fn advance(&self, x: &mut P, point: usize) {
        match self.path(point) {
            Some(path) => *x = x.times(&path.there),
            None => self.follow_3_cycle(x, point),
        }
    }

    /// Out of line, because its byte moves would keep a caller's `x` out of vector registers.
    #[inline(never)]
    fn follow_3_cycle(&self, x: &mut P, point: usize) {
        if point != self.point {
            x.swap(self.point, point);
            x.swap(self.points[1] as usize, self.points[2] as usize);
        }
    }

    /// Undoes what `x` does to this level's point, if that is in the orbit.
    #[inline(always)]
    pub(super) fn undo(&self, x: &mut P) -> bool {
        let image = x.image(self.point);
        // For a short permutation, a product with the identity costs less than this branch, which is hard to predict.
        if !P::IS_SHORT && image == self.point {
            return true;
        }
        self.path(image).inspect(|path| x.premultiply(&path.back)).is_some()
    }

    #[inline]
    fn reach(&mut self, degree: usize, room: &mut Room, path: impl FnOnce() -> P) -> Result<(), Error> {
        // The list of points may have twice the room that it uses.
        room.take(2, P::heap_bytes(degree) + size_of::<u32>())?;
        let there = path();
        let point = there.entry(self.point);
        self.paths[point - self.first_slot] = Some(Path { back: there.inverse(), there });
        self.points.push(point as u32);
        P::mark(&mut self.marks, point);
        Ok(())
    }

    /// Closes the orbit under `generators`. The points that it has so far have met all of them but the last `new`.
    fn grow<'a>(
        &mut self,
        generators: impl DoubleEndedIterator<Item = &'a P> + Clone,
        new: usize,
        room: &mut Room,
    ) -> Result<(), Error> {
        let (known, mut number) = (self.points.len(), 0);
        while let Some(point) = self.points.get(number).map(|&point| point as usize) {
            for generator in generators.clone().rev().take(if number < known { new } else { usize::MAX }) {
                if self.path(generator.entry(point)).is_none() {
                    let longer = generator.times(self.path_to(point));
                    self.reach(generator.len(), room, || longer)?;
                }
            }
            number += 1;
        }
        Ok(())
    }
}

/// Divides `x` by one path from each level, for as long as it can. If `x` was a member, it is now the identity.
#[inline(always)]
pub(super) fn sift<'a, P: Member>(levels: impl IntoIterator<Item = &'a Level<P>>, x: &mut P) {
    for level in levels {
        if !level.undo(x) {
            return;
        }
    }
}

/// Visits `x` times each product of paths, in no special order.
pub(super) fn for_each_member<P: Member>(levels: &[&Level<P>], x: P, visit: &mut impl FnMut(P)) {
    let Some((level, later)) = levels.split_first() else { return visit(x) };
    for next in level.points.iter().map(|&point| x.times(level.path_to(point as usize))) {
        if later.is_empty() { visit(next) } else { for_each_member(later, next, visit) }
    }
}

/// Goes up through the levels from the last, and gathers enough of their paths to generate the subgroup of each.
pub(super) struct Climb<'a, P> {
    /// These generate the subgroup of the level that was added last.
    pub(super) generators: Vec<&'a P>,
    pub(super) orbits: Orbits,
}

impl<'a, P: Member> Climb<'a, P> {
    pub(super) fn new(degree: usize) -> Self {
        Self { generators: Vec::new(), orbits: Orbits::of::<P>(degree, []) }
    }

    pub(super) fn add(&mut self, level: &'a Level<P>, steps: &mut Steps) -> Result<(), Error> {
        for point in level.points.iter().map(|&point| point as usize) {
            if self.orbits.leader(point) != self.orbits.leader(level.point) {
                let path = level.path_to(point);
                steps.spend(4, path.len())?;
                self.orbits.add(path);
                self.generators.push(path);
            }
        }
        Ok(())
    }
}
