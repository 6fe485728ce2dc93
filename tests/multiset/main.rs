//! Multiset listings against brute force plus deduplication, and counts against listings and published values.

#[path = "../common/mod.rs"]
mod common;

mod constraints;
mod factors;
mod partitions;
mod permutations;
mod random_access;
mod subsets;

use permtype::multiset::Multiset;

fn of_counts(counts: &[usize]) -> Multiset<usize> {
    Multiset::from_counts(counts.iter().copied().enumerate()).unwrap()
}

/// Every vector of positive counts that adds up to at most `items`.
fn count_vectors(items: usize) -> Vec<Vec<usize>> {
    let longer = (1..=items).flat_map(|first| {
        count_vectors(items - first).into_iter().map(move |rest| [vec![first], rest].concat())
    });
    [vec![]].into_iter().chain(longer).collect()
}

#[test]
fn the_first_results_of_100_000_items_need_little_stack() {
    const ITEMS: usize = 100_000;
    let check = || {
        for set in [
            of_counts(&[1; ITEMS]),
            of_counts(&[ITEMS / 2; 2]),
            of_counts(&[4; ITEMS / 4]),
            of_counts(&[ITEMS]),
        ] {
            let second = set.permutations().take(2).last().unwrap();
            let index = set.permutation_index(&second).unwrap();
            assert_eq!(
                (index, set.nth_permutation(index).unwrap()),
                (u128::from(set.counts().len() > 1), second)
            );
            assert_eq!(set.permutations_of_len(3).next().unwrap(), set.to_vec()[..3]);
            assert_eq!(set.subsets().nth(ITEMS), Some(set.to_vec()));
            assert_eq!(set.subsets_of_len(ITEMS / 2).next().unwrap(), set.to_vec()[..ITEMS / 2]);
            let all = || set.partitions();
            for listing in
                [all(), all().with_blocks(ITEMS), all().with_blocks(ITEMS / 3), all().with_block_sizes(2..=3)]
            {
                let items: Vec<usize> =
                    listing.take(3).map(|blocks| blocks.iter().map(Vec::len).sum()).collect();
                assert!(!items.is_empty() && items.iter().all(|&items| items == ITEMS));
            }
        }
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(check).unwrap().join().unwrap();
}

/// Few different items are merged in a list, and more in a tree.
#[test]
fn equal_items_merge_into_the_first_of_them() {
    use itertools::Itertools;
    use rand::RngExt;

    let pair = |rng: &mut rand::rngs::StdRng| (rng.random_range(0..50u8), rng.random_range(0..3usize));
    common::for_all(
        300,
        |rng| common::some(0..150, rng, pair),
        |pairs| {
            // References compare by their values, and their addresses say which of them was kept.
            let set = Multiset::from_counts(pairs.iter().map(|(item, count)| (item, *count))).unwrap();
            let sorted = pairs.iter().filter(|pair| pair.1 > 0).sorted_by_key(|pair| pair.0).collect_vec();
            let expected = sorted.chunk_by(|a, b| a.0 == b.0);
            let expected =
                expected.map(|equal| (&raw const equal[0].0, equal.iter().map(|pair| pair.1).sum()));
            let addresses = set.elements().iter().map(|&item| std::ptr::from_ref(item));
            assert!(addresses.zip(set.counts().iter().copied()).eq(expected));
            assert_eq!(set.len(), pairs.iter().map(|pair| pair.1).sum());
        },
    );
    common::assert_error(Multiset::from_counts((0..99).map(|item| (item, usize::MAX / 40))), "overflows");
}

#[test]
fn items_need_only_be_eq() {
    #[derive(Clone, Debug, PartialEq, Eq)]
    struct Tag(char);
    let set = Multiset::from_eq_items("zaz".chars().map(Tag));
    let words = set.permutations().map(|tags| tags.iter().map(|tag| tag.0).collect::<String>());
    assert!(words.eq(["zza", "zaz", "azz"]));
    assert_eq!(set.count_partitions(), Ok(4));
    assert_eq!(Multiset::from([(), ()]).permutations().count(), 1);
    common::assert_error(Multiset::from_counts([(0, usize::MAX), (1, 1)]), "the number of items overflows");
}

/// The listings that can jump are checked with the `Numbered` ones. These results also grow and shrink.
#[test]
fn a_search_by_key_sees_each_result_whole() {
    use permtype::multiset::{divisors, factorizations, vector_partitions};

    macro_rules! check {
        ($($listing:expr),*) => {$(common::finds_the_best_of($listing, &Vec::from_iter($listing));)*};
    }
    let set = Multiset::from_iter("aabbbc".chars().map(String::from));
    check!(set.partitions(), set.necklaces(), vector_partitions(&[2, 0, 3, 1]).unwrap());
    check!(factorizations(720).unwrap(), divisors(720).unwrap());
}
