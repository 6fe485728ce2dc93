//! Feeding a kernel whole batches, so that it needs no code of its own for the ends of a slice.

use crate::simd::isa::{Isa, LANE, MAX_WIDTH};

/// The largest rank whose indices fit a word, and the longest row that comes this way.
pub(super) const MAX_INDEXED_RANK: usize = 20;

/// How a kernel moves through one slice.
#[derive(Clone, Copy)]
pub(super) struct Stride {
    /// The items of one batch.
    pub(super) step: usize,
    /// The items that it may touch, which can run into the next batch.
    pub(super) reach: usize,
}

impl Stride {
    /// One item for each of `WIDTH` rows.
    #[inline(always)]
    pub(super) const fn per_row<S: Isa>() -> Self {
        Self { step: S::WIDTH, reach: S::WIDTH }
    }

    /// `vectors` vectors, each of whose lanes starts with `lane_step` bytes.
    #[inline(always)]
    pub(super) const fn lanes<S: Isa>(vectors: usize, lane_step: usize) -> Self {
        let vector_step = S::LANES * lane_step;
        Self {
            step: vectors * vector_step,
            reach: (vectors - 1) * vector_step + if lane_step > LANE { vector_step } else { S::WIDTH },
        }
    }
}

/// What a kernel reads or writes, with room for the largest batch of it.
pub(super) trait Item: Copy {
    type Padded: AsRef<[Self]> + AsMut<[Self]> + Copy;
    const ZEROS: Self::Padded;
}

impl Item for u8 {
    type Padded = [u8; MAX_INDEXED_RANK * MAX_WIDTH];
    const ZEROS: Self::Padded = [0; _];
}

impl Item for u16 {
    type Padded = [u16; MAX_WIDTH];
    const ZEROS: Self::Padded = [0; _];
}

impl Item for u64 {
    type Padded = [u64; MAX_WIDTH];
    const ZEROS: Self::Padded = [0; _];
}

/// Runs `kernel` on each batch, passing slices of exactly the strides' reach.
///
/// The last batches go through buffers padded with zeros, so nothing outside the slices is touched.
#[inline(always)]
pub(super) fn for_each_batch<In: Item, Out: Item, const INPUTS: usize>(
    inputs: [&[In]; INPUTS],
    reads: Stride,
    out: &mut [Out],
    writes: Stride,
    mut kernel: impl FnMut([&[In]; INPUTS], &mut [Out]),
) {
    let whole = |len: usize, stride: Stride| (len + stride.step).saturating_sub(stride.reach) / stride.step;
    let direct = whole(inputs[0].len(), reads).min(whole(out.len(), writes));
    let (mut padded_inputs, mut padded_out) = (None, None);
    // One call serves both kinds of batch, so the kernel is inlined once.
    for batch in 0..out.len().div_ceil(writes.step) {
        let (mut windows, rest) = (inputs, &mut out[batch * writes.step..]);
        for window in &mut windows {
            *window = &window[batch * reads.step..];
        }
        let mut target = &mut *rest;
        if batch >= direct {
            let buffers = padded_inputs.get_or_insert([In::ZEROS; INPUTS]);
            for (window, buffer) in windows.iter_mut().zip(buffers) {
                copy_prefix(window, buffer.as_mut(), reads.step);
                *window = In::Padded::as_ref(buffer);
            }
            target = padded_out.get_or_insert(Out::ZEROS).as_mut();
        }
        for window in &mut windows {
            *window = &window[..reads.reach];
        }
        kernel(windows, &mut target[..writes.reach]);
        if let Some(padded) = &padded_out {
            copy_prefix(padded.as_ref(), rest, writes.step);
        }
    }
}

#[cold]
fn copy_prefix<T: Copy>(from: &[T], to: &mut [T], at_most: usize) {
    let len = at_most.min(from.len()).min(to.len());
    to[..len].copy_from_slice(&from[..len]);
}
