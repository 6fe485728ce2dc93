use std::collections::BTreeSet;

use crate::common::some;
use itertools::{Itertools, iproduct};
use permtype::multiset::{Multiset, integer_partitions, set_partitions, vector_partitions};
use rand::RngExt;

use crate::{
    common::{HUGE, assert_error, for_all},
    count_vectors, of_counts,
};

type Blocks = Vec<Vec<usize>>;

/// Puts each item in each block or a new one, and removes duplicates.
fn brute_force(items: &[usize]) -> BTreeSet<Blocks> {
    let mut all = BTreeSet::from([Blocks::new()]);
    for &item in items {
        let extend = |blocks: &Blocks, block: usize| {
            let mut blocks = blocks.clone();
            blocks.resize(blocks.len().max(block + 1), Vec::new());
            blocks[block].push(item);
            blocks.into_iter().sorted().collect()
        };
        all = all.iter().flat_map(|blocks| (0..=blocks.len()).map(|block| extend(blocks, block))).collect();
    }
    all
}

/// The documented sort key: the block of each item.
fn block_numbers(blocks: &Blocks) -> Vec<usize> {
    let placed =
        blocks.iter().enumerate().flat_map(|(number, block)| block.iter().map(move |item| (item, number)));
    placed.sorted().map(|(_, number)| number).collect()
}

fn check_limits(set: &Multiset<usize>, all: &[Blocks], blocks: Option<usize>, min: usize, max: usize) {
    let fits = |p: &&Blocks| {
        blocks.is_none_or(|k| p.len() == k) && p.iter().all(|block| (min..=max).contains(&block.len()))
    };
    let mut listing = set.partitions().with_block_sizes(min..=max);
    if let Some(blocks) = blocks {
        listing = listing.with_blocks(blocks);
    }
    let case = format!("{:?} in {blocks:?} blocks of {min}..={max}", set.counts());
    assert_eq!(listing.total(), Ok(all.iter().filter(fits).count() as u128), "{case}");
    assert!(listing.by_ref().eq(all.iter().filter(fits).cloned()), "{case}");
    assert_eq!(listing.next(), None);
}

#[test]
fn partitions_match_brute_force_under_every_limit() {
    for counts in count_vectors(6) {
        let set = of_counts(&counts);
        let all = set.partitions().collect_vec();
        let as_sets = all.iter().map(|blocks| blocks.iter().cloned().sorted().collect_vec()).sorted();
        assert!(as_sets.eq(brute_force(&set.to_vec())), "{counts:?}");
        assert!(all.iter().map(block_numbers).is_sorted());
        for (blocks, min, max) in iproduct!((0..=7).map(Some).chain([None]), 0..=4, 0..=6) {
            check_limits(&set, &all, blocks, min, max);
        }
    }
}

#[test]
fn limits_hold_on_larger_multisets() {
    for_all(
        150,
        |rng| {
            let counts = some(1..4, rng, |rng| rng.random_range(1..=6usize));
            let limits = some(8..9, rng, |rng| {
                let [blocks, min_size, wider] = [1..8, 1..5, 0..5usize].map(|range| rng.random_range(range));
                (rng.random_bool(0.5).then_some(blocks), min_size, wider)
            });
            (counts, limits)
        },
        |(mut counts, limits)| {
            while counts.iter().sum::<usize>() > 12 {
                counts.pop();
            }
            let set = of_counts(&counts);
            let all = set.partitions().collect_vec();
            limits
                .into_iter()
                .for_each(|(blocks, min, extra)| check_limits(&set, &all, blocks, min, min + extra));
        },
    );
}

#[test]
fn limits_hold_on_a_larger_set() {
    let set = of_counts(&[1; 9]);
    let all = set.partitions().collect_vec();
    for (blocks, min, wider) in iproduct!((1..=6).map(Some).chain([None]), 1..=4, [0, 1, 2, 8]) {
        check_limits(&set, &all, blocks, min, min + wider);
    }
}

