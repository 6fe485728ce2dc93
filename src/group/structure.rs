//! A group as the algorithms see it, whichever form its members have.

use alloc::vec::Vec;

use super::{
    budget::{Room, Steps},
    chain::{Level, Order, proved, sift, with_known_order},
    free::{FreeOrbits, MIN_FREE_POINTS, cycle, proved_free},
    listed::Listed,
    member::Member,
    orbits::Orbits,
};
use crate::{
    error::Error,
    order::{Dice, roll},
};

#[derive(Clone)]
pub(super) struct Structure<P: Member> {
    pub(super) degree: usize,
    pub(super) generators: Vec<P>,
    pub(super) free: FreeOrbits,
    /// The free levels and those of the reduced members, in ascending order of their points. That base is what makes the
    /// order of members lexicographic, whatever the generators.
    pub(super) levels: Vec<Level<P>>,
    pub(super) listed: Listed<P>,
}

/// The room that a table has left once it holds its `generators`, and the working space for `degree` points.
pub(super) fn room_for<P: Member>(degree: usize, generators: usize) -> Result<Room, Error> {
    const WORKING_BYTES_A_POINT: usize = 96;
    let mut room = Room::FOR_A_TABLE;
    room.take(degree, WORKING_BYTES_A_POINT)?;
    // A `Group` takes any number of generators, since it cannot refuse.
    room.take(generators, P::heap_bytes(degree).saturating_mul(2))?;
    Ok(room)
}

impl<P: Member> Structure<P> {
    /// The group that has only the identity.
    #[inline]
    pub(super) fn trivial(degree: usize) -> Self {
        Self {
            degree,
            generators: Vec::new(),
            free: FreeOrbits::default(),
            levels: Vec::new(),
            listed: Listed::NONE,
        }
    }

    /// Each generator must have `degree` points.
    pub(super) fn new(degree: usize, generators: Vec<P>) -> Result<Self, Error> {
        room_for::<P>(degree, generators.len())?;
        let (mut free, mut unsettled) = (FreeOrbits::default(), Vec::new());
        let may_have_free_orbits = degree >= MIN_FREE_POINTS && generators.len() > 1;
        if may_have_free_orbits {
            let orbits = Orbits::of(degree, &generators).lists(MIN_FREE_POINTS);
            for (is_free, orbit) in proved_free(degree, &generators, &orbits).into_iter().zip(orbits) {
                if is_free { free.push(degree, orbit) } else { unsettled.push(orbit) }
            }
        }
        let mut group = Self { generators, free, ..Self::trivial(degree) };
        loop {
            group.build(|reduced, room| proved(degree, reduced, room))?;
            // The chain shows any free orbit that the search for a proof has missed.
            let missed: Vec<_> = unsettled.extract_if(.., |orbit| group.has_every_3_cycle(orbit)).collect();
            if missed.is_empty() {
                return Ok(group);
            }
            missed.into_iter().for_each(|orbit| group.free.push(degree, orbit));
        }
    }

    /// The group of `generators`, where these orbits are free, and the reduced members are `reduced_order` in number.
    pub(super) fn with_known_order(
        degree: usize,
        generators: Vec<P>,
        free: FreeOrbits,
        reduced_order: &Order,
        steps: &mut Steps,
    ) -> Result<Self, Error> {
        let mut group = Self { generators, free, ..Self::trivial(degree) };
        group.build(|reduced, room| {
            let base: Vec<_> = (0..degree).collect();
            with_known_order(degree, &Vec::from_iter(reduced), reduced_order, &base, room, steps)
        })?;
        Ok(group)
    }

    fn build(
        &mut self,
        chain: impl FnOnce(&[P], &mut Room) -> Result<Vec<Level<P>>, Error>,
    ) -> Result<(), Error> {
        self.levels = Vec::new();
        self.listed = Listed::NONE;
        let mut room = room_for::<P>(self.degree, self.generators.len())?;
        for orbit in &self.free.lists {
            room.take(orbit.len(), orbit.len() / 2 * size_of::<u32>() + 3 * size_of::<Level<P>>())?;
        }
        if self.free.lists.is_empty() {
            self.levels = chain(&self.generators, &mut room)?;
            self.listed = Listed::of(self.degree, &self.levels, &mut room);
            return Ok(());
        }
        self.levels = chain(&self.free.reduce_all(&self.generators), &mut room)?;
        for orbit in &self.free.lists {
            self.levels.extend((0..orbit.len() - 2).map(|fixed| Level::free(&orbit[fixed..])));
        }
        self.levels.sort_by_key(|level| level.point);
        Ok(())
    }

    fn has_every_3_cycle(&self, orbit: &[usize]) -> bool {
        // Each test of a member reads all the points, so most orbits have to be refused without one.
        let has_a_level =
            |&point: &usize| self.levels.binary_search_by_key(&point, |level| level.point).is_ok();
        orbit[..orbit.len() - 2].iter().all(has_a_level)
            && orbit[2..].iter().all(|&third| self.contains(cycle(self.degree, &[orbit[0], orbit[1], third])))
    }

    /// The levels of the reduced members.
    pub(super) fn stored_levels(&self) -> impl DoubleEndedIterator<Item = &Level<P>> + Clone {
        self.levels.iter().filter(|level| !level.is_free())
    }

    /// How many points are the same in all the members that differ only in `levels`, which are the last of the chain.
    #[inline(always)]
    pub(super) fn settled_before(&self, levels: &[Level<P>]) -> usize {
        if let [first, ..] = levels { first.point } else { self.degree }
    }

    /// `x` must have the group's degree.
    #[inline]
    pub(super) fn contains(&self, x: P) -> bool {
        if self.free.lists.is_empty() { self.sifts(x) } else { self.contains_with_free_orbits(x) }
    }

    #[inline(always)]
    fn sifts(&self, mut x: P) -> bool {
        sift(&self.levels, &mut x);
        x.is_identity()
    }

    #[inline(never)]
    fn contains_with_free_orbits(&self, x: P) -> bool {
        self.free.reduced(x).is_some_and(|mut reduced| {
            sift(self.stored_levels(), &mut reduced);
            reduced.is_identity()
        })
    }

    pub(super) fn is_subgroup_of(&self, other: &Self) -> bool {
        self.degree == other.degree
            && self.generators.iter().all(|generator| other.contains(generator.clone()))
    }

    /// The sizes of the levels' orbits, whose product is the order.
    pub(super) fn radices(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + Clone {
        self.levels.iter().map(|level| level.points.len())
    }

    pub(super) fn orbits(&self) -> Vec<Vec<usize>> {
        Orbits::of(self.degree, &self.generators).lists(1)
    }

    /// Any member, each as likely as any other.
    #[inline]
    pub(super) fn drawn<D: Dice + ?Sized>(&self, dice: &mut D) -> P {
        if let Some(members) = self.all_members() {
            return members[dice.up_to(members.len() - 1)].clone();
        }
        let (levels, mut x) = (self.levels.as_slice(), P::unmoved(self.degree));
        roll(
            dice,
            levels.len(),
            self.degree,
            #[inline(always)]
            |level| levels[level].points.len(),
            #[inline(always)]
            |level, drawn| levels[level].advance(&mut x, levels[level].points.as_slice()[drawn] as usize),
        );
        x
    }
}

impl<P: Member> PartialEq for Structure<P> {
    fn eq(&self, other: &Self) -> bool {
        self.radices().eq(other.radices()) && self.is_subgroup_of(other)
    }
}
