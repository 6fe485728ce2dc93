//! Telling that a sort's items are integers, so that it can read their bits and need not compare them.
#![allow(unsafe_code)]

use core::marker::PhantomData;

/// Turns a `T` into a `u64` with the same order. There is one if `T` is an integer of up to 64 bits, a `bool` or a `char`, a
/// reference to one of those, or the `Reverse` of either.
pub(crate) struct NumberKey<T> {
    number: Number,
    item: PhantomData<fn(&T)>,
}

/// Where a number is, and how its bits sort.
#[derive(Clone, Copy)]
struct Number {
    bytes: usize,
    is_borrowed: bool,
    /// The sign bit, or under `Reverse` all the other bits.
    flip: u64,
}

impl Number {
    /// This costs nothing once it is optimised.
    #[cfg(feature = "alloc")]
    #[inline]
    fn in_a<T>() -> Option<Self> {
        use core::{any::TypeId, cmp::Reverse};

        // It ignores lifetimes, so a reference can be told too.
        let id = typeid::of::<T>();
        macro_rules! try_each {
            ($($($number:ty),* => $is_signed:literal);*) => {
                $($(try_one!($number, $number, $is_signed, false);)*)*
                $($(try_one!(&$number, $number, $is_signed, true);)*)*
            };
        }
        macro_rules! try_one {
            ($item:ty, $number:ty, $is_signed:literal, $is_borrowed:literal) => {
                if const { size_of::<T>() == size_of::<$item>() } {
                    if id == TypeId::of::<$item>() {
                        return const { Some(Self::new(size_of::<$number>(), $is_signed, $is_borrowed, false)) };
                    } else if id == TypeId::of::<Reverse<$item>>() {
                        return const { Some(Self::new(size_of::<$number>(), $is_signed, $is_borrowed, true)) };
                    }
                }
            };
        }
        try_each!(u64, usize, u32, u16, u8, bool, char => false; i64, isize, i32, i16, i8 => true);
        None
    }

    /// Telling a type takes a dependency that comes with `alloc`.
    #[cfg(not(feature = "alloc"))]
    #[expect(clippy::extra_unused_type_parameters, reason = "the other version has it")]
    const fn in_a<T>() -> Option<Self> {
        None
    }

    #[cfg(feature = "alloc")]
    const fn new(bytes: usize, is_signed: bool, is_borrowed: bool, is_reversed: bool) -> Self {
        let (sign, all_bits) = ((is_signed as u64) << (8 * bytes - 1), u64::MAX >> (64 - 8 * bytes));
        Self { bytes, is_borrowed, flip: if is_reversed { sign ^ all_bits } else { sign } }
    }
}

impl<T> NumberKey<T> {
    #[inline(always)]
    pub(crate) fn find() -> Option<Self> {
        Some(Self { number: Number::in_a::<T>()?, item: PhantomData })
    }

    /// Optimised code finds it again, and so has constants even in a function that is not inlined.
    #[inline(always)]
    fn number(self) -> Number {
        if cfg!(debug_assertions) { self.number } else { Number::in_a::<T>().unwrap_or(self.number) }
    }

    /// [`bits`](Self::bits) that are flipped by this sort as their items do.
    #[inline(always)]
    pub(crate) fn flip(self) -> u64 {
        self.number().flip
    }

    /// The number's bits, with zeros above them.
    #[inline(always)]
    pub(crate) fn bits(self, item: &T) -> u64 {
        let (Number { bytes, is_borrowed, .. }, item) = (self.number(), item as *const T);
        // SAFETY: `Reverse` is transparent, so `T` is laid out as an integer of that size or a reference to one. Whatever
        // the reference's lifetime, it is valid while `item` is.
        unsafe {
            let number = if is_borrowed { *(item as *const *const ()) } else { item as *const () };
            match bytes {
                1 => *(number as *const u8) as u64,
                2 => *(number as *const u16) as u64,
                4 => *(number as *const u32) as u64,
                _ => *(number as *const u64),
            }
        }
    }

    #[inline(always)]
    pub(crate) fn of(self, item: &T) -> u64 {
        self.bits(item) ^ self.flip()
    }
}

// Deriving these would ask for `T: Copy`.
impl<T> Copy for NumberKey<T> {}

impl<T> Clone for NumberKey<T> {
    fn clone(&self) -> Self {
        *self
    }
}
