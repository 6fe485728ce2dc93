//! Sorting a list that is mostly in order already, such as a sorted table with some rows added or changed.
//!
//! A *run* is a long range of items that ascend, or that strictly descend. The gaps between runs are left to another sort,
//! and then all the pieces are merged. Finding that there are no runs takes only a few comparisons.

use alloc::vec::Vec;
use core::{cmp::Ordering, hint::select_unpredictable, ops::Range};

use crate::{
    list::Entry,
    memory::{collected, make_room, zeroed},
    profile::IS_UNOPTIMISED,
};

/// A shorter run would save less time than looking for it takes.
const SHORTEST_RUN: usize = 32;

/// How far ahead a merge looks for items that it can copy without comparing each.
const BLOCK: usize = 32;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Ascending,
    Descending,
    Gap,
}

pub(super) struct Piece {
    range: Range<usize>,
    kind: Kind,
}

/// The positions of `items` in sorted order, stably, if about `most_runs(len)` runs or fewer make up three quarters of them.
///
/// `sort_gap` is given ascending positions that follow one another. The result is `None` if that gives `None`, or if memory
/// runs out. Whatever `compare` says, it has each position once.
#[inline]
pub(super) fn sorting<T, Compare: FnMut(&T, &T) -> Ordering>(
    items: &[T],
    most_runs: impl FnOnce(usize) -> usize,
    compare: &mut Compare,
    mut sort_gap: impl FnMut(&mut [u32], &mut Compare) -> Option<()>,
) -> Option<Vec<u32>> {
    let pieces = find_pieces(items, most_runs, compare)?;
    let mut positions = collected(0..u32::of(items.len())).ok()?;
    let Ok(mut scratch) = zeroed(if pieces.len() > 1 { items.len() } else { 0 }) else {
        return sort_gap(&mut positions, compare).map(|()| positions);
    };
    for Piece { range, kind } in &pieces {
        match kind {
            Kind::Ascending => {}
            Kind::Descending => positions[range.clone()].reverse(),
            Kind::Gap => sort_gap(&mut positions[range.clone()], compare)?,
        }
    }
    Merger { items, compare }.merge_pieces(&pieces, &mut positions, &mut scratch);
    Some(positions)
}

/// The runs and the gaps, if [`sorting`] would merge them.
#[inline(always)]
pub(super) fn find_pieces<T>(
    items: &[T],
    most_runs: impl FnOnce(usize) -> usize,
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) -> Option<Vec<Piece>> {
    if items.len() < 2 * SHORTEST_RUN {
        return None;
    }
    pieces_with(items, SHORTEST_RUN.max(items.len() / most_runs(items.len())), compare)
}

/// [`find_pieces`], for runs of at least `shortest` items.
fn pieces_with<T>(
    items: &[T],
    shortest: usize,
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) -> Option<Vec<Piece>> {
    let (mut pieces, mut settled, mut in_runs) = (Vec::new(), 0, 0);
    let most_in_gaps = items.len() / 4;
    let mut descends_to = core::convert::identity(
        #[inline(always)]
        |position: usize| matches!(compare(&items[position], &items[position - 1]), Ordering::Less),
    );
    // Every run has two items at one of these probes. From there it is followed both ways.
    let mut probe = shortest - 1;
    while probe < items.len() && probe - in_runs < most_in_gaps + shortest {
        let descends = descends_to(probe);
        let (mut start, mut end) = (probe - 1, probe + 1);
        while start > settled && descends_to(start) == descends {
            start -= 1;
        }
        // The compiler does not split one loop by itself, and each of these takes half the time.
        while descends && end < items.len() && descends_to(end) {
            end += 1;
        }
        while !descends && end < items.len() && !descends_to(end) {
            end += 1;
        }
        if end - start >= shortest {
            make_room(&mut pieces, 3).ok()?;
            if settled < start {
                pieces.push(Piece { range: settled..start, kind: Kind::Gap });
            }
            pieces.push(Piece {
                range: start..end,
                kind: if descends { Kind::Descending } else { Kind::Ascending },
            });
            (settled, in_runs) = (end, in_runs + end - start);
        }
        probe = end.saturating_add(shortest - 2);
    }
    if items.len() - in_runs > most_in_gaps {
        return None;
    }
    if settled < items.len() {
        pieces.push(Piece { range: settled..items.len(), kind: Kind::Gap });
    }
    Some(pieces)
}

