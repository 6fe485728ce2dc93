//! The text forms of a list.

pub(crate) mod parse;
pub(crate) mod print;
pub(crate) mod scanner;
