//! Every bulk function, on every back end of this CPU, at every rank.
//!
//! Each case runs between guards, and in a heap buffer of exactly its size for memory checkers.
//! `EXPECT_BACKENDS=avx2,portable` fails the run unless those back ends are covered.

#[path = "../common/mod.rs"]
mod common;

mod batch;
mod generate;

use std::{fmt::Debug, io::Write};

use permtype::bulk::Backend;

/// Calls `f` with outputs of `expected`'s length, and checks that it writes that and nothing else.
#[track_caller]
fn assert_writes<T: Copy + PartialEq + Debug>(
    expected: &[T],
    guard: T,
    offset: usize,
    case: &str,
    f: &dyn Fn(&mut [T]),
) {
    let mut exact = vec![guard; expected.len()].into_boxed_slice();
    f(&mut exact);
    let mut guarded = vec![guard; offset + expected.len() + 64];
    let (before, rest) = guarded.split_at_mut(offset);
    let (out, after) = rest.split_at_mut(expected.len());
    f(out);
    for written in [&*exact, out] {
        let wrong = written.iter().zip(expected).position(|(written, expected)| written != expected);
        assert_eq!(wrong, None, "{case}: the first wrong row");
    }
    assert!(before.iter().chain(&*after).all(|item| *item == guard), "{case}: a guard was overwritten");
}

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
