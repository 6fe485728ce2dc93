//! Listings under constraints, against filtering the listings without them.

use crate::common::some;
use itertools::{Itertools, iproduct};
use permtype::multiset::{
    compositions, derangements, integer_partitions, restricted_partitions, set_partitions,
};
use rand::RngExt;

use crate::{
    common::{HUGE, assert_error, for_all},
    count_vectors, of_counts,
};

macro_rules! assert_lists {
    ($listing:expr, $expected:expr) => {{
        let (listing, expected) = ($listing, $expected.collect_vec());
        assert_eq!(listing.total(), Ok(expected.len() as u128), "{listing:?}");
        assert_eq!(listing.clone().collect_vec(), expected, "{listing:?}");
    }};
}

#[test]
fn derangements_match_filtered_permutations() {
    for_all(
        300,
        |rng| some(0..8, rng, |rng| rng.random_range(0..4u8)),
        |items| {
            let set = permtype::multiset::Multiset::from(items.clone());
            let moved = set.permutations().filter(|order| order.iter().zip(&items).all(|(a, b)| a != b));
            assert_lists!(derangements(items.clone()), moved);
        },
    );
    assert_eq!(derangements(0..10).total(), Ok(1_334_961));
    // The last count that fits, by the other recurrence: D(n) = n D(n - 1) + (-1)^n.
    let most = (1..=34).fold(1u128, |fewer, n| if n % 2 == 0 { n * fewer + 1 } else { n * fewer - 1 });
    assert_eq!(derangements(0..34).total(), Ok(most));
    assert_error(derangements(0..35).total(), "overflows a u128");
    // The published number of ways for no card of a deck to keep its suit, with three cards a suit.
    assert_eq!(derangements((0..12).map(|card| card / 3)).total(), Ok(13_833));
    for half in [20, 50_000] {
        assert_lists!(
            derangements((0..2 * half).map(|i| i >= half)),
            std::iter::once((0..2 * half).map(|i| i < half).collect_vec())
        );
    }
    assert_eq!(derangements(0..100_000).nth(2).unwrap()[..2], [1, 0]);
}

#[test]
fn derangements_of_owned_items_are_numbered_however_far_they_have_gone() {
    let items = ["d", "a", "f", "b", "g", "c", "e"].map(String::from);
    let orders = items.iter().cloned().permutations(items.len()).sorted();
    let expected = orders.filter(|order| order.iter().zip(&items).all(|(a, b)| a != b)).collect_vec();
    let mut listing = derangements(items);
    for (index, order) in expected.iter().enumerate() {
        assert_eq!(listing.next().as_ref(), Some(order));
        let other = index * 7 % expected.len();
        assert_eq!(
            (listing.at(other as u128).as_ref(), listing.index_of(order)),
            (Ok(&expected[other]), Ok(index as u128))
        );
        if index % 37 == 0 {
            assert!(listing.clone().range(400..500).unwrap().eq(expected[400..500].iter().cloned()));
        }
    }
}

#[test]
fn many_distinct_parts_are_subsets_with_that_sum() {
    for sum in [60, 85, 100, 119, 120, 121] {
        let subsets = (1..=15).rev().powerset().filter(|parts| parts.iter().sum::<usize>() == sum);
        assert_lists!(
            integer_partitions(sum).with_distinct_parts().with_block_sizes(..=15),
            subsets.sorted().rev()
        );
    }
}

#[test]
fn sums_step_at_the_largest_number() {
    const MAX: usize = usize::MAX;
    let in_two = [[MAX - 1, 1], [MAX - 2, 2], [MAX - 3, 3]];
    assert!(integer_partitions(MAX).with_blocks(2).take(3).eq(in_two));
    assert!(integer_partitions(MAX).with_distinct_parts().skip(1).take(3).eq(in_two));
    assert!(compositions(MAX).with_blocks(2).take(3).eq(in_two.map(|[a, b]| [b, a])));
    let halves = MAX / 2 - 1..=MAX / 2 + 2;
    let ascending = [[MAX / 2 - 1, MAX / 2 + 2], [MAX / 2, MAX / 2 + 1]];
    assert!(integer_partitions(MAX).with_block_sizes(halves.clone()).eq(ascending.map(|[a, b]| [b, a])));
    let mirrored = ascending.into_iter().rev().map(|[a, b]| [b, a]);
    assert!(compositions(MAX).with_block_sizes(halves).eq(ascending.into_iter().chain(mirrored)));
    assert!(restricted_partitions(MAX, &[2, MAX - 2, MAX]).unwrap().eq([vec![MAX], vec![MAX - 2, 2]]));
}

