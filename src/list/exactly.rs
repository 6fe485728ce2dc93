//! Taking a fixed number of items from an iterator, with an error that says how many it had.

use generic_array::GenericArray;

use crate::{
    error::Error,
    rank::{Size, bytes_of_mut, zeros},
};

/// Lends the items to `use_them`, if they are just `N`.
#[inline(always)]
pub(crate) fn with_exactly<N: Size, T, R>(
    items: impl IntoIterator<Item = T>,
    use_them: impl FnOnce(&[T]) -> Result<R, Error>,
) -> Result<R, Error> {
    #[cfg(feature = "alloc")]
    if const { crate::profile::IS_UNOPTIMISED && !core::mem::needs_drop::<T>() } {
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

/// Lends `N` numbers to `check` as bytes, which take less time to hold than [`with_exactly`] would. A number that is
/// too large becomes 255, which `check` has to refuse as out of range. The error then gets the number itself.
#[inline(always)]
pub(crate) fn with_exactly_bytes<N: Size, R>(
    numbers: impl IntoIterator<Item = usize>,
    check: impl FnOnce(&[u8]) -> Result<R, Error>,
) -> Result<R, Error> {
    let (mut numbers, mut bytes, mut first_large) = (numbers.into_iter(), zeros::<N>(), None);
    let (slots, mut filled) = (bytes_of_mut(&mut bytes), 0);
    while filled < N::USIZE
        && let Some(number) = numbers.next()
    {
        let is_large = number > u8::MAX as usize;
        if is_large {
            first_large.get_or_insert((filled, number));
        }
        slots[filled] = if is_large { u8::MAX } else { number as u8 };
        filled += 1;
    }
    if filled < N::USIZE {
        return Err(wrong_count(N::USIZE, filled, core::iter::empty::<usize>()));
    } else if numbers.next().is_some() {
        return Err(wrong_count(N::USIZE, filled + 1, numbers));
    }
    // If the compiler saw where many bytes came from, it would keep each in a register, and then spill them.
    check(if const { N::USIZE >= 8 } { core::hint::black_box(&bytes) } else { &bytes }).map_err(
        |mut error| {
            if let Error::EntryOutOfRange { value, position, .. } = &mut error
                && let Some((place, number)) = first_large
                && place == *position
            {
                *value = number;
            }
            error
        },
    )
}

/// The rest are counted for the error, but an endless iterator must not hang.
#[cold]
fn wrong_count(expected: usize, taken: usize, rest: impl Iterator) -> Error {
    const MOST_SPARE: usize = 1 << 16;
    match taken + rest.take(MOST_SPARE).count() {
        found if found < expected + MOST_SPARE => Error::WrongLength { what: "the list", expected, found },
        _ => Error::TooLarge { what: "the list", limit: expected as u64, unit: "items" },
    }
}
