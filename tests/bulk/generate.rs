//! `fill`, `all` and the sweeps.

use std::{
    fmt::Debug,
    ops::{ControlFlow, Range},
};

use permtype::{
    Indices, IndicesOf, Size,
    bulk::{self, Backend},
    factorial,
    typenum::*,
};

use crate::common::{self, assert_error, at_ranks};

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

/// Plain steps, which share no code with the generator's runs.
pub fn stepped<N: Size>(start: u128, len: usize) -> Vec<Indices<N>> {
    std::iter::successors(Indices::from_lex_index(start).ok(), |row| Some(row.next_lex())).take(len).collect()
}

/// `(start, length)` pairs round the edges of runs, of the order and of `u128`.
fn spans(n: usize) -> impl Iterator<Item = (u128, usize)> {
    let count = factorial(n).unwrap_or(u128::MAX);
    let spans = [
        (0, 0),
        (0, 1),
        (1, 15),
        (3, 17),
        (3, 47),
        (3, 48),
        (101, 67),
        (700, 750),
        (count / 3, 2000),
        (count.saturating_sub(800), 800),
    ];
    spans.into_iter().map(move |(start, len)| (start % count, (count - start % count).min(len) as usize))
}

fn check_fill<N: Size>(start: u128, len: usize, offset: usize) {
    let expected = stepped::<N>(start, len);
    for backend in Backend::available() {
        let case = format!("{backend}, rank {}, {len} rows from {start}", N::USIZE);
        assert_writes(&expected, Indices::rotation(-1), offset, &case, &|out| {
            backend.fill(start, out).unwrap()
        });
    }
}

#[test]
fn fills_are_right() {
    for (n, check_fill) in by_rank!(check_fill as fn(u128, usize, usize)) {
        for (offset, (start, len)) in spans(n).enumerate() {
            check_fill(start, len, offset);
        }
    }
}

#[test]
fn fill_is_right_at_every_alignment() {
    for offset in 0..64 {
        check_fill::<U7>(690 + offset as u128, 40 + offset, offset);
        check_fill::<U17>(100, 30 + offset, offset);
    }
}

#[test]
fn long_fills_are_right() {
    fn check<N: Size>() {
        check_fill::<N>(5_039, 13_001, 3);
    }
    at_ranks!(check: 8 9 10 11 16 17 33 64);
    check_fill::<U40>(u128::MAX - 1000, 4000, 1);
}

#[test]
fn all_matches_the_oracle() {
    fn check<N: Size>() {
        let expected = common::lex_order(N::USIZE);
        for backend in Backend::available() {
            let rows = backend.all::<N>().unwrap();
            assert_eq!(
                (rows.len(), bulk::as_bytes(&rows)),
                (expected.len(), &expected.concat()[..]),
                "{backend}"
            );
        }
    }
    at_ranks!(check: 0 1 2 3 4 5 6 7 8);
    assert_error(bulk::all::<U12>(), "the limit is 1073741824 bytes");
    assert_error(bulk::all::<U16>(), "too large");
    assert_error(bulk::all::<U64>(), "too large");
}

#[test]
fn sweeps_cover_their_range_once() {
    fn check<N: Size>() {
        for (backend, (start, len)) in
            Backend::available().flat_map(|b| spans(N::USIZE).map(move |span| (b, span)))
        {
            let mut rows = Vec::new();
            let sweep = backend.for_each_block::<N>(start..start + len as u128, |block| {
                assert!(!block.is_empty() && size_of_val(block) <= 17_280);
                rows.extend_from_slice(block);
            });
            assert!(
                sweep.is_ok() && rows == stepped(start, len),
                "{backend}, rank {}, from {start}",
                N::USIZE
            );
        }
    }
    at_ranks!(check: 0 1 3 4 5 6 7 9 12 16 17 25 33 64);
}

#[test]
fn a_sweep_stops_when_told() {
    let mut calls = 0;
    let outcome = bulk::try_for_each_block::<U64, _>(0..u128::MAX, |_| {
        calls += 1;
        if calls == 3 { ControlFlow::Break("found") } else { ControlFlow::Continue(()) }
    });
    assert_eq!((outcome, calls), (Ok(ControlFlow::Break("found")), 3));
}

#[test]
fn a_bad_range_writes_nothing() {
    let mut rows = [IndicesOf::<4>::rotation(1); 5];
    assert_error(bulk::fill(20, &mut rows), "length 5 from index 20 runs past the end");
    assert_error(bulk::fill(u128::MAX, &mut rows), "runs past the end");
    assert_eq!(rows, [Indices::rotation(1); 5]);
    assert_eq!(bulk::fill(24, &mut rows[..0]), Ok(()));
    assert_error(bulk::for_each_block::<U4>(0..25, |_| panic!()), "runs past the end");
    assert_error(
        bulk::for_each_block::<U4>(Range { start: 2, end: 1 }, |_| panic!()),
        "ends before it starts",
    );
}
