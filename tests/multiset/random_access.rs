//! Every way to jump into a listing, against walking it.

use itertools::{Itertools, iproduct};
use permtype::{
    multiset::{
        Multiset, combinations, combinations_with_replacement, integer_partitions, vectors_between,
        weak_compositions, words,
    },
    shard,
    traits::Numbered,
};

use crate::{
    common::{HUGE, assert_error},
    count_vectors, of_counts,
};

macro_rules! check {
    ($listing:expr, $expected:expr) => {{
        let (listing, all): (_, Vec<Vec<usize>>) = (&$listing, $expected.collect());
        let (len, total) = (all.len(), all.len() as u128);
        assert_eq!((listing.clone().collect_vec(), listing.total()), (all.clone(), Ok(total)));
        for index in (0..len).step_by(len / 40 + 1) {
            assert_eq!(
                (listing.get(index as u128), listing.index_of(&all[index])),
                (Ok(all[index].clone()), Ok(index as u128))
            );
            let mut rest = listing.clone();
            assert_eq!(rest.nth(index).as_ref(), Some(&all[index]));
            let left = len - index - 1;
            assert_eq!((rest.size_hint(), rest.clone().count()), ((left, Some(left)), left));
            assert_eq!((rest.clone().next(), rest.nth(left)), (all.get(index + 1).cloned(), None));
            assert_eq!((rest.size_hint(), rest.next()), ((0, Some(0)), None));
        }
        let shards = (0..3).map(|piece| listing.clone().range(shard(0..total, piece, 3).unwrap()).unwrap());
        assert_eq!(shards.clone().map(Iterator::count).sum::<usize>(), len);
        assert_eq!(shards.flatten().collect_vec(), all);
        assert_error(listing.get(total), "is out of range");
        assert_error(listing.clone().range(0..total + 1), "runs past the end");
        #[cfg(feature = "rayon")]
        {
            use rayon::prelude::*;
            let mut rest = listing.clone();
            rest.next();
            let shown = rest.clone().par_map_ref(|result| format!("{result:?}")).collect::<Vec<_>>();
            let mut in_turn = rest.clone();
            assert!(std::iter::from_fn(|| in_turn.next_ref().map(|result| format!("{result:?}"))).eq(shown));
            // Such keys tie.
            let all_in_parallel = || listing.clone().into_par_iter();
            assert_eq!(
                all_in_parallel().min_by_key(|result| result.len() % 2).as_ref(),
                all.iter().min_by_key(|result| result.len() % 2)
            );
            assert_eq!(
                all_in_parallel().max_by_key(|result| result.len() % 2).as_ref(),
                all.iter().max_by_key(|result| result.len() % 2)
            );
            assert_eq!(rest.into_par_iter().collect::<Vec<_>>(), all[len.min(1)..]);
        }
    }};
}

#[test]
fn plain_listings_are_those_of_itertools() {
    for (n, k) in iproduct!(0..=4, 0..=5).chain([(6, 4), (13, 3)]) {
        check!(combinations(n, k), (0..n).combinations(k));
        check!(combinations_with_replacement(n, k), (0..n).combinations_with_replacement(k));
        check!(words(n, k), std::iter::repeat_n(0..n, k).multi_cartesian_product());
    }
    let (corner, low, high) = ([7, 0, 9, 8], vec![0, 0, 8, 5], vec![6, 0, 2, 1]);
    let inside = corner.iter().map(|&max| 0..=max).multi_cartesian_product();
    check!(vectors_between(&corner, &low, &high).unwrap(), inside.filter(|v| (&low..=&high).contains(&v)));
}

