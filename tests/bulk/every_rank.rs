//! The tests of `main.rs`, at every rank, and those that fill tens of megabytes.

/// Pairs each rank with a generic function at that rank.
macro_rules! by_rank {
    ($function:ident as $pointer:ty) => {
        (0..=64).map(|n| (n, permtype::with_size!(n, N => $function::<N> as $pointer).unwrap()))
    };
}

#[path = "../common/mod.rs"]
mod common;

mod batch;
mod coverage;
mod generate;
mod streaming;
mod values;
