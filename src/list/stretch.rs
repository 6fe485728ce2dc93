//! Rearranging the entries in a range of positions, as the moves of a local search do.

use core::ops::{Bound, Range, RangeBounds};

use super::{exchange, first_of_rotation, words};
use crate::{error::Error, profile::IS_UNOPTIMISED};

/// What to do with a stretch of entries. Either leaves a valid list valid.
#[derive(Clone, Copy)]
pub(crate) enum Change {
    Reverse,
    RotateLeft(i64),
}

impl Change {
    #[inline(always)]
    pub(crate) fn make<E: Copy>(self, list: &mut [E], Range { start, end }: Range<usize>) {
        // Unoptimised, the slice's own methods take as long to start as single exchanges do on so many entries.
        match self {
            Self::Reverse if IS_UNOPTIMISED && end - start <= 64 => reverse_singly(list, start, end),
            Self::Reverse if !IS_UNOPTIMISED && size_of::<E>() == 4 => {
                reverse_by_fours(&mut list[start..end])
            }
            Self::Reverse => list[start..end].reverse(),
            Self::RotateLeft(steps) if IS_UNOPTIMISED && end - start <= 12 => {
                let middle = start + steps_left(end - start, steps);
                reverse_singly(list, start, middle);
                reverse_singly(list, middle, end);
                reverse_singly(list, start, end);
            }
            // The slice's own rotation makes three calls, even for one step.
            Self::RotateLeft(1) if start < end => {
                let first = list[start];
                list.copy_within(start + 1..end, start);
                list[end - 1] = first;
            }
            Self::RotateLeft(-1) if start < end => {
                let last = list[end - 1];
                list.copy_within(start..end - 1, start + 1);
                list[start] = last;
            }
            Self::RotateLeft(steps) => list[start..end].rotate_left(steps_left(end - start, steps)),
        }
    }

    /// For a list of fewer than eight bytes, which then stays in a register.
    #[inline(always)]
    pub(crate) const fn make_in_word(self, list: &mut [u8], Range { start, end }: Range<usize>) {
        match self {
            Self::Reverse => words::reverse(list, start, end - start),
            Self::RotateLeft(steps) => {
                words::rotate_left(list, start, end - start, steps_left(end - start, steps))
            }
        }
    }
}

#[inline(always)]
const fn reverse_singly<E: Copy>(list: &mut [E], mut start: usize, mut end: usize) {
    while start + 1 < end {
        end -= 1;
        exchange(list, start, end);
        start += 1;
    }
}

/// The last two fours may overlap. That leaves no loop over single entries, whose length the CPU would have to guess.
#[inline(always)]
fn reverse_by_fours<E: Copy>(mut list: &mut [E]) {
    while let (Some(&[a, b, c, d]), Some(&[w, x, y, z])) = (list.first_chunk(), list.last_chunk()) {
        let last = list.len() - 4;
        list[..4].copy_from_slice(&[z, y, x, w]);
        list[last..].copy_from_slice(&[d, c, b, a]);
        let Some(middle) = list.get_mut(4..last) else { return };
        list = middle;
    }
    if let [first, .., last] = list {
        core::mem::swap(first, last);
    }
}

/// [`first_of_rotation`] for a length that varies. Most rotations are by less than a whole turn, and need no division.
#[inline(always)]
pub(crate) const fn steps_left(len: usize, steps: i64) -> usize {
    let forward = if steps < 0 { steps + len as i64 } else { steps };
    if 0 <= forward && forward < len as i64 { forward as usize } else { first_of_rotation(len, steps) }
}

/// `positions`, if they lie in a list of `len` entries.
#[inline(always)]
pub(crate) fn within(len: usize, positions: impl RangeBounds<usize>) -> Result<Range<usize>, Error> {
    let (from, to) = (positions.start_bound(), positions.end_bound());
    let end = match to {
        Bound::Included(&last) if last < len => last + 1,
        Bound::Excluded(&after) if after <= len => after,
        Bound::Unbounded => len,
        _ => return Err(bad_range(from.cloned(), to.cloned(), len)),
    };
    match from {
        Bound::Included(&first) if first <= end => Ok(first..end),
        Bound::Excluded(&before) if before < end => Ok(before + 1..end),
        Bound::Unbounded => Ok(0..end),
        _ => Err(bad_range(from.cloned(), to.cloned(), len)),
    }
}

#[cold]
#[inline]
const fn bad_range(from: Bound<usize>, to: Bound<usize>, len: usize) -> Error {
    // In these, one past `usize::MAX` needs no case of its own.
    let start = match from {
        Bound::Included(first) => first as u128,
        Bound::Excluded(before) => before as u128 + 1,
        Bound::Unbounded => 0,
    };
    let end = match to {
        Bound::Included(last) => last as u128 + 1,
        Bound::Excluded(after) => after as u128,
        Bound::Unbounded => len as u128,
    };
    let reach = if start > end { start } else { end };
    if reach > len as u128 {
        Error::PositionsPastEnd { reach, len }
    } else {
        Error::ReversedRange { start, end }
    }
}
