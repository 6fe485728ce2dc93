//! The stabilizer chain, built by the deterministic Schreier-Sims method in Knuth's incremental form.
//!
//! *Level* `k` is the subgroup that fixes the points below `k`. It keeps the orbit of `k`, and for each
//! point of that orbit one member that takes `k` there. Every member of the group is one product of
//! those, a level at a time. The levels are the points in order, which is what makes the order of members
//! lexicographic and independent of the generators.

use alloc::{vec, vec::Vec};

use generic_array::GenericArray;

use crate::{indices::Indices, rank::Size};

#[derive(Clone)]
pub(super) struct Level<N: Size> {
    pub(super) point: usize,
    /// A bit for each point of the orbit.
    orbit: u64,
    /// The same as a byte each, which compare many at a time.
    pub(super) in_orbit: GenericArray<u8, N>,
    /// The orbit as a list.
    pub(super) points: Vec<u8>,
    /// By point: the member that leads there, and its inverse. Empty while the orbit is one point.
    paths: Vec<[Indices<N>; 2]>,
    pub(super) generators: Vec<Indices<N>>,
}

impl<N: Size> Level<N> {
    fn trivial(point: usize) -> Self {
        let mut in_orbit = GenericArray::default();
        in_orbit[point] = 1;
        Self {
            point,
            orbit: 1 << point,
            in_orbit,
            points: vec![point as u8],
            paths: Vec::new(),
            generators: Vec::new(),
        }
    }

    /// The member that takes this level's point to `point`, which is in its orbit.
    #[inline]
    pub(super) fn path_to(&self, point: u8) -> Indices<N> {
        self.paths.get(usize::from(point)).map_or_else(Indices::identity, |[path, _]| *path)
    }

    /// What is left of `x` once its move of this level's point is undone, if that move is in the orbit.
    #[inline(always)]
    fn undo(&self, x: Indices<N>) -> Option<Indices<N>> {
        let image = x.entry(self.point);
        (self.orbit >> image & 1 == 1).then(|| self.paths.get(image).map_or(x, |[_, back]| back * x))
    }

    fn reach(&mut self, path: Indices<N>) {
        let point = path.entry(self.point);
        self.paths.resize(N::USIZE, [Indices::identity(); 2]);
        self.paths[point] = [path, path.inverse()];
        self.orbit |= 1 << point;
        self.in_orbit[point] = 1;
        self.points.push(point as u8);
    }
}

#[derive(Clone)]
pub(super) struct Chain<N: Size> {
    levels: Vec<Level<N>>,
    /// A bit for each level whose orbit has more than one point.
    moving: u64,
    /// A bit for each level whose orbit has every point from its own on.
    full: u64,
}

impl<N: Size> Chain<N> {
    pub(super) fn new(generators: &[Indices<N>]) -> Self {
        let mut chain = Self { levels: (0..N::USIZE).map(Level::trivial).collect(), moving: 0, full: 0 };
        scrambled(generators).iter().chain(generators).for_each(|&member| chain.add(0, member));
        chain
    }

    /// The generators of the subgroup that fixes the points below `point`.
    pub(super) fn generators_from(&self, point: usize) -> &[Indices<N>] {
        self.levels.get(point).map_or(&[], |level| &level.generators)
    }

    pub(super) fn into_moving_levels(mut self) -> Vec<Level<N>> {
        self.levels.retain(|level| level.points.len() > 1);
        self.levels
    }

    /// Whether the subgroup at `depth`, whose levels are finished, has `x`, which fixes the points below it.
    fn has(&self, depth: usize, x: Indices<N>) -> bool {
        // Most generators give all the permutations of the later points, or all the even ones.
        match N::USIZE - depth - self.full.unbounded_shr(depth as u32).trailing_ones() as usize {
            0 | 1 => return true,
            2 => return x.is_even(),
            _ => {}
        }
        let mut below = self.moving & (u64::MAX << depth);
        let levels = core::iter::from_fn(|| {
            let level = self.levels.get(below.trailing_zeros() as usize)?;
            below &= below - 1;
            Some(level)
        });
        sifts(levels, x)
    }

    /// Adds a permutation that fixes the points below `depth`. The recursion goes one level down each time.
    fn add(&mut self, depth: usize, generator: Indices<N>) {
        if self.has(depth, generator) {
            return;
        }
        let level = &mut self.levels[depth];
        level.generators.push(generator);
        let (known_points, generators) = (level.points.len(), level.generators.len());
        // The known points have met every generator but the new one.
        let mut number = 0;
        while let Some(&point) = self.levels[depth].points.get(number) {
            let path = self.levels[depth].path_to(point);
            for generator in if number < known_points { generators - 1 } else { 0 }..generators {
                let level = &mut self.levels[depth];
                let longer = level.generators[generator] * path;
                match level.undo(longer) {
                    Some(fixing) if fixing.is_identity() => {}
                    Some(fixing) => self.add(depth + 1, fixing),
                    None => {
                        level.reach(longer);
                        self.moving |= 1 << depth;
                        self.full |= u64::from(level.points.len() == N::USIZE - depth) << depth;
                    }
                }
            }
            number += 1;
        }
    }
}

/// Two long products of the generators. They tend to generate the whole group, and to leave each level
/// with fewer generators than short ones do. They only save time: the real generators are added after them.
fn scrambled<N: Size>(generators: &[Indices<N>]) -> [Indices<N>; 2] {
    let mut pair = [Indices::identity(); 2];
    if generators.len() > pair.len() {
        for generator in generators.iter().chain(generators) {
            pair = [pair[1] * generator, pair[0] * pair[1] * generator.inverse() * pair[0]];
        }
    }
    pair
}

/// Whether `x` is a product of the levels' members.
#[inline(always)]
pub(super) fn sifts<'a, N: Size>(levels: impl Iterator<Item = &'a Level<N>>, mut x: Indices<N>) -> bool {
    for level in levels {
        let image = usize::from(x[level.point]);
        if level.orbit >> image & 1 == 0 {
            return false;
        }
        x = level.paths[image][1] * x;
    }
    x.is_identity()
}
