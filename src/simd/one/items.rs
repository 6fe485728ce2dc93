//! Rearranging an array of small numbers by byte shuffles.
//!
//! Each entry of the list is spread into the positions of its item's bytes. The array is then looked up as a list is in
//! a product.
#![allow(unsafe_code)]

use fearless_simd::{prelude::*, u16x8};
use typenum::{U16, U32, U48, U64};

use super::{
    cpu::Baseline,
    lanes::{Lane, Lanes, load},
};
use crate::{
    rank::Size,
    simd::{
        isa::{LANE, Shuffles},
        lookup::Lookup,
    },
    table::table,
};

pub(super) const MAX_BYTES: usize = size_of::<Lanes>();

/// Whether the items are numbers of at most four bytes. The test is optimised away.
#[inline(always)]
fn are_numbers<T>(items: &[T]) -> bool {
    let Some(item) = items.first() else { return false };
    castaway::match_type!(item, {
        &u8 as _ => true,
        &i8 as _ => true,
        &u16 as _ => true,
        &i16 as _ => true,
        &u32 as _ => true,
        &i32 as _ => true,
        &f32 as _ => true,
        _ => false,
    })
}

#[inline(always)]
pub(super) fn copied<T, const K: usize>(items: &[T; K]) -> Option<[T; K]> {
    // SAFETY: those types are `Copy`.
    are_numbers(items).then(|| unsafe { core::ptr::read(items) })
}

#[inline(always)]
pub(super) fn as_bytes<T>(items: &mut [T]) -> Option<&mut [u8]> {
    // SAFETY: those types have no padding, and take any bytes.
    are_numbers(items)
        .then(|| unsafe { core::slice::from_raw_parts_mut(items.as_mut_ptr().cast(), size_of_val(items)) })
}

/// [`gather`] where there is no quick shuffle.
#[inline]
pub(super) fn gather_plainly<T>(list: &[u8], items: &[u8; MAX_BYTES]) -> [u8; MAX_BYTES] {
    let mut gathered = [0; MAX_BYTES];
    for (item, &entry) in gathered.chunks_exact_mut(size_of::<T>()).zip(list) {
        item.copy_from_slice(&items[usize::from(entry) * size_of::<T>()..][..size_of::<T>()]);
    }
    gathered
}

/// Item `i` of the result is item `list[i]`, where `items` has the bytes of `N` values of `T`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn gather<S: Shuffles<Isa = Baseline>, N: Size, T>(cpu: S, list: &Lanes, items: &Lanes) -> Lanes {
    let mut positions = *list;
    // Written out, because the compiler would not unroll this.
    macro_rules! each_lane {
        ($($lane:literal)*) => {$(
            if const { size_of::<T>() > 1 && $lane * LANE < N::USIZE * size_of::<T>() } {
                positions[$lane] = byte_positions::<S, T>(cpu, list, $lane);
            }
        )*};
    }
    each_lane!(0 1 2 3);
    match (N::USIZE * size_of::<T>()).div_ceil(LANE) {
        1 => Lookup::<S, U16>::of_row(cpu, items).get_row(&positions),
        2 => Lookup::<S, U32>::of_row(cpu, items).get_row(&positions),
        3 => Lookup::<S, U48>::of_row(cpu, items).get_row(&positions),
        _ => Lookup::<S, U64>::of_row(cpu, items).get_row(&positions),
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
