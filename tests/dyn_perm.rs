//! `DynPerm` and listing in place, against the naive oracles and the fixed forms.

mod common;

use std::{
    cell::Cell,
    cmp::Reverse,
    ops::ControlFlow,
    panic::{AssertUnwindSafe, catch_unwind, resume_unwind},
};

use allocation_counter::measure;
use common::{assert_error, for_all, shuffled};
use itertools::Itertools;
use permtype::{
    DynPerm, Error, Indices, IndicesOf, PermOf, for_each_permutation, indices, plain_changes,
    try_for_each_permutation,
};
use rand::{RngExt, seq::SliceRandom};

fn of(list: &[u8]) -> DynPerm {
    DynPerm::try_from_iter(list.iter().map(|&entry| entry.into())).unwrap()
}

fn random(len: usize, seed: u64) -> DynPerm {
    let mut list = (0..len).collect_vec();
    list.shuffle(&mut common::rng(seed));
    list.try_into().unwrap()
}

#[test]
fn each_constructor_builds_what_it_names() {
    let case = |rng: &mut rand::rngs::StdRng| {
        let n = rng.random_range(0..200usize);
        ([n % 7, n].map(|n| shuffled(n)(rng)), rng.random_range(-5..5i64))
    };
    for_all(40, case, |(lists, exponent)| {
        for list in &lists {
            let (a, n) = (of(list), list.len());
            assert_eq!(
                DynPerm::rotation(n, exponent).unwrap(),
                DynPerm::rotation(n, 1).unwrap().pow(exponent)
            );
            assert!(a.lehmer_code().into_iter().eq(common::lehmer_code(list).into_iter().map(u32::from)));
            for rebuilt in [
                DynPerm::from_lehmer_code(&a.lehmer_code()),
                DynPerm::from_cycles(n, a.cycles()),
                DynPerm::from_swaps(n, a.swaps()),
                DynPerm::sorting_keys(a.inverse().entries().filter(|_| true)),
                a.plain_changes_index()
                    .map_or(Ok(a.clone()), |index| DynPerm::from_plain_changes_index(n, index)),
                a.try_lex_index().map_or(Ok(a.clone()), |index| DynPerm::from_lex_index(n, index)),
                a.to_string().parse(),
                DynPerm::parse_one_based(&a.display_one_based().to_string()),
                DynPerm::parse_cycles(n, &a.display_cycles().to_string()),
                DynPerm::parse_cycles_one_based(n, &a.display_cycles_one_based().to_string()),
                #[cfg(feature = "num-bigint")]
                DynPerm::from_big_lex_index(n, &a.big_lex_index()),
            ] {
                assert_eq!(rebuilt.as_ref(), Ok(&a));
            }
        }
    });
}

/// Lists of middling length are checked by bytes, and decoded with a list of the unused values.
#[test]
fn long_lists_are_checked_and_decoded_on_both_sides_of_each_limit() {
    for n in [65, 1024, 1025, 1500] {
        let late = DynPerm::try_from_iter(
            (0..n / 3).chain(random(n - n / 3, 2).entries().map(|entry| entry + n / 3)),
        );
        for p in [random(n, 1), late.unwrap(), DynPerm::identity(n).unwrap(), DynPerm::reversal(n).unwrap()] {
            let smaller_later =
                |i: usize| p.as_slice()[i..].iter().filter(|&&entry| entry < p[i]).count() as u32;
            let code = (0..n).map(smaller_later).collect_vec();
            assert_eq!((p.lehmer_code(), DynPerm::from_lehmer_code(&code)), (code, Ok(p)));
        }
    }
    for n in [65, 1 << 22, (1 << 22) + 1] {
        let mut list: Vec<i64> = (0..n as i64).rev().collect();
        assert_eq!(DynPerm::try_from(&list), DynPerm::reversal(n));
        for (last, problem) in [(5, "duplicate entry 5"), (n as i64, "out of range"), (-1, "negative")] {
            list[n - 1] = last;
            let refusal = DynPerm::try_from(&list);
            assert_error(refusal.clone(), problem);
            assert_error(refusal, &format!("position {}", n - 1));
        }
    }
}

/// Up to 16, 20, 32 and 64 items there are short cuts, and marks fill a word at every 64.
#[test]
fn every_method_is_right_on_both_sides_of_its_limit() {
    for n in [0, 1, 2, 16, 17, 20, 21, 32, 33, 34, 35, 63, 64, 65, 128, 129] {
        let early = [7, u128::MAX].map(|index| common::list_at(n, index));
        for list in common::extreme_then_random_lists(n.max(1), 4).take(6).chain(early) {
            let (p, code, n) = (of(&list), common::lehmer_code(&list), list.len());
            assert_eq!(p.to_string(), format!("{list:?}"));
            assert_eq!(
                DynPerm::from_lehmer_code(&code.into_iter().map_into().collect_vec()).as_ref(),
                Ok(&p)
            );
            let inversions = common::inversions(&list);
            assert_eq!((p.inversions(), p.is_even()), (inversions as u64, inversions.is_multiple_of(2)));
            assert_eq!((p.is_identity(), p.cycle_count()), (inversions == 0, common::cycles(&list).len()));
            assert_eq!(p.lex_index().ok(), common::lex_index(&list), "{list:?}");
            assert!(
                p.lex_index().ok().is_none_or(|index| DynPerm::from_lex_index(n, index).as_ref() == Ok(&p))
            );
            // 31 takes the most products of any, and 63 follows the cycles.
            let powers =
                std::iter::successors(Some(list.clone()), |power| Some(common::compose(power, &list)));
            for (exponent, power) in
                (1..=64).zip(powers).filter(|(exponent, _)| matches!(exponent, 1..=5 | 31 | 63..))
            {
                assert_eq!([p.pow(exponent), p.pow(-exponent)], [of(&power), of(&common::inverse(&power))]);
            }
        }
    }
}

