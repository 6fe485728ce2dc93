//! The multiset: distinct elements, and a vector of their counts.

use alloc::{collections::BTreeMap, vec::Vec};
use core::fmt;

use crate::{
    error::Error,
    list::number_key::NumberKey,
    memory::{collected, filled},
    profile::IS_UNOPTIMISED,
};

/// Items that may repeat, stored as distinct elements with their counts.
///
/// The elements have an order, on which every listing's order rests: ascending for `Ord` items, and
/// that of first appearance for [`from_eq_items`](Self::from_eq_items). `==` compares that order too.
///
/// ```
/// use permtype::multiset::Multiset;
///
/// let letters: Multiset<char> = "banana".chars().collect();
/// assert_eq!((letters.elements(), letters.counts()), (&['a', 'b', 'n'][..], &[3, 1, 2][..]));
/// assert_eq!((letters.len(), letters.is_empty()), (6, false));
/// assert_eq!(letters.iter().collect::<String>(), "aaabnn");
/// assert_eq!(Multiset::from(letters.to_vec()), letters);
/// ```
#[doc(alias = "bag")]
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Multiset<T> {
    elements: Vec<T>,
    /// None is zero.
    counts: Vec<usize>,
    len: usize,
}

/// The sum of a vector of counts.
pub(super) fn total_items(counts: impl IntoIterator<Item = usize>) -> Result<usize, Error> {
    counts.into_iter().try_fold(0, plus_items)
}

#[inline]
pub(super) const fn plus_items(total: usize, count: usize) -> Result<usize, Error> {
    match total.checked_add(count) {
        Some(total) => Ok(total),
        None => Err(Error::Overflow { what: "the number of items", bits: usize::BITS, row: None }),
    }
}

/// Checks that each element was found, and has an `unused` copy. The first is at the position `start`.
pub(super) fn checked_numbers(
    mut unused: Vec<usize>,
    found: impl Iterator<Item = Option<usize>>,
    start: usize,
) -> Result<Vec<usize>, Error> {
    let checked = found.zip(start..).map(|(element, position)| {
        let element =
            element.filter(|&element| unused[element] > 0).ok_or(Error::NotInMultiset { position })?;
        unused[element] -= 1;
        Ok(element)
    });
    checked.collect()
}

impl<T> Multiset<T> {
    /// The empty multiset.
    #[must_use]
    pub const fn new() -> Self {
        Self { elements: Vec::new(), counts: Vec::new(), len: 0 }
    }

    /// From `(item, count)` pairs. The counts of equal items add up, and a count of 0 is dropped.
    ///
    /// ```
    /// let coins = permtype::multiset::Multiset::from_counts([(5, 1), (2, 2), (5, 1), (9, 0)])?;
    /// assert_eq!(coins.to_vec(), [2, 2, 5, 5]);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Overflow`] if the counts add up to more than a `usize` holds.
    pub fn from_counts(pairs: impl IntoIterator<Item = (T, usize)>) -> Result<Self, Error>
    where
        T: Ord,
    {
        /// Up to this many elements, making room in a sorted list is quicker than a tree.
        const FEW: usize = 32;
        let mut pairs = pairs.into_iter();
        let room = pairs.size_hint().0.min(FEW);
        let (mut elements, mut counts, mut len) = (Vec::with_capacity(room), Vec::with_capacity(room), 0);
        while elements.len() < FEW {
            let Some((item, count)) = pairs.next() else { return Ok(Self { elements, counts, len }) };
            len = plus_items(len, count)?;
            match elements.binary_search(&item) {
                Ok(element) => counts[element] += count,
                Err(_) if count == 0 => {}
                Err(element) => {
                    elements.insert(element, item);
                    counts.insert(element, count);
                }
            }
        }
        let mut merged: BTreeMap<T, usize> = elements.into_iter().zip(counts).collect();
        for (item, count) in pairs.filter(|&(_, count)| count > 0) {
            len = plus_items(len, count)?;
            *merged.entry(item).or_insert(0) += count;
        }
        let (elements, counts) = merged.into_iter().unzip();
        Ok(Self { elements, counts, len })
    }

