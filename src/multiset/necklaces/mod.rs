//! Necklaces and bracelets: the orders of a multiset round a ring, each as the least word that spells it.
//!
//! The search builds only words that can start a necklace, by the rule of Fredricksen, Kessler and Maiorana. Such a
//! word repeats with some *period*. The next element must be at least the one a period back, and a larger one makes
//! the whole word its own period. A full word is a necklace if its period divides its length.

mod count;

use alloc::vec::Vec;

use super::{
    listing::{Cursor, Steps, listing},
    owned::write_clones,
    set::Multiset,
    tally::{Countable, Tally},
};
use crate::error::Error;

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
    /// The copies of each element that are not in the word.
    unused: Vec<usize>,
    beads: Vec<Bead>,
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

    /// Whether the mirror image, from any starting place, is no less than the word.
    fn is_least_when_flipped(&self) -> bool {
        let (beads, len) = (self.beads.as_slice(), self.beads.len());
        let mut start = 0;
        while start < len {
            let (mut differs, mut flipped) = (0, len - 1 - start);
            while beads[flipped].element == beads[differs].element {
                differs += 1;
                if differs == len {
                    return true;
                }
                flipped = if flipped == 0 { len } else { flipped } - 1;
            }
            if beads[flipped].element < beads[differs].element {
                return false;
            }
            // The mirror image agreed for `differs` beads, and then was larger. So it is larger from every start in that stretch too.
            start += differs + 1;
        }
        true
    }
}

/// The bead that can follow `word`, which ends in `last`, with the smallest element from `least` on. `later` more
/// would come after it.
#[inline(always)]
fn next_bead(word: &[Bead], last: Bead, unused: &[usize], least: usize, later: usize) -> Option<Bead> {
    let len = word.len();
    let repeated = word[len - last.period].element;
    let mut element = if least > repeated { least } else { repeated };
    while element < unused.len() && unused[element] == 0 {
        element += 1;
    }
    if element >= unused.len() {
        return None;
    }
    let period = if element == repeated { last.period } else { len + 1 };
    if element == 0 {
        let first_run = last.first_run + usize::from(last.first_run == len);
        return Some(Bead { element, period, first_run });
    }
    // No run of the least element may be longer than the first, and each needs another element to end it.
    let has_room = unused[0] <= last.first_run.saturating_mul(later - unused[0]);
    has_room.then_some(Bead { element, period, first_run: last.first_run })
}

impl<T> Necklaces<'_, T> {
    /// Moves from the full word to the next full one, and gives its period.
    #[inline]
    fn next_word(&mut self) -> Option<usize> {
        let (full, elements, unused) = (self.beads.len(), self.set.elements(), &mut self.unused[..]);
        let (beads, items) = (&mut self.beads[..], &mut self.items[..full]);
        let mut len = full;
        // Every necklace starts with the least element, so the first bead stays.
        while len > 1 {
            len -= 1;
            let mut least = beads[len].element + 1;
            unused[least - 1] += 1;
            if least == unused.len() {
                continue;
            }
            let mut last = beads[len - 1];
            while let Some(bead) = next_bead(&beads[..len], last, unused, least, full - len - 1) {
                unused[bead.element] -= 1;
                beads[len] = bead;
                items[len] = &elements[bead.element];
                len += 1;
                least = 0;
                last = bead;
                if len == full {
                    return Some(bead.period);
                }
            }
        }
        None
    }
}

impl<T> Steps for Necklaces<'_, T> {
    fn longest(&self) -> usize {
        self.set.len()
    }

    fn start(&mut self) -> bool {
        let full = self.set.len();
        self.unused = self.set.counts().to_vec();
        self.beads = Vec::with_capacity(full);
        self.items = Vec::with_capacity(full);
        let mut next = (full > 0).then_some(Bead { element: 0, period: 1, first_run: 1 });
        while let Some(bead) = next {
            self.unused[bead.element] -= 1;
            self.beads.push(bead);
            self.items.push(&self.set.elements()[bead.element]);
            let later = full.checked_sub(self.beads.len() + 1);
            next = later.and_then(|later| next_bead(&self.beads, bead, &self.unused, bead.element, later));
        }
        true
    }

    fn step(&mut self) -> bool {
        let full = self.beads.len();
        while let Some(period) = self.next_word() {
            // Most periods are the whole length, which spares the division.
            let is_necklace = period == full || 2 * period <= full && full.is_multiple_of(period);
            if is_necklace && (!self.may_flip || self.is_least_when_flipped()) {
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
