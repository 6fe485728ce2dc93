//! The numbering of a few items out of many different ones, in one word and with no allocation.
//!
//! An item's digit is its element's number, less the earlier items that are smaller. Comparing every pair takes no time for
//! the elements that are not chosen, as the other ways do.

use crate::multiset::{set::Multiset, tally::bits_of_power};

const MAX_LEN: usize = 12;

#[inline(always)]
pub(super) fn suits<T>(set: &Multiset<T>, len: usize) -> bool {
    let elements = set.counts().len();
    len <= MAX_LEN
        && len < elements
        && elements == set.len()
        && bits_of_power(elements, len) <= u64::BITS as u128
}

/// `None` unless the items are different elements of the set.
#[inline(always)]
pub(super) fn index_of<T: PartialEq>(set: &Multiset<T>, items: &[T]) -> Option<u64> {
    let (mut list, mut index, mut place, elements) = ([0; MAX_LEN], 0, 0, set.len());
    while place < items.len() {
        let element = set.element_number(&items[place], 0)?;
        let (mut digit, mut earlier) = (element, 0);
        while earlier < place {
            if list[earlier] == element {
                return None;
            }
            digit -= (list[earlier] < element) as usize;
            earlier += 1;
        }
        list[place] = element;
        index = index * (elements - place) as u64 + digit as u64;
        place += 1;
    }
    Some(index)
}

/// Passes on the element numbers of the list at `index`, which must be in range.
#[inline(always)]
pub(super) fn list_at(elements: usize, len: usize, mut index: u64, mut push: impl FnMut(usize)) {
    let (mut list, mut place) = ([0; MAX_LEN], len);
    while place > 0 {
        place -= 1;
        let radix = (elements - place) as u64;
        let (digit, mut later) = ((index % radix) as usize, place + 1);
        index /= radix;
        list[place] = digit;
        while later < len {
            list[later] += (list[later] >= digit) as usize;
            later += 1;
        }
    }
    while place < len {
        push(list[place]);
        place += 1;
    }
}
