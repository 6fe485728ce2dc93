//! Exact counting, in `u128` or (with `num-bigint`) without bound.
//!
//! Counts are arranged so that every intermediate value that reaches the answer is at most the answer.
//! An overflow can then simply be carried along: if it arrives, the answer itself is too large.

use alloc::vec::Vec;
use core::borrow::Borrow;

use crate::{combination::CHOOSE, error::Error, memory::filled, order::last_digit, rank::MAX_RANK};

/// The most cells that the table of one count may have: 64 MiB of `u128` counts.
///
/// For big numbers, a cell or a step counts once for every 256 bits that the answer may have, and a product may have up to
/// 131,072 factors.
///
/// | Count | Cells |
/// |---|---|
/// | combinations, words, vectors, divisors, weak compositions, necklaces; all permutations or subsets; set partitions of one shape | none |
/// | permutations or subsets of length k, when items repeat | k; to jump among subsets, k for each element |
/// | partitions of an integer into few parts, or into given parts | twice the sum of the sizes that occur, however large the integer |
/// | other sums that make an integer; set partitions; derangements | about one for each item |
/// | partitions of a multiset | one for each sub-multiset of the repeated elements, times the number of elements that occur once, times the most blocks if that is limited |
///
/// A limit on the number of parts multiplies the cells by that number, and a largest block size adds a cell for each way that
/// the sizes can stand. Compositions into a fixed number of parts, with no largest, need no table.
///
/// A jump among permutations works only on the tail that differs from the first result. Where items repeat and the
/// lists are shorter than the multiset, it counts again at every position of that tail, so it reaches the step limit
/// sooner than the count does.
pub const MAX_TABLE_CELLS: u64 = 1 << 21;

/// The most steps that one count may take: a few seconds.
pub const MAX_TABLE_STEPS: u64 = 1 << 28;

#[inline(always)]
pub(super) const fn bit_len(number: usize) -> u32 {
    usize::BITS - number.leading_zeros()
}

/// About the bits in the number of ways to make `choices` choices among `options` options.
#[inline(always)]
pub(super) const fn bits_of_power(options: usize, choices: usize) -> u128 {
    bit_len(options) as u128 * choices as u128
}

/// The product of some sizes, for comparing with a limit.
pub(super) fn volume<const SIDES: usize>(sides: [usize; SIDES]) -> u128 {
    sides.into_iter().fold(1, |volume, side| volume.saturating_mul(side as u128))
}

pub(super) const fn table_too_large(limit: u64, unit: &'static str) -> Error {
    Error::TooLarge { what: "the table for this count", limit, unit }
}

/// A listing whose length can be computed.
pub(crate) trait Countable {
    fn tally<T: Tally>(&self) -> Result<T, Error>;
}

/// A natural number for counting.
pub(crate) trait Tally: Clone {
    /// What stands for every number past `u128`, if the type stops there, so that a chain of products soon ends.
    const OVERFLOW: Option<Self>;
    const CAPPED: bool;
    const MAX_STEPS: u64 = MAX_TABLE_STEPS;

    /// The same kind of number, with the full limit on its steps. A table that is kept holds these.
    type Unhurried: Tally + Send + Sync + 'static;

    fn unhurried(self) -> Self::Unhurried;
    fn exactly(value: u128) -> Self;
    fn to_u128(&self) -> Option<u128>;
    fn overflowed(&self) -> bool;
    /// Whether `self > other`. `other` must not have overflowed.
    fn exceeds(&self, other: &Self) -> bool;
    fn add(&mut self, other: &Self);
    /// `other` must be at most `self`.
    fn subtract(&mut self, other: &Self);
    fn times(&self, other: &Self) -> Self;
    /// Multiplies by a fraction; the result must be whole. An overflow stays one.
    fn scale(&mut self, numerator: usize, denominator: usize);
    /// Removes and returns the last digit in base `max + 1`. `self` must not have overflowed.
    fn pop_digit(&mut self, max: usize) -> usize;

    #[inline(always)]
    fn of(value: usize) -> Self {
        Self::exactly(value as u128)
    }

    /// The number, which must fit a word.
    #[inline(always)]
    fn word(&self) -> u64 {
        self.to_u128().expect("an index is below its total") as u64
    }

    fn is_zero(&self) -> bool {
        !self.exceeds(&Self::of(0))
    }

    fn plus_one(mut self) -> Self {
        self.add(&Self::of(1));
        self
    }

    /// Whether this index falls among the next `share` results. If not, it moves past them.
    #[inline(always)]
    fn falls_within(&mut self, share: &Self) -> bool {
        share.exceeds(self) || {
            self.subtract(share);
            false
        }
    }

    /// Refuses too large a table of numbers with up to about `bits` bits. Long ones count for more.
    fn check_table(cells: u128, steps: u128, bits: u128) -> Result<(), Error> {
        let weight = if Self::CAPPED { 1 } else { bits / 256 + 1 };
        let limits =
            [(cells, MAX_TABLE_CELLS.min(Self::MAX_STEPS), "cells"), (steps, Self::MAX_STEPS, "steps")];
        for (needed, limit, unit) in limits {
            if needed.saturating_mul(weight) > limit.into() {
                return Err(table_too_large(limit, unit));
            }
        }
        Ok(())
    }

    /// Refuses so many passes over a number of `bits` bits that an uncapped one would take too long.
    fn check_passes(passes: u128, bits: u128) -> Result<(), Error> {
        if Self::CAPPED { Ok(()) } else { Self::check_table(0, passes, bits) }
    }

    /// Refuses a product of so many factors that an uncapped number would take too long.
    fn check_factors(factors: usize) -> Result<(), Error> {
        Self::check_passes((factors as u128).pow(2) / 64, 0)
    }

