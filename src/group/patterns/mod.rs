//! What a group does to a *pattern*: a list with one item for each point, of which some may be equal.
//!
//! Each question is answered in the same three steps. The items become numbers, called *colours*. The free orbits are
//! simply sorted, in `sorted`. And what is left is a search among the reduced members.
//!
//! Most calls need none of that. In a small group each [listed](super::listed) member is tried, and in a larger one a plain
//! search comes first.

mod backtrack;
mod colourings;
pub(super) mod images;
mod least;
mod matching;
mod plain;
mod sorted;

use alloc::{vec, vec::Vec};

use self::{backtrack::Backtrack, images::Pattern, matching::keeps, sorted::Sorted};
use super::{
    budget::{Room, Steps},
    chain::{Climb, Level, Order, with_known_order},
    member::Member,
    structure::Structure,
};
use crate::{
    error::{Error, check_length},
    list::check::check_entry,
};

/// A group that a search has found, or is to look through.
#[derive(Clone)]
struct Subgroup<P> {
    generators: Vec<P>,
    order: Order,
    /// Points that only the identity fixes all of.
    base: Vec<usize>,
}

impl<P: Member> Structure<P> {
    fn reduced_members(&self, steps: &mut Steps) -> Result<Subgroup<P>, Error> {
        Subgroup::of(self.degree, self.stored_levels(), steps)
    }

    pub(super) fn pointwise_stabilizer(&self, points: &[usize]) -> Result<Self, Error> {
        self.stabilizer_of(&self.colours_of_points(points, |position| position as u32 + 1)?)
    }

    pub(super) fn set_stabilizer(&self, points: &[usize]) -> Result<Self, Error> {
        self.pattern_stabilizer(&self.colours_of_points(points, |_| 1)?)
    }

    pub(super) fn pattern_stabilizer<T: PartialEq>(&self, pattern: &[T]) -> Result<Self, Error> {
        check_length("the pattern", self.degree, pattern.len())?;
        // Most patterns have no symmetry.
        if self.has_no_symmetry(pattern) {
            return Ok(Self::trivial(self.degree));
        }
        self.stabilizer_of(&colours_by_equality(pattern.iter(), &mut Vec::new(), &mut {
            Steps::FOR_A_SEARCH
        })?)
    }

    /// Colour 0, but for `points`.
    fn colours_of_points(&self, points: &[usize], colour: impl Fn(usize) -> u32) -> Result<Vec<u32>, Error> {
        let mut colours = vec![0; self.degree];
        for (position, &point) in points.iter().enumerate() {
            colours[check_entry(point, position, 0, self.degree)?] = colour(position);
        }
        Ok(colours)
    }

    fn stabilizer_of(&self, colours: &[u32]) -> Result<Self, Error> {
        if let Some(members) = self.all_members() {
            if self.generators.iter().all(|generator| keeps(generator, colours)) {
                return Ok(self.clone());
            }
            return Self::of_members(self.degree, members.iter().filter(|&member| keeps(member, colours)));
        }
        let (sorted, steps) = (Sorted::new(self, colours), &mut { Steps::FOR_A_SEARCH });
        let search = Backtrack::new(&self.reduced_members(steps)?, &sorted.colours, steps)?;
        sorted.whole_stabilizer(colours, search.stabilizer, steps)
    }

    pub(super) fn transporter<T: PartialEq>(&self, from: &[T], to: &[T]) -> Result<Option<P>, Error> {
        check_length("the first pattern", self.degree, from.len())?;
        check_length("the second pattern", self.degree, to.len())?;
        if let Some(answer) = self.by_plain_matching(from, to) {
            return Ok(answer);
        }
        let (kinds, steps) = (&mut Vec::new(), &mut { Steps::FOR_A_SEARCH });
        let from = colours_by_equality(from.iter(), kinds, steps)?;
        self.transporter_of(&from, &colours_by_equality(to.iter(), kinds, steps)?, steps)
    }

    fn transporter_of(&self, from: &[u32], to: &[u32], steps: &mut Steps) -> Result<Option<P>, Error> {
        let in_orbit = |colours: &[u32], orbit: &[usize]| {
            let mut found: Vec<u32> = orbit.iter().map(|&point| colours[point]).collect();
            found.sort_unstable();
            found
        };
        if self.orbits().iter().any(|orbit| in_orbit(from, orbit) != in_orbit(to, orbit)) {
            return Ok(None);
        }
        let (from, to) = (Sorted::new(self, from), Sorted::new(self, to));
        let members = self.reduced_members(steps)?;
        let search = Backtrack::new(&members, &to.colours, steps)?;
        let found = search.transporter(&from.colours, &mut { Steps::FOR_A_FIRST_TRY }).or_else(|_| {
            // A long search tends to be a vain one. Patterns that have different numbers of symmetries cannot match.
            let may_match =
                search.stabilizer.order == Backtrack::new(&members, &from.colours, steps)?.stabilizer.order;
            if may_match { search.transporter(&from.colours, steps) } else { Ok(None) }
        })?;
        Ok(found.map(|reduced| from.whole_member(reduced).times(&to.sorter.inverse())))
    }

