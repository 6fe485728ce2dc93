//! A small listing jumps by a table of words, and any other by one of wide numbers. Both are checked against walking.

use std::fmt::Debug;

use itertools::{Itertools, iproduct};
use permtype::{multiset::*, traits::Numbered};

use crate::{check, common::assert_error, walk};

fn of_counts(counts: &[usize]) -> Multiset<usize> {
    Multiset::from_counts(counts.iter().copied().enumerate()).unwrap()
}

#[test]
fn few_results_that_need_a_wide_table() {
    for (counts, sizes) in iproduct!([0..=99, 2..=2, 3..=4, 4..=99], [90..=400, 92..=200]) {
        macro_rules! limited {
            ($($listing:expr),*) => {$(check(&$listing.with_block_counts(counts.clone()).with_block_sizes(sizes.clone()));)*};
        }
        limited!(compositions(375), integer_partitions(380), integer_partitions(390).with_distinct_parts());
    }
    check(&restricted_partitions(3000, &[100, 450, 700]).unwrap());
    check(&set_partitions(0..65).with_block_counts(64..));
    check(&of_counts(&[260, 2, 250]).subsets_of_len(255));
    check(&of_counts(&[260, 250]).subsets_of_lens(254..=255));
    check(&of_counts(&[1; 70]).subsets_of_lens(69..));
}

#[test]
fn subsets_of_more_items_than_a_mask_has_bits() {
    for counts in [[31, 2, 31], [31, 2, 32], [0, 70, 1]] {
        let set = of_counts(&counts);
        for subsets in [set.subsets(), set.subsets_of_len(35), set.subsets_of_lens(38..41)] {
            let mut last = check(&subsets).pop().unwrap();
            last.reverse();
            assert_eq!(subsets.index_of(&last), Ok(subsets.total().unwrap() - 1));
            assert_error(subsets.index_of(&[vec![7], last[1..].to_vec()].concat()), "position 0");
        }
    }
}

#[test]
fn totals_on_both_sides_of_a_word() {
    /// Walks on from jumps at both ends and between them.
    #[track_caller]
    fn check(listing: impl Numbered<Item: Debug + PartialEq>) {
        let total = listing.total().unwrap();
        assert!((1 << 60..1 << 70).contains(&total), "{total}");
        assert_eq!(listing.at(0).ok(), listing.clone().next());
        for start in [0, total / 3, total / 2 - 2, total - 4] {
            for (index, item) in (start..).zip(walk(listing.clone().range(start..start + 4).unwrap())) {
                assert_eq!((listing.index_of(&item), listing.at(index)), (Ok(index), Ok(item)));
            }
        }
    }
    for more in 0..3 {
        check(compositions(63 + more));
        check(compositions(91 + more).with_block_sizes(..=2));
        check(integer_partitions(400 + 10 * more));
        check(set_partitions(0..25 + more));
        check(set_partitions(0..63 + more).with_block_counts(..=2));
        check(of_counts(&vec![1; 63 + more]).subsets());
        check(of_counts(&[vec![1; 61 + more], vec![2]].concat()).subsets_of_lens(2..));
        let corner = [(1 << 16) - 1, (1 << 16) - 1, (1 << 16) - 1, (1 << 16) - 2 + more];
        check(vectors_between(&corner, &[0, 0, 5, 0], &corner).unwrap());
    }
}

#[test]
fn only_a_result_has_an_index() {
    let lists =
        (0..=4).flat_map(|len| vec![[0, 1, 2, 3, 5, usize::MAX]; len].into_iter().multi_cartesian_product());
    let set = of_counts(&[1, 3, 2, 1]);
    macro_rules! check_places {
        ($($listing:expr),* => |$list:ident| $result:expr) => {$(
            let listing = $listing;
            let all = walk(listing.clone());
            for $list in lists.clone() {
                let place = all.iter().position(|result| *result == $result).map(|place| place as u128);
                assert_eq!(listing.index_of(&$list).ok(), place, "{:?} in {}", $list, stringify!($listing));
            }
        )*};
    }
    for n in [0, 1, 5, 6] {
        check_places!(
            integer_partitions(n),
            integer_partitions(n).with_distinct_parts(),
            integer_partitions(n).with_block_counts(2..=3),
            restricted_partitions(n, &[2, 3]).unwrap(),
            compositions(n),
            compositions(n).with_blocks(2).with_block_sizes(2..),
            compositions(n).with_block_counts(3..).with_block_sizes(..=2),
            vectors_between(&[2, n, 3], &[0, 1, 2], &[2, 0, 1]).unwrap()
            => |list| list
        );
    }
    check_places!(set.subsets(), set.subsets_of_len(2), set.subsets_of_lens(3..) => |list| list.iter().copied().sorted().collect_vec());
}

#[test]
fn a_sets_partition_is_found_whatever_its_items_and_their_order() {
    fn check<T: Clone + PartialEq>(items: impl IntoIterator<Item = T>, stranger: T) {
        let all = set_partitions(items);
        let pairs = all.clone().with_blocks(2);
        for (index, mut blocks) in (0..).zip(all.clone().take(60)) {
            let in_pairs = pairs.clone().take(60).position(|pair| pair == blocks);
            blocks.reverse();
            blocks.iter_mut().for_each(|block| block.reverse());
            assert_eq!(all.index_of(&blocks), Ok(index));
            assert_eq!(pairs.index_of(&blocks).ok(), in_pairs.map(|place| place as u128));
            blocks[0][0] = stranger.clone();
            assert!(all.index_of(&blocks).is_err());
        }
    }
    check(-2..3, 3);
    check(1..=5u64, (1 << 32) + 1);
    check(1..=31u8, 0);
    check([4, 9, 1, 7], 5);
    check(["ash", "oak", "elm", "fir"], "yew");
}