#[test]
fn a_borrowed_partition_reads_as_its_vec_does() {
    for counts in [&[2, 1, 3][..], &[1; 5], &[]] {
        check_borrowed(&of_counts(counts), 1);
        check_borrowed(&of_counts(counts), 2);
    }
}

fn check_borrowed(set: &Multiset<usize>, min_size: usize) {
    let (mut listing, mut all) = (set.partitions().with_block_sizes(min_size..), BTreeSet::new());
    while let Some(partition) = listing.next_ref() {
        let mut blocks = Blocks::new();
        for block in partition {
            blocks.push(block.into_iter().copied().collect());
            assert!(block.counts().eq(block.items().dedup_with_count().map(|(count, item)| (item, count))));
        }
        assert!(partition.iter().rev().map(|block| block.len()).eq(blocks.iter().rev().map(Vec::len)));
        assert!((&partition).into_iter().flatten().eq(blocks.iter().flatten()));
        assert_eq!(partition.block_numbers().collect_vec(), block_numbers(&blocks));
        let (mut numbers, mut folded) = (partition.block_numbers(), Vec::new());
        folded.extend(numbers.next());
        numbers.for_each(|number| folded.push(number));
        assert_eq!(folded, block_numbers(&blocks));
        for (number, block) in partition.iter().enumerate() {
            let items = folded.iter().positions(|&its_block| its_block == number);
            assert_eq!(block.to_mask(), Ok(items.map(|item| 1 << item).sum()));
        }
        assert_eq!(partition.iter().len(), blocks.len());
        assert_eq!(partition.iter().skip(1).len(), blocks.len().saturating_sub(1));
        assert_eq!(format!("{:?}", partition.iter()), format!("{blocks:?}"));
        all.insert(blocks.into_iter().sorted().collect_vec());
    }
    let fits = |blocks: &Blocks| blocks.iter().all(|block| block.len() >= min_size);
    assert!(all.into_iter().eq(brute_force(&set.to_vec()).into_iter().filter(fits)));
}

#[test]
fn a_block_of_a_set_is_a_mask_under_every_limit_and_after_a_jump() {
    let of = |len: usize| set_partitions(0..len);
    let shaped = of(8).with_shape(&[1, 3, 4]).unwrap();
    for all in
        [of(7), of(8).with_block_sizes(2..=3), of(9).with_block_sizes(3..=3), shaped, of(64).with_blocks(2)]
    {
        let total = all.total().unwrap();
        for mut listing in [all.clone(), all.range(total / 2..total).unwrap()] {
            for _ in 0..1000 {
                let Some(partition) = listing.next_ref() else { break };
                for block in partition {
                    assert_eq!(block.to_mask(), Ok(block.iter().map(|item| 1 << item).sum()));
                }
            }
        }
    }
    let mut too_many = of(65);
    assert_error(too_many.next_ref().unwrap().iter().next().unwrap().to_mask(), "the limit is 64 items");
}

/// In these the blocks start with no room to spare, and outgrow it as the listing goes on.
#[test]
fn the_blocks_of_many_items_agree_with_their_numbers() {
    for (copies, min_blocks) in iproduct!([1, 2], [1, 3, 70]) {
        let set = of_counts(&[copies; 80]);
        let mut listing = set.partitions().with_block_counts(min_blocks..);
        for _ in 0..400 {
            let partition = listing.next_ref().unwrap();
            let mut blocks = vec![Vec::new(); partition.len()];
            partition.block_numbers().zip_eq(set.to_vec()).for_each(|(block, item)| blocks[block].push(item));
            assert_eq!(partition.to_vec(), blocks);
        }
    }
}

