//! `random`: that it is uniform in each of its ways to draw, and that a seed keeps the results of earlier releases.

use std::{collections::BTreeSet, convert::Infallible, hash::Hash};

use itertools::Itertools;
use permtype::{
    ArrangementOf, CombinationOf, DynPerm, IndicesOf, PermOf,
    group::{DynGroup, GroupOf},
    multiset::*,
    traits::Numbered,
};
use rand::{RngExt, TryRng, rngs::StdRng};

use crate::common::{self, assert_error};

/// The 99.9th percentile of chi-squared for this many kinds, by Wilson and Hilferty's approximation.
fn critical(kinds: usize) -> f64 {
    let freedom = (kinds - 1) as f64;
    let variance = 2.0 / (9.0 * freedom);
    freedom * (1.0 - variance + 3.09 * variance.sqrt()).powi(3)
}

#[track_caller]
fn is_uniform(listing: impl Numbered<Item: Ord + Hash>) {
    let mut rng = common::rng(8);
    let critical = critical(listing.clone().count());
    common::assert_uniform(listing.clone().sorted(), critical, || listing.random(&mut rng).unwrap());
}

/// For a listing that is too long to count its draws, `kind` sorts them into equally large classes.
#[track_caller]
fn has_uniform<L: Numbered>(listing: &L, kinds: usize, kind: impl Fn(L::Item) -> usize) {
    let mut rng = common::rng(2);
    common::assert_uniform(0..kinds, critical(kinds), || kind(listing.random(&mut rng).unwrap()));
}

#[test]
fn short_orders_are_drawn_uniformly() {
    is_uniform(PermOf::<4>::all());
    is_uniform(IndicesOf::<4>::all());
    is_uniform(ArrangementOf::<3, 4>::all());
    is_uniform(CombinationOf::<3, 6>::all());
    is_uniform(DynPerm::all(3).unwrap());
    is_uniform(GroupOf::<6>::cyclic().iter());
    is_uniform(weak_compositions(3, 3));
    is_uniform(compositions(4));
    is_uniform(compositions(9).with_blocks(3).with_block_sizes(2..));
    is_uniform(compositions(7).with_block_sizes(2..=3));
    is_uniform(integer_partitions(6));
    is_uniform(set_partitions(0..4));
    is_uniform(set_partitions(0..4).with_blocks(3));
    is_uniform(set_partitions(0..6).with_block_sizes(2..=2));
    is_uniform(set_partitions(0..5).with_shape(&[1, 3, 1]).unwrap());
    is_uniform(set_partitions(0..4).with_block_sizes(1..=2));
    is_uniform(derangements(0..4));
    is_uniform(divisors(12).unwrap());
}

#[test]
fn draws_of_several_words_are_uniform_to_the_end() {
    for position in [0, 30, 63] {
        has_uniform(&IndicesOf::<64>::all(), 4, |p| p.entry(position) / 16);
        has_uniform(&PermOf::<64>::all(), 4, |p| p.entry(position) / 16);
        has_uniform(&ArrangementOf::<64, 64>::all(), 4, |p| p.entry(position) / 16);
        has_uniform(&CombinationOf::<32, 64>::all(), 2, |half| half.contains(&(position as u8)).into());
    }
    has_uniform(&DynGroup::alternating(40).unwrap().iter(), 4, |p| p.entry(39) / 10);
    // A part ends at each of these sums in half of the compositions, whatever it does at the others.
    has_uniform(&compositions(130), 8, |parts| {
        let sums =
            parts.iter().scan(0, |sum, part| Some(*sum + part).inspect(|&next| *sum = next)).collect_vec();
        assert_eq!(sums.last(), Some(&130));
        [64, 65, 129].iter().fold(0, |kind, sum| 2 * kind + usize::from(sums.contains(sum)))
    });
    // Each part is as likely as any other to be the largest. In these three, the bars are kept in three ways.
    for (sum, parts) in [(1 << 30, 4), (4000, 20), (1 << 30, 20)] {
        has_uniform(&weak_compositions(sum, parts), 2, |drawn| {
            assert_eq!((drawn.len(), drawn.iter().sum()), (parts, sum));
            2 * drawn.iter().position_max().unwrap() / parts
        });
    }
}

#[test]
fn some_listings_are_drawn_from_past_any_count() {
    let rng = &mut common::rng(1);
    let teams = set_partitions(0..3001).with_blocks(1000).with_block_sizes(3..=4).random(rng).unwrap();
    assert_eq!(teams.iter().map(Vec::len).counts(), [(3, 999), (4, 1)].into());
    assert!(teams.is_sorted() && teams.iter().all(|team| team.is_sorted()));
    assert!(teams.into_iter().flatten().sorted().eq(0..3001));
    for sum in [1, 63, 64, 65, 128, 100_000] {
        let parts = compositions(sum).random(rng).unwrap();
        assert!(parts.iter().sum::<usize>() == sum && !parts.contains(&0));
    }
    let deranged = derangements(0..5000).random(rng).unwrap();
    assert_eq!(DynPerm::try_from_iter(deranged).unwrap().fixed_points().count(), 0);
}

