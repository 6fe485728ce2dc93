//! The number and the lengths of one row's cycles, by doubling.
//!
//! After `k` rounds each item knows the least of the next `2^k` items on its cycle. Once that covers
//! the rank, the items that are their own least stand one to a cycle. Bytes after the row hold
//! entries below the rank, so they are never their own least.

use fearless_simd::prelude::*;

use super::{
    isa::{Isa, Shuffles},
    lookup::{Lookup, Row},
};
use crate::{list::ASCENDING, rank::Size};

/// The cycles of a row of at most `N` items.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn count<S: Shuffles, N: Size>(cpu: S, row: Row<S::Isa>) -> usize {
    cpu.count_ones(leaders::<S, N>(cpu, row).1)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn for_each_length<S: Shuffles, N: Size>(cpu: S, row: Row<S::Isa>, mut visit: impl FnMut(usize)) {
    let (least, mut leaders) = leaders::<S, N>(cpu, row);
    while leaders != 0 {
        let (leader, mut members) = (leaders.trailing_zeros() as u8, 0);
        for (vector, least) in least.iter().enumerate().take(Lookup::<S, N>::VECTORS) {
            members |= least.simd_eq(leader).to_bitmask() << (vector * S::Isa::WIDTH);
        }
        visit(cpu.count_ones(members & !u64::MAX.unbounded_shl(N::U32)));
        leaders &= leaders - 1;
    }
}

/// The least item on each item's cycle, and a mask of those items.
#[cfg_attr(not(debug_assertions), inline(always))]
fn leaders<S: Shuffles, N: Size>(cpu: S, mut power: Row<S::Isa>) -> (Row<S::Isa>, u64) {
    let (vectors, width) = (Lookup::<S, N>::VECTORS, S::Isa::WIDTH);
    let (mut items, mut least) = (power, power);
    for vector in 0..vectors {
        items[vector] = cpu.isa().load(&ASCENDING[vector * width..]);
        least[vector] = power[vector].min(items[vector]);
    }
    for _ in 1..N::USIZE.next_power_of_two().ilog2() {
        power = Lookup::<S, N>::of_row(cpu, &power).get_row(&power);
        let further = Lookup::<S, N>::of_row(cpu, &least).get_row(&power);
        for vector in 0..vectors {
            least[vector] = least[vector].min(further[vector]);
        }
    }
    let mut leaders = 0;
    for vector in 0..vectors {
        leaders |= least[vector].simd_eq(items[vector]).to_bitmask() << (vector * width);
    }
    (least, leaders)
}
