//! Rearranging the entries in a range of positions, as the moves of a local search do.

use core::ops::{Bound, RangeBounds};

use super::first_of_rotation;
use crate::error::Error;

/// What to do with a stretch of entries. Either leaves a valid list valid.
#[derive(Clone, Copy)]
pub(crate) enum Change {
    Reverse,
    RotateLeft(i64),
}

impl Change {
    #[inline(always)]
    pub(crate) fn make<E>(self, list: &mut [E], positions: impl RangeBounds<usize>) -> Result<(), Error> {
        // In these, one past `usize::MAX` needs no case of its own.
        let start = match positions.start_bound() {
            Bound::Included(&first) => first as u128,
            Bound::Excluded(&before) => before as u128 + 1,
            Bound::Unbounded => 0,
        };
        let end = match positions.end_bound() {
            Bound::Included(&last) => last as u128 + 1,
            Bound::Excluded(&after) => after as u128,
            Bound::Unbounded => list.len() as u128,
        };
        if start > end || end > list.len() as u128 {
            return Err(bad_range(start, end, list.len()));
        }
        let stretch = &mut list[start as usize..end as usize];
        match self {
            Self::Reverse => stretch.reverse(),
            Self::RotateLeft(steps) => stretch.rotate_left(first_of_rotation(stretch.len(), steps)),
        }
        Ok(())
    }
}

#[cold]
#[inline]
const fn bad_range(start: u128, end: u128, len: usize) -> Error {
    let reach = if start > end { start } else { end };
    if reach > len as u128 {
        Error::PositionsPastEnd { reach, len }
    } else {
        Error::ReversedRange { start, end }
    }
}
