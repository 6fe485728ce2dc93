//! Between a permutation of a multiset and its place in lexicographic order.
//!
//! Both directions work whenever the index itself has not overflowed, however many permutations there are.

use alloc::{collections::BTreeMap, vec::Vec};

use super::{
    count, few, full,
    numbering::{Tail, sorted},
};
use crate::{
    error::Error,
    memory::{collected, with_room},
    multiset::{
        set::{Multiset, checked_numbers},
        tally::{Capped, Tally},
    },
};

/// Up to this many items, looking for the tail that moves takes longer than it saves.
const SHORT_LIST: usize = 64;

/// Up to this many items, numbering them all takes microseconds at most.
const FEW_ITEMS: usize = 1024;

/// The most elements whose counts are kept on the stack.
const FEW_ELEMENTS: usize = 32;

/// Whether the lists of `len` items are the orders of a word or so, which are numbered with no allocation.
#[inline(always)]
fn is_small<T>(set: &Multiset<T>, len: usize) -> bool {
    len == set.len() && len <= FEW_ITEMS && set.counts().len() <= FEW_ELEMENTS
}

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
        self.permutations_of_len(len).at(index)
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
        if is_small(self, items.len()) {
            return self.permutation_index_eq(items);
        }
        let elements: BTreeMap<&T, usize> = self.elements().iter().zip(0..).collect();
        let list =
            checked_numbers(self.counts().to_vec(), items.iter().map(|item| elements.get(item).copied()), 0)?;
        index_of::<Capped>(self.counts(), &list)?.exact("the index")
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

/// The index of `items`, each of which is found by comparing it with the elements.
///
/// That takes time for each element, so it is done only for the tail that differs from the first list. A long
/// tail has an index too large to compute, which is seen from its first item.
pub(super) fn index_by_equality<T: PartialEq, C: Tally>(set: &Multiset<T>, items: &[T]) -> Result<C, Error> {
    if is_small(set, items.len())
        && let Some(index) = full::index_of(set.elements(), set.counts(), &mut [0; FEW_ELEMENTS], items)
    {
        return Ok(index);
    } else if few::suits(set, items.len())
        && let Some(index) = few::index_of(set, items)
    {
        return Ok(C::exactly(index as u128));
    }
    let settled = set.iter().zip(items).take_while(|(first, item)| first == item).count();
    let Some(item) = items.get(settled) else { return Ok(C::of(0)) };
    let tail = Tail::after(set.counts(), settled, items.len() - settled)?;
    let elements = &set.elements()[tail.passed..];
    if elements.contains(item)
        && tail.len <= set.len() - settled
        && let Some(overflow) = tail.sure_overflow()?
    {
        return Ok(overflow);
    }
    let found = items[settled..].iter().map(|item| elements.iter().position(|element| element == item));
    let list = checked_numbers(collected(tail.counts.iter().copied())?, found, settled)?;
    tail.index_of(&list)
}

/// `list` holds element numbers, none too often.
fn index_of<C: Tally>(counts: &[usize], list: &[usize]) -> Result<C, Error> {
    let settled = sorted(counts).zip(list).take_while(|&(first, &element)| first == element).count();
    let tail = Tail::after(counts, settled, list.len() - settled)?;
    tail.index_of(&collected(list[settled..].iter().map(|element| element - tail.passed))?)
}

/// The list at `index`, which must be in range.
#[inline]
pub(super) fn items_at<T: Clone, C: Tally>(set: &Multiset<T>, len: usize, index: C) -> Result<Vec<T>, Error> {
    let elements = set.elements();
    list_at(
        set,
        len,
        index,
        #[inline(always)]
        |element| elements[element].clone(),
    )
}

/// What `item` makes of each element number of the list at `index`, which must be in range.
pub(super) fn list_at<T, C: Tally, Item>(
    set: &Multiset<T>,
    len: usize,
    index: C,
    item: impl Fn(usize) -> Item,
) -> Result<Vec<Item>, Error> {
    let mut list = with_room(len)?;
    let mut push = core::convert::identity(
        #[inline(always)]
        |element| list.push(item(element)),
    );
    if is_small(set, len)
        && let orders = count::multinomial::<C>(set.counts())
        && orders.to_u128().is_some()
    {
        let left = &mut [0; FEW_ELEMENTS][..set.counts().len()];
        left.copy_from_slice(set.counts());
        full::list_at(left, len, orders, index, push);
        return Ok(list);
    } else if few::suits(set, len)
        && let Some(index) = index.to_u128()
    {
        few::list_at(set.len(), len, index as u64, push);
        return Ok(list);
    }
    // Only the shortest tail that has more than `index` lists moves. Twice that length is near enough.
    let mut moving = if set.len() <= SHORT_LIST { len } else { 0 };
    let tail = loop {
        let tail = Tail::after(set.counts(), len - moving, moving)?;
        if moving == len || count::of_len::<C>(&tail.counts, moving)?.exceeds(&index) {
            break tail;
        }
        moving = len.min(moving.saturating_mul(2).max(1));
    };
    sorted(set.counts()).take(len - moving).for_each(&mut push);
    tail.list_at(index, |element| push(tail.passed + element))?;
    Ok(list)
}
