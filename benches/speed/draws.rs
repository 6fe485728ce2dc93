//! `random`, against the code that a user would write with rand alone. Every entry of each draw is read.

use std::{array::from_fn, hint::black_box};

use permtype::{
    ArrangementOf, CombinationOf,
    multiset::{Multiset, combinations, compositions, derangements, integer_partitions, set_partitions},
};
use rand::{RngExt, SeedableRng, rngs::StdRng, seq::SliceRandom};

use crate::harness::{Group, Target::Faster};

const DRAWS: usize = 100;

fn compare(name: &str, ours: impl FnMut(&mut StdRng) -> usize, plain: impl FnMut(&mut StdRng) -> usize) {
    fn repeated(mut draw: impl FnMut(&mut StdRng) -> usize) -> impl FnMut() {
        let mut rng = StdRng::seed_from_u64(1);
        move || _ = black_box((0..DRAWS).map(|_| draw(&mut rng)).max())
    }
    let build = if cfg!(debug_assertions) { "debug " } else { "" };
    let Some(mut group) = Group::new(format!("{build}draws, {name}")) else { return };
    group.add("permtype", DRAWS, repeated(ours));
    group.add("rand", DRAWS, repeated(plain));
    group.run().compare("permtype", "rand", Some(Faster(1.0)));
}

fn read<T: Copy + Into<usize>>(list: &[T]) -> usize {
    list.iter().fold(0, |hash, &entry| hash.rotate_left(5) ^ entry.into())
}

fn read_blocks(blocks: &[Vec<usize>]) -> usize {
    blocks.iter().fold(0, |hash, block| hash.rotate_left(7) ^ read(block))
}

pub fn run() {
    choices();
    orders();
    partitions();
}

fn choices() {
    let mut deck: [u8; 52] = from_fn(|card| card as u8);
    compare(
        "deal",
        |rng| read(&ArrangementOf::<5, 52>::random(rng)),
        |rng| read(deck.partial_shuffle(rng, 5).0),
    );
    compare(
        "hand",
        |rng| read(&CombinationOf::<13, 52>::random(rng)),
        |rng| read(deck.partial_shuffle(rng, 13).0),
    );
    let (n, k) = black_box((1000, 100));
    compare(
        "combination",
        |rng| read(&combinations(n, k).random(rng).unwrap()),
        |rng| {
            let mut chosen = Vec::from_iter(0..n).partial_shuffle(rng, k).0.to_vec();
            chosen.sort_unstable();
            read(&chosen)
        },
    );
}

fn orders() {
    let word = black_box(b"mississippiriverbank").to_vec();
    let letters = Multiset::from_iter(word.clone());
    compare(
        "anagram",
        |rng| read(&letters.permutations().random(rng).unwrap()),
        |rng| {
            let mut anagram = word.clone();
            anagram.shuffle(rng);
            read(&anagram)
        },
    );
    let len = black_box(20);
    let all = derangements(0..len);
    compare(
        "derangement",
        |rng| read(&all.random(rng).unwrap()),
        |rng| {
            let mut list = Vec::from_iter(0..len);
            while list.iter().enumerate().any(|(place, &item)| place == item) {
                list.shuffle(rng);
            }
            read(&list)
        },
    );
}

fn partitions() {
    let (n, size) = black_box((12, 4));
    let teams = set_partitions(0..n).with_block_sizes(size..=size);
    compare(
        "teams",
        |rng| read_blocks(&teams.random(rng).unwrap()),
        |rng| {
            let mut players = Vec::from_iter(0..n);
            players.shuffle(rng);
            let mut teams: Vec<_> = players.chunks(size).map(Vec::from).collect();
            teams.iter_mut().for_each(|team| team.sort_unstable());
            teams.sort_unstable();
            read_blocks(&teams)
        },
    );

    let n = black_box(100);
    let all = compositions(n);
    compare(
        "composition",
        |rng| read(&all.random(rng).unwrap()),
        |rng| {
            let mut parts = vec![1usize];
            (1..n).for_each(|_| if rng.random() { parts.push(1) } else { *parts.last_mut().unwrap() += 1 });
            read(&parts)
        },
    );

    // By the sum, and then by the largest part allowed.
    let mut ways = vec![vec![1u64; n + 1]];
    for sum in 1..=n {
        let mut row = vec![0];
        (1..=n).for_each(|most| {
            row.push(row[most - 1] + sum.checked_sub(most).map_or(0, |rest| ways[rest][most]))
        });
        ways.push(row);
    }
    let all = integer_partitions(n);
    compare(
        "integer partition",
        |rng| read(&all.random(rng).unwrap()),
        |rng| {
            let (mut index, mut rest, mut part, mut parts) =
                (rng.random_range(0..ways[n][n]), n, n, Vec::new());
            while rest > 0 {
                part = part.min(rest);
                while let Some(later) = index.checked_sub(ways[rest - part][part]) {
                    index = later;
                    part -= 1;
                }
                parts.push(part);
                rest -= part;
            }
            read(&parts)
        },
    );
}
