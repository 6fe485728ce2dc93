//! The double-ended walk behind every iterator over a numbered order.

use core::ops::Range;

use super::{Order, Ordered, Own, Uint320};
use crate::error::Error;

/// The `left` members from `front` to `back`. The two ends mean nothing once `left` is zero.
#[derive(Clone, Debug)]
pub(crate) struct Walk<T, O = Own> {
    pub(crate) front: T,
    back: T,
    pub(crate) left: Uint320,
    order: O,
}

impl<T: Ordered> Walk<T> {
    #[inline]
    pub(crate) fn all() -> Self {
        Self::through(Own)
    }

    pub(crate) fn starting_at(front: T) -> Self {
        let left = T::COUNT.checked_sub(front.place()).expect("a member's index is below the count");
        Self { front, left, ..Self::all() }
    }

    pub(crate) fn range(range: Range<u128>) -> Result<Self, Error> {
        T::check_range(&range).map(|_| Self::within(Own, range))
    }
}

impl<T: Copy, O: Order<T>> Walk<T, O> {
    #[inline]
    pub(crate) fn through(order: O) -> Self {
        let (front, back) = order.ends();
        Self { front, back, left: order.count(), order }
    }

    /// `range` must lie within the order.
    pub(crate) fn within(order: O, range: Range<u128>) -> Self {
        if range.is_empty() {
            return Self { left: Uint320::ZERO, ..Self::through(order) };
        }
        let [front, back] = [range.start, range.end - 1].map(|index| order.at(Uint320::from_u128(index)));
        Self { front, back, left: Uint320::from_u128(range.end - range.start), order }
    }

    #[cfg(feature = "alloc")]
    pub(crate) const fn order(&self) -> O {
        self.order
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn next(&mut self) -> Option<T> {
        (self.left.take(1) == 1).then(|| {
            let member = self.front;
            self.front = self.order.step(member, true);
            member
        })
    }

    #[inline]
    pub(crate) fn next_back(&mut self) -> Option<T> {
        (self.left.take(1) == 1).then(|| {
            let member = self.back;
            self.back = self.order.step(member, false);
            member
        })
    }

    /// Drops `count` members from the front, without visiting them.
    pub(crate) fn skip(&mut self, count: Uint320) {
        if self.left.shorten(count) {
            self.front = self.order.at(self.order.place(self.front).plus(count));
        }
    }

    /// Drops `count` members from the back, without visiting them.
    pub(crate) fn skip_back(&mut self, count: Uint320) {
        if self.left.shorten(count) {
            self.back = self.order.at(self
                .order
                .place(self.back)
                .checked_sub(count)
                .expect("members remain before the back"));
        }
    }

    #[inline]
    pub(crate) const fn len(&self) -> Uint320 {
        self.left
    }

    /// A fold that ends early if `goes_on`, which is asked between stretches, says no.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn fold_while<B>(
        mut self,
        goes_on: impl Fn() -> bool,
        mut state: B,
        mut f: impl FnMut(B, T) -> B,
    ) -> B {
        const LONGEST_STRETCH: u64 = 1 << 12;
        // Short stretches come first, in case each member takes long.
        let mut stretch = 16;
        while goes_on()
            && let steps @ 1.. = self.left.take(stretch)
        {
            for _ in 0..steps {
                state = f(state, self.front);
                self.front = self.order.step(self.front, true);
            }
            stretch = LONGEST_STRETCH.min(2 * stretch);
        }
        state
    }
}
