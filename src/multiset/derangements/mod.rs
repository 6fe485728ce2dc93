//! The orders of some items that leave no position with the value that it had.
//!
//! The positions that are left can be filled exactly when, for each value, its unused copies and the
//! positions that it has to avoid are together no more than those positions. A value for which they are
//! equal is *forced*: it must take every position that it can. So the search has no dead ends.

mod index;
mod tail;

use alloc::{vec, vec::Vec};
use core::cmp::Reverse;

use self::tail::Tail;
use super::{
    indexed::indexed_listing,
    listing::{Cursor, Steps},
    owned::write_list,
    tally::{Countable, Tally, bits_of_power, volume},
};
use crate::{error::Error, memory::collected};

/// Every distinct order of `items` in which each position has a different value than before, in
/// lexicographic order. It can jump only if the items are all different.
///
/// ```
/// let all: Vec<String> = permtype::multiset::derangements("abbac".chars()).map(String::from_iter).collect();
/// assert_eq!(all, ["baacb", "bacba", "bcaba", "caabb"]);
/// ```
pub fn derangements<T: Ord>(items: impl IntoIterator<Item = T>) -> Derangements<T> {
    let mut sorted: Vec<(T, usize)> = items.into_iter().zip(0..).collect();
    sorted.sort();
    let (len, mut values) = (sorted.len(), Vec::new());
    let (mut original, mut first) = (vec![0; len], 0);
    for copies in sorted.chunk_by(|a, b| a.0 == b.0) {
        copies.iter().for_each(|&(_, position)| original[position] = values.len());
        let count = copies.len();
        values.push(Value {
            first,
            count,
            unused: count,
            to_avoid: count,
            previous: 0,
            next: values.len() + 1,
        });
        first += count;
    }
    let mut commonest: Vec<usize> = (0..values.len()).collect();
    commonest.sort_by_key(|&value| Reverse(values[value].count));
    values.push(Value::default());
    for value in 0..values.len() {
        let next = values[value].next;
        values[next].previous = value;
    }
    Derangements {
        items: sorted.into_iter().map(|(item, _)| item).collect(),
        item_at: (0..len).collect(),
        position_of: (0..len).collect(),
        chosen: Vec::with_capacity(len),
        original,
        values,
        commonest,
        tail: Tail::NONE,
        cursor: Cursor::fresh(),
    }
}

/// The listing that [`derangements`] returns.
#[derive(Clone, Debug)]
#[must_use = "listings are lazy"]
pub struct Derangements<T> {
    items: Vec<T>,
    /// The items are numbered in sorted order. These two lists say where each is now.
    item_at: Vec<usize>,
    position_of: Vec<usize>,
    /// The value of each position so far, and the value that each had.
    chosen: Vec<usize>,
    original: Vec<usize>,
    /// Those with unused copies form a ring, which passes through an extra one at the end.
    values: Vec<Value>,
    commonest: Vec<usize>,
    /// It moves the last items without telling the fields above.
    tail: Tail,
    cursor: Cursor,
}

#[derive(Clone, Copy, Debug, Default)]
struct Value {
    /// The number of its first item.
    first: usize,
    count: usize,
    unused: usize,
    /// How many of the positions that are left had this value.
    to_avoid: usize,
    previous: usize,
    next: usize,
}

impl<T> Derangements<T> {
    fn current(&self) -> &[T] {
        &self.items
    }

    fn forced(&self) -> Option<usize> {
        let (left, avoided) = (self.items.len() - self.chosen.len(), self.original[self.chosen.len()]);
        let mut common =
            self.commonest.iter().copied().take_while(|&value| 2 * self.values[value].count >= left);
        common.find(|&value| {
            value != avoided && self.values[value].unused + self.values[value].to_avoid == left
        })
    }

    /// The first value after `value` in the ring that the next position may have.
    fn allowed_after(&self, value: usize) -> Option<usize> {
        let next = self.values[value].next;
        let next = if next == self.original[self.chosen.len()] { self.values[next].next } else { next };
        (next < self.commonest.len()).then_some(next)
    }

    fn push(&mut self, value: usize) {
        let (position, Value { first, count, unused, previous, next, .. }) =
            (self.chosen.len(), self.values[value]);
        let (item, displaced) = (first + count - unused, self.item_at[position]);
        self.items.swap(position, self.position_of[item]);
        self.item_at.swap(position, self.position_of[item]);
        self.position_of.swap(item, displaced);
        self.values[self.original[position]].to_avoid -= 1;
        self.values[value].unused -= 1;
        if unused == 1 {
            self.values[previous].next = next;
            self.values[next].previous = previous;
        }
        self.chosen.push(value);
    }

