//! Moving items to their places with no check on each entry, which a permutation does not need.
#![allow(unsafe_code)]

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::{
    hint::select_unpredictable,
    mem::{ManuallyDrop, MaybeUninit, needs_drop, transmute_copy},
    ptr::{copy_nonoverlapping, read, slice_from_raw_parts, write},
};

use generic_array::GenericArray;

use super::{
    Entry,
    constant::are_distinct,
    entries::{Bounded, entry},
    words::word,
};
#[cfg(feature = "alloc")]
use crate::{
    error::{Error, check_length},
    memory::with_room,
};
use crate::{
    order::in_vectors,
    profile::{IS_CHECKED, IS_UNOPTIMISED},
    rank::Size,
};

/// A form whose list `unsafe` code may trust.
///
/// # Safety
/// `as_list` returns the same list every time, and it holds each number below its length once.
pub(crate) unsafe trait ValidList {
    type Entry: Entry;

    fn as_list(&self) -> &[Self::Entry];
}

// SAFETY: it is the same list.
unsafe impl<P: ValidList> ValidList for &P {
    type Entry = P::Entry;

    #[inline(always)]
    fn as_list(&self) -> &[P::Entry] {
        P::as_list(self)
    }
}

/// Item `i` of the result is `items[list[i]]`. Items that are not named are forgotten.
#[inline(always)]
pub(crate) fn gather<L: Bounded, T, const LEN: usize, const ALL: usize>(
    list: &L,
    items: [T; ALL],
) -> [T; LEN] {
    if IS_CHECKED {
        let entries: [u8; LEN] = core::array::from_fn(|position| entry(list, position) as u8);
        assert!(are_distinct(&entries, ALL), "entries that were taken on trust are not all different");
    }
    let items = ManuallyDrop::new(items);
    if const { ALL == 2 && are_few::<T>(ALL) } {
        // SAFETY: as below.
        return core::array::from_fn(|position| unsafe {
            chosen(&*items, entry(list, position)).assume_init()
        });
    }
    // SAFETY: no entry occurs twice, so no item is moved out twice, and `items` is not dropped.
    gather_with(
        list,
        &items,
        #[inline(always)]
        |item| unsafe { read(item) },
    )
}

/// Whether so many items are sooner [`chosen`] than looked up in memory.
pub(crate) const fn are_few<T>(count: usize) -> bool {
    !IS_UNOPTIMISED && count <= 3 && size_of::<T>() <= size_of::<usize>()
}

/// The bytes of `items[source]`, chosen in registers if there are two or three.
#[inline(always)]
fn chosen<T>(items: &[T], source: usize) -> MaybeUninit<T> {
    // Between floats, x86 would choose by a branch. So an item of their size is held as an integer.
    match size_of::<T>() {
        4 => chosen_as::<u32, T>(items, source),
        8 => chosen_as::<u64, T>(items, source),
        _ => chosen_as::<T, T>(items, source),
    }
}

#[inline(always)]
fn chosen_as<Held, T>(items: &[T], source: usize) -> MaybeUninit<T> {
    assert!(size_of::<Held>() == size_of::<T>());
    // SAFETY: the sizes are equal. A `MaybeUninit` carries any bytes as they are, and there may be any number of copies.
    unsafe {
        let held = |item: &T| transmute_copy::<T, MaybeUninit<Held>>(item);
        let chosen = match items {
            [a, b] => select_unpredictable(source == 0, held(a), held(b)),
            [a, b, c] => select_unpredictable(
                source == 2,
                held(c),
                select_unpredictable(source == 1, held(b), held(a)),
            ),
            _ => held(&items[source]),
        };
        transmute_copy(&chosen)
    }
}

/// Item `i` of the result is a clone of `items[list[i]]`.
#[inline(always)]
pub(crate) fn gather_clones<L: Bounded, T: Clone, const LEN: usize, const ALL: usize>(
    list: &L,
    items: &[T; ALL],
) -> [T; LEN] {
    if const { needs_drop::<T>() } {
        // If a clone panics, `from_fn` drops the earlier ones.
        core::array::from_fn(|position| items[entry(list, position)].clone())
    } else {
        gather_with(
            list,
            items,
            #[inline(always)]
            |item| item.clone(),
        )
    }
}

