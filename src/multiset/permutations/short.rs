//! The numbering of all the orders of a few items, such as a word's letters. Every count fits a word, and nothing is allocated.

use super::count::multinomial;
use crate::multiset::{set::Multiset, tally::Capped};

/// The factorial of this, times itself, fits a `usize`.
const MAX_ITEMS: usize = if usize::BITS >= 64 { 19 } else { 11 };

/// Whether the lists of `len` items can be numbered here.
#[inline]
pub(super) const fn serves<T>(set: &Multiset<T>, len: usize) -> bool {
    len == set.len() && len <= MAX_ITEMS
}

/// The index of `items`, or `None` if they are not those of `set`.
pub(super) fn index_of<T: PartialEq>(set: &Multiset<T>, items: &[T]) -> Option<usize> {
    let (elements, counts) = (set.elements(), set.counts());
    let (mut seen, mut len, mut orders, mut index) = ([0; MAX_ITEMS], 0, 1, 0);
    // `orders` counts those of the last `len` items, and `index` is their index among them.
    while len < items.len() {
        len += 1;
        let (item, mut element, mut smaller) = (&items[items.len() - len], 0, 0);
        while element < elements.len() && elements[element] != *item {
            smaller += seen[element];
            element += 1;
        }
        if element == elements.len() || seen[element] == counts[element] {
            return None;
        }
        seen[element] += 1;
        index += orders * smaller / seen[element];
        orders = orders * len / seen[element];
    }
    Some(index)
}

/// Passes on the element numbers of the list at `index`, which must be in range.
pub(super) fn list_at(counts: &[usize], mut index: usize, mut push: impl FnMut(usize)) {
    let (mut left, mut len) = ([0; MAX_ITEMS], counts.iter().sum::<usize>());
    left[..counts.len()].copy_from_slice(counts);
    let mut orders = multinomial::<Capped>(counts.iter().copied()).0.expect("the items are few") as usize;
    while len > 0 {
        // Each item that is left starts `orders / len` of the lists.
        let (mut element, mut smaller) = (0, 0);
        while orders * (smaller + left[element]) <= index * len {
            smaller += left[element];
            element += 1;
        }
        index -= orders * smaller / len;
        orders = orders * left[element] / len;
        left[element] -= 1;
        len -= 1;
        push(element);
    }
}
