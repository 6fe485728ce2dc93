//! The least common multiple of cycle lengths up to 64, with no division.

use crate::{rank::MAX_RANK, table::table};

/// For each power of a prime, that prime; for other numbers, 1.
const BASES: [u8; MAX_RANK + 1] = table!([1; MAX_RANK + 1], |number| {
    let (mut prime, mut rest) = (2, number);
    while prime < number && number % prime != 0 {
        prime += 1;
    }
    while rest > 1 && rest % prime == 0 {
        rest /= prime;
    }
    if number > 1 && rest == 1 { prime as u8 } else { 1 }
});

/// Bit `d - 1` says that `d` is a power of a prime, and divides the number.
static DIVISORS: [u64; MAX_RANK + 1] = table!([0; MAX_RANK + 1], |number| {
    let (mut mask, mut divisor) = (0, 1);
    while divisor <= number {
        mask |= ((BASES[divisor] > 1 && number % divisor == 0) as u64) << (divisor - 1);
        divisor += 1;
    }
    mask
});

/// The prime powers that divide the multiple, as in [`DIVISORS`].
pub(crate) struct ShortLcm(u64);

impl ShortLcm {
    pub(crate) const ONE: Self = Self(0);

    #[inline]
    pub(crate) fn include(&mut self, len: usize) {
        self.0 |= DIVISORS[len];
    }

    #[inline]
    pub(crate) fn get(mut self) -> u64 {
        let mut multiple = 1;
        while self.0 != 0 {
            multiple *= u64::from(BASES[self.0.trailing_zeros() as usize + 1]);
            self.0 &= self.0 - 1;
        }
        multiple
    }
}
