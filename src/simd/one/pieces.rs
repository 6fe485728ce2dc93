//! Products at rank 5 and from 9 to 15, arranged for a caller's running product.
//!
//! Between two products, the compiler keeps such a list as a float of eight bytes, one of four, and up to three bytes
//! in integer registers. Each move between those adds to the wait for the next product, so there are as few as can be.

use fearless_simd::{prelude::*, u16x8, u32x4, u64x2};

use super::{
    List, compose_lanes,
    cpu::{self, Baseline, distances, insert_pair, split_floats, starting_with_eight, starting_with_four},
    lanes::{Lane, join},
};
use crate::{
    list::words::{ONES, set_two_words, set_word, two_words, word},
    rank::Size,
    simd::isa::Shuffles,
};

/// The first eight bytes of a list and the four after them, or the first four twice. Each has any bytes after it.
type Floats = [Lane; 2];

/// For a list with at most one byte after its floats. That byte is never read: it is the entry that is missing from the
/// sum of the others. The right factor is looked up a float at a time, which gives the floats of the result.
#[inline(always)]
pub(super) fn compose<N: Size>(a: &List<N>, b: &List<N>) -> List<N> {
    let (table, positions) = (table(floats(a), N::USIZE), floats(b));
    let product = if let Some(cpu) = cpu::detect_newest() {
        look_up(cpu, table, positions, N::USIZE)
    } else if let Some(cpu) = cpu::detect() {
        look_up(cpu, table, positions, N::USIZE)
    } else {
        look_up(cpu::emulated(), table, positions, N::USIZE)
    };
    let (mut list, eight_bytes) = (*a, N::USIZE / 8 * 8);
    let (eight, rest) = list.split_at_mut(eight_bytes);
    let (four, odd) = rest.split_at_mut(rest.len() / 4 * 4);
    set_word(eight, split_floats(product[0], 8)[0]);
    set_word(four, split_floats(product[1], 4)[0]);
    set_word(odd, missing(product, N::USIZE).bitcast::<u32x4<_>>()[0].into());
    list
}

/// For a list with two or three bytes after its floats. Only those go to integer registers and back.
#[inline(always)]
pub(super) fn compose_with_pair<N: Size>(a: &List<N>, b: &List<N>) -> List<N> {
    let product = compose_lanes::<N>(&[with_pair(a); _], &[with_pair(b); _])[0];
    let (mut list, start, pairs) = (*a, N::USIZE / 4 * 4, product.bitcast::<u16x8<_>>());
    set_two_words(&mut list[..start], split_floats(product, start));
    set_word(&mut list[start..start + 2], pairs[start / 2].into());
    set_word(&mut list[start + 2..], pairs[start / 2 + 1].into());
    list
}

/// Such a list, and then any bytes.
#[inline(always)]
fn with_pair(list: &[u8]) -> Lane {
    let start = list.len() / 4 * 4;
    let lane = insert_pair(table(floats(list), start), start, word(&list[start..start + 2]));
    if list.len() > start + 2 { insert_pair(lane, start + 2, list[start + 2].into()) } else { lane }
}

#[inline(always)]
fn floats(list: &[u8]) -> Floats {
    let [low, high] = two_words(&list[..list.len() / 4 * 4]);
    match list.len() {
        ..8 => [starting_with_four(low as u32); 2],
        8..12 => [starting_with_eight(low); 2],
        _ => [starting_with_eight(low), starting_with_four(high as u32)],
    }
}

#[inline(always)]
fn look_up(cpu: impl Shuffles<Isa = Baseline>, table: Lane, [first, second]: Floats, len: usize) -> Floats {
    let first = cpu.shuffle(table, first);
    [first, if len < 12 { first } else { cpu.shuffle(table, second) }]
}

/// The first `len` entries, and then any bytes.
#[inline(always)]
fn table(floats @ [eight, four]: Floats, len: usize) -> Lane {
    let after_eight = |rest: Lane| eight.bitcast::<u64x2<_>>().zip_low(rest.bitcast::<u64x2<_>>()).bitcast();
    let after_four = |rest: Lane| four.bitcast::<u32x4<_>>().zip_low(rest.bitcast::<u32x4<_>>()).bitcast();
    match len {
        5 => after_four(missing(floats, len)),
        8 => eight,
        9 => after_eight(missing(floats, len)),
        12 => after_eight(four),
        _ => after_eight(after_four(missing(floats, len))),
    }
}

/// The last of `len` entries, in the first byte.
#[inline(always)]
fn missing([eight, four]: Floats, len: usize) -> Lane {
    let padded = (four.bitcast::<u64x2<_>>() << 32).bitcast::<Lane>();
    let others = match len {
        5 => padded,
        9 => eight,
        _ => eight + padded,
    };
    // The distances from eight 32s add up to 256 less the entries. With the sum of all the entries added, the low byte
    // is the missing one.
    distances(others, join(32 * ONES + (len * (len - 1) / 2) as u64, 0))
}
