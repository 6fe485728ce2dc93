//! Partitions. A multiset, a set and a vector are all vectors of counts, so one engine lists them.
//! The sums that make an integer need only a list of parts.

mod compositions;
mod counts;
pub(super) mod engine;
mod integers;
pub(super) mod limits;
mod listings;
mod restricted;
mod view;

pub use compositions::{Compositions, compositions};
pub use integers::{IntegerPartitions, integer_partitions};
pub use listings::{Partitions, SetPartitions, VectorPartitions, set_partitions, vector_partitions};
pub use restricted::{RestrictedPartitions, restricted_partitions};
pub use view::{Block, Partition};
