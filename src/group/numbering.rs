//! The members in lexicographic order.
//!
//! Among the members that agree with `x` before a level's point, the entry there can be `x[p]` for any `p` in the level's
//! orbit. So a member's index has one digit for each level: how many of those entries are below its own.

use super::{chain::Level, member::Member, structure::Structure};

impl<P: Member> Level<P> {
    #[inline]
    pub(super) fn digit_of(&self, x: &P) -> usize {
        x.count_below(x.entry(self.point), &self.points, &self.marks)
    }

    /// A member that agrees with `x` before this level, and has `digit` here.
    #[inline(always)]
    fn with_digit(&self, x: &P, digit: usize) -> P {
        self.follow(x, x.point_with_smaller(digit, &self.points))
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
        self.levels
            .iter()
            .zip(digits)
            .fold(P::unmoved(self.degree), |x, (level, digit)| level.with_digit(&x, digit))
    }

    pub(super) fn last(&self) -> P {
        self.with_digits(self.levels.iter().map(Level::last_digit))
    }

    /// The next member, or the previous one unless `up`. Past an end, it is `x` again.
    #[inline]
    pub(super) fn step(&self, x: &P, up: bool) -> P {
        for (number, level) in self.levels.iter().enumerate().rev() {
            let digit = level.digit_of(x);
            if digit != if up { level.last_digit() } else { 0 } {
                let moved = level.with_digit(x, if up { digit + 1 } else { digit - 1 });
                let reset =
                    |x: P, later: &Level<P>| later.with_digit(&x, if up { 0 } else { later.last_digit() });
                return self.levels[number + 1..].iter().fold(moved, reset);
            }
        }
        x.clone()
    }
}
