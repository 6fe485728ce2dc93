//! Taking a fixed number of items from an iterator, with an error that says how many it had.

use core::hint::black_box;

use generic_array::GenericArray;

use super::{
    check::{distinct_list, first_fault, out_of_range},
    marks::bit,
};
use crate::{
    error::Error,
    profile::IS_UNOPTIMISED,
    rank::{Size, bytes_of_mut, zeros},
};

/// Lends the items to `use_them`, if they are just `N`.
#[inline(always)]
pub(crate) fn with_exactly<N: Size, T, R>(
    items: impl IntoIterator<Item = T>,
    use_them: impl FnOnce(&[T]) -> Result<R, Error>,
) -> Result<R, Error> {
    #[cfg(feature = "alloc")]
    if const { IS_UNOPTIMISED && !core::mem::needs_drop::<T>() } {
        // The adaptors below would make many calls for each item.
        let (mut items, mut room) = (items.into_iter(), GenericArray::<T, N>::uninit());
        let held = crate::memory::fill(
            &mut room,
            #[inline(always)]
            || items.next(),
        );
        return if held.len() < N::USIZE {
            Err(wrong_count(N::USIZE, held.len(), core::iter::empty::<T>()))
        } else if items.next().is_some() {
            Err(wrong_count(N::USIZE, N::USIZE + 1, items))
        } else {
            use_them(held)
        };
    }
    let (mut items, mut taken) = (items.into_iter().fuse(), 0);
    // This also hides the size hint, which may be wrong.
    let counted = core::iter::from_fn(|| items.next().inspect(|_| taken += 1));
    match &GenericArray::<T, N>::try_from_iter(counted) {
        Ok(held) => use_them(held),
        Err(_) => Err(wrong_count(N::USIZE, taken, items)),
    }
}

/// The numbers as entries, if they are just `K`, all different and below `N`. The errors are those of a check of their list.
#[inline(always)]
pub(crate) fn distinct_entries<K: Size, N: Size>(
    numbers: impl IntoIterator<Item = usize>,
) -> Result<GenericArray<u8, K>, Error> {
    let numbers = numbers.into_iter();
    // Numbers that can be counted are mostly copied by vectors, if the loop does nothing else.
    if !IS_UNOPTIMISED && numbers.size_hint().1 == Some(numbers.size_hint().0) {
        take_entries::<K, N, false>(numbers)
    } else {
        take_entries::<K, N, true>(numbers)
    }
}

#[inline(always)]
fn take_entries<K: Size, N: Size, const IN_ONE_PASS: bool>(
    mut numbers: impl Iterator<Item = usize>,
) -> Result<GenericArray<u8, K>, Error> {
    let mut entries = zeros::<K>();
    let (slots, mut filled, mut seen) = (bytes_of_mut(&mut entries), 0, 0);
    let stray = loop {
        if filled == K::USIZE {
            break numbers.next();
        }
        match numbers.next() {
            Some(number) if number < const { if IN_ONE_PASS { N::USIZE } else { 1 << u8::BITS } } => {
                slots[filled] = number as u8;
                seen |= bit(number as u8);
                filled += 1;
            }
            stray => break stray,
        }
    };
    if filled == K::USIZE
        && let None = stray
    {
        if !IN_ONE_PASS {
            // If the compiler saw where many bytes came from, it would keep each in a register, and then spill them.
            return distinct_list(
                if const { K::USIZE >= 8 } { black_box(&entries) } else { &entries },
                N::USIZE,
                0,
            );
        }
        // Only `K` different entries can set `K` bits.
        let every_bit = const { ((1u128 << N::USIZE) - 1) as u64 };
        let are_distinct = if K::USIZE == N::USIZE { seen == every_bit } else { seen.count_ones() == K::U32 };
        if are_distinct {
            return Ok(entries);
        }
    }
    Err(fault(entries, filled, stray, numbers, N::USIZE))
}

/// The error for `filled` entries, then perhaps a `stray` number that was not taken, and the `rest`.
#[cold]
fn fault<K: Size>(
    entries: GenericArray<u8, K>,
    filled: usize,
    stray: Option<usize>,
    rest: impl Iterator<Item = usize>,
    rank: usize,
) -> Error {
    let rest = stray.map(|stray| core::iter::once(stray).chain(rest)).into_iter().flatten();
    match wrong_count(K::USIZE, filled, rest) {
        Error::WrongLength { found, .. } if found == K::USIZE => first_fault(&entries[..filled], rank, 0)
            .or(stray.map(|stray| out_of_range(stray, filled, 0, rank)))
            .expect("an entry is repeated or out of range"),
        graver => graver,
    }
}

/// The rest are counted for the error, but an endless iterator must not hang.
#[cold]
fn wrong_count(expected: usize, taken: usize, rest: impl Iterator) -> Error {
    const MOST_SPARE: usize = 1 << 16;
    match taken + rest.take(expected + MOST_SPARE - taken).count() {
        found if found < expected + MOST_SPARE => Error::WrongLength { what: "the list", expected, found },
        _ => Error::TooLarge { what: "the list", limit: expected as u64, unit: "items" },
    }
}
