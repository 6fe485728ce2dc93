//! What only the fixed permutations have. The laws that they share with `DynPerm` are in `vocabulary/laws.rs`.

mod common;

use common::{assert_error, at_ranks, checked, for_all};
use itertools::Itertools;
use permtype::{Indices, IndicesOf, Perm, Size, indices, perm};
use rand::RngExt;

#[test]
fn each_constructor_builds_what_it_names() {
    macro_rules! check {
        ($form:ident, $list:expr, $steps:expr) => {{
            let (p, one) = ($form::<N>::try_from($list).unwrap(), $form::<N>::identity());
            assert_eq!([$form::from_cycles(p.cycles()), $form::from_swaps(p.swaps())], [Ok(p); 2]);
            assert_eq!($form::<N>::rotation($steps), $form::rotation(1).pow($steps));
            assert_eq!([p, p, p.inverse()].into_iter().product::<$form<N>>(), p * one);
            assert_eq!($form::sorting_keys(p.inverse().entries()), Ok(p));
        }};
    }
    fn check<N: Size>() {
        for_all(
            16,
            |rng| (common::random_list(N::USIZE, rng), rng.random_range(-9..9i64)),
            |(list, steps)| {
                check!(Indices, &list, steps);
                check!(Perm, &list, steps);
            },
        );
    }
    at_ranks!(check: 0 1 3 17 64);
}

/// The smallest ranks have formulas and tables of their own.
#[test]
fn every_short_list_has_the_statistics_that_a_plain_loop_finds() {
    fn check<N: Size>() {
        for list in common::lex_order(N::USIZE) {
            let p = checked::<N>(&list);
            assert!(p.cycle_type().eq(common::cycles(&list).iter().map(Vec::len).sorted().rev()), "{list:?}");
            assert_eq!(p.inversions(), common::inversions(&list), "{list:?}");
            let descents = list.iter().tuple_windows().positions(|(a, b)| a > b).collect_vec();
            assert!(p.descents().rev().eq(descents.iter().rev().copied()), "{list:?}");
            assert_eq!(
                (p.descents().count(), p.descents().sum()),
                (descents.len(), descents.iter().sum::<usize>())
            );
            assert_eq!(p.descents().skip(1).count(), descents.len().saturating_sub(1), "{list:?}");
            assert_eq!(p.try_lex_index().ok(), common::lex_index(&list));
            assert_eq!(Indices::from_lehmer_code(&common::lehmer_code(&list)), Ok(p));
            if N::USIZE <= 4 {
                (0..32).for_each(|bits| assert_eq!(p.apply_bits(bits), common::gather_bits(&list, bits)));
            }
        }
    }
    at_ranks!(check: 0 1 2 3 4 5 7 8);
}

/// The code changes after rank 20, and with each 16 items.
#[test]
fn a_long_conjugate_renames_each_item() {
    fn check<N: Size>() {
        for_all(
            16,
            |rng| [(); 2].map(|()| common::random_list(N::USIZE, rng)),
            |[list, names]| {
                let renamed = checked::<N>(&list).conjugate(checked::<N>(&names));
                assert_eq!(common::compose(&renamed, &names), common::compose(&names, &list));
            },
        );
    }
    at_ranks!(check: 20 21 32 33 48 49 64);
}

#[test]
fn every_power_of_three_items_is_a_product() {
    for list in common::lex_order(3) {
        let (p, mut power) = (IndicesOf::<3>::try_from(&list).unwrap(), vec![0, 1, 2]);
        for exponent in 0..14 {
            assert_eq!([p.pow(exponent), p.pow(-exponent).inverse()].map(Vec::<u8>::from), [&power[..]; 2]);
            power = common::compose(&power, &list);
        }
        assert_eq!([p.pow(i64::MAX), p.pow(i64::MIN)], [p, p.pow(-2)]);
    }
}

#[test]
fn a_large_entry_from_an_iterator_is_named_as_it_was_given() {
    fn check<N: Size>() {
        for (first, second, message) in [
            (0, 256, "entry 256 at position 1"),
            (255, 300, "entry 255 at position 0"),
            (300, 255, "entry 300 at position 0"),
            (usize::MAX, 400, &format!("entry {} at position 0", usize::MAX)),
        ] {
            assert_error(
                Indices::<N>::try_from_iter([first, second].into_iter().chain(2..N::USIZE)),
                message,
            );
        }
    }
    at_ranks!(check: 2 9 64);
}

