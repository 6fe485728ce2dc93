//! The bulk generator against `slice::fill`.

use std::hint::black_box;

use permtype::{Indices, Size, bulk, factorial, typenum::*};
use permutohedron::LexicalPermutation;

use crate::{
    backends,
    harness::{Group, Target},
};

pub fn run() {
    fill::<U8>(8, Some(Target::Within(1.25)));
    fill::<U9>(9, Some(Target::Within(1.25)));
    fill::<U10>(10, Some(Target::Within(1.1)));
    fill::<U11>(11, Some(Target::Within(1.1)));
    fill::<U32>(8, None);
    blocks::<U8, 8>(8, false);
    blocks::<U12, 12>(12, true);
    blocks::<U16, 16>(11, false);
}

/// Writes the first `tail!` rows.
fn fill<N: Size>(tail: usize, target: Option<Target>) {
    let Some(mut group) = Group::new(format!("fill N={}", N::USIZE)) else { return };
    let rows = factorial(tail).unwrap() as usize;
    let mut bytes = vec![0u8; rows * N::USIZE];
    group.add("slice::fill", rows, move || black_box(&mut bytes).fill(black_box(7)));
    for backend in backends() {
        let mut out = vec![Indices::<N>::identity(); rows];
        group.add(backend, rows, move || backend.fill(black_box(0), black_box(&mut out)).unwrap());
    }
    let times = group.run();
    backends().into_iter().for_each(|backend| times.compare(backend, "slice::fill", target));
}

/// Sweeps the first `tail!` rows.
fn blocks<N: Size, const K: usize>(tail: usize, has_targets: bool) {
    const STEPS: usize = 1 << 20;
    let Some(mut group) = Group::new(format!("for_each_block N={K}")) else { return };
    let rows = factorial(tail).unwrap();
    let mut block_rows = 0;
    bulk::for_each_block::<N>(0..40_320, |block| block_rows = block_rows.max(block.len())).unwrap();

    // Aligned as the sweep's own buffer is.
    let mut bytes = vec![0u8; block_rows * K + 64];
    let aligned = bytes.as_ptr().align_offset(64);
    group.add("slice::fill", block_rows, move || {
        black_box(&mut bytes[aligned..][..block_rows * K]).fill(black_box(7))
    });
    let mut list: [u8; K] = std::array::from_fn(|i| i as u8);
    group.add("permutohedron", STEPS, move || {
        for _ in 0..STEPS {
            if !list.next_permutation() {
                list.reverse();
            }
            black_box(&list);
        }
    });
    for backend in backends() {
        group.add(backend, rows as usize, move || {
            backend.for_each_block::<N>(0..black_box(rows), |block| _ = black_box(block)).unwrap();
        });
    }
    let times = group.run();
    for backend in backends() {
        times.compare(backend, "permutohedron", has_targets.then_some(Target::Faster(10.0)));
        times.compare(backend, "slice::fill", has_targets.then_some(Target::Within(1.4)));
    }
}
