//! Lexicographic order on arrangements.

use super::Arrangement;
use crate::{
    list::{
        ASCENDING,
        constant::{MostSignificant, mask_of},
        lehmer,
        words::{ONES, set_word, word},
    },
    order::{Dice, Ordered, Uint320, roll},
    profile::IS_UNOPTIMISED,
    rank::{ArrangementsFitU128, AtMost, Size, bytes_of_mut, first_bytes, zeros},
    simd::one,
};

impl<K: Size + AtMost<N>, N: Size> Ordered for Arrangement<K, N> {
    const COUNT: Uint320 = Uint320::falling_factorial(N::USIZE, K::USIZE);
    const FIRST: Self = Self::from_valid(first_bytes(&ASCENDING));
    const LAST: Self = Self::FIRST.prev_lex();

    #[inline]
    fn at(index: Uint320) -> Self {
        Self::from_valid(lehmer::list_at::<K, N>(index, one::decode))
    }

    #[inline]
    fn place(&self) -> Uint320 {
        lehmer::index_of::<K, N>(&self.0, one::lex_index::<K, N>, one::encode)
    }

    #[inline]
    fn step_back(self) -> Self {
        self.prev_lex()
    }

    #[inline]
    fn drawn<D: Dice + ?Sized>(dice: &mut D) -> Self {
        let (mut deck, mut hand) = (ASCENDING, zeros::<K>());
        let cards = bytes_of_mut(&mut hand);
        roll(
            dice,
            K::USIZE,
            N::USIZE,
            #[inline(always)]
            |place| N::USIZE - place,
            #[inline(always)]
            |place, later| {
                cards[place] = deck[place + later];
                deck[place + later] = deck[place];
            },
        );
        Self::from_valid(hand)
    }
}

impl<K: Size + AtMost<N>, N: Size> Arrangement<K, N> {
    /// The next arrangement, wrapping from the last to the first.
    ///
    /// ```
    /// let a = permtype::ArrangementOf::<2, 4>::try_from([0, 3])?;
    /// assert_eq!(a.next_lex().as_slice(), [1, 0]);
    /// assert_eq!(a.next_lex().prev_lex(), a);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub const fn next_lex(mut self) -> Self {
        self.step_forward();
        self
    }

    /// Most steps change only the last entry, which a caller's loop can then keep in a register.
    #[inline(always)]
    const fn step_forward(&mut self) {
        match bytes_of_mut(&mut self.0) {
            [] => {}
            // A pair needs no set of free values.
            [first, second] => {
                *second += 1 + (*second + 1 == *first) as u8;
                if *second == N::U8 {
                    (*first, *second) = if *first + 1 == N::U8 { (0, 1) } else { (*first + 1, 0) };
                }
            }
            [others @ .., last] => {
                let free = Self::free_after(others);
                match free & !1 << *last {
                    0 => *self = self.with_others_stepped(free),
                    larger => *last = larger.trailing_zeros() as u8,
                }
            }
        }
    }

    /// It works on a copy, since a list that is indexed by a variable cannot stay in the caller's registers.
    #[inline(never)]
    const fn with_others_stepped(mut self, free: u64) -> Self {
        self.step_entries(K::USIZE - 1, free);
        self
    }

    /// Steps the first `len` entries, which leave the values `free`, and makes the later ones the least that they can be.
    #[inline(always)]
    pub(super) const fn step_entries(&mut self, len: usize, mut free: u64) {
        let (list, mut position) = (bytes_of_mut(&mut self.0), len);
        // Gives entries back from the right until one can grow; if none can, all restart.
        while position > 0 {
            let entry = &mut list[position - 1];
            free |= 1 << *entry;
            let larger = free & !1 << *entry;
            if larger != 0 {
                *entry = larger.trailing_zeros() as u8;
                free ^= 1 << *entry;
                break;
            }
            position -= 1;
        }
        while position < K::USIZE {
            list[position] = free.trailing_zeros() as u8;
            free &= free - 1;
            position += 1;
        }
    }

    /// A bit for each value that `entries` do not use.
    #[inline]
    pub(super) const fn free_after(entries: &[u8]) -> u64 {
        ((1u128 << N::USIZE) - 1) as u64 ^ mask_of(entries)
    }

    /// The previous arrangement, wrapping from the first to the last.
    #[inline]
    #[must_use]
    pub const fn prev_lex(self) -> Self {
        self.mirrored().next_lex().mirrored()
    }

    /// Counting entries from the other end reverses the order.
    #[inline(always)]
    const fn mirrored(mut self) -> Self {
        let mut list = bytes_of_mut(&mut self.0);
        if const { !IS_UNOPTIMISED && matches!(K::USIZE, 1..=8) } {
            set_word(list, ONES * (N::U64 - 1) - word(list));
            return self;
        }
        while let [entry, rest @ ..] = list {
            *entry = N::U8 - 1 - *entry;
            list = rest;
        }
        self
    }

    /// The place of this arrangement in lexicographic order. Compiles if every index fits a `u128`.
    #[doc(alias = "rank")]
    #[inline(always)]
    #[must_use]
    pub fn lex_index(self) -> u128
    where
        K: ArrangementsFitU128<N>,
    {
        Ordered::place(&self).low_u128()
    }

    /// [`lex_index`](Self::lex_index), for a constant.
    #[must_use]
    #[expect(clippy::missing_panics_doc, reason = "the bound rules it out")]
    pub const fn const_lex_index(self) -> u128
    where
        K: ArrangementsFitU128<N>,
    {
        self.const_try_lex_index().expect("every index fits")
    }

    /// [`try_lex_index`](Self::try_lex_index), for a constant. `None` if the index passes `u128`.
    #[must_use]
    pub const fn const_try_lex_index(mut self) -> Option<u128> {
        lehmer::encode(self.0.as_mut_slice(), N::USIZE);
        MostSignificant::First.number(self.0.as_slice(), N::USIZE)
    }

    /// [`from_lex_index`](Self::from_lex_index), for a constant. `None` if `index` is out of range.
    #[must_use]
    pub const fn const_from_lex_index(index: u128) -> Option<Self> {
        let mut list = first_bytes::<K>(&ASCENDING);
        if !MostSignificant::First.write_digits(index, list.as_mut_slice(), N::USIZE) {
            return None;
        }
        lehmer::decode(list.as_mut_slice());
        Some(Self::from_valid(list))
    }
}
