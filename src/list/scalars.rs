//! The number types that users' lists may hold.

use crate::error::Error;

mod sealed {
    #[cfg(feature = "alloc")]
    use alloc::vec::Vec;

    pub trait Integer: Copy {
        /// The number, or the largest `usize` if it is larger. An `Err` holds a negative number.
        fn to_entry(self) -> Result<usize, i64>;

        /// The entries of a list that has been checked. Between types of one size, `collect` keeps the memory.
        #[cfg(feature = "alloc")]
        #[inline]
        fn into_entries(list: Vec<Self>) -> Vec<u32> {
            list.into_iter().map(|entry| entry.to_entry().unwrap_or(0) as u32).collect()
        }
    }

    pub trait Float {
        fn to_f64(self) -> f64;
    }
}

/// An integer of up to 64 bits, or a reference to one: what a list of entries may hold. Sealed.
#[diagnostic::on_unimplemented(message = "an entry must be an integer of up to 64 bits, not `{Self}`")]
pub trait Integer: sealed::Integer {}

/// Implements `Integer` for these types.
macro_rules! integers {
    ($($integer:ty $({ $special:item })?),*) => {$(
        impl Integer for $integer {}
        impl sealed::Integer for $integer {
            #[inline(always)]
            fn to_entry(self) -> Result<usize, i64> {
                // Casts make no call, even in a debug build.
                if (self as i128) < 0 { Err(self as i64) } else if self as usize as Self == self { Ok(self as usize) } else { Ok(usize::MAX) }
            }

            $($special)?
        }
    )*};
}

integers!(u8, u16, u64, usize, i8, i16, i32, i64, isize, u32 {
    #[cfg(feature = "alloc")]
    #[inline]
    fn into_entries(list: alloc::vec::Vec<u32>) -> alloc::vec::Vec<u32> {
        list
    }
});

impl<T: Integer> Integer for &T {}
impl<T: Integer> sealed::Integer for &T {
    #[inline(always)]
    fn to_entry(self) -> Result<usize, i64> {
        (*self).to_entry()
    }
}

/// `number`, unless it is negative.
#[inline]
pub(crate) fn entry_of(number: impl Integer, position: usize) -> Result<usize, Error> {
    number.to_entry().map_err(|value| Error::NegativeEntry { value, position })
}

/// `f32`, `f64`, or a reference to one: what `sorting_floats` takes. Sealed.
#[diagnostic::on_unimplemented(
    message = "`sorting_floats` takes `f32`s or `f64`s, not `{Self}`",
    note = "for items that are `Ord`, use `sorting` or `sorting_keys`"
)]
pub trait Float: sealed::Float {}

impl Float for f32 {}
impl sealed::Float for f32 {
    #[inline(always)]
    fn to_f64(self) -> f64 {
        self.into()
    }
}

impl Float for f64 {}
impl sealed::Float for f64 {
    #[inline(always)]
    fn to_f64(self) -> f64 {
        self
    }
}

impl<T: Float + Copy> Float for &T {}
impl<T: Float + Copy> sealed::Float for &T {
    #[inline(always)]
    fn to_f64(self) -> f64 {
        (*self).to_f64()
    }
}

/// An integer that sorts as NumPy sorts the float: the two zeros are equal, and every NaN is last.
#[inline(always)]
pub(crate) fn float_key(float: impl Float) -> u64 {
    const SIGN: u64 = 1 << 63;
    // Adding zero turns -0.0 into 0.0.
    let float = float.to_f64() + 0.0;
    let bits = float.to_bits();
    // The bits of a negative float grow as it falls, so they are all flipped.
    let flipped = (bits.cast_signed() >> 63).cast_unsigned() | SIGN;
    if float.is_nan() { u64::MAX } else { bits ^ flipped }
}
