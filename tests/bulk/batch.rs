//! The batch kernels, against the naive oracles.

use permtype::{
    Indices, IndicesOf, Size,
    bulk::{self, Backend},
    factorial,
    typenum::*,
};
use rand::RngExt;

use crate::{
    assert_writes,
    common::{self, assert_error, at_ranks, checked},
};

/// Round the batch sizes of each back end, and the least that is vectorised.
const LENGTHS: [usize; 12] = [0, 1, 15, 16, 17, 32, 33, 63, 64, 65, 129, 300];
const MOST: usize = 300;

fn random_rows<N: Size>(seed: u64) -> Vec<Indices<N>> {
    let mut rng = common::rng(seed);
    let extremes = [Indices::reversal(), Indices::identity(), Indices::rotation(1)];
    extremes.into_iter().chain((3..MOST).map(|_| checked(&common::random_list(N::USIZE, &mut rng)))).collect()
}

type Kernel<'a, In, Out> = dyn Fn(Backend, &[In], &mut [Out]) -> Result<(), permtype::Error> + 'a;

/// Runs a kernel on each prefix of `input`, copied so that reading past its end is an error to a checker.
fn check_kernel<In: Copy, Out: Copy + PartialEq + std::fmt::Debug>(
    case: &str,
    input: &[In],
    expected: impl Iterator<Item = Out>,
    guard: Out,
    kernel: &Kernel<In, Out>,
) {
    let expected: Vec<Out> = expected.collect();
    for (backend, len) in itertools::iproduct!(Backend::available(), LENGTHS) {
        let (input, case) = (Box::<[In]>::from(&input[..len]), format!("{case}, {backend}, {len} rows"));
        assert_writes(&expected[..len], guard, len % 7, &case, &|out| kernel(backend, &input, out).unwrap());
    }
}

fn check_kernels<N: Size>() {
    let (a, b, guard) = (random_rows::<N>(1), random_rows::<N>(2), Indices::rotation(-1));
    let (one, case) = (b[9], |name: &str| format!("{name} at rank {}", N::USIZE));
    let product = |a: &Indices<N>, b: &Indices<N>| checked::<N>(&common::compose(a, b));

    check_kernel(
        &case("compose"),
        &a,
        a.iter().zip(&b).map(|(a, b)| product(a, b)),
        guard,
        &|backend, a, out| backend.compose(a, &Box::<[_]>::from(&b[..a.len()]), out),
    );
    check_kernel(&case("left"), &a, a.iter().map(|a| product(&one, a)), guard, &|on, a, out| {
        on.compose_left(one, a, out)
    });
    check_kernel(&case("right"), &a, a.iter().map(|a| product(a, &one)), guard, &|on, a, out| {
        on.compose_right(a, one, out)
    });
    check_kernel(
        &case("invert"),
        &a,
        a.iter().map(|a| checked(&common::inverse(a))),
        guard,
        &Backend::invert,
    );
    check_kernel(
        &case("inversions"),
        &a,
        a.iter().map(|a| common::inversions(a) as u16),
        !0,
        &Backend::inversions,
    );
    check_kernel(
        &case("cycles"),
        &a,
        a.iter().map(|a| common::cycles(a).len() as u8),
        !0,
        &Backend::cycle_counts,
    );

    let last = factorial(N::USIZE).ok().and_then(|count| u64::try_from(count - 1).ok()).unwrap_or(u64::MAX);
    let mut rng = common::rng(3);
    let indices: Vec<u64> =
        [last, 0].into_iter().chain((2..MOST).map(|_| rng.random_range(0..=last))).collect();
    let rows: Vec<_> =
        indices.iter().map(|&index| Indices::<N>::from_lex_index(index.into()).unwrap()).collect();
    assert!(rows.iter().zip(&indices).all(|(row, &index)| common::lex_index(row) == Some(index.into())));
    check_kernel(&case("to indices"), &rows, indices.iter().copied(), 77, &Backend::lex_indices);
    check_kernel(&case("from indices"), &indices, rows.iter().copied(), guard, &Backend::from_lex_indices);
}

#[test]
fn kernels_are_right_at_small_ranks() {
    at_ranks!(check_kernels: 0 1 2 3 4 5 6 7 8 9 10 11);
}

#[test]
fn kernels_are_right_at_large_ranks() {
    at_ranks!(check_kernels: 12 13 14 15 16 17 20 21 32 33 49 64);
}

#[test]
fn bytes_are_checked_and_not_copied() {
    fn check<N: Size>() {
        let (n, rows) = (N::USIZE, random_rows::<N>(4));
        for backend in Backend::available() {
            for len in LENGTHS {
                let bytes = Box::<[u8]>::from(bulk::as_bytes(&rows[..len]));
                let viewed = backend.from_bytes::<N>(&bytes).unwrap();
                assert_eq!((viewed, viewed.as_ptr().cast()), (&rows[..len], bytes.as_ptr()));
            }
            for (row, position) in [0, 17, 63, 64, 130, MOST - 1].into_iter().zip((0..n).rev().cycle()) {
                let (right, neighbour) = (rows[row][position], rows[row][(position + 1) % n]);
                for wrong in
                    [neighbour, n as u8, right + 64, right + 128, 255].into_iter().filter(|&v| v != right)
                {
                    let mut bytes = bulk::as_bytes(&rows).to_vec();
                    bytes[row * n + position] = wrong;
                    assert_error(backend.from_bytes::<N>(&bytes), &format!("row {row}: "));
                }
            }
        }
    }
    at_ranks!(check: 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 64);
    assert_error(bulk::from_bytes::<U3>(&[0, 1, 2, 0]), "4 bytes is not a whole number of 3-byte rows");
    assert_error(bulk::from_bytes::<U0>(&[0]), "whole number");
    assert_eq!(bulk::from_bytes::<U0>(&[]), Ok(&[][..]));
}

#[test]
fn bad_input_names_its_place_and_writes_nothing() {
    let (rows, untouched) = (random_rows::<U12>(5), vec![IndicesOf::<12>::rotation(5); MOST]);
    let (short, mut out) = (&rows[1..], untouched.clone());
    for backend in Backend::available() {
        for (row, index) in [(0, u64::MAX), (200, 479_001_600), (299, 1 << 63), (64, 1 << 32)] {
            let mut indices = [479_001_599; MOST];
            indices[row] = index;
            assert_error(
                backend.from_lex_indices(&indices, &mut out),
                &format!("row {row}: index {index} is out of range"),
            );
        }
        assert_error(
            backend.compose(&rows, short, &mut out),
            "the second input has length 299, but needs length 300",
        );
        for result in [
            backend.compose(short, short, &mut out),
            backend.compose_left(rows[0], short, &mut out),
            backend.compose_right(short, rows[0], &mut out),
            backend.invert(short, &mut out),
            backend.from_lex_indices(&[0; MOST - 1], &mut out),
            backend.lex_indices(short, &mut [0; MOST]),
            backend.inversions(short, &mut [0; MOST]),
            backend.cycle_counts(short, &mut [0; MOST]),
        ] {
            assert_error(result, "the output has length 300, but needs length 299");
        }
    }
    assert_eq!(out, untouched);

    let mut indices = [7; 2];
    let too_far = [IndicesOf::<21>::identity(), Indices::from_lex_index(1 << 64).unwrap()];
    assert_error(bulk::lex_indices(&too_far, &mut indices), "row 1: the index overflows a u64");
    assert_eq!(indices, [7; 2]);
}
