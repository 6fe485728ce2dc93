//! Rows as bytes, and checked bytes as rows.

use super::{
    Backend,
    dispatch::{dispatch, dispatch_long, dispatch_widest},
};
use crate::{
    error::Error,
    indices::{Indices, casts},
    rank::Size,
};

/// The rows as `rows.len() * N` bytes, without a copy.
///
/// ```
/// use permtype::{bulk, indices};
///
/// assert_eq!(bulk::as_bytes(&[indices![0, 1], indices![1, 0]]), [0, 1, 1, 0]);
/// ```
#[inline]
#[must_use]
pub const fn as_bytes<N: Size>(rows: &[Indices<N>]) -> &[u8] {
    casts::as_bytes(rows)
}

/// Checks that `bytes` are packed rows, and views them as such without a copy.
///
/// At rank 0 only the empty slice is accepted, and it has no rows.
///
/// ```
/// use permtype::{bulk, indices, typenum::U2};
///
/// assert_eq!(bulk::from_bytes::<U2>(&[0, 1, 1, 0])?, [indices![0, 1], indices![1, 0]]);
/// let error = bulk::from_bytes::<U2>(&[0, 1, 1, 1]).unwrap_err();
/// assert_eq!(error.to_string(), "row 1: duplicate entry 1 at position 1");
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::PartialRow`], or [`Error::Duplicate`] or [`Error::EntryOutOfRange`] for the first bad row.
pub fn from_bytes<N: Size>(bytes: &[u8]) -> Result<&[Indices<N>], Error> {
    Backend::chosen().from_bytes(bytes)
}

impl Backend {
    /// [`bulk::from_bytes`](from_bytes) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn from_bytes<N: Size>(self, bytes: &[u8]) -> Result<&[Indices<N>], Error> {
        if !bytes.len().is_multiple_of(N::USIZE) {
            return Err(Error::PartialRow { bytes: bytes.len(), rank: N::USIZE });
        }
        let rows = bytes.chunks_exact(N::USIZE.max(1));
        let by_squares =
            dispatch_widest!(self, bytes, isa => kernels::squares::leading_valid_rows::<N>(isa, bytes));
        let known_good = by_squares.unwrap_or_else(|| {
            self.in_whole_batches(rows.len(), |backend, first| {
                backend.leading_valid_rows::<N>(&bytes[first * N::USIZE..])
            })
        });
        for (number, row) in rows.enumerate().skip(known_good) {
            Indices::<N>::try_from(row).map_err(|error| error.in_row(number))?;
        }
        #[allow(unsafe_code)]
        // SAFETY: the kernel has checked the first rows, and the loop the others.
        Ok(unsafe { casts::from_valid_bytes(bytes) })
    }

    /// A number of leading rows that are all permutations.
    #[allow(
        unused_variables,
        clippy::extra_unused_type_parameters,
        reason = "only vector code reads the rows"
    )]
    fn leading_valid_rows<N: Size>(self, bytes: &[u8]) -> usize {
        dispatch!(
            self,
            true,
            if matches!(N::USIZE, 1..=16); narrow if true,
            isa => kernels::check::leading_valid_rows::<_, N>(isa, bytes),
            else dispatch_long!(self, N::USIZE; narrow if true, isa, Capacity => {
                // The kernel on rows shifts each word by its own count, which SSE cannot do.
                if const { N::USIZE <= 32 } && kernels::has_several_lanes(isa) {
                    kernels::long::rows::leading_valid_rows(isa, N::USIZE, bytes)
                } else {
                    kernels::long::columns::leading_valid_rows::<_, Capacity>(isa, N::USIZE, bytes)
                }
            }),
        )
    }
}
