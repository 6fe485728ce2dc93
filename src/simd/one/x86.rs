//! x86-64, whose baseline lacks the byte shuffle.
//!
//! The compiler will not inline an instruction that the caller's build does not enable, but it does inline
//! `asm!`. So the few instructions that are needed are written out, behind a cached check of the CPU.
//!
//! None of them may be marked `pure`. The compiler treats pure `asm!` as arithmetic, and may move it out of a loop
//! and above its check. `.ci/instructions` looks for that.
#![allow(unsafe_code)]

use core::{
    arch::{asm, x86_64::*},
    sync::atomic::{AtomicU8, Ordering::Relaxed},
};
use std::is_x86_feature_detected as cpu_has;

pub(super) use fearless_simd::Sse2 as Baseline;
use fearless_simd::{Level, prelude::*};

use super::{
    List, avx2, avx512,
    lanes::{self, Lane, Lanes},
    short_inverse,
};
use crate::{
    list::words::TwoWords,
    profile::IS_CHECKED,
    rank::{Size, zeros},
    simd::{
        isa::{Isa, LANE, Shuffles},
        squares::Squares,
    },
};

#[inline(always)]
pub(super) fn baseline() -> Baseline {
    Level::baseline().as_sse2().expect("this module is built only with SSE2")
}

impl Isa for Baseline {}

const UNKNOWN: u8 = 0;
const SSE2: u8 = 1;
/// With `popcnt`.
const SSSE3: u8 = 2;
const AVX2: u8 = 3;
/// With BW, VL, VBMI and GFNI.
const AVX512: u8 = 4;
/// And wide instructions may stand among a caller's SSE code.
const MIXED_WIDTHS: u8 = 5;

static CPU_LEVEL: AtomicU8 = AtomicU8::new(UNKNOWN);

#[inline(always)]
fn reaches(level: u8) -> bool {
    CPU_LEVEL.load(Relaxed) >= level || find_level() >= level
}

/// Not [`reaches`], which would make its cold call every time on a CPU that has only AVX2.
#[inline(always)]
fn detect_rare(least: u8) -> Option<Avx512> {
    let level = CPU_LEVEL.load(Relaxed);
    (level >= least || level == UNKNOWN && find_level() >= least).then_some(Avx512(()))
}

#[inline(always)]
pub(super) fn detect_avx512() -> Option<Avx512> {
    detect_rare(AVX512)
}

/// Whether [`Avx512::look_up`] pays. On Ice Lake, an SSE copy soon after it stalls now and then, and a running product
/// takes up to four times as long as by AVX2.
#[inline(always)]
pub(super) fn detect_mixed_widths() -> Option<Avx512> {
    detect_rare(MIXED_WIDTHS)
}

#[cold]
fn find_level() -> u8 {
    if CPU_LEVEL.load(Relaxed) == UNKNOWN {
        let shuffles = cpu_has!("ssse3") && cpu_has!("popcnt");
        CPU_LEVEL.store(
            if !shuffles {
                SSE2
            } else if !cpu_has!("avx2") {
                SSSE3
            } else if cpu_has!("avx512f")
                && cpu_has!("avx512bw")
                && cpu_has!("avx512vl")
                && cpu_has!("avx512vbmi")
                && cpu_has!("gfni")
            {
                // Only AMD's CPUs have SSE4a. The crate's own debug builds test the code on the others too.
                if cpu_has!("sse4a") || IS_CHECKED { MIXED_WIDTHS } else { AVX512 }
            } else {
                AVX2
            },
            Relaxed,
        );
    }
    CPU_LEVEL.load(Relaxed)
}

/// Proof that the CPU has `pshufb` and `popcnt`.
#[derive(Clone, Copy)]
pub(super) struct Inline(());

#[inline(always)]
pub(super) fn detect() -> Option<Inline> {
    (cfg!(all(target_feature = "ssse3", target_feature = "popcnt")) || reaches(SSSE3)).then_some(Inline(()))
}

impl Shuffles for Inline {
    type Isa = Baseline;

