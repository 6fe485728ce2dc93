//! Between a permutation of a multiset and its place in lexicographic order.
//!
//! Both directions work whenever the index fits a `u128`, however many permutations there are.

use alloc::{collections::BTreeMap, vec::Vec};

use super::count::{self, multinomial};
use crate::{
    error::Error,
    multiset::{
        set::Multiset,
        tally::{Capped, Tally, check_limits},
    },
};

impl<T> Multiset<T> {
    /// The permutation at `index` in [`permutations`](Self::permutations).
    ///
    /// ```
    /// let letters: permtype::multiset::Multiset<char> = "mississippi".chars().collect();
    /// assert_eq!(String::from_iter(letters.nth_permutation(13_736)?), "mississippi");
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`], or [`Error::OutOfMemory`] if the items do not fit in memory.
    #[doc(alias = "unrank")]
    pub fn nth_permutation(&self, index: u128) -> Result<Vec<T>, Error>
    where
        T: Clone,
    {
        self.nth_permutation_of_len(self.len(), index)
    }

    /// The list at `index` in [`permutations_of_len(len)`](Self::permutations_of_len).
    ///
    /// ```
    /// let letters: permtype::multiset::Multiset<char> = "mississippi".chars().collect();
    /// assert_eq!(letters.nth_permutation_of_len(3, 52)?, ['s', 's', 's']);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`nth_permutation`](Self::nth_permutation), and [`Error::TooLarge`] if it needs too large a table.
    pub fn nth_permutation_of_len(&self, len: usize, index: u128) -> Result<Vec<T>, Error>
    where
        T: Clone,
    {
        if let Capped(Some(count)) = count::of_len(self.counts(), len)?
            && index >= count
        {
            return Err(Error::IndexOutOfRange { index, count, row: None });
        }
        let mut list = Vec::new();
        list.try_reserve_exact(len)
            .map_err(|_| Error::OutOfMemory { bytes: len.saturating_mul(size_of::<T>()) })?;
        let push = |element: usize| list.push(self.elements()[element].clone());
        if len == self.len() {
            full_at(self.counts(), index, push)
        } else {
            partial_at(self.counts(), len, index, push)?
        }
        Ok(list)
    }

    /// The index of `items` among the permutations of their length.
    ///
    /// ```
    /// let letters: permtype::multiset::Multiset<u8> = b"mississippi".iter().copied().collect();
    /// assert_eq!(letters.permutation_index(b"mississippi"), Ok(13_736));
    /// assert_eq!(letters.permutation_index(b"sss"), Ok(52));
    /// ```
    ///
    /// # Errors
    /// [`Error::NotInMultiset`], [`Error::Overflow`] if the index passes `u128`, and for less than the
    /// full length [`Error::TooLarge`] if it needs too large a table.
    ///
    /// # Panics
    /// May panic if `T`'s `Ord` is not a total order.
    #[doc(alias = "rank", alias = "index_of")]
    pub fn permutation_index(&self, items: &[T]) -> Result<u128, Error>
    where
        T: Ord,
    {
        let elements: BTreeMap<&T, usize> = self.elements().iter().zip(0..).collect();
        index_of(self.counts(), items.iter().map(|item| elements.get(item).copied()))
    }

    /// [`permutation_index`](Self::permutation_index) for items that have no order; it finds each by comparing.
    ///
    /// ```
    /// let set = permtype::multiset::Multiset::from_eq_items(["b", "a", "b"]);
    /// assert_eq!(set.permutation_index_eq(&["a", "b", "b"]), Ok(2));
    /// ```
    ///
    /// # Errors
    /// Those of [`permutation_index`](Self::permutation_index).
    pub fn permutation_index_eq(&self, items: &[T]) -> Result<u128, Error>
    where
        T: Eq,
    {
        index_of(
            self.counts(),
            items.iter().map(|item| self.elements().iter().position(|element| element == item)),
        )
    }
}

fn index_of(counts: &[usize], elements: impl Iterator<Item = Option<usize>>) -> Result<u128, Error> {
    let mut unused = counts.to_vec();
    let checked = elements.enumerate().map(|(position, element)| {
        let element =
            element.filter(|&element| unused[element] > 0).ok_or(Error::NotInMultiset { position })?;
        unused[element] -= 1;
        Ok(element)
    });
    let list = checked.collect::<Result<Vec<_>, _>>()?;
    let index = if unused.iter().all(|&count| count == 0) {
        full_index(&list)
    } else {
        partial_index(counts, &list)?
    };
    index.exact("the index")
}

/// The items at the end of a permutation, and how many orders they have.
struct Suffix {
    counts: BTreeMap<usize, usize>,
    len: usize,
    orders: Capped,
}