    /// From items that have no order. Each item is compared with the distinct elements before it.
    ///
    /// Like every way to make a multiset, this keeps only the first of each set of equal items, and results
    /// hold clones of that one. So records that are equal by a key, but differ otherwise, are lost. To keep
    /// every item, use [`combinations`](super::combinations), [`set_partitions`](super::set_partitions) or
    /// [`for_each_permutation`](crate::for_each_permutation), which go by position.
    ///
    /// ```
    /// #[derive(Clone, Debug, PartialEq, Eq)]
    /// enum Coin { Heads, Tails }
    ///
    /// let tosses = permtype::multiset::Multiset::from_eq_items([Coin::Tails, Coin::Heads, Coin::Tails]);
    /// assert_eq!(tosses.to_vec(), [Coin::Tails, Coin::Tails, Coin::Heads]);
    /// ```
    pub fn from_eq_items(items: impl IntoIterator<Item = T>) -> Self
    where
        T: Eq,
    {
        let mut set = Self::new();
        for item in items {
            if let Some(element) = set.elements.iter().position(|element| *element == item) {
                set.counts[element] += 1;
            } else {
                set.elements.push(item);
                set.counts.push(1);
            }
            set.len += 1;
        }
        set
    }

    /// The distinct elements, in order.
    #[inline(always)]
    #[must_use]
    pub fn elements(&self) -> &[T] {
        self.elements.as_slice()
    }

    /// How often each of the [`elements`](Self::elements) occurs.
    #[inline(always)]
    #[must_use]
    pub fn counts(&self) -> &[usize] {
        self.counts.as_slice()
    }

    /// The number of items, repeats included.
    #[must_use]
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no items.
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The items in order, repeats included.
    #[must_use]
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &T> + Clone {
        self.elements
            .iter()
            .zip(&self.counts)
            .flat_map(|(element, &count)| core::iter::repeat_n(element, count))
    }

    /// The number of an item's element. The search starts at `start`, and goes round.
    #[inline(always)]
    pub(super) fn element_number(&self, item: &T, start: usize) -> Option<usize>
    where
        T: PartialEq,
    {
        /// In a debug build, telling the items' type takes as long as comparing this many.
        const MAX_SEARCHED: usize = 32;
        let (elements, mut element) = (self.elements(), start);
        // Many sets are a range of numbers.
        if elements.len() > if IS_UNOPTIMISED { MAX_SEARCHED } else { 0 }
            && let Some(number) = NumberKey::find()
        {
            let guess = number.of(item).wrapping_sub(number.of(&elements[0])) as usize;
            if guess < elements.len() && elements[guess] == *item {
                return Some(guess);
            }
        }
        while element < elements.len() {
            if elements[element] == *item {
                return Some(element);
            }
            element += 1;
        }
        elements[..start].iter().position(|element| element == item)
    }

    /// Shows `visit` the number of each item's element, and gives how many copies of each element they are.
    ///
    /// Each search starts at the last element found, which suits sorted items.
    #[inline]
    pub(super) fn copies_in(&self, items: &[T], mut visit: impl FnMut(usize)) -> Result<Vec<usize>, Error>
    where
        T: PartialEq,
    {
        let mut all_copies = filled(0, self.counts.len())?;
        let (copies, counts, mut last, mut position) = (all_copies.as_mut_slice(), self.counts(), 0, 0);
        while position < items.len() {
            match self.element_number(&items[position], last) {
                Some(element) if copies[element] < counts[element] => last = element,
                _ => return Err(Error::NotInMultiset { position }),
            }
            copies[last] += 1;
            visit(last);
            position += 1;
        }
        Ok(all_copies)
    }

    /// Clones of the elements that have these numbers.
    pub(super) fn items_of(&self, list: &[usize]) -> Result<Vec<T>, Error>
    where
        T: Clone,
    {
        collected(list.iter().map(|&element| self.elements[element].clone()))
    }

    /// The items in order, repeats included.
    ///
    /// # Panics
    /// If the items would take more than `isize::MAX` bytes, as those of [`from_counts`](Self::from_counts) can.
    #[must_use]
    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        self.iter().cloned().collect()
    }
}

impl<T> Default for Multiset<T> {
    fn default() -> Self {
        Self::new()
    }
}

/// # Panics
/// If there are more than `usize::MAX` items.
impl<T: Ord> FromIterator<T> for Multiset<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::from_counts(items.into_iter().map(|item| (item, 1))).expect("more than usize::MAX items")
    }
}

impl<T: Ord> From<Vec<T>> for Multiset<T> {
    fn from(items: Vec<T>) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Ord, const K: usize> From<[T; K]> for Multiset<T> {
    fn from(items: [T; K]) -> Self {
        items.into_iter().collect()
    }
}

/// Calls [`Multiset::to_vec`], and panics when that does.
impl<T: Clone> From<Multiset<T>> for Vec<T> {
    fn from(set: Multiset<T>) -> Self {
        set.to_vec()
    }
}

/// Prints each element with its count, as a map.
impl<T: fmt::Debug> fmt::Debug for Multiset<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.elements.iter().zip(&self.counts)).finish()
    }
}
