//! Applying a permutation in place, without waiting on memory.
//!
//! Following one cycle takes a cache miss for each item, one after another. So several *cursors* follow
//! stretches of the cycles in turn, and their misses overlap. A cursor that runs into the start of another
//! stretch joins the two, and begins afresh elsewhere. Everything is a swap, so no item is ever missing.
//!
//! Where there are few misses, one cursor is quicker, and the shortest slices are gathered through a copy on the stack.

use super::{DynPerm, sample::sampled_place};
use crate::{
    error::{Error, check_length},
    list::{
        Entry,
        marks::Marks,
        moves::{StackRoom, swap, through_copy},
    },
    profile::IS_UNOPTIMISED,
};

#[derive(Clone, Copy)]
pub(super) enum Direction {
    Gather,
    Scatter,
}

/// A stretch of a cycle whose items are all in place, but for one.
#[derive(Clone, Copy)]
struct Cursor {
    first: usize,
    last: usize,
    /// The position after `last` on the cycle. Reading it a turn ahead starts its miss early.
    next: usize,
}

impl Cursor {
    /// Starts at the first position that moves and is not visited, searching from `unvisited`.
    #[inline(always)]
    fn start(list: &[u32], visited: &mut impl Marks, unvisited: &mut usize) -> Option<Self> {
        let mut first = visited.take_first(*unvisited);
        while first < list.len() {
            *unvisited = first + 1;
            if list[first].get() != first {
                return Some(Self { first, last: first, next: list[first].get() });
            }
            first = visited.take_first(first + 1);
        }
        *unvisited = list.len();
        None
    }

    #[inline(always)]
    fn advance<T>(self, list: &[u32], items: &mut [T], direction: Direction) -> Self {
        swap(items, self.stray(direction), self.next);
        Self { last: self.next, next: list[self.next].get(), ..self }
    }

    /// Where the one stray item is.
    #[inline(always)]
    const fn stray(self, direction: Direction) -> usize {
        match direction {
            Direction::Gather => self.last,
            Direction::Scatter => self.first,
        }
    }
}

/// Whether nearly all of a sample of the moves stay in cache, or are plain swaps, whose misses the CPU overlaps by itself.
#[inline]
fn suits_one_cursor(list: &[u32]) -> bool {
    const CACHED_LEN: usize = 1 << 14;
    const SAMPLE: usize = 64;
    let waits = |&number: &usize| {
        let position = sampled_place(number, list.len() / SAMPLE);
        let next = list[position].get();
        next.abs_diff(position) > CACHED_LEN / 8 && list[next].get() != position
    };
    list.len() <= CACHED_LEN || (0..SAMPLE).filter(waits).count() <= SAMPLE / 16
}

#[inline(always)]
pub(super) fn apply<T>(p: &DynPerm, items: &mut [T], direction: Direction) -> Result<(), Error> {
    /// About as many misses as a core keeps in flight.
    const CURSORS: usize = 16;
    /// A cursor keeps its turn while it moves less than this, so that it is not cut up by its neighbours.
    const NEAR: usize = 4;

    let list = p.as_slice();
    check_length("the slice", list.len(), items.len())?;
    if !IS_UNOPTIMISED && size_of_val(items).max(list.len()) <= size_of::<StackRoom>() {
        match direction {
            Direction::Gather => through_copy::<T, true>(p, items, 1),
            Direction::Scatter => through_copy::<T, false>(p, items, 1),
        }
        return Ok(());
    }
    let (mut visited, mut unvisited) = (<u32 as Entry>::Marks::try_none(list.len())?, 0);
    if suits_one_cursor(list) {
        while let Some(mut cursor) = Cursor::start(list, &mut visited, &mut unvisited) {
            while cursor.next != cursor.first {
                visited.mark(cursor.next);
                cursor = cursor.advance(list, items, direction);
            }
        }
        return Ok(());
    }
    let (mut cursors, mut active) = ([Cursor { first: 0, last: 0, next: 0 }; CURSORS], 0);
    loop {
        while active < CURSORS
            && let Some(cursor) = Cursor::start(list, &mut visited, &mut unvisited)
        {
            visited.mark(cursor.first);
            cursors[active] = cursor;
            active += 1;
        }
        if active == 0 {
            return Ok(());
        }
        let stopped = 'turns: loop {
            for (number, slot) in cursors[..active].iter_mut().enumerate() {
                let mut cursor = *slot;
                loop {
                    if !visited.mark(cursor.next) {
                        *slot = cursor;
                        break 'turns number;
                    }
                    cursor = cursor.advance(list, items, direction);
                    if cursor.next.abs_diff(cursor.last) >= NEAR {
                        break;
                    }
                }
                *slot = cursor;
            }
        };
        let stopped_cursor = cursors[stopped];
        if stopped_cursor.next != stopped_cursor.first {
            let ahead = cursors[..active].iter_mut().find(|other| other.first == stopped_cursor.next);
            let ahead = ahead.expect("only the first position of a stretch can be reached again");
            swap(items, stopped_cursor.stray(direction), ahead.stray(direction));
            ahead.first = stopped_cursor.first;
        }
        active -= 1;
        cursors[stopped] = cursors[active];
    }
}
