//! Jobs that are short and come many times over, so that the start of an iterator counts. Times are for a whole job.

use std::{array::from_fn, collections::BTreeMap, hint::black_box};

use permtype::{
    CombinationOf, Const, ConstSize, DynPerm, IndicesOf, PermOf,
    multiset::{Multiset, divisors, factorizations},
};
use permutohedron::LexicalPermutation;
use rand::{RngExt, SeedableRng, rngs::StdRng};

use crate::harness::{Group, Target::Faster};

pub const JOBS: usize = 500;

/// Both sides do every job, and have to give the same sum.
pub fn compare<Job>(name: &str, jobs: &[Job], ours: impl Fn(&Job) -> u64, plain: impl Fn(&Job) -> u64) {
    let Some(mut group) = Group::new(format!("small jobs, {name}")) else { return };
    let expected: u64 = jobs.iter().map(&plain).sum();
    group
        .add("permtype", jobs.len(), || assert_eq!(black_box(jobs).iter().map(&ours).sum::<u64>(), expected));
    group.add("loop", jobs.len(), || assert_eq!(black_box(jobs).iter().map(&plain).sum::<u64>(), expected));
    group.run().compare("permtype", "loop", Some(Faster(1.0)));
}

pub fn run() {
    let rng = &mut StdRng::seed_from_u64(1);
    assignments::<3>(rng);
    assignments::<4>(rng);
    assignments::<5>(rng);

    let hands: Vec<[u8; 7]> = (0..JOBS).map(|_| from_fn(|_| rng.random_range(0..13))).collect();
    compare(
        "5 of 7",
        &hands,
        |hand| CombinationOf::<5, 7>::all().map(|five| score(five.select(hand))).max().unwrap(),
        best_five,
    );
    compare(
        "counts",
        &hands,
        |hand| black_box(Multiset::from(*hand)).counts().len() as u64,
        |hand| {
            let mut counts = BTreeMap::new();
            hand.iter().for_each(|&card| *counts.entry(card).or_insert(0usize) += 1);
            black_box(counts).len() as u64
        },
    );

    for start in [1_000, 100_000] {
        let numbers: Vec<u64> = (start..).take(JOBS).collect();
        compare(
            &format!("divisors from {start}"),
            &numbers,
            |&n| divisors(n).unwrap().sum(),
            sum_of_divisors,
        );
        let sum_of_factors = |&n: &u64| {
            let (mut all, mut sum) = (factorizations(n).unwrap(), 0);
            while let Some(factors) = all.next_ref() {
                sum += factors.iter().sum::<u64>();
            }
            sum
        };
        compare(&format!("factorizations from {start}"), &numbers, sum_of_factors, |&n| split(n, 2, 0));
    }
}

fn assignments<const N: usize>(rng: &mut StdRng)
where
    Const<N>: ConstSize,
{
    let tables: Vec<[[u64; N]; N]> =
        (0..JOBS).map(|_| from_fn(|_| from_fn(|_| rng.random_range(0..1000)))).collect();
    let plain = |costs: &[[u64; N]; N]| {
        let (mut p, mut least): ([usize; N], _) = (from_fn(|item| item), u64::MAX);
        loop {
            least = least.min((0..N).map(|i| costs[i][p[i]]).sum());
            if !p.next_permutation() {
                return least;
            }
        }
    };
    macro_rules! search {
        ($form:literal, $all:expr) => {
            let ours = |costs: &[[u64; N]; N]| {
                let best = $all.min_by_key(|p| (0..N).map(|i| costs[i][p.entry(i)]).sum::<u64>()).unwrap();
                (0..N).map(|i| costs[i][best.entry(i)]).sum()
            };
            compare(&format!("{} N={N}", $form), &tables, ours, plain);
        };
    }
    search!("Indices", IndicesOf::<N>::all());
    search!("Perm", PermOf::<N>::all());
    search!("DynPerm", DynPerm::all(black_box(N)).unwrap());
}

/// The more cards are alike, the better, and then the higher.
fn score(cards: [u8; 5]) -> u64 {
    let ranks = cards.iter().fold(0u64, |ranks, card| ranks | 1 << card);
    u64::from(ranks.count_zeros()) << 16 | ranks
}

fn best_five(hand: &[u8; 7]) -> u64 {
    let mut best = 0;
    for a in 0..7 {
        for b in a + 1..7 {
            for c in b + 1..7 {
                for d in c + 1..7 {
                    for e in d + 1..7 {
                        best = best.max(score([hand[a], hand[b], hand[c], hand[d], hand[e]]));
                    }
                }
            }
        }
    }
    best
}

fn sum_of_divisors(&n: &u64) -> u64 {
    let small = (1..=n.isqrt()).filter(|&divisor| n.is_multiple_of(divisor));
    small.map(|divisor| if divisor * divisor == n { divisor } else { divisor + n / divisor }).sum()
}

/// The sum of all the factors in the factorizations of `n` with none below `least`, where each adds `before` too.
fn split(n: u64, least: u64, before: u64) -> u64 {
    let (mut factor, mut sum) = (least, before + n);
    while factor * factor <= n {
        if n.is_multiple_of(factor) {
            sum += split(n / factor, factor, before + factor);
        }
        factor += 1;
    }
    sum
}
