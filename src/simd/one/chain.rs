//! The list that a chain of up to 16 links spells, by making its insertions in a register.
//!
//! It needs no check of the CPU, so the compiler can share it between the reads of one chain.

use fearless_simd::prelude::*;

use super::{
    cpu::baseline,
    lanes::{Lane, load},
};
use crate::{
    list::{
        six::{TABLE_RANK, inverse_of_five},
        words::two_words,
    },
    simd::isa::{Isa, LANE},
    table::table,
};

/// The innermost links are looked up at once.
pub(super) const INNER_LINKS: usize = TABLE_RANK - 1;

/// By position: a mask of the bytes before it, and one of those after it.
static SIDES: [Sides; LANE] = table!([Sides([[0; LANE]; 2]); LANE], |position| {
    Sides([
        table!([0; LANE], |byte| u8::MAX * (byte < position) as u8),
        table!([0; LANE], |byte| u8::MAX * (byte > position) as u8),
    ])
});

/// Aligned, because SSE2 needs a separate instruction to load anything that is not.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Sides([[u8; LANE]; 2]);

#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(super) fn to_list(positions: &[u8]) -> Lane {
    // The positions were stored as two words. One load of both would stall, so they are read as two.
    let [low, high] = two_words(positions);
    let (outer_links, positions) = (positions.len() - INNER_LINKS, u128::from(high) << 64 | u128::from(low));
    let mut list = load(inverse_of_five((positions >> (8 * outer_links)) as u32))[0];
    for link in (0..outer_links).rev() {
        list = insert((positions >> (8 * link)) as usize, list);
    }
    list
}

/// Adds one to every entry, then inserts 0.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(super) fn insert(position: usize, list: Lane) -> Lane {
    let (Sides([before, after]), raised) = (SIDES[position % LANE], list + 1);
    raised & baseline().load(&before) | raised.shift_elements_right::<1>(0) & baseline().load(&after)
}
