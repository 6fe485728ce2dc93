//! A plain search for a member that gives the least image of a pattern. It is the quickest way for small groups, and for
//! items that differ.
//!
//! The levels settle the points in ascending order, so at each it is enough to try the paths that bring the least item.
//! The members of the last levels are [listed](crate::group::listed), and are simply all tried.

use core::cmp::Ordering;

use super::images::{Pattern, first_difference};
use crate::group::{chain::Level, member::Member, structure::Structure};

/// The choices that a plain search has left, before it has taken as long as a cleverer one takes to start.
pub(super) struct Choices(usize);

impl Choices {
    /// `None` if the group does not suit a plain search.
    #[inline]
    pub(super) fn for_group<P: Member>(group: &Structure<P>) -> Option<Self> {
        /// Each level is a recursive call.
        const MAX_LEVELS: usize = 64;
        (group.free.lists.is_empty() && group.levels.len() <= MAX_LEVELS).then_some(Self(1024))
    }

    #[inline]
    pub(super) fn spend(&mut self, choices: usize) -> Option<()> {
        self.0.checked_sub(choices).map(|left| self.0 = left)
    }
}

impl<P: Member> Structure<P> {
    /// `None` if the search gives up.
    pub(super) fn by_plain_search(&self, pattern: &(impl Pattern<P> + ?Sized)) -> Option<P> {
        let choices = Choices::for_group(self)?;
        let mut search = Search { group: self, pattern, best: P::unmoved(self.degree), choices };
        search.improve(&self.levels, P::unmoved(self.degree)).map(|()| search.best)
    }
}

struct Search<'a, P: Member, Items: ?Sized> {
    group: &'a Structure<P>,
    pattern: &'a Items,
    best: P,
    choices: Choices,
}

impl<P: Member, Items: Pattern<P> + ?Sized> Search<'_, P, Items> {
    /// Tries the members that agree with `x` before the first of `levels`.
    fn improve(&mut self, levels: &[Level<P>], x: P) -> Option<()> {
        /// Trying this many listed members takes as long as one choice.
        const LISTED_FOR_A_CHOICE: usize = 8;
        self.choices.spend(1)?;
        let (items, listed) = (self.pattern.items(), &self.group.listed);
        let settled = levels.first().map_or(items.len(), |level| level.point);
        if let Some((_, Ordering::Greater)) =
            first_difference(items, None, &x.as_entries()[..settled], self.best.as_entries())
        {
            return Some(());
        }
        let Some((level, later)) = levels.split_first() else {
            self.best = x;
            return Some(());
        };
        if levels.len() == listed.levels {
            self.choices.spend(listed.members.len() / LISTED_FOR_A_CHOICE)?;
            return self.improve(&[], x.times(self.pattern.least_of(Some(&x), listed)));
        }
        least_points(level, &x, items).try_for_each(|point| self.improve(later, level.follow(&x, point)))
    }
}

/// The points of the level's orbit at which `x` has the least item.
#[inline]
pub(super) fn least_points<P: Member, T: Ord>(
    level: &Level<P>,
    x: &P,
    items: &[T],
) -> impl Iterator<Item = usize> {
    let points = level.points.iter().map(|&point| point as usize);
    let least = points.clone().map(|point| &items[x.entry(point)]).min();
    points.filter(move |&point| Some(&items[x.entry(point)]) == least)
}
