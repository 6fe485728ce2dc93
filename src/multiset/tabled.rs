//! The numbering of choices from up to 64 numbers, which reads Pascal's triangle and keeps to one word.
//!
//! Users look their own tables up by such an index, in inner loops. Numbers that may overflow take several times as long.

use crate::{combination::CHOOSE, rank::MAX_RANK};

/// The ascending lists of `k` numbers below `n`.
#[derive(Clone, Copy)]
pub(super) struct Tabled {
    n: usize,
    k: usize,
}

impl Tabled {
    /// `None` unless there are such lists, and the triangle has their number.
    #[inline(always)]
    pub(super) const fn new(n: usize, k: usize) -> Option<Self> {
        if k <= n && n <= MAX_RANK { Some(Self { n, k }) } else { None }
    }

    /// `entry` is asked for each place in turn. `None` unless that gives one of the lists.
    #[inline(always)]
    pub(super) fn index_of(self, mut entry: impl FnMut(usize) -> usize) -> Option<u64> {
        let Self { n, k } = self;
        // From the last list's index, take off those that first differ at each place by being larger.
        let (mut index, mut last_above, mut place) = (CHOOSE[k][n] - 1, n, 0);
        while place < k {
            // An entry that is out of range wraps round, so one comparison checks both the range and the order.
            let above = (n - 1).wrapping_sub(entry(place));
            if above >= last_above {
                return None;
            }
            index -= CHOOSE[k - place][above % MAX_RANK];
            last_above = above;
            place += 1;
        }
        Some(index)
    }

    /// Gives the entries of the list at `index`, which must be in range, when it is asked for each place in turn.
    #[inline(always)]
    pub(super) fn entries_at(self, index: u64) -> impl FnMut(usize) -> usize {
        let Self { n, k } = self;
        let (mut later, mut above) = (CHOOSE[k][n] - 1 - index, n);
        #[inline(always)]
        move |place| {
            let ways = &CHOOSE[k - place];
            // The last entry needs no search: each number above it makes one later list.
            above = if place + 1 == k { later as usize } else { above - 1 };
            while ways[above] > later {
                above -= 1;
            }
            later -= ways[above];
            n - 1 - above
        }
    }
}
