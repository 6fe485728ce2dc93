//! Consecutive permutations as a stream of bytes.
//!
//! The rows that share a prefix are a *run*. Every run is the first run with its bytes substituted
//! through its own first row, so a vector costs one load, one shuffle and one store, wherever the row
//! boundaries fall. Stores are aligned, and a vector that spans two runs is a blend of both.

use core::marker::PhantomData;

use fearless_simd::prelude::*;

use super::{
    isa::{AlignedWrites, Isa, LANE, MAX_WIDTH, Vector},
    lookup::Lookup,
};
use crate::{
    indices::{
        ASCENDING, Indices, rows,
        runs::{ORDERS_OF_SIX, TABLE_RANK},
    },
    order::{Ordered, Wide},
    size::Size,
};

/// From here on a job is taken to overflow the last-level cache. Inside it, streaming is slower.
const STREAMING_BYTES: usize = 24 << 20;

const UNROLL: usize = 8;
const CACHE_LINE: usize = 64;
const MAX_RUN_BYTES: usize = ORDERS_OF_SIX.len() * 16;

#[repr(align(64))]
struct Table([u8; MAX_RUN_BYTES + MAX_WIDTH]);

/// The first run at rank `N`.
struct FirstRun<N>(PhantomData<N>);

impl<N: Size> FirstRun<N> {
    /// As long as keeps the table well inside the L1 cache.
    const TAIL: usize = match N::USIZE {
        short @ ..TABLE_RANK => short,
        TABLE_RANK..=16 => TABLE_RANK,
        _ => TABLE_RANK - 1,
    };
    const ROWS: usize = Wide::falling_factorial(Self::TAIL, Self::TAIL).low() as usize;
    const BYTES: usize = Self::ROWS * N::USIZE;

    /// The rows of the fewest runs that fill whole cache lines.
    const PERIOD: usize = Self::ROWS << CACHE_LINE.ilog2().saturating_sub(Self::BYTES.trailing_zeros());

    /// The run, and then its start again for the vector that hangs over the end.
    const TABLE: &'static Table = &{
        let mut table = [0; MAX_RUN_BYTES + MAX_WIDTH];
        let prefix = ASCENDING.split_at(N::USIZE - Self::TAIL).0;
        let mut row = 0;
        while row < Self::ROWS {
            table.split_at_mut(row * N::USIZE).1.split_at_mut(prefix.len()).0.copy_from_slice(prefix);
            let mut from_end = 1;
            while from_end <= Self::TAIL {
                table[(row + 1) * N::USIZE - from_end] =
                    ORDERS_OF_SIX[row][TABLE_RANK - from_end] + N::U8 - TABLE_RANK as u8;
                from_end += 1;
            }
            row += 1;
        }
        let (run, overhang) = table.split_at_mut(Self::BYTES);
        if run.len() >= MAX_WIDTH {
            overhang.split_at_mut(MAX_WIDTH).0.copy_from_slice(run.split_at(MAX_WIDTH).0);
        }
        Table(table)
    };
}

/// The same place in `STREAMS` different runs. One load from the table serves them all.
pub(in crate::bulk) struct Cursor<S: Isa, N: Size, const STREAMS: usize> {
    runs: [Lookup<S, N>; STREAMS],
    /// Stepped one run ahead, so that the byte stores have settled by the time they are loaded as a vector.
    next_runs: [Indices<N>; STREAMS],
    offset: usize,
}

