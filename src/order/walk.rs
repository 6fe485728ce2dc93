//! The two ends of every iterator over a numbered order, which can jump.
//!
//! Stepping has to be quick, so each kind of order has its own way: the forms go by `run_walk`.

use core::ops::Range;

use super::{Order, Ordered, Own, Uint320};
use crate::error::Error;

/// About this many steps, or loads of a run, take as long as a jump, which computes an index and then a member.
pub(crate) const fn steps_in_a_jump<Member>() -> usize {
    1 + size_of::<Member>() / 3
}

/// The `left` members from `front` to `back`. The two ends mean nothing once `left` is zero.
#[derive(Clone, Debug)]
pub(crate) struct Walk<T, O = Own> {
    pub(crate) front: T,
    pub(crate) back: T,
    pub(crate) left: Uint320,
    pub(crate) order: O,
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

    /// Any member stands for the ends.
    #[inline]
    pub(crate) const fn empty(order: O, member: T) -> Self {
        Self { front: member, back: member, left: Uint320::ZERO, order }
    }

    /// `range` must lie within the order.
    pub(crate) fn within(order: O, range: Range<u128>) -> Self {
        if range.is_empty() {
            return Self::empty(order, order.ends().0);
        }
        let [front, back] = [range.start, range.end - 1].map(|index| order.at(Uint320::from_u128(index)));
        Self { front, back, left: Uint320::from_u128(range.end - range.start), order }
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

    /// By how much `count` passes the members that are left, but at most `limit`.
    pub(super) fn beyond(&self, count: Uint320, limit: usize) -> usize {
        count.checked_sub(self.left).map_or(0, |mut beyond| beyond.take(limit as u64) as usize)
    }

    #[inline(always)]
    pub(super) const fn is_over(&self) -> bool {
        matches!(self.left, Uint320::ZERO)
    }

    #[inline]
    pub(crate) const fn len(&self) -> Uint320 {
        self.left
    }
}
