//! Sweeping a range of any length through one small buffer.

use core::ops::{ControlFlow, Range};

use super::{Backend, break_even, dispatch::dispatch};
use crate::{
    error::Error,
    indices::{Indices, casts},
    order::{Ordered, Uint320},
    rank::Size,
};

/// A block and the generator's table, at most 11.5 KB, fit a 32 KB L1 cache together.
const BLOCK_BYTES: usize = 17_280;

#[repr(align(64))]
struct Buffer([u8; BLOCK_BYTES]);

/// Calls `f` on the permutations in `range`, in order, a cache-sized block at a time.
///
/// Memory use is constant. No block is empty; their lengths are otherwise unspecified.
///
/// ```
/// use permtype::{bulk, typenum::U20};
///
/// let mut rows = 0;
/// bulk::for_each_block::<U20>(1_000..50_000, |block| rows += block.len())?;
/// assert_eq!(rows, 49_000);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::RangePastEnd`] or [`Error::ReversedRange`], before any call to `f`.
pub fn for_each_block<N: Size>(range: Range<u128>, f: impl FnMut(&[Indices<N>])) -> Result<(), Error> {
    Backend::chosen().for_each_block(range, f)
}

/// [`for_each_block`], stopping when `f` breaks.
///
/// ```
/// use core::ops::ControlFlow::{Break, Continue};
/// use permtype::{IndicesOf, bulk};
///
/// let found = bulk::try_for_each_block(0..u128::MAX, |block: &[IndicesOf<40>]| {
///     block.iter().find(|row| row.order() == 12).map_or(Continue(()), |row| Break(*row))
/// })?;
/// assert_eq!(found.break_value().unwrap().display_cycles().to_string(), "(33 34 35)(36 37 38 39)");
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::RangePastEnd`] or [`Error::ReversedRange`], before any call to `f`.
pub fn try_for_each_block<N: Size, B>(
    range: Range<u128>,
    f: impl FnMut(&[Indices<N>]) -> ControlFlow<B>,
) -> Result<ControlFlow<B>, Error> {
    Backend::chosen().try_for_each_block(range, f)
}

impl Backend {
    /// [`bulk::for_each_block`](for_each_block) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn for_each_block<N: Size>(
        self,
        range: Range<u128>,
        mut f: impl FnMut(&[Indices<N>]),
    ) -> Result<(), Error> {
        let sweep = self.try_for_each_block(range, |block| {
            f(block);
            ControlFlow::<()>::Continue(())
        });
        sweep.map(|_| ())
    }

    /// [`bulk::try_for_each_block`](try_for_each_block) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn try_for_each_block<N: Size, B>(
        self,
        range: Range<u128>,
        f: impl FnMut(&[Indices<N>]) -> ControlFlow<B>,
    ) -> Result<ControlFlow<B>, Error> {
        Indices::<N>::check_range(&range)?;
        Ok(self.sweep(range, f))
    }

    /// Sweeps a range that has been checked.
    pub(super) fn sweep<N: Size, B>(
        self,
        range: Range<u128>,
        f: impl FnMut(&[Indices<N>]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if range.is_empty() {
            return ControlFlow::Continue(());
        }
        let first = Uint320::from_u128(range.start);
        dispatch!(
            self,
            break_even::generating_pays(N::USIZE, range.end - range.start, self.width(), BLOCK_BYTES),
            if N::USIZE >= 5; narrow if N::USIZE <= 16,
            isa => {
                let mut generator = kernels::vouched::Generator::starting_at(isa, first);
                in_blocks(range, #[inline(always)] |block| generator.write(isa, block), f)
            },
            else {
                let mut rows = Indices::all_from(Indices::at(first));
                in_blocks(range, |block| rows.0.write_to(block), f)
            },
        )
    }
}

#[inline(always)]
fn in_blocks<N: Size, B>(
    Range { mut start, end }: Range<u128>,
    mut write_next: impl FnMut(&mut [Indices<N>]),
    mut f: impl FnMut(&[Indices<N>]) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let mut buffer = Buffer([0; BLOCK_BYTES]);
    let mut no_bytes = [Indices::identity()];
    let rows = if N::USIZE == 0 { &mut no_bytes } else { casts::identities_in(&mut buffer.0) };
    // Blocks are cheapest when they start where one of the generator's runs does.
    let run = [720, 120].into_iter().find(|&run| run <= rows.len()).unwrap_or(1);
    let capacity = (rows.len() / run * run) as u128;
    let mut len = capacity - start % capacity;
    while start < end {
        let block = &mut rows[..len.min(end - start) as usize];
        write_next(block);
        f(block)?;
        start += block.len() as u128;
        len = capacity;
    }
    ControlFlow::Continue(())
}
