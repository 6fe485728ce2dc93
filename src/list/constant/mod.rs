//! The algorithms that constants need, where the usual ones are out of their reach.
//!
//! A `const fn` can call no closure, trait method or vector instruction, so these are the plain loops.

mod apply;
mod build;
mod digits;

pub(crate) use apply::{gather_bits, gather_rows, select};
pub(crate) use build::{BadItem, decoded, plain_change, rotation, swapped, with_cycles};
pub(crate) use digits::MostSignificant;

/// `out[i] = a[b[i]]`.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn compose(a: &[u8], b: &[u8], out: &mut [u8]) {
    let mut position = 0;
    while position < b.len() {
        out[position] = a[b[position] as usize];
        position += 1;
    }
}

#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn invert(list: &[u8], out: &mut [u8]) {
    let mut position = 0;
    while position < list.len() {
        out[list[position] as usize] = position as u8;
        position += 1;
    }
}

#[cfg_attr(debug_assertions, inline)]
const fn cycle_len(list: &[u8], start: usize) -> i64 {
    let (mut item, mut len) = (list[start] as usize, 1);
    while item != start {
        item = list[item] as usize;
        len += 1;
    }
    len
}

#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn power(list: &[u8], exponent: i64, out: &mut [u8]) {
    let (mut start, mut done) = (0, 0u64);
    while start < list.len() {
        if done >> start & 1 == 0 {
            let (mut from, mut to, mut steps) = (start, start, exponent.rem_euclid(cycle_len(list, start)));
            while steps > 0 {
                to = list[to] as usize;
                steps -= 1;
            }
            while done >> from & 1 == 0 {
                out[from] = to as u8;
                done |= 1 << from;
                from = list[from] as usize;
                to = list[to] as usize;
            }
        }
        start += 1;
    }
}

#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn order(list: &[u8]) -> u64 {
    let (mut order, mut start) = (1u64, 0);
    while start < list.len() {
        let (step, len) = (order, cycle_len(list, start) as u64);
        while !order.is_multiple_of(len) {
            order += step;
        }
        start += 1;
    }
    order
}

#[inline]
pub(crate) const fn sum(mut digits: &[u8]) -> usize {
    let mut sum = 0;
    while let [first, rest @ ..] = digits {
        sum += *first as usize;
        digits = rest;
    }
    sum
}

#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn are_equal(mut a: &[u8], mut b: &[u8]) -> bool {
    while let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b)
        && *x == *y
    {
        a = a_rest;
        b = b_rest;
    }
    a.is_empty()
}

#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn cycle_count(list: &[u8]) -> usize {
    let (mut count, mut done, mut start) = (0, 0u64, 0);
    while start < list.len() {
        count += (done >> start & 1 == 0) as usize;
        let mut item = start;
        while done >> item & 1 == 0 {
            done |= 1 << item;
            item = list[item] as usize;
        }
        start += 1;
    }
    count
}

/// A bit for each entry. They must be below 64.
#[inline]
pub(crate) const fn mask_of(mut list: &[u8]) -> u64 {
    let mut mask = 0;
    while let [entry, rest @ ..] = list {
        // `marks::bit` would take a second load, which is the slower on Intel's CPUs.
        mask |= 1 << (*entry % 64);
        list = rest;
    }
    mask
}

/// Whether the entries are all different, and below `rank`.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn are_distinct(list: &[u8], rank: usize) -> bool {
    let mut position = 0;
    while position < list.len() && (list[position] as usize) < rank {
        position += 1;
    }
    position == list.len() && mask_of(list).count_ones() as usize == list.len()
}

#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn plain_changes_index(inverse: &[u8], code: &[u8]) -> Option<u128> {
    let (mut index, mut value) = (Some(0), 0);
    while value < code.len()
        && let Some(lower) = index
    {
        index = super::plain_changes::with_value(lower, value, code[inverse[value] as usize] as usize);
        value += 1;
    }
    index
}

/// The next list in lexicographic order, or the previous one unless `up`, wrapping round.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn step_lex(list: &mut [u8], up: bool) {
    let len = list.len();
    let mut tail = len.saturating_sub(1);
    while tail > 0 && (list[tail - 1] < list[tail]) != up {
        tail -= 1;
    }
    if tail > 0 {
        let mut partner = len - 1;
        while (list[tail - 1] < list[partner]) != up {
            partner -= 1;
        }
        super::exchange(list, tail - 1, partner);
    }
    let mut end = len;
    while tail + 1 < end {
        super::exchange(list, tail, end - 1);
        tail += 1;
        end -= 1;
    }
}
