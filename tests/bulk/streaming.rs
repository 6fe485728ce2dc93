//! Fills so large that they use streaming stores.

use permtype::{
    Indices, Size,
    bulk::{self, Backend},
};

use crate::{common::at_ranks, generate::stepped};

#[test]
fn fills_that_bypass_the_cache_are_right() {
    fn check<N: Size>() {
        let mut rows = vec![Indices::<N>::identity(); (25 << 20) / N::USIZE];
        let expected = stepped::<N>(12_345, rows.len() - 2);
        for backend in Backend::available() {
            rows.fill(Indices::identity());
            let [before, out @ .., after] = &mut rows[..] else { unreachable!() };
            backend.fill(12_345, out).unwrap();
            assert!(bulk::as_bytes(out) == bulk::as_bytes(&expected), "{backend}");
            assert_eq!([*before, *after], [Indices::identity(); 2]);
        }
    }
    at_ranks!(check: 15 63);
}
