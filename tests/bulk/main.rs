//! Every bulk function and every vector operation on one value, on every back end of this CPU, at every rank.
//!
//! Each case runs between guards, and in a heap buffer of exactly its size for memory checkers.
//! `EXPECT_BACKENDS=avx2,portable` fails the run unless those back ends are covered.

#[path = "../common/mod.rs"]
mod common;

mod batch;
mod generate;
mod values;

use std::io::Write;

use permtype::bulk::Backend;

#[test]
fn the_expected_back_ends_are_covered() {
    let covered: Vec<_> = Backend::available().map(Backend::name).collect();
    // Straight to stderr, which the test harness does not capture.
    writeln!(std::io::stderr(), "back ends covered: {}", covered.join(", ")).unwrap();
    for name in std::env::var("EXPECT_BACKENDS").iter().flat_map(|names| names.split(',')) {
        assert!(covered.contains(&name), "the back end {name} was not covered");
    }
    assert_eq!((Backend::best().name(), covered.last()), (covered[0], Some(&"portable")));
    assert!(Backend::available().all(|backend| backend.name().to_uppercase().parse() == Ok(backend)));
    common::assert_error("mmx".parse::<Backend>(), "no back end of that name");
    #[cfg(all(feature = "simd", target_arch = "x86_64"))]
    assert_eq!(covered.contains(&"avx2"), is_x86_feature_detected!("avx2"));
}