    #[inline(always)]
    fn isa(self) -> Baseline {
        baseline()
    }

    #[inline(always)]
    fn shuffle(self, table: Lane, positions: Lane) -> Lane {
        let (mut bytes, positions): (__m128i, __m128i) = (table.into(), positions.into());
        // SAFETY: `self` proves the instruction, which touches only these registers.
        unsafe {
            if cfg!(target_feature = "ssse3") {
                bytes = _mm_shuffle_epi8(bytes, positions);
            } else {
                asm!("pshufb {}, {}", inout(xmm_reg) bytes, in(xmm_reg) positions, options(nomem, nostack, preserves_flags));
            }
        }
        bytes.simd_into(baseline())
    }

    #[inline(always)]
    fn count_ones(self, mut bits: u64) -> usize {
        // SAFETY: `self` proves the instruction, which touches only this register and the flags.
        unsafe { asm!("popcnt {0}, {0}", inout(reg) bits, options(nomem, nostack)) };
        bits as usize
    }
}

/// The shuffle in plain code, for the oldest CPUs.
#[derive(Clone, Copy)]
pub(super) struct Emulated;

pub(super) const fn emulated() -> Emulated {
    Emulated
}

impl Shuffles for Emulated {
    type Isa = Baseline;

    #[inline(always)]
    fn isa(self) -> Baseline {
        baseline()
    }

    #[inline(always)]
    fn shuffle(self, table: Lane, positions: Lane) -> Lane {
        #[cold]
        #[inline(never)]
        #[allow(improper_ctypes_definitions, reason = "it is for passing vectors in registers, not for C")]
        extern "sysv64" fn bytewise(table: __m128i, positions: __m128i) -> __m128i {
            let [table, positions]: [Lane; 2] = [table, positions].map(|bytes| bytes.simd_into(baseline()));
            Lane::from_fn(baseline(), |i| {
                if positions[i] < 128 { table[usize::from(positions[i]) % LANE] } else { 0 }
            })
            .into()
        }
        bytewise(table.into(), positions.into()).simd_into(baseline())
    }
}

/// Hides where a float or a vector came from, at the cost of no instruction.
macro_rules! opaque {
    ($float:expr) => {{
        let mut float = $float;
        asm!("/* {} */", inout(xmm_reg) float, options(pure, nomem, nostack, preserves_flags));
        float
    }};
}

#[inline(always)]
pub(super) fn opaque_lane(lane: Lane) -> __m128i {
    // SAFETY: the `asm!` is empty.
    unsafe { opaque!(__m128i::from(lane)) }
}

/// 4, 8 or 12 bytes as a vector. Handing them over as floats lets a caller's loop keep them in vector registers; as
/// integers, they would make a round trip that takes longer than the product.
#[inline(always)]
pub(super) fn join_floats([low, high]: TwoWords, len: usize) -> Lane {
    // SAFETY: this module is built only with SSE2, and the `asm!` is empty.
    unsafe {
        let four = |word: u64| _mm_set_ss(opaque!(f32::from_bits(word as u32)));
        let eight = |word: u64| _mm_castpd_ps(_mm_set_sd(opaque!(f64::from_bits(word))));
        let floats = match len {
            4 => four(low),
            8 => eight(low),
            _ => _mm_movelh_ps(eight(low), four(high)),
        };
        _mm_castps_si128(floats).simd_into(baseline())
    }
}

/// Undoes [`join_floats`].
#[inline(always)]
pub(super) fn split_floats(lane: Lane, len: usize) -> TwoWords {
    // SAFETY: as in `join_floats`.
    unsafe {
        let four = |bytes| u64::from(opaque!(_mm_cvtss_f32(_mm_castsi128_ps(bytes))).to_bits());
        let eight = |bytes| opaque!(_mm_cvtsd_f64(_mm_castsi128_pd(bytes))).to_bits();
        match len {
            4 => [four(lane.into()), 0],
            8 => [eight(lane.into()), 0],
            _ => [eight(lane.into()), four(_mm_shuffle_epi32::<2>(lane.into()))],
        }
    }
}

