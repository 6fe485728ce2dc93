//! Groups against brute force on small ones, and against GAP's answers on large ones.

#[path = "../common/mod.rs"]
mod common;
mod dynamic;
mod patterns;
mod puzzles;
mod small;
mod structure;
mod text;
mod words;

use itertools::Itertools;
use permtype::{
    DynPerm, Indices, Size,
    group::{DynGroup, Group},
};
use rand::{RngExt, rngs::StdRng};

/// Name, order and generators, as GAP 4.12 gave them.
const KNOWN: &str = include_str!("../fixtures/groups.tsv");

/// The generators of the known group with this name, with commas between them.
fn known_text(name: &str) -> String {
    KNOWN.lines().find(|line| line.split('\t').next() == Some(name)).unwrap().split('\t').skip(2).join(", ")
}

fn known_groups() -> impl Iterator<Item = (&'static str, DynGroup)> {
    KNOWN
        .lines()
        .map(|line| line.split('\t').next().unwrap())
        .map(|name| (name, known_text(name).parse().unwrap()))
}

fn dyn_group(generators: Vec<DynPerm>) -> DynGroup {
    DynGroup::generated_by(generators[0].len(), generators).unwrap()
}

fn fixed_group<N: Size>(generators: &[DynPerm]) -> Group<N> {
    Group::generated_by(
        generators.iter().map(|generator| Indices::try_from_iter(generator.entries()).unwrap()),
    )
}

fn random_perm(len: usize, rng: &mut StdRng) -> DynPerm {
    DynPerm::from_swaps(len, (0..len).map(|point| (point, rng.random_range(0..=point)))).unwrap()
}

/// A product of many generators, which does not go through the group's own table.
fn scramble(generators: &[DynPerm], rng: &mut StdRng) -> DynPerm {
    let factors =
        (0..rng.random_range(60..80)).map(|_| generators[rng.random_range(0..generators.len())].clone());
    factors.reduce(|product, factor| product * factor).unwrap()
}

/// Generators of groups of every shape. Each keeps the same cut of the points, and on both sides the same blocks.
fn varied_generators(len: usize, rng: &mut StdRng) -> Vec<DynPerm> {
    let (cut, names) = (rng.random_range(0..=len), random_perm(len, rng));
    let parts = [0..cut, cut..len].map(|part| {
        let sizes = (1..=part.len().max(1)).filter(|size| part.len() % size == 0).collect_vec();
        (part.start, part.len(), sizes[rng.random_range(0..sizes.len())])
    });
    let generator = |rng: &mut StdRng| {
        let mut entries = Vec::new();
        for (start, len, size) in parts {
            for block in random_perm(len / size, rng).entries() {
                entries.extend(random_perm(size, rng).entries().map(|point| start + block * size + point));
            }
        }
        let power = [1, 1, 1, 2, 3, 6][rng.random_range(0..6)];
        DynPerm::try_from(entries).unwrap().pow(power).conjugate(&names).unwrap()
    };
    common::some(1..5, rng, generator)
}
