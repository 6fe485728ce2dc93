//! Writing consecutive permutations into memory.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use super::{Backend, break_even, dispatch::dispatch};
#[cfg(feature = "alloc")]
use crate::memory::with_room;
use crate::{
    error::Error,
    indices::Indices,
    order::{Ordered, Uint320},
    rank::Size,
};

/// The most memory that [`all`] will allocate: 1 GiB, which admits ranks up to 11.
#[cfg(feature = "alloc")]
pub const MAX_ALL_BYTES: usize = 1 << 30;

/// Fills `out` with the permutations at `start`, `start + 1`, and so on.
///
/// `out` may have any length and alignment, and no byte outside it is written.
///
/// ```
/// use permtype::{IndicesOf, bulk};
///
/// let mut rows = [IndicesOf::<3>::identity(); 2];
/// bulk::fill(3, &mut rows)?;
/// assert_eq!(bulk::as_bytes(&rows), [1, 2, 0, 2, 0, 1]);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::RangePastEnd`] if fewer than `out.len()` permutations follow from `start`.
pub fn fill<N: Size>(start: u128, out: &mut [Indices<N>]) -> Result<(), Error> {
    Backend::chosen().fill(start, out)
}

/// All N! permutations. For ranks above 11, use [`fill`] or [`for_each_block`](super::for_each_block).
///
/// ```
/// use permtype::{bulk, typenum::{U8, U16}};
///
/// assert_eq!(bulk::all::<U8>()?.len(), 40_320);
/// assert!(bulk::all::<U16>().is_err());
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::TooLarge`] if the rows would take more than [`MAX_ALL_BYTES`], and [`Error::OutOfMemory`].
#[cfg(feature = "alloc")]
pub fn all<N: Size>() -> Result<Vec<Indices<N>>, Error> {
    Backend::chosen().all()
}

impl Backend {
    /// [`bulk::fill`](fill) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn fill<N: Size>(self, start: u128, out: &mut [Indices<N>]) -> Result<(), Error> {
        Indices::<N>::check_span(start, out.len() as u128)?;
        if !out.is_empty() {
            self.fill_part(Uint320::from_u128(start), size_of_val(out), out);
        }
        Ok(())
    }

    /// [`bulk::all`](all) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    #[cfg(feature = "alloc")]
    pub fn all<N: Size>(self) -> Result<Vec<Indices<N>>, Error> {
        let count = Indices::<N>::COUNT
            .to_usize()
            .filter(|count| count.saturating_mul(N::USIZE) <= MAX_ALL_BYTES)
            .ok_or(Error::TooLarge {
                what: "the list of all permutations",
                limit: MAX_ALL_BYTES as u64,
                unit: "bytes (rank 11); use `bulk::for_each_block` or `bulk::fill`",
            })?;
        let mut rows = with_room(count)?;
        self.for_each_block(0..count as u128, |block| rows.extend_from_slice(block))?;
        Ok(rows)
    }

    /// Fills `out`, which is not empty and whose span has been checked, as part of a job that writes `job_bytes` in all.
    pub(super) fn fill_part<N: Size>(self, start: Uint320, job_bytes: usize, out: &mut [Indices<N>]) {
        dispatch!(
            self,
            break_even::generating_pays(N::USIZE, out.len() as u128, self.width(), job_bytes),
            if N::USIZE >= 5; narrow if N::USIZE <= 16,
            isa => kernels::vouched::fill(isa, start, out, job_bytes),
            else Indices::all_from(Indices::at(start)).0.write_to(out),
        );
    }
}