/// Item `i` of the result is `take(&items[list[i]])`. If `take` panics, those taken so far are leaked.
///
/// With `array::from_fn`, the compiler would first copy the items.
#[inline(always)]
fn gather_with<L: Bounded, T, const LEN: usize, const ALL: usize>(
    list: &L,
    items: &[T; ALL],
    take: impl Fn(&T) -> T,
) -> [T; LEN] {
    let (mut result, mut position) = (MaybeUninit::<[T; LEN]>::uninit(), 0);
    while position < LEN {
        let item = MaybeUninit::new(take(&items[entry(list, position)]));
        // SAFETY: the two arrays have one layout. Unlike a pointer's methods, indexing makes no call in a debug build.
        unsafe { (*(&raw mut result as *mut [MaybeUninit<T>; LEN]))[position] = item };
        position += 1;
    }
    // SAFETY: every place has been written.
    unsafe { result.assume_init() }
}

/// Up to this many, such items are sooner put together in registers than copied to memory and looked up there.
const fn most_in_registers<T>() -> usize {
    match size_of::<T>() {
        1 => 12,
        2 | 4 | 8 => 16,
        _ => 0,
    }
}

/// [`gather`] on a slice of `N` items.
#[inline(always)]
pub(crate) fn gather_in_place<N: Size, T>(p: &(impl ValidList + Bounded), items: &mut [T]) {
    assert!(p.as_list().len() == N::USIZE && items.len() == N::USIZE);
    let (array, mut position) = (items.as_mut_ptr() as *mut MaybeUninit<GenericArray<T, N>>, 0);
    // SAFETY: the copy is just as long as the slice. Each position occurs once as an entry, so each item is moved back
    // once, and nothing in between can panic.
    unsafe {
        if const { IS_UNOPTIMISED || N::USIZE > most_in_registers::<T>() } {
            let copy = read(array);
            while position < N::USIZE {
                let item = read((&raw const copy as *const T).add(entry(p, position)));
                write((array as *mut T).add(position), item);
                position += 1;
            }
            return;
        }
        // A wide load waits for narrow stores, which is most of the time of so short a move. So these items are read
        // singly, and written in vectors. Then neither the next move nor a copy of the result has to wait.
        let (items, mut copy) = (&*slice_from_raw_parts(array as *const T, N::USIZE), MaybeUninit::uninit());
        for position in 0..N::USIZE {
            let source = entry(p, position);
            let item = if are_few::<T>(N::USIZE) {
                chosen(items, source).assume_init()
            } else {
                read(&items[source])
            };
            write((&raw mut copy as *mut T).add(position), item);
        }
        write(array, if are_few::<T>(N::USIZE) { copy } else { in_vectors(copy) });
    }
}

/// The most that is copied to the stack, which is quicker than following cycles.
pub(crate) type StackRoom = [u128; 128];

/// Whether `N` items are few enough bytes to copy to the stack.
pub(crate) const fn fit_the_stack<N: Size, T>() -> bool {
    size_of::<T>() <= 64 && size_of::<T>() * N::USIZE <= size_of::<StackRoom>()
}

