//! Operations on one value, against plain loops over arrays.
//!
//! Each rival maps 128 random values, which stay in the L1 cache, into a buffer of its own.

use std::hint::black_box;

use permtype::{Indices, Perm, Size, bulk, typenum::*};
use rand::{SeedableRng, rngs::StdRng, seq::SliceRandom};

use crate::{
    baselines::{self, gather},
    harness::{
        Group,
        Target::{Faster, Within},
    },
};

/// A CPU can learn which way a plain loop's branches go on so few. `BENCH_VALUES` sets another number.
pub const VALUES: usize = match option_env!("BENCH_VALUES") {
    None => 128,
    Some(text) => match usize::from_str_radix(text, 10) {
        Ok(count @ 1..) => count,
        _ => panic!("BENCH_VALUES must be a number above 0"),
    },
};

pub fn run() {
    at_rank::<U8, 8>();
    at_rank::<U12, 12>();
    at_rank::<U16, 16>();
    at_rank::<U20, 20>();
    at_rank::<U32, 32>();
    at_rank::<U48, 48>();
    at_rank::<U64, 64>();
    apply::<u8>("u8");
    apply::<u64>("u64");
}

pub fn random_rows<N: Size>(count: usize, seed: u64) -> Vec<Indices<N>> {
    let mut rng = StdRng::seed_from_u64(seed);
    let mut list = Indices::<N>::identity().to_vec();
    let shuffled = |_| {
        list.shuffle(&mut rng);
        Indices::try_from(&list).unwrap()
    };
    (0..count).map(shuffled).collect()
}

pub fn add_map<'a, A, B, Out: 'a>(
    group: &mut Group<'a>,
    name: &str,
    a: &'a [A],
    b: &'a [B],
    f: impl Fn(&A, &B) -> Out + Copy + 'a,
) {
    #[inline(never)]
    fn map<A, B, Out>(a: &[A], b: &[B], out: &mut [Out], f: impl Fn(&A, &B) -> Out) {
        for ((a, b), slot) in a.iter().zip(b).zip(out) {
            *slot = f(a, b);
        }
    }
    let mut out: Vec<_> = a.iter().zip(b).map(|(a, b)| f(a, b)).collect();
    group.add(name, VALUES, move || map(black_box(a), black_box(b), black_box(&mut out), f));
}

/// Each product needs the one before.
pub fn add_chain<'a, T: Copy>(
    group: &mut Group<'a>,
    name: &str,
    factors: &'a [T],
    times: impl Fn(&T, &T) -> T + 'a,
) {
    let mut product = factors[0];
    group.add(name, VALUES, move || {
        product =
            black_box(black_box(factors).iter().fold(product, |product, factor| times(&product, factor)));
    });
}

fn at_rank<N: Size, const K: usize>() {
    let Some(mut group) = Group::new(format!("value N={K}")) else { return };
    let (a, b) = (&*random_rows::<N>(VALUES, 1).leak(), &*random_rows::<N>(VALUES, 2).leak());
    let [plain_a, plain_b] = [a, b].map(|rows| bulk::as_bytes(rows).as_chunks::<K>().0);
    let [chain_a, chain_b] =
        [a, b].map(|rows| &*rows.iter().map(|&row| Perm::from(row)).collect::<Vec<_>>().leak());

    add_map(&mut group, "product", plain_a, plain_b, gather);
    add_chain(&mut group, "product chain", plain_a, gather);
    let mut out = plain_a.to_vec();
    group.add("scatter loop", VALUES, move || baselines::scatter(black_box(plain_a), black_box(&mut out)));
    add_map(&mut group, "compose", a, b, |a, b| a * b);
    add_chain(&mut group, "compose chain", a, |a, b| a * b);
    add_map(&mut group, "inverse", a, b, |a, _| a.inverse());
    add_map(&mut group, "cycle_count", a, b, |a, _| a.cycle_count());
    add_map(&mut group, "is_even", a, b, |a, _| a.is_even());
    add_map(&mut group, "inversions", a, b, |a, _| a.inversions());
    add_map(&mut group, "Perm * Perm", chain_a, chain_b, |a, b| a * b);
    add_map(&mut group, "to_indices", chain_a, b, |a, _| a.to_indices());
    add_map(&mut group, "to Perm", a, b, |&a, _| Perm::from(a));

    let times = group.run();
    let goal = |goals: &[(usize, f64)]| goals.iter().find(|(rank, _)| *rank == K).map(|&(_, goal)| goal);
    let speed = Some(Faster(goal(&[(16, 7.0)]).unwrap_or(if K >= 32 { 5.0 } else { 3.0 })));
    times.compare("compose", "product", speed);
    times.compare("compose chain", "product chain", speed);
    times.compare("inverse", "scatter loop", goal(&[(16, 2.0), (32, 1.0), (48, 1.0), (64, 1.0)]).map(Faster));
    for (name, goals) in [
        ("cycle_count", &[(16, 0.5), (48, 2.0)][..]),
        ("is_even", &[(16, 0.5), (48, 2.0)]),
        ("inversions", &[(16, 1.0), (48, 2.0)]),
        ("Perm * Perm", &[(16, 5.0), (64, 10.0)]),
        ("to_indices", &[(16, 2.0)]),
        ("to Perm", &[(16, 2.0)]),
    ] {
        times.compare(name, "product", goal(goals).map(Within));
    }
}

fn apply<T: Copy + From<u8> + 'static>(name: &str) {
    let Some(mut group) = Group::new(format!("apply N=16 {name}")) else { return };
    let lists: &[Indices<U16>] = random_rows(VALUES, 1).leak();
    let arrays = bulk::as_bytes(lists).as_chunks::<16>().0;
    let items = &*arrays.iter().rev().map(|array| array.map(T::from)).collect::<Vec<_>>().leak();
    add_map(&mut group, "gather", items, arrays, gather);
    add_map(&mut group, "apply", items, lists, |&items, list| list.apply(items));
    group.run().compare("apply", "gather", Some(Within(1.2)));
}
