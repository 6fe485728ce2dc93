//! Counting without a ceiling.

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use crate::multiset::tally::Tally;

impl Tally for BigUint {
    const OVERFLOW: Option<Self> = None;
    const CAPPED: bool = false;

    type Unhurried = Self;

    fn unhurried(self) -> Self {
        self
    }

    fn exactly(value: u128) -> Self {
        value.into()
    }

    fn to_u128(&self) -> Option<u128> {
        self.try_into().ok()
    }

    fn overflowed(&self) -> bool {
        false
    }

    fn exceeds(&self, other: &Self) -> bool {
        self > other
    }

    fn add(&mut self, other: &Self) {
        *self += other;
    }

    fn subtract(&mut self, other: &Self) {
        *self -= other;
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }

    fn scale(&mut self, numerator: usize, denominator: usize) {
        *self *= numerator;
        *self /= denominator;
    }

    fn pop_digit(&mut self, max: usize) -> usize {
        let base = max as u128 + 1;
        let digit = usize::try_from(&*self % base).expect("it is at most `max`");
        *self /= base;
        digit
    }

    /// Cancels `k!` against the factors above it, one prime at a time, so that no long number is divided.
    fn binomial(n: usize, k: usize) -> Self {
        let Some(others) = n.checked_sub(k) else { return Self::ZERO };
        let k = k.min(others);
        let mut factors: Vec<usize> = (0..k).map(|below| n - below).collect();
        let mut is_composite = vec![false; k + 1];
        for prime in 2..=k {
            if is_composite[prime] {
                continue;
            }
            is_composite.iter_mut().step_by(prime).for_each(|is_composite| *is_composite = true);
            let mut owed: usize =
                core::iter::successors(Some(k / prime), |&rest| (rest > 0).then_some(rest / prime)).sum();
            for factor in factors.iter_mut().skip(n % prime).step_by(prime) {
                while owed > 0 && *factor % prime == 0 {
                    *factor /= prime;
                    owed -= 1;
                }
            }
        }
        <Self as Tally>::product(factors.chunks(16).map(|few| few.iter().product()))
    }
}