    /// A bound on the steps of a binomial coefficient that has `factors` factors.
    fn binomial_steps(factors: usize) -> usize {
        factors.min(if Self::CAPPED { u128::BITS as usize } else { usize::MAX - 1 }) + 1
    }

    /// A table for the sizes 0 to `largest`, before anything is chosen: one way to have 0, and none to have more.
    fn empty_table(largest: usize) -> Result<Vec<Self>, Error> {
        let mut ways = filled(Self::of(0), largest + 1)?;
        ways[0] = Self::of(1);
        Ok(ways)
    }

    /// Takes no more terms once it has overflowed.
    fn sum(terms: impl IntoIterator<Item: Borrow<Self>>) -> Self {
        let mut sum = Self::of(0);
        for term in terms {
            sum.add(term.borrow());
            if sum.overflowed() {
                break;
            }
        }
        sum
    }

    /// The product of factors above zero. Long numbers are multiplied only by others about as long.
    fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        let (mut product, mut waiting) = (Self::of(1), Vec::<Self>::new());
        for (mut factor, count) in factors.into_iter().zip(1u64..) {
            if Self::CAPPED {
                product = product.times(&factor);
                if product.overflowed() {
                    break;
                }
            } else {
                let paired = waiting.len() - count.trailing_zeros() as usize;
                waiting.drain(paired..).rev().for_each(|earlier| factor = earlier.times(&factor));
                waiting.push(factor);
            }
        }
        waiting.iter().rfold(product, |product, factor| product.times(factor))
    }

    /// `n` choose `k`.
    fn binomial(n: usize, k: usize) -> Self {
        if k > n { Self::of(0) } else { grown_binomial(n, k) }
    }
}

/// `n` choose `k`, through smaller binomial coefficients. `k` is at most `n`.
#[inline(never)]
fn grown_binomial<C: Tally>(n: usize, k: usize) -> C {
    let (k, mut taken, mut ways) = (if k < n - k { k } else { n - k }, 0, C::of(1));
    while taken < k && !ways.overflowed() {
        // While both products fit a word, one division serves all their factors.
        let (mut above, mut below) = (1, 1);
        while taken < k
            && let Some(product) = usize::checked_mul(above, n - k + taken + 1)
        {
            taken += 1;
            above = product;
            below *= taken;
        }
        ways.scale(above, below);
    }
    ways
}

/// A `u128`, or `None` for anything larger, for a count that may take `STEPS` steps.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounded<const STEPS: u64>(pub(crate) Option<u128>);

pub(crate) type Capped = Bounded<MAX_TABLE_STEPS>;

impl<const STEPS: u64> Bounded<STEPS> {
    pub(crate) fn exact(self, what: &'static str) -> Result<u128, Error> {
        self.0.ok_or(Error::overflow(what))
    }
}

impl<const STEPS: u64> Tally for Bounded<STEPS> {
    const OVERFLOW: Option<Self> = Some(Self(None));
    const CAPPED: bool = true;
    const MAX_STEPS: u64 = STEPS;

    type Unhurried = Capped;

    fn unhurried(self) -> Capped {
        Bounded(self.0)
    }

    #[inline(always)]
    fn exactly(value: u128) -> Self {
        Self(Some(value))
    }

    #[inline(always)]
    fn to_u128(&self) -> Option<u128> {
        self.0
    }

    #[inline(always)]
    fn overflowed(&self) -> bool {
        self.0.is_none()
    }

    #[inline(always)]
    fn exceeds(&self, other: &Self) -> bool {
        !matches!((self.0, other.0), (Some(a), Some(b)) if a <= b)
    }

    #[inline(always)]
    fn add(&mut self, other: &Self) {
        match (&mut self.0, &other.0) {
            (Some(a), Some(b)) if *a <= !*b => *a += *b,
            _ => self.0 = None,
        }
    }

    #[inline(always)]
    fn subtract(&mut self, other: &Self) {
        match (&mut self.0, &other.0) {
            (Some(a), Some(b)) => *a -= *b,
            _ => self.0 = None,
        }
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(match (self.0, other.0) {
            (Some(a), Some(b)) if (a | b) >> 64 == 0 => Some(a as u64 as u128 * b as u64 as u128),
            (Some(a), Some(b)) => a.checked_mul(b),
            (Some(0), _) | (_, Some(0)) => Some(0),
            _ => None,
        })
    }

    #[inline]
    fn scale(&mut self, numerator: usize, denominator: usize) {
        let Some(value) = self.0 else { return };
        self.0 = if value >> 64 == 0 {
            Some(last_digit(value as u64 as u128 * numerator as u128, denominator).0)
        } else {
            // Divide first, and scale the remainder by itself, so that nothing overflows unless the result does.
            let (quotient, remainder) = last_digit(value, denominator);
            let of_remainder = last_digit(remainder as u128 * numerator as u128, denominator).0;
            quotient.checked_mul(numerator as u128).and_then(|most| most.checked_add(of_remainder))
        };
    }

    #[inline]
    fn pop_digit(&mut self, max: usize) -> usize {
        let value = self.0.expect("an index has not overflowed");
        let (rest, digit) = match max.checked_add(1) {
            Some(base) => last_digit(value, base),
            None => (value >> usize::BITS, value as usize),
        };
        self.0 = Some(rest);
        digit
    }

    #[inline(always)]
    fn binomial(n: usize, k: usize) -> Self {
        if k > n {
            Self::of(0)
        } else if n <= MAX_RANK {
            Self::exactly(CHOOSE[k][n] as u128)
        } else {
            grown_binomial(n, k)
        }
    }
}
