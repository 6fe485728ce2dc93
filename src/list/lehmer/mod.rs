//! Lehmer codes, and the lexicographic index that they spell.
//!
//! Digit `i` of the code counts the values below entry `i` that no earlier entry has used. Every
//! function here also serves a list of only `K` of the `N` values.

#[cfg(feature = "alloc")]
pub(crate) mod long;

use generic_array::GenericArray;

use super::{
    entries::{Bounded, entry},
    six::{ORDERS_OF_SIX, TABLE_RANK},
    words::{ONES, raised_from, set_word, smaller_before, word},
};
use crate::{
    order::{Uint320, first_digit},
    profile::IS_UNOPTIMISED,
    rank::{Size, bytes_of, bytes_of_mut, zeros},
    table::table,
};

/// Up to this rank, a table with one nibble per value fits a register.
pub(crate) const NIBBLE_RANK: usize = 16;
pub(super) const ASCENDING_NIBBLES: u64 = 0xFEDC_BA98_7654_3210;

/// The highest rank whose indices all fit a `u64`, where a division by a constant is a multiplication.
pub(crate) const WORD_RANK: usize = 20;

/// Turns distinct entries below `rank` into their code.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn encode(list: &mut [u8], rank: usize) {
    if !IS_UNOPTIMISED && list.len() == rank && rank < MOST_PAIRED {
        return encode_by_nearer_end(list);
    } else if !IS_UNOPTIMISED && list.len() <= MOST_PAIRED {
        return set_word(list, word(list).wrapping_sub(smaller_before(list)));
    }
    let (mut encoder, mut position) = (Encoder::new(rank), 0);
    while position < list.len() {
        list[position] = encoder.digit_of(list[position]);
        position += 1;
    }
}

/// Up to this length, comparing every pair of entries within a word is the quickest way to a code.
const MOST_PAIRED: usize = size_of::<u64>();

/// In a permutation, a digit is also the number of smaller entries after it. So each entry is compared only with those
/// on its shorter side.
#[inline(always)]
const fn encode_by_nearer_end(list: &mut [u8]) {
    let (entries, mut position) = (word(list).to_le_bytes(), 0);
    while position < list.len() {
        let is_early = position < list.len() / 2;
        let (mut other, end) = if is_early { (0, position) } else { (position + 1, list.len()) };
        let mut smaller = 0;
        while other < end {
            smaller += (entries[other] < entries[position]) as u8;
            other += 1;
        }
        list[position] = if is_early { entries[position] - smaller } else { smaller };
        position += 1;
    }
}

/// Gives the digits of a list's entries in turn, up to rank 64.
enum Encoder {
    /// For each value, the number of unused ones below it.
    Nibbles(u64),
    /// A bit for each used value.
    Bits(u64),
}

impl Encoder {
    #[inline(always)]
    const fn new(rank: usize) -> Self {
        if rank <= NIBBLE_RANK { Self::Nibbles(ASCENDING_NIBBLES) } else { Self::Bits(0) }
    }

    #[inline(always)]
    const fn digit_of(&mut self, value: u8) -> u8 {
        match self {
            Self::Nibbles(unused_below) => {
                let digit = (*unused_below >> (4 * value)) as u8 & 0xF;
                *unused_below -= 0x1111_1111_1111_1110 << (4 * value);
                digit
            }
            Self::Bits(used) => {
                let smaller = (*used & ((1 << value) - 1)).count_ones() as u8;
                *used |= 1 << value;
                value - smaller
            }
        }
    }
}

/// The code of a permutation of up to [`NIBBLE_RANK`] items, with each digit in the nibble that its entry names.
#[inline(always)]
pub(crate) fn digits_by_entry<L: Bounded>(list: &L) -> u64 {
    const OWN: &[u64; NIBBLE_RANK] = &table!([0; NIBBLE_RANK], |entry| 1 << (4 * entry));
    const LARGER: &[u64; NIBBLE_RANK] = &table!([0; NIBBLE_RANK], |entry| u64::MAX << (4 * entry));
    // Each entry adds one to the digits of the larger ones that have been seen.
    let (mut seen, mut digits, mut position) = (0, 0, 0);
    while position < L::LEN {
        let entry = entry(list, position);
        digits += seen & LARGER[entry];
        seen |= OWN[entry];
        position += 1;
    }
    digits
}

/// Turns a code into distinct entries.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub(crate) const fn decode(code: &mut [u8]) {
    decode_before_tail(code, 0, 0);
}

/// Decodes a code whose last `tail_len` digits are known to stand for the bytes of `tail`.
///
/// From the right, each digit becomes an entry, and the later entries that are not below it grow by
/// one. That is done to eight entries at a time, as the bytes of a word.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
const fn decode_before_tail(code: &mut [u8], tail: u64, tail_len: usize) {
    let mut end = code.len();
    decode_word(code, tail, tail_len);
    while end > 8 {
        end -= 8;
        decode_word(code.split_at_mut(end).0, 0, 0);
    }
}

/// Decodes the last eight digits in place.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
const fn decode_word(code: &mut [u8], mut entries: u64, known: usize) {
    let (start, mut position) = (code.len().saturating_sub(8), code.len() - known);
    while position > 0 {
        position -= 1;
        let digit = code[position] as u64;
        entries = raised_from(entries, digit);
        if position >= start {
            entries = entries << 8 | digit;
        }
    }
    set_word(code.split_at_mut(start).1, entries);
}

/// The number of lists of `K` out of `N`, if it leaves the two spare bits that [`write_digits`] needs in a word.
const fn word_count<K: Size, N: Size>() -> Option<u128> {
    match Uint320::falling_factorial(N::USIZE, K::USIZE).to_u128() {
        Some(count) if count < 1 << 62 => Some(count),
        _ => None,
    }
}

