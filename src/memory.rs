//! Allocations that report a lack of memory, where `Vec`'s own would abort.
#![allow(unsafe_code)]

use alloc::vec::Vec;
use core::{alloc::Layout, mem::MaybeUninit};

use crate::error::Error;

/// An empty list with room for `len` items.
#[inline]
pub(crate) fn with_room<T>(len: usize) -> Result<Vec<T>, Error> {
    allocate::<T, false>(len)
}

#[inline(always)]
fn allocate<T, const IS_ZEROED: bool>(len: usize) -> Result<Vec<T>, Error> {
    // `try_reserve_exact` goes through the code for growing, which adds a third to the time of a short list.
    let Ok(layout) = Layout::array::<T>(len) else { return Err(out_of_memory::<T>(len)) };
    if layout.size() == 0 {
        return Ok(Vec::new());
    }
    // SAFETY: the size is not zero.
    let start =
        unsafe { if IS_ZEROED { alloc::alloc::alloc_zeroed(layout) } else { alloc::alloc::alloc(layout) } };
    if start.is_null() {
        return Err(out_of_memory::<T>(len));
    }
    // SAFETY: the global allocator gave this block, for `len` values of `T`.
    Ok(unsafe { Vec::from_raw_parts(start.cast(), 0, len) })
}

/// Makes room for `more` items, growing as `push` would.
#[inline]
pub(crate) fn make_room<T>(list: &mut Vec<T>, more: usize) -> Result<(), Error> {
    list.try_reserve(more)
        .map_err(|_| out_of_memory::<T>(list.len().saturating_add(more).max(2 * list.len())))
}

/// Gives back the spare room of a list. An allocator may do that by copying, and so can run out of memory.
#[inline]
pub(crate) fn shrunk(mut list: Vec<u32>) -> Result<Vec<u32>, Error> {
    let (len, bytes) = (list.len(), size_of_val(list.as_slice()));
    let (1.., Ok(layout)) = (len, Layout::array::<u32>(list.capacity())) else { return Ok(Vec::new()) };
    // SAFETY: the global allocator gave this block with this layout, and the new size is not zero.
    let start = unsafe { alloc::alloc::realloc(list.as_mut_ptr().cast(), layout, bytes) };
    if start.is_null() {
        return Err(out_of_memory::<u32>(len));
    }
    core::mem::forget(list);
    // SAFETY: the block has taken the place of the list's, and starts with its items.
    Ok(unsafe { Vec::from_raw_parts(start.cast(), len, len) })
}

/// `vec![item; len]`, unless there is no memory for it.
#[inline]
pub(crate) fn filled<T: Clone>(item: T, len: usize) -> Result<Vec<T>, Error> {
    let mut list = with_room(len)?;
    list.resize(len, item);
    Ok(list)
}

/// The items that [`zeroed`] is for.
///
/// # Safety
/// Bytes that are all zero must be a value.
pub(crate) unsafe trait Zeroable {}

// SAFETY: it is an integer.
unsafe impl Zeroable for u8 {}
// SAFETY: it is an integer.
unsafe impl Zeroable for u16 {}
// SAFETY: it is an integer.
unsafe impl Zeroable for u32 {}
// SAFETY: it is an integer.
unsafe impl Zeroable for u64 {}

/// `vec![0; len]`, unless there is no memory for it. New pages are zero already, so this saves a pass over them.
#[inline]
pub(crate) fn zeroed<T: Zeroable>(len: usize) -> Result<Vec<T>, Error> {
    let mut list = allocate::<T, true>(len)?;
    // SAFETY: it has room for that many, and holds zeros.
    unsafe { list.set_len(len) };
    Ok(list)
}

/// `collect`, unless there is no memory for it.
#[inline]
pub(crate) fn collected<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>, Error> {
    let mut list = with_room(items.len())?;
    list.extend(items);
    Ok(list)
}

/// `item(0)`, `item(1)`, …, unless there is no memory for `len` of them. Unlike `collect`, it makes no calls in a debug build.
#[inline(always)]
pub(crate) fn generated<T: Copy>(len: usize, mut item: impl FnMut(usize) -> T) -> Result<Vec<T>, Error> {
    let (mut list, mut taken) = (with_room(len)?, 0);
    fill_up(
        &mut list,
        #[inline(always)]
        || {
            taken += 1;
            if taken <= len { Some(item(taken - 1)) } else { None }
        },
    );
    Ok(list)
}

/// Takes items from `next` until `room` is full or there are no more, and gives the part that they fill. They are never dropped.
#[inline(always)]
pub(crate) fn fill<T>(room: &mut [MaybeUninit<T>], mut next: impl FnMut() -> Option<T>) -> &[T] {
    let mut filled = 0;
    while filled < room.len()
        && let Some(item) = next()
    {
        room[filled] = MaybeUninit::new(item);
        filled += 1;
    }
    // SAFETY: that many have been written.
    unsafe { core::slice::from_raw_parts(room.as_ptr().cast(), filled) }
}

/// Takes items from `next` until `list` has no room left or there are no more.
#[inline(always)]
pub(crate) fn fill_up<T: Copy>(list: &mut Vec<T>, next: impl FnMut() -> Option<T>) {
    let added = fill(list.spare_capacity_mut(), next).len();
    // SAFETY: that many more have been written.
    unsafe { list.set_len(list.len() + added) };
}

const fn out_of_memory<T>(len: usize) -> Error {
    Error::OutOfMemory { bytes: len.saturating_mul(size_of::<T>()) }
}
