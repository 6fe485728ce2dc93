//! Whole searches, as a user writes them: each prices every permutation and keeps its winner.
//!
//! All the variants are in this one program, since an iterator with one call site is inlined more readily than a
//! real program's. Each result is checked against the rival's.

use std::hint::black_box;

use itertools::Itertools;
use permtype::{
    ArrangementOf, CombinationOf, Const, ConstSize, DynPerm, IndicesOf, PermOf, for_each_permutation,
    permutations,
};
use permutohedron::LexicalPermutation;
use rand::{RngExt, SeedableRng, rngs::StdRng};
use rayon::{ThreadPoolBuilder, prelude::*};

use crate::harness::{Group, Target::Faster};

pub fn run() {
    assignments::<7>();
    assignments::<8>();
    assignments::<10>();
    assignments::<11>();
    tours::<7>();
    tours::<8>();
    tours::<10>();
    tours::<11>();
    rankings::<10>();
    involutions::<8>();
    involutions::<10>();
    involutions::<11>();
    choices();
}

fn random_costs<const N: usize>() -> [[u32; N]; N] {
    let mut rng = StdRng::seed_from_u64(1);
    [[(); N]; N].map(|row| row.map(|()| rng.random_range(0..1_000_000)))
}

/// A function that times every way to search, where `entry(i)` in `price` reads the candidate.
macro_rules! searches {
    ($name:ident, |$costs:ident, $entry:ident| $price:expr) => {
        fn $name<const N: usize>()
        where
            Const<N>: ConstSize,
        {
            let (table, count) = (random_costs::<N>(), (1..=N).product());
            let pool = ThreadPoolBuilder::new().num_threads(2).build().unwrap();
            let items: [usize; N] = std::array::from_fn(|item| item);
            macro_rules! price {
                ($table:expr, $read:expr) => {{
                    let ($costs, $entry): (&[[u32; N]; N], _) = ($table, $read);
                    $price
                }};
            }
            let rival = |costs: &[[u32; N]; N]| {
                let (mut p, mut best) = (items, (u32::MAX, items));
                loop {
                    let cost: u32 = price!(costs, |i: usize| p[i]);
                    if cost < best.0 {
                        best = (cost, p);
                    }
                    if !p.next_permutation() {
                        return best.1;
                    }
                }
            };
            let cost_of = |p: [usize; N]| -> u32 { price!(&table, |i: usize| p[i]) };
            let winner = std::cell::LazyCell::new(|| {
                let best = rival(&table);
                (best, cost_of(best))
            });
            let Some(mut group) = Group::new(format!("{} N={N}", stringify!($name))) else { return };
            macro_rules! add {
                ($variant:literal, $search:expr) => {
                    group.add($variant, count, || {
                        let search: &dyn Fn(&[[u32; N]; N]) -> [usize; N] = &$search;
                        assert_eq!(cost_of(black_box(search)(black_box(&table))), winner.1);
                    })
                };
            }
            macro_rules! for_loop {
                ($all:expr, $table:expr, |$p:ident| $read:expr) => {{
                    let mut best = (u32::MAX, $all.next().unwrap());
                    for $p in $all {
                        let cost: u32 = price!($table, $read);
                        if cost < best.0 {
                            best = (cost, $p);
                        }
                    }
                    best.1
                }};
            }
            macro_rules! min_by_key {
                ($all:expr, $table:expr, |$p:ident| $read:expr) => {
                    $all.min_by_key(|$p| -> u32 { price!($table, $read) }).unwrap()
                };
            }
            macro_rules! min_by {
                ($all:expr, $table:expr, |$p:ident| $read:expr) => {
                    $all.map(|$p| -> (u32, _) { (price!($table, $read), $p) })
                        .min_by(|a, b| a.0.cmp(&b.0))
                        .unwrap()
                        .1
                };
            }
            macro_rules! compared {
                ($all:expr, $table:expr) => {
                    $all.min_by(|a, b| {
                        u32::cmp(&price!($table, |i| a.entry(i)), &price!($table, |i| b.entry(i)))
                    })
                    .unwrap()
                };
            }
            let (lists, chains) = (IndicesOf::<N>::all, PermOf::<N>::all);
            add!("permutohedron", rival);
            add!("for", |costs| for_loop!(lists(), costs, |p| |i| p.entry(i)).to_array());
            add!("indexed for", |costs| for_loop!(lists(), costs, |p| |i: usize| p[i] as usize).to_array());
            add!("min_by_key", |costs| min_by_key!(lists(), costs, |p| |i| p.entry(i)).to_array());
            add!("max_by_key", |costs| {
                let gain = |p: &IndicesOf<N>| u32::MAX - price!(costs, |i| p.entry(i));
                lists().max_by_key(gain).unwrap().to_array()
            });
            add!("min_by", |costs| min_by!(lists(), costs, |p| |i| p.entry(i)).to_array());
            add!("fold", |costs| {
                let keep = |best: (u32, IndicesOf<N>), p: IndicesOf<N>| {
                    let cost: u32 = price!(costs, |i| p.entry(i));
                    if cost < best.0 { (cost, p) } else { best }
                };
                lists().fold((u32::MAX, Default::default()), keep).1.to_array()
            });
            add!("compared", |costs| compared!(lists(), costs).to_array());
            // Nothing beats the best, so a `find` prices them all.
            add!("find", |costs| {
                let (best, least) = *winner;
                lists().find(|p| price!(costs, |i| p.entry(i)) < least).map_or(best, |p| p.to_array())
            });
            add!("backward", |costs| for_loop!(lists().rev(), costs, |p| |i| p.entry(i)).to_array());
            add!("next_lex", |costs| {
                let mut p = IndicesOf::<N>::identity();
                let mut best = (u32::MAX, p);
                for _ in 0..count {
                    let cost: u32 = price!(costs, |i| p.entry(i));
                    if cost < best.0 {
                        best = (cost, p);
                    }
                    p = p.next_lex();
                }
                best.1.to_array()
            });
            add!("array for", |costs| for_loop!(permutations(black_box(items)), costs, |p| |i: usize| p[i]));
            add!("array chain", |costs| min_by_key!(permutations(black_box(items)), costs, |p| {
                |i: usize| p[i]
            }));
            add!("array min_by", |costs| min_by!(permutations(black_box(items)), costs, |p| |i: usize| p[i]));
            add!("Perm for", |costs| for_loop!(chains(), costs, |p| |i| p.entry(i)).to_array());
            add!("DynPerm min_by_key", |costs| {
                min_by_key!(DynPerm::all(black_box(N)).unwrap(), costs, |p| |i| p.entry(i))
                    .to_array()
                    .unwrap()
            });
            add!("for_each_permutation", |costs| {
                let mut best = (u32::MAX, items);
                for_each_permutation(&mut black_box(items), |p| {
                    let cost: u32 = price!(costs, |i: usize| p[i]);
                    if cost < best.0 {
                        best = (cost, p.try_into().unwrap());
                    }
                });
                best.1
            });
            add!("two threads min_by_key", |costs| {
                pool.install(|| min_by_key!(lists().into_par_iter(), costs, |p| |i| p.entry(i))).to_array()
            });
            add!("two threads min_by", |costs| {
                pool.install(|| min_by!(lists().into_par_iter(), costs, |p| |i| p.entry(i))).to_array()
            });
            add!("two threads compared", |costs| pool
                .install(|| compared!(lists().into_par_iter(), costs))
                .to_array());
            add!("two threads find", |costs| {
                let (best, least) = *winner;
                let beats_it = |p: &IndicesOf<N>| price!(costs, |i| p.entry(i)) < least;
                pool.install(|| lists().into_par_iter().find_any(beats_it)).map_or(best, |p| p.to_array())
            });
            add!("find the best", |costs| {
                let least = winner.1;
                lists().find(|p| price!(costs, |i| p.entry(i)) == least).unwrap().to_array()
            });
            add!("two threads find the best", |costs| {
                let least = winner.1;
                let is_best = |p: &IndicesOf<N>| price!(costs, |i| p.entry(i)) == least;
                pool.install(|| lists().into_par_iter().find_first(is_best)).unwrap().to_array()
            });
            // What this machine gains from a second thread at best: two halves, with nothing shared.
            add!("two plain threads", |costs| {
                let half =
                    |half| min_by_key!(lists().shard(half, 2).unwrap(), costs, |p| |i| p.entry(i)).to_array();
                let (first, second) = pool.join(|| half(0), || half(1));
                std::cmp::min_by_key(first, second, |&p| cost_of(p))
            });
            let times = group.run();
            times.compare("two plain threads", "min_by_key", None);
            times.compare("DynPerm min_by_key", "permutohedron", None);
            times.compare("two threads find", "find", None);
            times.compare("two threads find the best", "find the best", None);
            for (variant, goal) in [
                ("for", 1.2),
                ("indexed for", 1.2),
                ("min_by_key", 1.2),
                ("max_by_key", 1.2),
                ("min_by", 1.0),
                ("fold", 1.0),
                ("find", 1.2),
                ("backward", 1.0),
                ("next_lex", 1.0),
                ("array for", 1.0),
                ("array chain", 1.0),
                ("array min_by", 1.0),
                ("Perm for", 0.67),
                ("for_each_permutation", 1.0),
            ] {
                times.compare(variant, "permutohedron", Some(Faster(goal)));
            }
            // Below rank 8, a whole search takes less time than waking a thread.
            for chain in ["min_by_key", "min_by", "compared"] {
                times.compare(format!("two threads {chain}"), chain, (N >= 8).then_some(Faster(1.7)));
            }
        }
    };
}

