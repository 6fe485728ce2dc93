//! Every kernel that writes rows, with the promise that it leaves permutations in them.
//!
//! The kernels are safe code on plain bytes. Other `unsafe` code trusts a row, so this is the only place where
//! such bytes become rows. The output must be as long as the input. The tests
//! compare each with a naive loop, on every back end and at every rank.
#![allow(unsafe_code)]

use super::{super::algebra::Factor, compose, generate, invert, lehmer, long};
use crate::{
    indices::{
        Indices,
        casts::{as_bytes, write_bytes},
    },
    order::Uint320,
    rank::Size,
    simd::isa::Kernels,
};

type Rows<N> = [Indices<N>];

/// Returns how many rows it multiplied.
#[inline(always)]
pub(in crate::bulk) fn compose<S: Kernels, N: Size>(
    isa: S,
    a: &Rows<N>,
    b: &Rows<N>,
    out: &mut Rows<N>,
) -> usize {
    // SAFETY: a product of permutations is one.
    unsafe {
        write_leading_rows(
            out,
            #[inline(always)]
            |out| compose::pairwise(isa, a, b, out) / N::USIZE,
        )
    }
}

/// Returns how many rows it multiplied.
#[inline(always)]
pub(in crate::bulk) fn compose_left<S: Kernels, N: Size>(
    isa: S,
    left: Indices<N>,
    rows: &Rows<N>,
    out: &mut Rows<N>,
) -> usize {
    // SAFETY: a product of permutations is one.
    unsafe {
        write_leading_rows(
            out,
            #[inline(always)]
            |out| compose::left(isa, left, rows, out) / N::USIZE,
        )
    }
}

/// Returns how many rows it multiplied.
#[inline(always)]
pub(in crate::bulk) fn compose_right<S: Kernels, N: Size>(
    isa: S,
    rows: &Rows<N>,
    right: Indices<N>,
    out: &mut Rows<N>,
) -> usize {
    // SAFETY: a product of permutations is one.
    unsafe {
        write_leading_rows(
            out,
            #[inline(always)]
            |out| compose::right(isa, rows, right, out) / N::USIZE,
        )
    }
}

#[inline(always)]
pub(in crate::bulk) fn invert<S: Kernels, N: Size>(isa: S, rows: &Rows<N>, out: &mut Rows<N>) {
    // SAFETY: the inverse of a permutation is one.
    unsafe {
        write_bytes(
            out,
            #[inline(always)]
            |out| invert::invert(isa, rows, out),
        )
    }
}

/// The indices must be in range.
#[inline(always)]
pub(in crate::bulk) fn from_lex_indices<S: Kernels, N: Size>(isa: S, indices: &[u64], out: &mut Rows<N>) {
    // SAFETY: an index that is in range spells a Lehmer code, and the only caller has checked them all.
    unsafe {
        write_bytes(
            out,
            #[inline(always)]
            |out| lehmer::from_lex_indices::<S, N>(isa, indices, out),
        )
    }
}

#[inline(always)]
pub(in crate::bulk) fn fill<S: Kernels, N: Size>(
    isa: S,
    start: Uint320,
    out: &mut Rows<N>,
    job_bytes: usize,
) {
    // SAFETY: each row is a permutation from a table, renamed through another.
    unsafe {
        write_bytes(
            out,
            #[inline(always)]
            |out| generate::fill::<S, N>(isa, start, out, job_bytes),
        )
    }
}

/// A generator that only ever writes whole rows.
pub(in crate::bulk) struct Generator<S: Kernels, N: Size>(generate::Cursor<S, N, 1>);

impl<S: Kernels, N: Size> Generator<S, N> {
    #[inline(always)]
    pub(in crate::bulk) fn starting_at(isa: S, start: Uint320) -> Self {
        Self(generate::Cursor::new(isa, [start]))
    }

    #[inline(always)]
    pub(in crate::bulk) fn write(&mut self, isa: S, out: &mut Rows<N>) {
        // SAFETY: as in `fill`, since the cursor stands at the start of a row.
        unsafe {
            write_bytes(
                out,
                #[inline(always)]
                |out| self.0.write(isa, [out], false),
            )
        }
    }
}

/// Runs a kernel that stops short of the end, and returns how many rows it wrote. Its last store may run into the others, so they are reset.
///
/// # Safety
/// `kernel` must not panic, and must leave permutations in as many leading rows as it returns.
#[inline(always)]
unsafe fn write_leading_rows<N: Size>(out: &mut Rows<N>, kernel: impl FnOnce(&mut [u8]) -> usize) -> usize {
    let mut done = 0;
    // SAFETY: the caller vouches for the leading rows, and the others become identities.
    unsafe {
        write_bytes(
            out,
            #[inline(always)]
            |out| {
                done = kernel(out);
                for row in out[done * N::USIZE..].chunks_exact_mut(N::USIZE) {
                    row.copy_from_slice(&Indices::<N>::identity());
                }
            },
        );
    }
    done
}

/// Returns how many rows it multiplied.
#[inline(always)]
pub(in crate::bulk) fn compose_long<S: Kernels, N: Size, Capacity: Size>(
    isa: S,
    a: &Rows<N>,
    b: Factor<N>,
    out: &mut Rows<N>,
) -> usize {
    let mut padded = [0; crate::rank::MAX_RANK];
    let b = match b {
        Factor::Each(rows) => (as_bytes(rows), N::USIZE),
        Factor::One(row) => {
            padded[..N::USIZE].copy_from_slice(&row);
            (&padded[..], 0)
        }
    };
    // SAFETY: a product of permutations is one.
    unsafe {
        write_leading_rows(out, |out| {
            long::compose::compose::<S, Capacity>(isa, N::USIZE, as_bytes(a), b, out)
        })
    }
}

/// Returns how many rows it inverted.
#[inline(always)]
pub(in crate::bulk) fn invert_long<S: Kernels, N: Size>(isa: S, rows: &Rows<N>, out: &mut Rows<N>) -> usize {
    // SAFETY: the inverse of a permutation is one.
    unsafe { write_leading_rows(out, |out| long::columns::invert(isa, N::USIZE, as_bytes(rows), out)) }
}

/// Returns how many rows it inverted.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
pub(in crate::bulk) fn invert_by_squares<N: Size>(
    isa: fearless_simd::Avx512,
    rows: &Rows<N>,
    out: &mut Rows<N>,
) -> usize {
    // SAFETY: the inverse of a permutation is one.
    unsafe {
        write_leading_rows(
            out,
            #[inline(always)]
            |out| super::squares::invert::<N>(isa, as_bytes(rows), out),
        )
    }
}
