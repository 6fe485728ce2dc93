//! The numbering of the orders of all the items, such as a word's letters.
//!
//! If `len` items have `orders` orders, then `orders * copies / len` of those start with an element that has `copies`
//! copies. A division for each item would take most of the time, so both directions divide once for many items.

use core::hint::select_unpredictable;

use super::count::multinomial;
use crate::{
    list::words::ONES,
    multiset::tally::{Tally, bit_len},
    order::last_digit,
    profile::IS_UNOPTIMISED,
};

/// Up to this many elements, trying them all is quicker than stopping at the right one, which the CPU cannot predict.
const MAX_TRIED: usize = 8;

/// The index of `items`, or `None` unless they are the `counts` copies of `elements`. `seen` has a zero for each of those.
#[inline(always)]
pub(super) fn index_of<T: PartialEq, C: Tally>(
    elements: &[T],
    counts: &[usize],
    seen: &mut [usize],
    items: &[T],
) -> Option<C> {
    let (len, distinct) = (items.len(), elements.len());
    // If `tries_all`, this has a byte for each element, which counts the smaller items that have been read.
    let (mut smaller_bytes, tries_all) = (0, !IS_UNOPTIMISED && distinct <= MAX_TRIED && len <= 0xFF);
    // The list is read from its end, in batches. `index` and `orders` are for the items before the current batch.
    let (mut index, mut orders, mut read) = (C::of(0), C::of(1), 0);
    let max_growth = usize::MAX >> bit_len(len);
    while read < len {
        // A batch adds `orders * passed / divisor` to the index, and multiplies `orders` by `growth / divisor`.
        let (mut passed, mut growth, mut divisor, has_overflowed) = (0, 1, 1, orders.overflowed());
        let (element, smaller) = loop {
            read += 1;
            let (item, mut element, mut smaller) = (&items[len - read], 0, 0);
            if tries_all {
                // A bit for each equal element, and one past them all.
                let equal = elements.iter().rfold(1, |mask, other| mask << 1 | u32::from(other == item));
                element = equal.trailing_zeros() as usize;
                let shift = 8 * (element % MAX_TRIED);
                smaller = (smaller_bytes >> shift) as u8 as usize;
                smaller_bytes += ONES << 8 << shift;
            } else {
                while element < distinct && elements[element] != *item {
                    smaller += seen[element];
                    element += 1;
                }
            }
            if element == distinct || seen[element] == counts[element] {
                return None;
            }
            let copies = seen[element] + 1;
            seen[element] = copies;
            passed = passed * copies + growth * smaller;
            growth *= read;
            divisor *= copies;
            if read == len || growth > max_growth || has_overflowed {
                break (element, smaller);
            }
        };
        if !has_overflowed {
            index.add(&scaled(&orders, passed, divisor));
        } else if smaller > 0 && !index.overflowed() {
            // The batch was one item. The orders that start with a smaller one may still fit.
            index.add(&C::sum((0..element).map(|first| starting_with(first, seen, read, &orders))));
        }
        if read < len {
            orders.scale(growth, divisor);
        }
    }
    Some(index)
}

/// Passes on the element numbers of the list at `index`, of the `orders` that the `len` items counted by `left` have.
#[inline(always)]
pub(super) fn list_at<C: Tally>(
    left: &mut [usize],
    mut len: usize,
    mut orders: C,
    mut index: C,
    mut push: impl FnMut(usize),
) {
    let max_orders = u128::MAX >> bit_len(len);
    loop {
        if let (Some(orders), Some(index)) = (orders.to_u128(), index.to_u128())
            && orders <= max_orders
        {
            return list_at_in_u128(left, len, orders, index, push);
        }
        let mut shares = (0..left.len()).map(|element| (element, starting_with(element, left, len, &orders)));
        let (element, share) =
            shares.find(|(_, share)| index.falls_within(share)).expect("the index is in range");
        push(element);
        left[element] -= 1;
        len -= 1;
        orders = share;
    }
}

/// [`list_at`], once the product of `orders` and `len` fits.
#[inline(always)]
fn list_at_in_u128(
    left: &mut [usize],
    mut len: usize,
    mut orders: u128,
    mut index: u128,
    mut push: impl FnMut(usize),
) {
    // `orders` and `index` are both this many times too large.
    let mut divisor = 1;
    let (max_orders, max_divisor) = (u128::MAX >> bit_len(len), usize::MAX >> bit_len(len));
    while len > 0 {
        if orders > max_orders || divisor > max_divisor {
            orders = last_digit(orders, divisor).0;
            index = last_digit(index, divisor).0;
            divisor = 1;
        }
        index *= len as u128;
        divisor *= len;
        let (mut element, mut smaller) = (0, 0);
        if !IS_UNOPTIMISED && left.len() <= MAX_TRIED {
            let mut items = 0;
            for copies in &left[..left.len() - 1] {
                items += copies;
                let is_passed = orders * items as u128 <= index;
                smaller = select_unpredictable(is_passed, items, smaller);
                element += usize::from(is_passed);
            }
        } else {
            while orders * (smaller + left[element]) as u128 <= index {
                smaller += left[element];
                element += 1;
            }
        }
        index -= orders * smaller as u128;
        orders *= left[element] as u128;
        push(element);
        left[element] -= 1;
        len -= 1;
    }
}

/// How many of the `orders` of the `len` items in `counts` start with `element`.
fn starting_with<C: Tally>(element: usize, counts: &mut [usize], len: usize, orders: &C) -> C {
    if counts[element] == 0 {
        C::of(0)
    } else if orders.overflowed() {
        counts[element] -= 1;
        let orders = multinomial(counts);
        counts[element] += 1;
        orders
    } else {
        scaled(orders, counts[element], len)
    }
}

#[inline(always)]
fn scaled<C: Tally>(number: &C, numerator: usize, denominator: usize) -> C {
    let mut product = number.clone();
    product.scale(numerator, denominator);
    product
}
