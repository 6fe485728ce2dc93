//! Multiset listings in their borrowing forms.

use std::{hint::black_box, process::Command};

use permtype::multiset::{Multiset, integer_partitions, set_partitions, vector_partitions};
use permutohedron::LexicalPermutation;

use crate::{
    harness::{
        Group,
        Target::{Faster, Within},
    },
    knuth,
};

pub fn run() {
    partitions(&[3, 3, 3, 3]);
    partitions(&[4, 4, 4, 4]);
    permutations("mississippi");
    permutations("aaabbbcccdddee");
    permutations("abcdefghi");
    growth();
}

/// Adds a rival that runs through a listing.
macro_rules! add_listing {
    ($group:expr, $name:expr, $listing:expr) => {
        $group.add($name, $listing.total().unwrap() as usize, || {
            let mut listing = $listing;
            while let Some(result) = listing.next_ref() {
                black_box(result);
            }
        })
    };
}

pub(crate) use add_listing;

/// sympy's best time per partition, in nanoseconds, if Python has it.
fn sympy(counts: &[usize]) -> Option<f64> {
    let script = format!(
        "from timeit import repeat
from sympy.utilities.enumerative import multiset_partitions_taocp as partitions
def run():
    for _ in partitions({counts:?}): pass
print(min(repeat(run, number=1, repeat=3)) * 1e9 / sum(1 for _ in partitions({counts:?})))"
    );
    let output = Command::new("python3").args(["-c", &script]).output().ok()?;
    String::from_utf8(output.stdout).ok()?.trim().parse().ok()
}

fn partitions(counts: &[usize]) {
    let Some(mut group) = Group::new(format!("partitions {counts:?}")) else { return };
    let mut total = 0;
    knuth::partitions(counts, |_, _| total += 1);
    assert_eq!(vector_partitions(counts).unwrap().total(), Ok(total as u128));
    add_listing!(group, "permtype", vector_partitions(black_box(counts)).unwrap());
    group.add("Algorithm M", total, || {
        knuth::partitions(black_box(counts), |stack, frames| _ = black_box((stack, frames)))
    });
    let mut times = group.run();
    times.compare("permtype", "Algorithm M", Some(Faster(1.0)));
    let Some(nanoseconds) = sympy(counts) else { return println!("skipped\tsympy is not installed") };
    times.record("sympy".into(), nanoseconds);
    times.compare("permtype", "sympy", Some(Faster(50.0)));
}

fn permutations(word: &str) {
    let set: Multiset<u8> = word.bytes().collect();
    let Some(mut group) = Group::new(format!("permutations {word}")) else { return };
    add_listing!(group, "permtype", set.permutations());
    group.add("permutohedron", set.count_permutations().unwrap() as usize, || {
        let mut letters = set.to_vec();
        while letters.next_permutation() {
            black_box(&letters[..]);
        }
    });
    group.run().compare("permtype", "permutohedron", Some(Faster(1.0)));
}

/// Time per item, for pairs of listings of which the second is at least ten times as long.
fn growth() {
    let [short, long] = ["aaabbbcccd", "aaabbbcccddd"].map(|word| word.bytes().collect::<Multiset<u8>>());
    let [few, many] = [8, 12].map(|kinds| Multiset::from_counts((0..kinds).map(|kind| (kind, 2))).unwrap());
    let [pairs, more_pairs] =
        [400, 4100].map(|k| vector_partitions(&[k, k]).unwrap().with_block_sizes(2..=2));
    let Some(mut group) = Group::new("growth") else { return };
    let mut names = Vec::new();
    macro_rules! pair {
        ($name:literal, $small:expr, $large:expr) => {
            assert!($large.total().unwrap() >= 10 * $small.total().unwrap());
            add_listing!(group, concat!($name, " small"), $small);
            add_listing!(group, concat!($name, " large"), $large);
            names.push($name);
        };
    }
    pair!("partitions", vector_partitions(&[3; 4]).unwrap(), vector_partitions(&[4; 4]).unwrap());
    pair!(
        "4 blocks",
        vector_partitions(&[3; 4]).unwrap().with_blocks(4),
        vector_partitions(&[4; 4]).unwrap().with_blocks(4)
    );
    pair!(
        "pairings",
        set_partitions(0..12).with_block_sizes(2..=2),
        set_partitions(0..14).with_block_sizes(2..=2)
    );
    for (name, listing, k) in [("blocks of 2 small", &pairs, 400), ("blocks of 2 large", &more_pairs, 4100)] {
        // Time per block, of which each result has `k`.
        group.add(name, (k / 2 + 1) * k, move || {
            let mut listing = listing.clone();
            while black_box(listing.next_ref()).is_some() {}
        });
    }
    names.push("blocks of 2");
    pair!("integer", integer_partitions(40), integer_partitions(55));
    pair!("permutations", short.permutations(), long.permutations());
    pair!("subsets", few.subsets(), many.subsets());
    let times = group.run();
    for name in names {
        times.compare(format!("{name} large"), format!("{name} small"), Some(Within(2.0)));
    }
}
