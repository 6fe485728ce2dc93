//! The members in lexicographic order.
//!
//! Among the members that agree with `x` before a level's point, the entry there can be `x[p]` for any `p` in the level's
//! orbit. So a member's index has one digit for each level: how many of those entries are below its own.

use super::{chain::Level, member::Member, structure::Structure};

impl<P: Member> Level<P> {
    #[inline]
    pub(super) fn digit_of(&self, x: &P) -> usize {
        x.count_below(x.image(self.point), &self.points, &self.marks)
    }

    /// Gives `x` this digit here, and keeps its digits at the levels before.
    #[inline(always)]
    fn set_digit(&self, x: &mut P, digit: usize) {
        self.advance(x, x.point_with_smaller(digit, &self.points));
    }

    #[inline]
    const fn last_digit(&self) -> usize {
        self.points.len() - 1
    }
}

impl<P: Member> Structure<P> {
    /// The member with these digits, most significant first.
    #[inline]
    pub(super) fn with_digits(&self, digits: impl IntoIterator<Item = usize>) -> P {
        let mut x = P::unmoved(self.degree);
        for (level, digit) in self.levels.iter().zip(digits) {
            if level.points.len() == self.degree {
                // Only the first level can have every point, so `x` is the identity, and each entry is its own digit.
                level.advance(&mut x, digit);
            } else {
                level.set_digit(&mut x, digit);
            }
        }
        x
    }

    pub(super) fn last(&self) -> P {
        self.with_digits(self.levels.iter().map(Level::last_digit))
    }

    /// The next member, or the previous one unless `up`. Past an end, it is `x` again.
    #[inline]
    pub(super) fn step(&self, x: &P, up: bool) -> P {
        if !P::IS_SHORT
            && let Some(members) = self.all_members()
        {
            let index =
                self.levels.iter().fold(0, |index, level| index * level.points.len() + level.digit_of(x));
            return members.get(if up { index + 1 } else { index.wrapping_sub(1) }).unwrap_or(x).clone();
        }
        let (levels, mut number) = (self.levels.as_slice(), self.levels.len());
        while number > 0 {
            number -= 1;
            let level = &levels[number];
            let digit = level.digit_of(x);
            if digit != if up { level.last_digit() } else { 0 } {
                let point = x.point_with_smaller(if up { digit + 1 } else { digit - 1 }, &level.points);
                let mut moved = level.follow(x, point);
                while number + 1 < levels.len() {
                    number += 1;
                    levels[number].set_digit(&mut moved, if up { 0 } else { levels[number].last_digit() });
                }
                return moved;
            }
        }
        x.clone()
    }
}
