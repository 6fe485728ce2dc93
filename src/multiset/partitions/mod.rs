//! Partitions. A multiset, a set and an integer are all vectors of counts, so one engine lists them.

mod count;
pub(super) mod engine;
mod limits;
pub(super) mod listings;
mod view;

pub use listings::{
    IntegerPartitions, Partitions, SetPartitions, VectorPartitions, integer_partitions, set_partitions,
    vector_partitions,
};
pub use view::{Block, Partition};