/// Rearranges rows of `row_len` items through a copy on the stack: by [`gather`] if `IS_GATHER`, and otherwise by
/// [`scatter`].
#[inline(always)]
pub(crate) fn through_copy<T, const IS_GATHER: bool>(p: &impl ValidList, items: &mut [T], row_len: usize) {
    let (list, mut copy, bytes) = (p.as_list(), MaybeUninit::<StackRoom>::uninit(), size_of_val(items));
    assert!(list.len().checked_mul(row_len) == Some(items.len()) && bytes <= size_of::<StackRoom>());
    let (items, copy) = (items.as_mut_ptr().cast::<u8>(), copy.as_mut_ptr().cast::<u8>());
    let (row, mut position) = (row_len.wrapping_mul(size_of::<T>()), 0);
    // SAFETY: both have a row for each position and entry. Each of those occurs once, so each item is moved back once,
    // and nothing in between can panic. Only bytes are copied, so the room need not be aligned.
    unsafe {
        if IS_GATHER {
            copy_nonoverlapping(items, copy, bytes);
        }
        while position < list.len() {
            let (here, there) = (position * row, list[position].get() * row);
            let (from, to) = if IS_GATHER {
                (copy.add(there), items.add(here))
            } else {
                (items.add(here), copy.add(there))
            };
            copy_nonoverlapping(from, to, row);
            position += 1;
        }
        // If a scatter made its copy first, the compiler would try to keep all of it in registers.
        if !IS_GATHER {
            copy_nonoverlapping(copy, items, bytes);
        }
    }
}

/// Item `p[i]` of the result is `items[i]`.
#[inline]
pub(crate) fn scatter<T, const K: usize>(p: &impl ValidList<Entry = u8>, items: [T; K]) -> [T; K] {
    let items = ManuallyDrop::new(items);
    // SAFETY: the copy is `K` items, and those that it was made from are not dropped.
    in_vectors(unsafe { scattered_copy::<[T; K], T>(p, &*items).assume_init() })
}

/// [`scatter`] on a slice of `N` items.
#[inline(always)]
pub(crate) fn scatter_in_place<N: Size, T>(p: &impl ValidList<Entry = u8>, items: &mut [T]) {
    let copy = in_vectors(scattered_copy::<GenericArray<T, N>, T>(p, items));
    // SAFETY: the copy is just as long as the slice, and has each of its items once.
    unsafe { items.as_mut_ptr().cast::<MaybeUninit<GenericArray<T, N>>>().write(copy) };
}

/// The bytes of each item `i`, at place `p[i]` of an `Array` that they fill.
#[inline(always)]
fn scattered_copy<Array, T>(p: &impl ValidList<Entry = u8>, items: &[T]) -> MaybeUninit<Array> {
    let (list, mut copy) = (p.as_list(), MaybeUninit::<Array>::uninit());
    assert!(list.len() == items.len() && size_of::<Array>() == size_of_val(items));
    assert!(align_of::<Array>() == align_of::<T>());
    // Read singly, all the entries would be loaded first, and then not fit the registers.
    for (entries, items) in list.chunks(8).zip(items.chunks(8)) {
        let mut entries = word(entries);
        for item in items {
            // SAFETY: the entry is below the number of items, for all of which there is room.
            unsafe { copy.as_mut_ptr().cast::<T>().add(usize::from(entries as u8)).write(read(item)) };
            entries >>= 8;
        }
    }
    copy
}

/// Item `i` of the result is a clone of `items[p[i]]`.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn gather_cloned<T: Clone>(p: &impl ValidList, items: &[T]) -> Result<Vec<T>, Error> {
    let list = p.as_list();
    check_length("the slice", list.len(), items.len())?;
    let mut result = with_room(list.len())?;
    if const { IS_UNOPTIMISED && !core::mem::needs_drop::<T>() } {
        let (room, mut position): (*mut T, _) = (result.as_mut_ptr(), 0);
        // SAFETY: there is room for each, and all are written. If a clone panics, the others have nothing to drop.
        unsafe {
            while position < list.len() {
                room.add(position).write(items[list[position].get()].clone());
                position += 1;
            }
            result.set_len(position);
        }
        return Ok(result);
    }
    // SAFETY: each entry is below the length.
    result.extend(list.iter().map(|entry| unsafe { items.get_unchecked(entry.get()) }.clone()));
    Ok(result)
}

