//! Uniform random numbers, from rand or from proptest.
//!
//! Most of a draw's time goes in the generator, and far more in a debug build. So [`roll`] takes many small numbers from one word.

use super::first_digit;
use crate::table::table;

/// A source of uniform random numbers.
pub trait Dice {
    /// From 0 to `max`, both included. This takes a word each time, but the first listings drew so, and a seed keeps its results.
    fn up_to(&mut self, max: usize) -> usize;

    fn below(&mut self, end: u128) -> u128;

    fn half_word(&mut self) -> u32;

    fn word(&mut self) -> u64;
}

#[cfg(feature = "rand")]
impl<R: rand::Rng + ?Sized> Dice for R {
    #[inline(always)]
    fn up_to(&mut self, max: usize) -> usize {
        use rand::distr::uniform::{UniformInt, UniformSampler};
        // This is what `random_range` comes to, but that is too large to be inlined.
        if max <= u32::MAX as usize
            && let Ok(number) = UniformInt::<u32>::sample_single_inclusive(0, max as u32, self)
        {
            return number as usize;
        }
        rand::RngExt::random_range(self, 0..=max)
    }

    #[inline(always)]
    fn below(&mut self, end: u128) -> u128 {
        rand::RngExt::random_range(self, 0..end)
    }

    #[inline(always)]
    fn half_word(&mut self) -> u32 {
        self.next_u32()
    }

    #[inline(always)]
    fn word(&mut self) -> u64 {
        self.next_u64()
    }
}

/// Rolls `count` dice, and calls `take` with the number of each and what it shows, which is below `sides(number)`.
/// No die has more than `most_sides`.
#[inline(always)]
pub(crate) fn roll<D: Dice + ?Sized>(
    dice: &mut D,
    count: usize,
    most_sides: usize,
    sides: impl Fn(usize) -> usize,
    mut take: impl FnMut(usize, usize),
) {
    /// By the bits of a roll, how many a word serves. With four bits to spare, few words need a second look.
    const ROLLS: &[u8; 65] =
        &table!([0; 65], |bits| if bits == 0 || bits > 60 { 1 } else { 60 / bits as u8 });
    let rolls = ROLLS[(usize::BITS - most_sides.saturating_sub(1).leading_zeros()) as usize] as usize;
    let mut number = 0;
    while number < count {
        let end = if count - number < rolls { count } else { number + rolls };
        let (mut outcomes, mut later) = (1, number);
        while later < end {
            outcomes *= sides(later) as u64;
            later += 1;
        }
        let mut fraction = fair_word(dice, outcomes);
        while number < end {
            take(number, first_digit(&mut fraction, sides(number)));
            number += 1;
        }
    }
}

/// Lemire's test: it refuses a few words, so that each of the `outcomes` has equally many.
///
/// It is turned round, so that it passes the words of a mock generator that gives only zeros, or only ones.
#[inline(always)]
fn fair_word<D: Dice + ?Sized>(dice: &mut D, outcomes: u64) -> u64 {
    loop {
        let word = dice.word();
        let to_spare = !((word as u128 * outcomes as u128) as u64);
        if to_spare >= outcomes || to_spare >= outcomes.wrapping_neg() % outcomes {
            return word;
        }
    }
}

/// Each item in turn trades places with one up to it. No load then waits to learn where an earlier swap has stored.
#[inline(always)]
pub(crate) fn shuffle<T: Copy, D: Dice + ?Sized>(dice: &mut D, items: &mut [T]) {
    roll(
        dice,
        items.len(),
        items.len(),
        #[inline(always)]
        |place| place + 1,
        #[inline(always)]
        |place, other| (items[place], items[other]) = (items[other], items[place]),
    );
}
