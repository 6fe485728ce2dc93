//! Between a permutation of a multiset and its place in lexicographic order.
//!
//! Both directions work whenever the index itself has not overflowed, however many permutations there are.

use alloc::{collections::BTreeMap, vec::Vec};

use super::count::{self, multinomial};
use crate::{
    error::{Error, with_room},
    multiset::{
        set::Multiset,
        tally::{Capped, Tally, bits_of_power, volume},
    },
    order::check_index,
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
        check_index(index, count::of_len::<Capped>(self.counts(), len)?.0)?;
        let mut list = with_room(len)?;
        list_at(self, len, Capped::exactly(index), |element| list.push(self.elements()[element].clone()))?;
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
        let list = self.checked_numbers(items.iter().map(|item| elements.get(item).copied()))?;
        index_of::<_, Capped>(self, &list)?.exact("the index")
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
        self.permutations_of_len(items.len()).index_of(items)
    }
}

/// `list` holds element numbers, none too often.
pub(super) fn index_of<T, C: Tally>(set: &Multiset<T>, list: &[usize]) -> Result<C, Error> {
    if list.len() == set.len() {
        check_full::<T, C>(set).map(|()| full_index(list))
    } else {
        partial_index(set.counts(), list)
    }
}

/// Passes on the element numbers of the list at `index`, which must be in range.
pub(super) fn list_at<T, C: Tally>(
    set: &Multiset<T>,
    len: usize,
    index: C,
    push: impl FnMut(usize),
) -> Result<(), Error> {
    if len == set.len() {
        check_full::<T, C>(set).map(|()| full_at(set.counts(), index, push))
    } else {
        partial_at(set.counts(), len, index, push)
    }
}

fn check_full<T, C: Tally>(set: &Multiset<T>) -> Result<(), Error> {
    let (elements, others) = (set.counts().len(), set.len() - set.counts().iter().max().unwrap_or(&0));
    let bits = bits_of_power(elements, set.len()).min(bits_of_power(set.len(), others));
    C::check_passes(volume([set.len(), elements]), bits)
}

/// The items at the end of a permutation, and how many orders they have.
struct Suffix<C> {
    counts: BTreeMap<usize, usize>,
    len: usize,
    orders: C,
}

impl<C: Tally> Suffix<C> {
    fn new() -> Self {
        Self { counts: BTreeMap::new(), len: 0, orders: C::of(1) }
    }

    fn push_front(&mut self, element: usize) {
        let count = self.counts.entry(element).or_insert(0);
        *count += 1;
        self.len += 1;
        self.orders.scale(self.len, *count);
    }

    /// How many of the orders start with `element`.
    fn starting_with(&self, element: usize) -> C {
        if self.orders.overflowed() {
            return multinomial(
                self.counts.iter().map(|(&other, &count)| count - usize::from(other == element)),
            );
        }
        let mut share = self.orders.clone();
        share.scale(self.counts[&element], self.len);
        share
    }
}

fn full_index<C: Tally>(list: &[usize]) -> C {
    let (mut suffix, mut index) = (Suffix::new(), C::of(0));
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

fn full_at<C: Tally>(counts: &[usize], mut index: C, mut push: impl FnMut(usize)) {
    // Only the shortest suffix with more than `index` orders moves; it has few distinct elements.
    let mut sorted =
        counts.iter().enumerate().flat_map(|(element, &count)| core::iter::repeat_n(element, count));
    let mut suffix = Suffix::<C>::new();
    while !suffix.orders.exceeds(&index) {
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
fn pick<C: Tally>(mut shares: impl Iterator<Item = (usize, C)>, index: &mut C) -> (usize, C) {
    shares.find(|(_, share)| index.falls_within(share)).expect("the index is in range")
}

/// Each place of the list needs one count of the lists that can follow, for each different number of copies
/// that an element has left. This refuses a list for which that is too much.
fn check_partial<C: Tally>(counts: &[usize], len: usize) -> Result<(), Error> {
    let different = counts.len().min(len).min(counts.iter().copied().max().unwrap_or(0));
    let usable: u128 = counts.iter().map(|&count| count.min(len) as u128 + 1).sum();
    // Without repeats a count is a plain product, and needs no table.
    let each = if different <= 1 { usable } else { usable.saturating_mul(len as u128 + 1) };
    C::check_table(
        len as u128 + 1,
        each.saturating_mul(volume([len, different])),
        bits_of_power(counts.len(), len),
    )
}

/// For each element that is left, how many lists of length `len` start with it.
fn partial_shares<C: Tally>(counts: &[usize], len: usize) -> impl Iterator<Item = (usize, C)> {
    // Elements with the same number of usable copies have the same share.
    let mut known = BTreeMap::<usize, C>::new();
    counts.iter().enumerate().filter(|(_, count)| **count > 0).map(move |(element, &count)| {
        let share = known.entry(count.min(len)).or_insert_with(|| {
            let mut rest = counts.to_vec();
            rest[element] -= 1;
            count::of_len(&rest, len - 1).expect("no count is larger than the one that was checked")
        });
        (element, share.clone())
    })
}

fn partial_index<C: Tally>(counts: &[usize], list: &[usize]) -> Result<C, Error> {
    check_partial::<C>(counts, list.len())?;
    let (mut counts, mut index) = (counts.to_vec(), C::of(0));
    for (position, &element) in list.iter().enumerate() {
        let smaller =
            partial_shares(&counts, list.len() - position).take_while(|&(other, _)| other < element);
        smaller.for_each(|(_, share)| index.add(&share));
        counts[element] -= 1;
    }
    Ok(index)
}

fn partial_at<C: Tally>(
    counts: &[usize],
    len: usize,
    mut index: C,
    mut push: impl FnMut(usize),
) -> Result<(), Error> {
    check_partial::<C>(counts, len)?;
    let mut counts = counts.to_vec();
    for left in (1..=len).rev() {
        let (element, _) = pick(partial_shares(&counts, left), &mut index);
        push(element);
        counts[element] -= 1;
    }
    Ok(())
}
