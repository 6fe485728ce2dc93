//! The run-time forms: construction, conversion and both orders.

mod common;

use std::{collections::HashSet, fmt::Debug, hash::Hash, iter::repeat_n, ops::Bound, panic::catch_unwind};

use common::{assert_error, at_ranks, checked, for_all, shuffled};
use itertools::Itertools;
use permtype::{
    ArrangementOf, CombinationOf, Error, Indices, IndicesOf, Leq, Perm, PermOf, Size, factorial,
    generic_array::GenericArray,
    indices, lex, perm, shard,
    typenum::{U0, U3, U4, U16, U64},
    with_size,
};
use rand::RngExt;
use static_assertions::{assert_eq_align, assert_eq_size, assert_impl_all};

assert_eq_size!([u8; 13], IndicesOf<13>, PermOf<13>, ArrangementOf<13, 20>);
assert_eq_align!(IndicesOf<64>, u8);
assert_impl_all!(IndicesOf<64>: Copy, Send, Sync, Ord, Hash);
assert_impl_all!(PermOf<64>: Copy, Send, Sync, Ord, Hash);

#[test]
fn both_orders_match_the_oracle_exhaustively() {
    fn check<N: Size>() {
        let (inserted, sorted) = (common::insertion_order(N::USIZE), common::lex_order(N::USIZE));
        let (perms, lists): (Vec<_>, Vec<_>) = (Perm::<N>::all().collect(), Indices::<N>::all().collect());
        assert!(perms.iter().map(|&perm| Vec::<u8>::from(perm)).eq(inserted.iter().cloned()));
        assert!(lists.iter().map(|list| list.to_vec()).eq(sorted));
        assert!(perms.is_sorted() && lists.is_sorted());
        for (index, (&perm, &list)) in perms.iter().zip(&lists).enumerate() {
            let next = (index + 1) % perms.len();
            assert_eq!(Perm::try_from(&inserted[index]), Ok(perm));
            assert_eq!((perm.try_index(), list.try_lex_index()), (Ok(index as u128), Ok(index as u128)));
            assert_eq!(
                (Perm::from_index(index as u128), Indices::from_lex_index(index as u128)),
                (Ok(perm), Ok(list))
            );
            assert_eq!((perm.next_perm(), list.next_lex()), (perms[next], lists[next]));
            assert_eq!((perms[next].prev_perm(), lists[next].prev_lex()), (perm, list));
        }
    }
    at_ranks!(check: 0 1 2 3 4 5 6 7 8);
}

#[test]
fn round_trips_and_order_laws_hold_to_rank_64() {
    fn check<N: Size>() {
        for_all(
            48,
            |rng| (shuffled(N::USIZE)(rng), rng.random::<u128>()),
            |(entries, seed)| {
                let list = checked::<N>(&entries);
                let perm = Perm::from(list);
                assert_eq!(perm.to_indices(), list);
                assert_eq!(list.try_lex_index().ok(), common::lex_index(&entries));
                assert_eq!(perm.try_index().ok(), common::insertion_index(&entries));
                assert_eq!(list.lehmer_code().to_vec(), common::lehmer_code(&entries));
                assert_eq!(Indices::from_lehmer_code(&list.lehmer_code()), Ok(list));
                assert_eq!((perm.next_perm().prev_perm(), list.next_lex().prev_lex()), (perm, list));
                assert_eq!(perm < perm.next_perm() && list < list.next_lex(), list != Indices::reversal());

                let last = factorial(N::USIZE).map_or(u128::MAX, |count| count - 1);
                for index in [seed % last, last - 1] {
                    let (perm, list) =
                        (Perm::<N>::from_index(index).unwrap(), Indices::<N>::from_lex_index(index).unwrap());
                    assert_eq!(common::insertion_index(&perm.to_indices()), Some(index));
                    assert_eq!(common::lex_index(&list), Some(index));
                    assert_eq!(Perm::from_index(index + 1), Ok(perm.next_perm()));
                    assert_eq!(Indices::from_lex_index(index + 1), Ok(list.next_lex()));
                }
            },
        );
    }
    at_ranks!(check: 9 12 13 16 17 19 20 21 24 33 34 35 52 63 64);
}

#[test]
fn the_chain_is_built_and_taken_apart_one_link_at_a_time() {
    for (shorter, position) in itertools::iproduct!(PermOf::<4>::all(), Leq::<U4>::all()) {
        let longer = shorter.insert(position);
        assert_eq!(longer.index(), shorter.index() * 5 + position.get() as u128);
        assert_eq!(longer.to_indices()[position.get()], 0);
        assert_eq!(longer.extract(), (position, shorter));
    }
    assert_eq!(PermOf::<63>::identity().insert(Leq::MAX), PermOf::<64>::rotation(1));
    assert_eq!(Leq::<U0>::all().collect::<Vec<_>>(), [Leq::ZERO]);
    assert_eq!(Leq::<U64>::all().next_back(), Some(Leq::MAX));
    assert_error(Leq::<U3>::new(256), "256 is out of range: it must be at most 3");
}

