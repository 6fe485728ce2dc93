//! The iterator over arrangements.
//!
//! Neighbours mostly differ only in their last entry, which goes through the values that the others leave free. Such a
//! run's values are listed once, so a step within it is one load.

use core::ops::Range;

use super::Arrangement;
use crate::{
    list::ASCENDING,
    numbered::walks::walk_iterator,
    order::{Ordered, Rows, Run, RunWalk, read_row, short_rows},
    rank::{ArrangementsFitUsize, AtMost, MAX_RANK, Size, bytes_of_mut, first_bytes},
};

/// An iterator over [`Arrangement`]s in lexicographic order.
///
/// It allocates nothing, and `nth` and `nth_back` jump over a long stretch. It is an `ExactSizeIterator` if the
/// number of arrangements fits a `usize`.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct ArrangementIter<K: Size + AtMost<N>, N: Size>(pub(crate) RunWalk<LastEntries<K, N>>);

walk_iterator!(impl[K: Size + AtMost<N>, N: Size] ArrangementIter<K, N> => Arrangement<K, N>, exact where K: ArrangementsFitUsize<N>);

/// The arrangements that share all but their last entry.
#[derive(Clone, Debug)]
pub(crate) struct LastEntries<K: Size + AtMost<N>, N: Size> {
    any: Arrangement<K, N>,
    lasts: [u8; MAX_RANK],
}

impl<K: Size + AtMost<N>, N: Size> LastEntries<K, N> {
    const ROWS: &Rows = &short_rows!(Arrangement<K, N>, from ASCENDING, by |list| {
        list.copy_from_slice(Arrangement::<K, N>::from_valid(first_bytes(list)).next_lex().as_slice())
    });
}

impl<K: Size + AtMost<N>, N: Size> Run for LastEntries<K, N> {
    type Member = Arrangement<K, N>;

    const MAX_LEN: usize = N::USIZE - K::USIZE + 1;
    const BLANK: Self = Self { any: Arrangement::FIRST, lasts: [0; MAX_RANK] };

    #[inline(always)]
    fn load(&mut self, front: &mut Arrangement<K, N>) -> Range<usize> {
        let [ref others @ .., last] = *front.as_slice() else {
            unreachable!("one empty list is a short order")
        };
        let free = Arrangement::<K, N>::free_after(others);
        let (mut values, mut offset) = (free, 0);
        while offset < Self::MAX_LEN {
            self.lasts[offset] = values.trailing_zeros() as u8;
            values &= values - 1;
            offset += 1;
        }
        self.any = *front;
        front.step_entries(K::USIZE - 1, free);
        // Every run but the first starts at its least value, and counting bits is slow on baseline x86.
        let passed = if last == self.lasts[0] { 0 } else { (free & !(u64::MAX << last)).count_ones() };
        passed as usize..Self::MAX_LEN
    }

    #[inline(always)]
    fn listed(index: usize) -> Arrangement<K, N> {
        let mut member = Arrangement::FIRST;
        read_row(&Self::ROWS[index], &mut member.0);
        member
    }

    #[inline(always)]
    fn member(&self, offset: usize) -> Arrangement<K, N> {
        let mut member = self.any;
        set_last(&mut member, self.lasts[offset]);
        member
    }

    #[inline(always)]
    fn lend(&mut self, offset: usize) -> &Arrangement<K, N> {
        set_last(&mut self.any, self.lasts[offset]);
        &self.any
    }
}

/// By reference, since a short arrangement that is passed by value is one integer, and has to be taken apart again.
#[inline(always)]
const fn set_last<K: Size + AtMost<N>, N: Size>(arrangement: &mut Arrangement<K, N>, entry: u8) {
    if let [.., last] = bytes_of_mut(&mut arrangement.0) {
        *last = entry;
    }
}
