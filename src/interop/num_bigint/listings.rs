//! The totals and indices of listings, of any size.

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use crate::{
    error::Error,
    multiset::{
        self,
        indexed::{Indexed, for_each_indexed},
        tally::{Capped, Countable, Tally},
    },
};

impl Tally for BigUint {
    const OVERFLOW: Option<Self> = None;
    const CAPPED: bool = false;

    fn of(value: usize) -> Self {
        value.into()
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
                    (*factor, owed) = (*factor / prime, owed - 1);
                }
            }
        }
        <Self as Tally>::product(factors.chunks(16).map(|few| few.iter().product()))
    }
}

macro_rules! big_totals {
    ($($(#[$attribute:meta])* [$($generics:tt)*] $listing:ty;)*) => {$(
        impl<$($generics)*> $listing {
            /// [`total`](Self::total), of any size.
            ///
            $(#[$attribute])*
            /// # Errors
            /// [`Error::TooLarge`] if it needs too large a table.
            pub fn big_total(&self) -> Result<BigUint, Error> {
                self.total().map(BigUint::from).or_else(|_| self.tally())
            }
        }
    )*};
}

big_totals! {
    /// ```
    /// let tosses = permtype::multiset::Multiset::from_counts([('H', 100), ('T', 100)])?;
    /// let count = tosses.permutations().big_total()?;
    /// assert_eq!(count.to_string(), "90548514656103281165404177077484163874504589675413336841320");
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    [T] multiset::Permutations<'_, T>;
    [T] multiset::Subsets<'_, T>;
    [T] multiset::Partitions<'_, T>;
    [T] multiset::SetPartitions<T>;
    [] multiset::VectorPartitions;
    [] multiset::IntegerPartitions;
    [] multiset::RestrictedPartitions;
    [] multiset::Compositions;
    [] multiset::Vectors;
    [] multiset::Combinations;
    [] multiset::Words;
    [T] multiset::Derangements<T>;
}

macro_rules! big_indices {
    ([$($generics:tt)*] $listing:ty, $item:ty, [$($to_own:tt)*], [$($to_compare:tt)*]) => {
        /// [Random access](crate::multiset#jumping) with indices of any size.
        impl<$($generics)*> $listing {
            /// [`get`](Self::get), for an index of any size.
            ///
            /// ```
            /// let halves = permtype::multiset::combinations(200, 100);
            /// let last = halves.big_total()? - 1u8;
            /// assert_eq!(halves.big_get(&last)?, Vec::from_iter(100..200));
            /// assert_eq!(halves.big_index_of(&Vec::from_iter(100..200))?, last);
            /// # Ok::<(), permtype::Error>(())
            /// ```
            ///
            /// # Errors
            /// [`Error::BigIndexPastListing`], and those of `get`.
            pub fn big_get(&self, index: &BigUint) -> Result<Vec<$item>, Error> where $($to_own)* {
                if let Ok(small) = u128::try_from(index) {
                    return self.get(small);
                }
                let total = self.big_total()?;
                if *index >= total {
                    return Err(Error::BigIndexPastListing { bits: index.bits(), total_bits: total.bits() });
                }
                self.list_at(index.clone()).and_then(|list| self.result_of(list))
            }

            /// [`index_of`](Self::index_of), of any size.
            ///
            /// # Errors
            /// Those of `index_of`, but for the overflow.
            pub fn big_index_of(&self, result: &[$item]) -> Result<BigUint, Error> where $($to_compare)* {
                self.place::<Capped>(result)?.0.map_or_else(|| self.place(result), |small| Ok(small.into()))
            }
        }
    };
}

for_each_indexed!(big_indices);
