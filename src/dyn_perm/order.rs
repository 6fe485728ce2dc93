//! Steps, indices and Lehmer codes.

use alloc::vec::Vec;

use typenum::{U32, U64};

use super::{DynPerm, reserved};
use crate::{
    error::Error,
    list::{
        Entry,
        check::check_code,
        lehmer::{self, NIBBLE_RANK, WORD_RANK},
        plain_changes,
        step::step,
    },
    memory::collected,
    order::{Uint320, check_index, factorial, last_digit},
    profile::IS_UNOPTIMISED,
    rank::{MAX_RANK, Size, first_bytes},
    simd::one,
};

/// Lexicographic order, and plain changes.
///
/// ```
/// use permtype::DynPerm;
///
/// let p = DynPerm::try_from(vec![2, 0, 3, 1])?;
/// assert_eq!((p.try_lex_index()?, p.lehmer_code()), (13, vec![2, 0, 1, 0]));
/// assert_eq!(DynPerm::from_lehmer_code(&[2, 0, 1, 0])?, p);
/// assert_eq!(DynPerm::from_lex_index(4, 12)?.next_lex(), DynPerm::from_lex_index(4, 14)?.prev_lex());
/// assert_eq!((p.lex_index()?, DynPerm::from_plain_changes_index(4, p.plain_changes_index()?)?), (13, p));
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynPerm {
    /// The next list, wrapping from the last to the first. It reuses this one's memory.
    #[inline(always)]
    #[must_use]
    pub fn next_lex(mut self) -> Self {
        self.step_on();
        self
    }

    /// Unlike `next_permutation`, it makes no call for a comparison in a debug build.
    #[inline(always)]
    pub(super) fn step_on(&mut self) {
        step(
            self.0.as_mut_slice(),
            #[inline(always)]
            |a, b| *a < *b,
        );
    }

    /// The previous list, wrapping from the first to the last. It reuses this one's memory.
    #[inline(always)]
    #[must_use]
    pub fn prev_lex(mut self) -> Self {
        self.step_back();
        self
    }

    #[inline(always)]
    pub(super) fn step_back(&mut self) {
        step(
            self.0.as_mut_slice(),
            #[inline(always)]
            |a, b| *a > *b,
        );
    }

    /// The place of this list among those of its length.
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`, which takes more than 34 items.
    #[inline]
    pub fn try_lex_index(&self) -> Result<u128, Error> {
        if self.len() > WORD_RANK {
            return self.wide_lex_index().ok_or(Error::overflow("the index"));
        }
        let (mut index, mut radix) = (0, self.len() as u64);
        lehmer::long::for_each_digit(self, self.len(), |digit| {
            index = index * radix + u64::from(digit);
            radix -= 1;
        });
        Ok(index.into())
    }

    #[inline]
    fn wide_lex_index(&self) -> Option<u128> {
        // The index fits only if all but the last few items stay where they are.
        let (staying, moving) = self.split_at(self.len().saturating_sub(MAX_RANK));
        if !staying.iter().zip(0..).all(|(&entry, position)| entry == position) {
            return None;
        }
        let code = &mut [0; MAX_RANK][..moving.len()];
        code.iter_mut().zip(moving).for_each(|(byte, entry)| *byte = (entry.get() - staying.len()) as u8);
        lehmer::encode(code, moving.len());
        Uint320::from_digits(code.iter().copied().zip((1..=moving.len()).rev())).to_u128()
    }

    /// [`try_lex_index`](Self::try_lex_index). No bound on the type can say that the index fits.
    ///
    /// # Errors
    /// Those of that method.
    #[doc(alias = "rank", alias = "index")]
    #[inline]
    pub fn lex_index(&self) -> Result<u128, Error> {
        self.try_lex_index()
    }

    /// The place of this list in the order of [`for_each_permutation`](crate::for_each_permutation).
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`, which takes more than 34 items.
    #[inline]
    pub fn plain_changes_index(&self) -> Result<u128, Error> {
        self.try_plain_changes_index()
    }

    #[inline]
    pub(super) fn place_in_plain_changes(&self) -> Result<u128, Error> {
        let (mut few, mut many) = ([0; WORD_RANK], Vec::new());
        let passed = few.get_mut(..self.len()).unwrap_or_else(|| {
            many.resize(self.len(), 0);
            &mut many
        });
        let mut values = self.entries();
        lehmer::long::for_each_digit(self, self.len(), |digit| passed[values.next().unwrap_or(0)] = digit);
        plain_changes::index_of(passed.len(), |value| passed[value].get())
    }

    /// The list of `len` items at `index` in the order of plain changes.
    ///
    /// # Errors
    /// Those of [`from_lex_index`](Self::from_lex_index).
    #[inline]
    pub fn from_plain_changes_index(len: usize, mut index: u128) -> Result<Self, Error> {
        check_index(index, factorial(len).ok())?;
        if len > NIBBLE_RANK {
            return Self::changed_identity(len, |list| plain_changes::rearrange(list, index));
        }
        // From the largest down, each value takes the free place that has as many free ones after it as it has passed.
        let (mut list, mut free_place) = (Self::identity(len)?, lehmer::long::short_decoder());
        for value in (0..len).rev() {
            let (others_index, passed) = plain_changes::without_value(index as u64 as u128, value);
            list.0[free_place(u32::of(value - passed)).get()] = u32::of(value);
            index = others_index;
        }
        Ok(Self::from_valid(list.0))
    }

    /// The list of `len` items at `index`.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] if `index` is `len!` or more, and those of [`identity`](Self::identity).
    #[doc(alias = "unrank")]
    #[inline]
    pub fn from_lex_index(len: usize, mut index: u128) -> Result<Self, Error> {
        check_index(index, factorial(len).ok())?;
        if len <= NIBBLE_RANK {
            // The code is kept in a word, first digit lowest. Its last digit is always 0.
            let (mut index, mut nibbles) = (index as u64, 0);
            for radix in 2..len as u64 + 1 {
                nibbles = nibbles << 4 | (index % radix);
                index /= radix;
            }
            return Self::of_short_code((0..len).map(|position| (nibbles >> (4 * position)) as u32 & 0xF));
        }
        if len > MAX_RANK {
            // An index below `k!` moves only the last `k` items.
            let moving = (0..).take_while(|&k| factorial(k).is_ok_and(|count| count <= index)).count();
            let (last, staying) = (Self::from_lex_index(moving, index)?, len - moving);
            return Self::changed_identity(len, |list| {
                list[staying..]
                    .iter_mut()
                    .zip(&*last)
                    .for_each(|(slot, entry)| *slot = u32::of(staying) + entry);
            });
        }
        Self::from_digits(len, |code| {
            let mut radix = 0;
            while index > 0 {
                radix += 1;
                let (rest, digit) = last_digit(index, radix);
                (index, code[len - radix]) = (rest, u32::of(digit));
            }
        })
    }

    /// The Lehmer code: for each entry, how many later entries are smaller.
    #[inline]
    #[must_use]
    pub fn lehmer_code(&self) -> Vec<u32> {
        lehmer::long::encode(self, self.len())
    }

    /// The permutation that has this [Lehmer code](Self::lehmer_code).
    ///
    /// # Errors
    /// [`Error::EntryOutOfRange`] unless each digit `i` is below `len - i`, and those of [`identity`](Self::identity).
    #[inline]
    pub fn from_lehmer_code(code: &[u32]) -> Result<Self, Error> {
        if code.len() <= NIBBLE_RANK {
            check_code(code)?;
            return Self::of_short_code(code.iter().copied());
        }
        let mut digits = reserved(code.len())?;
        digits.extend_from_slice(code);
        Self::decoding(digits)
    }

    /// The code must be valid, and have at most [`NIBBLE_RANK`] digits. Each entry is written only once.
    #[inline(always)]
    fn of_short_code(digits: impl ExactSizeIterator<Item = u32>) -> Result<Self, Error> {
        collected(digits.map(lehmer::long::short_decoder())).map(Self::from_valid)
    }

    /// `write` turns zeros into a code, which is then checked.
    #[inline]
    pub(crate) fn from_digits(len: usize, write: impl FnOnce(&mut [u32])) -> Result<Self, Error> {
        let mut code = reserved(len)?;
        code.resize(len, u32::of(0));
        write(&mut code);
        Self::decoding(code)
    }

    #[inline]
    fn decoding(mut code: Vec<u32>) -> Result<Self, Error> {
        check_code(&code)?;
        let len = code.len();
        lehmer::long::decode_with(&mut code, len, |bytes| match len {
            _ if IS_UNOPTIMISED => None,
            ..=32 => decode_start::<U32>(bytes),
            _ => decode_start::<U64>(bytes),
        })?;
        Ok(Self::from_valid(code))
    }
}

/// Decodes the first `N` digits, if there is vector code for that.
#[inline]
fn decode_start<N: Size>(code: &mut [u8]) -> Option<()> {
    one::decode::<N>(&first_bytes(code)).map(|list| code[..N::USIZE].copy_from_slice(&list))
}
