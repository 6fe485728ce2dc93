//! What works on one form works on all: the table of operations, the laws, and a newcomer's first programs.

#[path = "../common/mod.rs"]
mod common;

mod choices;
mod first_attempts;
mod laws;
mod table;