#[test]
fn vectors_and_integers_are_the_same_partitions() {
    let expected = of_counts(&[2, 0, 3, 1, 0])
        .partitions()
        .map(|blocks| {
            blocks
                .iter()
                .map(|block| (0..5).map(|i| block.iter().filter(|&&item| item == i).count()).collect_vec())
                .collect_vec()
        })
        .collect_vec();
    assert!(vector_partitions(&[2, 0, 3, 1, 0]).unwrap().eq(expected));
    let mut sparse = vector_partitions(&[0, 2, 0, 1]).unwrap();
    assert!(sparse.next_ref().unwrap().blocks().flat_map(|block| block.counts()).eq([(&1, 2), (&3, 1)]));
    assert!(vector_partitions(&[0, 0]).unwrap().eq([Blocks::new()]));
    assert_error(vector_partitions(&[usize::MAX, 1]), "overflows");
    for (n, min) in iproduct!(0..=14, 1..=3) {
        let set = of_counts(&[n]);
        let expected =
            set.partitions().with_block_sizes(min..).map(|blocks| blocks.iter().map(Vec::len).collect_vec());
        assert!(integer_partitions(n).with_block_sizes(min..).eq(expected));
    }
    let mut started = integer_partitions(5);
    started.nth(3);
    assert!(started.with_blocks(2).eq([[4, 1], [3, 2]]));
}

#[test]
fn published_counts() {
    macro_rules! assert_has {
        ($listing:expr, $count:expr) => {
            assert_eq!(($listing.total(), $listing.count()), (Ok($count), $count as usize));
        };
    }
    let mississippi: Multiset<char> = "mississippi".chars().collect();
    assert_has!(mississippi.partitions(), 6_033);
    assert_has!(mississippi.partitions().with_blocks(3), 609);
    assert_has!(of_counts(&[2, 1, 1]).partitions().with_blocks(2), 5);
    assert_has!(of_counts(&[30]).partitions(), 5_604);
    assert_has!(set_partitions(0..4).with_blocks(2), 7);
    assert_has!(set_partitions(0..4).with_block_sizes(2..), 4);
    for (n, bell) in [1u128, 1, 2, 5, 15, 52, 203, 877, 4140, 21147].into_iter().enumerate() {
        assert_has!(set_partitions(0..n), bell);
    }
    assert_eq!(set_partitions(0..25).total(), Ok(4_638_590_332_229_999_353));
    assert_eq!(integer_partitions(1000).total(), Ok(24_061_467_864_032_622_473_692_149_727_991));
}

#[test]
fn counts_that_fit_are_returned_and_the_others_explained() {
    assert_eq!(set_partitions(0..129).with_blocks(2).total(), Ok(u128::MAX));
    assert_error(set_partitions(0..130).with_blocks(2).total(), "overflows");
    assert_eq!(set_partitions(0..300).with_blocks(299).total(), Ok(300 * 299 / 2));
    assert_eq!(set_partitions(0..40).with_block_sizes(2..=2).total(), Ok((1..40).step_by(2).product()));
    assert_eq!(integer_partitions(100_000).with_blocks(2).total(), Ok(50_000));
    assert_eq!(integer_partitions(HUGE).with_block_sizes(..2).total(), Ok(1));
    assert_error(set_partitions(0..100_000).total(), "overflows");
    assert_error(integer_partitions(usize::MAX).total(), "overflows");
    assert_error(of_counts(&[30; 6]).count_partitions(), "the limit is 2097152 cells");
    assert_error(of_counts(&[400; 2]).count_partitions(), "the limit is 268435456 steps");
}

#[test]
fn limits_prune_rather_than_filter() {
    // Each of these is a sliver of a listing that would never finish.
    assert_eq!(set_partitions(0..100).with_blocks(99).count(), 4950);
    assert_eq!(set_partitions(0..101).with_block_sizes(2..=2).count(), 0);
    assert_eq!(integer_partitions(HUGE).with_block_sizes(HUGE / 2 - 1..).count(), 3);
    assert_eq!(of_counts(&[200, 200]).partitions().with_block_sizes(2..=2).count(), 101);
}