#[test]
fn a_listing_of_one_result_or_of_none() {
    let (rng, pair) = (&mut common::rng(1), Multiset::from([1, 2]));
    macro_rules! each {
        ($($listing:expr),*) => {$(
            let listing = $listing;
            match listing.clone().at_most_one().unwrap() {
                Some(only) => assert_eq!(listing.random(rng), Ok(only)),
                None => assert_error(listing.random(rng), "must be below 0"),
            }
        )*};
    }
    each!(words(0, 0), words(0, 2), words(3, 0), combinations(2, 3), combinations(0, 0));
    each!(combinations_with_replacement(0, 1), combinations_with_replacement(0, 0));
    each!(pair.permutations_of_len(3), pair.permutations_of_len(0), pair.subsets_of_len(3));
    each!(weak_compositions(0, 0), weak_compositions(1, 0), weak_compositions(0, 3), weak_compositions(5, 1));
    each!(compositions(0), compositions(1), compositions(3).with_blocks(4), compositions(3).with_blocks(3));
    each!(derangements(0..0), derangements(0..1), derangements(0..2), derangements([1, 1, 2]));
    each!(
        set_partitions(0..0),
        set_partitions(0..3).with_block_sizes(2..=2),
        set_partitions(0..3).with_blocks(1)
    );
    each!(set_partitions(0..3).with_shape(&[1, 2]).unwrap().with_blocks(3));
}

/// Gives these words, and no more.
struct Script(std::vec::IntoIter<u64>);

impl TryRng for Script {
    type Error = Infallible;

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.0.next().expect("the script has another word"))
    }

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.try_next_u64().map(|word| word as u32)
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.iter_mut().try_for_each(|byte| self.try_next_u64().map(|word| *byte = word as u8))
    }
}

#[test]
fn the_word_that_would_favour_a_result_is_refused() {
    // 2^64 is one more than a multiple of 3, and the first third of the words is the one with a word too many.
    let draw =
        |words: &[u64]| ArrangementOf::<1, 3>::random(&mut Script(Vec::from(words).into_iter())).entry(0);
    let third = u64::MAX / 3;
    let ends = [0, third - 1, third + 1, 2 * third, 2 * third + 1, u64::MAX];
    assert_eq!(ends.map(|word| draw(&[word])), [0, 0, 1, 1, 2, 2]);
    assert_eq!(draw(&[third, u64::MAX]), 2);
}

/// Compares a few draws in a row with the textbook way to make them.
#[track_caller]
fn draws_as(listing: impl Numbered<Item = Vec<usize>>, textbook: impl Fn(&mut StdRng) -> Vec<usize>) {
    let (mut ours, mut theirs) = (common::rng(5), common::rng(5));
    for _ in 0..30 {
        assert_eq!(listing.random(&mut ours).unwrap(), textbook(&mut theirs));
    }
}

#[test]
fn a_seed_keeps_its_results() {
    let floyd = |n: usize, k: usize, rng: &mut StdRng| {
        let mut chosen = BTreeSet::new();
        for largest in n - k..n {
            if !chosen.insert(rng.random_range(0..=largest)) {
                chosen.insert(largest);
            }
        }
        Vec::from_iter(chosen)
    };
    for (n, k) in [(128, 100), (129, 16), (129, 120), (60_000, 200), (usize::MAX, 17)] {
        draws_as(combinations(n, k), |rng| floyd(n, k, rng));
    }
    draws_as(combinations_with_replacement(3, 5), |rng| {
        floyd(7, 5, rng).iter().zip(0..).map(|(x, i)| x - i).collect()
    });
    draws_as(words(7, 9), |rng| (0..9).map(|_| rng.random_range(0..=6usize)).collect());

    let fisher_yates = |set: &Multiset<usize>, len: usize, rng: &mut StdRng| {
        let mut items = set.to_vec();
        (0..len).for_each(|place| items.swap(place, place + rng.random_range(0..=set.len() - 1 - place)));
        items[..len].to_vec()
    };
    let (repeats, distinct) = (Multiset::from([0, 0, 0, 1, 2, 2]), Multiset::from_iter(0..20));
    for (set, len) in [(&repeats, 6), (&distinct, 16), (&distinct, 17), (&Multiset::from_iter(0..500), 20)] {
        draws_as(set.permutations_of_len(len), |rng| fisher_yates(set, len, rng));
    }
    draws_as(distinct.subsets_of_len(4), |rng| floyd(20, 4, rng));
    draws_as(repeats.subsets(), |rng| {
        (0..3).flat_map(|item| vec![item; rng.random_range(0..=repeats.counts()[item])]).collect()
    });
    let triples = repeats.subsets_of_len(3).collect_vec();
    draws_as(repeats.subsets_of_len(3), |rng| {
        triples[rng.random_range(0..triples.len() as u128) as usize].clone()
    });
}
