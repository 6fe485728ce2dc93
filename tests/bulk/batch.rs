//! The batch kernels, against the naive oracles.

use itertools::Itertools;
use permtype::{
    Indices, IndicesOf, Size,
    bulk::{self, Backend},
    factorial,
    typenum::*,
};
use rand::RngExt;

use crate::common::{self, assert_error, checked};

/// On both sides of the least that each kernel takes, and round the ends of each back end's batches.
const LENGTHS: [usize; 18] = [0, 1, 15, 16, 17, 32, 33, 63, 64, 65, 97, 128, 129, 191, 192, 193, 161, 200];
const MOST: usize = 200;

fn random_lists(n: usize, seed: u64) -> Vec<Vec<u8>> {
    common::extreme_then_random_lists(n, seed).take(MOST).collect()
}

#[derive(Clone, Copy, Debug)]
enum Kernel {
    Compose,
    Left,
    Right,
    Invert,
    Inversions,
    Cycles,
    ToIndices,
    FromIndices,
}

/// The inputs of every kernel, in buffers of exactly their size so that a checker sees a read past the end.
struct Inputs {
    a: Box<[u8]>,
    b: Box<[u8]>,
    one: Box<[u8]>,
    indexed: Box<[u8]>,
    indices: Box<[u64]>,
}

/// Runs a kernel into the middle of a buffer with `guards` items at each end. Returns the whole buffer as numbers.
type Run = fn(Backend, Kernel, &Inputs, usize) -> Vec<u64>;

/// All that is compiled for each rank.
fn run<N: Size>(on: Backend, kernel: Kernel, inputs: &Inputs, guards: usize) -> Vec<u64> {
    let (len, empty) = (inputs.indices.len(), [Indices::<N>::identity(); MOST]);
    let view = |bytes| if N::USIZE == 0 { &empty[..len] } else { on.from_bytes::<N>(bytes).unwrap() };
    let (a, one) = (view(&inputs.a), checked(&inputs.one));
    let mut rows = vec![one; len + 2 * guards];
    let out = &mut rows[guards..guards + len];
    match kernel {
        Kernel::Compose => on.compose(a, view(&inputs.b), out).unwrap(),
        Kernel::Left => on.compose_left(one, a, out).unwrap(),
        Kernel::Right => on.compose_right(a, one, out).unwrap(),
        Kernel::Invert => on.invert(a, out).unwrap(),
        Kernel::FromIndices => on.from_lex_indices(&inputs.indices, out).unwrap(),
        Kernel::Inversions => return numbers(len, guards, &|out| on.inversions(a, out).unwrap()),
        Kernel::Cycles => return numbers(len, guards, &|out| on.cycle_counts(a, out).unwrap()),
        Kernel::ToIndices => {
            return numbers(len, guards, &|out| on.lex_indices(view(&inputs.indexed), out).unwrap());
        }
    }
    widened(bulk::as_bytes(&rows))
}

const GUARD: u8 = 201;

fn numbers<T: Copy + From<u8> + Into<u64>>(len: usize, guards: usize, kernel: &dyn Fn(&mut [T])) -> Vec<u64> {
    let mut out = vec![T::from(GUARD); len + 2 * guards];
    kernel(&mut out[guards..guards + len]);
    widened(&out)
}

fn widened<T: Copy + Into<u64>>(items: &[T]) -> Vec<u64> {
    items.iter().map(|&item| item.into()).collect()
}

fn check_kernels(n: usize, run: Run) {
    let (a, b, mut rng) = (random_lists(n, 1), random_lists(n, 2), common::rng(3));
    let last = factorial(n).ok().and_then(|count| u64::try_from(count - 1).ok()).unwrap_or(u64::MAX);
    let indices: Vec<u64> =
        [last, 0].into_iter().chain((2..MOST).map(|_| rng.random_range(0..=last))).collect();
    let indexed: Vec<_> = indices.iter().map(|&index| common::list_at(n, index.into())).collect();
    let (one, number) = (&b[9], |number: usize| vec![number as u64]);
    let each = |expected: &dyn Fn(usize) -> Vec<u64>| (0..MOST).map(expected).collect::<Vec<_>>();
    let cases = [
        (Kernel::Compose, widened(one), each(&|row| widened(&common::compose(&a[row], &b[row])))),
        (Kernel::Left, widened(one), each(&|row| widened(&common::compose(one, &a[row])))),
        (Kernel::Right, widened(one), each(&|row| widened(&common::compose(&a[row], one)))),
        (Kernel::Invert, widened(one), each(&|row| widened(&common::inverse(&a[row])))),
        (Kernel::FromIndices, widened(one), each(&|row| widened(&indexed[row]))),
        (Kernel::Inversions, vec![GUARD.into()], each(&|row| number(common::inversions(&a[row])))),
        (Kernel::Cycles, vec![GUARD.into()], each(&|row| number(common::cycles(&a[row]).len()))),
        (Kernel::ToIndices, vec![GUARD.into()], each(&|row| vec![indices[row]])),
    ];
    // Every length at the ranks where the kernels change, and the longest at the others.
    let lengths = if n <= 5 || n % 16 <= 1 || n == 20 { &LENGTHS[..] } else { &LENGTHS[LENGTHS.len() - 2..] };
    // A product's kernel ends in ever smaller steps, so it has many ways to end.
    let endings = (16..=52).filter(|_| matches!(n, 3..=9 | 15..=17 | 33 | 49));
    let all_kernels = lengths.iter().map(|&len| (len, &cases[..]));
    for (len, cases) in all_kernels.chain(endings.map(|len| (len, &cases[..3]))) {
        let [a, b, indexed] = [&a, &b, &indexed].map(|rows| rows[..len].concat().into());
        let inputs = Inputs { a, b, indexed, one: one[..].into(), indices: indices[..len].into() };
        for (backend, (kernel, guard, expected)) in itertools::iproduct!(Backend::available(), cases) {
            let guards = if len % 2 == 0 { 0 } else { 64 + len % 7 };
            let expected = [guard.repeat(guards), expected[..len].concat(), guard.repeat(guards)].concat();
            assert!(
                run(backend, *kernel, &inputs, guards) == expected,
                "{kernel:?} at rank {n}, {backend}, {len} rows"
            );
        }
    }
}

