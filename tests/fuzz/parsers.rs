//! No text panics a parser; what is accepted is valid and round-trips, and errors are short.
#![no_main]

use permtype::{DynPerm, Error, Indices, Size, group::GroupOf, instant_insanity::Pile, typenum::*};

fn check<N: Size>(text: &str) {
    for parsed in [text.parse::<Indices<N>>(), Indices::parse_one_based(text), Indices::parse_cycles(text), Indices::parse_cycles_one_based(text)] {
        let Some(list) = accepted(parsed) else { continue };
        assert_eq!(Indices::try_from(list.as_slice()), Ok(list));
        assert_eq!(list.to_string().parse(), Ok(list));
        assert_eq!(Indices::parse_cycles(&list.display_cycles().to_string()), Ok(list));
    }
}

fn accepted<T>(parsed: Result<T, Error>) -> Option<T> {
    parsed.inspect_err(|error| assert!(error.to_string().len() < 150)).ok()
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    check::<U0>(text);
    check::<U1>(text);
    check::<U3>(text);
    check::<U64>(text);
    for parsed in [text.parse(), DynPerm::parse_one_based(text), DynPerm::parse_cycles(100, text)] {
        if let Some(list) = accepted(parsed) {
            assert_eq!(list.to_string().parse(), Ok(list));
        }
    }
    if let Some(group) = accepted(text.parse::<GroupOf<9>>()) {
        assert_eq!(group.to_string().parse(), Ok(group));
    }
    if let Some(pile) = accepted(text.parse::<Pile>()) {
        assert_eq!(pile.to_string().parse(), Ok(pile));
    }
});
