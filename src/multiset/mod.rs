#![doc = concat!(include_str!("../manual/links.md"), "\n", include_str!("../../docs/multisets.md"))]

mod draws;
mod indexed;
mod listing;
mod memo;
mod path;
mod radix;
mod ranges;
mod tabled;
pub(crate) mod tally;
mod triangle;

mod combinations;
mod derangements;
mod set;
mod vectors;
mod words;

mod necklaces;
mod owned;
mod partitions;
mod permutations;
mod subsets;

#[cfg(feature = "factor")]
mod factors;
#[cfg(feature = "factor")]
mod primes;

#[cfg(all(test, feature = "num-bigint", feature = "std"))]
mod step_limit;

pub use combinations::{Combinations, combinations, combinations_with_replacement};
pub use derangements::{Derangements, derangements};
#[cfg(feature = "factor")]
pub use factors::{Divisors, Factorizations, divisors, factorizations};
pub use necklaces::Necklaces;
pub use partitions::{
    Block, BlockItems, Compositions, IntegerPartitions, Partition, PartitionBlocks, Partitions,
    RestrictedPartitions, SetPartitions, VectorPartitions, WeakCompositions, compositions,
    integer_partitions, restricted_partitions, set_partitions, vector_partitions, weak_compositions,
};
pub use permutations::Permutations;
pub use set::Multiset;
pub use subsets::Subsets;
pub use tally::{MAX_TABLE_CELLS, MAX_TABLE_STEPS};
pub use vectors::{Vectors, vectors_between};
pub use words::{Words, words};
