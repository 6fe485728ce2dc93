//! Lehmer codes on columns, and what follows from them: inversions and lexicographic indices.
//!
//! The digit with radix `r` is in column `N - r`. Narrow numbers fit more to a vector, so digits become an index in stages.
//! First two neighbours make a *pair*, which fits a byte: pair `p` has the radices `2p + 1` and `2p + 2`. A digit with a
//! radix above 16 is a pair by itself. Then the pairs make five 16-bit *words*, and those make the index.

use core::ops::Range;

use fearless_simd::prelude::*;

use super::{
    batches::{MAX_INDEXED_RANK, Stride, for_each_batch},
    columns,
};
use crate::{
    indices::Indices,
    rank::Size,
    simd::isa::{Isa, LANE, MAX_WIDTH, Vector},
    unrolled::unrolled,
};

const FULL_PAIRS: usize = LANE / 2;
const PAIRS: usize = FULL_PAIRS + MAX_INDEXED_RANK - LANE;

/// The pairs of each word: radices 1 to 8, 9 to 12, 13 to 16, 17 to 18, and 19 to 20.
const WORDS: [Range<usize>; 5] = [0..4, 4..6, 6..8, 8..10, 10..12];
const MIDDLE_WEIGHT: u32 = 40_320;
const HIGH_WEIGHT: u32 = 479_001_600;
/// 16!, the weight of the fourth word, and then the fifth's in those units.
const TOP_WEIGHT: u64 = 20_922_789_888_000;
const LAST_WEIGHT: u32 = 17 * 18;

/// One column for each entry, or for each digit by its radix less one.
type Digits<S> = [Vector<S>; MAX_INDEXED_RANK];

/// The radix of a pair's lower digit, less one.
const fn first_digit(pair: usize) -> usize {
    if pair < FULL_PAIRS { 2 * pair } else { pair + FULL_PAIRS }
}

const fn pair_radix(pair: usize) -> u16 {
    let radix = first_digit(pair) as u16 + 1;
    if pair < FULL_PAIRS { radix * (radix + 1) } else { radix }
}

/// The words that hold a digit at rank `N`.
const fn words_used<N: Size>() -> usize {
    match N::USIZE {
        ..=16 => 3,
        17..=18 => 4,
        _ => 5,
    }
}

/// Multiplies bytes whose products fit a byte, two at a time.
#[cfg_attr(not(debug_assertions), inline(always))]
fn times<S: Isa>(bytes: Vector<S>, factor: usize) -> Vector<S> {
    (bytes.bitcast::<S::u16s>() * factor as u16).bitcast()
}

/// The Lehmer digits, by radix less one.
#[inline(always)]
fn digits<S: Isa, N: Size>(isa: S, rows: &[u8]) -> Digits<S> {
    let [mut entries, mut digits] = [[isa.splat(0); MAX_INDEXED_RANK]; 2];
    if const { N::USIZE > LANE } {
        let start = N::USIZE.saturating_sub(LANE);
        entries[start..][..LANE].copy_from_slice(&columns::load_block(isa, &rows[start..], N::USIZE));
    }
    entries[..LANE].copy_from_slice(&columns::load_block(isa, rows, N::USIZE));
    unrolled!(for position in 0..N::USIZE => {
        let mut digit = isa.splat(0);
        for later in &entries[position + 1..N::USIZE] {
            digit = isa.count_greater(digit, entries[position], *later);
        }
        digits[N::USIZE - 1 - position] = digit;
    });
    digits
}

#[inline(always)]
pub(in crate::bulk) fn inversions<S: Isa, N: Size>(isa: S, rows: &[Indices<N>], out: &mut [u16]) {
    columns::one_number_per_row::<S, N, _>(
        rows,
        out,
        #[inline(always)]
        |[rows], out| {
            let mut total = isa.splat(0);
            for &digit in &digits::<S, N>(isa, rows)[..N::USIZE] {
                total += digit;
            }
            let (first, second) = columns::to_row_order(isa, total).widen();
            first.store_slice(&mut out[..S::WIDTH / 2]);
            second.store_slice(&mut out[S::WIDTH / 2..]);
        },
    );
}

