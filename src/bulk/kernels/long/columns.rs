//! Inversions, checks and inverses, on rows turned into [columns](crate::bulk::kernels::columns).
//!
//! There are too many columns for the registers, so they stand in memory and the loops are rolled.

use fearless_simd::prelude::*;

use crate::{
    bulk::kernels::{
        bits::exchange,
        columns::{load_block, store_block, to_row_order},
    },
    rank::{MAX_RANK, Size},
    simd::isa::{Isa, Kernels, LANE, Vector},
    table::table,
    unrolled::unrolled,
};

type Columns<S> = [Vector<S>; MAX_RANK];

/// Turns each whole batch into columns for `kernel`, with the batch's number, until that returns `false`.
/// The columns from `rank` on hold `filler`. Returns the number of rows accepted.
#[inline(always)]
fn for_each_batch<S: Isa>(
    isa: S,
    rank: usize,
    bytes: &[u8],
    filler: u8,
    mut kernel: impl FnMut(usize, &mut Columns<S>) -> bool,
) -> usize {
    let (mut columns, mut batches) = ([isa.splat(0); MAX_RANK], 0);
    while let Some(rows) = bytes[batches * S::WIDTH * rank..].get(..reach::<S>(rank)) {
        for (block, columns) in columns.as_chunks_mut().0[..rank.div_ceil(LANE)].iter_mut().enumerate() {
            *columns = load_block(isa, &rows[block * LANE..], rank);
        }
        columns[rank..rank.next_multiple_of(8)].fill(isa.splat(filler));
        if !kernel(batches, &mut columns) {
            break;
        }
        batches += 1;
    }
    batches * S::WIDTH
}

/// The bytes of a batch, and those after it that its last lane runs into.
const fn reach<S: Isa>(rank: usize) -> usize {
    (S::WIDTH - 1) * rank + rank.next_multiple_of(LANE)
}

#[inline(never)]
pub(in crate::bulk) fn inversions<S: Isa>(isa: S, rank: usize, bytes: &[u8], out: &mut [u16]) -> usize {
    const ABOVE_ALL: u8 = 127;
    isa.vectorize(
        #[inline(always)]
        move || {
            for_each_batch(
                isa,
                rank,
                bytes,
                ABOVE_ALL,
                #[inline(always)]
                |batch, columns| {
                    let [mut first, mut second] = [S::u16s::splat(isa, 0); 2];
                    for start in (0..rank).step_by(8) {
                        let (before, rest) = columns.split_at(start);
                        for count in inversions_ending_in::<S>(
                            isa,
                            before,
                            rest.first_chunk().expect("64 is whole eights"),
                        ) {
                            let (low, high) = to_row_order(isa, count).widen();
                            first += low;
                            second += high;
                        }
                    }
                    let (low, high) = out[batch * S::WIDTH..][..S::WIDTH].split_at_mut(S::WIDTH / 2);
                    first.store_slice(low);
                    second.store_slice(high);
                    true
                },
            )
        },
    )
}

/// Two counts, which each fit a byte, of the inversions whose later entry is among `eight`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn inversions_ending_in<S: Isa>(isa: S, before: &[Vector<S>], &eight: &[Vector<S>; 8]) -> [Vector<S>; 2] {
    let mut counts = [isa.splat(0); 4];
    for later in 1..8 {
        for earlier in 0..later {
            counts[later % 4] = isa.count_greater(counts[later % 4], eight[earlier], eight[later]);
        }
    }
    for &earlier in before {
        for later in 0..8 {
            counts[later % 4] = isa.count_greater(counts[later % 4], earlier, eight[later]);
        }
    }
    [counts[0] + counts[1], counts[2] + counts[3]]
}

/// For each half of a lane of values, the bit of each value in it.
const ONE_HOT: [[u8; LANE]; 2] =
    table!([[0; LANE]; 2], |half| table!([0; LANE], |value| ((value / 8 == half) as u8) << (value % 8)));