impl<S: Isa, N: Size, const STREAMS: usize> Cursor<S, N, STREAMS> {
    /// The rows must be whole runs apart, and the rank at least 4 so that a run is longer than a vector.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::bulk) fn new(isa: S, mut rows: [Indices<N>; STREAMS]) -> Self {
        let mut offset = 0;
        for row in &mut rows {
            offset = row.rewind_run(FirstRun::<N>::TAIL) * N::USIZE;
        }
        let mut cursor = Self { runs: [Lookup::new(isa, &rows[0]); STREAMS], next_runs: rows, offset };
        cursor.start_next_runs(isa);
        cursor
    }

    /// Fills `outs`, which have the same length and alignment, with the next rows.
    #[inline(always)]
    pub(in crate::bulk) fn write(&mut self, isa: S, outs: [&mut [Indices<N>]; STREAMS], streaming: bool) {
        let mut outs = outs.map(rows::as_bytes_mut);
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
        for (stream, vector) in vectors.iter_mut().enumerate() {
            let next = Lookup::<S, N>::new(isa, &self.next_runs[stream]);
            *vector = in_this_run.select(self.runs[stream].get(positions), next.get(positions));
        }
        self.advance(isa, bytes);
        vectors
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn advance(&mut self, isa: S, bytes: usize) {
        self.offset += bytes;
        if self.offset >= FirstRun::<N>::BYTES {
            self.offset -= FirstRun::<N>::BYTES;
            self.start_next_runs(isa);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn start_next_runs(&mut self, isa: S) {
        for (run, next) in self.runs.iter_mut().zip(&mut self.next_runs) {
            *run = Lookup::new(isa, next);
            next.next_run(FirstRun::<N>::TAIL);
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
struct Lines<'a, S: Isa, N: Size, const STREAMS: usize> {
    cursor: &'a mut Cursor<S, N, STREAMS>,
    outs: [&'a mut [u8]; STREAMS],
}

impl<S: Isa, N: Size, const STREAMS: usize> AlignedWrites<S> for Lines<'_, S, N, STREAMS> {
    #[inline(always)]
    fn write_with(self, isa: S, mut store: impl FnMut(Vector<S>, &mut [u8])) {
        let Self { cursor, mut outs } = self;
        while !outs[0].is_empty() {
            let within_run = (FirstRun::<N>::BYTES - cursor.offset).min(outs[0].len()) / S::WIDTH * S::WIDTH;
            if within_run == 0 {
                for (out, vector) in
                    take_front(&mut outs, S::WIDTH).into_iter().zip(cursor.read(isa, S::WIDTH))
                {
                    store(vector, out);
                }
                continue;
            }
            let (runs, mut now) = (cursor.runs, take_front(&mut outs, within_run));
            let table = &FirstRun::<N>::TABLE.0[cursor.offset..][..within_run];
            // Longer lookups have enough work in them without unrolling.
            let group_bytes = if N::USIZE <= LANE { UNROLL * S::WIDTH } else { S::WIDTH };
            let mut groups = table.chunks_exact(group_bytes);
            for group in &mut groups {
                substitute(isa, &runs, group, take_front(&mut now, group_bytes), &mut store);
            }
            if const { N::USIZE <= LANE } {
                substitute(isa, &runs, groups.remainder(), now, &mut store);
            }
            cursor.advance(isa, within_run);
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn substitute<S: Isa, N: Size, const STREAMS: usize>(
    isa: S,
    runs: &[Lookup<S, N>; STREAMS],
    table: &[u8],
    mut outs: [&mut [u8]; STREAMS],
    store: &mut impl FnMut(Vector<S>, &mut [u8]),
) {
    for positions in table.chunks_exact(S::WIDTH) {
        let positions = isa.load(positions);
        for (run, out) in runs.iter().zip(take_front(&mut outs, S::WIDTH)) {
            store(run.get(positions), out);
        }
    }
}

/// Fills `out` from index `start` on, as part of a job that writes `job_bytes` in all.
#[inline(always)]
pub(in crate::bulk) fn fill<S: Isa, N: Size>(isa: S, start: Wide, out: &mut [Indices<N>], job_bytes: usize) {
    let streaming = job_bytes >= STREAMING_BYTES;
    // In cache and with one shuffle to a vector, loads from the table are the bottleneck,
    // so the two halves of `out` share them.
    let half = if streaming || N::USIZE > LANE {
        0
    } else {
        out.len() / 2 / FirstRun::<N>::PERIOD * FirstRun::<N>::PERIOD
    };
    let row = |offset: usize| Indices::<N>::at(start.plus(Wide::from_u128(offset as u128)));
    let (halves, rest) = out.split_at_mut(2 * half);
    if const { N::USIZE <= LANE } && half > 0 {
        Cursor::new(isa, [row(0), row(half)]).write(isa, halves.split_at_mut(half).into(), false);
    }
    if !rest.is_empty() {
        Cursor::new(isa, [row(2 * half)]).write(isa, [rest], streaming);
    }
}
