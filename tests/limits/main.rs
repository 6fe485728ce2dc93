//! The documented limits at their extremes, where a case takes seconds to compile or to run.

#[path = "../type_level/checks.rs"]
mod checks;
#[path = "../common/mod.rs"]
mod common;

mod constants;
mod dyn_perm;
mod type_level;
