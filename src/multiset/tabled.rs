//! The numbering of choices that reads Pascal's triangle.
//!
//! Users look their own tables up by such an index, in inner loops. Computing each binomial coefficient takes ten times as long.

use alloc::vec::Vec;

use super::triangle::{Constant, Kept, Triangle};
use crate::{error::Error, memory::generated, profile::some, rank::MAX_RANK};

/// The ascending lists of `k` numbers below `n`. Each method gives `None` unless the constant triangle has their number, or
/// the `kept` one does.
#[derive(Clone, Copy)]
pub(super) struct Tabled<'a> {
    pub(super) n: usize,
    pub(super) k: usize,
    pub(super) kept: &'a Kept,
}

impl Tabled<'_> {
    /// `entry` is asked for each place in turn. It is also `None` unless that gives one of the lists.
    #[inline(always)]
    pub(super) fn index_of(self, entry: impl FnMut(usize) -> usize) -> Option<u128> {
        if self.k > self.n {
            None
        } else if self.n <= MAX_RANK {
            self.index_in(Constant, entry)
        } else {
            self.index_in(some!(self.kept.for_a_jump(self.n, self.k)), entry)
        }
    }

    #[inline(always)]
    fn index_in(self, triangle: impl Triangle, mut entry: impl FnMut(usize) -> usize) -> Option<u128> {
        let Self { n, k, .. } = self;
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

    /// What `keep` makes of the first `len` places and their entries, in the list at `index`, which must be in range.
    /// Past the list's end, the entries are `n`.
    #[inline(always)]
    pub(super) fn list_at(
        self,
        index: u128,
        len: usize,
        keep: impl FnMut(usize, usize) -> usize,
    ) -> Option<Result<Vec<usize>, Error>> {
        Some(if self.n <= MAX_RANK {
            self.list_in(Constant, index, len, keep)
        } else {
            self.list_in(some!(self.kept.for_a_jump(self.n, self.k)), index, len, keep)
        })
    }

    #[inline(always)]
    fn list_in(
        self,
        triangle: impl Triangle,
        index: u128,
        len: usize,
        mut keep: impl FnMut(usize, usize) -> usize,
    ) -> Result<Vec<usize>, Error> {
        let Self { n, k, .. } = self;
        let (mut later, mut above) = (triangle.after(index, n, k), n);
        generated(
            len,
            #[inline(always)]
            |place| {
                if place + 1 < k {
                    above = triangle.most_below(above, k - place, later);
                    triangle.take_off(&mut later, above, k - place);
                    return keep(place, n - 1 - above);
                }
                // The last entry needs no search: each number above it makes one later list.
                keep(place, if place < k { n - 1 - later.into() as usize } else { n })
            },
        )
    }
}