/// A number of leading rows that are all permutations: every whole batch before the first fault.
///
/// N entries below N are a permutation if each value occurs an odd number of times. Level `l` gathers
/// those parities for the values from `16 * l` up, folded onto 16 bits.
#[inline(never)]
pub(in crate::bulk) fn leading_valid_rows<S: Kernels, Capacity: Size>(
    isa: S,
    rank: usize,
    bytes: &[u8],
) -> usize {
    isa.vectorize(
        #[inline(always)]
        move || {
            let (levels, values) = (Capacity::USIZE / LANE, u64::MAX >> (MAX_RANK - rank));
            let (low_bit, high_bit) = (isa.repeat(&ONE_HOT[0]), isa.repeat(&ONE_HOT[1]));
            let folded = values ^ values >> 16 ^ values >> 32 ^ values >> 48;
            for_each_batch(
                isa,
                rank,
                bytes,
                0,
                #[inline(always)]
                |_, columns| {
                    let (mut largest, mut parities) = (isa.splat(0), [isa.splat(0); 8]);
                    for &column in &columns[..rank] {
                        largest = largest.max(column);
                        let in_lane = if cfg!(target_arch = "x86_64") { column } else { column & 15 };
                        let (low, high) = (isa.shuffle(low_bit, in_lane), isa.shuffle(high_bit, in_lane));
                        parities[0] ^= low;
                        parities[1] ^= high;
                        for level in 1..levels {
                            let reaches = column
                                .cast_signed()
                                .simd_gt((LANE * level - 1) as i8)
                                .to_vector()
                                .cast_unsigned();
                            parities[2 * level] ^= low & reaches;
                            parities[2 * level + 1] ^= high & reaches;
                        }
                    }
                    let mut valid = largest.simd_lt(rank as u8);
                    for (parity, expected) in parities.iter().zip(folded.to_le_bytes()).take(2 * levels) {
                        valid &= parity.simd_eq(expected);
                    }
                    valid.all_true()
                },
            )
        },
    )
}

/// Inverses by bit planes, as for [small ranks](crate::bulk::kernels::invert), eight values at a time.
#[inline(never)]
pub(in crate::bulk) fn invert<S: Isa>(isa: S, rank: usize, bytes: &[u8], out: &mut [u8]) -> usize {
    const NO_VALUE: u8 = MAX_RANK as u8;
    isa.vectorize(
        #[inline(always)]
        move || {
            let (one_hot, eights) = (isa.repeat(&ONE_HOT[0]), rank.div_ceil(8));
            let (mut bits, mut inverses) = ([isa.splat(0); MAX_RANK], [isa.splat(0); MAX_RANK]);
            for_each_batch(
                isa,
                rank,
                bytes,
                NO_VALUE,
                #[inline(always)]
                |batch, columns| {
                    for (column, bit) in columns[..8 * eights].iter_mut().zip(&mut bits) {
                        *bit = one_hot.swizzle_dyn_within_blocks(*column & 7);
                        *column &= !7;
                    }
                    for (eight, inverses) in inverses.as_chunks_mut().0[..eights].iter_mut().enumerate() {
                        *inverses =
                            entries_of::<S>(planes(isa, &columns[..8 * eights], &bits, 8 * eight as u8));
                    }
                    // The last block of a row spills into the next row. It is stored first, so that the others overwrite that.
                    let rows = &mut out[batch * S::WIDTH * rank..][..reach::<S>(rank)];
                    for (block, &inverses) in
                        inverses.as_chunks().0[..rank.div_ceil(LANE)].iter().enumerate().rev()
                    {
                        store_block(isa, inverses, &mut rows[block * LANE..], rank);
                    }
                    true
                },
            )
        },
    )
}

/// Bit `v` of plane `b` is bit `b` of the position of the value `first + v`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn planes<S: Isa>(isa: S, firsts: &[Vector<S>], bits: &Columns<S>, first: u8) -> [Vector<S>; 8] {
    let mut planes = [isa.splat(0); 8];
    for (eight, (firsts, bits)) in firsts.as_chunks::<8>().0.iter().zip(bits.as_chunks::<8>().0).enumerate() {
        let mut found = *bits;
        for (bit, column) in found.iter_mut().zip(firsts) {
            *bit &= column.simd_eq(first).to_vector().cast_unsigned();
        }
        let [a, b, c, d, e, f, g, h] = found;
        let (upper_pair, upper_four) = (g | h, (e | f) | (g | h));
        let all = upper_four | (c | d) | (a | b);
        planes[0] |= (b | d) | (f | h);
        planes[1] |= (c | d) | upper_pair;
        planes[2] |= upper_four;
        for bit in 0..3 {
            planes[3 + bit] |= all & 0u8.wrapping_sub((eight >> bit & 1) as u8);
        }
    }
    planes
}

/// Transposes eight planes of bits into eight entries.
#[cfg_attr(not(debug_assertions), inline(always))]
fn entries_of<S: Isa>(mut planes: [Vector<S>; 8]) -> [Vector<S>; 8] {
    unrolled!(for round in [0, 1, 2] => {
        let (distance, mask) = (1 << round, [0x55, 0x33, 0x0F][round]);
        unrolled!(for pair in [0, 1, 2, 3] => {
            let low = pair / distance * 2 * distance + pair % distance;
            (planes[low], planes[low + distance]) = exchange::<S>(planes[low], planes[low + distance], distance as u32, mask);
        });
    });
    planes
}
