//! Which of some [listed](crate::group::listed) members gives the least image of a pattern.
//!
//! Any items can be compared a point at a time. Small ones become bytes, whose whole image is one vector shuffle.

use core::{cmp::Ordering, hint::select_unpredictable};

use generic_array::GenericArray;

use crate::{
    group::{listed::Listed, member::Member},
    indices::Indices,
    list::{
        Entry,
        number_key::NumberKey,
        sorting::span,
        words::{self, two_words},
    },
    profile::IS_UNOPTIMISED,
    rank::{Size, zeros},
};

/// Items, and the quickest way to compare their images.
pub(in crate::group) trait Pattern<P: Member> {
    type Item: Ord;

    fn items(&self) -> &[Self::Item];

    /// The first listed member for which `x * member` gives the least image. `None` stands for the identity.
    fn least_of<'a>(&self, x: Option<&P>, listed: &'a Listed<P>) -> &'a P;

    /// Whether `member` gives a smaller image than the identity does.
    fn is_beaten_by(&self, member: &P) -> bool;

    /// Whether a listed member does.
    #[inline(always)]
    fn is_beaten_in(&self, listed: &Listed<P>) -> bool {
        listed.members.iter().skip(1).any(|member| self.is_beaten_by(member))
    }
}

impl<P: Member, T: Ord> Pattern<P> for [T] {
    type Item = T;

    #[inline(always)]
    fn items(&self) -> &[T] {
        self
    }

    fn least_of<'a>(&self, x: Option<&P>, listed: &'a Listed<P>) -> &'a P {
        let mut best = 0;
        while let Some(better) = next_better(self, x, listed, best) {
            best = better;
        }
        &listed.members[best]
    }

    #[inline(always)]
    fn is_beaten_by(&self, member: &P) -> bool {
        let (entries, mut point) = (member.as_entries(), 0);
        while point < entries.len() {
            match T::cmp(&self[entries[point].get()], &self[point]) {
                Ordering::Equal => point += 1,
                order => return matches!(order, Ordering::Less),
            }
        }
        false
    }

    #[inline(always)]
    fn is_beaten_in(&self, listed: &Listed<P>) -> bool {
        next_better(self, None, listed, 0).is_some()
    }
}

/// The place of the first listed member after `best` for which `x * member` gives a smaller image. None before it may give one.
#[inline(always)]
fn next_better<P: Member, T: Ord>(
    items: &[T],
    x: Option<&P>,
    listed: &Listed<P>,
    best: usize,
) -> Option<usize> {
    let (members, alike, x) = (listed.members.as_slice(), listed.alike.as_slice(), x.map(P::as_entries));
    let (mut next, best) = (best + 1, members.get(best)?.as_entries());
    while next < members.len() {
        next += match first_difference(items, x, members[next].as_entries(), best) {
            // Those that start in the same way would lose too.
            Some((point, Ordering::Greater)) => alike[point] as usize,
            Some(_) => return Some(next),
            None => rest_after_tie(members[next].as_entries(), best, next, alike),
        };
    }
    None
}

/// How many members to pass after the one at `place` gave the same image as an earlier one.
///
/// Say that the two first differ at some point. The members that agree with either, up to and at that point, then give the
/// same images, and those of the earlier one have been tried.
#[inline]
fn rest_after_tie<E: Entry>(member: &[E], earlier: &[E], place: usize, alike: &[u32]) -> usize {
    let mut point = 0;
    while member[point] == earlier[point] {
        point += 1;
    }
    alike[point] as usize - place % alike[point] as usize
}

/// The first point at which the images under `x * a` and `x * b` differ, and how. `a` may be only the start of a list.
#[inline(always)]
pub(super) fn first_difference<T: Ord, E: Entry>(
    items: &[T],
    x: Option<&[E]>,
    a: &[E],
    b: &[E],
) -> Option<(usize, Ordering)> {
    let mut point = 0;
    while point < a.len() {
        let (a, b) = match x {
            Some(x) => (x[a[point].get()], x[b[point].get()]),
            None => (a[point], b[point]),
        };
        match T::cmp(&items[a.get()], &items[b.get()]) {
            Ordering::Equal => point += 1,
            order => return Some((point, order)),
        }
    }
    None
}

/// A byte for each item, in the same order as the items. An image of these is a vector shuffle.
pub(in crate::group) struct Keys<N: Size>(GenericArray<u8, N>);

const LEADING: usize = size_of::<u128>();

impl<N: Size> Keys<N> {
    /// The keys of `N` items, if they are quick to find.
    #[inline(always)]
    pub(in crate::group) fn of<T: Ord>(items: &[T]) -> Option<Self> {
        if IS_UNOPTIMISED {
            return None;
        }
        let (items, mut keys) = (&items[..N::USIZE], zeros::<N>());
        if let Some(number) = NumberKey::find() {
            let (least, bits) = if size_of::<T>() == 1 {
                (0, u8::BITS)
            } else {
                span(items.iter().map(|item| number.of(item)))
            };
            keys.iter_mut().zip(items).for_each(|(key, item)| *key = (number.of(item) - least) as u8);
            return (bits <= u8::BITS).then_some(Self(keys));
        }
        // Items that are too small to be pointers are compared many at a time.
        (size_of::<T>() < size_of::<usize>()).then(|| {
            for (key, item) in keys.iter_mut().zip(items) {
                *key = items.iter().fold(0, |smaller, other| smaller + u8::from(other < item));
            }
            Self(keys)
        })
    }

    /// [`of`](Self::of), if the items are numbers of one byte, which are their own keys.
    #[inline(always)]
    pub(in crate::group) fn of_bytes<T: Ord>(items: &[T]) -> Option<Self> {
        if size_of::<T>() == 1 && NumberKey::<T>::find().is_some() { Self::of(items) } else { None }
    }

    #[inline(always)]
    fn under(&self, x: &Indices<N>) -> Self {
        let mut image = self.0;
        x.apply_in_place(&mut image).expect("there are N keys");
        Self(image)
    }

    /// The [`LEADING`] keys, as a number in the same order.
    #[inline(always)]
    fn leading(&self) -> u128 {
        let [first, second] = two_words(&self.0[..N::USIZE.min(LEADING)]).map(u64::swap_bytes);
        u128::from(first) << u64::BITS | u128::from(second)
    }
}

impl<N: Size> Pattern<Indices<N>> for Keys<N> {
    type Item = u8;

    #[inline(always)]
    fn items(&self) -> &[u8] {
        &self.0
    }

    fn least_of<'a>(&self, x: Option<&Indices<N>>, listed: &'a Listed<Indices<N>>) -> &'a Indices<N> {
        let members = &listed.members;
        let start = x.map_or(Self(self.0), |x| self.under(x));
        let (mut best, mut least) = (&members[0], start.leading());
        for member in &members[1..] {
            let leading = start.under(member).leading();
            let wins = if N::USIZE > LEADING && leading == least {
                words::compare(&start.under(member).0, &start.under(best).0).is_lt()
            } else {
                leading < least
            };
            // Among so few members, a new best is too common to be left to a branch.
            best = select_unpredictable(wins, member, best);
            least = select_unpredictable(leading < least, leading, least);
        }
        best
    }

    #[inline(always)]
    fn is_beaten_by(&self, member: &Indices<N>) -> bool {
        let image = self.under(member);
        if N::USIZE > LEADING && image.leading() == self.leading() {
            return words::compare(&image.0, &self.0).is_lt();
        }
        image.leading() < self.leading()
    }
}
