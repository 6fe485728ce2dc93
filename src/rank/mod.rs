//! Sizes, bounded numbers and the chain. They define one another, so they share a folder.

mod chain;
mod leq;
mod size;
mod with_size;

pub use chain::{Chain, ConstChain, ConstPositions, Empty, Insert};
pub use leq::Leq;
pub(crate) use size::first_bytes;
pub use size::{
    AtMost, FitsU128, FitsUsize, HasPredecessor, HasSuccessor, MAX_RANK, MatchesRank, SameRank, Size,
};
pub use with_size::{lesser, unsupported_size};
