//! The one check that entries are in range and distinct.

use generic_array::GenericArray;

use super::{
    Entry, Integer,
    marks::{Marks, bit},
    scalars::entry_of,
};
use crate::{
    error::{Error, check_length},
    profile::IS_UNOPTIMISED,
    rank::{MAX_RANK, Size, bytes_of_mut, zeros},
};

/// `value`, which must be in `base..base + rank`, counted from 0.
#[inline]
pub(crate) fn check_entry(value: usize, position: usize, base: usize, rank: usize) -> Result<usize, Error> {
    let entry = value.wrapping_sub(base);
    if entry < rank { Ok(entry) } else { Err(out_of_range(value, position, base, rank)) }
}

#[inline]
pub(crate) const fn out_of_range(value: usize, position: usize, base: usize, rank: usize) -> Error {
    Error::EntryOutOfRange {
        value,
        position,
        row: None,
        line: None,
        min: base,
        end: base.saturating_add(rank),
    }
}

/// The error for the first of two entries that is not below `rank`.
///
/// If its fields were in sight, the compiler would move a `Result`'s list in pieces that match them.
#[cold]
#[inline(never)]
pub(crate) const fn either_out_of_range(a: usize, b: usize, rank: usize) -> Error {
    if a >= rank { out_of_range(a, 0, 0, rank) } else { out_of_range(b, 1, 0, rank) }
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
        let (position, entry) = (self.position, value.wrapping_sub(self.base));
        if entry >= self.rank {
            return Err(out_of_range(value, position, self.base, self.rank));
        }
        if !self.seen.mark(entry) {
            return Err(Error::Duplicate { value, position, row: None, line: None });
        }
        self.position += 1;
        Ok(E::of(entry))
    }
}

/// `list` as `K` distinct entries below `rank`, where the list counts from `base`.
#[inline(always)]
pub(crate) fn distinct_list<K: Size, T: Integer>(
    list: &[T],
    rank: usize,
    base: usize,
) -> Result<GenericArray<u8, K>, Error> {
    if IS_UNOPTIMISED && list.len() == K::USIZE {
        let mut entries = zeros::<K>();
        let slots = bytes_of_mut(&mut entries);
        if mask_by_branching(
            list,
            rank,
            base,
            #[inline(always)]
            |position, entry| slots[position] = entry,
        )
        .is_some()
        {
            return Ok(entries);
        }
    }
    check_length("the list", K::USIZE, list.len())?;
    distinct_mask(list, rank, base).map(|_| narrowed(list, base))
}

/// [`distinct_mask`] for a debug build, where this takes half as long. It passes each position and entry to `keep`.
#[inline(always)]
fn mask_by_branching<T: Integer>(
    list: &[T],
    rank: usize,
    base: usize,
    mut keep: impl FnMut(usize, u8),
) -> Option<u64> {
    let (mut seen, mut position) = (0, 0);
    while position < list.len() {
        let entry = unchecked_entry(list[position], base);
        if entry >= rank || seen >> entry & 1 == 1 {
            return None;
        }
        seen |= 1 << entry;
        keep(position, entry as u8);
        position += 1;
    }
    Some(seen)
}

/// A bit for each entry, if they are distinct and below a `rank` of at most 64.
#[inline(always)]
pub(crate) fn distinct_mask<T: Integer>(list: &[T], rank: usize, base: usize) -> Result<u64, Error> {
    /// Up to this rank, the sum of a list's bits fits a word.
    const MAX_NARROW_RANK: usize = MAX_RANK - MAX_RANK.ilog2() as usize;
    if IS_UNOPTIMISED
        && let Some(seen) = mask_by_branching(
            list,
            rank,
            base,
            #[inline(always)]
            |_, _| {},
        )
    {
        return Ok(seen);
    }
    let (mut seen, mut sum, mut all_bits, mut rest) = (0, 0u128, 0, list);
    while let [value, later @ ..] = rest {
        let entry = unchecked_entry(*value, base);
        let bit = bit(entry as u8);
        seen |= bit;
        sum += bit as u128;
        all_bits |= entry;
        rest = later;
    }
    let in_range = ((1u128 << rank) - 1) as u64;
    let is_valid = if list.len() == rank {
        // Every value has to occur.
        all_bits <= u8::MAX as usize && seen == in_range
    } else {
        // A bit that is added twice carries.
        let are_distinct = if rank <= MAX_NARROW_RANK { sum as u64 == seen } else { sum == seen as u128 };
        all_bits < MAX_RANK && seen <= in_range && are_distinct
    };
    if is_valid { Ok(seen) } else { Err(first_fault(list, rank, base).expect("the list is not valid")) }
}

/// Admits each entry in turn, so that the error is the earliest.
#[inline]
pub(crate) fn admit_all<E: Entry, T: Integer>(list: &[T], rank: usize, base: usize) -> Result<(), Error> {
    let mut distinct = Distinct::<E>::new(rank, base)?;
    list.iter().try_for_each(|&value| distinct.admit_integer(value).map(drop))
}

/// The first entry that is negative, out of range or repeated.
#[cold]
pub(crate) fn first_fault<T: Integer>(list: &[T], rank: usize, base: usize) -> Option<Error> {
    admit_all::<u8, T>(list, rank, base).err()
}

/// A value that counts from `base`, as an entry. One that is below `base` becomes huge.
#[inline(always)]
pub(crate) fn unchecked_entry(value: impl Integer, base: usize) -> usize {
    let Ok(value) = value.to_entry() else { return usize::MAX };
    value.wrapping_sub(base)
}

/// The `K` entries of a list that has been checked.
#[inline(always)]
pub(crate) fn narrowed<K: Size, T: Integer>(list: &[T], base: usize) -> GenericArray<u8, K> {
    let mut entries = zeros::<K>();
    let (slots, mut position) = (bytes_of_mut(&mut entries), 0);
    while position < K::USIZE {
        slots[position] = unchecked_entry(list[position], base) as u8;
        position += 1;
    }
    entries
}

/// Exchanges the entries at each pair of positions, after checking both.
#[inline(always)]
pub(crate) fn make_swaps<E: Entry>(
    list: &mut [E],
    swaps: impl IntoIterator<Item = (usize, usize)>,
) -> Result<(), Error> {
    let mut number = 0;
    #[expect(
        clippy::explicit_counter_loop,
        reason = "in a debug build, `enumerate` takes as long as the swap"
    )]
    for (a, b) in swaps {
        if a >= list.len() || b >= list.len() {
            return Err(out_of_range(if a >= list.len() { a } else { b }, number, 0, list.len()));
        }
        super::exchange(list, a, b);
        number += 1;
    }
    Ok(())
}
