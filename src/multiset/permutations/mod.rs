//! Distinct permutations of a multiset, of full length or shorter.

mod count;
mod few;
mod full;
mod index;
mod numbering;

use alloc::vec::Vec;

use super::{
    draws,
    indexed::{Indexed, indexed_listing, list_of},
    listing::{Cursor, Steps},
    owned::write_clones,
    set::Multiset,
    tally::{Countable, Tally},
};
use crate::{
    error::{Error, check_length},
    list::step::{step_prefix, step_with_runs},
    memory::{collected, with_room},
    order::Dice,
};

impl<T> Multiset<T> {
    /// Every distinct order of the items once, in lexicographic order.
    ///
    /// ```
    /// let set = permtype::multiset::Multiset::from([1, 3, 1]);
    /// assert!(set.permutations().eq([[1, 1, 3], [1, 3, 1], [3, 1, 1]]));
    /// assert_eq!(set.count_permutations(), Ok(3));
    /// ```
    #[doc(alias = "distinct_permutations", alias = "unique_permutations")]
    pub fn permutations(&self) -> Permutations<'_, T> {
        self.permutations_of_len(self.len())
    }

    /// Every distinct list of `len` of the items once, in lexicographic order.
    ///
    /// ```
    /// let set = permtype::multiset::Multiset::from([1, 3, 1]);
    /// assert!(set.permutations_of_len(2).eq([[1, 1], [1, 3], [3, 1]]));
    /// ```
    pub fn permutations_of_len(&self, len: usize) -> Permutations<'_, T> {
        Permutations {
            set: self,
            len,
            items: Vec::new(),
            unused: Vec::new(),
            passed: 0,
            cursor: Cursor::fresh(),
        }
    }

    /// The number of [`permutations`](Self::permutations).
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`.
    pub fn count_permutations(&self) -> Result<u128, Error> {
        self.permutations().total()
    }
}

/// The listing that [`Multiset::permutations`] and [`Multiset::permutations_of_len`] return.
#[derive(Debug)]
#[must_use = "listings are lazy"]
pub struct Permutations<'a, T> {
    set: &'a Multiset<T>,
    len: usize,
    /// The result, and then the unused items in order, unless `unused` counts them.
    items: Vec<&'a T>,
    /// The unused copies of each element, if there are too many to list. Otherwise it is empty.
    unused: Vec<usize>,
    /// How many items a step may pass without reading them. See `step_prefix` and `step_with_runs`.
    passed: usize,
    cursor: Cursor,
}

impl<T> Clone for Permutations<'_, T> {
    fn clone(&self) -> Self {
        Self { items: self.items.clone(), unused: self.unused.clone(), cursor: self.cursor.clone(), ..*self }
    }
}

/// The elements lie in order in one slice, so their addresses compare as they do, whatever `T` is.
#[inline(always)]
fn is_before<T>(a: &&T, b: &&T) -> bool {
    core::ptr::from_ref(*a) < core::ptr::from_ref(*b)
}

impl<'a, T> Permutations<'a, T> {
    #[inline]
    fn current(&self) -> &[&'a T] {
        &self.items[..self.len]
    }

    /// Copies beyond `len` are never used, and would only slow each step.
    fn usable_counts(&self) -> Result<Vec<usize>, Error> {
        collected(self.set.counts().iter().map(|&count| count.min(self.len)))
    }

    /// Adds the first unused items, until there are `len`.
    fn fill_to(&mut self, len: usize) {
        for (element, unused) in self.set.elements().iter().zip(&mut self.unused) {
            if self.items.len() == len {
                break;
            }
            let copies = (len - self.items.len()).min(*unused);
            *unused -= copies;
            self.items.extend(core::iter::repeat_n(element, copies));
        }
    }

    fn step_by_counts(&mut self) -> bool {
        while let Some(item) = self.items.pop() {
            let element = self.set.elements().partition_point(|other| is_before(&other, &item));
            self.unused[element] += 1;
            if let Some(larger) = (element + 1..self.unused.len()).find(|&larger| self.unused[larger] > 0) {
                self.unused[larger] -= 1;
                self.items.push(&self.set.elements()[larger]);
                self.fill_to(self.len);
                return true;
            }
        }
        false
    }

    pub(super) fn place<C: Tally>(&self, items: &[T]) -> Result<C, Error>
    where
        T: PartialEq,
    {
        check_length("the list", self.len, items.len())?;
        index::index_by_equality(self.set, items)
    }
}

impl<T> Steps for Permutations<'_, T> {
    fn longest(&self) -> usize {
        self.len
    }

    fn start(&mut self) -> bool {
        let exists = self.len <= self.set.len();
        if self.len == self.set.len() {
            self.items = with_room(self.len).expect("a result fits in memory");
            self.set.iter().for_each(|item| self.items.push(item));
        } else if exists {
            self.resume(Vec::new()).expect("a result fits in memory");
        }
        exists
    }

    #[inline(always)]
    fn step(&mut self) -> bool {
        if self.len != self.items.len() {
            step_prefix(&mut self.items, self.len, &mut self.passed, is_before)
        } else if self.unused.is_empty() {
            step_with_runs(self.items.as_mut_slice(), &mut self.passed, is_before)
        } else {
            self.out_of_line(Self::step_by_counts)
        }
    }

    #[inline(always)]
    fn blank(&self) -> Option<Self> {
        Some(self.set.permutations())
    }
}

impl<T> Indexed for Permutations<'_, T> {
    fn list_at<C: Tally>(&self, index: C) -> Result<Vec<usize>, Error> {
        index::list_at(self.set, self.len, index, |element| element)
    }

    /// A list that is too short is completed with the first unused items.
    fn resume(&mut self, list: Vec<usize>) -> Result<(), Error> {
        let unused = self.usable_counts()?;
        let usable: usize = unused.iter().sum();
        // Listing the unused items makes the quickest steps, but only so many are worth their memory.
        let lists_unused = usable / 2 <= self.len.saturating_add(unused.len());
        let len = if lists_unused { usable } else { self.len };
        self.items = with_room(len)?;
        self.unused = unused;
        self.passed = 0;
        for element in list {
            self.unused[element] -= 1;
            self.items.push(&self.set.elements()[element]);
        }
        self.fill_to(len);
        if lists_unused {
            self.unused = Vec::new();
        }
        Ok(())
    }

    /// A shuffle is fair only if each result is the start of equally many orders of all the items.
    fn draw<D: Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<Vec<usize>>, Error> {
        let (counts, total) = (self.set.counts(), self.set.len());
        if self.len == total {
            let mut list = list_of(counts)?;
            draws::shuffle_start(&mut list, total, dice);
            Ok(Some(list))
        } else if self.len < total && counts.len() == total {
            Ok(Some(draws::arrangement(total, self.len, dice)?))
        } else {
            Ok(None)
        }
    }
}

impl<T> Countable for Permutations<'_, T> {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        count::of_set(self.set, self.len)
    }
}

indexed_listing!(
    impl['a, T] Permutations<'a, T>,
    element: T,
    borrows: &[&'a T],
    owns: Vec<T>,
    query: [T],
    write: |all, out| write_clones(all.current(), out),
    from_list: |all, list| all.set.items_of(&list),
    at: |all, index| index::items_at(all.set, all.len, index),
);
