//! Products and inverses of many rows.

use super::{
    Backend, break_even,
    dispatch::{dispatch, dispatch_long, dispatch_widest},
    map_rows,
};
use crate::{
    error::{Error, check_length},
    indices::Indices,
    rank::Size,
};

/// `out[i] = a[i] * b[i]`.
///
/// ```
/// use permtype::{Indices, bulk, indices};
///
/// let mut out = [Indices::identity()];
/// bulk::compose(&[indices![1, 2, 0]], &[indices![0, 2, 1]], &mut out)?;
/// assert_eq!(out, [indices![1, 0, 2]]);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::WrongLength`] unless the slices have the same length.
pub fn compose<N: Size>(a: &[Indices<N>], b: &[Indices<N>], out: &mut [Indices<N>]) -> Result<(), Error> {
    Backend::chosen().compose(a, b, out)
}

/// `out[i] = left * rows[i]`: renames the values in every row.
///
/// ```
/// use permtype::{Indices, bulk, indices};
///
/// let mut out = [Indices::identity()];
/// bulk::compose_left(indices![1, 2, 0], &[indices![0, 2, 1]], &mut out)?;
/// assert_eq!(out, [indices![1, 0, 2]]);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::WrongLength`] unless the slices have the same length.
pub fn compose_left<N: Size>(
    left: Indices<N>,
    rows: &[Indices<N>],
    out: &mut [Indices<N>],
) -> Result<(), Error> {
    Backend::chosen().compose_left(left, rows, out)
}

/// `out[i] = rows[i] * right`: makes the same move on every row.
///
/// ```
/// use permtype::{Indices, bulk, indices};
///
/// let mut out = [Indices::identity()];
/// bulk::compose_right(&[indices![1, 2, 0]], indices![0, 2, 1], &mut out)?;
/// assert_eq!(out, [indices![1, 0, 2]]);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::WrongLength`] unless the slices have the same length.
pub fn compose_right<N: Size>(
    rows: &[Indices<N>],
    right: Indices<N>,
    out: &mut [Indices<N>],
) -> Result<(), Error> {
    Backend::chosen().compose_right(rows, right, out)
}

/// `out[i] = rows[i].inverse()`.
///
/// ```
/// use permtype::{Indices, bulk, indices};
///
/// let mut out = [Indices::identity()];
/// bulk::invert(&[indices![1, 2, 0]], &mut out)?;
/// assert_eq!(out, [indices![2, 0, 1]]);
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::WrongLength`] unless the slices have the same length.
pub fn invert<N: Size>(rows: &[Indices<N>], out: &mut [Indices<N>]) -> Result<(), Error> {
    Backend::chosen().invert(rows, out)
}

/// The second factor of each product.
#[allow(dead_code, reason = "only vector code reads the rows")]
pub(super) enum Factor<'a, N: Size> {
    Each(&'a [Indices<N>]),
    One(Indices<N>),
}

impl Backend {
    /// [`bulk::compose`](compose) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn compose<N: Size>(
        self,
        a: &[Indices<N>],
        b: &[Indices<N>],
        out: &mut [Indices<N>],
    ) -> Result<(), Error> {
        check_length("the second input", a.len(), b.len())?;
        check_length("the output", a.len(), out.len())?;
        let done = dispatch!(
            self,
            out.len() >= break_even::PRODUCTS,
            if matches!(N::USIZE, 3..=16); narrow if N::USIZE.is_power_of_two(),
            isa => kernels::vouched::compose(isa, a, b, out),
            else self.compose_long(a, Factor::Each(b), out),
        );
        out.iter_mut().zip(a).zip(b).skip(done).for_each(|((slot, a), b)| *slot = a * b);
        Ok(())
    }

    /// [`bulk::compose_left`](compose_left) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn compose_left<N: Size>(
        self,
        left: Indices<N>,
        rows: &[Indices<N>],
        out: &mut [Indices<N>],
    ) -> Result<(), Error> {
        check_length("the output", rows.len(), out.len())?;
        let done = dispatch!(
            self,
            out.len() >= break_even::PRODUCTS,
            if N::USIZE >= 3; narrow if N::USIZE <= 32,
            isa => kernels::vouched::compose_left(isa, left, rows, out),
            else 0,
        );
        map_rows(&rows[done..], &mut out[done..], |row| left * row);
        Ok(())
    }

    /// [`bulk::compose_right`](compose_right) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn compose_right<N: Size>(
        self,
        rows: &[Indices<N>],
        right: Indices<N>,
        out: &mut [Indices<N>],
    ) -> Result<(), Error> {
        check_length("the output", rows.len(), out.len())?;
        let done = dispatch!(
            self,
            out.len() >= break_even::PRODUCTS,
            if matches!(N::USIZE, 3..=16); narrow if N::USIZE.is_power_of_two(),
            isa => kernels::vouched::compose_right(isa, rows, right, out),
            else self.compose_long(rows, Factor::One(right), out),
        );
        map_rows(&rows[done..], &mut out[done..], |row| row * right);
        Ok(())
    }

    /// [`bulk::invert`](invert) on this back end.
    ///
    /// # Errors
    /// Those of that function.
    pub fn invert<N: Size>(self, rows: &[Indices<N>], out: &mut [Indices<N>]) -> Result<(), Error> {
        check_length("the output", rows.len(), out.len())?;
        let by_squares =
            dispatch_widest!(self, rows, isa => kernels::vouched::invert_by_squares(isa, rows, out));
        if let Some(done) = by_squares {
            map_rows(&rows[done..], &mut out[done..], Indices::inverse);
            return Ok(());
        }
        dispatch!(
            self,
            out.len() >= break_even::inverses(N::USIZE),
            if matches!(N::USIZE, 1..=16); narrow if true,
            isa => kernels::vouched::invert(isa, rows, out),
            else {
                let done = dispatch_long!(self, N::USIZE; narrow if true, isa => {
                    let pays = break_even::long_inverses_pay(N::USIZE, out.len(), self.width());
                    if pays { kernels::vouched::invert_long(isa, rows, out) } else { 0 }
                });
                map_rows(&rows[done..], &mut out[done..], Indices::inverse);
            },
        );
        Ok(())
    }

    /// Writes the leading products above rank 16, and returns how many. `b` comes with the step between its rows.
    #[allow(unused_variables, reason = "only vector code reads the rows")]
    fn compose_long<N: Size>(self, a: &[Indices<N>], b: Factor<N>, out: &mut [Indices<N>]) -> usize {
        let is_by_one = matches!(b, Factor::One(_));
        if out.len() < break_even::long_products(N::USIZE, is_by_one, self.width()) {
            return 0;
        }
        dispatch_long!(self, N::USIZE, isa, Capacity => {
            kernels::vouched::compose_long::<_, N, Capacity>(isa, a, b, out)
        })
    }
}