#[test]
fn a_block_is_read_alike_from_any_item_on() {
    let set = of_counts(&[3, 1, 3]);
    let mut listing = set.partitions();
    while let Some(partition) = listing.next_ref() {
        for (block, taken) in partition.blocks().cartesian_product(0..5) {
            let expected = block.counts().flat_map(|(item, copies)| vec![item; copies]).collect_vec();
            let mut items = block.items();
            let mut read = (0..taken).filter_map(|_| items.next()).collect_vec();
            items.for_each(|item| read.push(item));
            assert_eq!((read, block.size()), (expected.clone(), expected.len()));
        }
    }
}

#[test]
fn sums_match_under_every_limit() {
    for n in [0, 1, 2, 3, 7, 11] {
        let all = count_vectors(n).into_iter().filter(|parts| parts.iter().sum::<usize>() == n).collect_vec();
        let descending =
            all.iter().filter(|parts| parts.iter().rev().is_sorted()).rev().cloned().collect_vec();
        let ranges = || iproduct!(0..5, [0, 1, 2, 5, 99]).map(|(first, more)| first..=first + more);
        for (counts, sizes) in iproduct!(ranges(), ranges()) {
            let fits = |parts: &&Vec<usize>| {
                counts.contains(&parts.len()) && parts.iter().all(|part| sizes.contains(part))
            };
            let listing =
                integer_partitions(n).with_block_counts(counts.clone()).with_block_sizes(sizes.clone());
            assert_lists!(listing.clone(), descending.iter().filter(fits).cloned());
            assert_lists!(
                listing.with_distinct_parts(),
                descending.iter().filter(fits).filter(|p| p.iter().all_unique()).cloned()
            );
            assert_lists!(
                compositions(n).with_block_counts(counts.clone()).with_block_sizes(sizes.clone()),
                all.iter().filter(fits).cloned()
            );
        }
    }
    let all = integer_partitions(32).collect_vec();
    for_all(
        150,
        |rng| {
            (
                [0..9, 0..12, 1..4, 0..20usize].map(|range| rng.random_range(range)),
                some(0..5, rng, |rng| rng.random_range(0..40usize)),
            )
        },
        |([few, more, min, wider], coins)| {
            let fits = |p: &&Vec<usize>| {
                (few..=few + more).contains(&p.len()) && p[0] <= min + wider && p[p.len() - 1] >= min
            };
            let listing = integer_partitions(32)
                .with_block_counts(few..=few + more)
                .with_block_sizes(min..=min + wider);
            assert_lists!(listing.clone(), all.iter().filter(fits).cloned());
            assert_lists!(
                listing.with_distinct_parts(),
                all.iter().filter(fits).filter(|p| p.is_sorted_by(|a, b| a > b)).cloned()
            );
            assert_lists!(
                restricted_partitions(32, &coins).unwrap(),
                all.iter().filter(|p| p.iter().all(|part| coins.contains(part))).cloned()
            );
        },
    );
}

