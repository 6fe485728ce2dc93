//! A branch and bound for a member that gives the least image of a pattern.
//!
//! Ties can make the [`plain`](super::plain) search endless. This one has two more rules.
//! - The later levels only move colours within their orbits, so to sort each of those orbits gives a lower bound.
//! - Two choices lead to the same images if a member that keeps the pattern, and all earlier choices, takes one to the other.

use alloc::{rc::Rc, vec, vec::Vec};

use super::{Subgroup, plain::least_points};
use crate::{
    error::Error,
    group::{
        budget::{Room, Steps},
        chain::{Climb, Level},
        member::Member,
        orbits::Orbits,
    },
};

/// The orbits of the levels from some level on, as linked lists.
struct Cells {
    leaders: Vec<u32>,
    /// By point: the next larger one in its orbit.
    next: Vec<u32>,
}

impl Cells {
    #[inline]
    fn new(leaders: &[u32]) -> Self {
        let (mut next, mut least_so_far) = (vec![0; leaders.len()], vec![0; leaders.len()]);
        for (point, &leader) in leaders.iter().enumerate().rev() {
            next[point] = core::mem::replace(&mut least_so_far[leader as usize], point as u32);
        }
        Self { leaders: leaders.to_vec(), next }
    }
}

/// Works out lower bounds.
struct Bounds<'a> {
    colours: &'a [u32],
    by_colour: Vec<usize>,
    /// By the number of levels that are settled.
    cells: Vec<Cells>,
    /// By leader: the first point of the orbit that has no colour yet.
    cursors: Vec<u32>,
}

impl<'a> Bounds<'a> {
    fn new<P: Member>(levels: &[&Level<P>], colours: &'a [u32], steps: &mut Steps) -> Result<Self, Error> {
        { Room::FOR_A_TABLE }.take(levels.len() + 1, 2 * size_of_val(colours))?;
        let mut climb = Climb::new(colours.len());
        let mut cells = vec![Cells::new(climb.orbits.leaders())];
        for level in levels.iter().rev() {
            climb.add(level, steps)?;
            cells.push(Cells::new(climb.orbits.leaders()));
        }
        cells.reverse();
        let mut by_colour: Vec<usize> = (0..colours.len()).collect();
        by_colour.sort_unstable_by_key(|&point| colours[point]);
        Ok(Self { colours, by_colour, cells, cursors: Vec::new() })
    }

    /// The image under `x`, with each orbit of the levels from `depth` on sorted.
    fn of(&mut self, x: &impl Member, depth: usize, steps: &mut Steps) -> Result<Vec<u32>, Error> {
        steps.spend(5, self.colours.len())?;
        let (cells, places, mut bound) = (&self.cells[depth], x.inverse(), vec![0; self.colours.len()]);
        self.cursors.clone_from(&cells.leaders);
        for &source in &self.by_colour {
            let cursor = &mut self.cursors[cells.leaders[places.entry(source)] as usize];
            bound[*cursor as usize] = self.colours[source];
            *cursor = cells.next[*cursor as usize];
        }
        Ok(bound)
    }
}

/// The members that keep the pattern and some earlier choices.
struct Symmetries<P> {
    group: Subgroup<P>,
    leaders: Vec<u32>,
}

impl<P: Member> Symmetries<P> {
    fn new(degree: usize, group: Subgroup<P>) -> Rc<Self> {
        Rc::new(Self { leaders: Orbits::of(degree, &group.generators).leaders().to_vec(), group })
    }

    /// Those that also fix `point`.
    fn fixing(self: &Rc<Self>, point: usize, steps: &mut Steps) -> Result<Rc<Self>, Error> {
        if self.group.generators.iter().all(|generator| generator.entry(point) == point) {
            return Ok(self.clone());
        }
        let degree = self.leaders.len();
        let levels = self.group.chain(degree, &[point], steps)?;
        Subgroup::of(degree, levels[1..].iter(), steps).map(|group| Self::new(degree, group))
    }
}

/// One level of the branch and bound.
struct Frame<P> {
    x: P,
    /// The points that are left, with the most promising last.
    points: Vec<usize>,
    /// The entries that have been chosen here. The last is the one that is being explored.
    tried: Vec<usize>,
}

/// Finds the stabilizer of the pattern.
type FindStabilizer<'a, P> = &'a dyn Fn(&mut Steps) -> Result<Subgroup<P>, Error>;

pub(super) fn by_branch_and_bound<P: Member>(
    levels: &[&Level<P>],
    colours: &[u32],
    stabilizer: FindStabilizer<P>,
    steps: &mut Steps,
) -> Result<P, Error> {
    let (degree, mut bounds) = (colours.len(), Bounds::new(levels, colours, steps)?);
    let mut next = Some((P::unmoved(degree), bounds.of(&P::unmoved(degree), 0, steps)?));
    let (mut best, mut best_image) = (P::unmoved(degree), colours.to_vec());
    let mut frames: Vec<Frame<P>> = Vec::new();
    // One for each of the first frames. They are costly, so they are found only when a frame needs a second choice.
    let mut symmetries: Vec<Rc<Symmetries<P>>> = Vec::new();
    loop {
        if let Some((x, bound)) = next.take() {
            if x.entries().map(|source| colours[source]).eq(bound.iter().copied()) {
                best = x;
                best_image = bound;
            } else {
                let (level, depth) = (levels[frames.len()], frames.len() + 1);
                let mut choices = Vec::new();
                for point in least_points(level, &x, colours) {
                    let bound = bounds.of(&level.follow(&x, point), depth, steps)?;
                    choices.extend((bound < best_image).then_some((bound, point)));
                }
                choices.sort_unstable();
                let points = choices.into_iter().rev().map(|(_, point)| point).collect();
                frames.push(Frame { x, points, tried: Vec::new() });
            }
        }
        let Some((frame, earlier)) = frames.split_last_mut() else { return Ok(best) };
        let depth = earlier.len();
        symmetries.truncate(depth + 1);
        let Some(point) = frame.points.pop() else {
            frames.pop();
            continue;
        };
        let entry = frame.x.entry(point);
        let is_repeat = |symmetries: &[Rc<Symmetries<P>>]| {
            let leaders = symmetries.get(depth).map(|symmetries| &symmetries.leaders);
            leaders.is_some_and(|leaders| frame.tried.iter().any(|&tried| leaders[tried] == leaders[entry]))
        };
        if is_repeat(&symmetries) {
            continue;
        }
        let child = levels[depth].follow(&frame.x, point);
        let bound = bounds.of(&child, depth + 1, steps)?;
        if bound >= best_image {
            frame.points.clear();
            continue;
        }
        while !frame.tried.is_empty() && symmetries.len() <= depth {
            symmetries.push(match symmetries.last() {
                None => Symmetries::new(degree, stabilizer(steps)?),
                Some(above) => above.fixing(frame.x.entry(levels[symmetries.len() - 1].point), steps)?,
            });
        }
        if !is_repeat(&symmetries) {
            frame.tried.push(entry);
            next = Some((child, bound));
        }
    }
}
