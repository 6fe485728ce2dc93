//! Lehmer codes of long lists, in `n log n` time.
//!
//! The unused values are bits, and a Fenwick tree counts them by the word, so both stay in cache. Up to rank 64
//! they fit a register, and nothing is allocated.

use alloc::{vec, vec::Vec};

use super::{ASCENDING_NIBBLES, Encoder, NIBBLE_RANK};
use crate::{error::Error, list::Entry, memory::filled, rank::MAX_RANK};

/// The values of `0..len` that have not been taken.
struct Unused {
    words: Vec<u64>,
    /// Entry `i` counts the taken values in the `i & i.wrapping_neg()` words before word `i`.
    taken: Vec<usize>,
}

impl Unused {
    #[inline]
    fn new(len: usize) -> Self {
        Self { words: vec![u64::MAX; len.div_ceil(64)], taken: vec![0; len.div_ceil(64)] }
    }

    #[inline]
    fn try_new(len: usize) -> Result<Self, Error> {
        Ok(Self { words: filled(u64::MAX, len.div_ceil(64))?, taken: filled(0, len.div_ceil(64))? })
    }

    #[inline]
    fn take(&mut self, value: usize) {
        self.words[value / 64] ^= 1 << (value % 64);
        let mut node = value / 64 + 1;
        while node < self.taken.len() {
            self.taken[node] += 1;
            node += node & node.wrapping_neg();
        }
    }

    #[inline]
    fn count_below(&self, value: usize) -> usize {
        let mut node = value / 64;
        let mut count = 64 * node + (self.words[node] & !(u64::MAX << (value % 64))).count_ones() as usize;
        while node > 0 {
            count -= self.taken[node];
            node &= node - 1;
        }
        count
    }

    /// The value that has `below` unused ones below it.
    #[inline]
    fn find(&self, mut below: usize) -> usize {
        let mut word = 0;
        for span in (0..=self.taken.len().ilog2()).rev().map(|bit| 1 << bit) {
            if let Some(&taken) = self.taken.get(word + span)
                && let Some(rest) = below.checked_sub(64 * span - taken)
            {
                word += span;
                below = rest;
            }
        }
        64 * word + (0..below).fold(self.words[word], |bits, _| bits & (bits - 1)).trailing_zeros() as usize
    }
}

/// Visits each digit of the code of a list of distinct entries below `rank`.
#[inline(always)]
pub(crate) fn for_each_digit<E: Entry>(list: &[E], rank: usize, mut visit: impl FnMut(E)) {
    if rank > MAX_RANK {
        return for_each_long_digit(list, rank, visit);
    }
    let mut encoder = Encoder::new(rank);
    for entry in list {
        visit(E::of(encoder.digit_of(entry.get() as u8).into()));
    }
}

fn for_each_long_digit<E: Entry>(list: &[E], rank: usize, mut visit: impl FnMut(E)) {
    let mut unused = Unused::new(rank);
    for entry in list {
        visit(E::of(unused.count_below(entry.get())));
        unused.take(entry.get());
    }
}

/// The code of a list of distinct entries below `rank`.
#[inline]
pub(crate) fn encode<E: Entry>(list: &[E], rank: usize) -> Vec<E> {
    let mut code = Vec::with_capacity(list.len());
    for_each_digit(list, rank, |digit| code.push(digit));
    code
}

/// Turns each digit of a valid code in turn into its entry, up to rank [`NIBBLE_RANK`].
#[inline(always)]
pub(crate) fn short_decoder<E: Entry>() -> impl FnMut(E) -> E {
    let mut unused = ASCENDING_NIBBLES;
    move |digit| {
        let shift = 4 * digit.get();
        let entry = E::of((unused >> shift) as usize & 0xF);
        // The later values move down, over the one that was taken.
        unused ^= (unused ^ unused >> 4) & u64::MAX << shift;
        entry
    }
}

/// Turns a valid code into its list of distinct entries below `rank`.
#[inline]
pub(crate) fn decode<E: Entry>(code: &mut [E], rank: usize) -> Result<(), Error> {
    decode_with(code, rank, |_| None)
}

/// [`decode`], where `by_vectors` may decode a code of bytes. Zeros after a code add entries that change no others.
#[inline]
pub(crate) fn decode_with<E: Entry>(
    code: &mut [E],
    rank: usize,
    by_vectors: impl FnOnce(&mut [u8; MAX_RANK]) -> Option<()>,
) -> Result<(), Error> {
    if rank <= NIBBLE_RANK {
        let mut entry_of = short_decoder();
        code.iter_mut().for_each(|digit| *digit = entry_of(*digit));
    } else if rank <= MAX_RANK {
        let mut bytes = [0; MAX_RANK];
        bytes.iter_mut().zip(&*code).for_each(|(byte, digit)| *byte = digit.get() as u8);
        if by_vectors(&mut bytes).is_none() {
            super::decode(&mut bytes[..code.len()]);
        }
        code.iter_mut().zip(&bytes).for_each(|(entry, byte)| *entry = E::of(byte.get()));
    } else {
        return decode_long(code, rank);
    }
    Ok(())
}

fn decode_long<E: Entry>(code: &mut [E], rank: usize) -> Result<(), Error> {
    let mut unused = Unused::try_new(rank)?;
    for digit in code {
        let value = unused.find(digit.get());
        unused.take(value);
        *digit = E::of(value);
    }
    Ok(())
}