#[inline(always)]
pub(in crate::bulk) fn lex_indices<S: Isa, N: Size>(isa: S, rows: &[Indices<N>], out: &mut [u64]) {
    columns::one_number_per_row::<S, N, _>(
        rows,
        out,
        #[inline(always)]
        |[rows], out| {
            let digits = digits::<S, N>(isa, rows);
            let mut words = [[0; MAX_WIDTH]; WORDS.len()];
            unrolled!(for word in [0, 1, 2, 3, 4], below words_used::<N>() => {
                let [mut first, mut second] = [S::u16s::splat(isa, 0); 2];
                for pair in WORDS[word].clone().rev() {
                    if first_digit(pair) < N::USIZE {
                        let mut value = digits[first_digit(pair)];
                        if pair < FULL_PAIRS {
                            value += times::<S>(digits[2 * pair + 1], 2 * pair + 1);
                        }
                        let (low, high) = columns::to_row_order(isa, value).widen();
                        first = first * pair_radix(pair) + low;
                        second = second * pair_radix(pair) + high;
                    }
                }
                first.store_slice(&mut words[word][..S::WIDTH / 2]);
                second.store_slice(&mut words[word][S::WIDTH / 2..S::WIDTH]);
            });
            for (row, index) in out.iter_mut().enumerate() {
                let below_high = u32::from(words[0][row]) + u32::from(words[1][row]) * MIDDLE_WEIGHT;
                *index = u64::from(below_high) + u64::from(words[2][row]) * u64::from(HIGH_WEIGHT);
                if N::USIZE > LANE {
                    *index += u64::from(u32::from(words[3][row]) + u32::from(words[4][row]) * LAST_WEIGHT)
                        * TOP_WEIGHT;
                }
            }
        },
    );
}

/// Splits indices into pairs, in row order. The compiler vectorises these divisions by constants.
#[inline(always)]
fn split<N: Size>(indices: &[u64]) -> [[u8; MAX_WIDTH]; PAIRS] {
    let mut words = [[0; MAX_WIDTH]; WORDS.len()];
    for (row, &index) in indices.iter().enumerate() {
        let top = if N::USIZE > LANE { index / TOP_WEIGHT } else { 0 };
        let index = index - top * TOP_WEIGHT;
        words[3][row] = (top as u32 % LAST_WEIGHT) as u16;
        words[4][row] = (top as u32 / LAST_WEIGHT) as u16;
        let high = if N::USIZE > 12 { index / u64::from(HIGH_WEIGHT) } else { 0 };
        let below_high = (index - high * u64::from(HIGH_WEIGHT)) as u32;
        let middle = if N::USIZE > 8 { below_high / MIDDLE_WEIGHT } else { 0 };
        words[0][row] = (below_high - middle * MIDDLE_WEIGHT) as u16;
        words[1][row] = middle as u16;
        words[2][row] = high as u16;
    }
    let mut pairs = [[0; MAX_WIDTH]; PAIRS];
    unrolled!(for word in [0, 1, 2, 3, 4], below words_used::<N>() => {
        for row in 0..indices.len() {
            let mut rest = words[word][row];
            for pair in WORDS[word].clone() {
                pairs[pair][row] = (rest % pair_radix(pair)) as u8;
                rest /= pair_radix(pair);
            }
        }
    });
    pairs
}

#[inline(always)]
pub(in crate::bulk) fn from_lex_indices<S: Isa, N: Size>(isa: S, indices: &[u64], out: &mut [u8]) {
    let (reads, writes) = (Stride::per_row::<S>(), columns::stride::<S, N>());
    for_each_batch(
        [indices],
        reads,
        out,
        writes,
        #[inline(always)]
        |[indices], out| {
            let pairs = split::<N>(indices);
            let mut digits = [isa.splat(0); MAX_INDEXED_RANK];
            unrolled!(for pair in [0, 1, 2, 3, 4, 5, 6, 7], below N::USIZE.div_ceil(2) => {
                let value = columns::from_row_order(isa, isa.load(&pairs[pair]));
                let mut quotient = value;
                for byte in quotient.as_mut_slice() {
                    *byte /= 2 * pair as u8 + 1;
                }
                digits[2 * pair] = value - times::<S>(quotient, 2 * pair + 1);
                digits[2 * pair + 1] = quotient;
            });
            unrolled!(for alone in [0, 1, 2, 3], below N::USIZE.saturating_sub(LANE) => {
                digits[LANE + alone] = columns::from_row_order(isa, isa.load(&pairs[FULL_PAIRS + alone]));
            });
            // From the right, each digit becomes an entry and the later entries make room for it.
            let mut entries = [isa.splat(0); MAX_INDEXED_RANK];
            unrolled!(for later_count in 0..N::USIZE => {
                let position = N::USIZE - 1 - later_count;
                entries[position] = digits[later_count];
                let below = digits[later_count] - 1;
                for later in &mut entries[position + 1..N::USIZE] {
                    *later = isa.count_greater(*later, *later, below);
                }
            });
            unrolled!(for block in [0, 1], below N::USIZE.div_ceil(LANE) => {
                let start = block * N::USIZE.saturating_sub(LANE);
                let columns = *entries[start..].first_chunk().expect("the rank is at most 20");
                columns::store_block(isa, columns, &mut out[start..], N::USIZE);
            });
        },
    );
}