/// [`gather`] for a `Vec`.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn gather_vec<T>(p: &impl ValidList, mut items: Vec<T>) -> Result<Vec<T>, Error> {
    let list = p.as_list();
    check_length("the vector", list.len(), items.len())?;
    let mut result = with_room(items.len())?;
    // SAFETY: `items` keeps its buffer but gives up its items. Each entry is below their number and occurs
    // once, so each is moved out once, into a place of `result` that there is room for.
    unsafe {
        items.set_len(0);
        let (from, to, mut position): (*const T, *mut T, _) = (items.as_ptr(), result.as_mut_ptr(), 0);
        while position < list.len() {
            to.add(position).write(from.add(list[position].get()).read());
            position += 1;
        }
        result.set_len(position);
    }
    Ok(result)
}

/// [`scatter`] of `len` items into a new `Vec`. It asks `item` for each position in turn. If that panics, those placed so
/// far are leaked.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn scatter_into_vec<T>(
    p: &impl ValidList,
    len: usize,
    mut item: impl FnMut(usize) -> T,
) -> Result<Vec<T>, Error> {
    let list = p.as_list();
    check_length("the list of items", list.len(), len)?;
    let mut result = with_room::<T>(list.len())?;
    let (room, mut position) = (result.as_mut_ptr(), 0);
    while position < list.len() {
        let item = item(position);
        // SAFETY: the entry is below the capacity.
        unsafe { room.add(list[position].get()).write(item) };
        position += 1;
    }
    // SAFETY: every place occurs in the list, and so has been written.
    unsafe { result.set_len(list.len()) };
    Ok(result)
}

/// `items.swap(a, b)`, without the checked copies that take most of its time in a debug build.
#[inline(always)]
pub(crate) fn swap<T>(items: &mut [T], a: usize, b: usize) {
    // Unoptimised, each move below is another copy on the stack.
    if const { !IS_UNOPTIMISED || size_of::<T>() > 64 } {
        return items.swap(a, b);
    }
    let (a, b) = (&raw mut items[a] as *mut MaybeUninit<T>, &raw mut items[b] as *mut MaybeUninit<T>);
    // SAFETY: both places are in bounds. A `MaybeUninit` may be held twice, and nothing in between can panic.
    unsafe {
        let held = read(a);
        *a = read(b);
        *b = held;
    }
}

/// `items.swap(moving, other)`, for neighbours.
///
/// If the compiler sees that two small items are neighbours, it swaps them as one word. The next swap of a sweep then
/// stalls, because it loads a word of which this one wrote half. A volatile read is never widened.
#[inline(always)]
pub(crate) fn swap_neighbours<T>(items: &mut [T], moving: usize, other: usize) {
    if const { IS_UNOPTIMISED || size_of::<T>() > size_of::<usize>() } {
        return swap(items, moving, other);
    }
    assert!(moving < items.len() && other < items.len());
    // SAFETY: both places are in bounds, and nothing can panic while an item is held twice.
    unsafe {
        let first = items.as_mut_ptr();
        let (moving, other) = (first.add(moving), first.add(other));
        let item = moving.read_volatile();
        moving.copy_from(other, 1);
        other.write(item);
    }
}

/// Writes the inverse of `p`.
#[inline]
pub(crate) fn invert<P: ValidList>(p: &P, out: &mut [P::Entry]) {
    let list = p.as_list();
    assert!(list.len() == out.len());
    for (position, entry) in list.iter().enumerate() {
        // SAFETY: the entry is below the length.
        *unsafe { out.get_unchecked_mut(entry.get()) } = Entry::of(position);
    }
}

/// The inverse of `p`. Asking for zeroed memory would take longer than all the rest on a short list.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn inverted<P: ValidList>(p: &P) -> Vec<P::Entry> {
    let (list, mut position) = (p.as_list(), 0);
    let mut inverse = Vec::with_capacity(list.len());
    let room: *mut P::Entry = inverse.as_mut_ptr();
    // SAFETY: each entry is below the capacity, and each place occurs as an entry, so all are written.
    unsafe {
        while position < list.len() {
            *room.add(list[position].get()) = Entry::of(position);
            position += 1;
        }
        inverse.set_len(position);
    }
    inverse
}