#[test]
fn lists_in_which_few_items_move() {
    for (len, swaps) in [65, 1100].into_iter().cartesian_product([0, 1, 3, 40]) {
        let mut rng = common::rng((len + swaps) as u64);
        let p = DynPerm::from_swaps(
            len,
            (0..swaps).map(|_| (rng.random_range(0..len), rng.random_range(0..len))),
        )
        .unwrap();
        assert_eq!(DynPerm::from_lehmer_code(&p.lehmer_code()).as_ref(), Ok(&p));
        assert_eq!(p.pow(23), (1..23).fold(p.clone(), |power, _| &power * &p));

        let mut moving = Vec::with_capacity(2 * swaps);
        let used = measure(|| moving.extend(p.cycles().filter(|cycle| cycle.len() > 1)));
        assert_eq!(DynPerm::from_cycles(len, &moving).as_ref(), Ok(&p));
        assert_eq!(moving.len() + p.fixed_points().count(), p.cycle_count());
        assert!(used.count_total as usize <= moving.len() + 2, "{used:?}");
    }
    // Each factorial is the first index that moves one more item, which it swaps with the next.
    for moved in 2..=35 {
        let index = DynPerm::count(moved - 1).unwrap();
        let first = DynPerm::transposition(100, 100 - moved, 101 - moved).unwrap();
        assert_eq!(DynPerm::from_lex_index(100, index - 1), Ok(first.clone().prev_lex()));
        assert_eq!(DynPerm::from_lex_index(100, index), Ok(first));
    }
    assert_eq!(DynPerm::from_lex_index(100, u128::MAX).unwrap().lex_index(), Ok(u128::MAX));
}

#[test]
fn a_short_list_allocates_only_its_results() {
    let (p, mut items) = (random(64, 7), [0; 64]);
    let reading = measure(|| {
        std::hint::black_box((p.inversions(), p.cycle_count(), p.order(), p.lex_index(), p.swaps().count()))
            .2
            .unwrap();
        p.apply_in_place(&mut items).unwrap();
    });
    let building =
        measure(|| drop(std::hint::black_box((DynPerm::sorting(&p), DynPerm::try_from(&p[..]), p.pow(3)))));
    assert_eq!((reading.count_total, building.count_total), (0, 3));
}

#[test]
fn it_agrees_with_the_fixed_forms() {
    for list in IndicesOf::<4>::all() {
        let p = DynPerm::from(list);
        assert_eq!((Indices::try_from(&p), PermOf::<4>::try_from(p.clone())), (Ok(list), Ok(list.to_perm())));
        assert_eq!(
            [p.clone().next_lex(), p.clone().prev_lex()],
            [list.next_lex().into(), list.prev_lex().to_perm().into()]
        );
        assert_eq!(
            format!("{p:>15.1?} {}", p.display_cycles()),
            format!("{list:>15} {}", list.display_cycles())
        );
    }
    let far = IndicesOf::<64>::from_lex_index(u128::MAX).unwrap();
    assert_eq!(DynPerm::from_lex_index(64, u128::MAX), Ok(far.into()));
    #[cfg(feature = "num-bigint")]
    {
        assert_eq!(DynPerm::from(far.inverse()).big_lex_index(), far.inverse().big_lex_index());
        assert_error(
            DynPerm::from_big_lex_index(64, &(IndicesOf::<64>::reversal().big_lex_index() + 1u8)),
            "below 64!",
        );
    }
}

#[test]
fn vectors_of_u32_are_not_copied() {
    let list = vec![2u32, 0, 1];
    let address = list.as_ptr();
    let back: Vec<u32> = DynPerm::try_from(list).unwrap().into();
    assert_eq!((back.as_ptr(), back), (address, vec![2, 0, 1]));
}

