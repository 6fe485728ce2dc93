//! Lehmer codes, and the lexicographic index that they spell.
//!
//! Digit `i` of the code counts the values below entry `i` that no earlier entry has used. Every
//! function here also serves a list of only `K` of the `N` values.

use generic_array::GenericArray;

use crate::{order::Wide, size::Size};

/// Up to this rank, a table with one nibble per value fits a register.
const NIBBLE_RANK: usize = 16;
const ASCENDING_NIBBLES: u64 = 0xFEDC_BA98_7654_3210;

/// Turns distinct entries below `rank` into their code.
#[inline(always)]
pub(crate) const fn encode(list: &mut [u8], rank: usize) {
    let mut unused_below = ASCENDING_NIBBLES;
    let mut used = 0u64;
    let mut position = 0;
    while position < list.len() {
        let value = list[position] as u32;
        if rank <= NIBBLE_RANK {
            list[position] = (unused_below >> (4 * value)) as u8 & 0xF;
            unused_below -= 0x1111_1111_1111_1110 << (4 * value);
        } else {
            list[position] -= (used & ((1 << value) - 1)).count_ones() as u8;
            used |= 1 << value;
        }
        position += 1;
    }
}

/// Turns a code into distinct entries below `rank`.
#[inline(always)]
pub(crate) fn decode(code: &mut [u8], rank: usize) {
    if rank <= NIBBLE_RANK {
        let mut unused = ASCENDING_NIBBLES;
        for digit in code {
            let shift = 4 * u32::from(*digit);
            *digit = (unused >> shift) as u8 & 0xF;
            unused ^= (unused ^ unused >> 4) & u64::MAX << shift;
        }
    } else {
        for position in (0..code.len()).rev() {
            let digit = code[position];
            for later in &mut code[position + 1..] {
                *later += u8::from(*later >= digit);
            }
        }
    }
}

/// The number of lists of `K` out of `N`, if it leaves the two spare bits that [`list_at`] needs in a word.
const fn word_count<K: Size, N: Size>() -> Option<u128> {
    match Wide::falling_factorial(N::USIZE, K::USIZE).to_u128() {
        Some(count) if count < 1 << 62 => Some(count),
        _ => None,
    }
}

#[inline]
pub(crate) fn index_of<K: Size, N: Size>(mut list: GenericArray<u8, K>) -> Wide {
    encode(&mut list, N::USIZE);
    let digits = list.iter().enumerate().map(|(position, &digit)| (digit, N::USIZE - position));
    if const { word_count::<K, N>().is_some() } {
        Wide::from_u128(digits.fold(0, |index, (digit, radix)| index * radix as u64 + u64::from(digit)).into())
    } else {
        Wide::from_digits(digits)
    }
}

/// The list at `index`, which must be in range.
#[inline]
pub(crate) fn list_at<K: Size, N: Size>(index: Wide) -> GenericArray<u8, K> {
    let mut list = GenericArray::<u8, K>::default();
    if let Some(count) = const { word_count::<K, N>() } {
        // `fraction / 2^64` lands inside `index / count .. (index + 1) / count`, so multiplying by
        // each radix in turn lifts the digits out with no division.
        let reciprocal = u128::MAX / count;
        let mut fraction = ((u128::from(index.low()) * reciprocal) >> 64) as u64 + 2;
        for (position, digit) in list.iter_mut().enumerate() {
            let product = u128::from(fraction) * (N::USIZE - position) as u128;
            (*digit, fraction) = ((product >> 64) as u8, product as u64);
        }
    } else {
        index.write_digits(list.iter_mut().rev(), N::USIZE - K::USIZE + 1..=N::USIZE);
    }
    decode(&mut list, N::USIZE);
    list
}
