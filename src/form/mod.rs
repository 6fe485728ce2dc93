//! The methods and impls that several forms share, as macros that each form calls.

pub(crate) mod choice;
pub(crate) mod constant;
pub(crate) mod convert;
pub(crate) mod operators;
pub(crate) mod reading;