/// Binomial coefficients come from a table up to 64, and otherwise from one division for each word of factors.
#[test]
fn combinations_are_numbered_by_pascals_triangle() {
    let mut triangle = vec![vec![1u128]];
    for n in 1..=130 {
        let above = [&[0], &triangle[n - 1][..], &[0]].concat();
        triangle.push(above.windows(2).map(|pair| pair[0] + pair[1]).collect());
    }
    for (n, k) in [63, 64, 65, 66, 100, 130].into_iter().flat_map(|n| (1..=n).map(move |k| (n, k))) {
        let (all, total) = (combinations(n, k), triangle[n][k]);
        assert_eq!(all.total(), Ok(total));
        let set = of_counts(&vec![1; n]);
        let subsets = set.subsets_of_len(k);
        for index in [0, total / 7, total / 2, total - 1] {
            let (mut expected, mut rest) = (Vec::new(), index);
            for value in 0..n {
                let Some(more) = k.checked_sub(expected.len() + 1) else { break };
                match rest.checked_sub(triangle[n - 1 - value][more]) {
                    Some(later) => rest = later,
                    None => expected.push(value),
                }
            }
            let backward = expected.iter().rev().copied().collect_vec();
            assert_eq!((subsets.index_of(&backward), subsets.at(index).as_ref()), (Ok(index), Ok(&expected)));
            assert_eq!((all.index_of(&expected), all.at(index)), (Ok(index), Ok(expected)));
        }
    }
}

/// A new listing computes each binomial coefficient. One that has jumped often reads them from its own triangle.
#[test]
fn many_jumps_in_one_listing_agree_with_first_ones() {
    fn check<L: Numbered<Item = Vec<usize>>>(new: impl Fn() -> L) {
        let (kept, last) = (new(), new().total().unwrap_or(u128::MAX) - 1);
        (0..2000).for_each(|_| _ = kept.index_of(&kept.at(0).unwrap()));
        for index in (0..=20).map(|step| last / 20 * step).chain([last]) {
            let list = new().at(index).unwrap();
            assert_eq!((kept.index_of(&list), kept.at(index).as_ref()), (Ok(index), Ok(&list)));
            for (place, wrong) in iproduct!([0, list.len() - 1], [0, 65, 5000, usize::MAX]) {
                let mut changed = list.clone();
                changed[place] = wrong;
                assert_eq!(kept.index_of(&changed), new().index_of(&changed));
            }
        }
    }
    // Dense and sparse; the largest total that fits; cells that overflow, though the total does not; a total that does.
    for (n, k) in [(65, 1), (70, 5), (3000, 3), (131, 65), (200, 195), (132, 66)] {
        check(|| combinations(n, k));
    }
    check(|| combinations_with_replacement(60, 9));
    check(|| weak_compositions(100, 5));
    check(|| weak_compositions(100, 1));
    let (range, squares) =
        (Multiset::from_iter(0..100), Multiset::from_iter((0..70).map(|root| root * root)));
    check(|| range.subsets_of_len(5));
    check(|| squares.subsets_of_len(3));
    let hand = combinations(100, 5).at(1_000_000).unwrap();
    assert_eq!(range.subsets_of_len(5).at(1_000_000), Ok(hand));
}

#[test]
fn only_a_listings_own_results_have_an_index() {
    let lists = (0..=4)
        .flat_map(|len| vec![[0, 1, 2, 3, 4, 64, usize::MAX]; len].into_iter().multi_cartesian_product());
    for (list, n, k) in iproduct!(lists, [0, 1, 4], [0, 1, 3]) {
        macro_rules! check_place {
            ($($listing:expr => $result:expr),*) => {$(
                let place = $listing.position(|result| result == $result).map(|place| place as u128);
                assert_eq!($listing.index_of(&list).ok(), place, "{list:?} in {}", stringify!($listing));
            )*};
        }
        let (set, pairs) = (of_counts(&vec![1; n]), of_counts(&[k / 2, n / 2, 1]));
        check_place!(
            combinations(n, k) => list,
            combinations_with_replacement(n, k) => list,
            weak_compositions(n, k) => list,
            words(n, k) => list,
            pairs.permutations() => list,
            set.subsets_of_len(k) => list.iter().copied().sorted().collect_vec()
        );
    }
}