/// Vectors may give the whole index, or else the code, which they are asked for where plain code is slow.
#[inline(always)]
pub(crate) fn index_of<K: Size, N: Size>(
    list: &GenericArray<u8, K>,
    index_by_vectors: impl FnOnce(&GenericArray<u8, K>) -> Option<u64>,
    code_by_vectors: impl FnOnce(&GenericArray<u8, K>) -> Option<GenericArray<u8, K>>,
) -> Uint320 {
    if !IS_UNOPTIMISED && let Some(index) = index_by_vectors(list) {
        return Uint320([index, 0, 0, 0, 0]);
    }
    if const { word_count::<K, N>().is_some() && (IS_UNOPTIMISED || K::USIZE < N::USIZE && K::USIZE <= 6) } {
        return Uint320([index_in_one_pass::<K, N>(bytes_of(list)), 0, 0, 0, 0]);
    }
    let mut list = *list;
    if const { N::USIZE > NIBBLE_RANK && K::USIZE > MOST_PAIRED }
        && let Some(code) = code_by_vectors(&list)
    {
        list = code;
    } else {
        encode(bytes_of_mut(&mut list), N::USIZE);
    }
    index_of_code::<K, N>(&list)
}

/// For a short choice, and in a debug build, writing the code down would take longer than finding it.
#[inline(always)]
fn index_in_one_pass<K: Size, N: Size>(list: &[u8]) -> u64 {
    let (mut index, mut used, mut position) = (0, 0u64, 0);
    while position < K::USIZE {
        let entry = list[position];
        index = index * (N::USIZE - position) as u64 + entry as u64;
        if IS_UNOPTIMISED {
            index -= (used & !(u64::MAX << entry)).count_ones() as u64;
            used |= 1 << entry;
        } else {
            for &earlier in &list[..position] {
                index -= u64::from(earlier < entry);
            }
        }
        position += 1;
    }
    index
}

/// The number that a code spells.
#[inline(always)]
pub(crate) fn index_of_code<K: Size, N: Size>(code: &GenericArray<u8, K>) -> Uint320 {
    let (code, mut index, mut position) = (bytes_of(code), 0, 0);
    if const { word_count::<K, N>().is_none() } {
        return Uint320::from_digits(
            code.iter().enumerate().map(|(position, &digit)| (digit, N::USIZE - position)),
        );
    }
    while position < K::USIZE {
        index = index * (N::USIZE - position) as u64 + code[position] as u64;
        position += 1;
    }
    Uint320::from_u128(index as u128)
}

/// The list at `index`, which must be in range. `by_vectors` may decode, and is asked where plain code is slow.
#[inline]
pub(crate) fn list_at<K: Size, N: Size>(
    index: Uint320,
    by_vectors: impl FnOnce(&GenericArray<u8, K>) -> Option<GenericArray<u8, K>>,
) -> GenericArray<u8, K> {
    /// Up to this rank, looking up the last six entries saves more than vectors would.
    const MAX_TAILED_RANK: usize = 11;
    let mut list = zeros::<K>();
    if const { K::USIZE == N::USIZE && N::USIZE <= TABLE_RANK } {
        let skipped = TABLE_RANK - N::USIZE;
        let row = u64::from_le_bytes(ORDERS_OF_SIX[index.low() as usize]);
        set_word(&mut list, (row >> (8 * skipped)).wrapping_sub(ONES * skipped as u64));
        return list;
    }
    if const { K::USIZE == N::USIZE && N::USIZE <= MAX_TAILED_RANK } {
        write_digits::<K, N>(index, &mut list[..K::USIZE - TABLE_RANK]);
        let tail = ORDERS_OF_SIX[(index.low() % ORDERS_OF_SIX.len() as u64) as usize];
        decode_before_tail(&mut list, u64::from_le_bytes(tail), TABLE_RANK);
        return list;
    }
    if const { K::USIZE <= 5 } {
        write_short_list(index.low() as u32, N::U32, &mut list);
        return list;
    }
    write_digits::<K, N>(index, &mut list);
    if const { K::USIZE > 5 }
        && let Some(decoded) = by_vectors(&list)
    {
        return decoded;
    }
    decode(&mut list);
    list
}

/// Writes the list of up to five entries at `index`. For so few, narrow divisions and single comparisons are quickest.
#[inline(always)]
fn write_short_list(mut index: u32, rank: u32, list: &mut [u8]) {
    for position in (0..list.len()).rev() {
        let radix = rank - position as u32;
        let digit = if position == 0 { index } else { index % radix } as u8;
        index /= radix;
        list[position] = digit;
        for later in &mut list[position + 1..] {
            *later += u8::from(*later >= digit);
        }
    }
}

/// Writes the code at `index`. If the index fits a word, `digits` may be only its start.
#[inline(always)]
fn write_digits<K: Size, N: Size>(index: Uint320, digits: &mut [u8]) {
    let Some(count) = (const { word_count::<K, N>() }) else {
        return index.write_digits(digits.iter_mut().rev(), N::USIZE - K::USIZE + 1..=N::USIZE);
    };
    // `fraction / 2^64` lands inside `index / count .. (index + 1) / count`, so its first digits are those of the index.
    let reciprocal = u128::MAX / count;
    let mut fraction = ((u128::from(index.low()) * reciprocal) >> 64) as u64 + 2;
    for (position, digit) in digits.iter_mut().enumerate() {
        *digit = first_digit(&mut fraction, N::USIZE - position) as u8;
    }
}
