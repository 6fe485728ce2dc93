//! Sub-multisets, of any size or of one.

use alloc::{vec, vec::Vec};

use super::{
    listing::{Progress, listing},
    set::Multiset,
    tally::{Countable, Tally, bits_of_power},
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
        Subsets { set: self, len: None, items: Vec::new(), runs: Vec::new(), progress: Progress::Fresh }
    }

    /// The [`subsets`](Self::subsets) that have `len` items, in the same order.
    ///
    /// ```
    /// let set = permtype::multiset::Multiset::from([2, 2, 3, 3]);
    /// assert!(set.subsets_of_len(2).eq([[2, 2], [2, 3], [3, 3]]));
    /// ```
    #[doc(alias = "combinations")]
    pub fn subsets_of_len(&self, len: usize) -> Subsets<'_, T> {
        Subsets { len: Some(len), ..self.subsets() }
    }

    /// The number of [`subsets`](Self::subsets).
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`.
    pub fn count_subsets(&self) -> Result<u128, Error> {
        self.subsets().total()
    }
}

/// The listing that [`Multiset::subsets`] and [`Multiset::subsets_of_len`] return.
#[derive(Debug)]
#[must_use = "listings are lazy"]
pub struct Subsets<'a, T> {
    set: &'a Multiset<T>,
    len: Option<usize>,
    items: Vec<&'a T>,
    /// The same items, element by element.
    runs: Vec<Run>,
    progress: Progress,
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
        Self { items: self.items.clone(), runs: self.runs.clone(), ..*self }
    }
}

impl<'a, T> Subsets<'a, T> {
    #[inline]
    fn advance(&mut self) -> bool {
        let found = match (self.progress, self.len) {
            (Progress::Running, None) => self.extend() || self.bump(|_| 1),
            (Progress::Running, Some(len)) => self.bump(|kept| len - kept),
            (Progress::Fresh, len) => self.start(len),
            (Progress::Done, _) => false,
        };
        self.progress.record(found)
    }

    fn start(&mut self, len: Option<usize>) -> bool {
        self.items.reserve(len.unwrap_or(usize::MAX).min(self.set.len()).min(super::listing::MAX_RESERVED));
        self.runs.reserve(self.set.counts().len());
        self.take(0, self.set.len(), len.unwrap_or(0))
    }

    /// Appends the first `wanted` of the `available` items from `element` on, if there are that many.
    #[inline]
    fn take(&mut self, mut element: usize, mut available: usize, mut wanted: usize) -> bool {
        if wanted > available {
            return false;
        }
        while wanted > 0 {
            let count = self.set.counts()[element];
            let copies = count.min(wanted);
            (available, wanted) = (available - count, wanted - copies);
            self.runs.push(Run { element, copies, later: available });
            self.items.extend(core::iter::repeat_n(&self.set.elements()[element], copies));
            element += 1;
        }
        true
    }

    /// Appends the smallest item that keeps the list sorted.
    #[inline]
    fn extend(&mut self) -> bool {
        match self.runs.last_mut() {
            None => self.take(0, self.set.len(), 1),
            Some(run) if run.copies < self.set.counts()[run.element] => {
                run.copies += 1;
                self.items.push(&self.set.elements()[run.element]);
                true
            }
            Some(&mut run) => self.take(run.element + 1, run.later, 1),
        }
    }

    /// Drops items until the last one dropped can give way to `wanted(items kept)` larger ones.
    #[inline]
    fn bump(&mut self, wanted: impl Fn(usize) -> usize) -> bool {
        while let Some(mut run) = self.runs.pop() {
            let before = self.items.len() - run.copies;
            // If dropping one copy is no use, dropping more is none either.
            run.copies -= 1;
            if wanted(before + run.copies) <= run.later {
                self.items.pop();
                if run.copies > 0 {
                    self.runs.push(run);
                }
                return self.take(run.element + 1, run.later, wanted(self.items.len()));
            }
            self.items.truncate(before);
        }
        false
    }

    fn current(&self) -> &[&'a T] {
        &self.items
    }
}

impl<T> Countable for Subsets<'_, T> {
    fn tally<C: Tally>(&self) -> Result<C, Error> {
        let (counts, total) = (self.set.counts(), self.set.len());
        match self.len {
            Some(len) if len > total => Ok(C::of(0)),
            Some(len) => count_of_len(counts, len.min(total - len), total),
            None => {
                C::check_factors(counts.len())?;
                let mut product = C::of(1);
                counts.iter().for_each(|&count| product.add(&product.times(&C::of(count))));
                Ok(product)
            }
        }
    }
}

/// Up to half the items, the counts by size only grow, so no cell of the table is above the answer.
fn count_of_len<C: Tally>(counts: &[usize], len: usize, total: usize) -> Result<C, Error> {
    let distinct = len.min(counts.len() / 2);
    C::check_factors(distinct)?;
    let without_repeats = C::binomial(counts.len(), distinct);
    if without_repeats.overflowed() || counts.len() == total || counts.len() == 1 {
        return Ok(without_repeats);
    }
    let bits = bits_of_power(counts.len(), len).min(bits_of_power(len, counts.len()));
    C::check_table(2 * (len as u128 + 1), counts.len() as u128 * len as u128, bits)?;
    let mut ways = vec![C::of(0); len + 1];
    ways[0] = C::of(1);
    for &count in counts {
        let mut window = C::of(0);
        let with_element = (0..=len).map(|size| {
            if size > count {
                window.subtract(&ways[size - count - 1]);
            }
            window.add(&ways[size]);
            window.clone()
        });
        ways = with_element.collect();
    }
    Ok(ways.swap_remove(len))
}

listing!(
    ['a, T] Subsets<'a, T>,
    borrows &[&'a T],
    owns Vec<T> where [T: Clone],
    |subsets| subsets.items.iter().copied().cloned().collect(),
);
