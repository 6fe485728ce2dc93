//! Jumping in a listing whose results are built one number at a time.
//!
//! If a table says how many results follow each choice, an index finds its result by passing whole shares.

use alloc::vec::Vec;

use super::tally::Tally;
use crate::{
    error::Error,
    memory::{make_room, with_room},
};

/// The start of a result. The choices of what comes next are counted from 0, in the listing's order.
pub(super) trait Path<C: Tally>: Sized {
    /// Room for the numbers of most results.
    fn usual_len(&self) -> usize;

    fn is_complete(&self) -> bool;

    /// The choice that adds `number`, if there is one.
    fn choice_of(&self, number: usize) -> Option<usize>;

    /// How many results go on with this choice. It may be `None` if none do.
    fn share(&self, choice: usize) -> Option<&C>;

    /// How many results go on with the earlier choices, if the table has that ready.
    #[inline(always)]
    fn shares_before(&self, _choice: usize) -> Option<C> {
        None
    }

    /// Gives the number that the choice adds. Some result must go on that way.
    fn take(&mut self, choice: usize) -> usize;

    /// `index` must be in range.
    #[inline]
    fn list_at(mut self, mut index: C) -> Result<Vec<usize>, Error> {
        let mut list = with_room(self.usual_len())?;
        while !self.is_complete() {
            let mut choice = 0;
            while !matches!(self.share(choice), Some(share) if index.falls_within(share)) {
                choice += 1;
            }
            if list.len() == list.capacity() {
                make_room(&mut list, 1)?;
            }
            list.push(self.take(choice));
        }
        Ok(list)
    }

    /// `problem` says what is wrong with a list that is no result.
    #[inline]
    fn index_of(mut self, list: &[usize], problem: &'static str) -> Result<C, Error> {
        let mut index = C::of(0);
        for &number in list {
            let choice = match if self.is_complete() { None } else { self.choice_of(number) } {
                Some(choice) if matches!(self.share(choice), Some(share) if !share.is_zero()) => choice,
                _ => return Err(Error::NotInListing { problem }),
            };
            let mut earlier = 0;
            if let Some(shares) = self.shares_before(choice) {
                index.add(&shares);
                earlier = choice;
            }
            while earlier < choice {
                if let Some(share) = self.share(earlier) {
                    index.add(share);
                }
                earlier += 1;
            }
            self.take(choice);
        }
        if self.is_complete() { Ok(index) } else { Err(Error::NotInListing { problem }) }
    }
}
