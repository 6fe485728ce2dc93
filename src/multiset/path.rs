//! Jumping in a listing whose results are built one number at a time.
//!
//! If a table says how many results follow each choice, an index finds its result by passing whole shares.

use alloc::vec::Vec;

use super::tally::Tally;
use crate::{
    error::Error,
    memory::{make_room, with_room},
};

/// What a listing jumps by. Most of the time in a table for any size goes in its wide numbers and their overflows.
pub(super) enum Jumps<Small, Any> {
    Small(Small),
    Any(Any),
}

/// `cells`, if a table in words may have so many under the limits of the number type `Limit`.
pub(super) fn small_cells<Limit: Tally>(cells: u128) -> Option<usize> {
    /// That is 512 KiB.
    const MAX_CELLS: u64 = 1 << 16;
    (cells <= MAX_CELLS.min(Limit::MAX_STEPS).into()).then_some(cells as usize)
}

/// A table for a listing whose total fits a word.
pub(super) trait SmallTable {
    /// `index` must be in range.
    fn list_at(&self, index: u64) -> Result<Vec<usize>, Error>;

    fn index_of(&self, list: &[usize]) -> Option<u64>;
}

/// A table for a listing of any size.
pub(super) trait Paths<C: Tally> {
    fn start(&self) -> impl Path<C>;
}

impl<Small, Any> Jumps<Small, Any> {
    pub(super) fn small_or(
        small: Option<Small>,
        any: impl FnOnce() -> Result<Any, Error>,
    ) -> Result<Self, Error> {
        small.map_or_else(|| any().map(Self::Any), |small| Ok(Self::Small(small)))
    }
}

impl<Small: SmallTable, Any> Jumps<Small, Any> {
    /// As [`Path::list_at`].
    #[inline(always)]
    pub(super) fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error>
    where
        Any: Paths<C>,
    {
        match self {
            Self::Small(table) => table.list_at(index.word()),
            Self::Any(table) => table.start().list_at(index),
        }
    }

    /// As [`Path::index_of`].
    #[inline(always)]
    pub(super) fn index_of<C: Tally>(&self, list: &[usize], problem: &'static str) -> Result<C, Error>
    where
        Any: Paths<C>,
    {
        match self {
            Self::Small(table) => match table.index_of(list) {
                Some(index) => Ok(C::exactly(index as u128)),
                None => Err(Error::NotInListing { problem }),
            },
            Self::Any(table) => table.start().index_of(list, problem),
        }
    }
}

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
    #[inline(never)]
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
    #[inline(never)]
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
