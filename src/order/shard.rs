//! Cutting a range of indices into even pieces.

use core::ops::Range;

use crate::error::Error;

/// Piece `shard` (from 0) of `range`, cut into `shards` even pieces.
///
/// The pieces are in order, disjoint, and cover the range. Their lengths differ by at most one,
/// with the longer ones first. They depend on the arguments alone, so separate machines agree on them.
///
/// ```
/// use permtype::{factorial, shard};
///
/// let all = 0..factorial(4)?;
/// assert_eq!(shard(all.clone(), 0, 5)?, 0..5);
/// assert_eq!(shard(all, 4, 5)?, 20..24);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::NoSuchShard`] unless `shard < shards`, and [`Error::ReversedRange`].
#[doc(alias = "split")]
#[inline]
pub fn shard(range: Range<u128>, shard: u64, shards: u64) -> Result<Range<u128>, Error> {
    let len = super::range_len(&range)?;
    if shard >= shards {
        return Err(Error::NoSuchShard { shard, shards });
    }
    let (each, longer) = (len / u128::from(shards), len % u128::from(shards));
    let start_of = |piece: u128| range.start + piece * each + piece.min(longer);
    Ok(start_of(shard.into())..start_of(u128::from(shard) + 1))
}