searches!(assignments, |costs, entry| (0..N).map(|i| costs[i][entry(i)]).sum::<u32>());
searches!(tours, |costs, entry| (0..N).map(|i| costs[entry(i)][entry((i + 1) % N)]).sum::<u32>());
// Its loops are nested, so the compiler may not write them out, and the positions that it reads then vary.
searches!(rankings, |costs, entry| (0..N)
    .map(|i| (0..i).map(|j| costs[entry(i)][entry(j)]).sum::<u32>())
    .sum::<u32>());

/// A search that uses each list whole, where the others read its entries.
fn involutions<const N: usize>()
where
    Const<N>: ConstSize,
{
    let Some(mut group) = Group::new(format!("involutions N={N}")) else { return };
    let (items, count): ([usize; N], _) = (std::array::from_fn(|item| item), (1..=N).product());
    let rival = move || {
        let (mut p, mut found) = (black_box(items), 0);
        loop {
            found += usize::from((0..N).all(|i| p[p[i]] == i));
            if !p.next_permutation() {
                return found;
            }
        }
    };
    let expected = rival();
    group.add("permutohedron", count, move || assert_eq!(rival(), expected));
    group.add("for", count, move || {
        let mut found = 0;
        for p in IndicesOf::<N>::all() {
            found += usize::from(p * p == IndicesOf::<N>::identity());
        }
        assert_eq!(found, expected);
    });
    group.run().compare("for", "permutohedron", Some(Faster(1.0)));
}

