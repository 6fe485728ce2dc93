//! `Arrangement` and `Combination` against itertools.

use itertools::Itertools;
use permtype::{ArrangementOf, CombinationOf};

use crate::common::{self, assert_error};

#[test]
fn reading_and_choosing() {
    macro_rules! check {
        ($form:ty, $all:expr) => {
            for (x, list) in <$form>::all().zip_eq($all) {
                let letters =
                    list.iter().map(|&entry| char::from(b"abcdef"[entry]).to_string()).collect_vec();
                let owned = ["a", "b", "c", "d", "e", "f"].map(String::from);
                assert_eq!(
                    (x.apply_cloned(&owned).unwrap(), x.apply(owned).to_vec()),
                    (letters.clone(), letters)
                );
                assert_eq!((x.to_array().to_vec(), x.entries().collect_vec()), (list.clone(), list.clone()));
                assert_eq!((x.to_mask(), x.entry(1)), (list.iter().map(|entry| 1 << entry).sum(), list[1]));
                assert_eq!(<$form>::parse_one_based(&x.display_one_based().to_string()), Ok(x));
                assert_eq!(<$form>::try_from_iter(list), Ok(x));
                // A loop gets the entries by value, and the method that a slice has gets them by reference.
                assert!(Vec::<u8>::from_iter(x).into_iter().eq(x.into_iter().copied()));
            }
            assert_error(<$form>::default().apply_cloned(&[0; 3]), "has length 3, but needs length 6");
        };
    }
    check!(ArrangementOf<3, 6>, (0..6).permutations(3));
    check!(CombinationOf<3, 6>, (0..6).combinations(3));
    for mut x in ArrangementOf::<4, 6>::all() {
        let mut list = x.to_vec();
        assert_eq!(x.inversions(), common::inversions(&list));
        assert!(x.descents().eq(list.iter().tuple_windows().positions(|(a, b)| a > b)));
        assert_eq!(
            CombinationOf::<4, 6>::from_unsorted(x).map(Vec::from),
            Ok(list.iter().copied().sorted().collect_vec())
        );
        x.swap(0, 2);
        list.swap(0, 2);
        assert_eq!(x.as_slice(), list);
    }
}

/// Short and long choices, out of few and out of many, each have their own code.
#[test]
fn statistics_and_steps_at_many_sizes() {
    macro_rules! check {
        ($($k:literal of $n:literal),*) => {$(
            for deck in common::extreme_then_random_lists($n, 1).take(30) {
                let (list, x) = (&deck[..$k], ArrangementOf::<$k, $n>::try_from(&deck[..$k]).unwrap());
                let digits = common::lehmer_code(&deck).into_iter().take($k).zip((1..=$n).rev());
                let index = digits.fold(0, |index, (digit, radix)| index * radix + u128::from(digit));
                assert_eq!((x.inversions(), x.lex_index()), (common::inversions(list), index), "{list:?}");
                let turn = common::random_list($n, &mut common::rng(deck[0].into()));
                let (p, images) = (common::checked(&turn), list.iter().map(|&entry| turn[usize::from(entry)]).collect_vec());
                assert_eq!([x.moved_by(p), x.const_moved_by(p)].map(Vec::<u8>::from), [&images[..]; 2]);
                let set = CombinationOf::<$k, $n>::from_unsorted(list).unwrap();
                assert_eq!([set.moved_by(p), set.const_moved_by(p)].map(Vec::<u8>::from), [&images.into_iter().sorted().collect_vec()[..]; 2]);
                assert_eq!((x.next_lex().prev_lex(), set.next_lex().prev_lex()), (x, set));
                // These have no destructor, and yet must not be copied.
                let mut items: [u8; $n] = std::array::from_fn(|item| item as u8);
                assert_eq!(x.apply(items.each_mut()).map(|item| *item), list);
            }
            let last = (0..$n).rev().take($k).rev().collect_vec();
            let earlier = last.iter().map(|entry| entry - 2).collect_vec();
            let mut x = CombinationOf::<$k, $n>::try_from(&earlier).unwrap();
            for list in (earlier[0]..$n).combinations($k) {
                assert_eq!((x.as_slice(), x.next_lex().prev_lex()), (&list[..], x));
                x = x.next_lex();
            }
            assert!(x.entries().eq(0..$k));
        )*};
    }
    check!(2 of 5, 3 of 8, 4 of 16, 5 of 16, 6 of 64, 8 of 16, 7 of 17, 8 of 17, 8 of 64, 9 of 52, 16 of 64, 17 of 64);
    // The last index of 13 out of 36 only just fits a word.
    check!(6 of 12, 13 of 36, 13 of 37, 16 of 20);
}

