//! Indices and counts of any size.

mod tally;

use core::ops::RangeInclusive;

use num_bigint::BigUint;

use crate::{
    arrangement::Arrangement,
    combination::Combination,
    dyn_perm::DynPerm,
    error::Error,
    group::{DynGroup, Group},
    indices::Indices,
    numbered::big::{from_uint320, to_uint320},
    order::Ordered,
    perm::Perm,
    rank::{AtMost, Size},
};

fn member_at<T: Ordered>(index: &BigUint, orders_of: Option<usize>) -> Result<T, Error> {
    if let Ok(small) = u128::try_from(index) {
        return T::checked_at(small);
    }
    let (count, bits) = (from_uint320(T::COUNT), index.bits());
    if *index >= count {
        return Err(match orders_of {
            Some(rank) => Error::BigIndexOutOfRange { bits, rank },
            None => Error::BigIndexPastListing { bits, total_bits: count.bits() },
        });
    }
    Ok(T::at(to_uint320(index)))
}

/// Indices of any size.
///
/// ```
/// let deck = permtype::PermOf::<52>::rotation(13);
/// assert_eq!(permtype::Perm::from_big_index(&deck.big_index()), Ok(deck));
/// ```
impl<N: Size> Perm<N> {
    /// [`index`](Self::index) at any rank.
    #[must_use]
    pub fn big_index(self) -> BigUint {
        from_uint320(self.place())
    }

    /// [`from_index`](Self::from_index) for an index of any size.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] or [`Error::BigIndexOutOfRange`] if `index` is N! or more.
    pub fn from_big_index(index: &BigUint) -> Result<Self, Error> {
        member_at(index, Some(N::USIZE))
    }
}

/// `order` is the form whose own order is lexicographic, and `orders_of` is `Some(N)` if there are N! values.
macro_rules! big_lex_indices {
    ($(impl[$($generics:tt)*] $form:ty, order: $order:ty, orders_of: $orders_of:expr, example: $example:literal;)*) => {$(
        /// Lexicographic indices of any size.
        ///
        /// ```
        #[doc = concat!("type Form = permtype::", $example, ";")]
        /// let last = Form::default().prev_lex();
        /// assert_eq!(Form::from_big_lex_index(&last.big_lex_index()), Ok(last));
        /// assert!(Form::from_big_lex_index(&(last.big_lex_index() + 1u8)).is_err());
        /// ```
        impl<$($generics)*> $form {
            /// [`lex_index`](Self::lex_index) at any size.
            #[must_use]
            pub fn big_lex_index(self) -> BigUint {
                from_uint320(<$order>::from(self).place())
            }

            /// [`from_lex_index`](Self::from_lex_index) for an index of any size.
            ///
            /// # Errors
            /// [`Error::IndexOutOfRange`] unless `index` is below the number of values. Past `u128` that is
            /// [`Error::BigIndexOutOfRange`] for a permutation, and [`Error::BigIndexPastListing`] for a choice.
            pub fn from_big_lex_index(index: &BigUint) -> Result<Self, Error> {
                member_at::<$order>(index, $orders_of).map(Self::from)
            }
        }
    )*};
}

big_lex_indices! {
    impl[N: Size] Perm<N>, order: Indices<N>, orders_of: Some(N::USIZE), example: "PermOf<52>";
    impl[N: Size] Indices<N>, order: Self, orders_of: Some(N::USIZE), example: "IndicesOf<52>";
    impl[K: Size + AtMost<N>, N: Size] Arrangement<K, N>, order: Self, orders_of: None, example: "ArrangementOf<40, 52>";
    impl[K: Size + AtMost<N>, N: Size] Combination<K, N>, order: Self, orders_of: None, example: "CombinationOf<5, 52>";
}

/// Indices of any size. Both split the number in halves, so that the work is that of a few big products.
///
/// ```
/// let last = permtype::DynPerm::reversal(1000)?;
/// assert_eq!(last.big_lex_index().to_string().len(), 2568);
/// assert_eq!(permtype::DynPerm::from_big_lex_index(1000, &last.big_lex_index())?, last);
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynPerm {
    /// [`try_lex_index`](Self::try_lex_index), of any size.
    #[must_use]
    pub fn big_lex_index(&self) -> BigUint {
        if let Ok(small) = self.try_lex_index() {
            return small.into();
        }
        let code = self.lehmer_code();
        number_of(&code[code.iter().take_while(|&&digit| digit == 0).count()..], 1)
    }

    /// [`from_lex_index`](Self::from_lex_index) for an index of any size.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] or [`Error::BigIndexOutOfRange`] if `index` is `len!` or more, and those of
    /// [`identity`](Self::identity).
    pub fn from_big_lex_index(len: usize, index: &BigUint) -> Result<Self, Error> {
        if let Ok(small) = u128::try_from(index) {
            return Self::from_lex_index(len, small);
        }
        // An index below `k!` moves only the last `k` items. Find such a `k` from the index's length in bits.
        let (mut moving, mut bits) = (0, 0);
        while moving < len && bits < index.bits() {
            moving += 1;
            bits += u64::from(moving.ilog2());
        }
        if bits < index.bits() && *index >= product(1..=len) {
            return Err(Error::BigIndexOutOfRange { bits: index.bits(), rank: len });
        }
        Self::from_digits(len, |code| write_digits(index.clone(), &mut code[len - moving..], 1))
    }
}

impl<N: Size> Group<N> {
    /// [`order`](Self::order), of any size.
    ///
    /// ```
    /// assert_eq!(permtype::group::GroupOf::<40>::symmetric().big_order().bits(), 160);
    /// ```
    #[must_use]
    pub fn big_order(&self) -> BigUint {
        from_uint320(self.order)
    }
}

impl DynGroup {
    /// [`order`](Self::order), of any size.
    ///
    /// ```
    /// assert_eq!(permtype::group::DynGroup::symmetric(1000)?.big_order().to_string().len(), 2568);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    #[must_use]
    pub fn big_order(&self) -> BigUint {
        self.radices().product()
    }
}

fn product(factors: RangeInclusive<usize>) -> BigUint {
    let (first, last) = (*factors.start(), *factors.end());
    if last < first + 16 {
        return factors.product();
    }
    product(first..=first.midpoint(last)) * product(first.midpoint(last) + 1..=last)
}

/// The number with these digits, whose radices go down to `last_radix`.
fn number_of(digits: &[u32], last_radix: usize) -> BigUint {
    if let [] | [_] = digits {
        return digits.first().map_or(BigUint::ZERO, |&digit| digit.into());
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    number_of(high, last_radix + low.len()) * product(last_radix..=last_radix + low.len() - 1)
        + number_of(low, last_radix)
}

/// Undoes [`number_of`], into digits that are zero.
fn write_digits(number: BigUint, digits: &mut [u32], last_radix: usize) {
    if let [digit] = digits {
        *digit = number.iter_u32_digits().next().unwrap_or(0);
    } else if number != BigUint::ZERO {
        let (high, low) = digits.split_at_mut(digits.len() / 2);
        let weight = product(last_radix..=last_radix + low.len() - 1);
        let quotient = &number / &weight;
        write_digits(number - &quotient * weight, low, last_radix);
        write_digits(quotient, high, last_radix + low.len());
    }
}
