//! How many distinct lists a vector of counts can make.

use crate::{
    error::Error,
    multiset::{
        set::Multiset,
        tally::{Tally, bits_of_power},
    },
};

/// The number of orders of all the items.
pub(super) fn multinomial<C: Tally>(counts: &[usize]) -> C {
    let mut total = 0;
    let mut places = |&count: &usize| {
        total += count;
        C::binomial(total, count)
    };
    if !C::CAPPED {
        return C::product(counts.iter().map(places));
    }
    // A jump starts with this count, and in a debug build `product` would take longer than the rest of it.
    let (mut orders, mut element) = (C::of(1), 0);
    while element < counts.len() && !orders.overflowed() {
        orders = orders.times(&places(&counts[element]));
        element += 1;
    }
    orders
}

/// The number of lists of `len` of a multiset's items.
#[inline]
pub(super) fn of_set<C: Tally, T>(set: &Multiset<T>, len: usize) -> Result<C, Error> {
    if C::CAPPED && len == set.len() { Ok(multinomial(set.counts())) } else { of_len(set.counts(), len) }
}

/// A bound on the steps of [`of_len`].
#[inline]
fn steps(counts: &[usize], len: usize) -> u128 {
    let usable: u128 = counts.iter().map(|&count| count.min(len) as u128).sum();
    // A length matters only if the elements still to come can make it up to `len`.
    let lengths = (len as u128).min(usable.saturating_sub(len as u128)) + 1;
    lengths.saturating_mul(usable + counts.len() as u128)
}

/// The number of lists of `len` of the items. Counts may be zero.
pub(super) fn of_len<C: Tally>(counts: &[usize], len: usize) -> Result<C, Error> {
    let total: usize = counts.iter().sum();
    if len > total {
        return Ok(C::of(0));
    }
    // With one item left over, there is only one way to finish the list.
    if total - len <= 1 {
        C::check_factors(total - counts.iter().max().unwrap_or(&0))?;
        return Ok(multinomial(counts));
    }
    let distinct = counts.iter().filter(|&&count| count > 0).count();
    C::check_factors(distinct.min(len))?;
    let without_repeats = C::product((0..distinct.min(len)).map(|taken| C::of(distinct - taken)));
    if without_repeats.overflowed() || distinct == total || distinct == 1 {
        return Ok(without_repeats);
    }
    C::check_table(len as u128 + 1, steps(counts, len), bits_of_power(distinct, len))?;
    by_table(counts, len)
}

/// Adds one element at a time: a list of length `long` is a shorter one with copies put in between.
fn by_table<C: Tally>(counts: &[usize], len: usize) -> Result<C, Error> {
    let mut ways = C::empty_table(len)?;
    let (mut used, mut to_come) = (0, counts.iter().map(|&count| count.min(len)).sum::<usize>());
    for count in counts.iter().map(|&count| count.min(len)) {
        to_come -= count;
        for long in (len.saturating_sub(to_come)..=len.min(used + count)).rev() {
            let shortest = long.saturating_sub(count);
            let (mut sum, mut places) = (C::of(0), C::binomial(long, shortest));
            for (short, ways) in ways.iter().enumerate().take(long.min(used) + 1).skip(shortest) {
                sum.add(&places.times(ways));
                places.scale(long - short, short + 1);
            }
            ways[long] = sum;
        }
        used += count;
    }
    Ok(ways.swap_remove(len))
}