#[test]
fn every_way_of_applying_agrees_with_indexing() {
    // Lengths on both sides of the changes to a cursor and to several, with long, short and adjacent cycles.
    for len in [0, 1, 64, 512, 513, 5_000, 20_000] {
        let p = random(len, 1);
        // Of all the items a few move, or half, or all but those are one place from home.
        let [few, half] = [len / 100, len / 4]
            .map(|swaps| DynPerm::from_swaps(len, p.entries().tuples().take(swaps)).unwrap());
        let mostly_near = &half * DynPerm::rotation(len, 1).unwrap();
        let shifts = [1, -1, 5].map(|steps| DynPerm::rotation(len, steps).unwrap());
        let pairs = DynPerm::reversal(len).unwrap().conjugate(&p).unwrap();
        for p in shifts.into_iter().chain([p.pow(60), pairs, few, half, mostly_near, p]) {
            let (items, gathered) = ((0..len as u32).collect_vec(), p.to_vec());
            let (mut in_place, mut swapped) = (items.clone(), items.clone());
            let used = measure(|| p.apply_in_place(&mut in_place).unwrap());
            p.swaps().for_each(|(a, b)| swapped.swap(a, b));
            assert!(used.bytes_max <= len as u64 / 8 + 8);
            assert!(DynPerm::from_cycles(len, p.cycles()).as_ref() == Ok(&p));
            assert_eq!([p.cycles().count(), p.cycle_count()], [len - p.swaps().count(); 2]);
            assert!(
                [&in_place, &swapped, &p.apply(items.clone()).unwrap(), &p.apply_cloned(&items).unwrap()]
                    == [&gathered; 4]
            );
            p.apply_inverse_in_place(&mut in_place).unwrap();
            assert!(
                [in_place, p.apply_inverse_cloned(&gathered).unwrap(), p.apply_inverse(gathered).unwrap()]
                    .iter()
                    .all(|back| *back == items)
            );
        }
    }
}

#[test]
fn sorting_is_stable_at_every_size() {
    let mut rng = common::rng(2);
    // Wide items, so that the longest lists are dealt into buckets.
    for (len, values) in [(0, 1), (100, 7), (20_000, 3), (20_000, 200), (20_000, 1 << 30)] {
        let keys = (0..len).map(|_| [rng.random_range(0..values); 16]).collect_vec();
        for keys in [keys.iter().copied().sorted().rev().collect_vec(), keys] {
            let expected = DynPerm::try_from_iter((0..len).sorted_by_key(|&i| keys[i][0]));
            assert!(
                DynPerm::sorting(&keys) == expected
                    && DynPerm::sorting_by_key(&keys, |key| &key[1..3]) == expected
            );
            #[cfg(feature = "rayon")]
            assert!(
                DynPerm::par_sorting(&keys) == expected
                    && DynPerm::par_sorting_by_key(&keys, |key| (key[1], key[2])) == expected
            );
        }
    }
    let floats = [0.0, f64::NAN, -0.0, f64::NEG_INFINITY];
    assert_eq!(DynPerm::sorting_by(&floats, f64::total_cmp).unwrap().as_slice(), [3, 2, 0, 1]);
}

/// Up to 16 items are sorted by comparing every pair, if that is quick or they are very few.
#[test]
fn short_lists_sort_stably_by_any_comparison() {
    let mut rng = common::rng(16);
    for len in (0..=17).cycle().take(500) {
        let pairs = (0..len).map(|_| (rng.random_range(0..3u32), rng.random_range(-2..2i32))).collect_vec();
        let expected = DynPerm::try_from_iter((0..len).sorted_by_key(|&i| pairs[i]));
        assert_eq!(DynPerm::sorting(&pairs), expected);
        assert_eq!(DynPerm::sorting_keys(pairs.iter().map(|pair| 4 * pair.0 as i32 + pair.1)), expected);
        assert_eq!(DynPerm::sorting_by(&Vec::from_iter(0..len), |&a, &b| pairs[a].cmp(&pairs[b])), expected);
        if len <= 16 {
            let cyclic = DynPerm::sorting_by(&pairs, |a, b| ((4 + a.0 - b.0) % 3).cmp(&1)).unwrap();
            assert!(cyclic.entries().sorted().eq(0..len));
        }
    }
}

/// Beside one key that is common, there are groups of every size up to 70, and many keys that occur once.
#[test]
fn computed_keys_with_many_ties_sort_stably() {
    let groups = (1..=70).flat_map(|size| std::iter::repeat_n(size, size));
    for common_key in [0, 35, 5000] {
        let mut keys = groups.clone().chain(100..1100).chain([common_key; 2000]).collect_vec();
        rand::seq::SliceRandom::shuffle(&mut keys[..], &mut common::rng(11));
        let expected = DynPerm::try_from_iter((0..keys.len()).sorted_by_key(|&i| keys[i]));
        assert!(DynPerm::sorting_by_key(&keys, Some) == expected);
        #[cfg(feature = "rayon")]
        assert!(DynPerm::par_sorting_by_key(&keys, Some) == expected);
    }
}