#[test]
fn apply_gathers_items_that_cannot_be_cloned() {
    #[derive(Debug, PartialEq)]
    struct Unique(Box<u8>);
    let wrap = |list: &[u8]| std::array::from_fn::<_, 9, _>(|i| Unique(Box::new(list[i])));
    for_all(
        64,
        |rng| [9; 2].map(|n| common::random_list(n, rng)),
        |[p, items]| {
            let (list, gathered) = (checked::<permtype::typenum::U9>(&p), common::compose(&items, &p));
            assert_eq!(list.apply(wrap(&items)), wrap(&gathered));
            assert_eq!(Perm::from(list).apply_inverse(wrap(&gathered)), wrap(&items));
            // Small items go through a copy, and large ones along the cycles.
            let (mut small, mut large) = (wrap(&items), wrap(&items).map(|item| (item, [0u8; 64])));
            list.apply_in_place(&mut small).and(list.apply_in_place(&mut large)).unwrap();
            assert!(small == wrap(&gathered) && large.iter().map(|(item, _)| item).eq(&small));
            list.apply_inverse_in_place(&mut small).and(list.apply_inverse_in_place(&mut large)).unwrap();
            assert!(small == wrap(&items) && large.iter().map(|(item, _)| item).eq(&small));
        },
    );
    // Above twelve items, scattering has a loop of its own.
    let (mut boxes, turn) = (Vec::from_iter((0..21).map(Box::new)), IndicesOf::<21>::rotation(1));
    turn.apply_inverse_in_place(&mut boxes).unwrap();
    assert!(boxes.into_iter().map(|item| *item).eq([20].into_iter().chain(0..20)));
    for (p, expected) in [(indices![0, 1], [5, 7]), (indices![1, 0], [7, 5])] {
        assert_eq!(p.apply([5, 7].map(Box::new)), expected.map(Box::new));
    }
    let (p, q) = (perm![1, 0, 2, 3], perm![2, 3, 1, 0]);
    assert_eq!([p.apply(q.apply(*b"abcd")), (q * p).apply(*b"abcd")], [*b"dcba"; 2]);
}

#[test]
fn select_drops_its_clones_if_a_later_one_panics() {
    struct Fragile(std::rc::Rc<()>);
    impl Clone for Fragile {
        fn clone(&self) -> Self {
            assert!(std::rc::Rc::strong_count(&self.0) < 6, "the third clone fails");
            Self(self.0.clone())
        }
    }
    let owner = std::rc::Rc::new(());
    let items = [(); 3].map(|()| Fragile(owner.clone()));
    assert!(std::panic::catch_unwind(|| _ = indices![2, 0, 1].select(&items)).is_err());
    assert_eq!(std::rc::Rc::strong_count(&owner), 4);
}

#[test]
fn sorting_is_stable() {
    macro_rules! check {
        ($($rank:literal)*) => {$(
            for_all(
                64,
                |rng| [4u8; $rank].map(|end| rng.random_range(0..end)),
                |keys| {
                    let expected: Vec<u8> = (0..$rank).sorted_by_key(|&i| keys[usize::from(i)]).collect();
                    assert_eq!(Indices::sorting(&keys).as_slice(), expected);
                    assert_eq!(Indices::sorting_by_key(&keys.map(|key| !key), |key| !key).as_slice(), expected);
                    assert_eq!(Indices::sorting_by_key(&keys, |&key| [key; 33]).as_slice(), expected);
                },
            );
        )*};
    }
    check!(1 5 16 17 32);
}

#[test]
fn sorting_keys_says_how_many_there_were() {
    let sorting = IndicesOf::<3>::sorting_keys;
    assert_error(sorting(0..2), "has length 2, but needs length 3");
    assert_error(sorting(0..4), "has length 4, but needs length 3");
    assert_error(sorting(0..9), "has length 9, but needs length 3");
}

#[test]
fn every_short_array_is_sorted_stably() {
    fn check<const N: usize>()
    where
        permtype::Const<N>: permtype::ConstSize,
    {
        for keys in std::iter::repeat_n(0..N as u16, N).multi_cartesian_product() {
            let keys: [u16; N] = keys.try_into().unwrap();
            let expected = (0..N).sorted_by_key(|&position| keys[position]);
            assert!(permtype::IndicesOf::<N>::sorting(&keys).entries().eq(expected), "{keys:?}");
        }
    }
    check::<0>();
    check::<2>();
    check::<3>();
    check::<4>();
    check::<5>();
    check::<6>();
}

