//! The group operations, and the statistics that are read straight off the list.

use super::Indices;
use crate::{
    list::{self, constant, cycles, entries::entry, moves, six::is_even_of_five, three, words::word},
    profile::IS_UNOPTIMISED,
    rank::{SameRank, Size, bytes_of, bytes_of_mut},
    simd::one,
};

impl<N: Size> Indices<N> {
    /// The product `a * b`, with `a.compose(b)[i] == a[b[i]]`.
    ///
    /// Applying it to items is the same as applying `a` and then `b`.
    ///
    /// ```
    /// # use permtype::indices;
    /// let (a, b) = (indices![2, 3, 1, 0], indices![1, 0, 2, 3]);
    /// assert_eq!(a.compose(b), indices![3, 2, 1, 0]);
    /// assert_eq!((a * b).apply(*b"abcd"), b.apply(a.apply(*b"abcd")));
    /// ```
    #[inline]
    #[must_use]
    pub fn compose(self, other: impl SameRank<Self>) -> Self {
        self.times(other.operand())
    }

    #[inline(always)]
    pub(super) fn times(&self, other: &Self) -> Self {
        if IS_UNOPTIMISED {
            // Not `const_compose`: unoptimised, passing a small list by value takes longer than the product itself.
            let mut product = *self;
            constant::compose(bytes_of(&self.0), bytes_of(&other.0), bytes_of_mut(&mut product.0));
            return product;
        }
        self.optimised_product::<true>(*other)
    }

    /// A product within a longer operation, whose factors are in vector registers already.
    #[inline(always)]
    pub(super) fn times_within(self, other: Self) -> Self {
        if IS_UNOPTIMISED { self.times(&other) } else { self.optimised_product::<false>(other) }
    }

    /// By value, so that the compiler keeps a caller's running product in registers.
    #[inline(always)]
    fn optimised_product<const MAY_CHAIN: bool>(self, other: Self) -> Self {
        // The compiler would not choose to inline so long a product, though a call takes twice as long as the work.
        if const { N::USIZE > 32 }
            && let Some(product) = one::compose::<N, MAY_CHAIN>(&self.0, &other.0)
        {
            return Self::from_valid(product);
        }
        self.short_product::<MAY_CHAIN>(other)
    }

    #[inline]
    fn short_product<const MAY_CHAIN: bool>(self, other: Self) -> Self {
        if const { N::USIZE == 2 } {
            // Both entries change exactly if `self` is the swap.
            return Self::from_valid_words([word(&other) ^ word(&self) ^ word(&[0, 1]), 0]);
        }
        if const { N::USIZE == 3 } {
            return Self::from_valid_words([three::product(&self, &other), 0]);
        }
        match one::compose::<N, MAY_CHAIN>(&self.0, &other.0) {
            Some(product) => Self::from_valid(product),
            None => Self::from_valid_fn(|position| self.0[entry(&other, position)]),
        }
    }

    #[inline]
    pub(crate) fn product_of(mut factors: impl Iterator<Item = Self>) -> Self {
        match one::product(&mut (&mut factors).map(|factor| factor.0)) {
            Some(product) => Self::from_valid(product),
            None => factors.fold(Self::identity(), |product, factor| product.times(&factor)),
        }
    }

    /// The permutation that undoes this one.
    ///
    /// ```
    /// # use permtype::indices;
    /// assert_eq!(indices![1, 2, 0].inverse(), indices![2, 0, 1]);
    /// ```
    #[doc(alias = "invert")]
    #[inline]
    #[must_use]
    pub fn inverse(self) -> Self {
        if IS_UNOPTIMISED {
            let mut inverse = self;
            constant::invert(bytes_of(&self.0), bytes_of_mut(&mut inverse.0));
            return inverse;
        }
        Self::from_valid(one::inverse(&self.0, |&list| {
            let mut inverse = list;
            moves::invert(&Self(list), &mut inverse);
            inverse
        }))
    }

