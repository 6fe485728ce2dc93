//! A number with its upper bound in its type.

use core::{fmt, iter::FusedIterator, marker::PhantomData};

use crate::{
    error::Error,
    rank::{AtMost, HasSuccessor, Size},
};

/// A number from 0 to `N` inclusive, in one byte: a place where an item can be inserted among `N` others.
///
/// ```
/// use permtype::{Leq, typenum::{U2, U3, U4}};
///
/// const TWO: Leq<U3> = Leq::of::<U2>();
/// assert_eq!(Leq::<U3>::new(2), Ok(TWO));
/// assert!(Leq::<U3>::new(4).is_err());
///
/// let (same, next): (Leq<U4>, Leq<U4>) = (TWO.widen(), TWO.successor());
/// assert_eq!((same.get(), next.get()), (2, 3));
/// assert!(Leq::<U3>::all().map(Leq::get).eq(0..=3));
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Leq<N: Size>(u8, PhantomData<N>);

static_assertions::assert_eq_size!(Leq<typenum::U64>, u8);

impl<N: Size> Leq<N> {
    /// The smallest value, 0.
    pub const ZERO: Self = Self::from_valid(0);

    /// The largest value, `N`.
    pub const MAX: Self = Self::from_valid(N::U8);

    #[inline]
    const fn from_valid(value: u8) -> Self {
        debug_assert!(value <= N::U8);
        Self(value, PhantomData)
    }

    /// Checks `value` at run time.
    ///
    /// # Errors
    /// [`Error::AboveBound`] if `value` is above `N`.
    #[inline]
    pub const fn new(value: usize) -> Result<Self, Error> {
        if value <= N::USIZE {
            Ok(Self::from_valid(value as u8))
        } else {
            Err(Error::AboveBound { value, max: N::USIZE })
        }
    }

    /// The typenum natural `I`, checked at compile time.
    #[must_use]
    pub const fn of<I: AtMost<N>>() -> Self {
        Self::from_valid(I::U8)
    }

    /// The number itself.
    #[inline]
    #[must_use]
    pub const fn get(self) -> usize {
        self.0 as usize
    }

    /// The same number, under a bound one higher.
    #[must_use]
    pub const fn widen(self) -> Leq<N::Successor>
    where
        N: HasSuccessor,
    {
        Leq::from_valid(self.0)
    }

    /// The next number, under a bound one higher.
    #[doc(alias = "succ")]
    #[must_use]
    pub const fn successor(self) -> Leq<N::Successor>
    where
        N: HasSuccessor,
    {
        Leq::from_valid(self.0 + 1)
    }

    /// Every value, from 0 to `N`.
    pub fn all() -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + FusedIterator + Clone {
        (0..N::U8 + 1).map(Self::from_valid)
    }
}

impl<N: Size> TryFrom<usize> for Leq<N> {
    type Error = Error;

    fn try_from(value: usize) -> Result<Self, Error> {
        Self::new(value)
    }
}

impl<N: Size> From<Leq<N>> for u8 {
    fn from(leq: Leq<N>) -> Self {
        leq.0
    }
}

impl<N: Size> From<Leq<N>> for usize {
    fn from(leq: Leq<N>) -> Self {
        leq.get()
    }
}

impl<N: Size> fmt::Display for Leq<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl<N: Size> fmt::Debug for Leq<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.0, f)
    }
}
