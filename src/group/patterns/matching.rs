//! A plain search for a member that takes one pattern to another, or to itself. Like the [`plain`](super::plain) search for a
//! least image, it needs nothing prepared, and gives up if ties make it long.
//!
//! Most members fail at one of their first points, so each is read through its factors, and is not multiplied out until it is needed.

use core::ops::Range;

use super::plain::Choices;
use crate::{
    group::{chain::Level, member::Member, structure::Structure},
    list::Entry,
};

trait Fit {
    /// Whether the item from `source` may come to `point`.
    fn at(&self, source: usize, point: usize) -> bool;

    /// The first of `points` to which `entry` brings an item that does not fit there, or else their end.
    #[inline(always)]
    fn misfit(&self, points: Range<usize>, entry: impl Fn(usize) -> usize) -> usize {
        let mut point = points.start;
        while point < points.end && self.at(entry(point), point) {
            point += 1;
        }
        point
    }

    #[inline(always)]
    fn misfit_under(&self, entries: &[impl Entry]) -> usize {
        self.misfit(
            0..entries.len(),
            #[inline(always)]
            |point| entries[point].get(),
        )
    }

    /// The first of `members` under which every item fits.
    ///
    /// Each is tried first at the point that ruled out the last. That is soon a point with a rare item, where nearly all fail.
    #[inline(always)]
    fn first_among<'a, P: Member>(&self, mut members: &'a [P]) -> Option<&'a P> {
        let mut point = 0;
        while let [member, later @ ..] = members {
            let entries = member.as_entries();
            if self.at(entries[point].get(), point) {
                point = self.misfit_under(entries);
                if point == entries.len() {
                    return Some(member);
                }
            }
            members = later;
        }
        None
    }
}

struct Takes<'a, T> {
    from: &'a [T],
    to: &'a [T],
}

impl<T: PartialEq> Fit for Takes<'_, T> {
    #[inline(always)]
    fn at(&self, source: usize, point: usize) -> bool {
        self.from[source] == self.to[point]
    }
}

struct Keeps<'a, T>(&'a [T]);

impl<T: PartialEq> Fit for Keeps<'_, T> {
    /// An item that stays need not equal itself, as a NaN does not.
    #[inline(always)]
    fn at(&self, source: usize, point: usize) -> bool {
        source == point || self.0[source] == self.0[point]
    }
}

/// Whether `member` moves each item only to an equal one.
#[inline(always)]
pub(super) fn keeps<T: PartialEq>(member: &impl Member, pattern: &[T]) -> bool {
    Keeps(pattern).misfit_under(member.as_entries()) == pattern.len()
}

impl<P: Member> Structure<P> {
    /// The search's answer, unless it gives up.
    #[inline]
    pub(super) fn by_plain_matching<T: PartialEq>(&self, from: &[T], to: &[T]) -> Option<Option<P>> {
        let fits = Takes { from, to };
        if let Some(members) = self.all_members() {
            return Some(fits.first_among(members).cloned());
        }
        let (unmoved, settled) = (P::unmoved(self.degree), self.settled_before(&self.levels));
        let mut search = Search { group: self, fits, choices: Choices::for_group(self)? };
        if search.fits.misfit(0..settled, |point| point) < settled {
            return Some(None);
        }
        let Some((level, later)) = self.levels.split_first() else { return Some(Some(unmoved)) };
        search.find(&unmoved, level, &level.points, later)
    }

    /// Whether the search shows that only the identity keeps the pattern.
    #[inline]
    pub(super) fn has_no_symmetry<T: PartialEq>(&self, pattern: &[T]) -> bool {
        if let Some(members) = self.all_members() {
            return Keeps(pattern).first_among(&members[1..]).is_none();
        }
        let Some(choices) = Choices::for_group(self) else { return false };
        let (mut search, unmoved) =
            (Search { group: self, fits: Keeps(pattern), choices }, P::unmoved(self.degree));
        // Any other member has a first level whose point it moves. The last levels have the fewest members to try.
        self.levels.iter().enumerate().rev().all(|(number, level)| {
            matches!(search.find(&unmoved, level, &level.points[1..], &self.levels[number + 1..]), Some(None))
        })
    }
}

struct Search<'a, P: Member, F> {
    group: &'a Structure<P>,
    fits: F,
    choices: Choices,
}

impl<P: Member, F: Fit> Search<'_, P, F> {
    /// Tries `x`, which fits before `level`, times the path to each of `points`, times the members of the `later` levels.
    fn find(&mut self, x: &P, level: &Level<P>, points: &[u32], later: &[Level<P>]) -> Option<Option<P>> {
        let (group, entries) = (self.group, x.as_entries());
        let (settled, listed) = (group.settled_before(later), &group.listed);
        for &point in points {
            if !self.fits.at(entries[point.get()].get(), level.point) {
                continue;
            }
            self.choices.spend(1)?;
            let path = level.path_to(point.get());
            let steps = path.as_entries();
            let entry = core::convert::identity(
                #[inline(always)]
                |point: usize| entries[steps[point].get()].get(),
            );
            if self.fits.misfit(level.point + 1..settled, entry) < settled {
                continue;
            }
            let found = match later {
                [] => Some(x.times(path)),
                _ if later.len() == listed.levels => {
                    self.choices.spend_on(listed)?;
                    let fault = |last: &[P::Entry]| {
                        self.fits.misfit(settled..last.len(), |point| entry(last[point].get()))
                    };
                    listed.first_without(fault).map(|last| x.times(path).times(last))
                }
                [next, later @ ..] => self.find(&x.times(path), next, &next.points, later)?,
            };
            if found.is_some() {
                return Some(found);
            }
        }
        Some(None)
    }
}
