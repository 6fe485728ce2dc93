//! The documented limits at their extremes, where a case takes seconds to compile or to run.

#[path = "../instant_insanity/brute_force.rs"]
mod brute_force;
#[path = "../type_level/checks.rs"]
mod checks;
#[path = "../common/mod.rs"]
mod common;

mod constants;
mod dyn_perm;
mod instant_insanity;
mod type_level;
