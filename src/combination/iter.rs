//! The iterator over combinations.
//!
//! A *run* is the neighbours that share all but their last few entries, their *tail*. The tails of every run are the
//! last rows of one constant table, so a step within a run is one load.

use core::ops::Range;

use super::{
    Combination,
    order::{CHOOSE, step},
};
use crate::{
    list::ASCENDING,
    numbered::walks::walk_iterator,
    order::{Ordered, Rows, Run, RunWalk, read_row, short_rows},
    rank::{AtMost, Size, bytes_of_mut},
    table::table,
    unrolled::unrolled,
};

const MAX_TAIL: usize = 4;
const MAX_ROWS: usize = 2048;

type Tail = [u8; MAX_TAIL];

/// An iterator over [`Combination`]s in lexicographic order.
///
/// It allocates nothing, and `nth` and `nth_back` jump over a long stretch. It is an `ExactSizeIterator` if the
/// number of combinations fits a `usize`, as it always does on 64-bit targets.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct CombinationIter<K: Size + AtMost<N>, N: Size>(pub(crate) RunWalk<Tails<K, N>>);

#[cfg(target_pointer_width = "64")]
walk_iterator!(impl[K: Size + AtMost<N>, N: Size] CombinationIter<K, N> => Combination<K, N>, exact where N: Size);
#[cfg(not(target_pointer_width = "64"))]
walk_iterator!(
    impl[K: Size + AtMost<N>, N: Size] CombinationIter<K, N> => Combination<K, N>,
    exact where K: crate::rank::Fits<N, crate::rank::CombinationsLen>
);

/// The run that has this combination.
#[derive(Clone, Debug)]
pub(crate) struct Tails<K: Size + AtMost<N>, N: Size>(Combination<K, N>);

impl<K: Size + AtMost<N>, N: Size> Tails<K, N> {
    /// The longest tail whose rows fit the table.
    const LEN: usize = {
        let mut len = if K::USIZE < MAX_TAIL { K::USIZE } else { MAX_TAIL };
        while Self::rows(len) > MAX_ROWS {
            len -= 1;
        }
        len
    };

    /// The position at which the tail starts.
    const START: usize = K::USIZE - Self::LEN;

    const TABLE: &[Tail; MAX_ROWS] = &{
        let (mut table, mut row) = ([[0; MAX_TAIL]; MAX_ROWS], 0);
        let mut tail = table!([0; MAX_TAIL], |place| (Self::START + place) as u8);
        while row < Self::MAX_LEN {
            table[row] = tail;
            step(tail.split_at_mut(Self::LEN).0, N::U8);
            row += 1;
        }
        table
    };

    const ROWS: &Rows = &short_rows!(Combination<K, N>, from ASCENDING, by |list| step(list, N::U8));

    /// How many tails there are of this length.
    const fn rows(len: usize) -> usize {
        CHOOSE[len][N::USIZE - K::USIZE + len] as usize
    }

    /// By reference, since a short combination that is passed by value is one integer, and has to be taken apart again.
    #[inline(always)]
    fn set_tail(combination: &mut Combination<K, N>, tail: &Tail) {
        // A loop would be unrolled too late for the compiler to see that the other entries stay.
        unrolled!(for place in [0, 1, 2, 3], below Self::LEN => {
            bytes_of_mut(&mut combination.0)[Self::START + place] = tail[place];
        });
    }
}

impl<K: Size + AtMost<N>, N: Size> Run for Tails<K, N> {
    type Member = Combination<K, N>;

    const MAX_LEN: usize = Self::rows(Self::LEN);
    const MEAN_LEN: usize = (CHOOSE[K::USIZE][N::USIZE] / CHOOSE[Self::START][N::USIZE - Self::LEN]) as usize;
    const BLANK: Self = Self(Combination::FIRST);

    #[inline(always)]
    fn load(&mut self, front: &mut Combination<K, N>) -> Range<usize> {
        self.0 = *front;
        let later = front.later_from(Self::START);
        *front = self.member(Self::MAX_LEN - 1).next_lex();
        Self::MAX_LEN - 1 - later as usize..Self::MAX_LEN
    }

    #[inline(always)]
    fn load_up_to(&mut self, back: Combination<K, N>) -> Range<usize> {
        self.0 = back;
        let least = back.as_slice()[..Self::START].last().map_or(0, |&before| before as usize + 1);
        let len = CHOOSE[Self::LEN][N::USIZE - least];
        Self::MAX_LEN - len as usize..Self::MAX_LEN - back.later_from(Self::START) as usize
    }

    #[inline(always)]
    fn listed(index: usize) -> Combination<K, N> {
        let mut member = Combination::FIRST;
        read_row(&Self::ROWS[index], &mut member.0);
        member
    }

    #[inline(always)]
    fn member(&self, offset: usize) -> Combination<K, N> {
        let mut member = self.0;
        Self::set_tail(&mut member, &Self::TABLE[offset]);
        member
    }

    #[inline(always)]
    fn lend(&mut self, offset: usize) -> &Combination<K, N> {
        let (list, tail, mut place) = (bytes_of_mut(&mut self.0.0), &Self::TABLE[offset], 0);
        while place < Self::LEN {
            list[Self::START + place] = tail[place];
            place += 1;
        }
        &self.0
    }

    #[inline(always)]
    fn fold<B>(&self, offsets: Range<usize>, state: B, f: &mut impl FnMut(B, Combination<K, N>) -> B) -> B {
        let any = self.0;
        Self::TABLE[offsets].iter().fold(state, |state, tail| {
            let mut member = any;
            Self::set_tail(&mut member, tail);
            f(state, member)
        })
    }
}
