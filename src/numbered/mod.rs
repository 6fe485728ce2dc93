//! Iterators that can go straight to any index, and all that follows from that.
//!
//! An iterator supplies the few operations in `jump`. Ranges, shards, samples and big indices are written here
//! once, and reach the user twice: through [`Numbered`], and as inherent methods, from the macros in `inherent`.

#[cfg(feature = "num-bigint")]
pub(crate) mod big;
pub(crate) mod inherent;
pub(crate) mod jump;
#[cfg(any(feature = "rand", feature = "proptest"))]
pub(crate) mod sample;
pub(crate) mod walks;

use core::ops::Range;

#[cfg(feature = "num-bigint")]
use num_bigint::BigUint;

use self::jump::{Jump, Restart, Total};
use crate::{
    error::Error,
    order::{check_index, check_span, range_len},
};

/// An iterator that can jump: those over the five forms, over the orders of an array and over a group's members,
/// and most listings. Sealed.
///
/// Indices count from the start of the whole order, however far the iterator has gone, and whatever range it was
/// given. Each implementor has these methods as its own too, so only generic code needs the trait.
///
/// ```
/// use permtype::{IndicesOf, indices, multiset::integer_partitions, traits::Numbered};
///
/// fn middle<L: Numbered>(all: L) -> Result<L::Item, permtype::Error> {
///     all.at(all.total()? / 2)
/// }
/// assert_eq!(middle(IndicesOf::<4>::all())?, indices![2, 0, 1, 3]);
/// assert_eq!(middle(integer_partitions(6))?, [3, 2, 1]);
/// # Ok::<(), permtype::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot jump to an index",
    note = "for a group, pass `group.iter()`; adaptors such as `map` have to come after the jump",
    note = "partitions of a multiset or a vector, factorizations, necklaces and bracelets can only be walked"
)]
pub trait Numbered: Jump {
    /// The number of items in the whole order.
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`, and [`Error::TooLarge`] if it needs too large a table.
    fn total(&self) -> Result<u128, Error> {
        total(self)
    }

    /// The item at `index`.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`]. In a listing, also [`Error::TooLarge`] if it needs too large a table,
    /// [`Error::CannotJump`] or [`Error::OutOfMemory`].
    fn at(&self, index: u128) -> Result<Self::Item, Error> {
        at(self, index)
    }

    /// The index of `item`.
    ///
    /// # Errors
    /// An error that says why `item` is not in the order, [`Error::Overflow`] if the index passes `u128`, and
    /// those of [`at`](Self::at).
    fn index_of(&self, item: &Self::Item) -> Result<u128, Error>;

    /// Starts again, with only the items whose indices are in `range`.
    ///
    /// # Errors
    /// [`Error::RangePastEnd`], [`Error::ReversedRange`], and those of [`at`](Self::at).
    fn range(self, range: Range<u128>) -> Result<Self, Error> {
        within(self, range)
    }

    /// Starts again, with piece `shard` of `shards` even pieces, as [`shard`](crate::shard) cuts them.
    ///
    /// # Errors
    /// [`Error::NoSuchShard`], and those of [`total`](Self::total) and [`at`](Self::at).
    fn shard(self, shard: u64, shards: u64) -> Result<Self, Error> {
        shard_of(self, shard, shards)
    }

    /// One item of the whole order, each as likely as any other.
    ///
    /// # Errors
    /// Those of [`at`](Self::at): in an empty listing, every index is out of range. Some listings are drawn by
    /// index; without `num-bigint`, a total past `u128` is then [`Error::Overflow`].
    #[cfg(feature = "rand")]
    fn random<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> Result<Self::Item, Error> {
        sample::any_item(self, rng)
    }

    /// [`total`](Self::total), of any size.
    ///
    /// # Errors
    /// [`Error::TooLarge`] if it needs too large a table.
    #[cfg(feature = "num-bigint")]
    fn big_total(&self) -> Result<BigUint, Error> {
        big::total(self)
    }

    /// [`at`](Self::at), for an index of any size.
    ///
    /// # Errors
    /// [`Error::BigIndexPastListing`], and those of `at`.
    #[cfg(feature = "num-bigint")]
    fn big_at(&self, index: &BigUint) -> Result<Self::Item, Error> {
        big::at(self, index)
    }

    /// [`index_of`](Self::index_of), of any size.
    ///
    /// # Errors
    /// Those of `index_of`, but for the overflow.
    #[cfg(feature = "num-bigint")]
    fn big_index_of(&self, item: &Self::Item) -> Result<BigUint, Error>;
}

pub(crate) fn total(all: &impl Total) -> Result<u128, Error> {
    all.capped_total()?.ok_or(Error::overflow("the count"))
}

#[inline]
pub(crate) fn at<L: Jump>(all: &L, index: u128) -> Result<L::Item, Error> {
    check_index(index, all.capped_total()?)?;
    all.item_at(index)
}

pub(crate) fn within<L: Restart>(all: L, range: Range<u128>) -> Result<L, Error> {
    check_span(range.start, range_len(&range)?, all.capped_total()?)?;
    all.restarted(range)
}

pub(crate) fn shard_of<L: Restart>(all: L, shard: u64, shards: u64) -> Result<L, Error> {
    let range = crate::order::shard(0..total(&all)?, shard, shards)?;
    all.restarted(range)
}
