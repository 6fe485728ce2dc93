#![doc = concat!(include_str!("../manual/links.md"), "\n", include_str!("../../docs/groups.md"))]

// `Group` and `DynGroup` are thin: all their work is written once, on `Structure`.
mod budget;
mod chain;
mod dice;
mod dyn_members;
mod dynamic;
mod fixed;
mod free;
mod listed;
mod member;
mod members;
mod numbering;
mod orbits;
mod patterns;
mod structure;
mod text;
mod words;

pub use budget::{MAX_SEARCH_STEPS, MAX_TABLE_BYTES, MAX_VISITED_MEMBERS, MAX_WORD_LEN};
pub use dyn_members::DynMembers;
pub use dynamic::DynGroup;
pub use fixed::{Group, GroupOf};
pub use members::Members;
pub use words::{DynFactorizer, Factorizer};
