//! The text forms: lists and cycles, counting from 0 or from 1.

use core::str::FromStr;

use super::Indices;
use crate::{
    error::Error,
    list::text::{Notation, parse},
    rank::Size,
};

impl<N: Size> Indices<N> {
    /// Reads a list that counts from 1, in any layout that [`FromStr`] accepts.
    ///
    /// `(1,2,3)` is a list here. For GAP's cycle, use [`parse_cycles_one_based`](Self::parse_cycles_one_based).
    ///
    /// ```
    /// # use permtype::{Indices, indices};
    /// assert_eq!(Indices::parse_one_based("3 1 2"), Ok(indices![2, 0, 1]));
    /// ```
    ///
    /// # Errors
    /// Those of [`from_str`](Self::from_str).
    pub fn parse_one_based(text: &str) -> Result<Self, Error> {
        parse::list_or_hint(text, 1, Self::read)
    }

    /// Reads disjoint cycles that count from 0, such as `(0 2 1)`, `(0,1)(2,3)` or sympy's `Permutation(0, 2, 1)`.
    ///
    /// The meaning is that of [`from_cycles`](Self::from_cycles), and `()` is the identity.
    /// `(0, 1, 2)` is a cycle here, but a list to [`from_str`](Self::from_str).
    ///
    /// `(13)(24)` is the fixed points 13 and 24, not two swaps.
    /// `(1,2), (3,4,5)` is one permutation. To read a list of generators, use `group::Group::parse_cycles`.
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
        Self::read(text, Notation::Cycles(0))
    }

    /// Reads disjoint cycles that count from 1, as GAP and Mathematica print them.
    ///
    /// `(1,2,3)` is a cycle here, but a list to [`parse_one_based`](Self::parse_one_based).
    ///
    /// ```
    /// # use permtype::{Indices, indices};
    /// assert_eq!(Indices::parse_cycles_one_based("(1,2,3)(4,5)"), Ok(indices![1, 2, 0, 4, 3]));
    /// ```
    ///
    /// # Errors
    /// Those of [`parse_cycles`](Self::parse_cycles).
    pub fn parse_cycles_one_based(text: &str) -> Result<Self, Error> {
        Self::read(text, Notation::Cycles(1))
    }

    fn read(text: &str, notation: Notation) -> Result<Self, Error> {
        match notation {
            Notation::List(base) => {
                parse::fixed_list::<N, _>(text, N::USIZE, base, |list| Self::from_list(list, base))
            }
            Notation::Cycles(base) => {
                let mut list = Self::identity();
                parse::fixed_cycles(text, base, &mut list.0).map(|()| list)
            }
        }
    }
}

impl<N: Size> FromStr for Indices<N> {
    type Err = Error;

    /// Reads a 0-based list. Commas, semicolons or white space go between the entries, and `[]`,
    /// `{}` or `()` may go round them. What NumPy, PyTorch, R and spreadsheets print is read too, with its titles and
    /// comments, and up to rank 10 so is the compact `201`.
    ///
    /// ```
    /// # use permtype::{Error, IndicesOf, indices};
    /// assert_eq!("2 0 1".parse(), Ok(indices![2, 0, 1]));
    /// assert_eq!("array([2., 0., 1.])".parse(), Ok(indices![2, 0, 1]));
    /// assert_eq!("3 1 2".parse::<IndicesOf<3>>(), Err(Error::LooksOneBased));
    /// assert_eq!("(0 2 1)".parse::<IndicesOf<3>>(), Err(Error::LooksLikeCycles));
    /// ```
    ///
    /// # Errors
    /// [`Error::LooksOneBased`], [`Error::LooksLikeCycles`] or [`Error::LooksLikeOneBasedCycles`] for text
    /// that another call reads,
    /// [`Error::TooLarge`] for more than 16 KiB, [`Error::Syntax`], [`Error::NotOneList`], and the errors of `try_from`.
    fn from_str(text: &str) -> Result<Self, Error> {
        parse::list_or_hint(text, 0, Self::read)
    }
}
