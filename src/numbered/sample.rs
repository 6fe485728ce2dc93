//! Drawing one item, each as likely as any other.

use super::jump::Jump;
use crate::{error::Error, order::Dice};

#[inline]
pub(crate) fn any_item<L: Jump, D: Dice + ?Sized>(all: &L, dice: &mut D) -> Result<L::Item, Error> {
    match all.drawn(dice) {
        Ok(Some(item)) => Ok(item),
        Ok(None) => by_index(all, dice),
        Err(error) => Err(error),
    }
}

fn by_index<L: Jump, D: Dice + ?Sized>(all: &L, dice: &mut D) -> Result<L::Item, Error> {
    match all.capped_total()? {
        Some(0) => Err(Error::IndexOutOfRange { index: 0, count: 0, row: None }),
        Some(total) => all.item_at(dice.below(total)),
        #[cfg(feature = "num-bigint")]
        None => all.item_at_big(&big_below(&all.uncapped_total()?, dice)),
        #[cfg(not(feature = "num-bigint"))]
        None => Err(Error::overflow("the number of results to choose from")),
    }
}

#[cfg(feature = "num-bigint")]
fn big_below<D: Dice + ?Sized>(end: &num_bigint::BigUint, dice: &mut D) -> num_bigint::BigUint {
    let words = end.bits().div_ceil(32);
    loop {
        let number = num_bigint::BigUint::new((0..words).map(|_| dice.half_word()).collect());
        let number = number >> (32 * words - end.bits());
        if number < *end {
            return number;
        }
    }
}
