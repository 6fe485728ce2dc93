//! Taking a fixed number of items from an iterator, with an error that says how many it had.

use generic_array::GenericArray;

use crate::{error::Error, rank::Size};

/// Lends the items to `use_them`, if they are just `N`.
#[inline(always)]
pub(crate) fn with_exactly<N: Size, T, R>(
    items: impl IntoIterator<Item = T>,
    use_them: impl FnOnce(&[T]) -> Result<R, Error>,
) -> Result<R, Error> {
    let (mut items, mut taken) = (items.into_iter().fuse(), 0);
    // This also hides the size hint, which may be wrong.
    let counted = core::iter::from_fn(|| items.next().inspect(|_| taken += 1));
    match &GenericArray::<T, N>::try_from_iter(counted) {
        Ok(held) => use_them(held),
        Err(_) => Err(wrong_count(N::USIZE, taken, items)),
    }
}

/// Copies numbers into `slots`, which must be just as many. For a long list it is quicker than [`with_exactly`].
#[inline(always)]
pub(crate) fn fill_exactly(
    slots: &mut [usize],
    numbers: impl IntoIterator<Item = usize>,
) -> Result<(), Error> {
    let mut numbers = numbers.into_iter().fuse();
    let filled = slots.iter_mut().zip(&mut numbers).map(|(slot, number)| *slot = number).count();
    let taken = filled + usize::from(numbers.next().is_some());
    if taken == slots.len() { Ok(()) } else { Err(wrong_count(slots.len(), taken, numbers)) }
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
