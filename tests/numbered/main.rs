//! Everything that is `Numbered`, through one set of checks against plain `next`.

#[path = "../common/mod.rs"]
mod common;

#[cfg(feature = "rand")]
mod draws;
mod published;
#[cfg(feature = "proptest")]
mod strategies;
mod tables;

use std::fmt::Debug;

use common::assert_error;
use itertools::{Itertools, iproduct};
use permtype::{
    ArrangementOf, CombinationOf, DynPerm, IndicesOf, PermOf, group::GroupOf, multiset::*, traits::Numbered,
};

/// Gives each item by `next` alone.
fn walk<I: Iterator>(mut items: I) -> Vec<I::Item> {
    std::iter::from_fn(|| items.next()).collect()
}

/// Takes items from the two ends in turn, as from a slice.
#[track_caller]
fn check_both_ends<L: DoubleEndedIterator<Item: Debug + PartialEq> + Clone>(listing: &L, all: &[L::Item]) {
    assert_eq!(listing.clone().last().as_ref(), all.last());
    for skipped in [all.len() / 40, all.len() / 3] {
        let (mut rest, mut expected) = (listing.clone(), all.iter());
        while expected.len() > 0 {
            assert_eq!(rest.next_back().as_ref(), expected.next_back());
            assert_eq!(rest.nth(skipped).as_ref(), expected.nth(skipped));
            assert_eq!(rest.nth_back(skipped).as_ref(), expected.nth_back(skipped));
            assert_eq!(rest.size_hint(), expected.size_hint());
        }
        assert_eq!((rest.next_back(), rest.next()), (None, None));
    }
}

#[track_caller]
fn check<L: Numbered<Item: Clone + Debug + PartialEq> + DoubleEndedIterator>(listing: &L) -> Vec<L::Item> {
    let all = walk(listing.clone());
    check_both_ends(listing, &all);
    let (len, total) = (all.len(), all.len() as u128);
    assert_eq!((listing.total(), listing.size_hint()), (Ok(total), (len, Some(len))));
    for index in (0..len).step_by(len / 12 + 1).chain(len.checked_sub(1)) {
        let (item, number) = (&all[index], index as u128);
        assert_eq!((listing.at(number).as_ref(), listing.index_of(item)), (Ok(item), Ok(number)));
        // The steps after a jump show whether it left the listing in the right state.
        let end = len.min(index + 30);
        assert_eq!(walk(listing.clone().range(number..end as u128).unwrap()), all[index..end]);
        let mut rest = listing.clone();
        assert_eq!((rest.nth(index).as_ref(), rest.at(0).as_ref()), (Some(item), Ok(&all[0])));
        assert_eq!((rest.clone().next().as_ref(), rest.count()), (all.get(index + 1), len - index - 1));
        #[cfg(feature = "num-bigint")]
        assert_eq!(
            (listing.big_at(&number.into()).as_ref(), listing.big_index_of(item)),
            (Ok(item), Ok(number.into()))
        );
    }
    for range in [0..len, len / 3..len / 2, len..len] {
        let part = listing.clone().range(range.start as u128..range.end as u128).unwrap();
        common::finds_the_best_of(part, &all[range]);
    }
    assert_eq!((0..3).flat_map(|shard| listing.clone().shard(shard, 3).unwrap()).collect_vec(), all);
    assert_error(listing.at(total), "is out of range");
    assert_error(listing.clone().range(1..total + 1).map(drop), "runs past the end");
    #[cfg(feature = "num-bigint")]
    assert_eq!(listing.big_total(), Ok(total.into()));
    #[cfg(feature = "rand")]
    assert_eq!(listing.random(&mut common::rng(1)).is_ok_and(|item| all.contains(&item)), len > 0);
    all
}

macro_rules! check {
    ($($listing:expr),* $(,)?) => {$({
        let listing = $listing;
        let _all = check(&listing);
        #[cfg(feature = "rayon")]
        {
            use rayon::prelude::*;
            assert_eq!(listing.clone().into_par_iter().collect::<Vec<_>>(), _all);
            let later = &_all[_all.len() * 2 / 3..];
            assert_eq!(listing.into_par_iter().find_first(|item| later.contains(item)).as_ref(), later.first());
        }
    })*};
}

