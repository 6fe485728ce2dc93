//! Runs: the neighbours in lexicographic order that differ only in their last `tail` entries.
//!
//! The iterator and the bulk generator both produce a run at a time.

use super::lehmer;

/// Moves back to the first list of this run, and returns how many steps that was.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn rewind_run(list: &mut [u8], tail: usize) -> usize {
    if list[list.len() - tail..].is_sorted() { 0 } else { rewind(list, tail) }
}

/// Moves from the first list of a run to the first list of the next.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(crate) fn next_run(list: &mut [u8], tail: usize) {
    // The first two turns are written out, so that their lengths are constants. They nearly always suffice.
    let prefix = list.len() - tail;
    if prefix < 1 || grow_first(&mut list[prefix - 1..]) || prefix < 2 || grow_first(&mut list[prefix - 2..])
    {
        return;
    }
    carry(list, prefix - 2);
}

#[cfg_attr(not(debug_assertions), inline(never))]
#[cfg_attr(debug_assertions, inline)]
fn carry(list: &mut [u8], prefix: usize) {
    (0..prefix).rev().any(|start| grow_first(&mut list[start..]));
}

/// Exchanges the first entry for the next larger of the others, which are ascending and stay so. If there is none,
/// it moves that entry to the end, which leaves all of them ascending, and returns `false`.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
fn grow_first(list: &mut [u8]) -> bool {
    let (first, last) = (list[0], list.len() - 1);
    if first < list[last] {
        let mut larger = last;
        for position in (1..last).rev() {
            larger = if first < list[position] { position } else { larger };
        }
        list.swap(0, larger);
        return true;
    }
    for position in 0..last {
        list[position] = list[position + 1];
    }
    list[last] = first;
    false
}

#[cold]
#[cfg_attr(debug_assertions, inline)]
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
