//! Sizes, bounded numbers and the chain. They define one another, so they share a folder.

mod chain;
mod choices;
mod const_size;
mod each_size;
mod leq;
mod positions;
mod size;
mod with_size;

pub use chain::{Chain, Empty, Insert};
#[cfg(not(target_pointer_width = "64"))]
pub(crate) use choices::sealed::{CombinationsLen, Fits};
pub use choices::{ArrangementsFitU128, ArrangementsFitUsize};
pub use const_size::{ConstSize, EqualsConst, MatchesRank, RankOf, ToRank};
pub use leq::Leq;
pub(crate) use positions::{bytes_of, bytes_of_mut, position_bytes, positions_of, raw_bytes};
pub use size::{AtMost, FitsU128, FitsUsize, HasPredecessor, HasSuccessor, MAX_RANK, SameRank, Size};
pub(crate) use size::{first_bytes, sealed::Nothing, zeros};
pub use with_size::{lesser, unsupported_size};
