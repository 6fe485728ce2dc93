//! Allocations that report a lack of memory, where `Vec`'s own would abort.

use alloc::vec::Vec;

use crate::error::Error;

/// An empty list with room for `len` items.
pub(crate) fn with_room<T>(len: usize) -> Result<Vec<T>, Error> {
    let mut list = Vec::new();
    list.try_reserve_exact(len).map_err(|_| out_of_memory::<T>(len))?;
    Ok(list)
}

/// Makes room for `more` items, growing as `push` would.
#[inline]
pub(crate) fn make_room<T>(list: &mut Vec<T>, more: usize) -> Result<(), Error> {
    list.try_reserve(more)
        .map_err(|_| out_of_memory::<T>(list.len().saturating_add(more).max(2 * list.len())))
}

/// `vec![item; len]`, unless there is no memory for it.
pub(crate) fn filled<T: Clone>(item: T, len: usize) -> Result<Vec<T>, Error> {
    let mut list = with_room(len)?;
    list.resize(len, item);
    Ok(list)
}

/// `collect`, unless there is no memory for it.
#[inline]
pub(crate) fn collected<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>, Error> {
    let mut list = with_room(items.len())?;
    list.extend(items);
    Ok(list)
}

const fn out_of_memory<T>(len: usize) -> Error {
    Error::OutOfMemory { bytes: len.saturating_mul(size_of::<T>()) }
}
