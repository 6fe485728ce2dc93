//! The one check that entries are in range and distinct.

use generic_array::GenericArray;

use super::{Entry, marks::Marks};
use crate::{
    error::{Error, check_length},
    rank::Size,
};

/// Admits entries one at a time, each of `base..base + rank` at most once.
pub(crate) struct Distinct<E: Entry> {
    seen: E::Marks,
    position: usize,
    base: usize,
    rank: usize,
}

impl<E: Entry> Distinct<E> {
    #[inline]
    pub(crate) fn new(rank: usize, base: usize) -> Self {
        Self { seen: Marks::none(rank), position: 0, base, rank }
    }

    /// Returns the entry, counted from 0.
    #[inline]
    pub(crate) fn admit(&mut self, value: usize) -> Result<E, Error> {
        let Self { position, base, rank, .. } = *self;
        let entry = value.wrapping_sub(base);
        if entry >= rank {
            let end = base.saturating_add(rank);
            return Err(Error::EntryOutOfRange { value, position, row: None, min: base, end });
        }
        if !self.seen.mark(entry) {
            return Err(Error::Duplicate { value, position, row: None });
        }
        self.position += 1;
        Ok(E::of(entry))
    }
}

/// `list` as `K` distinct entries below `rank`, where the list counts from `base`.
#[inline]
pub(crate) fn distinct_list<K: Size, T: Copy + Into<usize>>(
    list: &[T],
    rank: usize,
    base: usize,
) -> Result<GenericArray<u8, K>, Error> {
    check_length("the list", K::USIZE, list.len())?;
    let mut distinct = Distinct::new(rank, base);
    let mut entries = GenericArray::default();
    for (slot, &value) in entries.iter_mut().zip(list) {
        *slot = distinct.admit(value.into())?;
    }
    Ok(entries)
}