/// The cheapest path through some of the places, in any order or ascending.
fn choices() {
    macro_rules! compare {
        (
            $name:literal, $form:ident<$stops:literal, $places:literal>,
            itertools: $rival:expr, plain_step: $step:ident, chain_target: $target:literal
        ) => {
            if let Some(mut group) = Group::new($name) {
                type Form = $form<$stops, $places>;
                let (table, count) = (random_costs::<$places>(), Form::all().count());
                macro_rules! price {
                    ($costs:expr, $entry:expr) => {
                        (0..$stops - 1).map(|i| $costs[$entry(i)][$entry(i + 1)]).sum::<u32>()
                    };
                }
                let rival = || {
                    let costs = black_box(&table);
                    $rival.min_by_key(|x| price!(costs, |i: usize| x[i])).unwrap().to_vec()
                };
                let best = Form::try_from(rival()).unwrap();
                group.add("itertools", count, move || _ = black_box(rival()));
                group.add("plain loop", count, move || {
                    let (costs, mut x) = (black_box(&table), black_box(std::array::from_fn(|i| i as u8)));
                    let (mut found, mut step) = ((u32::MAX, x), $step::<$stops, $places>());
                    loop {
                        let cost = price!(costs, |i: usize| usize::from(x[i]));
                        if cost < found.0 {
                            found = (cost, x);
                        }
                        if !step(&mut x) {
                            break assert_eq!(found.1, best.as_slice());
                        }
                    }
                });
                group.add("for", count, move || {
                    let (costs, mut found) = (black_box(&table), (u32::MAX, Form::default()));
                    for x in Form::all() {
                        let cost = price!(costs, |i| x.entry(i));
                        if cost < found.0 {
                            found = (cost, x);
                        }
                    }
                    assert_eq!(found.1, best);
                });
                group.add("min_by_key", count, move || {
                    let costs = black_box(&table);
                    assert_eq!(Form::all().min_by_key(|x| price!(costs, |i| x.entry(i))), Some(best));
                });
                let times = group.run();
                times.compare("for", "itertools", Some(Faster(1.0)));
                times.compare("min_by_key", "itertools", Some(Faster($target)));
                for variant in ["for", "min_by_key"] {
                    times.compare(variant, "plain loop", Some(Faster(1.0)));
                }
            }
        };
    }
    compare!("paths, 6 of 14 in any order", ArrangementOf<6, 14>,
        itertools: (0..14usize).permutations(6), plain_step: arrangement_step, chain_target: 1.0);
    compare!("paths, 6 of 30 ascending", CombinationOf<6, 30>,
        itertools: (0..30usize).array_combinations::<6>(), plain_step: combination_step, chain_target: 3.0);
    compare!("paths, 11 of 22 ascending", CombinationOf<11, 22>,
        itertools: (0..22usize).array_combinations::<11>(), plain_step: combination_step, chain_target: 1.0);
}

/// Steps in place from the first arrangement on, and keeps a mask of the values that are used.
fn arrangement_step<const K: usize, const N: usize>() -> impl FnMut(&mut [u8; K]) -> bool {
    let mut used = (1u64 << K) - 1;
    move |list| {
        for place in (0..K).rev() {
            used ^= 1 << list[place];
            let larger = !used & ((1 << N) - 1) & !1 << list[place];
            if larger != 0 {
                list[place] = larger.trailing_zeros() as u8;
                used |= 1 << list[place];
                for later in &mut list[place + 1..] {
                    *later = used.trailing_ones() as u8;
                    used |= 1 << *later;
                }
                return true;
            }
        }
        false
    }
}

fn combination_step<const K: usize, const N: usize>() -> impl FnMut(&mut [u8; K]) -> bool {
    |list| {
        let Some(place) = (0..K).rfind(|&i| usize::from(list[i]) < N - K + i) else { return false };
        list[place] += 1;
        (place + 1..K).for_each(|i| list[i] = list[i - 1] + 1);
        true
    }
}