/// A float as the start of a vector whose other bytes may be anything. Clearing those would take an instruction.
macro_rules! starting_with {
    ($float:expr) => {{
        let bytes: __m128i;
        // SAFETY: the `asm!` is empty, and any bytes are a vector.
        unsafe {
            asm!("/* */", in("xmm7") $float, lateout("xmm7") bytes, options(pure, nomem, nostack, preserves_flags));
        }
        bytes.simd_into(baseline())
    }};
}

#[inline(always)]
pub(super) fn starting_with_four(bytes: f32) -> Lane {
    starting_with!(bytes)
}

#[inline(always)]
pub(super) fn starting_with_eight(bytes: f64) -> Lane {
    starting_with!(bytes)
}

/// The first `N` bytes, fewer than all. The compiler takes this copy for a store of a vector of just that length, and
/// can keep such a vector in a register if it has more than eight bytes.
#[inline(always)]
pub(super) fn start_of<N: Size>(lane: Lane) -> List<N> {
    assert!(N::USIZE < LANE);
    let (mut vector, mut list) = (__m128i::from(lane), zeros::<N>());
    let bytes = (&raw mut vector).cast::<u8>();
    // SAFETY: the vector has 16 bytes, which may have any values, and the list has fewer.
    unsafe {
        // Without a store of one byte, the compiler would not think of a vector of bytes.
        bytes.add(LANE - 1).write(0);
        bytes.copy_to_nonoverlapping(list.as_mut_ptr(), N::USIZE);
    }
    list
}

/// Each half of the result is the sum of the distances between the bytes of that half.
#[inline(always)]
pub(super) fn distances(a: Lane, b: Lane) -> Lane {
    // SAFETY: this module is built only with SSE2.
    unsafe { _mm_sad_epu8(a.into(), b.into()) }.simd_into(baseline())
}

/// Four sums of four bytes each. A byte is multiplied by its weight, and then the sum of each pair, which is below 2^15, by its.
#[inline(always)]
pub(super) fn weighed_in_fours(bytes: Lane, by_byte: [i16; 16], by_pair: [i16; 8]) -> Lane {
    // SAFETY: this module is built only with SSE2, and each load has eight weights.
    unsafe {
        let weighed =
            |numbers, weights: &[i16]| _mm_madd_epi16(numbers, _mm_loadu_si128(weights.as_ptr().cast()));
        let low = weighed(_mm_unpacklo_epi8(bytes.into(), _mm_setzero_si128()), &by_byte[..8]);
        let high = weighed(_mm_unpackhi_epi8(bytes.into(), _mm_setzero_si128()), &by_byte[8..]);
        weighed(_mm_packs_epi32(low, high), &by_pair).simd_into(baseline())
    }
}

#[inline]
pub(super) fn sum(bytes: Lane) -> usize {
    // SAFETY: this module is built only with SSE2.
    unsafe {
        let halves = _mm_sad_epu8(bytes.into(), _mm_setzero_si128());
        _mm_cvtsi128_si32(_mm_add_epi32(halves, _mm_shuffle_epi32::<2>(halves))) as usize
    }
}

/// The result of an instruction that reads two registers, writes a third, and touches nothing else.
macro_rules! on_two_lanes {
    ($instruction:literal, $a:expr, $b:expr) => {{
        let (a, b, result): (__m128i, __m128i, __m128i);
        (a, b) = ($a.into(), $b.into());
        asm!($instruction, lateout(xmm_reg) result, in(xmm_reg) a, in(xmm_reg) b, options(nomem, nostack, preserves_flags));
        result.simd_into(baseline())
    }};
}

/// Proof that the CPU has AVX2, and all that [`Inline`] proves.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

#[inline(always)]
pub(super) fn detect_newest() -> Option<Avx2> {
    (cfg!(target_feature = "avx2") || reaches(AVX2)).then_some(Avx2(()))
}

