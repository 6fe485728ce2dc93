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
    if list.len() > tail && !raise_entry_before(list, tail) {
        // That entry is above the whole tail. Moved to the end, it makes a longer tail that is ascending too.
        let start = list.len() - tail - 1;
        let entry = list[start];
        for position in start..start + tail {
            list[position] = list[position + 1];
        }
        list[start + tail] = entry;
        if !raise_entry_before(list, tail + 1) {
            carry(list, tail + 1);
        }
    }
}

/// Swaps the entry before an ascending `tail` with the least larger one in it, if there is one.
#[cfg_attr(not(debug_assertions), inline(always))]
fn raise_entry_before(list: &mut [u8], tail: usize) -> bool {
    let start = list.len() - tail;
    let Some(&entry) = list[..start].last() else { return false };
    let larger = start + list[start..].iter().filter(|&&other| other < entry).count();
    if larger < list.len() {
        list[start - 1] = list[larger];
        list[larger] = entry;
    }
    larger < list.len()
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
