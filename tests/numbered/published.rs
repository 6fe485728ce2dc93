//! Far jumps against known answers, and necklaces against brute force.

use itertools::Itertools;
use permtype::multiset::*;

use crate::common::assert_error;

#[test]
fn far_jumps() {
    let blocks = set_partitions(0..20).at(1_000_000_000_000).unwrap();
    let numbers = (0..20).map(|item| blocks.iter().position(|block| block.contains(&item)).unwrap());
    assert!(numbers.eq([0, 0, 1, 0, 2, 3, 0, 2, 4, 1, 1, 1, 4, 4, 5, 1, 4, 6, 3, 4]));
    #[cfg(target_pointer_width = "64")]
    assert_eq!(set_partitions(0..20).nth(1_000_000_000_000), Some(blocks));
    let tens = compositions(100).with_blocks(10).with_block_sizes(..=20);
    assert_eq!(tens.at(100_000_000_000).unwrap(), [9, 14, 8, 5, 17, 3, 19, 11, 11, 3]);
    let parts = [&[40, 33, 25, 17, 16, 15, 8, 7, 4, 4, 4][..], &[1; 27]].concat();
    assert_eq!(integer_partitions(200).at(1_000_000_000_000), Ok(parts));
}

#[test]
fn necklaces_are_the_least_words() {
    // The longer ones have room for several palindromes, and for a tail after them.
    let longer = [&[4, 4, 2][..], &[9, 3], &[3, 9], &[6, 6], &[8, 7], &[6, 3, 2], &[3, 2, 2, 2]]
        .map(<[usize]>::to_vec);
    for counts in (0..=7).flat_map(compositions).chain(longer) {
        let set = Multiset::from_counts(counts.into_iter().enumerate()).unwrap();
        let is_least = |word: &[usize], ring: &[usize]| {
            (0..ring.len()).all(|turn| *word <= *[&ring[turn..], &ring[..turn]].concat())
        };
        let necklaces = set.permutations().filter(|word| is_least(word, word)).collect_vec();
        let bracelets =
            necklaces.iter().filter(|word| is_least(word, &word.iter().rev().copied().collect_vec()));
        for (listing, expected) in
            [(set.bracelets(), bracelets.cloned().collect()), (set.necklaces(), necklaces)]
        {
            assert_eq!(
                (listing.total(), crate::walk(listing)),
                (Ok(expected.len() as u128), expected),
                "{set:?}"
            );
        }
    }
}

#[test]
fn necklaces_are_counted_by_formula() {
    let beads = Multiset::from_iter("aaabbbccc".chars());
    assert_eq!((beads.necklaces().total(), beads.bracelets().total()), (Ok(188), Ok(94)));
    // The orders of these pass `u128`, though the answers do not.
    let distinct = Multiset::from_iter(0..35);
    assert_eq!(distinct.necklaces().total(), permtype::factorial(34));
    assert_eq!(distinct.bracelets().total(), permtype::factorial(34).map(|orders| orders / 2));
    assert_error(Multiset::from_iter(0..36).bracelets().total(), "overflows");
    // Two marks on a ring are some distance apart, up to half of it.
    let long = Multiset::from_counts([(0, usize::MAX - 2), (1, 2)]).unwrap();
    assert_eq!([long.necklaces().total(), long.bracelets().total()], [Ok(usize::MAX as u128 / 2); 2]);
    #[cfg(feature = "num-bigint")]
    assert_eq!(Multiset::from_iter(0..61).necklaces().big_total(), Ok((1..=60u8).product()));
    #[cfg(feature = "num-bigint")]
    assert_eq!(factorizations(24).unwrap().big_total(), Ok(7u8.into()));
}

#[test]
fn necklaces_with_few_marks_need_no_search_through_the_permutations() {
    for counts in [[(0, 300), (1, 3)], [(0, 2), (1, 300)]] {
        let set = Multiset::from_counts(counts).unwrap();
        let (mut listing, mut found) = (set.necklaces(), 0);
        while listing.next_ref().is_some() {
            found += 1;
        }
        assert_eq!(listing.total(), Ok(found));
    }
}
