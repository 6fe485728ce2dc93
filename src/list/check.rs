//! The one check that entries are in range and distinct.

use generic_array::GenericArray;

use super::{Entry, marks::Marks};
use crate::{
    error::{Error, check_length},
    rank::Size,
};

/// `value`, which must be in `base..base + rank`, counted from 0.
#[inline]
pub(crate) fn check_entry(value: usize, position: usize, base: usize, rank: usize) -> Result<usize, Error> {
    let entry = value.wrapping_sub(base);
    if entry < rank {
        return Ok(entry);
    }
    Err(Error::EntryOutOfRange {
        value,
        position,
        row: None,
        line: None,
        min: base,
        end: base.saturating_add(rank),
    })
}

/// Checks that each digit `i` of a Lehmer code is below `len - i`.
#[inline]
pub(crate) fn check_code<E: Entry>(code: &[E]) -> Result<(), Error> {
    for (position, digit) in code.iter().enumerate() {
        check_entry(digit.get(), position, 0, code.len() - position)?;
    }
    Ok(())
}

/// Admits entries one at a time, each of `base..base + rank` at most once.
pub(crate) struct Distinct<E: Entry> {
    seen: E::Marks,
    position: usize,
    base: usize,
    rank: usize,
}

impl<E: Entry> Distinct<E> {
    #[inline]
    pub(crate) fn new(rank: usize, base: usize) -> Result<Self, Error> {
        Ok(Self { seen: Marks::try_none(rank)?, position: 0, base, rank })
    }

    /// Returns the entry, counted from 0.
    #[inline]
    pub(crate) fn admit(&mut self, value: usize) -> Result<E, Error> {
        let Self { position, base, rank, .. } = *self;
        let entry = check_entry(value, position, base, rank)?;
        if !self.seen.mark(entry) {
            return Err(Error::Duplicate { value, position, row: None, line: None });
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
    let mut distinct = Distinct::new(rank, base)?;
    let mut entries = GenericArray::default();
    for (slot, &value) in entries.iter_mut().zip(list) {
        *slot = distinct.admit(value.into())?;
    }
    Ok(entries)
}
