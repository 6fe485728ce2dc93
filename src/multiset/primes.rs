//! The prime factors of a `u64`: trial division, then Miller-Rabin and Pollard's rho.
//!
//! The crates that do this either need `std` or export unmangled symbols, which would capture the C
//! functions of the same names in a user's program.

use crate::{error::Error, gcd::gcd};

/// The primes below 256, which are tried by division.
const SMALL_PRIMES: &[u8] = &[
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 101, 103,
    107, 109, 113, 127, 131, 137, 139, 149, 151, 157, 163, 167, 173, 179, 181, 191, 193, 197, 199, 211, 223,
    227, 229, 233, 239, 241, 251,
];

/// A `u64` has at most this many different primes.
pub(super) const MAX_PRIMES: usize = 15;

/// Calls `found` with each prime of `n` and its exponent. The primes ascend.
#[inline]
pub(super) fn prime_powers(mut n: u64, mut found: impl FnMut(u64, usize)) -> Result<(), Error> {
    if n == 0 {
        return Err(Error::ZeroHasNoFactors);
    }
    let mut untried = SMALL_PRIMES;
    while let &[prime, ref larger @ ..] = untried {
        let (prime, mut exponent) = (prime as u64, 0);
        if prime * prime > n {
            if n > 1 {
                found(n, 1);
            }
            return Ok(());
        }
        while n / prime * prime == n {
            n /= prime;
            exponent += 1;
        }
        if exponent > 0 {
            found(prime, exponent);
        }
        untried = larger;
    }
    let (primes, count) = large_primes(n);
    primes[..count].chunk_by(u64::eq).for_each(|copies| found(copies[0], copies.len()));
    Ok(())
}

/// The primes of a number that has no small ones, ascending and with repeats, and how many they are.
#[inline]
fn large_primes(n: u64) -> ([u64; 7], usize) {
    let (mut parts, mut count, mut proved) = ([n; 7], usize::from(n > 1), 0);
    while proved < count {
        let ring = Montgomery::modulo(parts[proved]);
        if ring.is_prime() {
            proved += 1;
        } else {
            let divisor = (1..ring.n).find_map(|shift| ring.find_divisor(shift)).expect("a composite splits");
            parts[proved] = divisor;
            parts[count] = ring.n / divisor;
            count += 1;
        }
    }
    parts[..count].sort_unstable();
    (parts, count)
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
        // Each range ends before the least composite that passes the strong test to that many bases.
        let bases = match self.n {
            ..1_373_653 => 2,
            1_373_653..2_152_302_898_747 => 5,
            _ => 12,
        };
        SMALL_PRIMES[..bases].iter().all(|&base| {
            let base = self.hold(base.into());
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
