//! Rearranging an array of small items by byte shuffles.
//!
//! Each entry of the list is spread into the positions of its item's bytes. The array is then looked up as a list is in
//! a product.
#![allow(unsafe_code)]

use fearless_simd::{prelude::*, u16x8};
use typenum::{U16, U32, U48, U64};

use super::{
    cpu::{self, Baseline},
    lanes::{self, Lane, Lanes, load},
    look_up, out_of_line,
};
use crate::{
    list::{
        moves::ValidList,
        number_key::NumberKey,
        words::{set_word, word},
    },
    rank::Size,
    simd::isa::{LANE, Shuffles},
    table::table,
    unrolled::unrolled,
};

const MAX_BYTES: usize = size_of::<Lanes>();

/// Whether the items fit the vectors, and are of a type whose bytes can all be read. The test is optimised away.
#[inline(always)]
pub(crate) fn can_shuffle_items<T>(items: &[T]) -> bool {
    if size_of_val(items) > MAX_BYTES {
        return false;
    }
    // Such as a `bool`, or a puzzle's enum of colours. Its one byte tells `Some` from `None`, so it is never padding.
    if const { size_of::<T>() == 1 && size_of::<Option<T>>() == 1 } {
        return true;
    }
    // A reference to a number is too large to pass.
    let is_number = size_of::<T>() < size_of::<usize>() && NumberKey::<T>::find().is_some();
    is_number || typeid::of::<T>() == core::any::TypeId::of::<f32>()
}

/// Item `i` of the `N` becomes the one that stood at `p[i]`, if [`can_shuffle_items`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn shuffle_items<N: Size, T>(p: &impl ValidList<Entry = u8>, items: &mut [T]) -> Option<()> {
    // The constant spares the compiler the code below.
    if const { !matches!(size_of::<T>(), 1 | 2 | 4) || size_of::<T>() * N::USIZE > MAX_BYTES }
        || !can_shuffle_items(&items[..N::USIZE])
    {
        return None;
    }
    assert!(p.as_list().len() == N::USIZE);
    // SAFETY: the items have no padding. They get back their own bytes, each item whole and once, because `p` is a
    // permutation. Nothing can panic while they are being written.
    let bytes =
        unsafe { core::slice::from_raw_parts_mut(items.as_mut_ptr().cast(), size_of::<T>() * N::USIZE) };
    if const { size_of::<T>() == 1 && N::USIZE == 4 } {
        gather_four_bytes(p.as_list(), bytes);
        return Some(());
    }
    let (list, table) = (load(p.as_list()), load(bytes));
    // Both branches give lanes, so that the result can stay in registers.
    let gathered = match cpu::detect_newest() {
        Some(cpu) => gather::<_, N, T>(cpu, &list, &table),
        None => {
            let (list, mut copy) = (lanes::store::<N>(&list), [0; MAX_BYTES]);
            lanes::write(&table, &mut copy);
            load(&out_of_line(move || gather_plainly::<T>(&list, &copy)))
        }
    };
    lanes::write(&gathered, bytes);
    Some(())
}

/// [`gather`] by shifts. The next move can read the word back sooner than a vector, and a constant list needs no lookup.
#[inline(always)]
fn gather_four_bytes(list: &[u8], bytes: &mut [u8]) {
    let (shifts, items, mut gathered) = (8 * word(list) as u32, word(bytes) as u32, 0);
    for position in 0..4 {
        gathered |= (items.wrapping_shr(shifts >> (8 * position)) & 0xFF) << (8 * position);
    }
    set_word(bytes, gathered.into());
}

/// [`gather`] where there is no quick shuffle.
#[inline]
fn gather_plainly<T>(list: &[u8], items: &[u8; MAX_BYTES]) -> [u8; MAX_BYTES] {
    let mut gathered = [0; MAX_BYTES];
    for (item, &entry) in gathered.chunks_exact_mut(size_of::<T>()).zip(list) {
        item.copy_from_slice(&items[usize::from(entry) * size_of::<T>()..][..size_of::<T>()]);
    }
    gathered
}

/// Item `i` of the result is item `list[i]`, where `items` has the bytes of `N` values of `T`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn gather<S: Shuffles<Isa = Baseline>, N: Size, T>(cpu: S, list: &Lanes, items: &Lanes) -> Lanes {
    let mut positions = *list;
    if const { size_of::<T>() > 1 } {
        unrolled!(for lane in [0, 1, 2, 3], below (N::USIZE * size_of::<T>()).div_ceil(LANE) => {
            positions[lane] = byte_positions::<S, T>(cpu, list, lane);
        });
    }
    match (N::USIZE * size_of::<T>()).div_ceil(LANE) {
        1 => look_up::<S, U16>(cpu, items, &positions),
        2 => look_up::<S, U32>(cpu, items, &positions),
        3 => look_up::<S, U48>(cpu, items, &positions),
        _ => look_up::<S, U64>(cpu, items, &positions),
    }
}

/// For each byte in a lane of the result, where it comes from.
#[inline(always)]
fn byte_positions<S: Shuffles<Isa = Baseline>, T>(cpu: S, list: &Lanes, lane: usize) -> Lane {
    // The tables are computed even for items that never come here, such as those of no size.
    const fn width<T>() -> usize {
        size_of::<T>().next_power_of_two()
    }
    let item_of_byte = const { table!([0; MAX_BYTES], |byte| (byte / width::<T>() % LANE) as u8) };
    let place_in_item = const { table!([0; LANE], |byte| (byte % width::<T>()) as u8) };
    // Every product fits its byte, so the entries can be multiplied in pairs.
    let starts = list[lane / size_of::<T>()].bitcast::<u16x8<_>>() << size_of::<T>().ilog2();
    cpu.shuffle(starts.bitcast(), load(&item_of_byte)[lane]) + load(&place_in_item)[0]
}
