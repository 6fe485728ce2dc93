//! Parallel fills, sweeps and folds.

use core::{
    convert::Infallible,
    ops::{ControlFlow, Range},
};

use rayon::prelude::*;

use super::Backend;
use crate::{
    error::Error,
    indices::Indices,
    order::{Ordered, Uint320},
    rank::Size,
    threads::Halt,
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
    Backend::chosen().par_fill(start, out)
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
    Backend::chosen().par_for_each_block(range, f)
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
    Backend::chosen().par_try_for_each_block(range, f)
}

/// Folds the blocks of `range` on rayon's threads, with a result that does not depend on the threads.
///
/// Each stretch of the range is folded in order from `identity()`, and `combine(earlier, later)` joins
/// neighbouring stretches. Where they are cut and joined depends only on `range` and `N`, so ties and
/// sums of floats come out the same on every run. An empty range gives `identity()`.
///
/// ```
/// use permtype::{IndicesOf, bulk, indices};
///
/// // The first permutation of nine items that has the greatest order.
/// let better = |a: IndicesOf<9>, b: IndicesOf<9>| if b.order() > a.order() { b } else { a };
/// let fold = |best, block: &[_]| block.iter().copied().fold(best, better);
/// let best = bulk::par_fold_blocks(0..362_880, IndicesOf::<9>::identity, fold, better)?;
/// assert_eq!((best, best.order()), (indices![1, 2, 3, 0, 5, 6, 7, 8, 4], 20));
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::RangePastEnd`] or [`Error::ReversedRange`], before any call to a closure.
///
/// # Panics
/// If a closure does. The other threads stop after the blocks that they are in.
#[doc(alias = "reduce")]
pub fn par_fold_blocks<N: Size, T: Send>(
    range: Range<u128>,
    identity: impl Fn() -> T + Sync,
    fold: impl Fn(T, &[Indices<N>]) -> T + Sync,
    combine: impl Fn(T, T) -> T + Sync,
) -> Result<T, Error> {
    Backend::chosen().par_fold_blocks(range, identity, fold, combine)
}

impl Backend {
    /// [`bulk::par_fill`](par_fill) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn par_fill<N: Size>(self, start: u128, out: &mut [Indices<N>]) -> Result<(), Error> {
        Indices::<N>::check_span(start, out.len() as u128)?;
        let (start, job_bytes) = (Uint320::from_u128(start), size_of_val(out));
        out.par_chunks_mut(TASK_ROWS).enumerate().for_each(|(task, rows)| {
            self.fill_part(start.plus(Uint320::from_u128((task * TASK_ROWS) as u128)), job_bytes, rows);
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
        // Threads take tasks from one queue, so they finish together and a search meets early rows first.
        let tasks = (0..len.div_ceil(TASK_ROWS as u128)).par_bridge();
        Ok(Halt::scope(|halt| tasks.try_for_each(|task| self.sweep_task(&range, task, halt, &f))))
    }

    /// Sweeps one task's rows of a range that has been checked.
    fn sweep_task<N: Size, B>(
        self,
        range: &Range<u128>,
        task: u128,
        halt: &Halt,
        mut f: impl FnMut(&[Indices<N>]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let start = range.start + task * TASK_ROWS as u128;
        let rows = start..range.end.min(start.saturating_add(TASK_ROWS as u128));
        halt.keep_panic(|| {
            self.sweep(rows, |block| {
                halt.check();
                f(block)
            })
        })
    }

    /// [`bulk::par_fold_blocks`](par_fold_blocks) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    #[expect(clippy::missing_panics_doc, reason = "only the closures panic")]
    pub fn par_fold_blocks<N: Size, T: Send>(
        self,
        range: Range<u128>,
        identity: impl Fn() -> T + Sync,
        fold: impl Fn(T, &[Indices<N>]) -> T + Sync,
        combine: impl Fn(T, T) -> T + Sync,
    ) -> Result<T, Error> {
        let tasks = Indices::<N>::check_range(&range)?.div_ceil(TASK_ROWS as u128);
        Ok(Halt::scope(|halt| {
            let fold_task = |task| {
                let mut state = Some(halt.keep_panic(&identity));
                let ControlFlow::Continue(()) =
                    self.sweep_task::<N, Infallible>(&range, task, halt, |block| {
                        state = state.take().map(|state| fold(state, block));
                        ControlFlow::Continue(())
                    });
                state.expect("each block puts the state back")
            };
            by_halves(0..tasks.max(1), halt, &fold_task, &combine)
        }))
    }
}

/// Combines the results of the tasks along a tree that depends only on their number.
fn by_halves<T: Send>(
    tasks: Range<u128>,
    halt: &Halt,
    run: &(impl Fn(u128) -> T + Sync),
    combine: &(impl Fn(T, T) -> T + Sync),
) -> T {
    halt.check();
    let middle = tasks.start.midpoint(tasks.end);
    if middle == tasks.start {
        return run(tasks.start);
    }
    let half = |tasks| by_halves(tasks, halt, run, combine);
    let (earlier, later) = rayon::join(|| half(tasks.start..middle), || half(middle..tasks.end));
    halt.keep_panic(|| combine(earlier, later))
}