impl Suffix {
    fn new() -> Self {
        Self { counts: BTreeMap::new(), len: 0, orders: Capped::of(1) }
    }

    fn push_front(&mut self, element: usize) {
        let count = self.counts.entry(element).or_insert(0);
        *count += 1;
        self.len += 1;
        self.orders.scale(self.len, *count);
    }

    /// How many of the orders start with `element`.
    fn starting_with(&self, element: usize) -> Capped {
        if self.orders.overflowed() {
            return multinomial(
                self.counts.iter().map(|(&other, &count)| count - usize::from(other == element)),
            );
        }
        let mut share = self.orders;
        share.scale(self.counts[&element], self.len);
        share
    }
}

fn full_index(list: &[usize]) -> Capped {
    let (mut suffix, mut index) = (Suffix::new(), Capped::of(0));
    for &element in list.iter().rev() {
        suffix.push_front(element);
        for (&smaller, _) in suffix.counts.range(..element) {
            index.add(&suffix.starting_with(smaller));
            if index.overflowed() {
                return index;
            }
        }
    }
    index
}

/// `index` must be in range.
fn full_at(counts: &[usize], mut index: u128, mut push: impl FnMut(usize)) {
    // Only the shortest suffix with more than `index` orders moves; it has few distinct elements.
    let mut sorted =
        counts.iter().enumerate().flat_map(|(element, &count)| core::iter::repeat_n(element, count));
    let mut suffix = Suffix::new();
    while suffix.orders.0.is_some_and(|orders| orders <= index) {
        suffix.push_front(sorted.next_back().expect("the index is in range"));
    }
    sorted.for_each(&mut push);
    while suffix.len > 0 {
        let shares = suffix.counts.keys().map(|&element| (element, suffix.starting_with(element)));
        let (element, orders) = pick(shares, &mut index);
        push(element);
        if suffix.counts[&element] == 1 {
            suffix.counts.remove(&element);
        }
        suffix.counts.entry(element).and_modify(|count| *count -= 1);
        (suffix.len, suffix.orders) = (suffix.len - 1, orders);
    }
}

/// The element whose share of the lists holds `index`, which becomes an index into that share.
fn pick(shares: impl Iterator<Item = (usize, Capped)>, index: &mut u128) -> (usize, Capped) {
    for (element, share) in shares {
        match share.0 {
            Some(count) if count <= *index => *index -= count,
            _ => return (element, share),
        }
    }
    unreachable!("the index is in range")
}

/// Refuses a list that would take too many counts: one for each place and each different count.
fn check_partial(counts: &[usize], len: usize) -> Result<(), Error> {
    let different = counts.len().min(len).min(counts.iter().copied().max().unwrap_or(0));
    let usable: u128 = counts.iter().map(|&count| count.min(len) as u128 + 1).sum();
    // Without repeats a count is a plain product, and needs no table.
    let each = if different <= 1 { usable } else { usable.saturating_mul(len as u128 + 1) };
    check_limits(len as u128 + 1, each.saturating_mul(len as u128 * different as u128))
}

/// For each element that is left, how many lists of length `len` start with it.
fn partial_shares(counts: &[usize], len: usize) -> impl Iterator<Item = (usize, Capped)> {
    // Elements with the same number of usable copies have the same share.
    let mut known = BTreeMap::new();
    counts.iter().enumerate().filter(|(_, count)| **count > 0).map(move |(element, &count)| {
        let share = known.entry(count.min(len)).or_insert_with(|| {
            let mut rest = counts.to_vec();
            rest[element] -= 1;
            count::of_len(&rest, len - 1).expect("no count is larger than the one that was checked")
        });
        (element, *share)
    })
}

fn partial_index(counts: &[usize], list: &[usize]) -> Result<Capped, Error> {
    check_partial(counts, list.len())?;
    let (mut counts, mut index) = (counts.to_vec(), Capped::of(0));
    for (position, &element) in list.iter().enumerate() {
        let smaller =
            partial_shares(&counts, list.len() - position).take_while(|&(other, _)| other < element);
        smaller.for_each(|(_, share)| index.add(&share));
        counts[element] -= 1;
    }
    Ok(index)
}

fn partial_at(
    counts: &[usize],
    len: usize,
    mut index: u128,
    mut push: impl FnMut(usize),
) -> Result<(), Error> {
    check_partial(counts, len)?;
    let mut counts = counts.to_vec();
    for left in (1..=len).rev() {
        let (element, _) = pick(partial_shares(&counts, left), &mut index);
        push(element);
        counts[element] -= 1;
    }
    Ok(())
}
