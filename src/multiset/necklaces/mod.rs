//! Necklaces and bracelets: the orders of a multiset round a ring, each as the least word that spells it.
//!
//! The search builds only words that can start a necklace, by the rule of Fredricksen, Kessler and Maiorana. Such a
//! word repeats with some *period*. The next element must be at least the one a period back, and a larger one makes
//! the whole word its own period. A full word is a necklace if its period divides its length.
//!
//! Two things keep it quick.
//! - Once a word is its own period and has every copy of the least element, each order of the other items completes a necklace.
//!   So that *tail* is stepped like any list.
//! - A mirror image can be smaller only if it starts with a longest run of the least element. Following Sawada, the word is compared
//!   with its reverse as each such run ends. At the end, only the part after its longest palindrome is left to compare.

mod count;

use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

use super::{
    listing::{Cursor, Steps, listing},
    owned::write_clones,
    set::Multiset,
    tally::{Countable, Tally},
};
use crate::{error::Error, list::step::step};

impl<T> Multiset<T> {
    /// Every order of the items round a ring, counting as one those that differ by a turn. Each comes as its least
    /// word, and they ascend.
    ///
    /// ```
    /// let beads: permtype::multiset::Multiset<char> = "aabc".chars().collect();
    /// assert!(beads.necklaces().map(String::from_iter).eq(["aabc", "aacb", "abac"]));
    /// ```
    #[doc(alias = "circular permutations")]
    pub fn necklaces(&self) -> Necklaces<'_, T> {
        Necklaces {
            set: self,
            may_flip: false,
            unused: Vec::new(),
            beads: Vec::new(),
            before_tail: 0,
            first_run: 0,
            items: Vec::new(),
            cursor: Cursor::fresh(),
        }
    }

    /// The [`necklaces`](Self::necklaces), counting as one those that are mirror images too.
    ///
    /// ```
    /// let beads: permtype::multiset::Multiset<char> = "aabc".chars().collect();
    /// assert!(beads.bracelets().map(String::from_iter).eq(["aabc", "abac"]));
    /// ```
    pub fn bracelets(&self) -> Necklaces<'_, T> {
        Necklaces { may_flip: true, ..self.necklaces() }
    }
}

/// The listing that [`Multiset::necklaces`] and [`Multiset::bracelets`] return.
#[derive(Debug)]
#[must_use = "listings are lazy"]
pub struct Necklaces<'a, T> {
    set: &'a Multiset<T>,
    may_flip: bool,
    /// The copies of each element that no bead has.
    unused: Vec<usize>,
    /// Only those before the tail are in use.
    beads: Vec<Bead>,
    before_tail: usize,
    /// How many copies of the least element the word starts with. It only ever falls.
    first_run: usize,
    items: Vec<&'a T>,
    cursor: Cursor,
}

/// One place of the word, with what holds for the word that ends there.
#[derive(Clone, Copy, Debug)]
struct Bead {
    element: usize,
    /// For bracelets, how many copies of the least element the word ends with.
    last_run: usize,
    /// For bracelets, the length of the longest start of the word that is a palindrome and ends with a run like the first.
    mirrored: usize,
}

impl<T> Clone for Necklaces<'_, T> {
    fn clone(&self) -> Self {
        let (unused, beads, items) = (self.unused.clone(), self.beads.clone(), self.items.clone());
        Self { unused, beads, items, cursor: self.cursor.clone(), ..*self }
    }
}

impl<'a, T> Necklaces<'a, T> {
    #[inline]
    fn current(&self) -> &[&'a T] {
        &self.items
    }
}

/// Elements ascend in memory, so this takes no comparison of the user's.
#[inline(always)]
fn is_less<T>(a: &&T, b: &&T) -> bool {
    (*a as *const T) < (*b as *const T)
}

/// How `items` compare with their reverse.
#[inline(always)]
fn against_reverse<T>(mut items: &[&T]) -> Ordering {
    while let [first, middle @ .., last] = items {
        if !core::ptr::eq(*first, *last) {
            return if is_less(first, last) { Ordering::Less } else { Ordering::Greater };
        }
        items = middle;
    }
    Ordering::Equal
}