#[test]
fn literals_are_constants() {
    const EMPTY: Perm<U0> = perm![];
    const LONG: PermOf<18> = perm![17, 3, 5, 0, 16, 1, 2, 4, 6, 15, 7, 8, 14, 9, 10, 13, 12, 11];
    const LIST: IndicesOf<18> = indices![17, 3, 5, 0, 16, 1, 2, 4, 6, 15, 7, 8, 14, 9, 10, 13, 12, 11,];
    assert_eq!((EMPTY, LONG.to_indices()), (Perm::empty(), LIST));
    assert_eq!(LIST[..3], [17, 3, 5]);
}

#[test]
fn lists_convert_both_ways() {
    macro_rules! check {
        ($value:expr => $($list:expr),*) => {$({
            let (value, list) = ($value, $list);
            assert_eq!(list[..].try_into(), Ok(value));
            assert_eq!((&list).try_into(), Ok(value));
            assert_eq!(Some(&list), [value.into(), list.clone()].first());
            assert_eq!(list.try_into(), Ok(value));
        })*};
    }
    macro_rules! check_every_list {
        ($value:expr) => {
            check!($value => [2u8, 0, 1], [2usize, 0, 1], Vec::from([2u8, 0, 1]), Vec::from([2usize, 0, 1]),
                GenericArray::from([2u8, 0, 1]), GenericArray::from([2usize, 0, 1]));
        };
    }
    check_every_list!(perm![2, 0, 1]);
    check_every_list!(indices![2, 0, 1]);
}

#[test]
fn bad_input_is_named() {
    assert_error(PermOf::<3>::try_from([0u8, 2, 2]), "duplicate entry 2 at position 2");
    assert_error(PermOf::<3>::try_from([256usize, 1, 2]), "entry 256 at position 0 is out of range");
    assert_error(IndicesOf::<3>::try_from([0u8, 3, 1]), "entry 3 at position 1 is out of range");
    assert_error(IndicesOf::<3>::try_from(&[0u8, 1][..]), "has length 2, but needs length 3");
    assert_error(IndicesOf::<3>::from_lehmer_code(&[0, 2, 0]), "entry 2 at position 1");
    assert_error(PermOf::<4>::from_index(24), "index 24 is out of range: it must be below 24");
    assert_error(PermOf::<0>::from_index(1), "index 1 is out of range");
    assert_eq!(Indices::<U16>::from_lex_index(20_922_789_887_999), Ok(Indices::reversal()));
    assert_error(Indices::<U16>::from_lex_index(20_922_789_888_000), "index 20922789888000");
    assert_error(Indices::<U16>::from_lex_index(1 << 64), "index 18446744073709551616");
    assert_error(PermOf::<4>::range(20..25), "runs past the end");
    assert_error(
        IndicesOf::<4>::lex_range(std::ops::Range { start: 5, end: 2 }),
        "5..2 ends before it starts",
    );
    assert_error(factorial(usize::MAX), "overflows");
}

#[test]
fn one_bound_is_enough_at_every_size() {
    fn usable<T: Copy + Ord + Hash + Debug + Send + Sync + 'static>(value: T) -> (usize, String) {
        assert_eq!(HashSet::from([value, value]).len(), 1);
        (size_of::<T>(), format!("{value:?}"))
    }
    fn last<N: Size>() -> [(usize, String); 2] {
        [usable(Perm::<N>::identity().prev_perm()), usable(Indices::<N>::identity().prev_lex())]
    }
    for n in 0..=64 {
        let expected = (n, format!("{:?}", (0..n).rev().collect::<Vec<_>>()));
        assert_eq!(with_size!(n, N => last::<N>()), Ok([expected.clone(), expected]));
    }
    assert!(matches!(
        with_size!(65, N => size_of::<N>()),
        Err(Error::UnsupportedSize { size: 65, max: 64, .. })
    ));
}

#[test]
fn a_literal_limit_is_all_that_is_type_checked() {
    fn last_index<N: permtype::bounds::FitsU128>() -> u128 {
        Perm::<N>::reversal().index()
    }
    fn up_to<const LIMIT: usize>(n: usize) -> Result<usize, Error> {
        with_size!(n, N <= LIMIT => Perm::<N>::RANK)
    }
    for n in 0..=12 {
        assert_eq!(with_size!(n, N <= 12 => last_index::<N>() + 1), factorial(n));
    }
    assert_error(with_size!(13, N <= 12 => last_index::<N>()), "size 13 is not supported: the largest is 12");
    assert_error(with_size!(65, N <= 100 => Perm::<N>::RANK), "the largest is 64");
    assert_eq!((up_to::<5>(5), up_to::<5>(6).is_err()), (Ok(5), true));
}

