//! The text forms of a list: reading them as people paste them, and printing them.
//!
//! The readers are `#[inline]` in debug builds, so that only a program that parses has to compile them. One function
//! that is not, and calls them, would bring them all back into every user's build.

mod cycles;
#[cfg(feature = "alloc")]
pub(crate) mod generators;
mod heading;
mod layout;
mod lists;
mod number;
pub(crate) mod parse;
pub(crate) mod plain;
pub(crate) mod print;
pub(crate) mod scanner;

#[cfg(feature = "alloc")]
pub(crate) use layout::with_line;

/// The number of the first item.
pub(crate) type Base = usize;

/// One of the four ways to write a permutation.
#[derive(Clone, Copy)]
pub(crate) enum Notation {
    List(Base),
    Cycles(Base),
}
