//! An unsigned integer large enough for 64!, so that iterators are exact at every rank without an allocator.

const LIMBS: usize = 5;

/// 320 bits, least significant limb first. 64! needs 296.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Uint320(pub(crate) [u64; LIMBS]);

impl Uint320 {
    pub(crate) const ZERO: Self = Self([0; LIMBS]);

    #[inline]
    pub(crate) const fn from_u128(value: u128) -> Self {
        Self([value as u64, (value >> 64) as u64, 0, 0, 0])
    }

    #[inline(always)]
    pub(crate) const fn to_u128(self) -> Option<u128> {
        match self.0 {
            [_, _, 0, 0, 0] => Some(self.low_u128()),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn to_usize(self) -> Option<usize> {
        self.to_u128()?.try_into().ok()
    }

    /// The low 128 bits.
    #[inline(always)]
    pub(crate) const fn low_u128(self) -> u128 {
        (self.0[1] as u128) << 64 | self.0[0] as u128
    }

    /// The low 64 bits.
    #[inline]
    pub(crate) const fn low(self) -> u64 {
        self.0[0]
    }

    /// `n * (n - 1) * …`, with `factors` factors.
    pub(crate) const fn falling_factorial(n: usize, factors: usize) -> Self {
        let mut product = Self::from_u128(1);
        let mut taken = 0;
        while taken < factors {
            product = product.mul_add((n - taken) as u64, 0);
            taken += 1;
        }
        product
    }

    #[inline]
    pub(crate) const fn mul_add(mut self, factor: u64, mut carry: u64) -> Self {
        let mut limb = 0;
        while limb < LIMBS {
            let sum = self.0[limb] as u128 * factor as u128 + carry as u128;
            self.0[limb] = sum as u64;
            carry = (sum >> 64) as u64;
            limb += 1;
        }
        self
    }

    /// Divides in place, and returns the remainder.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn divide(&mut self, divisor: u64) -> u64 {
        let mut remainder = 0;
        for limb in self.0.iter_mut().rev().skip_while(|limb| **limb == 0) {
            let dividend = u128::from(remainder) << 64 | u128::from(*limb);
            *limb = (dividend / u128::from(divisor)) as u64;
            remainder = (dividend as u64).wrapping_sub(limb.wrapping_mul(divisor));
        }
        remainder
    }

    #[inline]
    pub(crate) fn plus(mut self, other: Self) -> Self {
        let mut carry = 0;
        for (limb, other) in self.0.iter_mut().zip(other.0) {
            let sum = u128::from(*limb) + u128::from(other) + carry;
            *limb = sum as u64;
            carry = sum >> 64;
        }
        self
    }

    #[inline]
    pub(crate) fn checked_sub(mut self, other: Self) -> Option<Self> {
        let mut borrow = 0;
        for (limb, other) in self.0.iter_mut().zip(other.0) {
            let difference = i128::from(*limb) - i128::from(other) + borrow;
            *limb = difference as u64;
            borrow = difference >> 64;
        }
        (borrow == 0).then_some(self)
    }

    /// Takes `count` off a walk's length, or all of it, and returns whether an end of the walk has to move.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn shorten(&mut self, count: Self) -> bool {
        *self = self.checked_sub(count).unwrap_or(Self::ZERO);
        *self != Self::ZERO && count != Self::ZERO
    }

    /// Subtracts `amount`, or everything if there is less, and returns what was subtracted.
    #[inline]
    pub(crate) fn take(&mut self, amount: u64) -> u64 {
        match self.0 {
            [low, ..] if low >= amount => self.0[0] = low - amount,
            [low, 0, 0, 0, 0] => {
                self.0[0] = 0;
                return low;
            }
            _ => *self = self.checked_sub(Self::from_u128(amount.into())).unwrap_or(Self::ZERO),
        }
        amount
    }

    /// The number with these mixed-radix `(digit, radix)` pairs, most significant first.
    #[inline]
    pub(crate) fn from_digits(digits: impl Iterator<Item = (u8, usize)>) -> Self {
        // Digits gather in one word until it is full, so 320-bit products are rare.
        let (mut number, mut word, mut weight) = (Self::ZERO, 0, 1u64);
        for (digit, radix) in digits {
            if weight.checked_mul(radix as u64).is_none() {
                number = number.mul_add(weight, word);
                word = 0;
                weight = 1;
            }
            word = word * radix as u64 + u64::from(digit);
            weight *= radix as u64;
        }
        number.mul_add(weight, word)
    }

    /// Writes mixed-radix digits, least significant first; `radices` gives the radix of each.
    pub(crate) fn write_digits<'a>(
        mut self,
        mut digits: impl Iterator<Item = &'a mut u8>,
        mut radices: impl Iterator<Item = usize> + Clone,
    ) {
        // Ten radices of at most 64 fit one word, so one 320-bit division serves ten digits.
        const PER_WORD: usize = 10;
        while radices.clone().next().is_some() {
            let mut word = self.divide(radices.clone().take(PER_WORD).map(|radix| radix as u64).product());
            for (radix, digit) in radices.by_ref().take(PER_WORD).zip(&mut digits) {
                *digit = (word % radix as u64) as u8;
                word /= radix as u64;
            }
        }
    }
}