#[test]
fn slices_step_like_sorted_brute_force() {
    for (before, after) in [("38276", "38627"), ("8342666411", "8344112666")] {
        let mut digits = before.as_bytes().to_vec();
        assert!(lex::next_permutation(&mut digits));
        assert_eq!(digits, after.as_bytes());
    }
    for (word, count) in
        [("", 1), ("A", 1), ("AA", 1), ("AB", 2), ("ABC", 6), ("AABB", 6), ("011222", 60), ("ABCDDE", 360)]
    {
        let orders = common::lex_order(word.len());
        let mut all: Vec<_> = orders.iter().map(|order| common::compose(word.as_bytes(), order)).collect();
        all.sort();
        all.dedup();
        assert_eq!(all.len(), count);
        for (index, before) in all.iter().enumerate() {
            let (after, more) = (&all[(index + 1) % count], index + 1 < count);
            let mut items = before.clone();
            assert_eq!((lex::next_permutation(&mut items), &items), (more, after));
            assert_eq!((lex::prev_permutation(&mut items), &items), (more, before));
            assert_eq!((lex::prev_permutation_by(&mut items, |a, b| b.cmp(a)), &items), (more, after));
            assert_eq!((lex::next_permutation_by(&mut items, |a, b| b.cmp(a)), &items), (more, before));
            assert_eq!((lex::prev_permutation_by_key(&mut items, |item| !item), &items), (more, after));
            assert_eq!((lex::next_permutation_by_key(&mut items, |item| !item), &items), (more, before));
        }
    }
}

#[test]
fn shards_are_even_and_cover_the_range() {
    for (range, shards) in itertools::iproduct!([0..0, 3..5, 7..1007, 0..u128::MAX], [1, 2, 7, 64]) {
        let pieces: Vec<_> = (0..shards).map(|piece| shard(range.clone(), piece, shards).unwrap()).collect();
        assert_eq!(pieces[0].start..pieces[pieces.len() - 1].end, range);
        assert!(pieces.windows(2).all(|pair| pair[0].end == pair[1].start));
        let lengths = pieces.iter().map(|piece| piece.end - piece.start);
        assert!(lengths.clone().max().unwrap() - lengths.min().unwrap() <= 1);
    }
    assert_error(shard(0..10, 4, 4), "no shard 4 among 4");
    assert_error(shard(0..10, 0, 0), "no shard 0 among 0");
}

#[test]
fn an_iterator_is_judged_as_its_list_is() {
    macro_rules! check {
        ($($form:ty),*) => {$(
            for list in (0..5).flat_map(|len| repeat_n([0, 1, 2, 3, 4, 64, 258], len).multi_cartesian_product()) {
                let (counted, uncounted) = (list.iter().copied(), list.iter().copied().filter(|_| true));
                assert_eq!(
                    [<$form>::try_from_iter(counted), <$form>::try_from_iter(uncounted)],
                    [<$form>::try_from(&list); 2]
                );
            }
            for endless in [<$form>::try_from_iter(0..), <$form>::try_from_iter(300..)] {
                assert_error(endless, "the limit is");
            }
        )*};
    }
    check!(IndicesOf<0>, IndicesOf<3>, PermOf<3>, ArrangementOf<3, 4>, CombinationOf<3, 5>);
}

#[test]
fn a_form_is_indexed_as_its_slice_is() {
    fn part<I: std::slice::SliceIndex<[u8]>>(p: &IndicesOf<3>, index: I) -> &I::Output {
        &p[index]
    }
    let p = indices![2, 0, 1];
    assert_eq!([p[0].pow(2), *part(&p, 2)], [4, 1]);
    assert_eq!([&p[1..], &p[..1], &p[3..], part(&p, ..)], [&[0, 1][..], &[2], &[], &[2, 0, 1]]);
    let pair = CombinationOf::<2, 64>::try_from([5, 63]).unwrap();
    assert_eq!((pair[1], &pair[..=0]), (63, &[5][..]));
    assert!(catch_unwind(|| p[3]).is_err() && catch_unwind(|| pair[1..3].len()).is_err());
}

#[test]
fn a_chain_gives_each_entry_alone() {
    fn check<N: Size>() {
        for list in common::extreme_then_random_lists(N::USIZE, 1).take(20) {
            let chain = Perm::<N>::try_from(&list).unwrap();
            assert!((0..N::USIZE).map(|position| chain[position]).eq(list));
        }
        for beyond in [N::USIZE, 256] {
            assert!(catch_unwind(|| Perm::<N>::identity().entry(beyond)).is_err());
        }
    }
    at_ranks!(check: 0 1 7 17 64);
}

