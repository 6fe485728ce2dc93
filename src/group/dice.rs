//! Arbitrary choices. They always start from the same seed, so every result is the same on every run.
//!
//! No answer rests on them: a poor choice only costs time.

use super::member::Member;

pub(super) struct Dice(u64);

impl Dice {
    pub(super) const SEEDED: Self = Self(0x5EED);

    #[inline]
    pub(super) const fn roll(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(1);
        scatter(self.0)
    }

    #[inline]
    pub(super) const fn below(&mut self, end: usize) -> usize {
        ((self.roll() as u64 * end as u64) >> 32) as usize
    }

    #[inline]
    pub(super) fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }
}

/// A hash: near numbers give unrelated ones.
#[inline]
pub(super) const fn scatter(number: u64) -> u32 {
    const ODD: u64 = 0x9E37_79B9_7F4A_7C15;
    let once = number.wrapping_add(1).wrapping_mul(ODD);
    ((once ^ once >> 29).wrapping_mul(ODD) >> 32) as u32
}

/// Endless arbitrary members of a group. Each is made from the two before it, so as words they soon get very long.
pub(super) struct Mixer<'a, P> {
    generators: &'a [&'a P],
    older: P,
    newer: P,
    dice: Dice,
}

impl<'a, P: Member> Mixer<'a, P> {
    pub(super) fn new(degree: usize, generators: &'a [&'a P]) -> Self {
        let mut mixer =
            Self { generators, older: P::unmoved(degree), newer: P::unmoved(degree), dice: Dice::SEEDED };
        for _ in 0..6 {
            mixer.draw();
        }
        mixer
    }

    pub(super) fn draw(&mut self) -> P {
        for generator in self.generators {
            // With half of the generators, a product lies outside any given subgroup at least half the time.
            if self.dice.below(2) == 0 {
                self.older.premultiply(generator);
            }
        }
        self.older.premultiply(&self.newer);
        core::mem::swap(&mut self.older, &mut self.newer);
        self.newer.clone()
    }
}
