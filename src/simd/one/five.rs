//! The product at rank 5, arranged for a caller's running product.
//!
//! The compiler can keep four bytes in a vector register between two products, but not five. So the fifth is never
//! read: it is the entry that is missing from the sum of the others.

use fearless_simd::{prelude::*, u32x4, u64x2};

use super::{
    List, compose_lanes,
    cpu::{Baseline, distances, read_partial, write_partial},
    lanes::{Lane, join},
};
use crate::{
    list::words::ONES,
    rank::{Size, zeros},
};

#[inline(always)]
pub(super) fn compose<N: Size>(a: &List<N>, b: &List<N>) -> List<N> {
    let (four, mut list) = (read_partial(&a[..4]), zeros::<N>());
    let table = four.bitcast::<u32x4<_>>().zip_low(fifth(four)).bitcast();
    let product = compose_lanes::<N>(&[table; _], &[read_partial(&b[..4]); _])[0];
    write_partial(product, &mut list[..4]);
    list[4] = fifth(product)[0] as u8;
    list
}

/// The first byte of the result is the entry that the first four of `list` lack.
#[inline(always)]
fn fifth(list: Lane) -> u32x4<Baseline> {
    // The distances from eight 32s add up to 256 less the entries. With 10, the sum of all five, added to one of them,
    // the low byte is the missing entry.
    distances((list.bitcast::<u64x2<_>>() << 32).bitcast(), join(32 * ONES + 10, 0)).bitcast()
}
