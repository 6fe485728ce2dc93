//! The runs of one rank: their constant tables, and stepping from one to the next in registers.
//!
//! A *run* is the rows that share all but their last five or six entries, and a *group* is the runs that
//! share two entries fewer. To *substitute* through a row `r` is to replace each byte `b` with `r[b]`. Any run is the very
//! first run, substituted through that run's first row; and likewise any group.

use core::marker::PhantomData;

use generic_array::GenericArray;

use crate::{
    indices::Indices,
    list::{
        ASCENDING,
        runs::next_run,
        six::{ORDERS_OF_SIX, TABLE_RANK},
    },
    order::{Ordered, Uint320},
    rank::{MAX_RANK, Size},
    simd::{
        isa::{Kernels, LANE, MAX_WIDTH},
        lookup::Lookup,
    },
};

pub(super) const CACHE_LINE: usize = 64;
const MAX_RUN_BYTES: usize = ORDERS_OF_SIX.len() * LANE;
const MAX_GROUP_BYTES: usize = 7 * 6 * MAX_RANK;

#[repr(align(64))]
pub(super) struct Table(pub(super) [u8; MAX_RUN_BYTES + MAX_WIDTH]);

/// The first run at rank `N`.
pub(super) struct FirstRun<N>(PhantomData<N>);

impl<N: Size> FirstRun<N> {
    /// As long as keeps the table well inside the L1 cache.
    const TAIL: usize = match N::USIZE {
        short @ ..TABLE_RANK => short,
        TABLE_RANK..=16 => TABLE_RANK,
        _ => TABLE_RANK - 1,
    };
    const ROWS: usize = Uint320::falling_factorial(Self::TAIL, Self::TAIL).low() as usize;
    pub(super) const BYTES: usize = Self::ROWS * N::USIZE;

    /// The rows of the fewest runs that fill whole cache lines.
    pub(super) const PERIOD: usize =
        Self::ROWS << CACHE_LINE.ilog2().saturating_sub(Self::BYTES.trailing_zeros());

    /// The run, and then its start again for the vector that hangs over the end.
    pub(super) const TABLE: &'static Table = &{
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

    /// The run again, starting one lane into its cache line.
    const SHIFTED: &'static Table = &{
        let mut table = [0; MAX_RUN_BYTES + MAX_WIDTH];
        table
            .split_at_mut(LANE)
            .1
            .split_at_mut(Self::BYTES)
            .0
            .copy_from_slice(Self::TABLE.0.split_at(Self::BYTES).0);
        Table(table)
    };

    /// The run from `offset` to its end, or further, from the copy that 32-byte loads suit best.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn starting_at(offset: usize) -> &'static [u8] {
        // An output may start halfway into 32 bytes, and the shifted copy then keeps the loads aligned. It is used only if
        // every run starts at the same offset, since to read both copies would crowd the cache.
        if const { N::USIZE <= LANE && Self::BYTES % (2 * LANE) == 0 } && offset % (2 * LANE) == LANE {
            &Self::SHIFTED.0[LANE + offset..]
        } else {
            &Self::TABLE.0[offset..]
        }
    }

    const GROUP_TAIL: usize = if N::USIZE < Self::TAIL + 2 { N::USIZE } else { Self::TAIL + 2 };
    const GROUP_RUNS: usize =
        Uint320::falling_factorial(Self::GROUP_TAIL, Self::GROUP_TAIL - Self::TAIL).low() as usize;

    /// The first row of each run of the first group, with room to load a vector from any of them.
    const GROUP: &'static [u8] = &{
        let mut rows = [0; MAX_GROUP_BYTES + MAX_WIDTH];
        let mut run = 0;
        while run < Self::GROUP_RUNS {
            let row = rows.split_at_mut(run * N::USIZE).1.split_at_mut(N::USIZE).0;
            row.copy_from_slice(ASCENDING.split_at(N::USIZE).0);
            let (mut radix, mut weight) = (Self::GROUP_TAIL, Self::GROUP_RUNS);
            // The digits of the run's number are a Lehmer code: each says which of the later entries comes next.
            while radix > Self::TAIL {
                weight /= radix;
                let mut place = N::USIZE - radix + run / weight % radix;
                while place > N::USIZE - radix {
                    row.swap(place - 1, place);
                    place -= 1;
                }
                radix -= 1;
            }
            run += 1;
        }
        rows
    };
}

/// The first rows of a run and of the next, ready to substitute through.
#[derive(Clone, Copy)]
pub(super) struct Runs<S: Kernels, N: Size> {
    pub(super) current: Lookup<S, N>,
    pub(super) next: Lookup<S, N>,
    /// The first row of the next run's group, in both forms, and that run's number within it.
    group_row: GenericArray<u8, N>,
    group: Lookup<S, N>,
    number: usize,
}

impl<S: Kernels, N: Size> Runs<S, N> {
    /// The run that holds the row at `index`, and the row's offset into it in bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn at(isa: S, mut index: Uint320) -> (Self, usize) {
        let into_group = { index }.divide((FirstRun::<N>::GROUP_RUNS * FirstRun::<N>::ROWS) as u64);
        let steps = index.take(into_group) as usize;
        let row = Indices::<N>::at(index);
        let (group, number) = (Lookup::new(isa, &row), steps / FirstRun::<N>::ROWS);
        let next = group.after(&FirstRun::<N>::GROUP[number * N::USIZE..]);
        let mut runs = Self { current: next, next, group_row: row.into(), group, number };
        runs.step(isa);
        (runs, steps % FirstRun::<N>::ROWS * N::USIZE)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn step(&mut self, isa: S) {
        self.current = self.next;
        self.number += 1;
        if self.number >= FirstRun::<N>::GROUP_RUNS {
            next_run(&mut self.group_row, FirstRun::<N>::GROUP_TAIL);
            self.group = Lookup::new(isa, &self.group_row);
            self.number = 0;
        }
        self.next = self.group.after(&FirstRun::<N>::GROUP[self.number * N::USIZE..]);
    }
}
