//! [`Isa`] for x86-64.

use core::arch::x86_64::{
    _mm_shuffle_epi8, _mm256_shuffle_epi8, _mm256_unpackhi_epi8, _mm256_unpacklo_epi8, _mm512_shuffle_epi8,
    _mm512_unpackhi_epi8, _mm512_unpacklo_epi8,
};

use fearless_simd::{Avx2, Avx512, Sse4_2, kernel, prelude::*, u8x16, u8x32, u8x64};

use super::{
    isa::{AlignedWrites, Isa, LANE, MAX_WIDTH, Shuffles, keep_store_whole},
    stream,
};
use crate::table::table;

/// Implements `Shuffles` for a back end.
///
/// It spells the instruction out, because `fearless_simd` promises nothing about positions outside the lane.
macro_rules! shuffles {
    ($isa:ident, vector: $vector:ident, function: $name:ident, instruction: $instruction:ident) => {
        kernel!(
            #[inline(always)]
            fn $name(isa: $isa, table: $vector<$isa>, positions: $vector<$isa>) -> $vector<$isa> {
                $instruction(table.into(), positions.into()).simd_into(isa)
            }
        );

        impl Shuffles for $isa {
            type Isa = Self;

            #[inline(always)]
            fn isa(self) -> Self {
                self
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            #[cfg_attr(debug_assertions, inline)]
            fn shuffle(self, table: $vector<Self>, positions: $vector<Self>) -> $vector<Self> {
                $name(self, table, positions)
            }
        }
    };
}

shuffles!(Sse4_2, vector: u8x16, function: shuffle_128, instruction: _mm_shuffle_epi8);
shuffles!(Avx2, vector: u8x32, function: shuffle_256, instruction: _mm256_shuffle_epi8);
shuffles!(Avx512, vector: u8x64, function: shuffle_512, instruction: _mm512_shuffle_epi8);

impl Isa for Sse4_2 {
    #[inline(always)]
    fn stream(self, writes: impl AlignedWrites<Self>) {
        stream::write(self, writes);
    }
}

kernel!(
    #[inline(always)]
    fn zip_256(avx2: Avx2, a: u8x32<Avx2>, b: u8x32<Avx2>) -> (u8x32<Avx2>, u8x32<Avx2>) {
        let (a, b) = (a.into(), b.into());
        (_mm256_unpacklo_epi8(a, b).simd_into(avx2), _mm256_unpackhi_epi8(a, b).simd_into(avx2))
    }
);

impl Isa for Avx2 {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn zip_in_lanes(self, a: u8x32<Self>, b: u8x32<Self>) -> (u8x32<Self>, u8x32<Self>) {
        zip_256(self, a, b)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn load_lanes(self, bytes: &[u8], step: usize) -> u8x32<Self> {
        if step == LANE {
            return self.load(bytes);
        }
        u8x16::from_slice(self, &bytes[..LANE]).combine(u8x16::from_slice(self, &bytes[step..][..LANE]))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn store_lanes(self, vector: u8x32<Self>, bytes: &mut [u8], step: usize) {
        if step == LANE {
            return self.store(vector, bytes);
        }
        let (low, high) = vector.split();
        low.store_slice(&mut bytes[..LANE]);
        keep_store_whole();
        high.store_slice(&mut bytes[step..][..LANE]);
        keep_store_whole();
    }

    #[inline(always)]
    fn stream(self, writes: impl AlignedWrites<Self>) {
        stream::write(self, writes);
    }
}

kernel!(
    #[inline(always)]
    fn zip_512(avx512: Avx512, a: u8x64<Avx512>, b: u8x64<Avx512>) -> (u8x64<Avx512>, u8x64<Avx512>) {
        let (a, b) = (a.into(), b.into());
        (_mm512_unpacklo_epi8(a, b).simd_into(avx512), _mm512_unpackhi_epi8(a, b).simd_into(avx512))
    }
);

/// By `step - 1`: the shuffles that spread packed steps over the lanes, and that pack them again.
const SPREAD: [[u8; MAX_WIDTH]; LANE] =
    table!([[0; MAX_WIDTH]; LANE], |i| table!([0; MAX_WIDTH], |byte| (byte / LANE * (i + 1) + byte % LANE)
        as u8));
const PACK: [[u8; MAX_WIDTH]; LANE] = table!([[0; MAX_WIDTH]; LANE], |i| {
    table!([0; MAX_WIDTH], |byte| ((byte / (i + 1) * LANE + byte % (i + 1)) % MAX_WIDTH) as u8)
});

impl Isa for Avx512 {
    const SHUFFLES_ACROSS_LANES: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn zip_in_lanes(self, a: u8x64<Self>, b: u8x64<Self>) -> (u8x64<Self>, u8x64<Self>) {
        zip_512(self, a, b)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn load_lanes(self, bytes: &[u8], step: usize) -> u8x64<Self> {
        if step > LANE {
            let mut lanes = [u8x16::splat(self, 0); 4];
            for (number, lane) in lanes.iter_mut().enumerate() {
                *lane = u8x16::from_slice(self, &bytes[number * step..][..LANE]);
            }
            return lanes[0].combine(lanes[1]).combine(lanes[2].combine(lanes[3]));
        }
        let packed = self.load(bytes);
        if step == LANE { packed } else { packed.swizzle_dyn(self.load(&SPREAD[step - 1])) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn store_lanes(self, vector: u8x64<Self>, bytes: &mut [u8], step: usize) {
        if step > LANE {
            let (low, high) = vector.split();
            let ((a, b), (c, d)) = (low.split(), high.split());
            for (number, lane) in [a, b, c, d].into_iter().enumerate() {
                lane.store_slice(&mut bytes[number * step..][..LANE]);
            }
            return;
        }
        let packed = if step == LANE { vector } else { vector.swizzle_dyn(self.load(&PACK[step - 1])) };
        // A narrower store crosses fewer cache lines.
        if step <= LANE / 2 {
            packed.split().0.store_slice(&mut bytes[..2 * LANE])
        } else {
            self.store(packed, bytes)
        }
    }

    #[inline(always)]
    fn stream(self, writes: impl AlignedWrites<Self>) {
        stream::write(self, writes);
    }
}
