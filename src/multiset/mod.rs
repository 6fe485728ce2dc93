#![doc = include_str!("../../docs/multisets.md")]

mod listing;
pub(crate) mod tally;

mod set;
mod vectors;

mod partitions;
mod permutations;
mod subsets;

#[cfg(feature = "factor")]
mod factors;
#[cfg(feature = "factor")]
mod primes;

#[cfg(feature = "factor")]
pub use factors::{Divisors, Factorizations, divisors, factorizations};
pub use partitions::{
    Block, IntegerPartitions, Partition, Partitions, SetPartitions, VectorPartitions, integer_partitions,
    set_partitions, vector_partitions,
};
pub use permutations::Permutations;
pub use set::Multiset;
pub use subsets::Subsets;
pub use tally::{MAX_TABLE_CELLS, MAX_TABLE_STEPS};
pub use vectors::{Vectors, vectors_between};