/// `vpsllvd`. The compiler wraps that intrinsic in a check of the counts that it then cannot remove.
#[target_feature(enable = "avx2")]
#[inline]
pub(super) fn shift_left(mut words: __m256i, counts: __m256i) -> __m256i {
    // SAFETY: this function has AVX2, and the instruction touches only these registers.
    unsafe {
        asm!("vpsllvd {}, {}, {}", lateout(ymm_reg) words, in(ymm_reg) words, in(ymm_reg) counts, options(nomem, nostack, preserves_flags))
    };
    words
}

impl Avx2 {
    /// Each half of `halves`, shifted left by the same half of `counts`.
    #[inline(always)]
    pub(super) fn shift_halves(self, halves: Lane, counts: Lane) -> Lane {
        // SAFETY: `self` proves the instruction.
        unsafe { on_two_lanes!("vpsllvq {}, {}, {}", halves, counts) }
    }

    #[inline(always)]
    pub(super) fn inverse<N: Size>(self, [a, b, c, d]: Lanes) -> Lanes {
        if const { N::USIZE <= LANE } {
            return [short_inverse::of_one_lane(self, a, N::USIZE), b, c, d];
        }
        if const { N::USIZE <= short_inverse::MAX_RANK } {
            let [a, b] = short_inverse::of_a_few_more(self, [a, b], N::USIZE);
            return [a, b, c, d];
        }
        let [a, b, c, d] = padded::<N>([a, b, c, d]);
        let mut out = [a; 4];
        // SAFETY: `self` proves AVX2.
        unsafe { avx2::long_inverse::<N>(a, b, c, d, &mut out) };
        as_lanes(out)
    }
}

/// Proof of the level [`AVX512`].
#[derive(Clone, Copy)]
pub(super) struct Avx512(());

impl Avx512 {
    /// Replaces each byte of `positions` with that byte of `table`. Both have `lanes` lanes, three or four.
    ///
    /// Wide instructions write only registers from 16 on, which are beyond the older encoding. If one wrote even the low lane
    /// of another, Intel's CPUs would run the rest of the caller's program several times as slowly. `.ci/instructions` checks that.
    #[inline(always)]
    pub(super) fn look_up(self, table: &Lanes, positions: &Lanes, lanes: usize) -> Lanes {
        let (table, [mut a, mut b, mut c, mut d]) = (as_vectors(*table), as_vectors(*positions));
        // SAFETY: `self` proves the instructions, which touch only these registers.
        unsafe {
            if lanes == 3 {
                asm!(
                    "vinserti32x4 ymm16, {0:y}, {1}, 1",
                    "vinserti32x4 ymm17, {a:y}, {b}, 1",
                    "vmovdqa64 xmm18, {c}",
                    "vpermi2b ymm17, ymm16, {2:y}",
                    "vpermi2b ymm18, ymm16, {2:y}",
                    "vmovdqa64 {a}, xmm17",
                    "vextracti32x4 xmm17, ymm17, 1",
                    "vmovdqa64 {b}, xmm17",
                    "vmovdqa64 {c}, xmm18",
                    in(xmm_reg) table[0], in(xmm_reg) table[1], in(xmm_reg) table[2],
                    a = inout(xmm_reg) a, b = inout(xmm_reg) b, c = inout(xmm_reg) c,
                    out("zmm16") _, out("zmm17") _, out("zmm18") _,
                    options(nomem, nostack, preserves_flags),
                );
            } else {
                asm!(
                    "vinserti32x4 ymm16, {0:y}, {1}, 1",
                    "vinserti32x4 ymm19, {2:y}, {3}, 1",
                    "vinserti32x4 ymm17, {a:y}, {b}, 1",
                    "vinserti32x4 ymm18, {c:y}, {d}, 1",
                    "vpermi2b ymm17, ymm16, ymm19",
                    "vpermi2b ymm18, ymm16, ymm19",
                    "vmovdqa64 {a}, xmm17",
                    "vextracti32x4 xmm17, ymm17, 1",
                    "vmovdqa64 {b}, xmm17",
                    "vmovdqa64 {c}, xmm18",
                    "vextracti32x4 xmm18, ymm18, 1",
                    "vmovdqa64 {d}, xmm18",
                    in(xmm_reg) table[0], in(xmm_reg) table[1], in(xmm_reg) table[2], in(xmm_reg) table[3],
                    a = inout(xmm_reg) a, b = inout(xmm_reg) b, c = inout(xmm_reg) c, d = inout(xmm_reg) d,
                    out("zmm16") _, out("zmm17") _, out("zmm18") _, out("zmm19") _,
                    options(nomem, nostack, preserves_flags),
                );
            }
        }
        as_lanes([a, b, c, d])
    }

