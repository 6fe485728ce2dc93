//! A plain search for a member that gives the least image of a pattern. It is the quickest way for small groups, and for
//! items that differ.
//!
//! The levels settle the points in ascending order, so at each it is enough to try the paths that bring the least item.
//! The members of the last levels are [listed](crate::group::listed), and are simply all tried.

use core::cmp::Ordering;

use super::images::{Pattern, first_difference};
use crate::{
    group::{chain::Level, listed::Listed, member::Member, structure::Structure},
    list::Entry,
};

/// The choices that a plain search has left, before it has taken as long as a cleverer one takes to start.
pub(super) struct Choices(usize);

impl Choices {
    /// `None` if the group does not suit a plain search.
    #[inline]
    pub(super) fn for_group<P: Member>(group: &Structure<P>) -> Option<Self> {
        /// Each level is a recursive call.
        const MAX_LEVELS: usize = 64;
        // A cleverer search reads a whole member for each path of the first level, so trying each of those always pays.
        let first_level = group.levels.first().map_or(0, |level| level.points.len());
        let choices = (first_level * (2 + Self::cost_of(&group.listed))).max(1024);
        (group.free.lists.is_empty() && group.levels.len() <= MAX_LEVELS).then_some(Self(choices))
    }

    /// Trying eight listed members takes as long as one choice.
    #[inline]
    const fn cost_of<P>(listed: &Listed<P>) -> usize {
        listed.members.len() / 8
    }

    #[inline]
    pub(super) fn spend_on<P>(&mut self, listed: &Listed<P>) -> Option<()> {
        self.spend(Self::cost_of(listed))
    }

    #[inline]
    pub(super) fn spend(&mut self, choices: usize) -> Option<()> {
        self.0.checked_sub(choices).map(|left| self.0 = left)
    }
}

impl<P: Member> Structure<P> {
    /// `None` if the search gives up.
    pub(super) fn by_plain_search(&self, pattern: &(impl Pattern<P> + ?Sized)) -> Option<P> {
        let mut search = Search::new(self, pattern, Goal::Least)?;
        search.improve(&self.levels, P::unmoved(self.degree)).map(|()| search.best)
    }

    /// `None` if the search gives up.
    pub(super) fn is_least_by_plain_search(&self, pattern: &(impl Pattern<P> + ?Sized)) -> Option<bool> {
        let mut search = Search::new(self, pattern, Goal::AnySmaller)?;
        let has_ended = search.improve(&self.levels, P::unmoved(self.degree)).is_some();
        (has_ended || matches!(search.goal, Goal::Met)).then_some(has_ended)
    }
}

enum Goal {
    Least,
    /// Any image that is smaller than the pattern stops the search, and makes this `Met`.
    AnySmaller,
    Met,
}

struct Search<'a, P: Member, Items: ?Sized> {
    group: &'a Structure<P>,
    pattern: &'a Items,
    best: P,
    choices: Choices,
    goal: Goal,
}

impl<'a, P: Member, Items: Pattern<P> + ?Sized> Search<'a, P, Items> {
    #[inline]
    fn new(group: &'a Structure<P>, pattern: &'a Items, goal: Goal) -> Option<Self> {
        let choices = Choices::for_group(group)?;
        Some(Self { group, pattern, best: P::unmoved(group.degree), choices, goal })
    }

    /// Tries the members that agree with `x` before the first of `levels`. `None` stops the search.
    fn improve(&mut self, levels: &[Level<P>], x: P) -> Option<()> {
        self.choices.spend(1)?;
        let (items, listed) = (self.pattern.items(), &self.group.listed);
        let settled = self.group.settled_before(levels);
        match first_difference(items, None, &x.as_entries()[..settled], self.best.as_entries()) {
            Some((_, Ordering::Greater)) => return Some(()),
            Some(_) if matches!(self.goal, Goal::AnySmaller) => {
                self.goal = Goal::Met;
                return None;
            }
            _ => {}
        }
        let Some((level, later)) = levels.split_first() else {
            self.best = x;
            return Some(());
        };
        if levels.len() == listed.levels {
            self.choices.spend_on(listed)?;
            return self.improve(&[], x.times(self.pattern.least_of(Some(&x), listed)));
        }
        // A long product takes longer than reading the first entries of a few members through their factors.
        let looks_ahead =
            !P::IS_SHORT && later.len() == listed.levels && 4 * listed.members.len() <= items.len();
        for point in least_points(level, &x, items) {
            if looks_ahead && !self.leads_to_better(&x, level.path_to(point)) {
                self.choices.spend(1)?;
                self.choices.spend_on(listed)?;
            } else {
                self.improve(later, level.follow(&x, point))?;
            }
        }
        Some(())
    }

    /// Whether `x * path`, or that times a listed member, gives a smaller image than the best so far.
    #[inline(always)]
    fn leads_to_better(&self, x: &P, path: &P) -> bool {
        let (items, listed) = (self.pattern.items(), &self.group.listed);
        let (x, path, best) = (x.as_entries(), path.as_entries(), self.best.as_entries());
        // The point that shows the image to be no smaller, or else the degree.
        let fault = |last: Option<&[P::Entry]>| {
            let mut point = 0;
            while point < best.len() {
                let step = if let Some(last) = last { last[point].get() } else { point };
                match Ord::cmp(&items[x[path[step].get()].get()], &items[best[point].get()]) {
                    Ordering::Equal => point += 1,
                    Ordering::Less => return best.len(),
                    Ordering::Greater => return point,
                }
            }
            best.len() - 1
        };
        if listed.levels == 0 {
            fault(None) == best.len()
        } else {
            listed.first_without(|last| fault(Some(last))).is_some()
        }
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
