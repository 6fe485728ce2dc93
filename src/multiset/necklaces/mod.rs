//! Necklaces and bracelets: the orders of a multiset round a ring, each as the least word that spells it.
//!
//! The search builds only words that can start a necklace, by the rule of Fredricksen, Kessler and Maiorana. Such a
//! word repeats with some *period*. The next element must be at least the one a period back, and a larger one makes
//! the whole word its own period. A full word is a necklace if its period divides its length.

mod count;

use alloc::vec::Vec;

use super::{
    listing::{Cursor, Steps, listing},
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

    #[inline]
    fn push(&mut self, bead: Bead) {
        self.unused[bead.element] -= 1;
        self.beads.push(bead);
        self.items.push(&self.set.elements()[bead.element]);
    }

    /// The first bead with an element from `least` on that may follow the word, which is not empty.
    #[inline]
    fn next_bead(&self, least: usize) -> Option<Bead> {
        let len = self.beads.len();
        let last = self.beads[len - 1];
        let repeated = self.beads[len - last.period].element;
        let element = (least.max(repeated)..self.unused.len()).find(|&element| self.unused[element] > 0)?;
        let period = if element == repeated { last.period } else { len + 1 };
        if element == 0 {
            let first_run = last.first_run + usize::from(last.first_run == len);
            return Some(Bead { element, period, first_run });
        }
        // No run of the least element may be longer than the first, and each needs another element to end it.
        let later_others = self.set.len() - len - 1 - self.unused[0];
        let has_room = self.unused[0] <= last.first_run.saturating_mul(later_others);
        has_room.then_some(Bead { element, period, first_run: last.first_run })
    }

    /// Whether the mirror image, from any starting place, is no less than the word.
    fn is_least_when_flipped(&self) -> bool {
        let (beads, len) = (&self.beads, self.beads.len());
        let mut start = 0;
        while start < len {
            let flipped = |offset: usize| beads[(2 * len - 1 - start - offset) % len].element;
            let Some(differs) = (0..len).find(|&offset| flipped(offset) != beads[offset].element) else {
                return true;
            };
            if flipped(differs) < beads[differs].element {
                return false;
            }
            // A later start within the stretch that agreed spells part of a necklace, and then something larger.
            start += differs + 1;
        }
        true
    }
}

impl<T> Steps for Necklaces<'_, T> {
    fn longest(&self) -> usize {
        self.set.len()
    }

    /// The items in order come first.
    fn start(&mut self) -> bool {
        self.unused = self.set.counts().to_vec();
        self.beads = Vec::with_capacity(self.set.len());
        self.items = Vec::with_capacity(self.set.len());
        let mut bead = (!self.set.is_empty()).then_some(Bead { element: 0, period: 1, first_run: 1 });
        while let Some(next) = bead {
            self.push(next);
            bead = (self.beads.len() < self.set.len()).then(|| self.next_bead(next.element)).flatten();
        }
        true
    }

    fn step(&mut self) -> bool {
        let len = self.set.len();
        // Every necklace starts with the least element, so the first bead stays.
        while let [_, .., Bead { element, .. }] = self.beads[..] {
            self.beads.pop();
            self.items.pop();
            self.unused[element] += 1;
            let mut least = element + 1;
            while let Some(bead) = self.next_bead(least) {
                self.push(bead);
                if self.beads.len() == len {
                    if len.is_multiple_of(bead.period) && (!self.may_flip || self.is_least_when_flipped()) {
                        return true;
                    }
                    break;
                }
                least = 0;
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
    ['a, T] Necklaces<'a, T>,
    borrows &[&'a T],
    owns Vec<T> where [T: Clone],
    |all| all.items.iter().copied().cloned().collect(),
);
