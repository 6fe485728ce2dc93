//! Indices and counts of any size.

use num_bigint::BigUint;

use crate::{
    error::Error,
    indices::Indices,
    multiset::{
        self,
        tally::{Countable, Tally},
    },
    order::{Ordered, Wide},
    perm::Perm,
    rank::Size,
};

fn to_big(index: Wide) -> BigUint {
    index.0.iter().rev().fold(BigUint::ZERO, |big, &limb| (big << u64::BITS) + limb)
}

fn member_at<T: Ordered>(index: &BigUint, rank: usize) -> Result<T, Error> {
    if let Ok(small) = u128::try_from(index) {
        return T::checked_at(small);
    }
    if *index >= to_big(T::COUNT) {
        return Err(Error::BigIndexOutOfRange { bits: index.bits(), rank });
    }
    let mut wide = Wide::ZERO;
    wide.0.iter_mut().zip(index.iter_u64_digits()).for_each(|(limb, digit)| *limb = digit);
    Ok(T::at(wide))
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
        to_big(self.place())
    }

    /// [`from_index`](Self::from_index) for an index of any size.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] or [`Error::BigIndexOutOfRange`] if `index` is N! or more.
    pub fn from_big_index(index: &BigUint) -> Result<Self, Error> {
        member_at(index, N::USIZE)
    }
}

/// Indices of any size.
///
/// ```
/// let deck = permtype::IndicesOf::<52>::reversal();
/// assert_eq!(deck.big_lex_index().bits(), 226);
/// assert_eq!(permtype::Indices::from_big_lex_index(&deck.big_lex_index()), Ok(deck));
/// ```
impl<N: Size> Indices<N> {
    /// [`lex_index`](Self::lex_index) at any rank.
    #[must_use]
    pub fn big_lex_index(self) -> BigUint {
        to_big(self.place())
    }

    /// [`from_lex_index`](Self::from_lex_index) for an index of any size.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] or [`Error::BigIndexOutOfRange`] if `index` is N! or more.
    pub fn from_big_lex_index(index: &BigUint) -> Result<Self, Error> {
        member_at(index, N::USIZE)
    }
}

impl Tally for BigUint {
    const CAPPED: bool = false;

    fn of(value: usize) -> Self {
        value.into()
    }

    fn overflowed(&self) -> bool {
        false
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
                self.tally()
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
    [] multiset::Vectors;
}
