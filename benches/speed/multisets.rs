//! Multiset listings in their borrowing forms.

use std::hint::black_box;

use permtype::multiset::{Multiset, compositions, integer_partitions, set_partitions, vector_partitions};
use permutohedron::LexicalPermutation;

use crate::{
    harness::{
        Group,
        Target::{Faster, Within},
    },
    knuth, python,
};

pub fn run() {
    partitions(&[3, 3, 3, 3]);
    partitions(&[4, 4, 4, 4]);
    permutations("mississippi");
    permutations("aaabbbcccdddee");
    permutations("abcdefghi");
    necklaces();
    bracelets();
    jumps();
    growth();
}

/// Adds a rival that finds the highest price in a listing. Without a price, each result only goes to `black_box`.
macro_rules! add_listing {
    ($group:expr, $name:expr, $listing:expr) => {
        add_listing!($group, $name, $listing, |result| {
            black_box(result);
            0
        })
    };
    ($group:expr, $name:expr, $listing:expr, |$result:ident| $price:expr) => {
        $group.add($name, $listing.total().unwrap() as usize, || {
            let (mut listing, mut highest) = ($listing, 0usize);
            while let Some($result) = listing.next_ref() {
                highest = highest.max($price);
            }
            black_box(highest);
        })
    };
}

/// A price that depends on every entry and on its place.
#[inline]
pub fn price(entries: impl IntoIterator<Item = usize>) -> usize {
    entries.into_iter().fold(0, |sum: usize, entry| sum.wrapping_mul(3).wrapping_add(entry))
}

pub(crate) use add_listing;

/// sympy's best time for each result of `listing`, in nanoseconds, if Python has it.
fn sympy(listing: &str) -> Option<f64> {
    python(&format!(
        "from timeit import repeat
from sympy.utilities.enumerative import multiset_partitions_taocp
from sympy.utilities.iterables import necklaces
def run():
    for _ in {listing}: pass
print(min(repeat(run, number=1, repeat=3)) * 1e9 / sum(1 for _ in {listing}))"
    ))
}

/// sympy cannot fix the number of each bead, so it lists all the necklaces of 24 beads in two colours.
fn necklaces() {
    let set = Multiset::from_counts([(0, 12), (1, 12)]).unwrap();
    let Some(mut group) = Group::new("necklaces 12 + 12") else { return };
    add_listing!(group, "permtype", set.necklaces());
    add_listing!(group, "bracelets", set.bracelets());
    let mut times = group.run();
    let Some(nanoseconds) = sympy("necklaces(24, 2)") else {
        return println!("skipped\tsympy is not installed");
    };
    times.record("sympy".into(), nanoseconds);
    times.compare("permtype", "sympy", Some(Faster(20.0)));
}

/// With a bead that occurs once, a user can pin that one, and keep half the orders of the others.
fn bracelets() {
    let set = Multiset::from_counts([(0, 1), (1, 4), (2, 4), (3, 4)]).unwrap();
    let first = set.bracelets().next().unwrap();
    let Some(mut group) = Group::new("bracelets") else { return };
    add_listing!(group, "permtype", set.bracelets(), |ring| price(ring.iter().map(|&&bead| bead)));
    group.add("pinned", set.bracelets().count(), || {
        let (mut ring, mut highest) = (black_box(first.clone()), 0);
        loop {
            if ring[1..].iter().le(ring[1..].iter().rev()) {
                highest = highest.max(price(ring.iter().copied()));
            }
            if !ring[1..].next_permutation() {
                break;
            }
        }
        black_box(highest);
    });
    group.run().compare("permtype", "pinned", Some(Faster(1.0)));
}

/// Each first jump counts its listing and builds its table.
fn jumps() {
    let Some(mut group) = Group::new("jumps") else { return };
    macro_rules! jump {
        ($name:literal, $listing:expr, $index:expr) => {
            group
                .add(concat!($name, ", first"), 1, || _ = black_box($listing.at(black_box($index)).unwrap()));
            let listing = $listing;
            group.add(concat!($name, ", later"), 1, move || {
                _ = black_box(listing.at(black_box($index)).unwrap())
            });
        };
    }
    jump!("set partitions of 20", set_partitions(0..20), 1_000_000_000_000);
    jump!("compositions of 100", compositions(100).with_blocks(10).with_block_sizes(..=20), 100_000_000_000);
    jump!("partitions of 200", integer_partitions(200), 1_000_000_000_000);
    group.run();
}

fn partitions(counts: &[usize]) {
    let Some(mut group) = Group::new(format!("partitions {counts:?}")) else { return };
    let mut total = 0;
    knuth::partitions(counts, |_, _| total += 1);
    assert_eq!(vector_partitions(counts).unwrap().total(), Ok(total as u128));
    add_listing!(group, "permtype", vector_partitions(black_box(counts)).unwrap(), |partition| {
        price(partition.blocks().map(|block| block.counts().map(|(kind, count)| kind * count).sum()))
    });
    group.add("Algorithm M", total, || {
        let mut highest = 0;
        knuth::partitions(black_box(counts), |stack, frames| {
            let weight = |frame: &[usize]| stack[frame[0]..frame[1]].iter().map(|part| part.weight()).sum();
            highest = highest.max(price(frames.windows(2).map(weight)));
        });
        black_box(highest);
    });
    // sympy's results are not read either.
    add_listing!(group, "unread", vector_partitions(black_box(counts)).unwrap());
    let mut times = group.run();
    times.compare("permtype", "Algorithm M", Some(Faster(1.0)));
    let Some(nanoseconds) = sympy(&format!("multiset_partitions_taocp({counts:?})")) else {
        return println!("skipped\tsympy is not installed");
    };
    times.record("sympy".into(), nanoseconds);
    times.compare("unread", "sympy", Some(Faster(50.0)));
}

fn permutations(word: &str) {
    let set: Multiset<u8> = word.bytes().collect();
    let Some(mut group) = Group::new(format!("permutations {word}")) else { return };
    add_listing!(group, "permtype", set.permutations(), |letters| price(
        letters.iter().map(|&&letter| letter.into())
    ));
    group.add("permutohedron", set.count_permutations().unwrap() as usize, || {
        let (mut letters, mut highest) = (set.to_vec(), 0);
        loop {
            highest = highest.max(price(letters.iter().map(|&letter| letter.into())));
            if !letters.next_permutation() {
                break;
            }
        }
        black_box(highest);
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
