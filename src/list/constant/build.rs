//! Building a list of `len` entries, for constants. Each result is the start of an array of the largest rank.

use crate::{
    list::{ASCENDING, lehmer, plain_changes::without_value},
    rank::MAX_RANK,
    table::table,
};

type Padded = [u8; MAX_RANK];

#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn rotation(len: usize, steps: i64) -> Padded {
    let Some(steps) = steps.checked_rem_euclid(len as i64) else { return ASCENDING };
    table!([0; MAX_RANK], |position| ((position + steps as usize) % len) as u8)
}

#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn swapped(len: usize, mut swaps: &[(usize, usize)]) -> Option<Padded> {
    let mut list = ASCENDING;
    while let &[(a, b), ref rest @ ..] = swaps {
        if a >= len || b >= len {
            return None;
        }
        list.swap(a, b);
        swaps = rest;
    }
    Some(list)
}

/// An item that no cycle may have.
pub(crate) enum BadItem {
    OutOfRange(usize),
    Repeated(usize),
}

#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn with_cycles(len: usize, mut cycles: &[&[usize]]) -> Result<Padded, BadItem> {
    let (mut list, mut seen) = (ASCENDING, 0u64);
    while let [cycle, rest @ ..] = cycles {
        let mut place = 0;
        while place < cycle.len() {
            let item = cycle[place];
            if item >= len {
                return Err(BadItem::OutOfRange(item));
            } else if seen >> item & 1 == 1 {
                return Err(BadItem::Repeated(item));
            }
            seen |= 1 << item;
            place += 1;
            list[item] = cycle[place % cycle.len()] as u8;
        }
        cycles = rest;
    }
    Ok(list)
}

/// The list that has this Lehmer code, if the code is valid.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn decoded(len: usize, code: &[u8]) -> Option<Padded> {
    let (mut list, mut position) = ([0; MAX_RANK], 0);
    if code.len() != len {
        return None;
    }
    while position < len {
        if code[position] as usize >= len - position {
            return None;
        }
        list[position] = code[position];
        position += 1;
    }
    lehmer::decode(list.split_at_mut(len).0);
    Some(list)
}

/// The list at `index` in plain changes, if there is one.
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn plain_change(len: usize, index: u128) -> Option<Padded> {
    let Some(value) = len.checked_sub(1) else { return if index == 0 { Some(ASCENDING) } else { None } };
    let (others_index, passed) = without_value(index, value);
    let Some(mut list) = plain_change(value, others_index) else { return None };
    let mut position = value;
    while position > value - passed {
        list.swap(position - 1, position);
        position -= 1;
    }
    Some(list)
}