#[test]
fn a_search_is_a_filter_with_no_dead_end() {
    macro_rules! check {
        ($($form:ty),*) => {$(
            let allowed = |position: usize, value: usize| (position + value) % 3 != 1;
            let found = <$form>::search(0, |sum, position, value| allowed(position, value).then_some(sum + value));
            let expected = <$form>::all().filter(|x| x.entries().enumerate().all(|(position, value)| allowed(position, value)));
            assert!(found.eq(expected.map(|x| (x, x.entries().sum()))));
        )*};
    }
    check!(ArrangementOf<0, 0>, ArrangementOf<3, 7>, ArrangementOf<2, 64>, CombinationOf<0, 3>, CombinationOf<4, 9>, CombinationOf<2, 64>);
    let mut calls = 0;
    let only = CombinationOf::<64, 64>::search((), |(), _, _| {
        calls += 1;
        Some(())
    })
    .count();
    assert_eq!((only, calls), (1, 64));
}

#[test]
fn every_order_of_a_hand_gives_it() {
    macro_rules! check {
        ($($len:literal)*) => {$(
            for list in std::iter::repeat_n(0..7usize, $len).multi_cartesian_product() {
                let is_valid = list.iter().all_unique() && !list.contains(&6);
                let expected = is_valid.then(|| list.iter().copied().sorted().collect_vec());
                assert_eq!(CombinationOf::<$len, 6>::from_unsorted(&list).ok().map(Vec::from), expected);
                // Out of more than 16, a hand is sorted and not looked up.
                let raised = CombinationOf::<$len, 17>::from_unsorted(list.iter().map(|entry| entry + 11));
                assert_eq!(raised.ok().map(|hand| hand.entries().map(|entry| entry - 11).collect_vec()), expected);
            }
        )*};
    }
    check!(0 1 2 3 4 5);
    for list in (0..6u8).permutations(6) {
        assert_eq!(CombinationOf::<6, 7>::from_unsorted(list).unwrap().as_slice(), [0, 1, 2, 3, 4, 5]);
    }
    for list in (0..7u8).permutations(6) {
        let hand = CombinationOf::<6, 17>::from_unsorted(&list).unwrap();
        assert!(hand.into_iter().eq(list.iter().sorted()));
    }
    for list in (0..16u8).combinations(8) {
        assert_eq!(CombinationOf::<8, 16>::from_unsorted(list.iter().rev()).unwrap().as_slice(), list);
    }
}

#[test]
fn a_mask_needs_just_so_many_bits_in_range() {
    macro_rules! check {
        ($($k:literal of $n:literal),*) => {$(
            for mask in (0..256u64).flat_map(|bits| [bits, !bits, bits << 56, bits.rotate_right(4)]) {
                let entries = (0..64u8).filter(|bit| mask >> bit & 1 == 1).collect_vec();
                let is_valid = entries.len() == $k && entries.iter().all(|entry| (0..$n).contains(entry));
                let found = CombinationOf::<$k, $n>::from_mask(mask).ok().map(Vec::from);
                assert_eq!(found, is_valid.then_some(entries), "{mask:#x}");
            }
        )*};
    }
    check!(0 of 0, 0 of 3, 1 of 1, 3 of 6, 3 of 63, 3 of 64, 62 of 64, 64 of 64);
}

