//! The members of a small group, or of the last few levels of a larger one, as a plain list.
//!
//! The symmetries of a board or a ring are used millions of times, and are so few that going through a list of them is
//! quicker than any use of the chain.

use alloc::{vec, vec::Vec};

use super::{
    budget::{Room, Steps},
    chain::{Level, Order, for_each_member},
    free::FreeOrbits,
    member::Member,
    orbits::Orbits,
    structure::Structure,
};
use crate::error::Error;

const MAX_MEMBERS: usize = 128;

/// Fewer members are listed if they are long, since each then takes long to make.
const MAX_ENTRIES: usize = 1 << 15;

/// So few take about as much room as their paths, at any length.
const ALWAYS_LISTED: usize = 16;

/// The chain saves little work in a group with so few members for each path, as that of a ring or a torus has.
const MEMBERS_FOR_A_PATH: usize = 8;

/// Such a group is listed whole, up to this size, unless its members are short. Products of those cost next to nothing.
const MAX_ENTRIES_OF_WHOLE: usize = 1 << 20;

/// The most members to list for this chain.
fn most_members<P: Member>(degree: usize, levels: &[Level<P>]) -> usize {
    let radices = levels.iter().map(|level| level.points.len());
    let (paths, order) = (radices.clone().sum::<usize>(), radices.fold(1, usize::saturating_mul));
    let entries_allow = |entries: usize| entries / degree.max(1);
    if !P::IS_SHORT && order <= entries_allow(MAX_ENTRIES_OF_WHOLE).min(MEMBERS_FOR_A_PATH * paths) {
        return order;
    }
    entries_allow(MAX_ENTRIES).clamp(ALWAYS_LISTED, MAX_MEMBERS)
}

#[derive(Clone)]
pub(super) struct Listed<P> {
    /// How many of the last levels these are the members of.
    pub(super) levels: usize,
    /// Ascending, and so the identity first. Empty if there are no levels.
    pub(super) members: Vec<P>,
    /// By point: how many members in a row have the same entries up to it.
    pub(super) alike: Vec<u32>,
}

impl<P: Member> Listed<P> {
    pub(super) const NONE: Self = Self { levels: 0, members: Vec::new(), alike: Vec::new() };

    /// Lists as many of the last `levels` as the limits allow. None may be free.
    pub(super) fn of(degree: usize, levels: &[Level<P>], room: &mut Room) -> Self {
        let (mut order, mut last, most) = (1, vec![], most_members(degree, levels));
        for level in levels.iter().rev() {
            if order * level.points.len() > most {
                break;
            }
            order *= level.points.len();
            last.insert(0, level);
        }
        if last.is_empty() || room.take(order, size_of::<P>() + P::heap_bytes(degree) + degree).is_err() {
            return Self::NONE;
        }
        let mut members = Vec::with_capacity(order);
        for_each_member(&last, P::unmoved(degree), &mut |x| members.push(x));
        members.sort_unstable();
        let mut alike = vec![order as u32; degree];
        for level in &last {
            order /= level.points.len();
            alike[level.point..].fill(order as u32);
        }
        Self { levels: last.len(), members, alike }
    }

    /// The first member in which `fault` finds none. It gives a point that rules out every member with the same entries up to
    /// there, or else the degree.
    #[inline(always)]
    pub(super) fn first_without(&self, fault: impl Fn(&[P::Entry]) -> usize) -> Option<&P> {
        let (members, alike, mut next) = (self.members.as_slice(), self.alike.as_slice(), 0);
        while next < members.len() {
            let point = fault(members[next].as_entries());
            if point == alike.len() {
                return Some(&members[next]);
            }
            next += alike[point] as usize;
        }
        None
    }
}

impl<P: Member> Structure<P> {
    /// The group that has just these members, which ascend.
    pub(super) fn of_members<'a>(degree: usize, members: impl Iterator<Item = &'a P>) -> Result<Self, Error> {
        let (mut generators, mut orbits, mut count) = (Vec::new(), None, 0);
        // In this order the members of the later levels come first, so each is needed only if it adds to its own orbit.
        for member in members.inspect(|_| count += 1) {
            let Some(point) = member.first_moved() else { continue };
            let orbits = orbits.get_or_insert_with(|| Orbits::of::<P>(degree, []));
            if orbits.leader(point) != orbits.leader(member.entry(point)) {
                orbits.add(member);
                generators.push(member.clone());
            }
        }
        if generators.is_empty() {
            return Ok(Self::trivial(degree));
        }
        let mut order = Order::of::<P>([]);
        order.multiply(count);
        Self::with_known_order(degree, generators, FreeOrbits::default(), &order, &mut {
            Steps::FOR_A_SEARCH
        })
    }

    /// Every member, in order, if all are listed.
    #[inline]
    pub(super) fn all_members(&self) -> Option<&[P]> {
        let Listed { levels, members, .. } = &self.listed;
        if *levels > 0 && *levels == self.levels.len() { Some(members) } else { None }
    }
}
