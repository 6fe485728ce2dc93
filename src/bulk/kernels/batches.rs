//! Feeding a kernel whole batches, so that it needs no code of its own for the ends of a slice.

use super::isa::{Isa, LANE, MAX_WIDTH};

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
        Self { step: vectors * vector_step, reach: (vectors - 1) * vector_step + S::WIDTH }
    }
}

/// What a kernel reads or writes, with room for the largest batch of it.
pub(super) trait Item: Copy {
    type Padded: AsRef<[Self]> + AsMut<[Self]> + Copy;
    const ZEROS: Self::Padded;
}

impl Item for u8 {
    type Padded = [u8; LANE * MAX_WIDTH];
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
    run(inputs, reads, out, writes, direct, &mut kernel);
    for batch in direct..out.len().div_ceil(writes.step) {
        let (mut padded_inputs, mut padded_out) = ([In::ZEROS; INPUTS], Out::ZEROS);
        for (padded, input) in padded_inputs.iter_mut().zip(inputs) {
            let rest = &input[batch * reads.step..];
            let len = rest.len().min(reads.step);
            padded.as_mut()[..len].copy_from_slice(&rest[..len]);
        }
        run(padded_inputs.each_ref().map(AsRef::as_ref), reads, padded_out.as_mut(), writes, 1, &mut kernel);
        let rest = &mut out[batch * writes.step..];
        let len = rest.len().min(writes.step);
        rest[..len].copy_from_slice(&padded_out.as_ref()[..len]);
    }
}

#[inline(always)]
fn run<In, Out, const INPUTS: usize>(
    inputs: [&[In]; INPUTS],
    reads: Stride,
    out: &mut [Out],
    writes: Stride,
    batches: usize,
    kernel: &mut impl FnMut([&[In]; INPUTS], &mut [Out]),
) {
    for batch in 0..batches {
        let mut windows = inputs;
        for window in &mut windows {
            *window = &window[batch * reads.step..][..reads.reach];
        }
        kernel(windows, &mut out[batch * writes.step..][..writes.reach]);
    }
}
