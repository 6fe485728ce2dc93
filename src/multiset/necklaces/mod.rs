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
    items: Vec<&'a T>,
    cursor: Cursor,
}

/// One place of the word, with what holds for the word that ends there.
#[derive(Clone, Copy, Debug)]
struct Bead {
    element: usize,
    period: usize,
    /// How many copies of the least element the word starts with.
    first_run: usize,
    /// How many it ends with.
    last_run: usize,
    /// For bracelets, the length of the longest start of the word that is a palindrome and ends with a run like the first.
    mirrored: usize,
}

const FIRST_BEAD: Bead = Bead { element: 0, period: 1, first_run: 1, last_run: 1, mirrored: 1 };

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

impl Bead {
    /// The bead that can follow `word`, which ends in this one, with the smallest element from `least` on. `later` more
    /// would come after it.
    #[inline(always)]
    fn next(self, word: &[Self], unused: &[usize], least: usize, later: usize) -> Option<Self> {
        let len = word.len();
        let repeated = word[len - self.period].element;
        let mut element = if least > repeated { least } else { repeated };
        while element < unused.len() && unused[element] == 0 {
            element += 1;
        }
        if element >= unused.len() {
            return None;
        }
        let period = if element == repeated { self.period } else { len + 1 };
        if element == 0 {
            let first_run = self.first_run + (self.first_run == len) as usize;
            return Some(Self { element, period, first_run, last_run: self.last_run + 1, ..self });
        }
        // No run of the least element may be longer than the first, and each needs another element to end it.
        let has_room = unused[0] <= self.first_run.saturating_mul(later - unused[0]);
        if has_room { Some(Self { element, period, last_run: 0, ..self }) } else { None }
    }
}

impl<T> Necklaces<'_, T> {
    /// Keeps `len` beads, and completes the least word that has an element from `least` on after them. Where there is none,
    /// it goes on to the next larger word. Returns `false` if none is left.
    #[inline]
    fn complete(&mut self, mut len: usize, mut least: usize) -> bool {
        let (full, elements, unused) = (self.beads.len(), self.set.elements(), &mut self.unused[..]);
        let (beads, items) = (&mut self.beads[..], &mut self.items[..full]);
        loop {
            let mut last = beads[len - 1];
            while least < unused.len() {
                if unused[0] == 0 && last.period == len && least == 0 {
                    self.before_tail = len;
                    write_ascending(&mut items[len..], elements, unused);
                    return true;
                } else if len == full {
                    self.before_tail = len;
                    if 2 * last.period <= full && full.is_multiple_of(last.period) {
                        return true;
                    }
                    break;
                }
                let Some(mut bead) = last.next(&beads[..len], unused, least, full - len - 1) else { break };
                items[len] = &elements[bead.element];
                if self.may_flip && bead.last_run == bead.first_run {
                    // The two runs are equal. They may be the same one.
                    let between = bead.first_run..(len + 1 - bead.first_run).max(bead.first_run);
                    match against_reverse(&items[between]) {
                        Ordering::Less => {}
                        Ordering::Equal => bead.mirrored = len + 1,
                        Ordering::Greater => {
                            least = 1;
                            continue;
                        }
                    }
                }
                unused[bead.element] -= 1;
                beads[len] = bead;
                len += 1;
                least = 0;
                last = bead;
            }
            // Every necklace starts with the least element, so the first bead stays.
            if len == 1 {
                return false;
            }
            len -= 1;
            unused[last.element] += 1;
            least = last.element + 1;
        }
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
        let Some(least) = self.set.elements().first() else { return true };
        self.unused = self.set.counts().to_vec();
        self.unused[0] -= 1;
        self.beads = vec![FIRST_BEAD; self.set.len()];
        self.items = vec![least; self.set.len()];
        self.complete(1, 0)
    }

    #[inline]
    fn step(&mut self) -> bool {
        // With one element or none there is one word, and with two a tail has one order.
        while self.unused.len() > 1 {
            let has_stepped = self.unused.len() > 2 && step(&mut self.items[self.before_tail..], is_less);
            if !has_stepped && !self.complete(self.before_tail, usize::MAX) {
                break;
            }
            let mirrored = self.beads[self.before_tail - 1].mirrored;
            if !self.may_flip || !matches!(against_reverse(&self.items[mirrored..]), Ordering::Greater) {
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
