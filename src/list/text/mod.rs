//! The text forms of a list: reading them as people paste them, and printing them.

mod number;
pub(crate) mod parse;
pub(crate) mod print;
pub(crate) mod scanner;

/// The number of the first item.
pub(crate) type Base = usize;

/// One of the four ways to write a permutation.
#[derive(Clone, Copy)]
pub(crate) enum Notation {
    List(Base),
    Cycles(Base),
}
