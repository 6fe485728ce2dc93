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
        IS_UNOPTIMISED,
        words::{TwoWords, set_two_words, two_words},
    },
    order::Run,
    rank::{Size, bytes_of_mut},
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

impl<N: Size> Run for OuterLinks<N> {
    type Member = Perm<N>;

    const MAX_LEN: usize = if N::USIZE == 0 { 1 } else { N::USIZE };
    const BLANK: Self = Self { any_member: Perm::identity(), lists: [[0; 2]; MAX_SPELLED] };

    #[inline(always)]
    fn load(&mut self, front: &mut Perm<N>) -> Range<usize> {
        let (positions, end) = (front.positions(), Self::MAX_LEN);
        self.any_member = *front;
        one::chains_to_lists(&positions, &mut self.lists);
        *front = with_outermost(*front, end - 1).next_perm();
        positions.first().map_or(0, |&position| position.into())..end
    }

    #[inline(always)]
    fn member(&self, offset: usize) -> Perm<N> {
        let member = with_outermost(self.any_member, offset);
        if const { one::has_outer_links::<N>() } {
            // This is read first because, of two equal values, the compiler keeps the earlier.
            let known = self.lists[offset];
            if let Some(spelled) = one::chain_to_list(&member.positions()) {
                // SAFETY: a walk asks only for offsets that `load` gave, and that call spelled this chain.
                unsafe {
                    assert_unchecked(spelled[0] == known[0]);
                    assert_unchecked(spelled[1] == known[1]);
                }
            }
        }
        member
    }
}

/// `position` must be below the rank, unless that is 0.
#[inline(always)]
fn with_outermost<N: Size>(chain: Perm<N>, position: usize) -> Perm<N> {
    let mut positions = chain.positions();
    let bytes = bytes_of_mut(&mut positions);
    if const { !IS_UNOPTIMISED && N::USIZE <= MAX_SPELLED } {
        let [low, high] = two_words(bytes);
        set_two_words(bytes, [low & !0xFF | position as u64, high]);
    } else if let [outermost, ..] = bytes {
        *outermost = position as u8;
    }
    Perm::from_positions(&positions)
}