/// Lists that are mostly runs, which ascend or strictly descend, with gaps of any length before, between and after them.
fn nearly_sorted_lists() -> impl Iterator<Item = Vec<u32>> {
    let mut rng = common::rng(8);
    let shapes = [20, 63, 64, 65, 100, 700, 3000].into_iter().cartesian_product([1, 2, 3, 5, 7, 20]);
    shapes.cartesian_product([4, 1000, u32::MAX]).cartesian_product([0, 1, 2, 9, 40]).map(
        move |(((len, runs), values), longest_gap)| {
            let mut keys: Vec<u32> = (0..len).map(|_| rng.random_range(0..values)).collect();
            for piece in keys.chunks_mut(len / runs + 1) {
                let gap = rng.random_range(0..=longest_gap).min(piece.len());
                let (start, len) = (if rng.random() { gap } else { 0 }, piece.len() - gap);
                let run = &mut piece[start..start + len];
                run.sort_unstable();
                if rng.random_ratio(1, 3) {
                    run.reverse();
                }
            }
            keys
        },
    )
}

#[test]
fn nearly_sorted_lists_sort_stably() {
    for keys in nearly_sorted_lists() {
        let expected = DynPerm::try_from_iter((0..keys.len()).sorted_by_key(|&i| keys[i]));
        assert!(DynPerm::sorting(&keys) == expected, "{keys:?}");
        assert!(DynPerm::sorting_by(&keys, u32::cmp) == expected, "{keys:?}");
        assert!(DynPerm::sorting_by_key(&keys, |&key| Some(key)) == expected, "{keys:?}");
        #[cfg(feature = "rayon")]
        assert!(
            DynPerm::par_sorting(&keys) == expected && DynPerm::par_sorting_by(&keys, u32::cmp) == expected
        );
    }
}

#[test]
fn keys_sort_whatever_their_size_hint_says() {
    struct Hinted<I>(I, usize);
    impl<I: Iterator> Iterator for Hinted<I> {
        type Item = I::Item;
        fn next(&mut self) -> Option<I::Item> {
            self.0.next()
        }
        fn size_hint(&self) -> (usize, Option<usize>) {
            (self.1, Some(self.1))
        }
    }
    let p = random(100, 3);
    for hint in [0, 99, 100, 101] {
        assert_eq!(DynPerm::sorting_keys(Hinted(p.entries(), hint)), Ok(p.inverse()));
        assert_eq!(DynPerm::sorting_keys(Hinted(p.entries().map(Some), hint)), Ok(p.inverse()));
    }
}

/// The common number is the least, the greatest or neither, and there may be a second among the rest.
#[test]
fn a_number_that_most_of_the_list_has_sorts_stably() {
    let mut rng = common::rng(12);
    for (len, percent) in [111, 112, 113, 2000].into_iter().cartesian_product([45, 50, 55, 90, 99]) {
        for common in [0, 1 << 40, u64::MAX] {
            let mut key = || match [percent, 60].map(|percent| rng.random_ratio(percent, 100)) {
                [true, _] => common,
                [_, true] => 1 << 50,
                _ => rng.random(),
            };
            let keys = (0..len).map(|_| key()).collect_vec();
            let expected = DynPerm::try_from_iter((0..len).sorted_by_key(|&i| keys[i]));
            assert!(DynPerm::sorting(&keys) == expected, "{len} keys, {percent}% of them {common}");
        }
    }
}

/// A sample may miss a rare number at the end, and there may be more of those than the table has room for.
#[test]
fn a_few_numbers_that_lie_far_apart_sort_stably() {
    let mut rng = common::rng(13);
    for (len, common) in [65, 300, 3000].into_iter().cartesian_product([2, 3, 10, 200]) {
        for rare in [0, 1, len / 5] {
            let labels = (0..common).map(|_| rng.random::<u64>()).collect_vec();
            let mut keys = (0..len - rare).map(|_| labels[rng.random_range(0..common)]).collect_vec();
            keys.extend((0..rare).map(|_| rng.random::<u64>()));
            let expected = DynPerm::try_from_iter((0..len).sorted_by_key(|&i| keys[i]));
            assert!(DynPerm::sorting(&keys) == expected, "{len} keys, {common} common and {rare} rare");
        }
    }
}

#[test]
fn a_few_rows_out_of_place_take_few_more_comparisons_than_none() {
    const LEN: usize = 20_000;
    let mut rng = common::rng(9);
    for changed in [&[][..], &[0], &[LEN - 1], &[LEN - 3, LEN - 2, LEN - 1], &[17, 5000, 5001, 12_345]] {
        let (mut keys, mut comparisons) = ((0..LEN).collect_vec(), 0);
        changed.iter().for_each(|&row| keys[row] = rng.random_range(0..LEN));
        let order = DynPerm::sorting_by(&keys, |a, b| (comparisons += 1, a.cmp(b)).1).unwrap();
        assert!(order.apply(keys).unwrap().is_sorted());
        assert!(comparisons < LEN + LEN / 4, "{comparisons} for {changed:?}");
    }
}

/// The comparisons are true for as long as it takes to find the runs.
#[test]
fn a_merge_keeps_each_position_whatever_the_comparisons_say() {
    let mut rng = common::rng(10);
    for (runs, len) in [(2, 64), (2, 1000), (3, 999), (10, 1000)] {
        let (keys, mut comparisons) = ((0..len).map(|i| i % (len / runs)).collect_vec(), 0);
        let order = DynPerm::sorting_by(&keys, |a, b| {
            comparisons += 1;
            if comparisons <= len { a.cmp(b) } else { rng.random_range(-1..=1).cmp(&0) }
        });
        assert!(order.unwrap().entries().sorted().eq(0..len));
    }
}

