//! The inverse of one short permutation on AVX2, inline in the caller.

use fearless_simd::{prelude::*, u64x2};

use super::{
    cpu::Avx2,
    lanes::{self, Lane},
};
use crate::{
    list::ASCENDING,
    simd::isa::{LANE, Shuffles},
};

/// Above this, a call of the long inverse is quicker.
pub(super) const MAX_RANK: usize = 20;

/// Shifts each position, two at a time, into the field of a word that its entry names. The fields are bytes if that
/// many fit, and otherwise nibbles. An entry of 16 or more is shifted out.
#[inline(always)]
pub(super) fn of_one_lane(cpu: Avx2, list: Lane, len: usize) -> Lane {
    let as_words = |lane: Lane| lane.bitcast::<u64x2<_>>();
    let counts = (as_words(list) << if len <= 8 { 3 } else { 2 }).bitcast();
    let mut fields = lanes::join(0, 0);
    for pair in 0..len.div_ceil(2) {
        // An odd length has its last position twice. That sets the same bits again, which does no harm.
        let [first, second] = [2 * pair as u64, (2 * pair + 1).min(len - 1) as u64];
        let pair_counts = cpu.shuffle(counts, lanes::join(first | !0xFF, second | !0xFF));
        fields |= cpu.shift_halves(lanes::join(first, second), pair_counts);
    }
    fields |= as_words(fields).zip_high(as_words(fields)).bitcast::<Lane>();
    if len <= 8 { fields } else { fields.zip_low((as_words(fields) >> 4).bitcast::<Lane>()) & 0xF }
}

/// Inverts the first lane by itself, and then puts in each number from 16 on: as a position, and as an entry.
#[inline(always)]
pub(super) fn of_a_few_more(cpu: Avx2, [first, rest]: [Lane; 2], len: usize) -> [Lane; 2] {
    let (mut start, mut end) = (of_one_lane(cpu, first, LANE), 0);
    for number in LANE..len {
        let [all_number, which] = [number, number - LANE].map(|byte| Lane::splat(cpu.isa(), byte as u8));
        let is_its_entry = cpu.shuffle(rest, which).simd_eq(lanes::load(&ASCENDING)[0]);
        start |= is_its_entry.to_vector().cast_unsigned() & all_number;
        let found = first.simd_eq(all_number).to_bitmask() | rest.simd_eq(all_number).to_bitmask() << LANE;
        end |= u64::from((found | 1 << (len - 1)).trailing_zeros()) << (8 * (number - LANE));
    }
    [start, lanes::join(end, 0)]
}
