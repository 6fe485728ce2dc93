//! Listing the orders of a user's own slice, in place.

pub mod lex;
pub(crate) mod plain_changes;
