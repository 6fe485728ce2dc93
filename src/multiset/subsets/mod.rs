//! Sub-multisets, of any length or of chosen ones.

mod count;
mod index;
mod small;

use alloc::vec::Vec;
use core::ops::RangeBounds;

pub(super) use count::ByLength;

use super::{
    indexed::indexed_listing,
    listing::{Cursor, MAX_RESERVED, Steps},
    owned::write_clones,
    ranges::ends_of,
    set::Multiset,
    tally::{Countable, Tally},
    triangle::Kept,
};
use crate::error::Error;

impl<T> Multiset<T> {
    /// Every sub-multiset once, as a sorted list, in lexicographic order from the empty one.
    ///
    /// ```
    /// let set = permtype::multiset::Multiset::from([2, 2, 3]);
    /// assert!(set.subsets().eq([vec![], vec![2], vec![2, 2], vec![2, 2, 3], vec![2, 3], vec![3]]));
    /// assert_eq!(set.count_subsets(), Ok(6));
    /// ```
    #[doc(alias = "powerset")]
    pub fn subsets(&self) -> Subsets<'_, T> {
        self.subsets_of_lens(..)
    }

    /// The [`subsets`](Self::subsets) that have `len` items, in the same order.
    ///
    /// Subsets with equal items are one subset. To keep them apart, use [`combinations`](super::combinations).
    ///
    /// ```
    /// let set = permtype::multiset::Multiset::from([2, 2, 3, 3]);
    /// assert!(set.subsets_of_len(2).eq([[2, 2], [2, 3], [3, 3]]));
    /// ```
    #[doc(alias = "combinations")]
    pub fn subsets_of_len(&self, len: usize) -> Subsets<'_, T> {
        self.subsets_of_lens(len..=len)
    }

    /// The [`subsets`](Self::subsets) whose number of items is in `lens`, in the same order.
    ///
    /// ```
    /// let set = permtype::multiset::Multiset::from([2, 2, 3]);
    /// assert!(set.subsets_of_lens(2..).eq([vec![2, 2], vec![2, 2, 3], vec![2, 3]]));
    /// ```
    pub fn subsets_of_lens(&self, lens: impl RangeBounds<usize>) -> Subsets<'_, T> {
        let (shortest, longest) = ends_of(lens);
        let longest = longest.min(self.len());
        let is_plain = self.counts().len() == self.len() && shortest == longest;
        Subsets {
            set: self,
            shortest,
            longest,
            is_plain,
            items: Vec::new(),
            runs: Vec::new(),
            triangle: Kept::none(),
            cursor: Cursor::fresh(),
        }
    }

    /// The number of [`subsets`](Self::subsets).
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`.
    pub fn count_subsets(&self) -> Result<u128, Error> {
        self.subsets().total()
    }
}

/// The listing that [`Multiset::subsets`], [`Multiset::subsets_of_len`] and [`Multiset::subsets_of_lens`] return.
#[derive(Debug)]
#[must_use = "listings are lazy"]
pub struct Subsets<'a, T> {
    set: &'a Multiset<T>,
    shortest: usize,
    longest: usize,
    /// Whether no item repeats, and the subsets have one length.
    is_plain: bool,
    items: Vec<&'a T>,
    /// The same items, element by element.
    runs: Vec<Run>,
    triangle: Kept,
    cursor: Cursor,
}

#[derive(Clone, Copy, Debug)]
struct Run {
    element: usize,
    copies: usize,
    /// How many items of the set come after this element.
    later: usize,
}

impl<T> Clone for Subsets<'_, T> {
    fn clone(&self) -> Self {
        Self {
            items: self.items.clone(),
            runs: self.runs.clone(),
            triangle: self.triangle.clone(),
            cursor: self.cursor.clone(),
            ..*self
        }
    }
}

impl<T> Steps for Subsets<'_, T> {
    fn longest(&self) -> usize {
        self.longest
    }

    fn start(&mut self) -> bool {
        self.clear();
        let exists = self.shortest <= self.longest;
        if exists {
            self.take(0, self.set.len(), self.shortest);
        }
        exists
    }

    #[inline(always)]
    fn step(&mut self) -> bool {
        if self.is_plain {
            return self.step_in_place();
        }
        self.items.len() < self.longest && self.extend() || self.bump()
    }
}

impl<'a, T> Subsets<'a, T> {
    fn clear(&mut self) {
        self.items = Vec::with_capacity(self.longest.min(MAX_RESERVED));
        self.runs = Vec::with_capacity(self.longest.min(self.set.counts().len()));
    }

    /// Appends the first `wanted` of the `available` items from `element` on. There must be that many.
    #[inline]
    fn take(&mut self, mut element: usize, mut available: usize, mut wanted: usize) {
        while wanted > 0 {
            let count = self.set.counts()[element];
            let copies = count.min(wanted);
            available -= count;
            wanted -= copies;
            self.runs.push(Run { element, copies, later: available });
            self.items.extend(core::iter::repeat_n(&self.set.elements()[element], copies));
            element += 1;
        }
    }

    /// [`take`](Self::take) for one item, which is all that most steps want.
    #[inline(always)]
    fn take_one(&mut self, element: usize, available: usize) {
        self.runs.push(Run { element, copies: 1, later: available - self.set.counts()[element] });
        self.items.push(&self.set.elements()[element]);
    }

    /// Appends the smallest item that keeps the list sorted, if there is one. The list must be shorter than the set.
    #[inline(always)]
    fn extend(&mut self) -> bool {
        match self.runs.as_mut_slice() {
            [] => self.take_one(0, self.set.len()),
            [.., run] if run.copies < self.set.counts()[run.element] => {
                run.copies += 1;
                self.items.push(&self.set.elements()[run.element]);
            }
            [.., Run { later: 0, .. }] => return false,
            &mut [.., run] => self.take_one(run.element + 1, run.later),
        }
        true
    }

    /// [`bump`](Self::bump) for plain subsets. They have a run for each item, so neither list changes its length.
    #[inline(always)]
    fn step_in_place(&mut self) -> bool {
        let (runs, items, len) = (self.runs.as_mut_slice(), self.items.as_mut_slice(), self.longest);
        let mut place = len;
        while place > 0 {
            place -= 1;
            let Run { mut element, mut later, .. } = runs[place];
            if later >= len - place {
                while place < len {
                    element += 1;
                    later -= 1;
                    runs[place].element = element;
                    runs[place].later = later;
                    items[place] = &self.set.elements()[element];
                    place += 1;
                }
                return true;
            }
        }
        false
    }

    /// Drops items until the last one dropped can give way to enough larger ones.
    #[inline(always)]
    fn bump(&mut self) -> bool {
        while let ([.., run], [kept @ .., last]) = (self.runs.as_mut_slice(), self.items.as_mut_slice()) {
            let (Run { element, copies, later }, kept) = (*run, kept.len());
            let wanted = if self.shortest > kept { self.shortest - kept } else { 1 };
            if wanted > later {
                // Dropping more copies would only leave more to want, so the whole run has to go.
                self.items.truncate(kept + 1 - copies);
                self.runs.pop();
                continue;
            }
            *last = &self.set.elements()[element + 1];
            let next = Run { element: element + 1, copies: 1, later: later - self.set.counts()[element + 1] };
            if copies == 1 {
                *run = next;
            } else {
                run.copies -= 1;
                self.runs.push(next);
            }
            while self.items.len() < self.shortest {
                self.extend();
            }
            return true;
        }
        false
    }

    #[inline(always)]
    fn current(&self) -> &[&'a T] {
        self.items.as_slice()
    }
}

impl<T> Countable for Subsets<'_, T> {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        let lens = self.shortest..=self.longest;
        if lens.is_empty() { Ok(C::of(0)) } else { count::count(self.set.counts(), self.set.len(), lens) }
    }
}

indexed_listing!(
    impl['a, T] Subsets<'a, T>,
    element: T,
    borrows: &[&'a T],
    owns: Vec<T>,
    query: [T],
    write: |all, out| write_clones(all.current(), out),
    from_list: |all, list| all.set.items_of(&list),
    at: |all, index| all.subset_at(index),
);