struct Merger<'a, T, Compare> {
    items: &'a [T],
    compare: &'a mut Compare,
}

impl<T, Compare: FnMut(&T, &T) -> Ordering> Merger<'_, T, Compare> {
    #[inline(always)]
    fn is_less(&mut self, a: u32, b: u32) -> bool {
        matches!((self.compare)(&self.items[a.get()], &self.items[b.get()]), Ordering::Less)
    }

    /// Each piece of `positions` is sorted. They are parted near their middle, so that a long one is seldom moved.
    fn merge_pieces(&mut self, pieces: &[Piece], positions: &mut [u32], scratch: &mut [u32]) {
        let [first, .., last] = pieces else { return };
        let all = first.range.start..last.range.end;
        let is_early =
            |piece: &Piece| piece.range.start.midpoint(piece.range.end) < all.start.midpoint(all.end);
        let (earlier, later) = pieces.split_at(pieces.partition_point(is_early).clamp(1, pieces.len() - 1));
        self.merge_pieces(earlier, positions, scratch);
        self.merge_pieces(later, positions, scratch);
        let (out, copy) = (&mut positions[all.clone()], &mut scratch[..all.len()]);
        copy.copy_from_slice(out);
        let (earlier, later) = copy.split_at(later[0].range.start - all.start);
        self.merge(earlier, later, out);
    }

    /// Where one list stays ahead of the other, it is copied a block at a time.
    fn merge(&mut self, earlier: &[u32], later: &[u32], out: &mut [u32]) {
        let (mut a, mut b) = (0..earlier.len(), 0..later.len());
        while a.start < a.end && b.start < b.end {
            let place = a.start + b.start;
            if a.start + BLOCK < a.end && !self.is_less(later[b.start], earlier[a.start + BLOCK]) {
                out[place..place + BLOCK].copy_from_slice(&earlier[a.start..a.start + BLOCK]);
                a.start += BLOCK;
            } else if b.start + BLOCK < b.end && self.is_less(later[b.start + BLOCK], earlier[a.start]) {
                out[place..place + BLOCK].copy_from_slice(&later[b.start..b.start + BLOCK]);
                b.start += BLOCK;
            } else {
                // Each step waits for the last one's comparison, so the two ends take turns.
                while a.start < a.end && b.start < b.end && a.start + b.start < place + BLOCK {
                    let (x, y) = (earlier[a.start], later[b.start]);
                    let takes_later = self.is_less(y, x);
                    out[a.start + b.start] = choose(takes_later, y, x);
                    a.start += !takes_later as usize;
                    b.start += takes_later as usize;
                    if a.start < a.end && b.start < b.end {
                        let (x, y) = (earlier[a.end - 1], later[b.end - 1]);
                        let takes_earlier = self.is_less(y, x);
                        out[a.end + b.end - 1] = choose(takes_earlier, x, y);
                        a.end -= takes_earlier as usize;
                        b.end -= !takes_earlier as usize;
                    }
                }
            }
        }
        let out = &mut out[a.start + b.start..a.end + b.end];
        out.copy_from_slice(if a.is_empty() { &later[b] } else { &earlier[a] });
    }
}

/// In a debug build, the hint would take longer than a mispredicted branch.
#[inline(always)]
fn choose(condition: bool, if_true: u32, if_false: u32) -> u32 {
    if !IS_UNOPTIMISED {
        select_unpredictable(condition, if_true, if_false)
    } else if condition {
        if_true
    } else {
        if_false
    }
}
