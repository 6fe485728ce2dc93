//! What every numbered order shares: exact indices, checked ranges and a walk between two members.

mod best;
mod dice;
mod first;
mod numbering;
mod registers;
mod run_walk;
mod shard;
mod short;
mod uint320;
mod walk;

use core::ops::Range;

pub(crate) use best::{Best, best_methods, folded_winner};
pub(crate) use dice::{Dice, roll, shuffle};
pub(crate) use first::{by_find_map, first_mapped};
pub(crate) use numbering::{Order, Own};
#[cfg(feature = "rayon")]
pub(crate) use registers::in_registers;
pub(crate) use registers::{in_vectors, opaque, settled};
pub(crate) use run_walk::{Run, RunWalk};
pub use shard::shard;
pub(crate) use short::{MAX_ROWS, Rows, read_row, short_len, short_rows};
pub(crate) use uint320::Uint320;
pub(crate) use walk::{Walk, steps_in_a_jump};

use crate::{error::Error, table::table};

/// `n!`, the number of permutations of `n` items.
///
/// ```
/// assert_eq!(permtype::factorial(12), Ok(479_001_600));
/// assert!(permtype::factorial(35).is_err());
/// ```
///
/// # Errors
/// [`Error::Overflow`] if `n` is above 34.
#[inline]
pub const fn factorial(n: usize) -> Result<u128, Error> {
    const FACTORIALS: &[u128; 35] = &{
        let mut product = 1;
        table!([0; 35], |n| {
            product *= if n == 0 { 1 } else { n as u128 };
            product
        })
    };
    if n < FACTORIALS.len() { Ok(FACTORIALS[n]) } else { Err(Error::overflow("the number of permutations")) }
}

/// A type whose values are numbered from 0 to `COUNT - 1`.
pub(crate) trait Ordered: Copy {
    const COUNT: Uint320;
    const FIRST: Self;
    const LAST: Self;

    /// The member at `index`, which must be below `COUNT`.
    fn at(index: Uint320) -> Self;

    /// The index of this member.
    fn place(&self) -> Uint320;

    /// The previous member, wrapping. Most steps are within [runs](Run).
    fn step_back(self) -> Self;

    /// Any member, each as likely as any other.
    fn drawn<D: Dice + ?Sized>(dice: &mut D) -> Self;

    #[inline]
    fn check_index(index: u128) -> Result<(), Error> {
        check_index(index, const { Self::COUNT.to_u128() })
    }

    #[inline]
    fn checked_at(index: u128) -> Result<Self, Error> {
        Self::check_index(index).map(|()| Self::at(Uint320::from_u128(index)))
    }

    #[inline(always)]
    fn checked_place(&self) -> Result<u128, Error> {
        match self.place().to_u128() {
            Some(index) => Ok(index),
            None => Err(Error::overflow("the index")),
        }
    }

    /// Checks that `len` members follow from `start` on.
    #[inline]
    fn check_span(start: u128, len: u128) -> Result<(), Error> {
        check_span(start, len, const { Self::COUNT.to_u128() })
    }

    /// The length of `range`, if it lies within the order.
    fn check_range(range: &Range<u128>) -> Result<u128, Error> {
        let len = range_len(range)?;
        Self::check_span(range.start, len).map(|()| len)
    }
}

/// A `count` of `None` is past `u128`, here and in [`check_span`].
#[inline]
pub(crate) fn check_index(index: u128, count: Option<u128>) -> Result<(), Error> {
    match count {
        Some(count) if index >= count => Err(Error::IndexOutOfRange { index, count, row: None }),
        _ => Ok(()),
    }
}

#[inline]
pub(crate) fn check_span(start: u128, len: u128, count: Option<u128>) -> Result<(), Error> {
    match count {
        Some(count) if start > count || len > count - start => Err(Error::RangePastEnd { start, len, count }),
        _ => Ok(()),
    }
}

pub(crate) fn range_len(&Range { start, end }: &Range<u128>) -> Result<u128, Error> {
    end.checked_sub(start).ok_or(Error::ReversedRange { start, end })
}

/// `number` without its last digit, and that digit.
#[inline]
pub(crate) const fn last_digit(number: u128, radix: usize) -> (u128, usize) {
    // Dividing a `u128` takes a call.
    if number <= u64::MAX as u128 {
        return ((number as u64 / radix as u64) as u128, (number as u64 % radix as u64) as usize);
    }
    (number / radix as u128, (number % radix as u128) as usize)
}

/// Reads `fraction` as that many 2^64ths, and takes its first digit in base `radix` off it. That needs no division.
#[inline(always)]
pub(crate) const fn first_digit(fraction: &mut u64, radix: usize) -> usize {
    let product = *fraction as u128 * radix as u128;
    *fraction = product as u64;
    (product >> 64) as usize
}

/// Adds `count` to a mixed-radix number, or subtracts it unless `up`. The `(digit, radix)` pairs are least significant first.
#[cfg(feature = "alloc")]
pub(crate) fn add_to_digits<'a>(
    digits: impl Iterator<Item = (&'a mut u32, usize)>,
    mut count: u128,
    up: bool,
) {
    for (digit, radix) in digits {
        let radix = radix as u128;
        // A step back is a step on for the digit counted from its other end.
        let facing = |digit: u128| if up { digit } else { radix - 1 - digit };
        let sum = facing((*digit).into()) + count % radix;
        *digit = facing(sum % radix) as u32;
        count = count / radix + sum / radix;
    }
}
