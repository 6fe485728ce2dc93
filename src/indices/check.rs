//! The one check that entries are in range and distinct.

use generic_array::GenericArray;

use crate::{
    error::{Error, check_length},
    size::Size,
};

/// Admits entries one at a time, each of `base..base + rank` at most once.
pub(crate) struct Distinct {
    seen: u64,
    position: usize,
    base: usize,
    rank: usize,
}

impl Distinct {
    #[inline]
    pub(crate) const fn new(rank: usize, base: usize) -> Self {
        Self { seen: 0, position: 0, base, rank }
    }

    /// Returns the entry, counted from 0.
    #[inline]
    pub(crate) const fn admit(&mut self, value: usize) -> Result<u8, Error> {
        let Self { seen, position, base, rank } = *self;
        let entry = value.wrapping_sub(base);
        if entry >= rank {
            return Err(Error::EntryOutOfRange { value, position, row: None, min: base, end: base + rank });
        }
        if seen >> entry & 1 == 1 {
            return Err(Error::Duplicate { value, position, row: None });
        }
        self.seen |= 1 << entry;
        self.position += 1;
        Ok(entry as u8)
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
