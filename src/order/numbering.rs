//! A numbering as a value, so that one walk serves the forms and the members of a group.

use super::{Dice, Ordered, Uint320};
use crate::error::Error;

/// A numbering of some values of `T`, from 0 to `count - 1`. It is never empty.
pub(crate) trait Order<T>: Copy {
    fn count(self) -> Uint320;

    /// The first member and the last.
    fn ends(self) -> (T, T);

    /// `index` must be below the count.
    fn at(self, index: Uint320) -> T;

    fn place(self, member: T) -> Uint320;

    /// Any member, each as likely as any other.
    fn drawn<D: Dice + ?Sized>(self, dice: &mut D) -> T;

    /// Refuses a value that is not numbered.
    fn check_member(self, _: T) -> Result<(), Error> {
        Ok(())
    }
}

/// The order that a type has by itself.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Own;

impl<T: Ordered> Order<T> for Own {
    #[inline]
    fn count(self) -> Uint320 {
        T::COUNT
    }

    #[inline]
    fn ends(self) -> (T, T) {
        (T::FIRST, T::LAST)
    }

    #[inline]
    fn at(self, index: Uint320) -> T {
        T::at(index)
    }

    #[inline]
    fn place(self, member: T) -> Uint320 {
        member.place()
    }

    #[inline(always)]
    fn drawn<D: Dice + ?Sized>(self, dice: &mut D) -> T {
        T::drawn(dice)
    }
}
