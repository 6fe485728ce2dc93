//! Algorithms on plain lists of entries. Every form of permutation is a thin layer over these.

pub(crate) mod check;
pub(crate) mod constant;
pub(crate) mod cycles;
pub(crate) mod lehmer;
pub(crate) mod marks;
pub(crate) mod moves;
pub(crate) mod odometer;
pub(crate) mod runs;
pub(crate) mod six;
pub(crate) mod step;
pub(crate) mod text;
pub(crate) mod words;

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
}

/// Lists of bytes have at most [`MAX_RANK`] items.
impl Entry for u8 {
    type Marks = u64;

    #[inline]
    fn of(item: usize) -> Self {
        item as u8
    }

    #[inline]
    fn get(self) -> usize {
        self.into()
    }
}
