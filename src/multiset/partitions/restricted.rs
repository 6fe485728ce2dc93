//! The partitions of an integer into given parts.
//!
//! An amount that some parts can make stays possible when the smallest part is added. So it is enough to
//! know the least such amount for each remainder by the smallest part, however large the integer is.

use alloc::{vec, vec::Vec};

use core::ops::Deref;

use super::{
    counts::integers::from_coins,
    jumps::{
        Layers,
        sums::{self, SumJumps},
    },
    parts::Parts,
};
use crate::{
    error::Error,
    gcd::gcd,
    multiset::{
        indexed::{Indexed, indexed_listing},
        listing::{Cursor, Steps},
        owned::write_list,
        tally::{Capped, Countable, Tally, volume},
    },
};

/// The [`integer_partitions`](super::integer_partitions) of `n` that use only the values in `parts`, each as
/// often as needed, in the same order. Repeats and zeros in `parts` are ignored.
///
/// ```
/// use permtype::multiset::restricted_partitions;
///
/// assert!(restricted_partitions(11, &[2, 3])?.eq([vec![3, 3, 3, 2], vec![3, 2, 2, 2, 2]]));
/// assert_eq!(restricted_partitions(100, &[1, 2, 5, 10, 20, 50, 100])?.total()?, 4563);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::TooLarge`] if the smallest part, times the number of parts, passes
/// [`MAX_TABLE_CELLS`](crate::multiset::MAX_TABLE_CELLS).
#[doc(alias = "coins", alias = "change")]
#[inline]
pub fn restricted_partitions(n: usize, parts: &[usize]) -> Result<RestrictedPartitions, Error> {
    let mut coins: Vec<usize> = parts.iter().copied().filter(|part| (1..=n).contains(part)).collect();
    coins.sort_unstable();
    coins.dedup();
    let smallest = coins.first().copied().unwrap_or(1);
    Capped::check_table(volume([coins.len(), smallest]), 0, 0)?;
    let mut least = vec![None; smallest];
    least[0] = Some(0);
    let with_coin = |&coin| {
        add_coin(&mut least, coin);
        least.clone()
    };
    let least = coins.iter().map(with_coin).collect();
    Ok(RestrictedPartitions { n, coins, least, parts: Parts::NONE, cursor: Cursor::fresh() })
}

/// Adding a coin leads round circles of remainders. Two laps of each carry its least amount all the way.
#[inline]
fn add_coin(least: &mut [Option<usize>], coin: usize) {
    let circles = gcd(least.len() as u64, coin as u64) as usize;
    for mut remainder in 0..circles {
        for _ in 0..2 * least.len() / circles {
            let with_coin = least[remainder].and_then(|amount| amount.checked_add(coin));
            remainder = (remainder + coin % least.len()) % least.len();
            least[remainder] = least[remainder].into_iter().chain(with_coin).min();
        }
    }
}

/// The listing that [`restricted_partitions`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct RestrictedPartitions {
    n: usize,
    /// The parts that may be used, ascending.
    coins: Vec<usize>,
    /// For each coin and each remainder, the least amount that it and the smaller coins make.
    least: Vec<Vec<Option<usize>>>,
    parts: Parts,
    cursor: Cursor,
}

impl RestrictedPartitions {
    #[inline]
    fn current(&self) -> &[usize] {
        self.parts.as_slice()
    }

    #[inline]
    fn smallest_coin(&self) -> usize {
        self.coins.first().copied().unwrap_or(1)
    }

    /// Adds the largest of the first `usable` coins that make `rest`, if any do.
    #[inline]
    fn complete(&mut self, mut rest: usize, mut usable: usize) -> bool {
        let (coins, smallest) = (self.coins.as_slice(), self.smallest_coin());
        while usable > 1 && rest > 0 {
            let coin = coins[usable - 1];
            if coin <= rest
                && matches!(self.least[usable - 1][(rest - coin) % smallest], Some(least) if least <= rest - coin)
            {
                self.parts.push(coin);
                rest -= coin;
            } else {
                usable -= 1;
            }
        }
        // A coin is taken only if the rest can be made, so a failure has added none.
        let is_made = rest == 0 || usable == 1 && rest.is_multiple_of(smallest);
        if is_made {
            self.parts.add_least(rest / smallest);
        }
        is_made
    }
}

impl Steps for RestrictedPartitions {
    fn longest(&self) -> usize {
        self.coins.first().map_or(0, |smallest| self.n / smallest)
    }

    #[inline]
    fn start(&mut self) -> bool {
        self.parts = Parts::empty(self.smallest_coin(), self.longest());
        self.complete(self.n, self.coins.len())
    }

    #[inline]
    fn step(&mut self) -> bool {
        let mut rest = self.parts.take_least();
        while let Some(part) = self.parts.pop() {
            rest += part;
            if self.complete(rest, self.coins.partition_point(|&coin| coin < part)) {
                return true;
            }
        }
        false
    }
}

impl Countable for RestrictedPartitions {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        from_coins(self.n, self.coins.iter().copied())
    }
}

impl RestrictedPartitions {
    #[inline(always)]
    fn table<C: Tally>(&self) -> Result<impl Deref<Target = SumJumps<C::Unhurried>>, Error> {
        self.cursor
            .tables
            .get::<C, _>(|| sums::jumps::<C>(self.n, self.coins.iter().copied(), false, Layers::ONE))
    }

    #[inline]
    fn place<C: Tally>(&self, parts: &[usize]) -> Result<C::Unhurried, Error> {
        let problem = "its parts have another sum, are not largest first, or are not among those given";
        self.table::<C>()?.index_of(parts, problem)
    }
}

impl Indexed for RestrictedPartitions {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        self.table::<C>()?.list_at(index.unhurried())
    }

    #[inline]
    fn resume(&mut self, parts: Vec<usize>) -> Result<(), Error> {
        self.parts = Parts::of(parts, self.smallest_coin());
        Ok(())
    }
}

indexed_listing!(
    impl[] RestrictedPartitions,
    borrows: &[usize],
    owns: Vec<usize>,
    query: [usize],
    write: |all, out| write_list(all.current(), out),
    from_list: |_, list| Ok(list),
);
