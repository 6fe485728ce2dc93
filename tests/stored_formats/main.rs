//! What users have stored must open in every later release. The releases wrote the fixtures, which only ever grow.
//!
//! `.ci/consumer/serde.rs` checks the postcard bytes, because that crate is slow to build.

mod listings;
mod permutations;
mod values;

/// The cells of each row of a fixture, after its heading.
fn cells<const COLUMNS: usize>(table: &str) -> impl Iterator<Item = [&str; COLUMNS]> {
    table.lines().skip(1).map(|line| Vec::from_iter(line.split('\t')).try_into().unwrap())
}
