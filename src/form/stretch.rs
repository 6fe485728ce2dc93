//! Reversing and rotating a range of entries, for the forms whose entries may stand in any order.

use core::ops::RangeBounds;

use generic_array::GenericArray;

use crate::{
    error::Error,
    list::stretch::{Change, within},
    profile::IS_UNOPTIMISED,
    rank::{Size, bytes_of_mut},
    simd::one,
};

/// `change_stretch` for a form that holds its entries as bytes.
#[inline(always)]
pub(crate) fn change_bytes<N: Size>(
    list: &mut GenericArray<u8, N>,
    positions: impl RangeBounds<usize>,
    change: Change,
) -> Result<(), Error> {
    #[expect(clippy::question_mark, reason = "in a debug build, `?` is a call")]
    let range = match within(N::USIZE, positions) {
        Ok(range) => range,
        Err(error) => return Err(error),
    };
    if const { N::USIZE < 8 && !IS_UNOPTIMISED } {
        change.make_in_word(list, range);
    } else if IS_UNOPTIMISED || one::change_stretch(list, &range, change).is_none() {
        change.make(bytes_of_mut(list), range);
    }
    Ok(())
}

/// The form needs `change_stretch(positions, change)`. `example` names a type of four entries for the docs.
macro_rules! stretch_methods {
    (impl[$($generics:tt)*] $form:ty, example: $example:literal) => {
        /// Moves within the list. It cannot be lent as a mutable slice, so these stand in for that slice's methods.
        ///
        /// ```
        #[doc = concat!("type Form = permtype::", $example, ";")]
        /// let mut tour: Form = "0 1 2 3".parse()?;
        /// tour.reverse_range(1..=3)?;
        /// assert!(tour.entries().eq([0, 3, 2, 1]));
        /// tour.rotate_range(..3, 1)?;
        /// assert!(tour.entries().eq([3, 2, 0, 1]));
        /// # Ok::<(), permtype::Error>(())
        /// ```
        impl<$($generics)*> $form {
            /// Reverses the entries at these positions: a 2-opt move, or a pancake flip.
            ///
            /// # Errors
            /// [`Error::PositionsPastEnd`](crate::Error::PositionsPastEnd) and
            /// [`Error::ReversedRange`](crate::Error::ReversedRange). The list is then unchanged.
            #[doc(alias = "reverse", alias = "two_opt", alias = "flip")]
            #[inline]
            pub fn reverse_range(&mut self, positions: impl core::ops::RangeBounds<usize>) -> Result<(), $crate::Error> {
                self.change_stretch(positions, $crate::list::stretch::Change::Reverse)
            }

            /// Rotates the entries at these positions `steps` places to the left, or to the right if `steps` is negative.
            /// One step takes the entry at one end out, and inserts it at the other.
            ///
            /// # Errors
            /// Those of [`reverse_range`](Self::reverse_range).
            #[doc(alias = "rotate_left", alias = "rotate_right", alias = "or_opt")]
            #[inline]
            pub fn rotate_range(
                &mut self,
                positions: impl core::ops::RangeBounds<usize>,
                steps: i64,
            ) -> Result<(), $crate::Error> {
                self.change_stretch(positions, $crate::list::stretch::Change::RotateLeft(steps))
            }
        }
    };
}

pub(crate) use stretch_methods;
