//! Partitions. A multiset, a set and a vector are all vectors of counts, so one engine lists them.
//! The sums that make an integer need only a list of parts.

mod compositions;
mod counts;
pub(super) mod engine;
mod integers;
mod jumps;
pub(super) mod limits;
mod listings;
mod parts;
mod restricted;
mod sets;
mod view;
mod view_iters;
mod weak;

pub use compositions::{Compositions, compositions};
pub use integers::{IntegerPartitions, integer_partitions};
pub use listings::{Partitions, VectorPartitions, vector_partitions};
pub use restricted::{RestrictedPartitions, restricted_partitions};
pub use sets::{SetPartitions, set_partitions};
pub use view::{Block, Partition};
pub use view_iters::{BlockItems, PartitionBlocks};
pub use weak::{WeakCompositions, weak_compositions};
