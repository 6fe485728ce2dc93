//! The pages of the manual that are not the docs of a module. They exist only in the documentation.

/// Makes a module of each page. A condition keeps its code from being tested without the features that it needs.
macro_rules! pages {
    ($($(#[$condition:meta])? $name:ident $file:literal)*) => {$(
        $(#[$condition])?
        #[doc = concat!(include_str!("links.md"), include_str!("chart.md"), "\n")]
        #[doc = include_str!(concat!("../../docs/", $file))]
        pub mod $name {}
    )*};
}

pages! {
    #[cfg(any(not(doctest), all(feature = "num-bigint", feature = "rayon")))]
    recipes "recipes.md"
    forms "forms.md"
    choices "choices.md"
    encoding "encoding.md"
    run_time_lengths "run-time-lengths.md"
    generic_code "generic-code.md"
    constants "constants.md"
    search "search.md"
    #[cfg(any(not(doctest), feature = "rand"))]
    sampling "sampling.md"
    #[cfg(any(not(doctest), feature = "serde"))]
    formats "formats.md"
    #[cfg(any(not(doctest), feature = "proptest"))]
    testing "testing.md"
    bulk "bulk.md"
    performance "performance.md"
    migrating "migrating.md"
    architecture "architecture.md"
}