/// Up to 2^64 the digits are read in one word.
#[test]
fn words_are_numbers_on_both_sides_of_a_word() {
    for (n, k) in [(2, 63), (2, 64), (2, 65), (3, 40), (3, 41), (3, 80), (usize::MAX, 1), (usize::MAX, 2)] {
        let (all, last) = (words(n, k), (n as u128).pow(k as u32) - 1);
        for index in [0, 1, last / 3, last - 1, last.min(u64::MAX.into()), last.min(1 << 64), last] {
            let digits =
                (0..k as u32).rev().map(|power| (index / (n as u128).pow(power) % n as u128) as usize);
            let word = digits.collect_vec();
            assert_eq!((all.index_of(&word), all.at(index)), (Ok(index), Ok(word)));
        }
    }
}

/// The orders of all the items, by Pascal's triangle, or `None` past `u128`.
fn orders(counts: &[usize]) -> Option<u128> {
    let choose = |n: usize, k: usize| {
        let mut row = vec![Some(0u128); k.min(n - k) + 1];
        row[0] = Some(1);
        for _ in 0..n {
            for k in (1..row.len()).rev() {
                row[k] = row[k].zip(row[k - 1]).and_then(|(a, b)| a.checked_add(b));
            }
        }
        row[row.len() - 1]
    };
    (0..counts.len()).try_fold(1u128, |orders, last| {
        orders.checked_mul(choose(counts[..=last].iter().sum(), counts[last])?)
    })
}

/// The method changes at 8 and 32 elements, at 255 and 1,024 items, and where the count nears or passes `u128`.
#[test]
fn whole_orders_are_numbered_on_both_sides_of_each_limit() {
    let long = [[253, 2], [2, 254], [1023, 1], [1, 1024]].map(Vec::from);
    let even = [(2, 8), (2, 9), (6, 4), (13, 4), (1, 32), (1, 33), (1, 35), (2, 18), (65, 2), (68, 2)];
    let uneven = iproduct!([11, 12, 19, 20], [1, 2, 5])
        .map(|(len, most)| [vec![most], vec![1; len - 2 * most], vec![most]].concat());
    for counts in uneven.chain(long).chain(even.map(|(copies, elements)| vec![copies; elements])) {
        let (set, last) = (of_counts(&counts), orders(&counts).map_or(u128::MAX, |total| total - 1));
        for index in [0, 1, last / 3, last - last / 99, last] {
            let list = set.nth_permutation(index).unwrap();
            let (mut left, mut before) = (counts.clone(), 0);
            for &element in &list {
                for smaller in (0..element).filter(|&smaller| left[smaller] > 0) {
                    let mut rest = left.clone();
                    rest[smaller] -= 1;
                    before += orders(&rest).unwrap();
                }
                left[element] -= 1;
            }
            assert_eq!((list.len(), before, set.permutation_index(&list)), (set.len(), index, Ok(index)));
        }
        if last == u128::MAX {
            let mut beyond = set.nth_permutation(last).unwrap();
            assert!(permtype::lex::next_permutation(&mut beyond));
            assert_error(set.permutation_index(&beyond), "the index");
        }
        assert_error(set.permutation_index(&vec![1; set.len()]), &format!("position {}", counts[1]));
        assert_error(set.permutation_index(&vec![counts.len(); set.len()]), "position 0");
    }
}

#[test]
fn multiset_listings_jump() {
    for counts in count_vectors(4).into_iter().chain([vec![2, 1, 3, 1], vec![4; 2], vec![1; 6]]) {
        let set = of_counts(&counts);
        for len in 0..=(set.len() + 1).min(7) {
            check!(
                set.permutations_of_len(len),
                set.to_vec().into_iter().permutations(len).unique().sorted()
            );
            for lens in [len..=len, len..=len + 2, 0..=len, len..=99] {
                let all = set.to_vec().into_iter().powerset().sorted().dedup();
                check!(set.subsets_of_lens(lens.clone()), all.filter(|subset| lens.contains(&subset.len())));
            }
        }
    }
    // So many spare items are counted rather than listed.
    let all = std::iter::repeat_n(0..7, 4).multi_cartesian_product();
    let set = of_counts(&[9, 1, 9, 9, 9, 9, 9]);
    check!(set.permutations_of_len(4), all.filter(|word| word.iter().filter(|&&item| item == 1).count() < 2));
}

