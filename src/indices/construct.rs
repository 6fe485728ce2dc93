//! Permutations with a name: rotations, the reversal and the plain changes.

use super::Indices;
use crate::{
    error::Error,
    list::{
        self,
        check::make_swaps,
        lehmer::{NIBBLE_RANK, digits_by_entry},
        words::{ONES, set_word, word},
    },
    order::Ordered,
    profile::IS_UNOPTIMISED,
    rank::{MAX_RANK, Size, bytes_of_mut, first_bytes, zeros},
    table::table,
};

impl<N: Size> Indices<N> {
    /// Rotates items `steps` places to the left, or to the right if `steps` is negative.
    ///
    /// ```
    /// # use permtype::IndicesOf;
    /// assert_eq!(&IndicesOf::<4>::rotation(1).apply(*b"abcd"), b"bcda");
    /// assert_eq!(&IndicesOf::<4>::rotation(-1).apply(*b"abcd"), b"dabc");
    /// ```
    #[inline]
    #[must_use]
    pub fn rotation(steps: i64) -> Self {
        let twice = const {
            &table!([0; 2 * MAX_RANK], |position| if N::USIZE == 0 { 0 } else { (position % N::USIZE) as u8 })
        };
        Self::from_valid(first_bytes(&twice[list::first_of_rotation(N::USIZE, steps)..]))
    }

    /// The identity with two entries exchanged. It has no stores of single bytes, which a load of the list would wait for.
    ///
    /// # Panics
    /// Unless both are below `N`.
    #[inline(always)]
    pub(crate) fn exchanging(a: u8, b: u8) -> Self {
        assert!(a < N::U8 && b < N::U8);
        let mut list = Self::identity();
        if IS_UNOPTIMISED {
            list.swap(a.into(), b.into());
            return list;
        }
        // A window on these bytes is a mask for one position.
        const MIDDLE: &[u8] = &table!([0; 2 * MAX_RANK], |byte| u8::MAX * (byte == MAX_RANK) as u8);
        let flips = |number: usize| {
            let mask = |position: u8| word(&MIDDLE[MAX_RANK + 8 * number - usize::from(position)..][..8]);
            (mask(a) | mask(b)) & (ONES * u64::from(a ^ b))
        };
        let (words, rest) = list.0.as_chunks_mut::<8>();
        for (number, entries) in words.iter_mut().enumerate() {
            *entries = (word(entries) ^ flips(number)).to_le_bytes();
        }
        if !rest.is_empty() {
            set_word(rest, word(rest) ^ flips(words.len()));
        }
        list
    }

    /// Not by `swap`: nothing reads the whole list in between, so stores of single bytes are the quickest.
    #[inline(always)]
    pub(crate) fn of_swaps(swaps: impl IntoIterator<Item = (usize, usize)>) -> Result<Self, Error> {
        let mut list = Self::identity();
        make_swaps(bytes_of_mut(&mut list.0), swaps).map(|()| list)
    }

    #[cfg(feature = "rand")]
    pub(crate) fn shuffled<R: rand::Rng + ?Sized>(rng: &mut R) -> Self {
        let mut list = Self::identity();
        rand::seq::SliceRandom::shuffle(list.0.as_mut_slice(), rng);
        list
    }

    /// Reverses the items. It is last in both orders.
    ///
    /// ```
    /// assert_eq!(permtype::IndicesOf::<3>::reversal().as_slice(), [2, 1, 0]);
    /// ```
    #[inline]
    #[must_use]
    pub fn reversal() -> Self {
        Self::from_valid_fn(|position| (N::USIZE - 1 - position) as u8)
    }

    #[inline]
    pub(crate) fn place_in_plain_changes(self) -> Result<u128, Error> {
        if const { N::USIZE <= NIBBLE_RANK } {
            return Ok(list::plain_changes::index_of_nibbles(N::USIZE, digits_by_entry(&self)) as u128);
        }
        let mut passed = self.0;
        for (value, digit) in self.entries().zip(self.lehmer_code().as_slice()) {
            passed[value] = *digit;
        }
        list::plain_changes::index_of(N::USIZE, |value| passed[value].into())
    }

    #[inline]
    pub(crate) fn plain_change(mut index: u128) -> Result<Self, Error> {
        Self::check_index(index)?;
        if const { N::USIZE <= NIBBLE_RANK && !IS_UNOPTIMISED } {
            // Each value is inserted among the smaller ones, where a chain inserts it among the larger.
            let mut positions = zeros::<N>();
            for (value, position) in (0..N::USIZE).rev().zip(&mut positions) {
                let (others_index, passed) = list::plain_changes::without_value((index as u64).into(), value);
                index = others_index;
                *position = (value - passed) as u8;
            }
            return Ok(Self::reversal().times_within(Self::of_positions(positions)));
        }
        let mut list = Self::identity();
        list::plain_changes::rearrange(&mut list.0, index);
        Ok(list)
    }
}
