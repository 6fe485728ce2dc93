//! A plain search for a member that takes one pattern to another. Like the [`plain`](super::plain) search for a least image,
//! it needs nothing prepared, and gives up if ties make it long.

use super::plain::Choices;
use crate::{
    group::{chain::Level, member::Member, structure::Structure},
    list::Entry,
};

/// Whether the image of `from` under the first `to.len()` entries of `member` is `to`.
#[inline(always)]
fn takes<T: PartialEq>(member: &impl Member, from: &[T], to: &[T]) -> bool {
    let (entries, mut point) = (member.as_entries(), 0);
    while point < to.len() && from[entries[point].get()] == to[point] {
        point += 1;
    }
    point == to.len()
}

/// Whether `member` moves each item only to an equal one. An item that stays need not equal itself, as a NaN does not.
#[inline(always)]
pub(super) fn keeps<T: PartialEq>(member: &impl Member, pattern: &[T]) -> bool {
    let (entries, mut point) = (member.as_entries(), 0);
    while point < pattern.len()
        && (entries[point].get() == point || pattern[entries[point].get()] == pattern[point])
    {
        point += 1;
    }
    point == pattern.len()
}

impl<P: Member> Structure<P> {
    /// The search's answer, unless it gives up.
    #[inline]
    pub(super) fn by_plain_matching<T: PartialEq>(&self, from: &[T], to: &[T]) -> Option<Option<P>> {
        if let Some(members) = self.all_members() {
            return Some(members.iter().find(|&member| takes(member, from, to)).cloned());
        }
        find(&self.levels, P::unmoved(self.degree), from, to, &mut Choices::for_group(self)?)
    }
}

/// Tries the members that agree with `x` before the first of `levels`.
fn find<P: Member, T: PartialEq>(
    levels: &[Level<P>],
    x: P,
    from: &[T],
    to: &[T],
    choices: &mut Choices,
) -> Option<Option<P>> {
    choices.spend(1)?;
    if !takes(&x, from, &to[..levels.first().map_or(to.len(), |level| level.point)]) {
        return Some(None);
    }
    let Some((level, later)) = levels.split_first() else { return Some(Some(x)) };
    for point in level.points.iter().map(|&point| point as usize) {
        if from[x.entry(point)] == to[level.point]
            && let Some(member) = find(later, level.follow(&x, point), from, to, choices)?
        {
            return Some(Some(member));
        }
    }
    Some(None)
}
