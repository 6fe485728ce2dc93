//! Consecutive permutations as a stream of bytes.
//!
//! The rows that share a prefix are a *run*. Every run is the first run with its bytes substituted
//! through its own first row, so a vector costs one load, one shuffle and one store, wherever the row
//! boundaries fall. Stores are aligned, and a vector that spans two runs is a blend of both.

use fearless_simd::prelude::*;

use super::runs::{CACHE_LINE, FirstRun, Runs};
use crate::{
    bulk::break_even::STREAMING_BYTES,
    list::ASCENDING,
    order::Uint320,
    rank::Size,
    simd::{
        isa::{AlignedWrites, Kernels, LANE, Vector},
        lookup::Lookup,
    },
};

const UNROLL: usize = 8;

/// The same place in `STREAMS` different runs. One load from the table serves them all.
pub(in crate::bulk) struct Cursor<S: Kernels, N: Size, const STREAMS: usize> {
    streams: [Runs<S, N>; STREAMS],
    offset: usize,
}

impl<S: Kernels, N: Size, const STREAMS: usize> Cursor<S, N, STREAMS> {
    /// The indices must be whole runs apart, and the rank at least 4 so that a run is longer than a vector.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::bulk) fn new(isa: S, starts: [Uint320; STREAMS]) -> Self {
        let (first, offset) = Runs::at(isa, starts[0]);
        let mut streams = [first; STREAMS];
        for (runs, &start) in streams.iter_mut().zip(&starts).skip(1) {
            *runs = Runs::at(isa, start).0;
        }
        Self { streams, offset }
    }

    /// Fills `outs`, which have the same length and alignment, with the next rows.
    #[inline(always)]
    pub(in crate::bulk) fn write(&mut self, isa: S, mut outs: [&mut [u8]; STREAMS], streaming: bool) {
        let head = (outs[0].as_ptr().addr().wrapping_neg() % CACHE_LINE).min(outs[0].len());
        if head > 0 {
            self.write_ragged(isa, take_front(&mut outs, head));
        }
        let lines = outs[0].len() / CACHE_LINE * CACHE_LINE;
        let lines = Lines { cursor: self, outs: take_front(&mut outs, lines) };
        if const { STREAMS == 1 } && streaming {
            isa.stream(lines)
        } else {
            lines.write(isa)
        }
        if !outs[0].is_empty() {
            self.write_ragged(isa, outs);
        }
    }

    /// Fills `outs`, which are shorter than a cache line. It is rare, so it has an entry of its own.
    #[inline(never)]
    fn write_ragged(&mut self, isa: S, mut outs: [&mut [u8]; STREAMS]) {
        isa.vectorize(
            #[inline(always)]
            || {
                while !outs[0].is_empty() {
                    let len = outs[0].len().min(S::WIDTH);
                    for (out, vector) in take_front(&mut outs, len).into_iter().zip(self.read(isa, len)) {
                        out.copy_from_slice(&vector.as_slice()[..len]);
                    }
                }
            },
        );
    }

    /// The vectors at the cursor, which then moves on by `bytes`, at most one vector.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(&mut self, isa: S, bytes: usize) -> [Vector<S>; STREAMS] {
        let positions = isa.load(&FirstRun::<N>::TABLE.0[self.offset..]);
        let left = FirstRun::<N>::BYTES - self.offset;
        let in_this_run = isa.load(&ASCENDING).simd_lt(left.min(S::WIDTH) as u8);
        let mut vectors = [positions; STREAMS];
        for (runs, vector) in self.streams.iter().zip(&mut vectors) {
            *vector = in_this_run.select(runs.current.get(positions), runs.next.get(positions));
        }
        self.advance(isa, bytes);
        vectors
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn advance(&mut self, isa: S, bytes: usize) {
        self.offset += bytes;
        if self.offset >= FirstRun::<N>::BYTES {
            self.offset -= FirstRun::<N>::BYTES;
            for runs in &mut self.streams {
                runs.step(isa);
            }
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn take_front<'a, const STREAMS: usize>(
    outs: &mut [&'a mut [u8]; STREAMS],
    len: usize,
) -> [&'a mut [u8]; STREAMS] {
    let mut fronts = core::array::from_fn(|_| Default::default());
    for (front, out) in fronts.iter_mut().zip(outs) {
        (*front, *out) = core::mem::take(out).split_at_mut(len);
    }
    fronts
}

/// Whole cache lines, to be filled from a cursor.
struct Lines<'a, S: Kernels, N: Size, const STREAMS: usize> {
    cursor: &'a mut Cursor<S, N, STREAMS>,
    outs: [&'a mut [u8]; STREAMS],
}

impl<S: Kernels, N: Size, const STREAMS: usize> AlignedWrites<S> for Lines<'_, S, N, STREAMS> {
    #[inline(always)]
    fn write_with(self, isa: S, mut store: impl FnMut(Vector<S>, &mut [u8])) {
        let Self { cursor, mut outs } = self;
        while !outs[0].is_empty() {
            // The last vector of the run, or of the output, is left to `read`.
            let before_last =
                ((FirstRun::<N>::BYTES - cursor.offset).min(outs[0].len()) - 1) / S::WIDTH * S::WIDTH;
            let mut now = take_front(&mut outs, before_last);
            let table = &FirstRun::<N>::starting_at(cursor.offset)[..before_last];
            let mut runs = [cursor.streams[0].current; STREAMS];
            for (run, stream) in runs.iter_mut().zip(&cursor.streams) {
                *run = stream.current;
            }
            // Above rank 16 a vector takes several shuffles, which is enough work without unrolling.
            let stretch = if N::USIZE <= LANE { UNROLL * S::WIDTH } else { S::WIDTH };
            let mut stretches = table.chunks_exact(stretch);
            for positions in &mut stretches {
                substitute(isa, &runs, positions, take_front(&mut now, stretch), &mut store);
            }
            if const { N::USIZE <= LANE } {
                substitute(isa, &runs, stretches.remainder(), now, &mut store);
            }
            cursor.offset += before_last;
            for (out, vector) in take_front(&mut outs, S::WIDTH).into_iter().zip(cursor.read(isa, S::WIDTH)) {
                store(vector, out);
            }
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn substitute<S: Kernels, N: Size, const STREAMS: usize>(
    isa: S,
    runs: &[Lookup<S, N>; STREAMS],
    table: &[u8],
    outs: [&mut [u8]; STREAMS],
    store: &mut impl FnMut(Vector<S>, &mut [u8]),
) {
    // A stream at a time: stores that follow each other into one cache line are the cheapest.
    for (run, out) in runs.iter().zip(outs) {
        for (positions, place) in table.chunks_exact(S::WIDTH).zip(out.chunks_exact_mut(S::WIDTH)) {
            store(run.get(isa.load(positions)), place);
        }
    }
}

/// Fills `out` from index `start` on, as part of a job that writes `job_bytes` in all.
#[inline(always)]
pub(in crate::bulk) fn fill<S: Kernels, N: Size>(isa: S, start: Uint320, out: &mut [u8], job_bytes: usize) {
    let streaming = job_bytes >= STREAMING_BYTES;
    // In cache and with one shuffle to a vector, loads from the table are the bottleneck,
    // so the two halves of `out` share them.
    let half = if streaming || N::USIZE > LANE {
        0
    } else {
        out.len() / N::USIZE / 2 / FirstRun::<N>::PERIOD * FirstRun::<N>::PERIOD
    };
    let row = |offset: usize| start.plus(Uint320::from_u128(offset as u128));
    let (halves, rest) = out.split_at_mut(2 * half * N::USIZE);
    if const { N::USIZE <= LANE } && half > 0 {
        Cursor::<S, N, _>::new(isa, [row(0), row(half)]).write(
            isa,
            halves.split_at_mut(half * N::USIZE).into(),
            false,
        );
    }
    if !rest.is_empty() {
        Cursor::<S, N, _>::new(isa, [row(2 * half)]).write(isa, [rest], streaming);
    }
}