    #[inline(always)]
    pub(super) fn inverse<N: Size>(self, list @ [a, b, c, d]: Lanes) -> Lanes {
        if const { N::USIZE <= avx512::MAX_INLINE_RANK } {
            return avx512::inline_inverse(self, list, N::USIZE);
        }
        let mut out = [a.into(); 4];
        // SAFETY: `self` proves the instructions.
        unsafe { avx512::long_inverse::<N>(a.into(), b.into(), c.into(), d.into(), &mut out) };
        as_lanes(out)
    }

    /// Each of its two products is one instruction.
    #[inline(always)]
    pub(super) fn conjugate<N: Size>(self, list: Lanes, by: Lanes) -> Lanes {
        let ([a, b, c, d], [e, f, g, h]) = (as_vectors(by), as_vectors(list));
        let mut out = [a; 4];
        // SAFETY: `self` proves the instructions.
        unsafe { avx512::long_conjugate::<N>(a, b, c, d, e, f, g, h, &mut out) };
        as_lanes(out)
    }
}

impl Squares for Avx512 {
    type Vector = Lane;

    #[inline(always)]
    fn load(self, words: &[u64]) -> Lane {
        lanes::join(words[0], words[1])
    }

    #[inline(always)]
    fn or(self, a: Lane, b: Lane) -> Lane {
        a | b
    }

    #[inline(always)]
    fn and(self, a: Lane, b: Lane) -> Lane {
        a & b
    }

    #[inline(always)]
    fn windows(self, starts: Lane, words: Lane) -> Lane {
        // SAFETY: `self` proves the instruction.
        unsafe { on_two_lanes!("vpmultishiftqb {}, {}, {}", starts, words) }
    }

    #[inline(always)]
    fn times(self, bytes: Lane, squares: Lane) -> Lane {
        // SAFETY: `self` proves the instruction.
        unsafe { on_two_lanes!("vgf2p8affineqb {}, {}, {}, 0", bytes, squares) }
    }
}

/// A list of more than one lane, with -1 past its end.
#[inline(always)]
fn padded<N: Size>([a, b, c, d]: Lanes) -> [__m128i; 4] {
    let padded = |lane: Lane, number| (lane | lanes::past_end(N::USIZE.saturating_sub(number * LANE))).into();
    [a.into(), padded(b, 1), padded(c, 2), padded(d, 3)]
}

#[inline(always)]
fn as_vectors([a, b, c, d]: Lanes) -> [__m128i; 4] {
    [a.into(), b.into(), c.into(), d.into()]
}

#[inline(always)]
fn as_lanes(vectors: [__m128i; 4]) -> Lanes {
    let lane = |number: usize| vectors[number].simd_into(baseline());
    [lane(0), lane(1), lane(2), lane(3)]
}

/// The shuffle in AVX's encoding. It is used wherever the CPU has it, because the caller may be a function that
/// enables AVX for itself, and Intel's CPUs are slow to switch between the two encodings.
impl Shuffles for Avx2 {
    type Isa = Baseline;

    #[inline(always)]
    fn isa(self) -> Baseline {
        baseline()
    }

    #[inline(always)]
    fn shuffle(self, table: Lane, positions: Lane) -> Lane {
        // SAFETY: `self` proves the instruction.
        unsafe { on_two_lanes!("vpshufb {}, {}, {}", table, positions) }
    }

    #[inline(always)]
    fn count_ones(self, bits: u64) -> usize {
        Inline(()).count_ones(bits)
    }
}