/// The two numbers' spans fill less than a word, just one, or more, and the compiler may put either first in memory.
#[test]
fn pairs_of_numbers_sort_stably() {
    fn check<A: Ord + Copy + Send + Sync, B: Ord + Copy + Send + Sync>(
        first: fn(u64) -> A,
        second: fn(u64) -> B,
    ) {
        let mut rng = common::rng(11);
        let masks = [0, 3, 0xFFFF_FFFF, 0x1_0000_0001, 1 << 63 | 0x83, !0];
        for ((len, a), b) in [64, 65, 300].into_iter().cartesian_product(masks).cartesian_product(masks) {
            let mut bits = |mask: u64| rng.random::<u64>() & mask;
            let pairs = (0..len).map(|_| (first(bits(a)), second(bits(b)))).collect_vec();
            let expected = DynPerm::try_from_iter((0..len).sorted_by_key(|&i| pairs[i]));
            assert!(DynPerm::sorting(&pairs) == expected, "{len} under {a:X} and {b:X}");
            assert!(DynPerm::sorting_by_key(&pairs, |(a, b)| (a, b)) == expected);
            #[cfg(feature = "rayon")]
            assert!(
                DynPerm::par_sorting(&pairs) == expected
                    && DynPerm::par_sorting_by_key(&pairs, |&p| p) == expected
            );
        }
    }
    check(|bits| bits, |bits| bits as i64);
    check(|bits| bits as i8, |bits| bits as u32);
    check(|bits| bits as i32, |bits| bits & 1 == 1);
}

#[test]
fn numbers_sort_alike_by_value_by_reference_and_reversed() {
    fn check<Key: Ord>(keys: impl Iterator<Item = Key> + Clone) {
        for len in [0, 6, 40, 300] {
            let keys = keys.clone().cycle().take(len).collect_vec();
            let expected = DynPerm::try_from_iter((0..len).sorted_by_key(|&i| &keys[i]));
            assert_eq!(DynPerm::sorting(&keys), expected, "{}", std::any::type_name::<Key>());
            assert_eq!(DynPerm::sorting_keys(keys), expected, "{}", std::any::type_name::<Key>());
        }
    }
    fn check_each_way<T: Ord + Copy>(numbers: &[T]) {
        check(numbers.iter());
        check(numbers.iter().copied());
        check(numbers.iter().map(Reverse));
        check(numbers.iter().copied().map(Reverse));
    }
    macro_rules! check_integers {
        ($($integer:ty)*) => {$(check_each_way(&[<$integer>::MAX, 1, <$integer>::MIN, 0, !1, 1]);)*};
    }
    check_integers!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize i128);
    check_each_way(&[true, false, false]);
    check_each_way(&[char::MAX, 'a', '\0', 'é']);
}

/// The parallel sort splits the first pass's buckets, some of which are empty.
#[cfg(feature = "rayon")]
#[test]
fn numbers_sort_stably_in_parallel() {
    let mut rng = common::rng(7);
    let short = (0..=260).map(|len| (len, !0));
    for (len, mask) in short.chain([(50, 7), (70_000, !0), (70_000, 0xC000_0001_8000_00FF), (70_000, 99)]) {
        let keys = (0..len).map(|_| rng.random::<u64>() & mask).collect_vec();
        let expected = DynPerm::try_from_iter((0..len).sorted_by_key(|&i| keys[i]));
        assert!(DynPerm::par_sorting(&keys) == expected, "{len} keys under {mask:X}");
        assert!(DynPerm::par_sorting_by_key(&keys, |key| Reverse(!key)) == expected);
    }
}

#[test]
fn numbers_of_any_spread_sort_stably() {
    let mut rng = common::rng(5);
    // Each mask leaves bits for another pass to settle, or gaps that make ties.
    let masks = [
        1,
        0x7F,
        0xFFF,
        0x1F_FFFF,
        0xFFFF_FFFF,
        0x1_0000_0001,
        0xC000_0001_8000_00FF,
        1 << 63 | 0xF_FFFF,
        !0,
    ];
    for (len, mask) in [2, 3, 7, 8, 9, 12, 13, 14, 16, 17, 63, 64, 65, 127, 128, 129, 3000, 20_000]
        .into_iter()
        .cartesian_product(masks)
    {
        let mut keys = (0..len).map(|_| rng.random::<u64>() & mask).collect_vec();
        if rng.random() {
            keys[len / 2] = u64::MAX;
        }
        let expected = DynPerm::try_from_iter((0..len).sorted_by_key(|&i| keys[i]));
        assert!(DynPerm::sorting(&keys) == expected, "{len} keys under {mask:X}");
        assert!(DynPerm::sorting_by_key(&keys, |&key| (key ^ 1 << 63).cast_signed()) == expected);
    }
    assert_eq!(DynPerm::sorting(&[3, 2, 2, 1]).unwrap().as_slice(), [3, 1, 2, 0]);
    assert_eq!(DynPerm::sorting(&[3, 2, 1]).unwrap().as_slice(), [2, 1, 0]);
    assert_eq!(DynPerm::sorting(&[1, 1, 2]).unwrap().as_slice(), [0, 1, 2]);
}