    /// A member that gives the least image of a pattern, which has an item for each point. Unless the member is listed,
    /// it is put in `room`.
    #[inline(always)]
    pub(super) fn minimiser<'a>(
        &'a self,
        pattern: &(impl Pattern<P> + ?Sized),
        room: &'a mut Option<P>,
    ) -> Result<&'a P, Error> {
        if self.all_members().is_some() {
            return Ok(pattern.least_of(None, &self.listed));
        }
        let found = self
            .by_plain_search(pattern)
            .map_or_else(|| self.minimiser_of(&colours_in_order(pattern.items())), Ok);
        Ok(room.insert(found?))
    }

    /// The pattern has an item for each point.
    #[inline]
    pub(super) fn is_least_image(&self, pattern: &(impl Pattern<P> + ?Sized)) -> Result<bool, Error> {
        // Most patterns are not least, and one of the first few members shows that.
        if self.all_members().is_some() {
            return Ok(!pattern.is_beaten_in(&self.listed));
        }
        let has_a_better_path = |level: &Level<P>| {
            level.points[1..].iter().any(|&point| pattern.is_beaten_by(level.path_to(point as usize)))
        };
        if self.stored_levels().next().is_some_and(has_a_better_path) || pattern.is_beaten_in(&self.listed) {
            return Ok(false);
        }
        match self.is_least_by_plain_search(pattern) {
            Some(is_least) => Ok(is_least),
            None => Ok(keeps(&self.minimiser_of(&colours_in_order(pattern.items()))?, pattern.items())),
        }
    }

    fn minimiser_of(&self, colours: &[u32]) -> Result<P, Error> {
        let (sorted, steps) = (Sorted::new(self, colours), &mut { Steps::FOR_A_SEARCH });
        let levels: Vec<&Level<P>> = self.stored_levels().collect();
        let stabilizer = |steps: &mut Steps| {
            Backtrack::new(&self.reduced_members(steps)?, &sorted.colours, steps)
                .map(|search| search.stabilizer)
        };
        least::by_branch_and_bound(&levels, &sorted.colours, &stabilizer, steps)
            .map(|x| sorted.whole_member(x))
    }
}

impl<P: Member> Subgroup<P> {
    /// The levels of a chain whose base starts with `first`.
    fn chain(&self, degree: usize, first: &[usize], steps: &mut Steps) -> Result<Vec<Level<P>>, Error> {
        let (generators, base) = (Vec::from_iter(&self.generators), [first, &self.base].concat());
        with_known_order(degree, &generators, &self.order, &base, &mut { Room::FOR_A_TABLE }, steps)
    }

    /// The subgroup of these levels, which are the last of a chain.
    fn of<'a>(
        degree: usize,
        levels: impl DoubleEndedIterator<Item = &'a Level<P>> + Clone,
        steps: &mut Steps,
    ) -> Result<Self, Error> {
        let mut climb = Climb::new(degree);
        levels.clone().rev().try_for_each(|level| climb.add(level, steps))?;
        let generators = climb.generators.into_iter().cloned().collect();
        Ok(Self {
            generators,
            order: Order::of(levels.clone()),
            base: levels.map(|level| level.point).collect(),
        })
    }
}

/// Numbers each item by its place in `kinds`, to which the new ones are added.
fn colours_by_equality<'a, T: PartialEq>(
    items: impl Iterator<Item = &'a T>,
    kinds: &mut Vec<&'a T>,
    steps: &mut Steps,
) -> Result<Vec<u32>, Error> {
    let colour = |item| {
        let place = kinds.iter().position(|&kind| kind == item).unwrap_or(kinds.len());
        kinds.extend((place == kinds.len()).then_some(item));
        steps.spend(1, place).map(|()| place as u32)
    };
    items.map(colour).collect()
}

/// Numbers each item by how many different ones are smaller.
fn colours_in_order<T: Ord>(items: &[T]) -> Vec<u32> {
    let mut points: Vec<usize> = (0..items.len()).collect();
    points.sort_unstable_by_key(|&point| &items[point]);
    let mut colours = vec![0; items.len()];
    for (colour, equal) in points.chunk_by(|&a, &b| items[a] == items[b]).enumerate() {
        equal.iter().for_each(|&point| colours[point] = colour as u32);
    }
    colours
}
