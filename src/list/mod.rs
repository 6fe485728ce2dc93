//! Algorithms on plain lists of entries. Every form of permutation is a thin layer over these.

pub(crate) mod check;
pub(crate) mod constant;
pub(crate) mod cycles;
pub(crate) mod entries;
pub(crate) mod exactly;
pub(crate) mod insertions;
pub(crate) mod invariant;
pub(crate) mod lehmer;
pub(crate) mod marks;
pub(crate) mod moves;
pub(crate) mod number_key;
pub(crate) mod odometer;
pub(crate) mod plain_changes;
pub(crate) mod rows;
pub(crate) mod runs;
pub(crate) mod scalars;
pub(crate) mod search;
pub(crate) mod short_lcm;
pub(crate) mod six;
pub(crate) mod sorting;
pub(crate) mod step;
pub(crate) mod stretch;
pub(crate) mod text;
pub(crate) mod three;
pub(crate) mod words;

pub use scalars::{Float, Integer};

use crate::{rank::MAX_RANK, table::table};

/// 0, 1, 2, …
pub(crate) const ASCENDING: [u8; MAX_RANK] = table!([0; MAX_RANK], |position| position as u8);

/// The type of a list's entries.
pub(crate) trait Entry: Copy + Ord {
    /// Has room for every item of a list of this type.
    type Marks: marks::Marks;

    /// `item` must fit.
    fn of(item: usize) -> Self;

    fn get(self) -> usize;

    /// `list`, if its entries are bytes.
    #[inline(always)]
    fn as_bytes(_list: &[Self]) -> Option<&[u8]> {
        None
    }
}

/// Lists of bytes have at most [`MAX_RANK`] items.
impl Entry for u8 {
    type Marks = u64;

    #[inline(always)]
    fn of(item: usize) -> Self {
        item as u8
    }

    #[inline(always)]
    fn get(self) -> usize {
        self as usize
    }

    #[inline(always)]
    fn as_bytes(list: &[Self]) -> Option<&[u8]> {
        Some(list)
    }
}

/// Implements `Entry` for the types that lists of any length hold.
macro_rules! long_entries {
    ($($entry:ty)*) => {$(
        #[cfg(feature = "alloc")]
        impl Entry for $entry {
            type Marks = marks::LongMarks;

            #[inline(always)]
            fn of(item: usize) -> Self {
                item as Self
            }

            #[inline(always)]
            fn get(self) -> usize {
                self as usize
            }
        }
    )*};
}

long_entries!(u32 usize);

/// The first entry of the rotation by `steps` to the left.
#[inline]
pub(crate) const fn first_of_rotation(len: usize, steps: i64) -> usize {
    if len == 0 { 0 } else { steps.rem_euclid(len as i64) as usize }
}

/// `base` to the power of `exponent`, which is not 0.
#[inline(always)]
pub(crate) fn by_squaring<T: Copy>(base: T, exponent: u64, mut times: impl FnMut(&T, &T) -> T) -> T {
    let mut power = base;
    for bit in (0..exponent.ilog2()).rev() {
        power = times(&power, &power);
        if exponent >> bit & 1 == 1 {
            power = times(&power, &base);
        }
    }
    power
}

/// Writes `list` with each item `i` renamed `by[i]`.
#[inline]
pub(crate) fn conjugate<E: Entry>(list: &[E], by: &[E], out: &mut [E]) {
    let (by, mut position) = (&by[..list.len()], 0);
    while position < list.len() {
        out[by[position].get()] = by[list[position].get()];
        position += 1;
    }
}

/// `list.swap(a, b)`, which takes many calls in a debug build.
#[inline(always)]
#[track_caller]
pub(crate) const fn exchange<E: Copy>(list: &mut [E], a: usize, b: usize) {
    let (at_a, at_b) = (list[a], list[b]);
    list[a] = at_b;
    list[b] = at_a;
}

/// A reference to a byte that equals `entry`, for an iterator that has no list to borrow from.
#[inline]
pub(crate) const fn lend(entry: u8) -> &'static u8 {
    let table: &'static [u8] = &ASCENDING;
    &table[entry as usize]
}

/// The `LEN` entries of `list`, as wider numbers.
#[inline(always)]
pub(crate) fn widened<T: Copy + From<u8>, const LEN: usize>(list: &[u8]) -> [T; LEN] {
    table!([T::from(0); LEN], |position| T::from(list[position]))
}
