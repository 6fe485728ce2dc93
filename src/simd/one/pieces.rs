//! Products at rank 5 and from 9 to 15, arranged for a caller's running product.
//!
//! Between two products, the compiler keeps a list in the pieces in which it was written. A piece in an integer register
//! makes a round trip that takes longer than the product, so each of the two ways here has none.
//!
//! Both read a list in scalars. The compiler would widen a load of a short vector from the stack, and that load would
//! then wait for the narrower stores before it.

use fearless_simd::{prelude::*, u16x8, u32x4, u64x2};

use super::{
    List, compose_lanes,
    cpu::{self, Baseline, distances, split_floats, start_of, starting_with_eight, starting_with_four},
    lanes::{Lane, join},
};
use crate::{
    list::words::{ONES, two_words, word},
    rank::{Size, zeros},
    simd::isa::Shuffles,
};

/// The first eight bytes of a list and the four after them, or the only such piece twice. Each has any bytes after it.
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
    let mut list = zeros::<N>();
    let (eight, rest) = list.split_at_mut(N::USIZE / 8 * 8);
    let (four, odd) = rest.split_at_mut(N::USIZE % 8 / 4 * 4);
    if let Some(bytes) = eight.first_chunk_mut() {
        *bytes = f64::from_bits(split_floats(product[0], 8)[0]).to_le_bytes();
    }
    if let Some(bytes) = four.first_chunk_mut() {
        *bytes = f32::from_bits(split_floats(product[1], 4)[0] as u32).to_le_bytes();
    }
    if let [last] = odd {
        *last = missing(product, N::USIZE).bitcast::<u32x4<_>>()[0] as u8;
    }
    list
}

/// For a list with two or three bytes after its floats. The result is written as one vector. The compiler then sees
/// that the next product only takes that vector apart and puts it together again, and does neither.
#[inline(always)]
pub(super) fn compose_whole<N: Size>(a: &List<N>, b: &List<N>) -> List<N> {
    start_of(compose_lanes::<N>(&[whole(a); _], &[whole(b); _])[0])
}

/// Such a list, and then zeros. Each piece goes straight to its place.
#[inline(always)]
fn whole<N: Size>(list: &List<N>) -> Lane {
    let start = N::USIZE / 4 * 4;
    let [low, high] = two_words(&list[..start]);
    let (mut even, mut odd) = (join(low, high).bitcast::<u16x8<_>>(), join(0, 0));
    even[start / 2] = word(&list[start..start + 2]) as u16;
    // SSE2 cannot insert a byte, so it gets a vector of its own.
    if N::USIZE % 2 == 1 {
        odd[N::USIZE - 1] = list[N::USIZE - 1];
    }
    even.bitcast::<Lane>() | odd
}

/// They are read as floats, because the compiler would split an integer at each entry that the caller reads.
#[inline(always)]
fn floats<N: Size>(list: &List<N>) -> Floats {
    let eight = list.first_chunk().map(|&bytes| starting_with_eight(f64::from_le_bytes(bytes)));
    let four =
        list[N::USIZE / 8 * 8..].first_chunk().map(|&bytes| starting_with_four(f32::from_le_bytes(bytes)));
    match (eight, four) {
        (Some(eight), Some(four)) => [eight, four],
        (Some(only), None) | (None, Some(only)) => [only; 2],
        (None, None) => unreachable!("the rank is at least 4"),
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
