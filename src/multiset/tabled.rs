//! The numbering of choices that reads Pascal's triangle.
//!
//! Users look their own tables up by such an index, in inner loops. Computing each binomial coefficient takes ten times as long.

use super::triangle::{Built, Constant, Kept, Triangle};
use crate::{profile::some, rank::MAX_RANK};

/// The ascending lists of `k` numbers below `n`.
#[derive(Clone, Copy)]
pub(super) struct Tabled<T> {
    n: usize,
    k: usize,
    triangle: T,
}

impl Tabled<Constant> {
    /// `None` unless there are such lists, and the constant triangle has their number.
    #[inline(always)]
    pub(super) const fn new(n: usize, k: usize) -> Option<Self> {
        if k <= n && n <= MAX_RANK { Some(Self { n, k, triangle: Constant }) } else { None }
    }
}

impl<'a> Tabled<Built<'a>> {
    /// `None` unless the listing has its own triangle, or it is time to build that.
    #[inline(always)]
    pub(super) fn kept(kept: &'a Kept, n: usize, k: usize) -> Option<Self> {
        Some(Self { n, k, triangle: some!(kept.for_a_jump(n, k)) })
    }
}

impl<T: Triangle> Tabled<T> {
    /// `entry` is asked for each place in turn. `None` unless that gives one of the lists.
    #[inline(always)]
    pub(super) fn index_of(self, mut entry: impl FnMut(usize) -> usize) -> Option<u128> {
        let Self { n, k, triangle } = self;
        // From the last list's index, take off those that first differ at each place by being larger.
        let (mut index, mut last_above, mut place) = (triangle.after(0, n, k), n, 0);
        while place < k {
            // An entry that is out of range wraps round, so one comparison checks both the range and the order.
            let above = (n - 1).wrapping_sub(entry(place));
            if above >= last_above {
                return None;
            }
            triangle.take_off(&mut index, above, k - place);
            last_above = above;
            place += 1;
        }
        Some(index.into())
    }

    /// Gives the entries of the list at `index`, which must be in range, when it is asked for each place in turn.
    #[inline(always)]
    pub(super) fn entries_at(self, index: u128) -> impl FnMut(usize) -> usize {
        let Self { n, k, triangle } = self;
        let (mut later, mut above) = (triangle.after(index, n, k), n);
        #[inline(always)]
        move |place| {
            // The last entry needs no search: each number above it makes one later list.
            above = if place + 1 == k {
                later.into() as usize
            } else {
                triangle.most_below(above, k - place, later)
            };
            triangle.take_off(&mut later, above, k - place);
            n - 1 - above
        }
    }
}
