//! How many necklaces and bracelets there are, by Burnside's lemma: the mean number of words that a turn or a
//! flip of the ring leaves as they are.

use crate::{
    error::Error,
    gcd::gcd,
    multiset::tally::{Tally, bits_of_power},
};

pub(super) fn count<C: Tally>(counts: &[usize], may_flip: bool) -> Result<C, Error> {
    if counts.len() <= 1 {
        return Ok(C::of(1));
    }
    let len: usize = counts.iter().sum();
    let others = len - counts.iter().max().unwrap_or(&0);
    C::check_passes(others as u128, bits_of_power(counts.len(), len).min(bits_of_power(len, others)))?;
    // A bracelet has `2 * len` symmetries. If that overflows, divide by `len` here, and by 2 at the end.
    let symmetries = if may_flip { len.checked_mul(2).unwrap_or(len) } else { len };

    let mut mean = Quotient::<C>::of_orders(counts.iter().copied(), symmetries);
    if mean.whole.overflowed() {
        return Ok(mean.whole);
    }
    // A turn of order `d` keeps the words that are `d` copies of one piece.
    let common = counts.iter().fold(0, |common, &count| gcd(common, count as u64)) as usize;
    for order in (2..=common).filter(|&order| common.is_multiple_of(order)) {
        let turns = (1..order).filter(|&steps| gcd(steps as u64, order as u64) == 1).count();
        mean.add(Quotient::of_orders(counts.iter().map(|count| count / order), symmetries).scaled(turns, 1));
    }
    // A flip keeps the words whose one half spells the other, with any odd items on its axis.
    if may_flip && counts.iter().filter(|&count| count % 2 == 1).count() <= 2 {
        mean.add(Quotient::of_orders(counts.iter().map(|count| count / 2), symmetries).scaled(len, 1));
    }
    if may_flip && symmetries == len {
        mean.whole.scale(1, 2);
    }
    Ok(mean.whole)
}

/// The number `whole * divisor + rest`. Holding the sum so lets it pass `u128` while the mean does not.
struct Quotient<C> {
    whole: C,
    rest: u128,
    divisor: u128,
}

impl<C: Tally> Quotient<C> {
    /// The number of orders of a multiset, through values that only grow. `divisor` is at least 2.
    fn of_orders(counts: impl Iterator<Item = usize>, divisor: usize) -> Self {
        let (mut orders, mut len) = (Self { whole: C::of(0), rest: 1, divisor: divisor as u128 }, 0);
        for count in counts {
            let (fewer, more) = (count.min(len), count.max(len));
            for taken in 1..=fewer {
                if orders.whole.overflowed() {
                    return orders;
                }
                orders = orders.scaled(more + taken, taken);
            }
            len += count;
        }
        orders
    }

    /// Multiplies by a fraction of at least 1. The result must be whole.
    fn scaled(mut self, numerator: usize, denominator: usize) -> Self {
        if self.whole.overflowed() {
            return self;
        }
        let low = self.whole.pop_digit(denominator - 1) as u128 * self.divisor + self.rest;
        let (above, below) = (numerator as u128, denominator as u128);
        let low = low / below * above + low % below * above / below;
        self.whole = self.whole.times(&C::of(numerator));
        self.whole.add(&C::of((low / self.divisor) as usize));
        self.rest = low % self.divisor;
        self
    }

    fn add(&mut self, other: Self) {
        let rest = self.rest + other.rest;
        self.whole.add(&other.whole);
        self.whole.add(&C::of((rest / self.divisor) as usize));
        self.rest = rest % self.divisor;
    }
}