#[test]
fn kernels_are_right_at_small_ranks() {
    by_rank!(run as Run).filter(|&(n, _)| n <= 40).for_each(|(n, run)| check_kernels(n, run));
}

#[test]
fn kernels_are_right_at_large_ranks() {
    by_rank!(run as Run).filter(|&(n, _)| n > 40).for_each(|(n, run)| check_kernels(n, run));
}

#[test]
fn bytes_are_checked_and_not_copied() {
    type View = fn(Backend, &[u8]) -> Result<&[u8], permtype::Error>;
    fn view<N: Size>(backend: Backend, bytes: &[u8]) -> Result<&[u8], permtype::Error> {
        backend.from_bytes::<N>(bytes).map(bulk::as_bytes)
    }
    let cases = by_rank!(view as View).skip(1).map(|(n, view)| (n, view, random_lists(n, 4).concat()));
    for ((n, view, valid), backend) in itertools::iproduct!(cases, Backend::available()) {
        assert!(std::ptr::eq(view(backend, &valid).unwrap(), &valid[..]));
        for (row, position) in
            [0, 17, 63, 64, 130, MOST - 1].into_iter().zip([n - 1, 0, n / 2].into_iter().cycle())
        {
            let (right, neighbour) = (valid[row * n + position], valid[row * n + (position + 1) % n]);
            for wrong in [neighbour, n as u8, right ^ 16, right ^ 32, right + 64, right + 128, 255] {
                let mut bytes = valid.clone();
                bytes[row * n + position] = wrong;
                if wrong != right {
                    assert_error(view(backend, &bytes), &format!("row {row}: "));
                }
            }
        }
    }
    // AVX-512 looks for each value in a place of its own, which also depends on the row.
    for (n, view) in by_rank!(view as View).skip(2) {
        let valid = random_lists(n, 4)[..48].concat();
        for (value, row) in (0..n as u8).cartesian_product(0..(64 / n).min(8)) {
            let mut bytes = valid.clone();
            let entry = bytes[row * n..].iter_mut().find(|entry| **entry == value).unwrap();
            *entry = (value + 1) % n as u8;
            assert_error(view(Backend::best(), &bytes), &format!("row {row}: duplicate"));
        }
    }
    assert_error(bulk::from_bytes::<U3>(&[0, 1, 2, 0]), "4 bytes is not a whole number of 3-byte rows");
    assert_error(bulk::from_bytes::<U0>(&[0]), "whole number");
    assert_eq!(bulk::from_bytes::<U0>(&[]), Ok(&[][..]));
}

#[test]
fn bad_input_names_its_place_and_writes_nothing() {
    let rows: Vec<IndicesOf<12>> = random_lists(12, 5).iter().map(|list| checked(list)).collect();
    let untouched = vec![IndicesOf::<12>::rotation(5); MOST];
    let (short, mut out) = (&rows[1..], untouched.clone());
    for backend in Backend::available() {
        for (row, index) in [(0, u64::MAX), (100, 479_001_600), (199, 1 << 63), (64, 1 << 32)] {
            let mut indices = [479_001_599; MOST];
            indices[row] = index;
            assert_error(
                backend.from_lex_indices(&indices, &mut out),
                &format!("row {row}: index {index} is out of range"),
            );
        }
        assert_error(
            backend.compose(&rows, short, &mut out),
            "the second input has length 199, but needs length 200",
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
            assert_error(result, "the output has length 200, but needs length 199");
        }
    }
    assert_eq!(out, untouched);

    let mut indices = [7; 2];
    let too_far = [IndicesOf::<21>::identity(), Indices::from_lex_index(1 << 64).unwrap()];
    assert_error(bulk::lex_indices(&too_far, &mut indices), "row 1: the index overflows a u64");
    assert_eq!(indices, [7; 2]);
}