/// The first keys of a long list are taken as a guess at the range of all. A late one can prove it wrong.
#[test]
fn close_numbers_sort_stably_whatever_comes_last() {
    let mut rng = common::rng(6);
    for least in [0, 5000, u64::MAX - 2000, u64::MAX - 99] {
        let mut keys = (0..1 << 15).map(|_| least + rng.random_range(0..100)).collect_vec();
        let near = [-513, -512, 1535, 1536, 2047, 2048].map(|offset| least.wrapping_add_signed(offset));
        for last in near.into_iter().chain([0, u64::MAX]) {
            *keys.last_mut().unwrap() = last;
            let order = DynPerm::sorting(&keys).unwrap();
            assert!(order.entries().map(|i| (keys[i], i)).is_sorted_by(|a, b| a < b), "{least} and {last}");
        }
    }
}

/// From 2^22 items on, the result takes over the memory of the sort. Floats cluster, which takes more buckets.
#[test]
#[ignore = "takes seconds in a debug build"]
fn millions_of_floats_sort_stably() {
    let mut rng = common::rng(6);
    for len in [300_000, 1 << 22] {
        let floats = (0..len).map(|_| rng.random::<f32>()).collect_vec();
        let sorting = DynPerm::sorting_floats(&floats).unwrap();
        assert!(sorting.len() == len && sorting.entries().map(|i| (floats[i], i)).is_sorted_by(|a, b| a < b));
    }
}

#[test]
fn a_panic_in_the_items_loses_none_and_drops_none_twice() {
    struct Counted<'a> {
        alive: &'a Cell<i32>,
        calls_left: &'a Cell<i32>,
    }
    impl Counted<'_> {
        fn call(&self) {
            if self.calls_left.replace(self.calls_left.get() - 1) == 0 {
                resume_unwind(Box::new(()));
            }
        }
    }
    impl Clone for Counted<'_> {
        fn clone(&self) -> Self {
            self.call();
            self.alive.update(|alive| alive + 1);
            Self { ..*self }
        }
    }
    impl Drop for Counted<'_> {
        fn drop(&mut self) {
            self.alive.update(|alive| alive - 1);
            self.call();
        }
    }
    let jobs: [fn(&DynPerm, Vec<Counted>); 6] = [
        |p, items| drop(p.apply_cloned(&items)),
        |p, items| drop(p.apply_inverse_cloned(&items)),
        |p, items| drop(p.apply(items)),
        |p, items| drop(p.apply_inverse(items)),
        |_, items| drop(DynPerm::default().apply_inverse(items)),
        |_, items| drop(DynPerm::sorting_by(&items, |a, _| (a.call(), std::cmp::Ordering::Less).1)),
    ];
    for (job, calls) in jobs.into_iter().cartesian_product([0, 4, 8]) {
        let (alive, calls_left) = (Cell::new(9), Cell::new(calls));
        let items = (0..9).map(|_| Counted { alive: &alive, calls_left: &calls_left }).collect();
        assert!(catch_unwind(AssertUnwindSafe(|| job(&random(9, 3), items))).is_err());
        assert_eq!(alive.get(), 0);
    }
}

#[test]
fn bad_input_is_named_and_costs_no_memory() {
    let p = DynPerm::try_from([2, 0, 1]).unwrap();
    let used = measure(|| {
        assert_error(DynPerm::parse_cycles(5, "(0 4000000000)"), "entry 4000000000 at position 1");
        assert_eq!("(0 4000000000)".parse::<DynPerm>(), Err(Error::LooksLikeCycles));
        assert_error("0 4000000000".parse::<DynPerm>(), "it must be from 0 to 1");
        assert_error(
            DynPerm::try_from_iter([1, usize::MAX, 0]),
            &format!("entry {} at position 1", usize::MAX),
        );
        #[cfg(target_pointer_width = "64")]
        for result in
            [DynPerm::identity(1 << 32), DynPerm::sorting(&[(); 1 << 32]), DynPerm::try_from_iter(0..1 << 32)]
        {
            assert_error(result, "the limit is 4294967295 items");
        }
    });
    assert!(used.bytes_max < 1000, "{used:?}");
    assert_error(DynPerm::try_from(vec![1u32, 1]), "duplicate entry 1 at position 1");
    assert_error(DynPerm::try_from(&[0usize, 2][..]), "entry 2 at position 1 is out of range");
    assert_error(DynPerm::try_from(vec![0, -1]), "position 1 is negative");
    assert_error(DynPerm::from_lehmer_code(&[0, 1]), "entry 1 at position 1");
    assert_error(DynPerm::from_lex_index(3, 6), "it must be below 6");
    assert_error(DynPerm::transposition(3, 3, 3), "entry 3 at position 0");
    assert_error(p.compose(&DynPerm::default()), "the second permutation has length 0, but needs length 3");
    assert_error(IndicesOf::<2>::try_from(&p), "has length 3, but needs length 2");
    for result in
        [p.apply(vec![1]), p.apply_inverse(vec![1]), p.apply_cloned(&[1]), p.apply_inverse_cloned(&[1])]
    {
        assert_error(result, "has length 1, but needs length 3");
    }
    assert_error(p.apply_in_place(&mut [1]), "has length 1, but needs length 3");
    assert_eq!(["3 1 2".parse::<DynPerm>(), "201".parse()], [Err(Error::LooksOneBased), Ok(p)]);
    assert_error(DynPerm::parse_one_based("(1,2)(3,4)"), "use `parse_cycles_one_based`");

    let primes = (2..104usize).filter(|&n| (2..n).all(|d| n % d != 0));
    let cycles =
        primes.scan(0, |start, len| Some(std::mem::replace(start, *start + len)..*start)).collect_vec();
    assert_error(DynPerm::from_cycles(2000, cycles).unwrap().order(), "the order overflows a u128");
}

