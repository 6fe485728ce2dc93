//! Distinct permutations of a multiset, of full length or shorter.

mod count;
mod index;

use alloc::vec::Vec;

use super::{
    listing::{Progress, listing},
    set::Multiset,
    tally::{Countable, Tally},
};
use crate::{
    error::Error,
    list::step::{step, step_prefix},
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
        Permutations { set: self, len, items: Vec::new(), progress: Progress::Fresh }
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
    /// The result, and then the unused items in order.
    items: Vec<&'a T>,
    progress: Progress,
}

impl<T> Clone for Permutations<'_, T> {
    fn clone(&self) -> Self {
        Self { items: self.items.clone(), ..*self }
    }
}

impl<'a, T> Permutations<'a, T> {
    #[inline(always)]
    fn advance(&mut self) -> bool {
        if self.progress != Progress::Running {
            let found = self.progress == Progress::Fresh && self.len <= self.set.len();
            if found {
                self.items = Self::sorted_items(self.set, self.len);
            }
            return self.progress.record(found);
        }
        // The elements lie in order in one slice, so their addresses compare as they do, whatever `T` is.
        let less = |a: &&T, b: &&T| core::ptr::from_ref(*a) < core::ptr::from_ref(*b);
        let found = if self.len == self.items.len() {
            step(&mut self.items, less)
        } else {
            step_prefix(&mut self.items, self.len, less)
        };
        found || self.progress.record(false)
    }

    /// Copies beyond `len` are never used, and would only slow each step.
    #[cold]
    fn sorted_items(set: &'a Multiset<T>, len: usize) -> Vec<&'a T> {
        set.iter_at_most(len).collect()
    }

    #[inline]
    fn current(&self) -> &[&'a T] {
        &self.items[..self.len]
    }
}

impl<T> Countable for Permutations<'_, T> {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        count::of_len(self.set.counts(), self.len)
    }
}

listing!(
    ['a, T] Permutations<'a, T>,
    borrows &[&'a T],
    owns Vec<T> where [T: Clone],
    |permutations| permutations.current().iter().copied().cloned().collect(),
);