#[test]
fn every_implementor() {
    let (group, set) = (GroupOf::<6>::alternating(), Multiset::from_iter("aabbbcd".chars()));
    check!(
        PermOf::<6>::all(),
        IndicesOf::<6>::all(),
        IndicesOf::<0>::all(),
        DynPerm::all(6).unwrap(),
        group.iter()
    );
    let group = permtype::group::DynGroup::alternating(6).unwrap();
    check!(group.iter());
    check!(ArrangementOf::<3, 9>::all(), CombinationOf::<4, 12>::all(), permtype::permutations(*b"xamzb"));
    check!(combinations(12, 4), words(3, 6), vectors_between(&[9, 9, 9], &[0, 5, 5], &[7, 0, 2]).unwrap());
    check!(
        set.permutations(),
        set.permutations_of_len(5),
        set.subsets_of_lens(2..6),
        set_partitions("abcdefg".chars())
    );
    check!(
        compositions(10),
        weak_compositions(7, 5),
        integer_partitions(20),
        derangements([3, 0, 5, 1, 6, 2, 4])
    );
    check!(
        restricted_partitions(60, &[2, 3, 7, 11]).unwrap(),
        divisors(720_720).unwrap(),
        divisors(1).unwrap()
    );
}

#[test]
fn every_constraint() {
    let counts = [0..=99, 0..=0, 1..=1, 3..=3, 2..=4, 4..=99, 0..=3];
    for (n, counts, sizes) in iproduct!([0, 1, 2, 6], counts, [0..=99, 1..=2, 2..=99, 2..=3, 3..=3]) {
        macro_rules! limited {
            ($($listing:expr),*) => {$(check(&$listing.with_block_counts(counts.clone()).with_block_sizes(sizes.clone()));)*};
        }
        limited!(
            set_partitions(0..n),
            compositions(n * 3 / 2),
            integer_partitions(2 * n),
            integer_partitions(3 * n).with_distinct_parts()
        );
    }
    for shape in integer_partitions(7).chain([vec![]]) {
        let listing = set_partitions(0..shape.iter().sum::<usize>()).with_shape(&shape).unwrap();
        check!(listing.clone(), listing.with_block_sizes(2..));
    }
    for (n, k) in iproduct!(0..5, 0..5) {
        let sums = std::iter::repeat_n(0..=n, k)
            .multi_cartesian_product()
            .filter(|parts| parts.iter().sum::<usize>() == n);
        assert_eq!(check(&weak_compositions(n, k)), sums.collect_vec());
        check!(derangements((0..n).rev()), restricted_partitions(n + 5, &[k, 4]).unwrap());
    }
}

#[test]
fn a_listing_that_refuses_to_jump_still_runs_backward() {
    let (repeats, pairs) = (derangements("aabbcd".chars()), integer_partitions(3000).with_blocks(2));
    assert!(repeats.at(1).is_err() && pairs.at(1).is_err());
    check_both_ends(&repeats, &walk(repeats.clone()));
    check_both_ends(&pairs, &walk(pairs.clone()));
}

#[test]
fn the_back_of_a_long_listing_is_reached_by_a_jump() {
    let last = (60..120).collect_vec();
    assert_eq!(combinations(120, 60).last(), Some(last));
    assert_eq!(words(2, 30).last(), Some(vec![1; 30]));
    let mut front = words(2, 130).range(0..u128::MAX).unwrap();
    assert_eq!(front.next_back(), Some([vec![0; 2], vec![1; 127], vec![0]].concat()));
    let refusal = std::panic::catch_unwind(|| words(2, 130).next_back()).unwrap_err();
    assert!(refusal.downcast::<String>().unwrap().contains("cut the listing with `range`"));
}

