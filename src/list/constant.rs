//! The algorithms that constants need, where the usual ones are out of their reach.
//!
//! A `const fn` can call no closure, trait method or vector instruction, so these are the plain loops.

/// `out[i] = a[b[i]]`.
pub(crate) const fn compose(a: &[u8], b: &[u8], out: &mut [u8]) {
    let mut position = 0;
    while position < b.len() {
        out[position] = a[b[position] as usize];
        position += 1;
    }
}

const fn cycle_len(list: &[u8], start: usize) -> i64 {
    let (mut item, mut len) = (list[start] as usize, 1);
    while item != start {
        (item, len) = (list[item] as usize, len + 1);
    }
    len
}

pub(crate) const fn power(list: &[u8], exponent: i64, out: &mut [u8]) {
    let (mut start, mut done) = (0, 0u64);
    while start < list.len() {
        if done >> start & 1 == 0 {
            let (mut from, mut to, mut steps) = (start, start, exponent.rem_euclid(cycle_len(list, start)));
            while steps > 0 {
                (to, steps) = (list[to] as usize, steps - 1);
            }
            while done >> from & 1 == 0 {
                (out[from], done) = (to as u8, done | 1 << from);
                (from, to) = (list[from] as usize, list[to] as usize);
            }
        }
        start += 1;
    }
}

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

pub(crate) const fn sum(mut digits: &[u8]) -> usize {
    let mut sum = 0;
    while let [first, rest @ ..] = digits {
        (sum, digits) = (sum + *first as usize, rest);
    }
    sum
}

pub(crate) const fn are_equal(mut a: &[u8], mut b: &[u8]) -> bool {
    while let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b)
        && *x == *y
    {
        (a, b) = (a_rest, b_rest);
    }
    a.is_empty()
}

/// Where the item for `position` is, once those for the earlier positions have been swapped into place.
pub(crate) const fn swap_partner(list: &[u8], position: usize) -> usize {
    let mut place = list[position] as usize;
    while place < position {
        place = list[place] as usize;
    }
    place
}

/// The next list in lexicographic order, or the previous one unless `up`, wrapping round.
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
        (list[tail - 1], list[partner]) = (list[partner], list[tail - 1]);
    }
    let mut end = len;
    while tail + 1 < end {
        (list[tail], list[end - 1]) = (list[end - 1], list[tail]);
        (tail, end) = (tail + 1, end - 1);
    }
}

/// Which end of a list of digits counts for most. Digit `i` always has the radix `len - i`.
#[derive(Clone, Copy)]
pub(crate) enum MostSignificant {
    First,
    Last,
}

impl MostSignificant {
    /// The place of the digit that has `above` more significant ones.
    const fn place(self, len: usize, above: usize) -> usize {
        match self {
            Self::First => above,
            Self::Last => len - 1 - above,
        }
    }

    /// The number must fit.
    pub(crate) const fn number(self, digits: &[u8]) -> u128 {
        let (mut number, mut above) = (0, 0);
        while above < digits.len() {
            let place = self.place(digits.len(), above);
            number = number * (digits.len() - place) as u128 + digits[place] as u128;
            above += 1;
        }
        number
    }

    /// Returns whether the number fits the digits.
    pub(crate) const fn write_digits(self, mut number: u128, digits: &mut [u8]) -> bool {
        let mut above = digits.len();
        while above > 0 {
            above -= 1;
            let place = self.place(digits.len(), above);
            let radix = (digits.len() - place) as u128;
            (digits[place], number) = ((number % radix) as u8, number / radix);
        }
        number == 0
    }
}
