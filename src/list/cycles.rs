//! Cycles: walking them, what follows from them, and building a list from them.

use core::{borrow::Borrow, iter::FusedIterator};

use super::{
    Entry,
    check::Distinct,
    entries::{Bounded, entry},
    marks::Marks,
};
use crate::error::Error;

/// Goes through the cycles of one list, in order of their least items.
#[derive(Clone)]
pub(crate) struct CycleWalk<E: Entry> {
    visited: E::Marks,
    /// One more than the least item of the last cycle.
    after_start: usize,
}

impl<E: Entry> CycleWalk<E> {
    #[inline]
    pub(crate) fn new(len: usize) -> Self {
        Self { visited: Marks::none(len), after_start: 0 }
    }

    #[cfg(all(feature = "alloc", feature = "rand"))]
    pub(crate) fn try_new(len: usize) -> Result<Self, Error> {
        Ok(Self { visited: Marks::try_none(len)?, after_start: 0 })
    }

    /// The least item of the next cycle, which is past the end if there is none. The one before must have been followed whole.
    #[inline(always)]
    fn next_start(&mut self) -> usize {
        let start = self.visited.take_first(self.after_start);
        self.after_start = start.saturating_add(1);
        start
    }

    /// Passes each place in the next cycle and its item to `visit`, and returns the cycle's length.
    #[inline]
    pub(crate) fn next_cycle(&mut self, list: &[E], mut visit: impl FnMut(usize, E)) -> Option<usize> {
        let start = self.next_start();
        if start >= list.len() {
            return None;
        }
        let (mut item, mut len) = (start, 0);
        loop {
            visit(len, E::of(item));
            len += 1;
            item = list[item].get();
            if item == start {
                return Some(len);
            }
            self.visited.mark(item);
        }
    }

    /// [`next_cycle`](Self::next_cycle), given the list's `square`. Each load waits for the last, so this takes half as long.
    #[inline(always)]
    pub(crate) fn next_cycle_by_twos<L: Bounded + AsRef<[E]>>(
        &mut self,
        list: &L,
        square: &L,
        mut visit: impl FnMut(usize, E),
    ) -> Option<usize> {
        let start = self.next_start();
        if start >= L::LEN {
            return None;
        }
        let (mut item, mut len) = (start, 0);
        let mut take = |item: usize| {
            self.visited.mark(item);
            visit(len, E::of(item));
            len += 1;
        };
        loop {
            take(item);
            if entry(list, item) == start {
                break;
            }
            take(entry(list, item));
            item = entry(square, item);
            if item == start {
                break;
            }
        }
        Some(len)
    }
}

/// Passes on the length of each cycle.
#[inline(always)]
pub(crate) fn for_each_length<E: Entry>(list: &[E], mut visit: impl FnMut(usize)) {
    let mut walk = CycleWalk::new(list.len());
    while let Some(len) = walk.next_cycle(
        list,
        #[inline(always)]
        |_, _| {},
    ) {
        visit(len);
    }
}

#[inline]
pub(crate) fn count<E: Entry>(list: &[E]) -> usize {
    let mut count = 0;
    for_each_length(
        list,
        #[inline(always)]
        |_| count += 1,
    );
    count
}

/// The fewest swaps that gather by `list`: each item with the next on its cycle, but for the last.
#[inline]
pub(crate) fn swaps<E: Entry>(
    list: impl AsRef<[E]> + Clone,
) -> impl FusedIterator<Item = (usize, usize)> + Clone {
    let mut walk = CycleWalk::<E>::new(list.as_ref().len());
    let start = walk.next_start();
    Swaps { walk, start, from: start, list }
}

#[derive(Clone)]
struct Swaps<E: Entry, L> {
    walk: CycleWalk<E>,
    start: usize,
    from: usize,
    list: L,
}

impl<E: Entry, L: AsRef<[E]>> Iterator for Swaps<E, L> {
    type Item = (usize, usize);

    #[inline(always)]
    fn next(&mut self) -> Option<(usize, usize)> {
        let list = self.list.as_ref();
        loop {
            let to = list.get(self.from)?.get();
            if to != self.start {
                self.walk.visited.mark(to);
                return Some((core::mem::replace(&mut self.from, to), to));
            }
            self.start = self.walk.next_start();
            self.from = self.start;
        }
    }
}

