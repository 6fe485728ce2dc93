//! Runs: the neighbours in lexicographic order that differ only in their last `tail` entries.
//!
//! The iterator and the bulk generator both produce a run at a time.

use super::{lehmer, step::step};

/// Moves back to the first list of this run, and returns how many steps that was.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rewind_run(list: &mut [u8], tail: usize) -> usize {
    if list[list.len() - tail..].is_sorted() { 0 } else { rewind(list, tail) }
}

/// Moves from the first list of a run to the first list of the next.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn next_run(list: &mut [u8], tail: usize) {
    let (prefix, rest) = list.split_at_mut(list.len() - tail);
    if let Some(last) = prefix.last_mut()
        && let Some(larger) = rest.get_mut(rest.iter().filter(|&entry| entry < last).count())
    {
        core::mem::swap(last, larger);
    } else {
        carry(list, tail);
    }
}

/// Not inlined, so that all ranks and back ends share one copy.
fn carry(list: &mut [u8], tail: usize) {
    let prefix = list.len() - tail;
    list[prefix..].reverse();
    step(list, u8::lt);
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
