//! The one check that entries are in range and distinct.

use generic_array::GenericArray;

use super::{Entry, Integer, marks::Marks, scalars::entry_of};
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

    #[inline]
    pub(crate) fn admit_integer(&mut self, number: impl Integer) -> Result<E, Error> {
        self.admit(entry_of(number, self.position)?)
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
pub(crate) fn distinct_list<K: Size, T: Integer>(
    list: &[T],
    rank: usize,
    base: usize,
) -> Result<GenericArray<u8, K>, Error> {
    check_length("the list", K::USIZE, list.len())?;
    let mut distinct = Distinct::new(rank, base)?;
    let mut entries = GenericArray::default();
    for (slot, &value) in entries.iter_mut().zip(list) {
        *slot = distinct.admit_integer(value)?;
    }
    Ok(entries)
}

/// Moves `items` into `slots`, which must be just as many.
#[inline]
pub(crate) fn fill_exactly<T>(slots: &mut [T], items: impl IntoIterator<Item = T>) -> Result<(), Error> {
    /// Spare items are counted for the error, but an endless iterator must not hang.
    const MOST_COUNTED: usize = 1 << 16;
    let mut items = items.into_iter().fuse();
    let filled = slots.iter_mut().zip(&mut items).map(|(slot, item)| *slot = item).count();
    match items.take(MOST_COUNTED).count() {
        MOST_COUNTED => Err(Error::TooLarge { what: "the list", limit: slots.len() as u64, unit: "items" }),
        spare => check_length("the list", slots.len(), filled + spare),
    }
}

/// Passes on each pair of positions, after checking that both are below `len`.
#[inline]
pub(crate) fn for_each_swap(
    len: usize,
    swaps: impl IntoIterator<Item = (usize, usize)>,
    mut swap: impl FnMut(usize, usize),
) -> Result<(), Error> {
    swaps.into_iter().enumerate().try_for_each(|(number, (a, b))| {
        swap(check_entry(a, number, 0, len)?, check_entry(b, number, 0, len)?);
        Ok(())
    })
}
