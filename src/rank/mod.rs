//! Sizes, bounded numbers and the chain. They define one another, so they share a folder.

mod chain;
mod const_size;
mod leq;
mod size;
mod with_size;

pub use chain::{Chain, Empty, Insert};
pub use const_size::{ConstSize, EqualsConst, MatchesRank, RankOf, ToRank};
pub use leq::Leq;
pub use size::{AtMost, FitsU128, FitsUsize, HasPredecessor, HasSuccessor, MAX_RANK, SameRank, Size};
pub(crate) use size::{first_bytes, sealed::Nothing};
pub use with_size::{lesser, unsupported_size};
