//! Every bulk kernel on the default back end against the others, at many ranks. Prints only the losses.

use std::{cell::RefCell, hint::black_box};

use permtype::{
    Error, Indices, Size,
    bulk::{self, Backend},
    typenum::*,
};

use crate::{
    ROWS,
    harness::{Group, Times},
    random_rows,
};

/// The least speed of the default back end, as a multiple of any other's.
const GOAL: f64 = 0.9;

pub fn run() {
    macro_rules! at_ranks {
        ($($rank:ident)*) => {$(at_rank::<$rank>();)*};
    }
    at_ranks!(U2 U4 U5 U8 U9 U12 U13 U16 U17 U20 U24 U31 U32 U33 U48 U57 U64);
}

type Kernel<'a, Out> = dyn Fn(Backend, &mut [Out]) -> Result<(), Error> + 'a;

/// Times one kernel on each back end, on short batches and a long one. They all write to one buffer, because its
/// alignment changes the times.
fn compare<Out: Copy>(name: String, blank: Out, kernel: &Kernel<Out>) {
    for rows in [24, 100, ROWS] {
        let out = &RefCell::new(vec![blank; rows]);
        let time = |run: fn(Group) -> Times| {
            let mut group = Group::new(format!("back ends {name}, {rows} rows"))?;
            for backend in Backend::available() {
                group.add(backend, rows, move || kernel(backend, black_box(&mut out.borrow_mut())).unwrap());
            }
            Some(run(group))
        };
        let others = || Backend::available().skip(1);
        let loses = |times: &Times| others().any(|other| times.speed(Backend::best(), other) < GOAL);
        // A brief run can fall within one burst of other load, so a loss is timed again at length.
        if time(|group| group.run_briefly()).as_ref().is_some_and(loses)
            && let Some(times) = time(|group| group.run_quietly())
        {
            others().for_each(|other| times.report_loss(Backend::best(), other, GOAL));
        }
    }
}

fn at_rank<N: Size>() {
    let (a, b) = (&random_rows::<N>(ROWS, 1), &random_rows::<N>(ROWS, 2));
    let name = |kernel| format!("N={} {kernel}", N::USIZE);
    compare(name("compose"), a[0], &|on, out| on.compose(&a[..out.len()], &b[..out.len()], out));
    compare(name("compose_left"), a[0], &|on, out| on.compose_left(b[0], &a[..out.len()], out));
    compare(name("compose_right"), a[0], &|on, out| on.compose_right(&a[..out.len()], b[0], out));
    compare(name("invert"), a[0], &|on, out| on.invert(&a[..out.len()], out));
    compare(name("inversions"), 0, &|on, out| on.inversions(&a[..out.len()], out));
    compare(name("cycle_counts"), 0, &|on, out| on.cycle_counts(&a[..out.len()], out));
    compare(name("from_bytes"), (), &|on, out| {
        on.from_bytes::<N>(black_box(bulk::as_bytes(&a[..out.len()]))).map(drop)
    });
    if N::USIZE <= 20 {
        let indices: &Vec<u64> = &a.iter().map(|row| row.try_lex_index().unwrap() as u64).collect();
        compare(name("lex_indices"), 0, &|on, out| on.lex_indices(&a[..out.len()], out));
        compare(name("from_lex_indices"), a[0], &|on, out| on.from_lex_indices(&indices[..out.len()], out));
    }
    if N::USIZE >= 8 {
        compare(name("fill"), Indices::<N>::identity(), &|on, out| on.fill(black_box(0), out));
        compare(name("for_each_block"), (), &|on, out| {
            on.for_each_block::<N>(0..black_box(out.len() as u128), |block| _ = black_box(block))
        });
    }
}
