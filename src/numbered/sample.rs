//! Drawing one item, each as likely as any other.

use super::jump::{Dice, Jump};
use crate::error::Error;

pub(crate) fn with_dice<L: Jump>(all: &L, dice: &mut dyn Dice) -> Result<L::Item, Error> {
    let total = all.capped_total();
    if total == Ok(Some(0)) {
        return Err(Error::IndexOutOfRange { index: 0, count: 0, row: None });
    }
    if let Some(item) = all.drawn(dice)? {
        return Ok(item);
    }
    match total? {
        Some(total) => all.item_at(dice.below(total)),
        #[cfg(feature = "num-bigint")]
        None => all.item_at_big(&big_below(&all.uncapped_total()?, dice)),
        #[cfg(not(feature = "num-bigint"))]
        None => Err(Error::overflow("the number of results to choose from")),
    }
}

#[cfg(feature = "num-bigint")]
fn big_below(end: &num_bigint::BigUint, dice: &mut dyn Dice) -> num_bigint::BigUint {
    let words = end.bits().div_ceil(32);
    loop {
        let number = num_bigint::BigUint::new((0..words).map(|_| dice.word()).collect());
        let number = number >> (32 * words - end.bits());
        if number < *end {
            return number;
        }
    }
}

#[cfg(feature = "rand")]
pub(crate) fn with_rng<L: Jump, R: rand::Rng + ?Sized>(all: &L, rng: &mut R) -> Result<L::Item, Error> {
    use rand::RngExt;

    struct Rolls<'a, R: ?Sized>(&'a mut R);

    impl<R: rand::Rng + ?Sized> Dice for Rolls<'_, R> {
        fn up_to(&mut self, max: usize) -> usize {
            self.0.random_range(0..=max)
        }

        fn below(&mut self, end: u128) -> u128 {
            self.0.random_range(0..end)
        }

        fn word(&mut self) -> u32 {
            self.0.next_u32()
        }
    }
    with_dice(all, &mut Rolls(rng))
}
