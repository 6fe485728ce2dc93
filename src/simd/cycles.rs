//! The number and the lengths of one row's cycles, by doubling.
//!
//! After `k` rounds each item knows the least of the next `2^k` items on its cycle. Once that covers
//! the rank, the items that are their own least stand one to a cycle. Bytes after the row hold
//! entries below the rank, so they are never their own least.
//!
//! Where a shuffle stays within its lane, each lane has a row of its own, sixteen entries to a vector.

use fearless_simd::prelude::*;

use super::{
    isa::{Isa, LANE, Shuffles},
    lookup::{Lookup, Row},
};
use crate::{list::ASCENDING, rank::Size};

/// The cycles of a row of at most `N` items.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn count<S: Shuffles, N: Size>(cpu: S, row: Row<S::Isa>) -> usize {
    cpu.count_ones(leaders::<S, N>(cpu, &least_items::<S, N>(cpu, row), 0))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn for_each_length<S: Shuffles, N: Size>(cpu: S, row: Row<S::Isa>, mut visit: impl FnMut(usize)) {
    let least = least_items::<S, N>(cpu, row);
    let mut leaders = leaders::<S, N>(cpu, &least, 0);
    while leaders != 0 {
        let leader = cpu.isa().splat(leaders.trailing_zeros() as u8);
        let members = equal_bytes::<S, N>(&least, &[leader; _], 0);
        visit(cpu.count_ones(members & !u64::MAX.unbounded_shl(N::U32)));
        leaders &= leaders - 1;
    }
}

/// The least item on each item's cycle.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn least_items<S: Shuffles, N: Size>(cpu: S, mut power: Row<S::Isa>) -> Row<S::Isa> {
    let (parts, mut least) = (Lookup::<S, N>::PARTS, identity::<S, N>(cpu));
    for part in 0..parts {
        least[part] = least[part].min(power[part]);
    }
    for _ in 1..N::USIZE.next_power_of_two().ilog2() {
        power = Lookup::<S, N>::of_row(cpu, &power).get_vectors(&power, parts);
        let further = Lookup::<S, N>::of_row(cpu, &least).get_vectors(&power, parts);
        for part in 0..parts {
            least[part] = least[part].min(further[part]);
        }
    }
    least
}

/// A mask of the items that are the least on their cycles, in the row that has this lane.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn leaders<S: Shuffles, N: Size>(cpu: S, least: &Row<S::Isa>, lane: usize) -> u64 {
    equal_bytes::<S, N>(least, &identity::<S, N>(cpu), lane)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn identity<S: Shuffles, N: Size>(cpu: S) -> Row<S::Isa> {
    Lookup::<S, N>::load_parts(cpu, &ASCENDING)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn equal_bytes<S: Shuffles, N: Size>(a: &Row<S::Isa>, b: &Row<S::Isa>, lane: usize) -> u64 {
    let mut mask = 0;
    for part in 0..Lookup::<S, N>::PARTS {
        let bits = a[part].simd_eq(b[part]).to_bitmask();
        mask |=
            if Lookup::<S, N>::IS_WHOLE { bits } else { (bits >> (lane * LANE) & 0xFFFF) << (part * LANE) };
    }
    mask
}