    fn pop(&mut self) -> Option<usize> {
        let value = self.chosen.pop()?;
        let Value { previous, next, .. } = self.values[value];
        self.values[previous].next = value;
        self.values[next].previous = value;
        self.values[value].unused += 1;
        self.values[self.original[self.chosen.len()]].to_avoid += 1;
        Some(value)
    }

    fn complete(&mut self) {
        while self.chosen.len() < self.items.len() {
            let least = self.forced().or_else(|| self.allowed_after(self.commonest.len()));
            self.push(least.expect("there are no dead ends"));
        }
        if let (Some(values), Some(avoided)) = (self.chosen.last_chunk(), self.original.last_chunk()) {
            self.tail = Tail::new(values, avoided);
        }
    }

    /// The step after the tail has had all its orders.
    fn step_before_tail(&mut self) -> bool {
        self.tail.restore(&mut self.items);
        while self.items.len() >= tail::LEN && self.chosen.len() > self.items.len() - tail::LEN {
            self.pop();
        }
        while let Some(value) = self.pop() {
            if let Some(larger) = self.allowed_after(value).filter(|_| self.forced().is_none()) {
                self.push(larger);
                self.complete();
                return true;
            }
        }
        false
    }

    fn exist(&self) -> bool {
        self.commonest.first().is_none_or(|&value| 2 * self.values[value].count <= self.items.len())
    }
}

impl<T> Steps for Derangements<T> {
    fn longest(&self) -> usize {
        self.items.len()
    }

    fn start(&mut self) -> bool {
        self.exist() && {
            self.complete();
            true
        }
    }

    #[inline(always)]
    fn step(&mut self) -> bool {
        self.tail.step(&mut self.items) || self.step_before_tail()
    }
}

/// Takes the values in turn. `ways[open]` counts the ways to have `open` of their positions still empty, and
/// so as many of their items waiting, in a queue, for positions of later values.
impl<T> Countable for Derangements<T> {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        if !self.exist() {
            return Ok(C::of(0));
        }
        if self.are_distinct() {
            return of_distinct(self.items.len());
        }
        let (len, counts) = (self.items.len(), self.commonest.iter().map(|&value| self.values[value].count));
        // For each value: its count, and the most positions that can be open before it and after it.
        let stages = counts.scan(0, |done, count| {
            *done += count;
            Some((count, (*done - count).min(len - *done + count), len - *done))
        });
        let steps = stages.clone().map(|(count, open, later)| {
            let choices = count.min(open).min(later) + 1;
            volume([open + 1, choices, choices, C::binomial_steps(count)])
        });
        C::check_table(
            len as u128,
            steps.fold(0, u128::saturating_add),
            bits_of_power(self.commonest.len(), len),
        )?;

        let mut ways = vec![C::of(1)];
        for (count, most_open, later) in stages {
            let mut next = vec![C::of(0); later.min(most_open + count) + 1];
            for (open, ways) in ways.iter().enumerate().filter(|(_, ways)| !ways.is_zero()) {
                for placed in count.saturating_sub(later)..=count.min(open) {
                    let (ways, waiting) = (ways.times(&C::binomial(open, placed)), count - placed);
                    for filled in (open + waiting).saturating_sub(later)..=count.min(open) {
                        let queue = open - filled + waiting;
                        next[queue].add(
                            &ways.times(&C::binomial(count, filled)).times(&C::binomial(queue, waiting)),
                        );
                    }
                }
            }
            ways = next;
        }
        Ok(ways.swap_remove(0))
    }
}

/// The first item goes to any other's place, and the two either swap or do not: `D(n) = (n - 1) (D(n - 1) + D(n - 2))`.
fn of_distinct<C: Tally>(len: usize) -> Result<C, Error> {
    C::check_passes(2 * len as u128, bits_of_power(len, len))?;
    let (mut fewer, mut ways) = (C::of(0), C::of(1));
    for others in 0..len {
        fewer.add(&ways);
        fewer = core::mem::replace(&mut ways, fewer.times(&C::of(others)));
    }
    Ok(ways)
}

indexed_listing!(
    impl[T] Derangements<T>,
    element: T,
    borrows: &[T],
    owns: Vec<T>,
    query: [T],
    held: items,
    write: |all, out| write_list(all.current(), out),
    from_list: |all, list| collected(list.into_iter().map(|value| all.item(value).clone())),
);
