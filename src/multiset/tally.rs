//! Exact counting, in `u128` or (with `num-bigint`) without bound.
//!
//! Counts are arranged so that every intermediate value that reaches the answer is at most the answer.
//! An overflow can then simply be carried along: if it arrives, the answer itself is too large.

use crate::error::Error;

/// The most cells that the table of one count may have: 64 MiB of `u128` counts.
pub const MAX_TABLE_CELLS: u64 = 1 << 21;

/// The most steps that one count may take: a few seconds.
pub const MAX_TABLE_STEPS: u64 = 1 << 28;

pub(super) fn check_limits(cells: u128, steps: u128) -> Result<(), Error> {
    for (needed, limit, unit) in [(cells, MAX_TABLE_CELLS, "cells"), (steps, MAX_TABLE_STEPS, "steps")] {
        if needed > limit.into() {
            return Err(Error::TooLarge { what: "the table for this count", limit, unit });
        }
    }
    Ok(())
}

/// About the bits in the number of ways to make `choices` choices among `options` options.
pub(super) fn bits_of_power(options: usize, choices: usize) -> u128 {
    u128::from(usize::BITS - options.leading_zeros()) * choices as u128
}

/// A listing whose length can be computed.
pub(crate) trait Countable {
    fn tally<T: Tally>(&self) -> Result<T, Error>;
}

/// A natural number for counting.
pub(crate) trait Tally: Clone {
    /// Whether the number stops at 128 bits, so that a chain of products soon ends.
    const CAPPED: bool;

    fn of(value: usize) -> Self;
    fn overflowed(&self) -> bool;
    fn add(&mut self, other: &Self);
    /// `other` must be at most `self`.
    fn subtract(&mut self, other: &Self);
    fn times(&self, other: &Self) -> Self;
    /// Multiplies by a fraction; the result must be whole. An overflow stays one.
    fn scale(&mut self, numerator: usize, denominator: usize);

    /// Refuses too large a table of numbers with up to about `bits` bits. Long ones count for more.
    fn check_table(cells: u128, steps: u128, bits: u128) -> Result<(), Error> {
        let weight = if Self::CAPPED { 1 } else { bits / 256 + 1 };
        check_limits(cells.saturating_mul(weight), steps.saturating_mul(weight))
    }

    /// Refuses a product of so many factors that an uncapped number would take too long.
    fn check_factors(factors: usize) -> Result<(), Error> {
        // Each factor takes a pass over the words so far, and adds about a quarter of a word.
        if Self::CAPPED { Ok(()) } else { check_limits(0, (factors as u128).pow(2) / 64) }
    }

    /// Multiplies by `n` choose `k`, through values that only grow.
    fn times_binomial(&mut self, n: usize, k: usize) {
        let k = k.min(n - k);
        for taken in 1..=k {
            if self.overflowed() {
                break;
            }
            self.scale(n - k + taken, taken);
        }
    }

    fn binomial(n: usize, k: usize) -> Self {
        let mut binomial = Self::of(1);
        binomial.times_binomial(n, k);
        binomial
    }
}

/// A `u128`, or `None` for anything larger.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Capped(pub(super) Option<u128>);

impl Capped {
    pub(super) fn exact(self, what: &'static str) -> Result<u128, Error> {
        self.0.ok_or(Error::overflow(what))
    }
}

impl Tally for Capped {
    const CAPPED: bool = true;

    fn of(value: usize) -> Self {
        Self(Some(value as u128))
    }

    fn overflowed(&self) -> bool {
        self.0.is_none()
    }

    #[inline]
    fn add(&mut self, other: &Self) {
        self.0 = self.0.zip(other.0).and_then(|(a, b)| a.checked_add(b));
    }

    fn subtract(&mut self, other: &Self) {
        self.0 = self.0.zip(other.0).map(|(a, b)| a - b);
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(match (self.0, other.0) {
            (Some(0), _) | (_, Some(0)) => Some(0),
            (a, b) => a.zip(b).and_then(|(a, b)| a.checked_mul(b)),
        })
    }

    fn scale(&mut self, numerator: usize, denominator: usize) {
        let (numerator, denominator) = (numerator as u128, denominator as u128);
        // Split by the denominator first, so that only a result that is too large can overflow.
        self.0 = self.0.and_then(|value| {
            (value / denominator)
                .checked_mul(numerator)?
                .checked_add(value % denominator * numerator / denominator)
        });
    }
}
