//! Divisors and factorizations: the subsets and partitions of a number's prime factors.

use alloc::{vec, vec::Vec};

use super::{
    indexed::{Indexed, indexed_listing},
    listing::{Cursor, Steps, listing},
    owned::write_list,
    partitions::{
        engine::{Cell, Engine},
        limits::limited,
    },
    primes::{MAX_PRIMES, prime_powers},
    tally::{Countable, Tally},
};
use crate::error::Error;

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
    let mut powers = Vec::with_capacity(MAX_PRIMES);
    prime_powers(n, |prime, most| powers.push(Power { prime, most, exponent: 0, with_larger: 1 }))?;
    Ok(Divisors { powers, current: 1, cursor: Cursor::fresh() })
}

/// The listing that [`divisors`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct Divisors {
    /// The primes ascend, so their exponents are the digits of the index, least significant first.
    powers: Vec<Power>,
    current: u64,
    cursor: Cursor,
}

/// One prime's part in the current divisor.
#[derive(Clone, Debug)]
struct Power {
    prime: u64,
    most: usize,
    exponent: usize,
    /// This power times those of the larger primes.
    with_larger: u64,
}

impl Steps for Divisors {
    fn longest(&self) -> usize {
        1
    }

    #[inline]
    fn start(&mut self) -> bool {
        true
    }

    #[inline(always)]
    fn step(&mut self) -> bool {
        let (powers, mut place) = (self.powers.as_mut_slice(), 0);
        while place < powers.len() && powers[place].exponent == powers[place].most {
            place += 1;
        }
        if place == powers.len() {
            return false;
        }
        powers[place].exponent += 1;
        powers[place].with_larger *= powers[place].prime;
        self.current = powers[place].with_larger;
        while place > 0 {
            place -= 1;
            powers[place].exponent = 0;
            powers[place].with_larger = self.current;
        }
        true
    }
}

impl Divisors {
    #[inline(always)]
    const fn current(&self) -> u64 {
        self.current
    }

    fn with_exponents(&self, exponents: Vec<usize>) -> u64 {
        self.powers.iter().zip(exponents).map(|(power, exponent)| power.prime.pow(exponent as u32)).product()
    }

    fn place<C: Tally>(&self, &(mut rest): &u64) -> Result<C, Error> {
        let (mut index, mut weight) = (0, 1);
        for &Power { prime, most, .. } in &self.powers {
            for _ in 0..most {
                if rest.is_multiple_of(prime) {
                    index += weight;
                    rest /= prime;
                }
            }
            weight *= most + 1;
        }
        if rest == 1 { Ok(C::of(index)) } else { Err(Error::NotInListing { problem: "it is not a divisor" }) }
    }
}

impl Countable for Divisors {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        Ok(C::of(self.powers.iter().map(|power| power.most + 1).product()))
    }
}

impl Indexed for Divisors {
    fn list_at<C: Tally>(&self, mut index: C) -> Result<Vec<usize>, Error> {
        Ok(self.powers.iter().map(|power| index.pop_digit(power.most)).collect())
    }

    #[inline]
    fn resume(&mut self, exponents: Vec<usize>) -> Result<(), Error> {
        self.current = 1;
        for (power, exponent) in self.powers.iter_mut().zip(exponents).rev() {
            self.current *= power.prime.pow(exponent as u32);
            power.exponent = exponent;
            power.with_larger = self.current;
        }
        Ok(())
    }
}

indexed_listing!(
    impl[] Divisors,
    borrows: u64,
    owns: u64,
    query: u64,
    write: |all, out| *out = all.current(),
    from_list: |all, list| Ok(all.with_exponents(list)),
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
    let (mut primes, mut exponents, mut count) = ([0; MAX_PRIMES], [0; MAX_PRIMES], 0);
    prime_powers(n, |prime, exponent| {
        primes[count] = prime;
        exponents[count] = exponent;
        count += 1;
    })?;
    let engine = Engine::new(exponents[..count].iter().copied());
    Ok(Factorizations { factors: vec![0; engine.longest()], engine, primes, cursor: Cursor::fresh() })
}

/// The listing that [`factorizations`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct Factorizations {
    engine: Engine,
    primes: [u64; MAX_PRIMES],
    /// It starts with one for each block.
    factors: Vec<u64>,
    cursor: Cursor,
}

impl Factorizations {
    /// Reads the engine's partition, if it has `found` one, and passes that on.
    #[inline]
    fn update(&mut self, found: bool) -> bool {
        let factors = self.factors.as_mut_slice();
        let (mut block, mut done) = (if found { self.engine.block_count() } else { 0 }, 0);
        while block > 0 {
            block -= 1;
            let (mut factor, mut place) = (1, done);
            for &Cell { column: prime, amount: mut exponent } in self.engine.cells(block) {
                while exponent > 0 {
                    factor *= self.primes[prime];
                    exponent -= 1;
                }
            }
            while place > 0 && factors[place - 1] > factor {
                factors[place] = factors[place - 1];
                place -= 1;
            }
            factors[place] = factor;
            done += 1;
        }
        found
    }

    #[inline]
    fn current(&self) -> &[u64] {
        &self.factors[..self.engine.block_count()]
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
