//! Between many rows and their lexicographic indices.

use super::{Backend, break_even, dispatch::dispatch, map_rows};
use crate::{
    error::{Error, check_length},
    indices::Indices,
    order::{Ordered, Uint320},
    rank::Size,
};

/// `out[i] = rows[i].lex_index()`. Up to rank 20, every index fits.
///
/// ```
/// use permtype::{bulk, indices};
///
/// let mut out = [0; 2];
/// bulk::lex_indices(&[indices![1, 2, 0], indices![2, 1, 0]], &mut out)?;
/// assert_eq!(out, [3, 5]);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::WrongLength`] unless the slices have the same length.
/// Above rank 20, [`Error::Overflow`] for the first row whose index passes `u64`.
pub fn lex_indices<N: Size>(rows: &[Indices<N>], out: &mut [u64]) -> Result<(), Error> {
    Backend::chosen().lex_indices(rows, out)
}

/// `out[i] = Indices::from_lex_index(indices[i])`.
///
/// ```
/// use permtype::{Indices, bulk, indices};
///
/// let mut out = [Indices::identity(); 2];
/// bulk::from_lex_indices(&[3, 5], &mut out)?;
/// assert_eq!(out, [indices![1, 2, 0], indices![2, 1, 0]]);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::WrongLength`] unless the slices have the same length.
/// [`Error::IndexOutOfRange`] for the first index of N! or more.
pub fn from_lex_indices<N: Size>(indices: &[u64], out: &mut [Indices<N>]) -> Result<(), Error> {
    Backend::chosen().from_lex_indices(indices, out)
}

impl Backend {
    /// [`bulk::lex_indices`](lex_indices) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn lex_indices<N: Size>(self, rows: &[Indices<N>], out: &mut [u64]) -> Result<(), Error> {
        check_length("the output", rows.len(), out.len())?;
        if const { word_count::<N>().is_none() } {
            let last = Indices::at(Uint320::from_u128(u64::MAX.into()));
            if let Some(row) = rows.iter().position(|&row| row > last) {
                return Err(Error::Overflow { what: "the index", bits: u64::BITS, row: Some(row) });
            }
        }
        dispatch!(
            self.for_batches(out.len()),
            out.len() >= break_even::to_indices(N::USIZE),
            if matches!(N::USIZE, 3..=20); narrow if N::USIZE > 16,
            isa => kernels::lehmer::lex_indices(isa, rows, out),
            else map_rows(rows, out, |row| row.place().low()),
        );
        Ok(())
    }

    /// [`bulk::from_lex_indices`](from_lex_indices) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn from_lex_indices<N: Size>(self, indices: &[u64], out: &mut [Indices<N>]) -> Result<(), Error> {
        check_length("the output", indices.len(), out.len())?;
        self.check_indices::<N>(indices)?;
        dispatch!(
            self.for_batches(out.len()),
            out.len() >= break_even::from_indices(N::USIZE, self.width()),
            if matches!(N::USIZE, 5..=20); narrow if N::USIZE > 16,
            isa => kernels::vouched::from_lex_indices(isa, indices, out),
            else map_rows(indices, out, |index| Indices::at(Uint320::from_u128(index.into()))),
        );
        Ok(())
    }

    fn check_indices<N: Size>(self, indices: &[u64]) -> Result<(), Error> {
        let Some(count) = (const { word_count::<N>() }) else { return Ok(()) };
        let known_good = dispatch!(self, indices.len() >= break_even::CHECKING_INDICES, if true, isa => kernels::check::all_below(indices, count), else false);
        if !known_good && let Some(row) = indices.iter().position(|&index| index >= count) {
            return Err(Error::IndexOutOfRange {
                index: indices[row].into(),
                count: count.into(),
                row: Some(row),
            });
        }
        Ok(())
    }
}

/// N!, if it fits a `u64`.
const fn word_count<N: Size>() -> Option<u64> {
    match Indices::<N>::COUNT.to_u128() {
        Some(count) if count <= u64::MAX as u128 => Some(count as u64),
        _ => None,
    }
}