impl<E: Entry, L: AsRef<[E]>> FusedIterator for Swaps<E, L> {}

/// The least common multiple of the cycles' lengths, if it fits.
#[cfg(feature = "alloc")]
pub(crate) fn order<E: Entry>(list: &[E]) -> Option<u128> {
    let mut multiple = Some(1u128);
    for_each_length(list, |len| {
        let (Some(order), 2..) = (multiple, len) else { return };
        // No list is longer than `u32::MAX`, and narrow divisions are much the quickest.
        let len = len as u32;
        multiple = if order == 1 {
            Some(len as u128)
        } else {
            let rest =
                if order <= u32::MAX as u128 { order as u32 % len } else { (order % len as u128) as u32 };
            order.checked_mul((len / crate::gcd::gcd(len as u64, rest as u64) as u32) as u128)
        };
    });
    multiple
}

/// Writes a power of `list` to `out`, by turning each cycle. `scratch` is as long as the list.
pub(crate) fn power<E: Entry>(list: &[E], exponent: i64, scratch: &mut [E], out: &mut [E]) {
    let (mut walk, mut last_len, mut turn) = (CycleWalk::new(list.len()), 1, 0);
    while let Some(len) = walk.next_cycle(
        list,
        #[inline(always)]
        |place, item| scratch[place] = item,
    ) {
        if len == 1 {
            out[scratch[0].get()] = scratch[0];
            continue;
        }
        // Many cycles tend to have one length, and a division takes longer than a short cycle.
        if len != last_len {
            (last_len, turn) = (len, exponent.rem_euclid(len as i64) as usize);
        }
        let (cycle, mut place) = (&scratch[..len], 0);
        while place < len - turn {
            out[cycle[place].get()] = cycle[place + turn];
            place += 1;
        }
        while place < len {
            out[cycle[place].get()] = cycle[place + turn - len];
            place += 1;
        }
    }
}

/// Turns the identity into the permutation with some disjoint cycles, one item at a time.
pub(crate) struct CycleBuilder<'a, E: Entry> {
    list: &'a mut [E],
    distinct: Distinct<E>,
    first: usize,
    previous: usize,
}

impl<'a, E: Entry> CycleBuilder<'a, E> {
    /// The items will count from `base`.
    #[inline]
    pub(crate) fn new(identity: &'a mut [E], base: usize) -> Result<Self, Error> {
        Ok(Self { distinct: Distinct::new(identity.len(), base)?, list: identity, first: 0, previous: 0 })
    }

    /// Adds the item at `place` in its cycle. Place 0 starts a new one.
    #[inline(always)]
    pub(crate) fn push(&mut self, place: usize, item: usize) -> Result<(), Error> {
        let item = self.distinct.admit(item)?.get();
        // The cycle is closed after every item, and opened again by the next.
        if place == 0 {
            self.first = item;
        } else {
            self.list[self.previous] = E::of(item);
            self.list[item] = E::of(self.first);
        }
        self.previous = item;
        Ok(())
    }

    #[inline]
    pub(crate) fn push_cycles(
        self,
        cycles: impl IntoIterator<Item: IntoIterator<Item: Borrow<usize>>>,
    ) -> Result<(), Error> {
        // Not `push`: here a cycle's end is known, so it is closed only once.
        for_each_step(
            self.distinct,
            cycles,
            #[inline(always)]
            |item, entry| self.list[item.get()] = entry,
        )
    }
}

/// Passes on each item of some cycles with the one after it, once `distinct` has admitted both.
#[inline(always)]
pub(crate) fn for_each_step<E: Entry>(
    mut distinct: Distinct<E>,
    cycles: impl IntoIterator<Item: IntoIterator<Item: Borrow<usize>>>,
    mut visit: impl FnMut(E, E),
) -> Result<(), Error> {
    for cycle in cycles {
        let mut items = cycle.into_iter();
        let Some(first) = items.next() else { continue };
        let first = distinct.admit(*first.borrow())?;
        let mut previous = first;
        for item in items {
            let item = distinct.admit(*item.borrow())?;
            visit(previous, item);
            previous = item;
        }
        visit(previous, first);
    }
    Ok(())
}
