//! Runs: the neighbours in lexicographic order that differ only in their last `tail` entries.
//!
//! The iterator and the bulk generator both produce a run at a time.

use super::lehmer;

/// Moves back to the first list of this run, and returns how many steps that was.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rewind_run(list: &mut [u8], tail: usize) -> usize {
    if list[list.len() - tail..].is_sorted() { 0 } else { rewind(list, tail) }
}

/// Moves from the first list of a run to the first list of the next.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn next_run(list: &mut [u8], tail: usize) {
    for start in (1..=list.len() - tail).rev() {
        let entry = list[start - 1];
        let larger = start + list[start..].iter().filter(|&&other| other < entry).count();
        if larger < list.len() {
            list[start - 1] = list[larger];
            list[larger] = entry;
            return;
        }
        // That entry is above the whole tail. Moved to the end, it makes a longer tail that is ascending too.
        for position in start..list.len() {
            list[position - 1] = list[position];
        }
        list[list.len() - 1] = entry;
    }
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
