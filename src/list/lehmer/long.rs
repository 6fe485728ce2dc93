//! Lehmer codes of long lists, in `n log n` time.
//!
//! The unused values are bits, and a Fenwick tree counts them by the word, so both stay in cache.

use alloc::{vec, vec::Vec};

use crate::list::Entry;

/// The values of `0..len` that have not been taken.
struct Unused {
    words: Vec<u64>,
    /// Entry `i` counts the taken values in the `i & i.wrapping_neg()` words before word `i`.
    taken: Vec<u32>,
}

impl Unused {
    fn new(len: usize) -> Self {
        Self { words: vec![u64::MAX; len.div_ceil(64)], taken: vec![0; len.div_ceil(64)] }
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
            count -= self.taken[node] as usize;
            node &= node - 1;
        }
        count
    }

    /// The value that has `below` unused ones below it.
    fn find(&self, mut below: usize) -> usize {
        let mut word = 0;
        for span in (0..=self.taken.len().ilog2()).rev().map(|bit| 1 << bit) {
            if let Some(&taken) = self.taken.get(word + span)
                && let Some(rest) = below.checked_sub(64 * span - taken as usize)
            {
                (word, below) = (word + span, rest);
            }
        }
        64 * word + (0..below).fold(self.words[word], |bits, _| bits & (bits - 1)).trailing_zeros() as usize
    }
}

/// The digits of a permutation's code.
pub(crate) fn encode(list: &[u32]) -> impl Iterator<Item = u32> {
    let mut unused = Unused::new(list.len());
    list.iter().map(move |entry| {
        let digit = unused.count_below(entry.get());
        unused.take(entry.get());
        u32::of(digit)
    })
}

/// Turns a valid code into its permutation.
pub(crate) fn decode(code: &mut [u32]) {
    let mut unused = Unused::new(code.len());
    for digit in code {
        let value = unused.find(digit.get());
        unused.take(value);
        *digit = u32::of(value);
    }
}
