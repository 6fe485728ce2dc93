use crate::common::some;
use itertools::Itertools;
use permtype::multiset::vectors_between;
use rand::RngExt;

use crate::{
    common::{HUGE, assert_error, for_all},
    count_vectors, of_counts,
};

#[test]
fn subsets_match_brute_force() {
    for counts in count_vectors(7) {
        let set = of_counts(&counts);
        let all: Vec<_> = set.to_vec().into_iter().powerset().sorted().dedup().collect();
        assert_eq!((set.subsets().collect_vec(), set.count_subsets()), (all.clone(), Ok(all.len() as u128)));
        for len in 0..=set.len() + 1 {
            let expected = all.iter().filter(|subset| subset.len() == len).cloned().collect_vec();
            assert_eq!(set.subsets_of_len(len).total(), Ok(expected.len() as u128), "{counts:?}, {len}");
            assert_eq!(set.subsets_of_len(len).collect_vec(), expected);
        }
    }
}

#[test]
fn subset_counts_are_exact_or_refused() {
    assert_eq!(of_counts(&[2, 2]).count_subsets(), Ok(9));
    assert_eq!(of_counts(&[1; 127]).count_subsets(), Ok(1 << 127));
    assert_error(of_counts(&[1; 128]).count_subsets(), "overflows");
    assert_eq!(of_counts(&[1; 130]).subsets_of_len(65).total(), of_counts(&[65, 65]).count_permutations());
    // Two different elements, or one of them twice.
    assert_eq!(of_counts(&[2; 1000]).subsets_of_len(1998).total(), Ok(1000 * 999 / 2 + 1000));
    assert_error(of_counts(&[2; 100_000]).subsets_of_len(50_000).total(), "overflows");
    assert_error(of_counts(&[HUGE; 2]).subsets_of_len(HUGE).total(), "the limit is");
}

#[test]
fn vectors_match_a_filtered_box() {
    for_all(
        500,
        |rng| some(0..5, rng, |rng| <(_, _, _)>::from([4, 5, 5usize].map(|end| rng.random_range(0..end)))),
        |entries| {
            let (corner, low, high): (Vec<_>, Vec<_>, Vec<_>) = entries.into_iter().multiunzip();
            let inside = corner.iter().map(|&max| 0..=max).multi_cartesian_product();
            let expected = inside.filter(|vector| (&low..=&high).contains(&vector)).collect_vec();
            let mut listing = vectors_between(&corner, &low, &high).unwrap();
            assert_eq!(listing.by_ref().collect_vec(), expected);
            assert_eq!((listing.next(), listing.total()), (None, Ok(expected.len() as u128)));
        },
    );
    let max = usize::MAX;
    assert_eq!(vectors_between(&[max; 4], &[5, max, max, max - 1], &[6, 0, 0, 1]).unwrap().total(), Ok(4));
    assert_error(vectors_between(&[max; 5], &[0; 5], &[max; 5]).unwrap().total(), "overflows");
    assert_error(vectors_between(&[1, 1], &[0], &[1, 1]), "the low bound has length 1");
}