#[test]
#[cfg(target_pointer_width = "64")]
fn long_jumps_and_counts_do_not_walk() {
    let expected = [5, 12, 18, 26, 28, 31, 36, 37, 57, 59];
    assert_eq!(of_counts(&[1; 60]).subsets_of_len(10).nth(50_000_000_000).unwrap(), expected);
    assert_eq!(combinations(60, 10).skip(25_000_000_000).nth(25_000_000_000).unwrap(), expected);
    assert_eq!(of_counts(&[1; 50]).subsets_of_len(20).count(), 47_129_212_243_960);
    assert_eq!(permtype::multiset::set_partitions(0..25).skip(3).count(), 4_638_590_332_229_999_350);
    assert_eq!(words(2, 200).size_hint(), (usize::MAX, None));
    assert!(std::panic::catch_unwind(|| words(2, 64).count()).is_err());
}

#[test]
fn indices_work_in_listings_that_pass_u128() {
    macro_rules! round_trip {
        ($($listing:expr),*) => {$(
            let listing = &$listing;
            assert_error(listing.total(), "overflows");
            for index in [0, 77, 1 << 70, u128::MAX - 2] {
                let (this, next) = listing.clone().range(index..index + 2).unwrap().collect_tuple().unwrap();
                assert_eq!((listing.index_of(&this), listing.get(index + 1)), (Ok(index), Ok(next)));
            }
            #[cfg(feature = "num-bigint")]
            {
                let total = listing.big_total().unwrap();
                let (index, small) = (&total / 3u8, u128::MAX.into());
                let [this, next, low, above] = [&index, &(&index + 1u8), &small, &(&small + 1u8)].map(|i| listing.big_get(i).unwrap());
                assert!(this < next && listing.big_index_of(&this) == Ok(index));
                let mut last_small = listing.clone().range(u128::MAX - 1..u128::MAX).unwrap();
                assert!(last_small.next().unwrap() < low && low < above);
                assert_error(listing.index_of(&above), "overflows");
                assert_error(listing.big_get(&total), "is out of range");
            }
        )*};
    }
    let (distinct, triples) = (of_counts(&[1; 150]), of_counts(&[3; 90]));
    round_trip!(
        combinations(HUGE, 9),
        combinations(400, 200),
        combinations_with_replacement(90, 90),
        words(HUGE, 9)
    );
    round_trip!(
        distinct.subsets_of_len(75),
        distinct.subsets(),
        triples.subsets_of_lens(99..=102),
        triples.subsets()
    );
    round_trip!(triples.permutations(), distinct.permutations_of_len(20));
    round_trip!(vectors_between(&[usize::MAX; 5], &[1; 5], &[usize::MAX; 5]).unwrap());
}

#[test]
fn a_list_that_is_not_a_result_is_explained() {
    let set = of_counts(&[2, 1]);
    assert_error(combinations(5, 2).index_of(&[3, 3]), "position 1 is out of order");
    assert_error(combinations_with_replacement(5, 2).index_of(&[3, 2]), "position 1 is out of order");
    assert_error(words(5, 2).index_of(&[3, 5]), "entry 5 at position 1");
    assert_error(set.permutations().index_of(&[0, 1]), "has length 2");
    assert_error(set.subsets().index_of(&[1, 1]), "position 1 is not in the multiset");
    assert_error(set.subsets_of_len(2).index_of(&[1]), "wrong length");
    assert_eq!(set.subsets().index_of(&[1, 0]), set.subsets().index_of(&[0, 1]));
    assert_error(vectors_between(&[2], &[1], &[2]).unwrap().index_of(&[0]), "not between the bounds");
    assert_error(permtype::multiset::Words::get(&words(1, usize::MAX), 0), "could not allocate");
}

