//! Parallel fills and sweeps.

use core::ops::{
    ControlFlow::{self, Break, Continue},
    Range,
};

use rayon::prelude::*;

use super::Backend;
use crate::{
    error::Error,
    indices::Indices,
    order::{Halt, Ordered, Wide},
    rank::Size,
};

/// The rows of one task: long enough to hide its set-up, short enough to share out and to stop soon.
/// It is a whole number of blocks at the common ranks.
const TASK_ROWS: usize = 40_320;

/// [`fill`](crate::bulk::fill) on rayon's threads.
///
/// ```
/// let mut rows = vec![permtype::IndicesOf::<9>::identity(); 100_000];
/// permtype::bulk::par_fill(5, &mut rows)?;
/// assert_eq!(rows[99_999].lex_index(), 100_004);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::RangePastEnd`] if fewer than `out.len()` permutations follow from `start`.
pub fn par_fill<N: Size>(start: u128, out: &mut [Indices<N>]) -> Result<(), Error> {
    Backend::best().par_fill(start, out)
}

/// [`for_each_block`](crate::bulk::for_each_block) on rayon's threads. Blocks come in no particular order.
///
/// ```
/// use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
///
/// let even = AtomicUsize::new(0);
/// permtype::bulk::par_for_each_block::<permtype::typenum::U9>(0..362_880, |block| {
///     even.fetch_add(block.iter().filter(|row| row.is_even()).count(), Relaxed);
/// })?;
/// assert_eq!(even.into_inner(), 181_440);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::RangePastEnd`] or [`Error::ReversedRange`], before any call to `f`.
///
/// # Panics
/// If `f` does. The other threads stop after the blocks that they are in.
pub fn par_for_each_block<N: Size>(
    range: Range<u128>,
    f: impl Fn(&[Indices<N>]) + Sync,
) -> Result<(), Error> {
    Backend::best().par_for_each_block(range, f)
}

/// [`par_for_each_block`], stopping soon after `f` breaks. If several calls break, one of their values is returned.
///
/// ```
/// use core::ops::ControlFlow::{Break, Continue};
///
/// let found = permtype::bulk::par_try_for_each_block(0..u128::MAX, |block: &[permtype::IndicesOf<40>]| {
///     block.iter().find(|row| row.is_even()).map_or(Continue(()), |row| Break(*row))
/// })?;
/// assert!(found.break_value().unwrap().is_even());
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::RangePastEnd`] or [`Error::ReversedRange`], before any call to `f`.
///
/// # Panics
/// If `f` does. The other threads stop after the blocks that they are in.
pub fn par_try_for_each_block<N: Size, B: Send>(
    range: Range<u128>,
    f: impl Fn(&[Indices<N>]) -> ControlFlow<B> + Sync,
) -> Result<ControlFlow<B>, Error> {
    Backend::best().par_try_for_each_block(range, f)
}

impl Backend {
    /// [`bulk::par_fill`](par_fill) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn par_fill<N: Size>(self, start: u128, out: &mut [Indices<N>]) -> Result<(), Error> {
        Indices::<N>::check_span(start, out.len() as u128)?;
        let (start, job_bytes) = (Wide::from_u128(start), size_of_val(out));
        out.par_chunks_mut(TASK_ROWS).enumerate().for_each(|(task, rows)| {
            self.fill_part(start.plus(Wide::from_u128((task * TASK_ROWS) as u128)), job_bytes, rows);
        });
        Ok(())
    }

    /// [`bulk::par_for_each_block`](par_for_each_block) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn par_for_each_block<N: Size>(
        self,
        range: Range<u128>,
        f: impl Fn(&[Indices<N>]) + Sync,
    ) -> Result<(), Error> {
        let sweep = self.par_try_for_each_block(range, |block| {
            f(block);
            ControlFlow::<()>::Continue(())
        });
        sweep.map(|_| ())
    }

    /// [`bulk::par_try_for_each_block`](par_try_for_each_block) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn par_try_for_each_block<N: Size, B: Send>(
        self,
        range: Range<u128>,
        f: impl Fn(&[Indices<N>]) -> ControlFlow<B> + Sync,
    ) -> Result<ControlFlow<B>, Error> {
        let len = Indices::<N>::check_range(&range)?;
        let task_rows = TASK_ROWS as u128;
        // Threads take tasks from one queue, so they finish together and a search meets early rows first.
        let halt = Halt::default();
        Ok((0..len.div_ceil(task_rows)).take_while(|_| !halt.is_set()).par_bridge().try_for_each(|task| {
            let (start, _watch) = (range.start + task * task_rows, halt.watch());
            let piece = start..range.end.min(start.saturating_add(task_rows));
            // `Break(None)` gives up the task: the caller will see another thread's panic.
            match self
                .sweep(piece, |block| if halt.is_set() { Break(None) } else { f(block).map_break(Some) })
            {
                Break(Some(value)) => Break(value),
                _ => Continue(()),
            }
        }))
    }
}
