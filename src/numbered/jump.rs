//! What an iterator has to supply in order to be `Numbered`.
//!
//! These are separate traits because they need different bounds: a listing can be counted and restarted whatever
//! its items are, clones them to give one out, and compares them to find one.

use core::ops::Range;

#[cfg(feature = "num-bigint")]
use num_bigint::BigUint;

use crate::{error::Error, order::Dice};

pub trait Total {
    /// The length of the whole order, or `None` if it passes `u128`.
    fn capped_total(&self) -> Result<Option<u128>, Error>;

    #[cfg(feature = "num-bigint")]
    fn uncapped_total(&self) -> Result<BigUint, Error>;
}

pub trait Restart: Total + Sized {
    /// `range` lies within the order.
    fn restarted(self, range: Range<u128>) -> Result<Self, Error>;
}

pub trait Jump: Restart + Iterator + Clone {
    /// `index` is below the total.
    fn item_at(&self, index: u128) -> Result<Self::Item, Error>;

    #[cfg(feature = "num-bigint")]
    fn item_at_big(&self, index: &BigUint) -> Result<Self::Item, Error>;

    /// A uniform item, if there is one, and a way to draw it without counting them.
    fn drawn<D: Dice + ?Sized>(&self, _: &mut D) -> Result<Option<Self::Item>, Error> {
        Ok(None)
    }
}

/// Finds the index of an item, given as a `Query`.
pub(crate) trait Find<Query: ?Sized> {
    /// `None` is past `u128`.
    fn capped_index(&self, item: &Query) -> Result<Option<u128>, Error>;

    #[cfg(feature = "num-bigint")]
    fn uncapped_index(&self, item: &Query) -> Result<BigUint, Error>;
}

/// An iterator that threads can share out, though its length may not fit a `usize`.
#[cfg(feature = "rayon")]
pub trait Halves: Iterator + Clone {
    /// How many items are left, unless they pass `u128` or cannot be counted.
    fn left(&self) -> Option<u128>;

    /// Gives up all but the next `kept` items, if there are more, and a way to jump there. `kept` is not 0.
    fn split_off(&mut self, kept: u128) -> Option<Self>;
}
