//! The batch kernels above rank 16.

use std::hint::black_box;

use permtype::{Size, bulk, bulk::Backend, typenum::*};

use crate::{
    ROWS, backends, baselines,
    harness::{
        Group,
        Target::{Faster, Within},
    },
    random_rows,
};

pub fn run() {
    at_rank::<U24, 24>();
    at_rank::<U32, 32>();
    at_rank::<U48, 48>();
    at_rank::<U64, 64>();
    numbering();
}

fn add_loop<'a, const K: usize, Out: Copy + 'a>(
    group: &mut Group<'a>,
    name: &str,
    rows: &'a [[u8; K]],
    f: impl Fn(&[u8; K]) -> Out + 'a,
) {
    let mut out = vec![f(&rows[0]); ROWS];
    group.add(name, ROWS, move || {
        black_box(&mut out).iter_mut().zip(black_box(rows)).for_each(|(slot, row)| *slot = f(row))
    });
}

/// Adds a rival with an output of its own on each back end.
fn add_kernel<'a, Out: Copy + 'a>(
    group: &mut Group<'a>,
    name: &str,
    blank: Out,
    kernel: impl Fn(Backend, &mut [Out]) -> Result<(), permtype::Error> + Copy + 'a,
) {
    for backend in backends() {
        let mut out = vec![blank; ROWS];
        group.add(format!("{backend} {name}"), ROWS, move || kernel(backend, black_box(&mut out)).unwrap());
    }
}

fn at_rank<N: Size, const K: usize>() {
    let Some(mut group) = Group::new(format!("long rows N={K}")) else { return };
    let (a, b) = (&*random_rows::<N>(ROWS, 1).leak(), &*random_rows::<N>(ROWS, 2).leak());
    let (bytes, arrays) = (bulk::as_bytes(a), bulk::as_bytes(a).as_chunks::<K>().0);
    for (row, array) in a.iter().zip(arrays) {
        assert_eq!(
            [baselines::inversions_by_pairs(array), baselines::inversions_by_bits(array)],
            [row.inversions() as u16; 2]
        );
        assert!(
            baselines::is_permutation(array)
                && usize::from(baselines::cycle_count(array)) == row.cycle_count()
        );
    }
    let (mut xors, mut inverses) = (bytes.to_vec(), arrays.to_vec());
    group.add("xor loop", ROWS, move || {
        baselines::xor(black_box(bytes), bulk::as_bytes(b), black_box(&mut xors))
    });
    group.add("scatter loop", ROWS, move || baselines::scatter(black_box(arrays), black_box(&mut inverses)));
    add_loop(&mut group, "pair loop", arrays, baselines::inversions_by_pairs);
    add_loop(&mut group, "bit loop", arrays, baselines::inversions_by_bits);
    add_loop(&mut group, "cycle loop", arrays, baselines::cycle_count);
    add_loop(&mut group, "check loop", arrays, baselines::is_permutation);
    add_kernel(&mut group, "compose", a[0], move |on, out| on.compose(a, b, out));
    add_kernel(&mut group, "compose_right", a[0], move |on, out| on.compose_right(a, b[0], out));
    add_kernel(&mut group, "invert", a[0], move |on, out| on.invert(a, out));
    add_kernel(&mut group, "inversions", 0, move |on, out| on.inversions(a, out));
    add_kernel(&mut group, "cycle_counts", 0, move |on, out| on.cycle_counts(a, out));
    add_kernel(&mut group, "from_bytes", (), move |on, _| on.from_bytes::<N>(black_box(bytes)).map(|_| ()));

    let times = group.run();
    for backend in backends() {
        let (ours, is_avx512) = (|name| format!("{backend} {name}"), backend.name() == "avx512");
        for name in ["compose", "compose_right"] {
            times.compare(ours(name), "xor loop", Some(Within(if is_avx512 { 2.0 } else { 4.0 })));
        }
        for (name, plain) in [
            ("inversions", "pair loop"),
            ("inversions", "bit loop"),
            ("cycle_counts", "cycle loop"),
            ("from_bytes", "check loop"),
        ] {
            times.compare(ours(name), plain, Some(Faster(if is_avx512 { 8.0 } else { 4.0 })));
        }
        times.compare(ours("invert"), "scatter loop", is_avx512.then_some(Faster(2.0)));
    }
}

fn numbering() {
    fn add<N: Size>(group: &mut Group) {
        let rows = &*random_rows::<N>(ROWS, 1).leak();
        let indices = &*rows.iter().map(|row| row.try_lex_index().unwrap() as u64).collect::<Vec<_>>().leak();
        add_kernel(group, &format!("lex_indices {}", N::USIZE), 0, move |on, out| on.lex_indices(rows, out));
        add_kernel(group, &format!("from_lex_indices {}", N::USIZE), rows[0], move |on, out| {
            on.from_lex_indices(indices, out)
        });
    }
    let Some(mut group) = Group::new("long rows indices") else { return };
    [add::<U16>, add::<U17>, add::<U18>, add::<U19>, add::<U20>].iter().for_each(|add| add(&mut group));
    let times = group.run();
    for (backend, name, rank) in
        itertools::iproduct!(backends(), ["lex_indices", "from_lex_indices"], 17..=20)
    {
        times.compare(format!("{backend} {name} {rank}"), format!("{backend} {name} 16"), Some(Within(2.0)));
    }
}
