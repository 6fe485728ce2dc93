//! The double-ended walk behind every iterator over a numbered order.

use core::ops::Range;

use super::{Ordered, Uint320};
use crate::error::Error;

/// The `left` members from `front` to `back`. The two ends mean nothing once `left` is zero.
#[derive(Clone, Debug)]
pub(crate) struct Walk<T> {
    pub(crate) front: T,
    back: T,
    pub(crate) left: Uint320,
}

impl<T: Ordered> Walk<T> {
    #[inline]
    pub(crate) fn all() -> Self {
        Self { front: T::FIRST, back: T::FIRST.step_back(), left: T::COUNT }
    }

    pub(crate) fn starting_at(front: T) -> Self {
        let left = T::COUNT.checked_sub(front.place()).expect("a member's index is below the count");
        Self { front, left, ..Self::all() }
    }

    pub(crate) fn range(range: Range<u128>) -> Result<Self, Error> {
        let left = Uint320::from_u128(T::check_range(&range)?);
        if range.is_empty() {
            return Ok(Self { left, ..Self::all() });
        }
        Ok(Self {
            front: T::at(Uint320::from_u128(range.start)),
            back: T::at(Uint320::from_u128(range.end - 1)),
            left,
        })
    }

    #[inline]
    pub(crate) fn next(&mut self) -> Option<T> {
        (self.left.take(1) == 1).then(|| {
            let member = self.front;
            self.front = member.step();
            member
        })
    }

    #[inline]
    pub(crate) fn next_back(&mut self) -> Option<T> {
        (self.left.take(1) == 1).then(|| {
            let member = self.back;
            self.back = member.step_back();
            member
        })
    }

    /// Drops `count` members from the front, without visiting them.
    pub(crate) fn skip(&mut self, count: Uint320) {
        if self.left.shorten(count) {
            self.front = T::at(self.front.place().plus(count));
        }
    }

    /// Drops `count` members from the back, without visiting them.
    pub(crate) fn skip_back(&mut self, count: Uint320) {
        if self.left.shorten(count) {
            self.back = T::at(self.back.place().checked_sub(count).expect("members remain before the back"));
        }
    }

    #[inline]
    pub(crate) const fn len(&self) -> Uint320 {
        self.left
    }

    #[inline]
    pub(crate) fn fold<B>(mut self, mut state: B, mut f: impl FnMut(B, T) -> B) -> B {
        while let steps @ 1.. = self.left.take(u64::MAX) {
            state = self.front.fold_steps(steps, state, &mut f);
        }
        state
    }
}

/// Implements the iterator traits for a newtype whose field has the methods of [`Walk`].
macro_rules! walk_iterator {
    ([$($generics:tt)*] $iterator:ty => $item:ty) => {
        $crate::order::walk_iterator!([$($generics)*] $iterator => $item, exact where N: $crate::rank::FitsUsize);
    };
    ([$($generics:tt)*] $iterator:ty => $item:ty, exact where $($fits:tt)*) => {
        impl<$($generics)*> $iterator {
            /// How many items are left.
            ///
            /// # Errors
            /// [`Error::Overflow`](crate::Error::Overflow) if that number passes `u128`.
            pub fn remaining(&self) -> Result<u128, $crate::Error> {
                self.0.len().to_u128().ok_or($crate::Error::overflow("the number of items left"))
            }
        }

        impl<$($generics)*> Iterator for $iterator {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.0.next()
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                let len = self.0.len().to_usize();
                (len.unwrap_or(usize::MAX), len)
            }

            fn nth(&mut self, n: usize) -> Option<$item> {
                self.0.skip($crate::order::Uint320::from_u128(n as u128));
                self.next()
            }

            /// Takes constant time.
            ///
            /// # Panics
            /// If the count passes `usize`. `remaining` gives it as a `u128`.
            fn count(self) -> usize {
                self.size_hint().1.expect("the count overflows a usize; use `remaining`")
            }

            fn last(mut self) -> Option<$item> {
                self.next_back()
            }

            #[inline]
            fn fold<B, F: FnMut(B, $item) -> B>(self, init: B, f: F) -> B {
                self.0.fold(init, f)
            }
        }

        impl<$($generics)*> DoubleEndedIterator for $iterator {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                self.0.next_back()
            }

            fn nth_back(&mut self, n: usize) -> Option<$item> {
                self.0.skip_back($crate::order::Uint320::from_u128(n as u128));
                self.next_back()
            }
        }

        impl<$($generics)*> core::iter::FusedIterator for $iterator {}

        impl<$($generics)*> ExactSizeIterator for $iterator where $($fits)* {}
    };
}

pub(crate) use walk_iterator;
