//! Inverses and checks on AVX-512, by [squares of bits](crate::simd::squares), at every rank.
//!
//! Each row takes whole words of a vector, and a vector takes as many rows as fit. Both kernels stop where less than a vector
//! is left, and return how many rows they took.

use core::{arch::x86_64::__m512i, marker::PhantomData};

use fearless_simd::{Avx512, prelude::*, u8x64};

use crate::{
    rank::Size,
    simd::{
        isa::{Isa, MAX_WIDTH},
        squares::{self, Words},
        wide::Wide,
    },
    table::table,
};

/// Where the rows of one rank stand in a vector.
struct Layout<N>(PhantomData<N>);

impl<N: Size> Layout<N> {
    const RANK: usize = if N::USIZE == 0 { 1 } else { N::USIZE };
    const WORDS: usize = Self::RANK.div_ceil(8);
    const ROWS: usize = 8 / Self::WORDS;
    const STEP: usize = Self::ROWS * Self::RANK;
    const VALUES: Words = squares::value_groups(Self::WORDS);

    /// The shuffle that gives each word the first eight entries of its row.
    const SPREAD: [u8; MAX_WIDTH] =
        table!([0; MAX_WIDTH], |byte| (byte / 8 / Self::WORDS * Self::RANK + byte % 8) as u8);

    /// The shuffle that closes the gaps between the rows. It fills the rest of the vector with the first rows again.
    const PACK: [u8; MAX_WIDTH] = table!([0; MAX_WIDTH], |byte| {
        (byte / Self::RANK % Self::ROWS * Self::WORDS * 8 + byte % Self::RANK) as u8
    });

    #[inline(always)]
    fn entries(isa: Avx512, bytes: &[u8], group: usize) -> __m512i {
        if Self::ROWS == 1 {
            let word = u64::from_le_bytes(bytes.as_chunks().0[group]);
            return fearless_simd::u64x8::splat(isa, word).into();
        }
        isa.load(bytes).swizzle_dyn(isa.load(&Self::SPREAD) + 8 * group as u8).into()
    }

    #[inline(always)]
    fn packed(isa: Avx512, words: __m512i) -> u8x64<Avx512> {
        u8x64::simd_from(isa, words).swizzle_dyn(isa.load(&Self::PACK))
    }
}

/// The last store runs into the rows that are left.
#[inline(always)]
pub(in crate::bulk) fn invert<N: Size>(isa: Avx512, mut bytes: &[u8], out: &mut [u8]) -> usize {
    let (mut out, mut done) = (&mut out[..bytes.len()], 0);
    while let Some(rows) = bytes.get(..MAX_WIDTH) {
        let inverses = squares::inverse(
            Wide::of(isa),
            Layout::<N>::RANK,
            &Layout::<N>::VALUES,
            #[inline(always)]
            |group| Layout::<N>::entries(isa, rows, group),
        );
        isa.store(Layout::<N>::packed(isa, inverses), out);
        (bytes, out) = (&bytes[Layout::<N>::STEP..], &mut out[Layout::<N>::STEP..]);
        done += Layout::<N>::ROWS;
    }
    done
}

/// A number of leading rows that are all permutations. A row is one if its entries are in range and every value occurs.
#[inline(always)]
pub(in crate::bulk) fn leading_valid_rows<N: Size>(isa: Avx512, mut bytes: &[u8]) -> usize {
    /// Testing the result takes longer than a vector's rows do.
    const VECTORS_FOR_A_TEST: usize = 16;
    let mut valid = 0;
    while bytes.len() >= MAX_WIDTH {
        let (mut largest, mut rarest, mut vectors) = (isa.splat(0), isa.splat(u8::MAX), 0);
        while vectors < VECTORS_FOR_A_TEST
            && let Some(rows) = bytes.get(..MAX_WIDTH)
        {
            let occurrences = squares::occurrences(
                Wide::of(isa),
                Layout::<N>::RANK,
                &Layout::<N>::VALUES,
                #[inline(always)]
                |group| Layout::<N>::entries(isa, rows, group),
            );
            (largest, rarest) = (largest.max(isa.load(rows)), rarest.min(u8x64::simd_from(isa, occurrences)));
            bytes = &bytes[Layout::<N>::STEP..];
            vectors += 1;
        }
        if (largest.simd_ge(N::U8) | Layout::<N>::packed(isa, rarest.into()).simd_eq(0)).any_true() {
            break;
        }
        valid += vectors * Layout::<N>::ROWS;
    }
    valid
}
