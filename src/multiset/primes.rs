//! The prime factors of a `u64`: trial division, then Miller-Rabin and Pollard's rho.
//!
//! The crates that do this either need `std` or export unmangled symbols, which would capture the C
//! functions of the same names in a user's program.

use alloc::{vec, vec::Vec};

use crate::gcd::gcd;

/// No composite below 2^64 passes the strong test to all of these bases.
const SMALL_PRIMES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// The primes of `n`, which is not zero, ascending and with repeats.
#[inline]
pub(super) fn prime_factors(mut n: u64) -> Vec<u64> {
    let mut primes = Vec::new();
    for prime in SMALL_PRIMES {
        while n.is_multiple_of(prime) {
            primes.push(prime);
            n /= prime;
        }
    }
    let mut unsplit = if n > 1 { vec![n] } else { Vec::new() };
    while let Some(part) = unsplit.pop() {
        let ring = Montgomery::modulo(part);
        if ring.is_prime() {
            primes.push(part);
        } else {
            let divisor = (1..part).find_map(|shift| ring.find_divisor(shift)).expect("a composite splits");
            unsplit.extend([divisor, part / divisor]);
        }
    }
    primes.sort_unstable();
    primes
}

/// Arithmetic modulo an odd `n` with no division: `x` is held as `x * 2^64`.
#[derive(Clone, Copy)]
struct Montgomery {
    n: u64,
    /// The inverse of `n` modulo 2^64.
    inverse: u64,
}

impl Montgomery {
    fn modulo(n: u64) -> Self {
        // An odd number is its own inverse to three bits, and each of Newton's steps doubles that.
        let inverse = (0..5).fold(n, |x, _| x.wrapping_mul(2u64.wrapping_sub(n.wrapping_mul(x))));
        Self { n, inverse }
    }

    fn hold(self, x: u64) -> u64 {
        ((u128::from(x) << 64) % u128::from(self.n)) as u64
    }

    fn minus(self, a: u64, b: u64) -> u64 {
        if a >= b { a - b } else { self.n - (b - a) }
    }

    fn times(self, a: u64, b: u64) -> u64 {
        let product = u128::from(a) * u128::from(b);
        let same_low_half = u128::from((product as u64).wrapping_mul(self.inverse)) * u128::from(self.n);
        self.minus((product >> 64) as u64, (same_low_half >> 64) as u64)
    }

    /// `n` must have no factor among the small primes.
    #[inline]
    fn is_prime(self) -> bool {
        let (one, twos) = (self.hold(1), (self.n - 1).trailing_zeros());
        SMALL_PRIMES.into_iter().all(|base| {
            let base = self.hold(base);
            let odd_power = (twos..=self.n.ilog2()).rev().fold(one, |power, bit| {
                self.times(self.times(power, power), if (self.n - 1) >> bit & 1 == 1 { base } else { one })
            });
            let squares = core::iter::successors(Some(odd_power), |&x| Some(self.times(x, x)));
            odd_power == one || squares.take(twos as usize).any(|x| x == self.n - one)
        })
    }

    /// Follows `x^2 - shift` until it cycles modulo a divisor. `None` if it cycles modulo all at once.
    fn find_divisor(self, shift: u64) -> Option<u64> {
        const STEPS_PER_GCD: u64 = 64;
        let (mut anchor, mut x, mut gaps) = (0, 0, 1);
        for step in 1u64.. {
            x = self.minus(self.times(x, x), shift);
            let (before, gap) = (gaps, x.abs_diff(anchor));
            gaps = self.times(gaps, gap);
            if gaps == 0 || step.is_multiple_of(STEPS_PER_GCD) {
                // If the product has just taken in every factor, the one before it had only some.
                match gcd(if gaps == 0 { before } else { gaps }, self.n) {
                    1 if gaps == 0 => break,
                    1 => {}
                    divisor => return Some(divisor),
                }
            }
            if step.is_power_of_two() {
                anchor = x;
            }
        }
        None
    }
}