#[test]
fn what_is_no_item_is_explained() {
    assert_error(GroupOf::<3>::cyclic().iter().index_of(&IndicesOf::<3>::reversal()), "not a member");
    assert_error(DynPerm::all(3).unwrap().index_of(&DynPerm::default()), "has length 0");
    assert_error(permtype::permutations([1, 2]).index_of(&[1, 1]), "position 1");
    for parts in [&[1, 3][..], &[3], &[3, 1, 1], &[4, 0], &[9]] {
        assert_error(integer_partitions(4).index_of(parts), "not in the listing");
    }
    assert_error(integer_partitions(4).with_distinct_parts().index_of(&[2, 2]), "not in the listing");
    assert_error(restricted_partitions(4, &[1, 2]).unwrap().index_of(&[3, 1]), "not among those given");
    assert_error(compositions(4).with_blocks(2).index_of(&[4, 0]), "not in the listing");
    assert_error(compositions(4).with_block_sizes(..3).index_of(&[3, 1]), "not in the listing");
    assert_error(weak_compositions(4, 2).index_of(&[usize::MAX, 5]), "another sum");
    assert_error(divisors(12).unwrap().index_of(&8), "not a divisor");
    assert_error(divisors(12).unwrap().index_of(&0), "not a divisor");
    assert_error(derangements(0..3).index_of(&[2, 1, 0]), "in its old place");
    let sets = set_partitions(0..3);
    assert_eq!(sets.index_of(&[vec![1], vec![2, 0]]), sets.index_of(&[vec![0, 2], vec![1]]));
    assert_error(sets.index_of(&[vec![1], vec![1, 0]]), "position 1");
    assert_error(sets.index_of(&[vec![], vec![2, 1, 0]]), "a block is empty");
    assert_error(sets.with_blocks(2).index_of(&[vec![0, 1, 2]]), "do not keep to the limits");
}

#[test]
fn a_jump_that_cannot_be_made_is_refused_and_nth_walks() {
    let mut repeats = derangements("aabbccdd".chars());
    assert_error(repeats.at(5), "some of the items to derange are equal");
    assert_eq!(repeats.clone().nth(290), walk(&mut repeats).get(290).cloned());
    assert_error(integer_partitions(common::HUGE).with_blocks(2).at(5), "the limit is");
    assert_error(compositions(1 << 22).at(5), "the limit is");
    assert_error(derangements(0..3000).at(5), "the limit is");
    assert_eq!(integer_partitions(5000).with_blocks(2).nth(2000), Some(vec![2999, 2001]));
    assert_eq!(
        compositions(1 << 30).with_blocks(2).at(1 << 20),
        Ok(vec![(1 << 20) + 1, (1 << 30) - (1 << 20) - 1])
    );
}

#[test]
#[ignore = "takes seconds in a debug build"]
fn the_tables_reach_their_stated_sizes() {
    assert!(integer_partitions(2000).at(1 << 100).is_ok() && derangements(0..2000).at(1 << 100).is_ok());
    assert!(set_partitions(0..900).at(1 << 100).is_ok() && compositions(10_000).at(1 << 100).is_ok());
    assert_error(set_partitions(0..100_000).at(5), "the limit is");
    assert_error(set_partitions(0..200).with_block_sizes(..50).at(5), "the limit is");
}

#[test]
#[cfg(feature = "std")]
fn a_table_is_built_once() {
    fn check(listing: impl Numbered) {
        let first = allocation_counter::measure(|| assert!(listing.at(0).is_ok())).bytes_max;
        let again = allocation_counter::measure(|| assert!(listing.clone().at(77).is_ok())).bytes_max;
        assert!(again < first / 4, "{again} of {first}");
    }
    let set = Multiset::from_counts((0..60).map(|item| (item, 2))).unwrap();
    check(set_partitions(0..60));
    check(compositions(300).with_block_counts(..=30));
    check(integer_partitions(200));
    check(restricted_partitions(2000, &[1, 2, 5]).unwrap());
    check(derangements(0..100));
    check(set.subsets_of_len(50));
}

#[test]
#[cfg(feature = "num-bigint")]
fn indices_past_u128() {
    fn check(listing: impl Numbered<Item: Debug + PartialEq>) {
        let total = listing.big_total().unwrap();
        let index = &total / 3u8;
        let item = listing.big_at(&index).unwrap();
        assert_eq!(listing.big_index_of(&item), Ok(index));
        assert_error(listing.index_of(&item), "overflows");
        assert_error(listing.big_at(&total), "is out of range");
        assert_eq!(listing.index_of(&listing.at(u128::MAX).unwrap()), Ok(u128::MAX));
    }
    check(PermOf::<52>::all());
    check(DynPerm::all(70).unwrap());
    check(GroupOf::<40>::alternating().iter());
    check(permtype::group::DynGroup::alternating(70).unwrap().iter());
    check(set_partitions(0..60));
    check(compositions(140));
    check(weak_compositions(90, 90));
    check(derangements(0..40));
}
