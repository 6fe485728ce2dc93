use itertools::Itertools;
use permtype::multiset::Multiset;

use crate::{
    common::{HUGE, assert_error},
    count_vectors, of_counts,
};

#[test]
fn listings_counts_and_indices_match_brute_force() {
    for counts in count_vectors(6) {
        let set = of_counts(&counts);
        for len in 0..=set.len() + 1 {
            let expected: Vec<_> = set.to_vec().into_iter().permutations(len).sorted().dedup().collect();
            let mut listing = set.permutations_of_len(len);
            assert_eq!(listing.by_ref().collect::<Vec<_>>(), expected, "{counts:?}, {len}");
            assert_eq!(
                (listing.next(), listing.total()),
                (None, Ok(expected.len() as u128)),
                "{counts:?}, {len}"
            );
            for (index, list) in (0..).zip(&expected) {
                assert_eq!(set.nth_permutation_of_len(len, index).as_ref(), Ok(list));
                assert_eq!(set.permutation_index(list), Ok(index));
            }
            assert_error(set.nth_permutation_of_len(len, expected.len() as u128), "out of range");
        }
    }
}

/// A jump goes by counting, which shares nothing with the step.
#[test]
fn long_runs_of_one_item_are_stepped_as_they_are_numbered() {
    for counts in [&[9, 2, 1][..], &[2, 9, 1], &[1, 2, 9], &[6, 6], &[5, 1, 5], &[1, 1, 7, 1], &[8]] {
        let set = of_counts(counts);
        let expected = (0..).map_while(|index| set.nth_permutation(index).ok()).collect_vec();
        assert_eq!(set.permutations().collect_vec(), expected, "{counts:?}");
        // A jump must forget the run that the listing knew of.
        let mut listing = set.permutations();
        for start in (0..expected.len()).step_by(7) {
            listing = listing.range(start as u128..expected.len() as u128).unwrap();
            assert!(listing.by_ref().take(3).eq(expected[start..].iter().take(3).cloned()), "{counts:?}");
        }
    }
}

/// Up to twelve items, and within a word, they are numbered in another way.
#[test]
fn a_few_of_many_different_items_are_numbered_by_falling_products() {
    for (elements, len) in [(31, 12), (32, 12), (14, 13), (255, 8), (256, 8), (65_535, 4)] {
        let set = of_counts(&vec![1; elements]);
        let (all, total) =
            (set.permutations_of_len(len), (0..len).map(|place| (elements - place) as u128).product());
        for index in [0, total / 7, total / 2, total - 1] {
            let (mut unused, mut lists, mut rest): (_, u128, u128) = (set.to_vec(), total, index);
            let mut next = || {
                lists /= unused.len() as u128;
                let item = unused.remove((rest / lists) as usize);
                rest %= lists;
                item
            };
            let mut list = (0..len).map(|_| next()).collect_vec();
            assert_eq!((all.index_of(&list), all.at(index).as_ref()), (Ok(index), Ok(&list)));
            list[len - 1] = list[0];
            assert_error(all.index_of(&list), &format!("position {}", len - 1));
        }
    }
}

/// A number's element is first looked for where a range would have it.
#[test]
fn numbers_are_found_whether_or_not_they_are_a_range() {
    for items in [[-2, -1, 0, 1], [-2, 0, 1, 2], [3, 2, 1, 0], [i64::MIN, -1, 0, i64::MAX], [1, 3, 2, 4]] {
        let set = Multiset::from_eq_items(items);
        for (index, pair) in (0..).zip(items.into_iter().permutations(2)) {
            assert_eq!(set.permutations_of_len(2).index_of(&pair), Ok(index));
        }
        assert_error(set.permutations_of_len(2).index_of(&[items[0], 5]), "position 1");
    }
}

#[test]
fn mississippi() {
    let set: Multiset<u8> = b"mississippi".iter().copied().collect();
    assert_eq!((set.count_permutations(), set.permutations().count()), (Ok(34_650), 34_650));
    assert_eq!(set.permutations().nth(13_736).unwrap(), b"mississippi");
    assert_eq!((set.permutations_of_len(3).total(), set.permutations_of_len(3).count()), (Ok(53), 53));
    assert_error(set.permutation_index(b"mim"), "position 2");
    assert_error(set.permutation_index(b"x"), "position 0");
}

#[test]
fn counts_and_indices_are_exact_up_to_the_edge_of_u128() {
    const FITS: u128 = 95067625827960698145584333020095113100;
    let (fits, too_many) = (of_counts(&[65, 65]), of_counts(&[66, 66]));
    assert_eq!(fits.count_permutations(), Ok(FITS));
    assert!(fits.nth_permutation(FITS - 1).unwrap().iter().eq(fits.iter().rev()));
    assert_error(too_many.count_permutations(), "overflows a u128");
    assert_error(
        too_many.permutation_index(&too_many.iter().rev().copied().collect_vec()),
        "overflows a u128",
    );
    for (set, len) in
        [(&too_many, 132), (&too_many, 130), (&of_counts(&[1; 40]), 40), (&of_counts(&[2, 40, 9, 50]), 101)]
    {
        assert!(
            set.permutations_of_len(len)
                .take(20)
                .eq((0..20).map(|i| set.nth_permutation_of_len(len, i).unwrap()))
        );
        for index in [1 << 100, u128::MAX / 2 + 5, u128::MAX]
            .into_iter()
            .filter(|&i| set.permutations_of_len(len).total().ok().is_none_or(|n| i < n))
        {
            assert_eq!(set.permutation_index(&set.nth_permutation_of_len(len, index).unwrap()), Ok(index));
        }
    }
    assert_eq!(of_counts(&[HUGE, 1]).count_permutations(), Ok(HUGE as u128 + 1));
    // No 1, or one at any of the places.
    assert_eq!(of_counts(&[1000, 1]).permutations_of_len(500).total(), Ok(501));
    assert_eq!(of_counts(&[200, 200]).permutations_of_len(127).total(), Ok(1 << 127));
    assert_error(of_counts(&[200, 200]).permutations_of_len(128).total(), "overflows");
    assert_error(of_counts(&[HUGE, HUGE]).permutations_of_len(1 << 30).total(), "the limit is");
}