/// From 5 to 16 entries, one is shifted out of the whole list.
#[test]
fn a_list_gives_each_entry_alone() {
    fn check<K: Size + permtype::bounds::AtMost<U64>>() {
        for seed in 0..20 {
            let list = &common::extreme_then_random_lists(64, seed).nth(seed as usize).unwrap()[..K::USIZE];
            let x = permtype::Arrangement::<K, U64>::try_from(list).unwrap();
            assert!(
                (0..K::USIZE).map(|position| x.entry(position)).eq(list.iter().map(|&entry| entry.into()))
            );
        }
        for beyond in [K::USIZE, 32, 256] {
            assert!(catch_unwind(|| Indices::<K>::identity().entry(beyond)).is_err());
        }
    }
    at_ranks!(check: 4 5 6 7 8 9 10 11 12 13 14 15 16 17);
}

#[test]
fn chains_compare_as_their_links_do() {
    fn check<N: Size>() {
        for list in common::extreme_then_random_lists(N::USIZE, 2).take(4) {
            let a = Perm::<N>::try_from(&list).unwrap();
            for [i, j] in (0..N::USIZE).array_combinations_with_replacement() {
                let mut b = a;
                b.swap(i, j);
                let expected = a.to_chain().cmp(&b.to_chain());
                assert_eq!((a.cmp(&b), a < b), (expected, expected.is_lt()), "{a} and {b}");
            }
        }
    }
    at_ranks!(check: 1 7 8 9 17 64);
}

/// A `DynPerm` reverses four entries at a time from each end, and has its own way to turn by one step.
#[test]
#[cfg(feature = "alloc")]
fn long_ranges_change_as_those_of_a_slice_do() {
    let start = permtype::DynPerm::rotation(21, 5).unwrap();
    for [from, to] in (0..=21).array_combinations_with_replacement() {
        let (mut ours, mut plain) = (start.clone(), start.to_vec());
        ours.reverse_range(from..to).unwrap();
        plain[from..to].reverse();
        for steps in [1, 3, -1] {
            assert_eq!(ours.as_slice(), plain, "{from}..{to}");
            ours.rotate_range(from..to, steps).unwrap();
            plain[from..to].rotate_left(steps.rem_euclid((to - from).max(1) as i64) as usize);
        }
        assert_eq!(ours.as_slice(), plain, "{from}..{to}");
    }
}

#[test]
fn a_range_of_entries_is_reversed_or_rotated() {
    const LIST: [usize; 5] = [3, 0, 4, 1, 2];
    macro_rules! check {
        ($($form:ty),*) => {$(
            let start = <$form>::try_from(LIST).unwrap();
            for [from, to] in (0..=5).array_combinations_with_replacement() {
                let moved = |source: &dyn Fn(usize) -> usize| {
                    (0..5).map(|i| LIST[if (from..to).contains(&i) { source(i) } else { i }]).collect_vec()
                };
                let mut x = start.to_owned();
                x.reverse_range(from..to).unwrap();
                assert_eq!(x.entries().collect_vec(), moved(&|i| from + to - 1 - i));
                for steps in [0, 1, -1, 7, i64::MIN, i64::MAX] {
                    let turned = |i: usize| ((i - from) as i128 + i128::from(steps)).rem_euclid((to - from) as i128);
                    x = start.to_owned();
                    x.rotate_range(from..to, steps).unwrap();
                    assert_eq!(x.entries().collect_vec(), moved(&|i| from + turned(i) as usize));
                }
            }
            let mut x = start.to_owned();
            assert_error(x.reverse_range(2..=5), "it needs length 6, but the list has length 5");
            assert_error(x.reverse_range(7..), "it needs length 7");
            assert_error(x.rotate_range(..=usize::MAX, 1), &format!("length {}", usize::MAX as u128 + 1));
            assert_error(x.rotate_range((Bound::Excluded(3), Bound::Excluded(2)), 1), "4..2 ends before it starts");
            assert_error(x.reverse_range((Bound::Excluded(5), Bound::Unbounded)), "it needs length 6");
            x.reverse_range((Bound::Excluded(3), Bound::Included(4))).unwrap();
            x.reverse_range((Bound::Excluded(4), Bound::Unbounded)).unwrap();
            assert_eq!(x, start);
            x.reverse_range(..).unwrap();
            assert!(x.entries().rev().eq(LIST));
        )*};
    }
    check!(IndicesOf<5>, PermOf<5>, ArrangementOf<5, 9>);
    #[cfg(feature = "alloc")]
    check!(permtype::DynPerm);
}

#[test]
fn a_search_of_the_entries_stops_after_what_it_found() {
    let mut entries = indices![2, 0, 3, 1, 4].entries();
    assert!(entries.any(|entry| entry == 0) && !entries.all(|entry| entry > 1));
    assert!(entries.clone().eq([4]) && entries.all(|entry| entry == 4) && !entries.any(|_| true));
}