/// Plain changes from their definition: the last item sweeps through each order of the others.
fn plain_order(n: u8) -> Vec<Vec<u8>> {
    let Some(last) = n.checked_sub(1) else { return vec![vec![]] };
    let sweep = |(number, others): (usize, Vec<u8>)| {
        let places =
            (0..n.into()).map(move |step| if number % 2 == 0 { usize::from(last) - step } else { step });
        places.map(move |place| [&others[..place], &[last], &others[place..]].concat())
    };
    plain_order(last).into_iter().enumerate().flat_map(sweep).collect()
}

#[test]
fn slices_are_listed_in_plain_changes() {
    for n in 0..=7 {
        let (expected, mut items, mut seen) = (plain_order(n), (0..n).collect_vec(), Vec::new());
        for_each_permutation(&mut items, |order| seen.push(order.to_vec()));
        assert!(seen == expected && items == expected[0]);
        let swapped = plain_changes(n.into()).unwrap().map(|i| (items.swap(i, i + 1), items.clone()).1);
        assert!(swapped.eq(expected.into_iter().skip(1)));
    }
    assert_eq!(plain_order(4)[..5], [[0, 1, 2, 3], [0, 1, 3, 2], [0, 3, 1, 2], [3, 0, 1, 2], [3, 0, 2, 1]]);
    for (index, list) in (0..).zip(plain_order(6)) {
        let list = IndicesOf::<6>::try_from(list).unwrap();
        assert_eq!((list.plain_changes_index(), Indices::from_plain_changes_index(index)), (index, Ok(list)));
    }
    assert_eq!(indices![1, 5, 2, 0, 3, 6, 4].plain_changes_index(), 3_389);
    assert_error(IndicesOf::<6>::from_plain_changes_index(720), "it must be below 720");
    assert_error(IndicesOf::<40>::transposition(0, 1).unwrap().try_plain_changes_index(), "overflows");
    assert_eq!(
        IndicesOf::<64>::from_plain_changes_index(u128::MAX).unwrap().try_plain_changes_index(),
        Ok(u128::MAX)
    );
}

/// The steps at the first twelve positions are written out, and the others are a loop.
#[test]
fn every_length_makes_the_same_swaps_as_plain_changes() {
    for len in 8..=16 {
        let (mut expected, mut swaps) = ((0..len).collect_vec(), plain_changes(len).unwrap().take(2000));
        let stop = try_for_each_permutation(&mut expected.clone(), |order| {
            assert_eq!(order, expected);
            swaps.next().map_or(ControlFlow::Break(()), |i| {
                expected.swap(i, i + 1);
                ControlFlow::Continue(())
            })
        });
        assert!(stop.is_break());
    }
}

#[test]
fn a_long_slice_is_listed_with_no_allocation_until_told_to_stop() {
    let (mut items, mut swapped, mut calls) = ((0..300).collect_vec(), (0..300).collect_vec(), 0..200_000);
    let used = measure(|| {
        let stop = try_for_each_permutation(&mut items, |_| {
            calls.next().map_or(ControlFlow::Break(7), |_| ControlFlow::Continue(()))
        });
        plain_changes(300).unwrap().take(200_000).for_each(|i| swapped.swap(i, i + 1));
        assert_eq!(stop, ControlFlow::Break(7));
    });
    assert!(used.count_total == 0 && items == swapped);
    assert_eq!(plain_changes(u32::MAX as usize).unwrap().next(), Some(u32::MAX as usize - 2));
    #[cfg(target_pointer_width = "64")]
    assert!(plain_changes(1 << 32).is_err());
}