    /// This permutation composed with itself `exponent` times; a negative exponent uses the inverse.
    ///
    /// The time has a bound that does not depend on the exponent.
    ///
    /// ```
    /// let p = permtype::indices![1, 2, 3, 0];
    /// assert_eq!(p.pow(2), p * p);
    /// assert_eq!(p.pow(-1), p.inverse());
    /// ```
    #[inline]
    #[must_use]
    pub fn pow(self, exponent: i64) -> Self {
        if const { N::USIZE == 2 && !IS_UNOPTIMISED } {
            return if exponent % 2 == 0 { Self::identity() } else { self };
        }
        if const { N::USIZE == 3 && !IS_UNOPTIMISED } {
            return Self::from_valid_words([three::power(&self, exponent), 0]);
        }
        let steps = exponent.unsigned_abs();
        if steps == 0 {
            return Self::identity();
        }
        if steps.ilog2() >= Self::MAX_SQUARINGS {
            return self.pow_by_cycles(exponent);
        }
        let base = if exponent < 0 { self.inverse() } else { self };
        match one::power(&base.0, steps) {
            Some(power) => Self::from_valid(power),
            None => list::by_squaring(base, steps, Self::times),
        }
    }

    /// Beyond this many, following the cycles is quicker.
    const MAX_SQUARINGS: u32 = if one::IS_PRESENT { 16 } else { 3 };

    fn pow_by_cycles(self, exponent: i64) -> Self {
        let (mut scratch, mut power) = (self, self);
        cycles::power(&self, exponent, &mut scratch.0, &mut power.0);
        Self::from_valid(power.0)
    }

    /// `by * self * by.inverse()`: the same cycles, with each item `i` renamed `by[i]`.
    ///
    /// ```
    /// # use permtype::indices;
    /// let swap_0_1 = indices![1, 0, 2];
    /// assert_eq!(swap_0_1.conjugate(indices![1, 2, 0]), indices![0, 2, 1]);
    /// ```
    #[inline]
    #[must_use]
    pub fn conjugate(self, by: impl SameRank<Self>) -> Self {
        let by: Self = *by.operand();
        if IS_UNOPTIMISED {
            let mut renamed = self;
            list::conjugate(bytes_of(&self.0), bytes_of(&by.0), bytes_of_mut(&mut renamed.0));
            return renamed;
        }
        match one::conjugate(&self.0, &by.0) {
            Some(renamed) => Self::from_valid(renamed),
            None => by.times_within(self).times_within(by.inverse()),
        }
    }

    /// The number of pairs of entries that are out of order.
    ///
    /// ```
    /// assert_eq!(permtype::indices![2, 0, 3, 1].inversions(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub fn inversions(self) -> usize {
        // The first entry is above as many later ones as its value. So is the second, unless it is above the first.
        match *self.as_slice() {
            [first, _] => first.into(),
            [first, b, c] => usize::from(first) + usize::from(b > c),
            [first, b, c, d] => usize::from(first + b - u8::from(first < b) + u8::from(c > d)),
            [first, b, c, d, e] => usize::from(
                first + b - u8::from(first < b) + u8::from(c > d) + u8::from(c > e) + u8::from(d > e),
            ),
            _ => one::inversions(&self.0).unwrap_or_else(|| constant::sum(bytes_of(&self.lehmer_code()))),
        }
    }

    /// Whether this is a product of an even number of swaps.
    ///
    /// ```
    /// # use permtype::indices;
    /// assert!(indices![1, 2, 0].is_even() && !indices![1, 0, 2].is_even());
    /// ```
    #[doc(alias = "parity")]
    #[inline]
    #[must_use]
    pub fn is_even(self) -> bool {
        if let [a, b, c, d] | [a, b, c, d, _] = *self.as_slice() {
            return is_even_of_five([a, b, c, d]);
        }
        // A cycle is one swap fewer than its length. Without vectors, or of a few items, inversions are the quicker count.
        (N::USIZE > 3)
            .then(|| one::cycle_count(&self.0))
            .flatten()
            .map_or_else(|| self.inversions(), |cycles| N::USIZE - cycles)
            .is_multiple_of(2)
    }
}
