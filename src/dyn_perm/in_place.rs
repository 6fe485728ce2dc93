//! Applying a permutation in place, without waiting on memory.
//!
//! Following one cycle takes a cache miss for each item, one after another. So several *cursors* follow
//! stretches of the cycles in turn, and their misses overlap. A cursor that runs into the start of another
//! stretch joins the two, and begins afresh elsewhere. Everything is a swap, so no item is ever missing.

use crate::{
    error::{Error, check_length},
    list::{Entry, marks::Marks},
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
    /// Starts at the first position that is not visited, searching from `unvisited`.
    #[inline(always)]
    fn start(list: &[u32], visited: &mut impl Marks, unvisited: &mut usize) -> Option<Self> {
        *unvisited = visited.first_unmarked(*unvisited);
        let next = list.get(*unvisited)?.get();
        visited.mark(*unvisited);
        Some(Self { first: *unvisited, last: *unvisited, next })
    }

    #[inline(always)]
    fn advance<T>(self, list: &[u32], items: &mut [T], direction: Direction) -> Self {
        items.swap(self.stray(direction), self.next);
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

#[inline(always)]
pub(super) fn apply<T>(list: &[u32], items: &mut [T], direction: Direction) -> Result<(), Error> {
    /// About as many misses as a core keeps in flight.
    const CURSORS: usize = 16;
    /// Up to this length a list stays in cache, where one cursor is the quickest.
    const CACHED_LEN: usize = 1 << 14;
    /// A cursor keeps its turn while it moves less than this, so that it is not cut up by its neighbours.
    const NEAR: usize = 4;

    check_length("the slice", list.len(), items.len())?;
    let (mut visited, mut unvisited) = (<u32 as Entry>::Marks::try_none(list.len())?, 0);
    if list.len() <= CACHED_LEN {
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
            cursors[active] = cursor;
            active += usize::from(cursor.next != cursor.first);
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
            items.swap(stopped_cursor.stray(direction), ahead.stray(direction));
            ahead.first = stopped_cursor.first;
        }
        active -= 1;
        cursors[stopped] = cursors[active];
    }
}
