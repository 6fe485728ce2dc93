//! The few byte operations that differ between instruction sets.
//!
//! A *lane* is 16 bytes, the reach of a fast shuffle. The defaults suit vectors of one lane.

use core::sync::atomic::{Ordering, compiler_fence};

use fearless_simd::prelude::*;

pub(crate) const LANE: usize = 16;
pub(crate) const MAX_WIDTH: usize = 64;

/// The native vector of bytes.
pub(crate) type Vector<S> = <S as Simd>::u8s;

pub(crate) trait Isa: Simd {
    const WIDTH: usize = Vector::<Self>::LEN;
    const LANES: usize = Self::WIDTH / LANE;

    /// Whether one instruction shuffles bytes across the whole vector.
    const SHUFFLES_ACROSS_LANES: bool = false;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load(self, bytes: &[u8]) -> Vector<Self> {
        Vector::<Self>::from_slice(self, &bytes[..Self::WIDTH])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn store(self, vector: Vector<Self>, bytes: &mut [u8]) {
        vector.store_slice(&mut bytes[..Self::WIDTH]);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn splat(self, byte: u8) -> Vector<Self> {
        Vector::<Self>::splat(self, byte)
    }

    /// The same bytes in every lane.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn repeat(self, lane: &[u8]) -> Vector<Self> {
        Vector::<Self>::block_splat(fearless_simd::u8x16::from_slice(self, &lane[..LANE]))
    }

    /// Adds one to `count` wherever `a > b`, as signed bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn count_greater(self, count: Vector<Self>, a: Vector<Self>, b: Vector<Self>) -> Vector<Self> {
        count - a.cast_signed().simd_gt(b.cast_signed()).to_vector().cast_unsigned()
    }

    /// Interleaves the low halves, and the high halves, of each lane.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn zip_in_lanes(self, a: Vector<Self>, b: Vector<Self>) -> (Vector<Self>, Vector<Self>) {
        a.interleave(b)
    }

    /// Starts lane `l` with the `step` bytes at `l * step`. May read up to `WIDTH` bytes, or to the end of the last lane.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load_lanes(self, bytes: &[u8], _step: usize) -> Vector<Self> {
        self.load(bytes)
    }

    /// Undoes [`load_lanes`](Self::load_lanes). May write junk after the last step, up to `WIDTH` bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn store_lanes(self, vector: Vector<Self>, bytes: &mut [u8], _step: usize) {
        self.store(vector, bytes);
        keep_store_whole();
    }

    /// Makes `writes` without passing through the cache, if the CPU can.
    #[inline(always)]
    fn stream(self, writes: impl AlignedWrites<Self>) {
        writes.write(self);
    }
}

/// Follows a store whose end the next one overwrites. The compiler would otherwise trim it, into as many as four stores.
#[inline(always)]
pub(super) fn keep_store_whole() {
    compiler_fence(Ordering::Release);
}

/// Proof of a byte shuffle, which the back ends have and single values have to check for.
pub(crate) trait Shuffles: Copy {
    type Isa: Isa;

    fn isa(self) -> Self::Isa;

    /// Looks each position up in its lane of `table`. A negative position gives zero. One above 15 wraps
    /// round on x86, and gives zero on aarch64.
    fn shuffle(self, table: Vector<Self::Isa>, positions: Vector<Self::Isa>) -> Vector<Self::Isa>;

    #[inline(always)]
    fn count_ones(self, bits: u64) -> usize {
        bits.count_ones() as usize
    }
}

/// An instruction set that has its own byte shuffle.
pub(crate) trait Kernels: Isa + Shuffles<Isa = Self> {}

impl<S: Isa + Shuffles<Isa = S>> Kernels for S {}

/// A job that stores whole vectors at aligned addresses, once each, and reads none of them back.
pub(crate) trait AlignedWrites<S: Isa>: Sized {
    /// Passes each vector to `store`, along with its place.
    fn write_with(self, isa: S, store: impl FnMut(Vector<S>, &mut [u8]));

    #[inline(always)]
    fn write(self, isa: S) {
        self.write_with(
            isa,
            #[inline(always)]
            |vector, place| isa.store(vector, place),
        );
    }
}

#[cfg(target_arch = "aarch64")]
impl Isa for fearless_simd::Neon {}

#[cfg(target_arch = "aarch64")]
impl Shuffles for fearless_simd::Neon {
    type Isa = Self;

    #[inline(always)]
    fn isa(self) -> Self {
        self
    }

    #[inline(always)]
    fn shuffle(self, table: Vector<Self>, positions: Vector<Self>) -> Vector<Self> {
        table.swizzle_dyn_precise(positions)
    }
}
