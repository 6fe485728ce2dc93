//! `EXPECT_BACKENDS=avx2,portable` fails the run unless those back ends are covered.

use std::io::Write;

use permtype::bulk::Backend;

use crate::common;

#[test]
fn the_expected_back_ends_are_covered() {
    let covered: Vec<_> = Backend::available().map(Backend::name).collect();
    // Straight to stderr, which the test harness does not capture.
    writeln!(std::io::stderr(), "back ends covered: {}", covered.join(", ")).unwrap();
    for name in std::env::var("EXPECT_BACKENDS").iter().flat_map(|names| names.split(',')) {
        assert!(covered.contains(&name), "the back end {name} was not covered");
        assert!(permtype::__private::KEEPS_VECTOR_CODE || name == "portable", "{name} ran the portable code");
    }
    assert_eq!((Backend::best().name(), covered.last()), (covered[0], Some(&"portable")));
    assert!(Backend::available().all(|backend| backend.name().to_uppercase().parse() == Ok(backend)));
    common::assert_error("mmx".parse::<Backend>(), "no back end of that name");
    #[cfg(all(feature = "simd", target_arch = "x86_64"))]
    assert_eq!(covered.contains(&"avx2"), is_x86_feature_detected!("avx2"));
}
