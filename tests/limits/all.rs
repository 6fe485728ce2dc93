//! The documented limits at their extremes, where a case takes seconds to compile. `slow_builds.rs` runs this.

#[path = "../instant_insanity/brute_force.rs"]
mod brute_force;
#[path = "../type_level/checks.rs"]
mod checks;
#[path = "../common/mod.rs"]
mod common;

mod constants;
mod instant_insanity;
mod type_level;
