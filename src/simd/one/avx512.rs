//! The inverse and the conjugate of one permutation of more than 20 items, on AVX-512.
//!
//! The inverse goes by bit planes, as [on AVX2](super::avx2). Here a word has a bit for every value, and one instruction
//! transposes all the squares of bits.

use core::arch::x86_64::*;

use crate::{rank::MAX_RANK, table::table};

/// The inverse of the entries in `LANES` lanes, where positions past the end hold -1.
///
/// This calling convention passes the vectors in registers.
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni")]
#[inline]
#[allow(improper_ctypes_definitions, reason = "no C code calls it")]
pub(super) extern "sysv64" fn long_inverse<const LANES: usize>(
    a: __m128i,
    b: __m128i,
    c: __m128i,
    d: __m128i,
    out: &mut [__m128i; 4],
) {
    *out = split(inverse::<LANES>([a, b, c, d]));
}

/// `by * list * by.inverse()`. The first four vectors are `by`, as for [`long_inverse`], and the others are `list`.
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni")]
#[inline]
#[allow(improper_ctypes_definitions, reason = "no C code calls it")]
#[allow(clippy::too_many_arguments, reason = "an array would go through memory")]
pub(super) extern "sysv64" fn long_conjugate<const LANES: usize>(
    a: __m128i,
    b: __m128i,
    c: __m128i,
    d: __m128i,
    e: __m128i,
    f: __m128i,
    g: __m128i,
    h: __m128i,
    out: &mut [__m128i; 4],
) {
    let renamed = _mm512_permutexvar_epi8(join([e, f, g, h]), join([a, b, c, d]));
    *out = split(_mm512_permutexvar_epi8(inverse::<LANES>([a, b, c, d]), renamed));
}

#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni")]
#[inline]
fn inverse<const LANES: usize>(list: [__m128i; 4]) -> __m512i {
    let zero = _mm512_setzero_si512();
    let (mut all, mut upper) = (zero, [zero; 3]);
    for (number, &lane) in list[..LANES].iter().enumerate() {
        for (half, eight) in [lane, _mm_unpackhi_epi64(lane, lane)].into_iter().enumerate() {
            let bits = _mm512_sllv_epi64(_mm512_set1_epi64(1), _mm512_cvtepu8_epi64(eight));
            all = _mm512_or_si512(all, bits);
            for (bit, plane) in upper.iter_mut().enumerate() {
                if (2 * number + half) >> bit & 1 == 1 {
                    *plane = _mm512_or_si512(*plane, bits);
                }
            }
        }
    }
    // Each of six vectors is merged into one word, which is its plane.
    let lower = |words| _mm512_maskz_mov_epi64(words, all);
    let words = |a, b| _mm512_or_si512(_mm512_unpacklo_epi64(a, b), _mm512_unpackhi_epi64(a, b));
    let lanes =
        |a, b| _mm512_or_si512(_mm512_shuffle_i64x2::<0x88>(a, b), _mm512_shuffle_i64x2::<0xDD>(a, b));
    let first_four = lanes(words(lower(0xAA), lower(0xCC)), words(lower(0xF0), upper[0]));
    let planes = lanes(first_four, lanes(words(upper[1], upper[2]), zero));

    // Word `g` gets byte `g` of each plane, last plane first. That is how GFNI takes a square of bits.
    const BY_BYTE: [i64; 8] = table!([0; MAX_RANK / 8], |word| {
        i64::from_le_bytes(table!([0; 8], |byte| (8 * (7 - byte) + word) as u8))
    });
    let [i, j, k, l, m, n, o, p] = BY_BYTE;
    let squares = _mm512_permutexvar_epi8(_mm512_setr_epi64(i, j, k, l, m, n, o, p), planes);
    let each_bit = _mm512_set1_epi64(0x8040_2010_0804_0201u64.cast_signed());
    _mm512_gf2p8affine_epi64_epi8::<0>(each_bit, squares)
}

#[target_feature(enable = "avx512f")]
#[inline]
fn join([a, b, c, d]: [__m128i; 4]) -> __m512i {
    _mm512_inserti64x4::<1>(_mm512_castsi256_si512(_mm256_set_m128i(b, a)), _mm256_set_m128i(d, c))
}

#[target_feature(enable = "avx512f")]
#[inline]
fn split(entries: __m512i) -> [__m128i; 4] {
    [
        _mm512_castsi512_si128(entries),
        _mm512_extracti32x4_epi32::<1>(entries),
        _mm512_extracti32x4_epi32::<2>(entries),
        _mm512_extracti32x4_epi32::<3>(entries),
    ]
}
