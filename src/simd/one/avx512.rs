//! One permutation on AVX-512. Its inverse and its conjugates are found by [squares of bits](crate::simd::squares).

use core::arch::x86_64::*;

use fearless_simd::{Level, prelude::*, u8x16, u64x2};

use super::{
    cpu::{self, Avx512},
    lanes::{self, Lane, Lanes},
};
use crate::{
    rank::Size,
    simd::{
        isa::LANE,
        lookup::Row,
        squares::{self, Words},
        wide::Wide,
    },
};

/// Up to this rank, 16-byte vectors in the caller's own code are quicker than a call.
pub(super) const MAX_INLINE_RANK: usize = 32;

const ALL_VALUES: Words = squares::value_groups(8);

type Backend = fearless_simd::Avx512;

#[inline(always)]
pub(super) fn detect_backend() -> Option<Backend> {
    Level::new().as_avx512()
}

/// Lets one list use the bulk kernels' code. The call repays itself on work that makes many lookups.
#[inline(always)]
pub(super) fn in_one_vector<R>(isa: Backend, list: &[u8], work: impl FnOnce(Row<Backend>) -> R) -> R {
    let [a, b, c, d] = lanes::load(list);
    isa.vectorize(
        #[inline(always)]
        move || {
            // The compiler would load all four at once, and that load would wait for their stores.
            let lane = |lane: Lane| u8x16::simd_from(isa, cpu::opaque_lane(lane));
            work([lane(a).combine(lane(b)).combine(lane(c).combine(lane(d))); _])
        },
    )
}

#[inline(always)]
pub(super) fn inline_inverse(cpu: Avx512, list @ [_, b, c, d]: Lanes, len: usize) -> Lanes {
    #[inline(always)]
    fn part(cpu: Avx512, list: &Lanes, len: usize, groups: &[u64]) -> Lane {
        squares::inverse(
            cpu,
            len,
            groups,
            #[inline(always)]
            |group| {
                let words = list[group / 2].bitcast::<u64x2<_>>();
                if group % 2 == 0 { words.zip_low(words) } else { words.zip_high(words) }.bitcast()
            },
        )
    }
    let first = part(cpu, &list, len, &ALL_VALUES);
    [first, if len > LANE { part(cpu, &list, len, &ALL_VALUES[2..]) } else { b }, c, d]
}

/// The inverse of the `N` entries in these lanes.
///
/// This calling convention passes the vectors in registers.
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni")]
#[inline]
#[allow(improper_ctypes_definitions, reason = "no C code calls it")]
pub(super) extern "sysv64" fn long_inverse<N: Size>(
    a: __m128i,
    b: __m128i,
    c: __m128i,
    d: __m128i,
    out: &mut [__m128i; 4],
) {
    *out = split(inverse::<N>([a, b, c, d]));
}

/// `by * list * by.inverse()`. The first four vectors are `by`, and the others are `list`.
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni")]
#[inline]
#[allow(improper_ctypes_definitions, reason = "no C code calls it")]
#[allow(clippy::too_many_arguments, reason = "an array would go through memory")]
pub(super) extern "sysv64" fn long_conjugate<N: Size>(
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
    *out = split(_mm512_permutexvar_epi8(inverse::<N>([a, b, c, d]), renamed));
}

#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni")]
#[inline]
fn inverse<N: Size>(list: [__m128i; 4]) -> __m512i {
    squares::inverse(Wide::enabled(), N::USIZE, &ALL_VALUES, |group| {
        _mm512_permutexvar_epi64(_mm512_set1_epi64(group as i64 % 2), _mm512_castsi128_si512(list[group / 2]))
    })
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
