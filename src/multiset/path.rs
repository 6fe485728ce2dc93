//! Jumping in a listing whose results are built one number at a time.
//!
//! If a table says how many results follow each choice, an index finds its result by passing whole shares.

use alloc::vec::Vec;

use super::tally::Tally;
use crate::{error::Error, memory::make_room};

/// The start of a result.
pub(super) trait Path<C: Tally>: Sized {
    fn is_complete(&self) -> bool;

    /// The numbers that may come next, in the listing's order, each with how many results go on that way.
    fn choices(&self) -> impl Iterator<Item = (usize, C)>;

    /// `number` is one of the choices, and some result goes on that way.
    fn take(&mut self, number: usize);

    /// `index` must be in range.
    fn list_at(mut self, mut index: C) -> Result<Vec<usize>, Error> {
        let mut list = Vec::new();
        while !self.is_complete() {
            let (number, _) =
                self.choices().find(|(_, share)| index.falls_within(share)).expect("the index is in range");
            make_room(&mut list, 1)?;
            list.push(number);
            self.take(number);
        }
        Ok(list)
    }

    /// Adds the shares of the choices before `number` to `index`, and says whether any result goes on with it.
    fn pass_shares_before(&self, number: usize, index: &mut C) -> bool {
        for (other, share) in self.choices() {
            if other == number {
                return !share.is_zero();
            }
            index.add(&share);
        }
        false
    }

    /// `problem` says what is wrong with a list that is no result.
    fn index_of(mut self, list: &[usize], problem: &'static str) -> Result<C, Error> {
        let mut index = C::of(0);
        for &number in list {
            if self.is_complete() || !self.pass_shares_before(number, &mut index) {
                return Err(Error::NotInListing { problem });
            }
            self.take(number);
        }
        if self.is_complete() { Ok(index) } else { Err(Error::NotInListing { problem }) }
    }
}
