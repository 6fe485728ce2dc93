//! Consecutive permutations as a stream of bytes.
//!
//! The rows that share a prefix are a *run*. Every run is the first run with its bytes substituted
//! through its own first row, so a vector costs one load, one shuffle and one store, wherever the row
//! boundaries fall. Stores are aligned, and a vector that spans two runs is a blend of both.

use core::marker::PhantomData;

use fearless_simd::prelude::*;

use super::{
    isa::{Vector, Isa, MAX_WIDTH, Source},
    lookup::Lookup,
};
use crate::{
    indices::{ASCENDING, Indices, rows, runs::{ORDERS_OF_SIX, TABLE_RANK}},
    order::Wide,
    size::Size,
};

/// From here on a job is taken to overflow the last-level cache. Inside it, streaming is slower.
const STREAMING_BYTES: usize = 24 << 20;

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

    /// The run, and then its start again for the vector that hangs over the end.
    const TABLE: &'static Table = &{
        let mut table = [0; MAX_RUN_BYTES + MAX_WIDTH];
        let prefix = ASCENDING.split_at(N::USIZE - Self::TAIL).0;
        let mut row = 0;
        while row < Self::ROWS {
            table.split_at_mut(row * N::USIZE).1.split_at_mut(prefix.len()).0.copy_from_slice(prefix);
            let mut from_end = 1;
            while from_end <= Self::TAIL {
                table[(row + 1) * N::USIZE - from_end] = ORDERS_OF_SIX[row][TABLE_RANK - from_end] + N::U8 - TABLE_RANK as u8;
                from_end += 1;
            }
            row += 1;
        }
        let (run, overhang) = table.split_at_mut(Self::BYTES);
        overhang.split_at_mut(MAX_WIDTH).0.copy_from_slice(run.split_at(MAX_WIDTH).0);
        Table(table)
    };
}

/// A place in the stream: a run, and an offset into it.
struct Cursor<S: Isa, N: Size> {
    run: Lookup<S, N>,
    /// Stepped one run ahead, so that its byte stores have settled by the time it is loaded as a vector.
    next_run: Indices<N>,
    offset: usize,
}

impl<S: Isa, N: Size> Cursor<S, N> {
    #[inline(always)]
    fn at_row(isa: S, mut first: Indices<N>) -> Self {
        let row = first.rewind_run(FirstRun::<N>::TAIL);
        let run = Lookup::new(isa, &first);
        first.next_run(FirstRun::<N>::TAIL);
        Self { run, next_run: first, offset: row * N::USIZE }
    }

    /// The vector at the cursor, which then moves on by `bytes`, at most one vector.
    #[inline(always)]
    fn read(&mut self, isa: S, bytes: usize) -> Vector<S> {
        let positions = isa.load(&FirstRun::<N>::TABLE.0[self.offset..]);
        let left = FirstRun::<N>::BYTES - self.offset;
        let mut vector = self.run.get(positions);
        if left < S::WIDTH {
            let next = Lookup::<S, N>::new(isa, &self.next_run).get(positions);
            vector = isa.load(&ASCENDING).simd_lt(left as u8).select(vector, next);
        }
        self.advance(isa, bytes);
        vector
    }

    #[inline(always)]
    fn advance(&mut self, isa: S, bytes: usize) {
        self.offset += bytes;
        if self.offset >= FirstRun::<N>::BYTES {
            self.offset -= FirstRun::<N>::BYTES;
            self.run = Lookup::new(isa, &self.next_run);
            self.next_run.next_run(FirstRun::<N>::TAIL);
        }
    }

    /// Fills `out`, which is shorter than a cache line or not aligned to one.
    #[inline(always)]
    fn fill_ragged(&mut self, isa: S, out: &mut [u8]) {
        for chunk in out.chunks_mut(S::WIDTH) {
            chunk.copy_from_slice(&self.read(isa, chunk.len()).as_slice()[..chunk.len()]);
        }
    }
}

impl<S: Isa, N: Size> Source<S> for Cursor<S, N> {
    #[inline(always)]
    fn fill_with(&mut self, isa: S, mut out: &mut [u8], mut store: impl FnMut(Vector<S>, &mut [u8])) {
        while !out.is_empty() {
            let within_run = (FirstRun::<N>::BYTES - self.offset).min(out.len()) / S::WIDTH * S::WIDTH;
            let (now, later) = out.split_at_mut(within_run.max(S::WIDTH));
            if within_run == 0 {
                store(self.read(isa, S::WIDTH), now);
            } else {
                let (run, positions) = (self.run, &FirstRun::<N>::TABLE.0[self.offset..][..within_run]);
                for (chunk, positions) in now.chunks_exact_mut(S::WIDTH).zip(positions.chunks_exact(S::WIDTH)) {
                    store(run.get(isa.load(positions)), chunk);
                }
                self.advance(isa, within_run);
            }
            out = later;
        }
    }
}

/// Needs a rank of at least 4, so that a run is longer than a vector.
#[inline(always)]
pub(in crate::bulk) fn fill<S: Isa, N: Size>(isa: S, start: Indices<N>, job_bytes: usize, out: &mut [Indices<N>]) {
    let mut cursor = Cursor::<S, N>::at_row(isa, start);
    let bytes = rows::as_bytes_mut(out);
    let (head, rest) = bytes.split_at_mut((bytes.as_ptr().addr().wrapping_neg() % CACHE_LINE).min(bytes.len()));
    let (lines, tail) = rest.split_at_mut(rest.len() / CACHE_LINE * CACHE_LINE);
    cursor.fill_ragged(isa, head);
    if job_bytes >= STREAMING_BYTES {
        isa.stream(lines, &mut cursor);
    } else {
        cursor.fill(isa, lines);
    }
    cursor.fill_ragged(isa, tail);
}
