//! The batch kernels, on random rows that stay in cache.

use std::hint::black_box;

use lehmer::Lehmer;
use permtype::{Indices, Size, bulk, typenum::*};

use crate::{
    ROWS, backends, baselines,
    harness::{
        Group,
        Target::{Faster, Within},
    },
    random_rows,
};

pub fn run() {
    at_rank::<U8, 8>();
    at_rank::<U12, 12>();
    at_rank::<U16, 16>();
}

fn at_rank<N: Size, const K: usize>() {
    let (a, b) = (random_rows::<N>(ROWS, 1), random_rows::<N>(ROWS, 2));
    let indices: Vec<u64> = a.iter().map(|row| row.try_lex_index().unwrap() as u64).collect();
    to_indices::<N, K>(&a, &indices);
    from_indices::<N, K>(&a, &indices);
    invert::<N, K>(&a);
    compose_and_statistics(&a, &b);
}

fn to_indices<N: Size, const K: usize>(rows: &[Indices<N>], indices: &[u64]) {
    let Some(mut group) = Group::new(format!("lex_indices N={K}")) else { return };
    let arrays = bulk::as_bytes(rows).as_chunks::<K>().0;
    assert!(arrays.iter().map(baselines::nibble_index).eq(indices.iter().copied()));
    let mut out = vec![0; ROWS];
    group.add("nibble loop", ROWS, move || {
        black_box(&mut out)
            .iter_mut()
            .zip(black_box(arrays))
            .for_each(|(slot, row)| *slot = baselines::nibble_index(row));
    });
    group.add("lehmer", ROWS, || {
        rows.iter().for_each(|row| _ = black_box(Lehmer::from_permutation(row).to_decimal()))
    });
    for backend in backends() {
        let mut out = vec![0; ROWS];
        group.add(backend, ROWS, move || backend.lex_indices(black_box(rows), black_box(&mut out)).unwrap());
    }
    let times = group.run();
    for backend in backends() {
        times.compare(backend, "nibble loop", (K == 12).then_some(Faster(5.0)));
        times.compare(backend, "lehmer", (K == 12).then_some(Faster(20.0)));
    }
}

fn from_indices<N: Size, const K: usize>(rows: &[Indices<N>], indices: &[u64]) {
    let Some(mut group) = Group::new(format!("from_lex_indices N={K}")) else { return };
    assert!(indices.iter().zip(rows).all(|(&index, row)| baselines::nibble_list::<K>(index) == **row));
    let mut out = vec![[0; K]; ROWS];
    group.add("nibble loop", ROWS, move || {
        black_box(&mut out)
            .iter_mut()
            .zip(black_box(indices))
            .for_each(|(slot, &index)| *slot = baselines::nibble_list(index));
    });
    group.add("lehmer", ROWS, || {
        indices
            .iter()
            .for_each(|&index| _ = black_box(Lehmer::from_decimal(index as usize, K).to_permutation()));
    });
    for backend in backends() {
        let mut out = rows.to_vec();
        group.add(backend, ROWS, move || {
            backend.from_lex_indices(black_box(indices), black_box(&mut out)).unwrap()
        });
    }
    let times = group.run();
    for backend in backends() {
        times.compare(backend, "nibble loop", (K == 12).then_some(Faster(5.0)));
        times.compare(backend, "lehmer", (K == 12).then_some(Faster(40.0)));
    }
}

fn invert<N: Size, const K: usize>(rows: &[Indices<N>]) {
    let Some(mut group) = Group::new(format!("invert N={K}")) else { return };
    let (arrays, mut out) = (bulk::as_bytes(rows).as_chunks::<K>().0, vec![[0; K]; ROWS]);
    group.add("scatter loop", ROWS, move || baselines::scatter(black_box(arrays), black_box(&mut out)));
    for backend in backends() {
        let mut out = rows.to_vec();
        group.add(backend, ROWS, move || backend.invert(black_box(rows), black_box(&mut out)).unwrap());
    }
    let times = group.run();
    backends()
        .into_iter()
        .for_each(|backend| times.compare(backend, "scatter loop", (K == 16).then_some(Faster(5.0))));
}

fn compose_and_statistics<N: Size>(a: &[Indices<N>], b: &[Indices<N>]) {
    let Some(mut group) = Group::new(format!("algebra N={}", N::USIZE)) else { return };
    let mut out = vec![0; size_of_val(a)];
    group.add("xor loop", ROWS, move || {
        baselines::xor(black_box(bulk::as_bytes(a)), black_box(bulk::as_bytes(b)), black_box(&mut out))
    });
    for backend in backends() {
        let (mut products, mut inversions, mut cycles) = (a.to_vec(), vec![0; ROWS], vec![0; ROWS]);
        group.add(format!("{backend} compose"), ROWS, move || {
            backend.compose(black_box(a), b, black_box(&mut products)).unwrap()
        });
        group.add(format!("{backend} inversions"), ROWS, move || {
            backend.inversions(black_box(a), black_box(&mut inversions)).unwrap()
        });
        group.add(format!("{backend} cycle_counts"), ROWS, move || {
            backend.cycle_counts(black_box(a), black_box(&mut cycles)).unwrap()
        });
        group.add(format!("{backend} from_bytes"), ROWS, move || {
            black_box(backend.from_bytes::<N>(black_box(bulk::as_bytes(a))).unwrap());
        });
    }
    let times = group.run();
    for backend in backends() {
        let (compose, within) =
            (format!("{backend} compose"), |goal| (N::USIZE == 16).then_some(Within(goal)));
        times.compare(&compose, "xor loop", within(1.25));
        times.compare(format!("{backend} inversions"), &compose, within(6.0));
        times.compare(format!("{backend} cycle_counts"), &compose, within(2.5));
    }
}
