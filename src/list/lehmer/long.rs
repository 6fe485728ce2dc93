//! Lehmer codes of long lists, in `n log n` time.
//!
//! The unused values are bits, and a Fenwick tree counts them by the word, so both stay in cache.

use alloc::{vec, vec::Vec};

use crate::{error::Error, list::Entry, memory::filled};

/// The values of `0..len` that have not been taken.
struct Unused {
    words: Vec<u64>,
    /// Entry `i` counts the taken values in the `i & i.wrapping_neg()` words before word `i`.
    taken: Vec<usize>,
}

impl Unused {
    fn new(len: usize) -> Self {
        Self { words: vec![u64::MAX; len.div_ceil(64)], taken: vec![0; len.div_ceil(64)] }
    }

    fn try_new(len: usize) -> Result<Self, Error> {
        Ok(Self { words: filled(u64::MAX, len.div_ceil(64))?, taken: filled(0, len.div_ceil(64))? })
    }

    fn take(&mut self, value: usize) {
        self.words[value / 64] ^= 1 << (value % 64);
        let mut node = value / 64 + 1;
        while node < self.taken.len() {
            self.taken[node] += 1;
            node += node & node.wrapping_neg();
        }
    }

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

/// The digits of the code of a list of distinct entries below `rank`.
pub(crate) fn encode<E: Entry>(list: &[E], rank: usize) -> impl Iterator<Item = E> {
    let mut unused = Unused::new(rank);
    list.iter().map(move |entry| {
        let digit = unused.count_below(entry.get());
        unused.take(entry.get());
        E::of(digit)
    })
}

/// Turns a valid code into its list of distinct entries below `rank`.
pub(crate) fn decode<E: Entry>(code: &mut [E], rank: usize) -> Result<(), Error> {
    let mut unused = Unused::try_new(rank)?;
    for digit in code {
        let value = unused.find(digit.get());
        unused.take(value);
        *digit = E::of(value);
    }
    Ok(())
}
