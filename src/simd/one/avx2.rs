//! The inverse of one long permutation on AVX2, whose shifts take a separate count for each word.
//!
//! A shift that is negative, or of 32 or more, gives zero, so a word takes in only the entries that belong to it.

use core::arch::x86_64::*;

use super::cpu::shift_left;
use crate::rank::Size;

/// Up to this rank, each value from 32 on is searched for. That is quicker than a second [`inverse_part`], and the
/// positions fit one word.
const MAX_SEARCHED_RANK: usize = 40;

/// The inverse of the `N` entries in these lanes, where positions past the end hold -1.
///
/// This calling convention passes the vectors in registers.
#[target_feature(enable = "avx2")]
#[inline]
#[allow(improper_ctypes_definitions, reason = "no C code calls it")]
pub(super) extern "sysv64" fn long_inverse<N: Size>(
    a: __m128i,
    b: __m128i,
    c: __m128i,
    d: __m128i,
    out: &mut [__m128i; 4],
) {
    let mut entries = [_mm256_setzero_si256(); 8];
    for (pair, lane) in entries.as_chunks_mut().0.iter_mut().zip([a, b, c, d]) {
        *pair = [_mm256_cvtepu8_epi32(lane), _mm256_cvtepu8_epi32(_mm_unpackhi_epi64(lane, lane))];
    }
    [out[0], out[1]] = inverse_part::<N, 0>(&entries);
    if N::USIZE > MAX_SEARCHED_RANK {
        [out[2], out[3]] = inverse_part::<N, 32>(&entries);
    } else if N::USIZE > 32 {
        let (first, mut positions) = (_mm256_set_m128i(b, a), 0);
        for value in 32..N::I8 {
            let wanted = _mm256_set1_epi8(value);
            let early = _mm256_movemask_epi8(_mm256_cmpeq_epi8(first, wanted)).cast_unsigned();
            let late = _mm_movemask_epi8(_mm_cmpeq_epi8(c, _mm256_castsi256_si128(wanted))).cast_unsigned();
            let found = u64::from(early) | u64::from(late) << 32;
            positions |= i64::from(found.trailing_zeros()) << (8 * (value - 32));
        }
        out[2] = _mm_cvtsi64_si128(positions);
    }
}

/// Entries `FIRST..FIRST + 32` of an inverse.
///
/// Bit `v` of *plane* `b` is bit `b` of the position of the value `FIRST + v`. So a plane is the union of
/// `1 << entry` over half of the positions, and transposing the planes' bits spells out the inverse.
#[target_feature(enable = "avx2")]
#[inline]
fn inverse_part<N: Size, const FIRST: i32>(entries: &[__m256i; 8]) -> [__m128i; 2] {
    let zero = _mm256_setzero_si256();
    let (mut all, mut upper) = (zero, [zero; 3]);
    for (number, &eight) in entries[..N::USIZE.div_ceil(8)].iter().enumerate() {
        let bits = shifted(_mm256_set1_epi32(1), eight, FIRST);
        all = _mm256_or_si256(all, bits);
        for (bit, plane) in upper.iter_mut().enumerate() {
            if number >> bit & 1 == 1 {
                *plane = _mm256_or_si256(*plane, bits);
            }
        }
    }
    let lower = [
        _mm256_blend_epi32::<0xAA>(zero, all),
        _mm256_blend_epi32::<0xCC>(zero, all),
        _mm256_blend_epi32::<0xF0>(zero, all),
    ];
    let merge_pairs = |a, b| _mm256_or_si256(_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b));
    let low = merge_pairs(merge_words(lower[0], lower[1]), merge_words(lower[2], upper[0]));
    let high = merge_pairs(merge_words(upper[1], upper[2]), zero);
    let planes =
        _mm256_or_si256(_mm256_blend_epi32::<0xF0>(low, high), _mm256_permute2x128_si256::<0x21>(low, high));

    // Byte `g` of every plane goes to the `g`th eight bytes, which are then transposed as a square of bits.
    let by_byte =
        _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15));
    let squares = _mm256_permutevar8x32_epi32(
        _mm256_shuffle_epi8(planes, by_byte),
        _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7),
    );
    let entries = exchange::<28>(
        exchange::<14>(exchange::<7>(squares, 0x00AA_00AA_00AA_00AA), 0x0000_CCCC_0000_CCCC),
        0xF0F0_F0F0,
    );
    [_mm256_castsi256_si128(entries), _mm256_extracti128_si256::<1>(entries)]
}

#[target_feature(enable = "avx2")]
#[inline]
fn shifted(words: __m256i, counts: __m256i, first_count: i32) -> __m256i {
    shift_left(words, _mm256_sub_epi32(counts, _mm256_set1_epi32(first_count)))
}

/// Halves the words of `a` and of `b` by taking unions, and interleaves them.
#[target_feature(enable = "avx2")]
#[inline]
fn merge_words(a: __m256i, b: __m256i) -> __m256i {
    _mm256_or_si256(_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b))
}

/// Exchanges the bits in `mask` with those that are `DISTANCE` higher.
#[target_feature(enable = "avx2")]
#[inline]
fn exchange<const DISTANCE: i32>(bits: __m256i, mask: i64) -> __m256i {
    let differing = _mm256_and_si256(
        _mm256_xor_si256(bits, _mm256_srli_epi64::<DISTANCE>(bits)),
        _mm256_set1_epi64x(mask),
    );
    _mm256_xor_si256(_mm256_xor_si256(bits, differing), _mm256_slli_epi64::<DISTANCE>(differing))
}