#[test]
#[ignore = "takes seconds in a debug build"]
fn a_million_items_are_not_quadratic() {
    const LEN: usize = 1_000_000;
    let mut list: Vec<usize> = (0..LEN).collect();
    list.shuffle(&mut common::rng(4));
    let (p, reversal) = (DynPerm::try_from(list).unwrap(), DynPerm::reversal(LEN).unwrap());
    assert_eq!(p.inversions() + (&p * &reversal).inversions(), (LEN as u64 * (LEN as u64 - 1)) / 2);
    assert!(p.to_string().parse().as_ref() == Ok(&p));
    assert_eq!((DynPerm::rotation(LEN, 6).unwrap().order(), reversal.order()), (Ok(500_000), Ok(2)));
    assert_eq!(DynPerm::reversal(501).unwrap().inversions(), 125_250);
}

#[test]
fn the_iterator_is_that_of_the_fixed_form() {
    let all = IndicesOf::<5>::all().map(DynPerm::from).collect_vec();
    common::behaves_like(DynPerm::all(5).unwrap(), &all, 100);
    common::behaves_like(DynPerm::all_from(all[77].clone()), &all[77..], 50);
    common::behaves_like(DynPerm::lex_range(5, 9..61).unwrap(), &all[9..61], 50);
    common::behaves_like(DynPerm::lex_range(5, 120..120).unwrap(), &[], 5);
    common::behaves_like(DynPerm::all(0).unwrap(), &[DynPerm::default()], 5);
    assert_error(DynPerm::lex_range(5, 0..121), "runs past the end");

    let far = IndicesOf::<60>::rotation(7);
    let (mut ours, mut fixed) = (DynPerm::all_from(far.into()), Indices::all_from(far).map(DynPerm::from));
    assert_error(ours.remaining(), "overflows");
    assert_eq!((ours.next(), ours.next_back()), (fixed.next(), fixed.next_back()));
    assert_eq!(
        DynPerm::all_from(far.into()).nth(usize::MAX),
        Indices::all_from(far).nth(usize::MAX).map(Into::into)
    );
    assert_eq!(ours.nth_back(1 << 30), IndicesOf::<60>::all().nth_back((1 << 30) + 1).map(Into::into));
    #[cfg(feature = "rayon")]
    {
        use rayon::prelude::*;
        assert_eq!(DynPerm::all(5).unwrap().into_par_iter().collect::<Vec<_>>(), all);
        assert!(DynPerm::all(60).unwrap().into_par_iter().any(|p| p.order() == Ok(6)));
    }
}

/// Up to 16 items are numbered within one word.
#[test]
fn plain_changes_are_numbered_on_both_sides_of_a_word() {
    fn index_of(list: &[u8]) -> u128 {
        let Some(place) = list.iter().position_max() else { return 0 };
        let others = index_of(&[&list[..place], &list[place + 1..]].concat());
        others * list.len() as u128
            + if others.is_multiple_of(2) { list.len() - 1 - place } else { place } as u128
    }
    fn check<N: permtype::Size>() {
        for list in common::extreme_then_random_lists(N::USIZE, 1).take(40) {
            let (index, fixed) = (index_of(&list), common::checked::<N>(&list));
            assert_eq!(
                (fixed.try_plain_changes_index(), of(&list).plain_changes_index()),
                (Ok(index), Ok(index))
            );
            assert_eq!(Indices::from_plain_changes_index(index), Ok(fixed));
            assert_eq!(DynPerm::from_plain_changes_index(N::USIZE, index), Ok(of(&list)));
        }
    }
    common::at_ranks!(check: 0 1 2 9 15 16 17);
}

#[test]
fn plain_changes_are_numbered_at_any_length() {
    let (mut items, mut index) = (Vec::from_iter(0..100u32), 0);
    _ = try_for_each_permutation(&mut items, |order| {
        let p = DynPerm::try_from(order).unwrap();
        assert_eq!(
            (p.plain_changes_index(), DynPerm::from_plain_changes_index(100, index)),
            (Ok(index), Ok(p))
        );
        index += 1;
        if index == 350 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    for len in [35, 36, 100] {
        assert_eq!(
            DynPerm::from_plain_changes_index(len, u128::MAX).unwrap().plain_changes_index(),
            Ok(u128::MAX)
        );
    }
    assert_error(DynPerm::reversal(100).unwrap().plain_changes_index(), "overflows");
}

/// Entries that move are passed eight at a time.
#[test]
fn fixed_points_are_found_at_any_distance() {
    for [first, second] in (0..26).array_combinations() {
        let moved = Vec::from_iter((0..26).filter(|&item| item != first && item != second));
        let p = DynPerm::from_cycles(26, [moved]).unwrap();
        assert!(p.fixed_points().eq([first, second]));
        let mut from_both_ends = p.fixed_points();
        assert_eq!(from_both_ends.next_back(), Some(second));
        assert!(from_both_ends.eq([first]));
    }
}

/// They are counted four at a time, and the last four overlap the others.
#[test]
fn each_fixed_point_is_counted_once() {
    for (len, moved) in (0..70).flat_map(|len| (0..=len).map(move |moved| (len, moved))) {
        let expected = if moved == 1 { len } else { len - moved };
        for cycle in [0..moved, len - moved..len].into_iter().filter(|cycle| !cycle.is_empty()) {
            assert_eq!(DynPerm::from_cycles(len, [cycle]).unwrap().fixed_points().count(), expected);
        }
    }
}
