//! The text forms: the index list, the 1-based list and cycle notation.

use core::{fmt, str::FromStr};

use super::Indices;
use crate::{
    error::Error,
    list::text::{
        parse,
        print::{Shown, pad_cycles, pad_list},
    },
    rank::Size,
};

impl<N: Size> Indices<N> {
    /// Reads a list that counts from 1, in any layout that [`FromStr`] accepts.
    ///
    /// ```
    /// # use permtype::{Indices, indices};
    /// assert_eq!(Indices::parse_one_based("3 1 2"), Ok(indices![2, 0, 1]));
    /// ```
    ///
    /// # Errors
    /// Those of [`from_str`](Self::from_str).
    pub fn parse_one_based(text: &str) -> Result<Self, Error> {
        parse::list(text, N::USIZE, 1).map(Self)
    }

    /// Reads disjoint cycles that count from 0, such as `(0 2 1)` or `(0,1)(2,3)`.
    ///
    /// The meaning is that of [`from_cycles`](Self::from_cycles), and `()` is the identity.
    ///
    /// ```
    /// # use permtype::{Indices, indices};
    /// assert_eq!(Indices::parse_cycles("(0 2 1)"), Ok(indices![2, 0, 1, 3]));
    /// ```
    ///
    /// # Errors
    /// [`Error::Syntax`], [`Error::EntryOutOfRange`], [`Error::Duplicate`], or [`Error::TooLarge`]
    /// for more than 16 KiB of text.
    pub fn parse_cycles(text: &str) -> Result<Self, Error> {
        let mut list = Self::identity();
        parse::cycles(text, &mut list.0).map(|()| list)
    }

    /// Shows the list counting from 1, as [`parse_one_based`](Self::parse_one_based) reads it.
    ///
    /// ```
    /// assert_eq!(permtype::indices![2, 0, 1].display_one_based().to_string(), "[3, 1, 2]");
    /// ```
    #[must_use]
    pub fn display_one_based(self) -> impl fmt::Display + Copy {
        Shown(self, |list: &Self, f: &mut fmt::Formatter<'_>| pad_list(f, list, 1))
    }

    /// Shows the cycles without the fixed points, as [`parse_cycles`](Self::parse_cycles) reads them.
    ///
    /// ```
    /// # use permtype::indices;
    /// assert_eq!(indices![1, 0, 2, 4, 3].display_cycles().to_string(), "(0 1)(3 4)");
    /// assert_eq!(indices![0, 1].display_cycles().to_string(), "()");
    /// ```
    #[must_use]
    pub fn display_cycles(self) -> impl fmt::Display + Copy {
        Shown(self, |list: &Self, f: &mut fmt::Formatter<'_>| pad_cycles(f, list))
    }
}

/// Prints `[2, 0, 1]`.
impl<N: Size> fmt::Display for Indices<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad_list(f, self, 0)
    }
}

impl<N: Size> fmt::Debug for Indices<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<N: Size> FromStr for Indices<N> {
    type Err = Error;

    /// Reads a 0-based list. Commas, semicolons or white space go between the entries, and `[]`,
    /// `{}` or `()` may go round them.
    ///
    /// ```
    /// # use permtype::{Error, IndicesOf, indices};
    /// assert_eq!("2 0 1".parse(), Ok(indices![2, 0, 1]));
    /// assert_eq!("3 1 2".parse::<IndicesOf<3>>(), Err(Error::LooksOneBased));
    /// assert_eq!("(0 2 1)".parse::<IndicesOf<3>>(), Err(Error::LooksLikeCycles));
    /// ```
    ///
    /// # Errors
    /// [`Error::LooksOneBased`] and [`Error::LooksLikeCycles`] for text in another notation,
    /// [`Error::TooLarge`] for more than 16 KiB, [`Error::Syntax`], and the errors of `try_from`.
    fn from_str(text: &str) -> Result<Self, Error> {
        parse::list(text, N::USIZE, 0)
            .map(Self)
            .map_err(|error| if Self::parse_one_based(text).is_ok() { Error::LooksOneBased } else { error })
    }
}
