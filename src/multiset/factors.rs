//! Divisors and factorizations: the subsets and partitions of a number's prime factors.

use alloc::{vec, vec::Vec};

use super::{
    indexed::{Indexed, indexed_listing},
    listing::{Cursor, Steps, listing},
    owned::write_list,
    partitions::{engine::Engine, limits::limited},
    primes::prime_factors,
    radix::{self, increment},
    tally::{Countable, Tally},
};
use crate::error::Error;

/// The primes of `n`, ascending, and their exponents.
#[inline]
fn prime_powers(n: u64) -> Result<(Vec<u64>, Vec<usize>), Error> {
    if n == 0 {
        return Err(Error::ZeroHasNoFactors);
    }
    Ok(prime_factors(n).chunk_by(u64::eq).map(|copies| (copies[0], copies.len())).unzip())
}

fn product(primes: &[u64], exponents: impl Iterator<Item = (usize, usize)>) -> u64 {
    exponents.map(|(prime, exponent)| primes[prime].pow(exponent as u32)).product()
}

/// The divisors of `n`, from 1 to `n`, in lexicographic order of their exponents, largest prime first.
///
/// That order is not ascending; sort them if you need it to be.
///
/// ```
/// let divisors = permtype::multiset::divisors(12)?;
/// assert_eq!(divisors.total(), Ok(6));
/// assert!(divisors.eq([1, 2, 4, 3, 6, 12]));
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::ZeroHasNoFactors`].
#[inline]
pub fn divisors(n: u64) -> Result<Divisors, Error> {
    let (mut primes, mut corner) = prime_powers(n)?;
    primes.reverse();
    corner.reverse();
    Ok(Divisors { exponents: vec![0; primes.len()], primes, corner, cursor: Cursor::fresh() })
}

/// The listing that [`divisors`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct Divisors {
    primes: Vec<u64>,
    corner: Vec<usize>,
    exponents: Vec<usize>,
    cursor: Cursor,
}

impl Steps for Divisors {
    fn longest(&self) -> usize {
        1
    }

    #[inline]
    fn start(&mut self) -> bool {
        true
    }

    #[inline]
    fn step(&mut self) -> bool {
        increment(&mut self.exponents, |prime| self.corner[prime])
    }
}

impl Divisors {
    #[inline]
    fn current(&self) -> u64 {
        product(&self.primes, self.exponents.iter().copied().enumerate())
    }

    fn place<C: Tally>(&self, &(mut rest): &u64) -> Result<C, Error> {
        let mut exponents = vec![0; self.primes.len()];
        for ((exponent, &prime), &most) in exponents.iter_mut().zip(&self.primes).zip(&self.corner) {
            while *exponent < most && rest.is_multiple_of(prime) {
                *exponent += 1;
                rest /= prime;
            }
        }
        let index = radix::number(&exponents, |prime| self.corner[prime]);
        if rest == 1 { Ok(index) } else { Err(Error::NotInListing { problem: "it is not a divisor" }) }
    }
}

impl Countable for Divisors {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        Ok(C::of(self.corner.iter().map(|exponent| exponent + 1).product()))
    }
}

impl Indexed for Divisors {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        let mut exponents = vec![0; self.primes.len()];
        radix::add(&mut exponents, |prime| self.corner[prime], index);
        Ok(exponents)
    }

    #[inline]
    fn resume(&mut self, exponents: Vec<usize>) -> Result<(), Error> {
        self.exponents = exponents;
        Ok(())
    }
}

indexed_listing!(
    impl[] Divisors,
    borrows: u64,
    owns: u64,
    query: u64,
    write: |all, out| *out = all.current(),
    from_list: |all, list| Ok(product(&all.primes, list.into_iter().enumerate())),
);

/// Every way to write `n` as a product of factors above 1, each with its factors ascending.
///
/// They come in the [order of partitions](crate::multiset#orders) of the prime factors. A factor is a
/// block, and its size is its number of prime factors. 1 has the empty factorization.
///
/// ```
/// let all: Vec<_> = permtype::multiset::factorizations(12)?.collect();
/// assert_eq!(all, [vec![12], vec![3, 4], vec![2, 6], vec![2, 2, 3]]);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::ZeroHasNoFactors`].
#[doc(alias = "multiplicative partitions")]
#[inline]
pub fn factorizations(n: u64) -> Result<Factorizations, Error> {
    let (primes, exponents) = prime_powers(n)?;
    Ok(Factorizations {
        factors: Vec::with_capacity(exponents.iter().sum()),
        engine: Engine::new(exponents),
        primes,
        cursor: Cursor::fresh(),
    })
}

/// The listing that [`factorizations`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct Factorizations {
    engine: Engine,
    primes: Vec<u64>,
    factors: Vec<u64>,
    cursor: Cursor,
}

impl Factorizations {
    /// Reads the engine's partition, if it has `found` one, and passes that on.
    #[inline]
    fn update(&mut self, found: bool) -> bool {
        if found {
            let blocks = (0..self.engine.block_count()).rev();
            self.factors.clear();
            self.factors.extend(blocks.map(|block| product(&self.primes, self.engine.entries(block))));
            self.factors.sort_unstable();
        }
        found
    }

    #[inline]
    fn current(&self) -> &[u64] {
        &self.factors
    }
}

impl Steps for Factorizations {
    fn longest(&self) -> usize {
        self.engine.longest()
    }

    #[inline]
    fn start(&mut self) -> bool {
        let found = self.engine.start();
        self.update(found)
    }

    #[inline]
    fn step(&mut self) -> bool {
        let found = self.engine.step();
        self.update(found)
    }
}

impl Countable for Factorizations {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        self.engine.tally()
    }
}

limited!(impl[] Factorizations, request: engine.request);
listing!(impl[] Factorizations, borrows: &[u64], owns: Vec<u64>, write: |all, out| write_list(all.current(), out));
