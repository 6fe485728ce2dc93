//! Runs: the neighbours in lexicographic order that differ only in their last `tail` entries.
//!
//! The iterator and the bulk generator both produce a run at a time.

use super::{Indices, lehmer};
use crate::{lex, size::Size, table::table};

pub(crate) const TABLE_RANK: usize = 6;

/// The lists of rank six, each padded to a word. The first `k!` rows end in the orders of `k` items.
pub(crate) static ORDERS_OF_SIX: [[u8; 8]; 720] = table!([[0; 8]; 720], |row| {
    let (mut list, mut index, mut len) = ([0; 8], row, 0);
    // Each digit of the index puts one more entry in front of those placed so far.
    while len < TABLE_RANK {
        len += 1;
        let first = (index % len) as u8;
        index /= len;
        list[TABLE_RANK - len] = first;
        let mut later = TABLE_RANK - len + 1;
        while later < TABLE_RANK {
            list[later] += (list[later] >= first) as u8;
            later += 1;
        }
    }
    list
});

impl<N: Size> Indices<N> {
    /// Moves back to the first list of this run, and returns how many steps that was.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn rewind_run(&mut self, tail: usize) -> usize {
        if self.0[N::USIZE - tail..].is_sorted() { 0 } else { rewind(&mut self.0, tail) }
    }

    /// Moves from the first list of a run to the first list of the next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn next_run(&mut self, tail: usize) {
        let (prefix, rest) = self.0.split_at_mut(N::USIZE - tail);
        if let Some(last) = prefix.last_mut()
            && let Some(larger) = rest.get_mut(rest.iter().filter(|&entry| entry < last).count())
        {
            core::mem::swap(last, larger);
        } else {
            carry(&mut self.0, tail);
        }
    }
}

/// Not generic, so that all ranks and back ends share one copy.
fn carry(list: &mut [u8], tail: usize) {
    let prefix = list.len() - tail;
    list[prefix..].reverse();
    lex::next_permutation(list);
}

#[cold]
fn rewind(list: &mut [u8], tail: usize) -> usize {
    let rank = list.len();
    lehmer::encode(list, rank);
    let digits = &mut list[rank - tail..];
    let steps = digits
        .iter()
        .zip((1..=tail).rev())
        .fold(0, |steps, (&digit, radix)| steps * radix + usize::from(digit));
    digits.fill(0);
    lehmer::decode(list);
    steps
}