/// A jump goes by a table of counts, which shares nothing with the step.
#[test]
fn teams_of_one_size_are_stepped_as_they_are_numbered() {
    for (teams, size, total) in
        [(3, 4, 5775), (4, 3, 15_400), (2, 8, 6435), (6, 2, 10_395), (1, 70, 1), (70, 1, 1)]
    {
        let all = || set_partitions(0..teams * size);
        let (by_shape, by_sizes) =
            (all().with_shape(&vec![size; teams]).unwrap(), all().with_block_sizes(size..=size));
        let walked = Vec::from_iter(by_shape.clone());
        assert!(walked.len() == total && by_sizes.eq(walked.iter().cloned()));
        for index in (0..total).step_by(97) {
            let mut rest = by_shape.clone().range(index as u128..total as u128).unwrap();
            for blocks in walked[index..].iter().take(3) {
                let lent = rest.next_ref().unwrap();
                assert!(
                    lent.block_numbers().eq((0..teams * size)
                        .map(|item| { blocks.iter().position(|block| block.contains(&item)).unwrap() }))
                );
                assert_eq!(&lent.to_vec(), blocks);
            }
        }
    }
}

#[test]
fn block_counts_and_shapes_match() {
    for counts in count_vectors(5).into_iter().chain([vec![1; 7], vec![5, 4]]) {
        let set = of_counts(&counts);
        let all = set.partitions().collect_vec();
        for (few, more, sizes) in iproduct!(0..=set.len(), [0, 1, 9], [1..=9, 2..=9, 1..=2, 2..=3]) {
            let fits = |p: &&Vec<Vec<usize>>| {
                (few..=few + more).contains(&p.len()) && p.iter().all(|b| sizes.contains(&b.len()))
            };
            assert_lists!(
                set.partitions().with_block_counts(few..=few + more).with_block_sizes(sizes.clone()),
                all.iter().filter(fits).cloned()
            );
        }
    }
    for (n, shape) in (0..=7).flat_map(|n| integer_partitions(n).map(move |shape| (n, shape))) {
        let fits =
            |blocks: &Vec<Vec<usize>>| blocks.iter().map(Vec::len).sorted().rev().eq(shape.iter().copied());
        let listing = set_partitions(0..n).with_shape(&shape).unwrap();
        assert_lists!(listing.clone(), set_partitions(0..n).filter(fits));
        assert_lists!(listing.with_blocks(2), set_partitions(0..n).with_blocks(2).filter(fits));
    }
    assert_error(set_partitions(0..5).with_shape(&[2, 2]), "has length 4, but needs length 5");
}

#[test]
fn small_answers_to_large_questions() {
    assert_eq!(set_partitions(0..2000).with_blocks(1999).total(), Ok(1_999_000));
    let two_pairs = 2000 * 1999 * 1998 * 1997 / 8;
    assert_eq!(set_partitions(0..2000).with_blocks(1998).with_block_sizes(..=2).total(), Ok(two_pairs));
    assert_eq!(of_counts(&[5000; 2]).partitions().with_blocks(9999).total(), Ok(3));
    assert_eq!(integer_partitions(10_000_000).with_blocks(2).total(), Ok(5_000_000));
    // The whole number nearest to n^2 / 12.
    assert_eq!(integer_partitions(HUGE).with_blocks(3).total(), Ok(((HUGE as u128).pow(2) + 6) / 12));
    assert_eq!(integer_partitions(HUGE).with_blocks(HUGE - 100).total(), Ok(190_569_292));
    assert_eq!(integer_partitions(100).with_distinct_parts().total(), Ok(444_793));
    assert_eq!(restricted_partitions(HUGE, &[1, 2]).unwrap().total(), Ok(HUGE as u128 / 2 + 1));
    assert_eq!(restricted_partitions(HUGE | 1, &[2, 4, 6]).unwrap().next(), None);
    assert_error(restricted_partitions(HUGE, &[1 << 20, 1 << 21, 1 << 22]), "the limit is 2097152 cells");
    assert_eq!(compositions(128).total(), Ok(1 << 127));
    assert_error(set_partitions(0..1_000_000).with_block_sizes(500_000..=500_000).total(), "overflows");
    #[cfg(feature = "num-bigint")]
    {
        assert_eq!(set_partitions(0..400).with_blocks(399).big_total(), Ok(79_800u32.into()));
        let p = integer_partitions(20_000).big_total().unwrap().to_string();
        assert!(p.len() == 153 && p.starts_with("252114813812529697916619533230"), "{p}");
    }
}