impl<T> Necklaces<'_, T> {
    /// Moves to the next start of a word that has necklaces, and to the first of those. Returns `false` if none is left.
    #[inline]
    fn next_start<const MAY_FLIP: bool>(&mut self) -> bool {
        let (full, elements, unused) = (self.beads.len(), self.set.elements(), &mut self.unused[..]);
        let (beads, items) = (&mut self.beads[..], &mut self.items[..full]);
        let mut len = self.before_tail;
        // Every necklace starts with the least element, so the first bead stays.
        while len > 1 {
            len -= 1;
            let mut element = beads[len].element + 1;
            unused[element - 1] += 1;
            if element == unused.len() {
                continue;
            }
            if len < self.first_run {
                self.first_run = len;
            }
            // The bead that was here was at least the one a period back, so a larger one ends the repeat.
            let (mut period, mut repeated, first_run) = (0, element - 1, self.first_run);
            loop {
                while element < unused.len() && unused[element] == 0 {
                    element += 1;
                }
                // No run of the least element may be longer than the first, and each needs another element to end it.
                let has_room = || unused[0] <= first_run.saturating_mul(full - len - 1 - unused[0]);
                if element >= unused.len() || element > 0 && !has_room() {
                    break;
                }
                items[len] = &elements[element];
                if MAY_FLIP {
                    let (last, bead) = (beads[len - 1], &mut beads[len]);
                    bead.last_run = if element == 0 { last.last_run + 1 } else { 0 };
                    bead.mirrored = last.mirrored;
                    if bead.last_run == first_run {
                        match against_reverse(&items[first_run..len + 1 - first_run]) {
                            Ordering::Less => {}
                            Ordering::Equal => bead.mirrored = len + 1,
                            Ordering::Greater => {
                                element = 1;
                                continue;
                            }
                        }
                    }
                }
                unused[element] -= 1;
                period = if element == repeated { period } else { len + 1 };
                beads[len].element = element;
                len += 1;
                if unused[0] == 0 && period == len {
                    self.before_tail = len;
                    write_ascending(&mut items[len..], elements, unused);
                    return true;
                } else if len == full {
                    self.before_tail = len;
                    // Most such periods are too long to need the division.
                    if 2 * period <= full && full.is_multiple_of(period) {
                        return true;
                    }
                    break;
                }
                repeated = beads[len - period].element;
                element = repeated;
            }
        }
        false
    }

    #[inline(always)]
    fn next_necklace<const MAY_FLIP: bool>(&mut self) -> bool {
        // With two elements, a tail has only one order.
        self.unused.len() > 2 && step(&mut self.items[self.before_tail..], is_less)
            || self.next_start::<MAY_FLIP>()
    }
}

/// Fills `tail` with the unused copies of the elements.
#[inline(always)]
fn write_ascending<'a, T>(tail: &mut [&'a T], elements: &'a [T], unused: &[usize]) {
    let (mut place, mut element) = (0, 0);
    while place < tail.len() {
        element += 1;
        let end = place + unused[element];
        while place < end {
            tail[place] = &elements[element];
            place += 1;
        }
    }
}

impl<T> Steps for Necklaces<'_, T> {
    fn longest(&self) -> usize {
        self.set.len()
    }

    fn start(&mut self) -> bool {
        let (Some(least), Some(&run)) = (self.set.elements().first(), self.set.counts().first()) else {
            return true;
        };
        // The first word is every copy of the least element, and then a tail.
        self.unused = self.set.counts().to_vec();
        self.unused[0] = 0;
        self.first_run = run;
        self.before_tail = run;
        self.beads =
            (1..=self.set.len()).map(|len| Bead { element: 0, last_run: len, mirrored: len }).collect();
        self.items = vec![least; self.set.len()];
        write_ascending(&mut self.items[run..], self.set.elements(), &self.unused);
        true
    }

    #[inline]
    fn step(&mut self) -> bool {
        if !self.may_flip {
            return self.next_necklace::<false>();
        }
        while self.next_necklace::<true>() {
            let mirrored = self.beads[self.before_tail - 1].mirrored;
            if !matches!(against_reverse(&self.items[mirrored..]), Ordering::Greater) {
                return true;
            }
        }
        false
    }
}

impl<T> Countable for Necklaces<'_, T> {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        count::count(self.set.counts(), self.may_flip)
    }
}

listing!(
    impl['a, T] Necklaces<'a, T>,
    borrows: &[&'a T],
    owns: Vec<T> where [T: Clone],
    write: |all, out| write_clones(all.current(), out),
);
