//! Every bulk function and every vector operation on one value, on every back end of this CPU.
//!
//! Each case runs between guards, and in a heap buffer of exactly its size for memory checkers.
//! These are the ranks where the code changes its method; `every_rank.rs` has the same tests at all 65.

/// Pairs each rank with a generic function at that rank.
macro_rules! by_rank {
    ($function:ident as $pointer:ty) => {
        by_rank!($function as $pointer: 0 1 2 3 4 8 9 12 13 16 17 20 21 32 33 48 64)
    };
    ($function:ident as $pointer:ty: $($rank:literal)*) => {
        [$(($rank, $function::<permtype::typenum::U<$rank>> as $pointer)),*].into_iter()
    };
}

#[path = "../common/mod.rs"]
mod common;

mod batch;
mod coverage;
mod generate;
mod values;