/// CI also runs this file as a user's debug build, which has its own way to sort up to 2,048 items.
#[cfg(feature = "alloc")]
#[test]
fn a_list_of_middling_length_is_sorted_stably() {
    let mut rng = common::rng(4);
    for len in [47, 48, 65, 300, 2048, 2049] {
        let keys = (0..len).map(|_| rng.random_range(0..len / 2) << 20).collect_vec();
        let expected = permtype::DynPerm::try_from_iter((0..len).sorted_by_key(|&i| keys[i]));
        assert_eq!(permtype::DynPerm::sorting(&keys), expected);
        assert_eq!(permtype::DynPerm::sorting_keys(keys.iter().map(|&key| (0, key))), expected);
        assert_eq!(
            permtype::DynPerm::sorting_floats(keys.iter().map(|&key| key as f64).filter(|_| true)),
            expected
        );
    }
}

#[test]
fn each_kind_of_key_is_sorted_stably_at_every_length_that_is_counted() {
    macro_rules! check {
        ($($rank:literal)*) => {$(
            for_all(
                64,
                |rng| [(); $rank].map(|()| rng.random_range(-$rank..$rank)),
                |keys: [i8; $rank]| {
                    let expected: Vec<u8> = (0..$rank).sorted_by_key(|&i| keys[usize::from(i)]).collect();
                    assert_eq!(Indices::sorting(&keys).as_slice(), expected);
                    assert_eq!(Indices::sorting(&keys.map(|key| i64::from(key) << 56)).as_slice(), expected);
                    assert_eq!(Indices::sorting(&keys.map(Some)).as_slice(), expected);
                    assert_eq!(Indices::sorting(&keys.each_ref()).as_slice(), expected);
                    #[cfg(feature = "alloc")]
                    for order in [permtype::DynPerm::sorting(&keys), permtype::DynPerm::sorting_keys(&keys)] {
                        assert!(order.unwrap().entries().eq(expected.iter().map(|&entry| usize::from(entry))));
                    }
                    assert_eq!(Indices::sorting(&keys.map(|key| std::cmp::Reverse(-i32::from(key)))).as_slice(), expected);
                },
            );
        )*};
    }
    check!(7 8 9 10 13 16 17);
}

#[test]
fn an_order_that_is_not_total_still_gives_a_permutation() {
    /// Rock, paper, scissors.
    #[derive(PartialEq, Eq)]
    struct Hand(u8);
    impl Ord for Hand {
        fn cmp(&self, other: &Self) -> std::cmp::Ordering {
            ((self.0 + 4 - other.0) % 3).cmp(&1)
        }
    }
    impl PartialOrd for Hand {
        fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
            Some(self.cmp(other))
        }
    }
    assert!(Indices::sorting(&[0, 1, 2, 0, 1].map(Hand)).entries().sorted().eq(0..5));
    assert!(Indices::sorting(&[0, 1, 2, 0, 1, 2].map(Hand)).entries().sorted().eq(0..6));
}

#[test]
fn orders_and_powers_agree_with_the_constant_forms() {
    for len in 1..=64 {
        let cycles = [(0..len).collect_vec(), (len..64).collect_vec()];
        let p = permtype::IndicesOf::<64>::from_cycles(&cycles).unwrap();
        let is_common_multiple = |n: &usize| n.is_multiple_of(len) && n.is_multiple_of((64 - len).max(1));
        assert_eq!(Some(p.order() as usize), (1..).find(is_common_multiple));
        for exponent in [0, 1, -1, 7, 8, 65_535, -65_536, 65_536, i64::MIN] {
            assert_eq!(p.pow(exponent), p.const_pow(exponent));
        }
    }
}

#[test]
fn the_second_operand_may_be_borrowed_or_inferred() {
    let mut p = indices![1, 2, 0];
    assert_eq!(p.compose(Indices::identity()), p);
    assert_eq!([p].iter().map(|borrowed| borrowed * borrowed).next(), Some(p.inverse()));
    p *= Indices::reversal();
    assert_eq!(p, indices![0, 2, 1]);
}

#[test]
fn bad_input_is_named_and_changes_nothing() {
    let mut items = [1, 2];
    assert_error(indices![1, 0, 2].apply_in_place(&mut items), "has length 2, but needs length 3");
    assert_eq!(items, [1, 2]);
    assert_error(IndicesOf::<4>::from_cycles([[0, 1], [2, 1]]), "duplicate entry 1 at position 3");
    assert_error(IndicesOf::<4>::from_cycles([&[0, 4][..]]), "entry 4 at position 1");
    assert_error(IndicesOf::<4>::transposition(0, 9), "entry 9 at position 1");
    assert_eq!(IndicesOf::<4>::transposition(2, 2), Ok(Indices::identity()));
}
