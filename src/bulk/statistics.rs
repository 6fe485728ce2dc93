//! One number about each of many rows.

use super::{
    Backend, break_even,
    dispatch::{dispatch, dispatch_long},
    map_rows,
};
use crate::{
    error::{Error, check_length},
    indices::Indices,
    rank::Size,
};

/// `out[i] = rows[i].inversions()`.
///
/// ```
/// use permtype::{bulk, indices};
///
/// let mut out = [0; 2];
/// bulk::inversions(&[indices![1, 2, 0], indices![2, 1, 0]], &mut out)?;
/// assert_eq!(out, [2, 3]);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::WrongLength`] unless the slices have the same length.
pub fn inversions<N: Size>(rows: &[Indices<N>], out: &mut [u16]) -> Result<(), Error> {
    Backend::chosen().inversions(rows, out)
}

/// `out[i] = rows[i].cycle_count()`.
///
/// ```
/// use permtype::{bulk, indices};
///
/// let mut out = [0; 2];
/// bulk::cycle_counts(&[indices![1, 2, 0], indices![2, 1, 0]], &mut out)?;
/// assert_eq!(out, [1, 2]);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::WrongLength`] unless the slices have the same length.
pub fn cycle_counts<N: Size>(rows: &[Indices<N>], out: &mut [u8]) -> Result<(), Error> {
    Backend::chosen().cycle_counts(rows, out)
}

impl Backend {
    /// [`bulk::inversions`](inversions) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    #[allow(unused_variables, reason = "only vector code starts at a later row")]
    pub fn inversions<N: Size>(self, rows: &[Indices<N>], out: &mut [u16]) -> Result<(), Error> {
        check_length("the output", rows.len(), out.len())?;
        dispatch!(
            self.for_batches(out.len()),
            out.len() >= break_even::inversions(N::USIZE),
            if matches!(N::USIZE, 3..=16); narrow if N::USIZE > 8,
            isa => kernels::lehmer::inversions(isa, rows, out),
            else {
                let done = self.in_whole_batches(out.len(), |backend, first| {
                    dispatch_long!(backend, N::USIZE; narrow if N::USIZE > 16, isa => {
                        let bytes = super::as_bytes(&rows[first..]);
                        kernels::long::columns::inversions(isa, N::USIZE, bytes, &mut out[first..])
                    })
                });
                map_rows(&rows[done..], &mut out[done..], |row| row.inversions() as u16);
            },
        );
        Ok(())
    }

    /// [`bulk::cycle_counts`](cycle_counts) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn cycle_counts<N: Size>(self, rows: &[Indices<N>], out: &mut [u8]) -> Result<(), Error> {
        check_length("the output", rows.len(), out.len())?;
        dispatch!(
            self.for_batches(out.len()),
            out.len() >= break_even::CYCLE_COUNTS,
            if matches!(N::USIZE, 3..=16); narrow if N::USIZE <= 4,
            isa => kernels::cycles::counts(isa, rows, out),
            else {
                let done = dispatch_long!(self, N::USIZE, isa, Capacity => {
                    kernels::long::rows::cycle_counts::<_, Capacity>(isa, N::USIZE, super::as_bytes(rows), out)
                });
                map_rows(&rows[done..], &mut out[done..], |row| row.cycle_count() as u8);
            },
        );
        Ok(())
    }
}
