//! A run of chains: those that differ only in their outermost position.
//!
//! A chain stores no entries, so a loop that reads them has to spell each chain's list, which takes longer than all
//! the rest of a search. The lists of one run share nearly all that work. So the run spells them together, and tells
//! the compiler what the loop's own spelling will come to. The compiler then uses that, and leaves the spelling out.
#![allow(unsafe_code)]

use core::{hint::assert_unchecked, ops::Range};

use super::Perm;
use crate::{
    list::{
        odometer,
        words::{TwoWords, set_two_words, two_words},
    },
    order::{Rows, Run, read_row, short_rows},
    profile::{IS_CHECKED, IS_UNOPTIMISED},
    rank::{Size, bytes_of, raw_bytes, zeros},
    simd::one,
};

/// The longest list that two words hold.
const MAX_SPELLED: usize = size_of::<TwoWords>();

#[derive(Clone, Debug)]
pub(crate) struct OuterLinks<N: Size> {
    any_member: Perm<N>,
    /// By outermost position. It is filled only at the ranks that `has_outer_links`.
    lists: [TwoWords; MAX_SPELLED],
}

impl<N: Size> OuterLinks<N> {
    const ROWS: &Rows = &short_rows!(Perm<N>, from [0; 8], by |positions| odometer::step(positions, true));
}

impl<N: Size> Run for OuterLinks<N> {
    type Member = Perm<N>;

    const MAX_LEN: usize = N::USIZE;
    const BLANK: Self = Self { any_member: Perm::identity(), lists: [[0; 2]; MAX_SPELLED] };

    #[inline(always)]
    fn load(&mut self, front: &mut Perm<N>) -> Range<usize> {
        let (positions, end) = (front.positions(), Self::MAX_LEN);
        self.any_member = *front;
        if const { one::has_outer_links::<N>() } {
            one::chains_to_lists(&positions, &mut self.lists);
        }
        set_outermost(front, end - 1);
        *front = front.next_perm();
        bytes_of(&positions)[0] as usize..end
    }

    #[inline(always)]
    fn listed(index: usize) -> Perm<N> {
        let mut positions = zeros();
        read_row(&Self::ROWS[index], &mut positions);
        Perm::from_positions(&positions)
    }

    #[inline(always)]
    fn member(&self, offset: usize) -> Perm<N> {
        let mut member = self.any_member;
        set_outermost(&mut member, offset);
        if const { one::has_outer_links::<N>() } {
            // SAFETY: a walk asks only for offsets in a run that it has loaded, and `load` spells all its chains.
            unsafe { assume_spelling(member, self.lists[offset]) };
        }
        member
    }

    #[inline(always)]
    fn lend(&mut self, offset: usize) -> &Perm<N> {
        set_outermost(&mut self.any_member, offset);
        &self.any_member
    }
}

/// Tells the compiler what spelling a chain comes to. Of two equal values it keeps the earlier, which is `list`.
///
/// Without `inline(always)`, this is simplified before it is inlined. Only then does it look like the user's spelling in
/// time, if the build has one codegen unit and so a single round of optimisation.
///
/// # Safety
/// `list` must be the chain's.
#[inline]
unsafe fn assume_spelling<N: Size>(chain: Perm<N>, list: TwoWords) {
    if let Some(spelled) = one::chain_to_list(&chain.positions()) {
        // SAFETY: the caller has promised this.
        unsafe {
            assert_unchecked(spelled[0] == list[0]);
            // A use of a word that the user's spelling leaves out would have the two compiled differently.
            assert_unchecked(N::USIZE <= size_of::<u64>() || spelled[1] == list[1]);
        }
    }
}

/// `position` must be below the rank.
///
/// It works in place, because unoptimised code is slow to pass a chain of an odd length by value.
#[inline(always)]
fn set_outermost<N: Size>(chain: &mut Perm<N>, position: usize) {
    if IS_CHECKED {
        assert!(position < OuterLinks::<N>::MAX_LEN, "a position is above its bound");
    }
    // SAFETY: a chain has the layout of its positions, outermost first, and only that one changes.
    let bytes = unsafe { &mut *raw_bytes(chain) };
    if const { !IS_UNOPTIMISED && N::USIZE <= MAX_SPELLED } {
        let [low, high] = two_words(bytes);
        set_two_words(bytes, [low & !0xFF | position as u64, high]);
    } else if let [outermost, ..] = bytes {
        *outermost = position as u8;
    }
}