#[test]
fn an_unsorted_hand_is_checked_as_it_stands() {
    type Hand = CombinationOf<3, 52>;
    assert_eq!(Hand::from_unsorted(&[40u8, 3, 17][..]), Hand::try_from([3, 17, 40]));
    assert_error(Hand::from_unsorted([40, 3, 40]), "duplicate entry 40 at position 2");
    assert_error(Hand::from_unsorted([52, 3, 17]), "entry 52 at position 0");
    assert_error(Hand::from_unsorted([4, 259, 17]), "entry 259 at position 1");
    assert_error(Hand::from_unsorted([4, -3, 17]), "position 1 is negative: -3");
    assert_error(Hand::from_unsorted([4, 3]), "has length 2, but needs length 3");
    assert_error(Hand::from_unsorted(0..9), "has length 9, but needs length 3");
    assert_error(Hand::from_unsorted(std::iter::repeat(0)), "the limit is 3 items");
    // A sorted hand's gravest fault is named, though its order fails first.
    assert_error(Hand::try_from([4, 3, 4]), "duplicate entry 4 at position 2");
    assert_error(Hand::try_from([4, 3, 52]), "entry 52 at position 2");
    assert!(matches!(Hand::try_from([1, 4, 3]), Err(permtype::Error::NotAscending { position: 2, .. })));
}

#[test]
#[cfg(feature = "rand")]
fn samples_are_uniform() {
    let mut rng = common::rng(3);
    common::assert_uniform(ArrangementOf::<2, 4>::all(), 31.26, || ArrangementOf::<2, 4>::random(&mut rng));
    common::assert_uniform(CombinationOf::<2, 5>::all(), 27.88, || CombinationOf::<2, 5>::random(&mut rng));
    common::assert_uniform(permtype::PermOf::<3>::all(), 20.52, || permtype::PermOf::<3>::random(&mut rng));
    assert_eq!(CombinationOf::<64, 64>::random(&mut rng).to_mask(), u64::MAX);
}

#[test]
#[cfg(feature = "num-bigint")]
fn big_indices_follow_the_order() {
    type Draw = ArrangementOf<40, 52>;
    let count: num_bigint::BigUint = (13..=52u8).product();
    assert_eq!(Draw::default().prev_lex().big_lex_index(), &count - 1u8);
    let third = Draw::from_big_lex_index(&(&count / 3u8)).unwrap();
    assert_eq!(third.next_lex().big_lex_index(), &count / 3u8 + 1u8);
    assert_error(Draw::from_big_lex_index(&count), "is out of range");
}

/// The check adds up a bit for each entry, and three of the highest would overflow a word.
#[test]
fn a_list_is_an_arrangement_only_if_it_is_distinct_and_in_range() {
    let edges = [0usize, 1, 2, 3, 57, 58, 62, 63, 64, 255, 256];
    for list in std::iter::repeat_n(edges, 4).multi_cartesian_product() {
        let is_valid = |rank| list.iter().all_unique() && list.iter().all(|&entry| entry < rank);
        assert_eq!(ArrangementOf::<4, 4>::try_from(&list).is_ok(), is_valid(4), "{list:?}");
        assert_eq!(ArrangementOf::<4, 58>::try_from(&list).is_ok(), is_valid(58), "{list:?}");
        assert_eq!(ArrangementOf::<4, 63>::try_from(&list).is_ok(), is_valid(63), "{list:?}");
        assert_eq!(ArrangementOf::<4, 64>::try_from(&list).is_ok(), is_valid(64), "{list:?}");
    }
}

#[test]
fn an_arrangement_that_fits_a_word_has_the_statistics_that_a_plain_loop_finds() {
    macro_rules! check {
        ($($chosen:literal)*) => {$(
            for mut list in common::extreme_then_random_lists(64, $chosen).take(50) {
                let digits = common::lehmer_code(&list).into_iter().zip((1..=64).rev()).take($chosen);
                let index = digits.fold(0, |index, (digit, radix)| index * radix + u128::from(digit));
                list.truncate($chosen);
                let x = ArrangementOf::<$chosen, 64>::try_from(&list).unwrap();
                assert_eq!((x.lex_index(), permtype::Arrangement::from_lex_index(index)), (index, Ok(x)));
                assert_eq!(x.inversions(), common::inversions(&list));
                assert_eq!(x.descents().count(), list.iter().tuple_windows().filter(|(a, b)| a > b).count());
            }
        )*};
    }
    check!(1 2 5 7 8);
}
