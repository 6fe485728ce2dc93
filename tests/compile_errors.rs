//! Mistakes that `cargo check` must catch, each with a message in plain words.
//!
//! The snapshots are those of Rust 1.95. Another compiler may word its own part differently;
//! `TRYBUILD=overwrite` rewrites them.

#[test]
fn mistakes_do_not_compile() {
    trybuild::TestCases::new().compile_fail("tests/compile_errors/*.rs");
}