#[test]
#[cfg(feature = "rand")]
fn samples_are_uniform() {
    let mut rng = crate::common::rng(8);
    // Each has six results.
    macro_rules! uniform {
        ($($listing:expr),*) => {$(
            let listing = $listing;
            crate::common::assert_uniform(listing.clone(), 20.52, || listing.random(&mut rng).unwrap());
        )*};
    }
    let (pairs, three, four, uneven) =
        (of_counts(&[2, 2]), of_counts(&[1; 3]), of_counts(&[1; 4]), of_counts(&[2, 1]));
    uniform!(combinations(4, 2), combinations_with_replacement(3, 2), words(6, 1));
    uniform!(pairs.permutations(), pairs.permutations_of_len(3), three.permutations_of_len(2));
    uniform!(uneven.subsets(), four.subsets_of_len(2), pairs.subsets_of_lens(2..));
    uniform!(vectors_between(&[2, 2], &[0, 2], &[2, 1]).unwrap());
    assert_eq!(of_counts(&[1; 52]).permutations().random(&mut rng).unwrap().iter().unique().count(), 52);
    assert_error(combinations(2, 3).random(&mut rng), "must be below 0");
    #[cfg(feature = "num-bigint")]
    {
        let vast = vectors_between(&[2; 100], &[0; 100], &[2; 100]).unwrap();
        crate::common::assert_uniform(0..3, 13.82, || vast.random(&mut rng).unwrap()[0]);
    }
}

#[test]
fn index_of_compares_each_item_only_a_few_times() {
    use std::cell::Cell;

    #[derive(Clone, Eq, PartialOrd, Ord)]
    struct Counted<'a>(usize, &'a Cell<usize>);
    impl PartialEq for Counted<'_> {
        fn eq(&self, other: &Self) -> bool {
            self.1.set(self.1.get() + 1);
            self.0 == other.0
        }
    }
    const ITEMS: usize = 20_000;
    let comparisons = Cell::new(0);
    let set: permtype::multiset::Multiset<_> = (0..ITEMS).map(|item| Counted(item, &comparisons)).collect();
    for len in [ITEMS, ITEMS / 2, 3] {
        let listing = &set.permutations_of_len(len);
        let reversed = set.to_vec().into_iter().rev().take(len).collect_vec();
        for list in [reversed, listing.get(0).unwrap(), listing.get(1 << 40).unwrap()] {
            let expected = set.permutation_index(&list);
            comparisons.set(0);
            assert_eq!(listing.index_of(&list), expected);
            assert!(comparisons.get() < 40 * ITEMS);
        }
    }
}

#[test]
fn long_lists_have_easy_indices() {
    let (distinct, pairs) = (of_counts(&[1; 20_000]), of_counts(&[2; 10_000]));
    for listing in [&distinct.permutations_of_len(10_000), &pairs.permutations_of_len(10_000)] {
        let sixth = listing.clone().take(6).last().unwrap();
        assert_eq!((listing.index_of(&sixth), listing.get(5)), (Ok(5), Ok(sixth)));
    }
    #[cfg(feature = "num-bigint")]
    {
        let (set, upper) = (of_counts(&[1; 3000]), (1500..3000).collect_vec());
        let last_of_all = (0..3000).rev().collect_vec();
        for (listing, last) in
            [(set.permutations_of_len(1500), &last_of_all[..1500]), (set.permutations(), &last_of_all)]
        {
            let index = listing.big_total().unwrap() - 1u8;
            assert_eq!((listing.big_get(&index), listing.big_index_of(last)), (Ok(last.to_vec()), Ok(index)));
        }
        let last = combinations(3000, 1500).big_total().unwrap() - 1u8;
        assert_eq!(combinations(3000, 1500).big_index_of(&upper).as_ref(), Ok(&last));
        assert_eq!(set.subsets_of_len(1500).big_index_of(&upper), Ok(last));
    }
}

#[test]
fn jumps_among_partitions_into_few_parts_reach_a_thousand() {
    assert_eq!(integer_partitions(1000).with_blocks(3).at(1), Ok(vec![997, 2, 1]));
    assert!(matches!(integer_partitions(1200).with_blocks(2).at(1), Err(permtype::Error::TooLarge { .. })));
}
