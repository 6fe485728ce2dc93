//! Inverses by sorting: tag each entry with its position, sort the columns, and read the tags.

use fearless_simd::prelude::*;

use super::{
    batches::for_each_batch,
    columns::{self, Columns},
    isa::Isa,
    unrolled,
};
use crate::{
    indices::{
        Indices,
        rows::{as_bytes, as_bytes_mut},
    },
    size::Size,
};

/// Batcher's odd-even merge sort on 16 wires has this many comparators.
const COMPARATORS: usize = 63;

/// Its comparators, depth first so that few columns are live at a time. A smaller rank skips those
/// that touch a wire it does not have.
const NETWORK: [(usize, usize); COMPARATORS] = {
    let mut network = Network { pairs: [(0, 0); COMPARATORS], len: 0 };
    network.sort(0, 16);
    assert!(network.len == COMPARATORS);
    network.pairs
};

struct Network {
    pairs: [(usize, usize); COMPARATORS],
    len: usize,
}

impl Network {
    const fn sort(&mut self, start: usize, wires: usize) {
        if wires > 1 {
            self.sort(start, wires / 2);
            self.sort(start + wires / 2, wires / 2);
            self.merge(start, wires, 1);
        }
    }

    /// Merges the two sorted halves of `wires` wires that are `gap` apart.
    const fn merge(&mut self, start: usize, wires: usize, gap: usize) {
        let mut wire = 0;
        if wires > 2 {
            self.merge(start, wires / 2, 2 * gap);
            self.merge(start + gap, wires / 2, 2 * gap);
            wire = 1;
        }
        while wire + 1 < wires {
            self.pairs[self.len] = (start + wire * gap, start + (wire + 1) * gap);
            self.len += 1;
            wire += 2;
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn order<S: Isa>(columns: &mut Columns<S>, low: usize, high: usize) {
    (columns[low], columns[high]) = (columns[low].min(columns[high]), columns[low].max(columns[high]));
}

#[inline(always)]
fn sort<S: Isa, N: Size>(columns: &mut Columns<S>) {
    unrolled!(for group in [0, 1, 2, 3, 4, 5, 6, 7, 8] => {
        for &(low, high) in &NETWORK[7 * group..][..7] {
            if high < N::USIZE {
                order::<S>(columns, low, high);
            }
        }
    });
}

#[inline(always)]
pub(in crate::bulk) fn invert<S: Isa, N: Size>(isa: S, rows: &[Indices<N>], out: &mut [Indices<N>]) {
    let stride = columns::stride::<S, N>();
    for_each_batch(
        [as_bytes(rows)],
        stride,
        as_bytes_mut(out),
        stride,
        #[inline(always)]
        |[rows], out| {
            let entries = columns::load::<S, N>(isa, rows);
            let mut tagged = [isa.splat(0); _];
            for position in 0..N::USIZE {
                // Entries are below 16, so a shift of whole words moves no bit into the next byte.
                tagged[position] =
                    (entries[position].bitcast::<S::u16s>() << 4).bitcast::<S::u8s>() | position as u8;
            }
            sort::<S, N>(&mut tagged);
            for column in &mut tagged {
                *column &= 0xF;
            }
            columns::store::<S, N>(isa, tagged, out);
        },
    );
}
