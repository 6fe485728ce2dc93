//! Telling that a sort's items are integers or pairs of them, so that it can read their bits and need not compare them.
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

/// Calls a macro on each type that has a [`NumberKey`] by value, and says whether it has a sign.
#[cfg(feature = "alloc")]
macro_rules! each_number {
    ($try:ident) => {
        each_number!(@ $try: u64, usize, u32, u16, u8, bool, char => false; i64, isize, i32, i16, i8 => true);
    };
    (@ $try:ident: $($($number:ty),* => $is_signed:literal);*) => {
        $($($try!($number, is_signed: $is_signed);)*)*
    };
}

impl Number {
    /// This costs nothing once it is optimised.
    #[cfg(feature = "alloc")]
    #[inline]
    fn in_a<T>() -> Option<Self> {
        use core::{any::TypeId, cmp::Reverse};

        // It ignores lifetimes, so a reference can be told too.
        let id = typeid::of::<T>();
        macro_rules! try_both {
            ($number:ty, is_signed: $is_signed:literal) => {
                try_one!($number, $number, $is_signed, false);
                try_one!(&$number, $number, $is_signed, true);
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
        each_number!(try_both);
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

    /// # Safety
    /// `place` holds such a number, or a valid reference to one if it is borrowed.
    #[inline(always)]
    unsafe fn read(self, place: *const u8) -> u64 {
        // SAFETY: the caller's promise.
        unsafe {
            let number = if self.is_borrowed { *(place as *const *const u8) } else { place };
            match self.bytes {
                1 => *number as u64,
                2 => *(number as *const u16) as u64,
                4 => *(number as *const u32) as u64,
                _ => *(number as *const u64),
            }
        }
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
        // SAFETY: `Reverse` is transparent, so `T` is laid out as the number or a reference to it. Whatever the reference's
        // lifetime, it is valid while `item` is.
        unsafe { self.number().read(item as *const T as *const u8) }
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

/// Turns a `T` into two `u64`s with the same order. There is one if `T` is a pair of integers, `bool`s or `char`s, or a pair of
/// references to them.
#[cfg(feature = "alloc")]
pub(crate) struct PairKey<T> {
    fields: Fields,
    item: PhantomData<fn(&T)>,
}

/// The two numbers of a pair, each with its offset.
#[cfg(feature = "alloc")]
type Fields = [(Number, usize); 2];

#[cfg(feature = "alloc")]
impl<T> PairKey<T> {
    /// Trying hundreds of types costs nothing once it is optimised, but would slow down a user's debug build.
    #[inline(always)]
    pub(crate) fn find() -> Option<Self> {
        if const { crate::profile::IS_UNOPTIMISED || size_of::<T>() > size_of::<[u64; 2]>() } {
            return None;
        }
        Some(Self { fields: Self::fields()?, item: PhantomData })
    }

    #[inline(always)]
    pub(crate) fn of(&self, item: &T) -> [u64; 2] {
        // Found again, they are constants even in a function that is not inlined.
        let fields = if cfg!(debug_assertions) { self.fields } else { Self::fields().unwrap_or(self.fields) };
        // SAFETY: `T` is the pair that has those fields, but for its lifetimes.
        fields.map(|(number, offset)| unsafe { number.read((item as *const T).cast::<u8>().add(offset)) } ^ number.flip)
    }

    #[inline]
    fn fields() -> Option<Fields> {
        macro_rules! try_first {
            ($first:ty, is_signed: $is_signed:literal) => {
                if let Some(fields) = Self::fields_after::<$first, $is_signed>() {
                    return Some(fields);
                }
            };
        }
        each_number!(try_first);
        None
    }

    #[inline]
    fn fields_after<First: 'static, const IS_SIGNED: bool>() -> Option<Fields> {
        macro_rules! try_second {
            ($second:ty, is_signed: $is_signed:literal) => {
                try_pair!((First, $second), $second, is_signed: $is_signed, is_borrowed: false);
                try_pair!((&First, &$second), $second, is_signed: $is_signed, is_borrowed: true);
            };
        }
        macro_rules! try_pair {
            ($pair:ty, $second:ty, is_signed: $is_signed:literal, is_borrowed: $is_borrowed:literal) => {
                if const { size_of::<T>() == size_of::<$pair>() }
                    && typeid::of::<T>() == core::any::TypeId::of::<$pair>()
                {
                    return const {
                        Some([
                            (
                                Number::new(size_of::<First>(), IS_SIGNED, $is_borrowed, false),
                                core::mem::offset_of!($pair, 0),
                            ),
                            (
                                Number::new(size_of::<$second>(), $is_signed, $is_borrowed, false),
                                core::mem::offset_of!($pair, 1),
                            ),
                        ])
                    };
                }
            };
        }
        each_number!(try_second);
        None
    }
}
