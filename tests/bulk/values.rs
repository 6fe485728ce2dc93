//! The operations on one value that have vector code, against the naive oracles.

use std::{cell::Cell, cmp::Ordering, fmt::Debug, ops::Range};

use itertools::Itertools;
use permtype::{Const, ConstSize, Indices, IndicesOf, Perm, Size};
use rand::{
    RngExt,
    distr::{Distribution, StandardUniform},
};

use crate::common::{self, checked};

type Results = ([Vec<u8>; 12], [usize; 4]);

/// All that is compiled for each rank.
fn results<N: Size>(a: &[u8], b: &[u8]) -> Results {
    let (a, b) = (checked::<N>(a), checked::<N>(b));
    let (chain, code) = (Perm::from(a), a.lehmer_code());
    let lists = [
        a * b,
        a.inverse(),
        Indices::from_lehmer_code(&code).unwrap(),
        chain.to_indices(),
        (chain * Perm::from(b)).to_indices(),
        chain.next_perm().prev_perm().to_indices(),
        chain.next_perm().to_indices(),
        [a, b, a].into_iter().product(),
        b.conjugate(a),
        a.pow(5),
    ];
    let others = [code.to_vec(), a.cycle_type().map(|len| len as u8).collect()];
    let lists = lists.into_iter().map(Vec::from).chain(others).collect_array().unwrap();
    (lists, [a.cycle_count(), a.is_even().into(), a.inversions(), chain.inversions()])
}

/// The next list in insertion order: 0 moves one place on, or else starts again in the next of the rest.
fn next_inserted(list: &[u8]) -> Vec<u8> {
    let Some(position) = list.iter().position(|&entry| entry == 0) else { return Vec::new() };
    let mut next = list.to_vec();
    if position + 1 < list.len() {
        next.swap(position, position + 1);
        return next;
    }
    let rest = next_inserted(&list[..position].iter().map(|entry| entry - 1).collect_vec());
    [0].into_iter().chain(rest.iter().map(|entry| entry + 1)).collect()
}

/// The next list in lexicographic order, wrapping.
fn next_lex(list: &[u8]) -> Vec<u8> {
    let mut next = list.to_vec();
    let descending_from = (1..list.len()).rfind(|&i| list[i - 1] < list[i]).unwrap_or(0);
    next[descending_from..].reverse();
    if let Some(pivot) = descending_from.checked_sub(1) {
        let larger = (descending_from..list.len()).find(|&i| next[i] > next[pivot]).unwrap();
        next.swap(pivot, larger);
    }
    next
}

#[test]
fn descents_and_fixed_points_are_found_from_both_ends() {
    fn check<N: Size>(list: &[u8], descents: &[usize], fixed_points: &[usize]) {
        meet(checked::<N>(list).descents(), descents);
        meet(checked::<N>(list).fixed_points(), fixed_points);
    }
    fn meet(all: impl DoubleEndedIterator<Item = usize> + Clone, expected: &[usize]) {
        for first_from_back in [0, 1] {
            let (mut ours, mut plain) = (all.clone(), expected.iter().copied());
            for turn in 0..=expected.len() {
                assert_eq!(
                    (ours.clone().count(), ours.clone().sum()),
                    (plain.len(), plain.clone().sum::<usize>())
                );
                if turn % 2 == first_from_back {
                    assert_eq!(ours.next(), plain.next());
                } else {
                    assert_eq!(ours.next_back(), plain.next_back());
                }
            }
        }
    }
    for (n, check) in by_rank!(check as fn(&[u8], &[usize], &[usize])) {
        for list in common::extreme_then_random_lists(n, 7).take(12) {
            let descents = list.iter().tuple_windows().positions(|(a, b)| a > b).collect_vec();
            check(&list, &descents, &(0..n).filter(|&i| usize::from(list[i]) == i).collect_vec());
        }
    }
}

#[test]
fn single_values_are_right() {
    for (n, results) in by_rank!(results as fn(&[u8], &[u8]) -> Results) {
        // A reversed tail makes the chain carry that far.
        let carries = (0..n as u8).map(|links| (links..n as u8).chain((0..links).rev()).collect());
        let every_small =
            common::lex_order(if n <= 6 { n } else { 0 }).into_iter().filter(|list| list.len() == n);
        let lists = common::extreme_then_random_lists(n, 6).take(40).chain(carries).chain(every_small);
        for (a, b) in lists.tuple_windows::<(Vec<u8>, _)>() {
            let (product, inversions) = (common::compose(&a, &b), common::inversions(&a));
            let lists = [
                product.clone(),
                common::inverse(&a),
                a.clone(),
                a.clone(),
                product.clone(),
                a.clone(),
                next_inserted(&a),
                common::compose(&product, &a),
                common::compose(&product, &common::inverse(&a)),
                (1..5).fold(a.clone(), |power, _| common::compose(&power, &a)),
                common::lehmer_code(&a),
                common::cycles(&a).iter().map(|cycle| cycle.len() as u8).sorted().rev().collect(),
            ];
            let numbers = [common::cycles(&a).len(), 1 - inversions % 2, inversions, inversions];
            assert_eq!(results(&a, &b), (lists, numbers), "{a:?} and {b:?}");
        }
    }
}

#[test]
fn a_transposition_exchanges_two_entries() {
    fn transposition<N: Size>(a: usize, b: usize) -> Option<Vec<u8>> {
        Indices::<N>::transposition(a, b).ok().map(Vec::from)
    }
    for (n, transposition) in by_rank!(transposition as fn(usize, usize) -> Option<Vec<u8>>) {
        for (a, b) in (0..=n).cartesian_product(0..=n) {
            let expected = (a.max(b) < n).then(|| {
                let mut list = (0..n as u8).collect_vec();
                list.swap(a, b);
                list
            });
            assert_eq!(transposition(a, b), expected);
        }
    }
}

#[test]
fn a_swap_exchanges_two_entries() {
    fn swapped<N: Size>(list: &[u8], a: usize, b: usize) -> Vec<u8> {
        let mut p = checked::<N>(list);
        p.swap(a, b);
        p.into()
    }
    for (n, swapped) in by_rank!(swapped as fn(&[u8], usize, usize) -> Vec<u8>) {
        let mut list = common::random_list(n, &mut common::rng(12));
        for (a, b) in (0..n).cartesian_product(0..n) {
            let ours = swapped(&list, a, b);
            list.swap(a, b);
            assert_eq!(ours, list);
        }
        assert!(std::panic::catch_unwind(|| swapped(&list, 0, n)).is_err());
        assert!(std::panic::catch_unwind(|| swapped(&list, n, 0)).is_err());
    }
}

#[test]
fn every_range_is_reversed_and_rotated() {
    fn changed<N: Size>(list: &[u8], range: Range<usize>, steps: i64) -> [Vec<u8>; 2] {
        let [mut reversed, mut rotated] = [checked::<N>(list); 2];
        reversed.reverse_range(range.clone()).unwrap();
        rotated.rotate_range(range, steps).unwrap();
        [reversed.into(), rotated.into()]
    }
    for (n, changed) in by_rank!(changed as fn(&[u8], Range<usize>, i64) -> [Vec<u8>; 2]) {
        let mut rng = common::rng(14);
        let list = common::random_list(n, &mut rng);
        for (start, end) in (0..=n).flat_map(|end| (0..=end).map(move |start| (start, end))) {
            let (len, [mut reversed, mut rotated]) = ((end - start) as i64, [(); 2].map(|()| list.clone()));
            let steps = rng.random_range(-len - 2..=len + 2);
            reversed[start..end].reverse();
            rotated[start..end].rotate_left(steps.rem_euclid(len.max(1)) as usize);
            assert_eq!(changed(&list, start..end, steps), [reversed, rotated], "{start}..{end} by {steps}");
        }
    }
}

#[test]
fn steps_go_through_the_order_both_ways() {
    fn steps<N: Size>(list: &[u8]) -> [Vec<u8>; 2] {
        let next = checked::<N>(list).next_lex();
        [next.into(), next.prev_lex().into()]
    }
    for (n, steps) in by_rank!(steps as fn(&[u8]) -> [Vec<u8>; 2]) {
        for mut list in common::extreme_then_random_lists(n, 13).take(5) {
            // That is more than a whole round of the last four entries.
            for _ in 0..30 {
                let next = next_lex(&list);
                assert_eq!(steps(&list), [next.clone(), list]);
                list = next;
            }
        }
    }
}

#[test]
fn bits_are_gathered() {
    fn apply_bits<N: Size>(list: &[u8], bits: u64) -> u64 {
        checked::<N>(list).apply_bits(bits)
    }
    for (n, apply_bits) in by_rank!(apply_bits as fn(&[u8], u64) -> u64) {
        let mut rng = common::rng(7);
        for list in common::extreme_then_random_lists(n, 7).take(20) {
            let bits: u64 = rng.random();
            assert_eq!(apply_bits(&list, bits), common::gather_bits(&list, bits));
        }
    }
}

#[test]
fn lists_compare_as_their_entries_do() {
    fn compared<N: Size>(a: &[u8], b: &[u8]) -> (bool, Ordering) {
        let (a, b) = (checked::<N>(a), checked::<N>(b));
        (a == b, a.cmp(&b))
    }
    for (n, compared) in by_rank!(compared as fn(&[u8], &[u8]) -> (bool, Ordering)) {
        for a in common::extreme_then_random_lists(n, 9).take(5) {
            assert_eq!(compared(&a, &a), (true, Ordering::Equal));
            for [i, j] in (0..n).array_combinations() {
                let mut b = a.clone();
                b.swap(i, j);
                assert_eq!(compared(&a, &b), (false, a.cmp(&b)), "{a:?} and {b:?}");
            }
        }
    }
}

/// An iterator builds its lists in other ways than a step does, and tells the compiler what each chain spells.
#[test]
fn loops_read_the_lists_that_steps_give() {
    const STEPS: usize = 130;
    fn looped<N: Size>(first: &[u8]) -> [Vec<Vec<usize>>; 2] {
        let (first, mut lists, mut chains) = (checked::<N>(first), Vec::new(), Vec::new());
        for p in Indices::all_from(first).take(STEPS) {
            lists.push(p.entries().collect());
        }
        for p in Perm::all_from(first.into()).take(STEPS) {
            chains.push(p.entries().collect());
        }
        [lists, chains]
    }
    for (n, looped) in by_rank!(looped as fn(&[u8]) -> [Vec<Vec<usize>>; 2]) {
        let identity = (0..n as u8).collect_vec();
        for first in common::extreme_then_random_lists(n, 10).take(5) {
            let stepped = |step: &dyn Fn(&[u8]) -> Vec<u8>| {
                std::iter::successors(Some(first.clone()), |list| {
                    Some(step(list)).filter(|next| *next != identity)
                })
                .take(STEPS)
                .map(|list| list.into_iter().map(usize::from).collect_vec())
                .collect_vec()
            };
            assert_eq!(looped(&first), [stepped(&next_lex), stepped(&next_inserted)]);
        }
    }
}

fn moves_items<T: Clone + Debug + PartialEq, const N: usize>(item: impl Fn(u64) -> T)
where
    Const<N>: ConstSize,
{
    let mut rng = common::rng(11);
    for list in common::extreme_then_random_lists(N, 11).take(20) {
        let (p, items): (IndicesOf<N>, [T; N]) =
            (checked(&list), std::array::from_fn(|_| item(rng.random())));
        let gathered = std::array::from_fn(|position| items[usize::from(list[position])].clone());
        assert_eq!([&p.apply(items.clone()), &p.select(&items)], [&gathered; 2], "{list:?}");
        assert_eq!(p.apply_inverse(gathered.clone()), items, "{list:?}");
        let mut in_place = items.clone();
        assert_eq!((p.apply_in_place(&mut in_place), &in_place), (Ok(()), &gathered), "{list:?}");
        assert_eq!((p.apply_inverse_in_place(&mut in_place), in_place), (Ok(()), items), "{list:?}");
    }
}

/// Each width, with one to four lanes of bytes, whole and partly filled, and just past the last.
#[test]
fn arrays_of_numbers_are_rearranged() {
    macro_rules! check {
        ($($number:ident at $($rank:literal)*),*) => {$($(moves_items::<_, $rank>(|bits| bits as $number);)*)*};
    }
    check!(u8 at 2 3 4 5 16 17 20 47 64, i8 at 12, u16 at 4 5 6 8 9 17 24 31 32 33, i16 at 14);
    check!(u32 at 3 4 5 7 8 9 12 13 16 17 63 64, i32 at 11, f32 at 3 15, u64 at 2 3 8 16 19, u128 at 64);
    // Items of no size must not reach a division by their width, even while compiling.
    moves_items::<_, 3>(drop);
    moves_items::<_, 6>(drop);
}

#[test]
fn arrays_of_other_small_items_are_rearranged() {
    let letter = |bits| char::from_u32(bits as u32 % 0xD000).unwrap();
    let cell = |bits| [None, Some(false), Some(true)][bits as usize % 3];
    moves_items::<_, 7>(letter);
    moves_items::<_, 9>(cell);
    moves_items::<_, 54>(|bits| (bits % 3).cmp(&1));
    // These have padding, or are pointers, and so go singly.
    moves_items::<_, 3>(|bits| (bits as u8, (bits >> 8) as u16));
    moves_items::<_, 11>(|bits| (bits % 2 == 0).then_some((bits >> 8) as u8));
    moves_items::<_, 3>(Box::new);
    moves_items::<_, 16>(Box::new);
}

#[test]
fn shuffled_items_are_cloned_and_dropped_once_each() {
    thread_local!(static LIVE: Cell<[i32; 2]> = const { Cell::new([0; 2]) });
    fn count(kind: bool, change: i32) -> bool {
        let mut live = LIVE.get();
        live[usize::from(kind)] += change;
        LIVE.set(live);
        kind
    }
    #[derive(Debug, PartialEq)]
    struct Counted(bool);
    impl Clone for Counted {
        fn clone(&self) -> Self {
            Self(count(self.0, 1))
        }
    }
    impl Drop for Counted {
        fn drop(&mut self) {
            count(self.0, -1);
        }
    }
    moves_items::<_, 24>(|bits| Counted(count(bits % 2 == 0, 1)));
    assert_eq!(LIVE.get(), [0; 2]);
}

/// Compares with the standard library's stable sort, on keys that are the extremes, have many ties, or have few.
fn sorts_stably<T: Ord + Copy + Debug, const N: usize>(extremes: [T; 2])
where
    Const<N>: ConstSize,
    StandardUniform: Distribution<T>,
{
    let mut rng = common::rng(8);
    for random_values in [0, 3, 5000] {
        let pool = (0..random_values).map(|_| rng.random()).chain(extremes).collect_vec();
        for _ in 0..20 {
            let keys: [T; N] = std::array::from_fn(|_| pool[rng.random_range(0..pool.len())]);
            let expected = (0..N).sorted_by_key(|&position| keys[position]);
            assert!(IndicesOf::<N>::sorting(&keys).entries().eq(expected), "{keys:?}");
        }
    }
    for extreme in extremes {
        assert!(IndicesOf::<N>::sorting(&[extreme; N]).entries().eq(0..N));
    }
}

#[test]
fn narrow_keys_are_sorted_stably() {
    macro_rules! check {
        ($($key:ident at $rank:literal),*) => {$(sorts_stably::<$key, $rank>([$key::MIN, $key::MAX]);)*};
    }
    check!(u32 at 5, u32 at 6, u32 at 16, u32 at 17, u32 at 64, i32 at 9, i32 at 48);
    check!(u16 at 7, i16 at 13, u8 at 33, i8 at 8, char at 12);
}

/// Up to 16 small items are sorted by comparing every pair, unless the comparison captures something.
#[test]
fn small_records_are_sorted_stably() {
    fn check<const N: usize>()
    where
        Const<N>: ConstSize,
    {
        let mut rng = common::rng(15);
        for _ in 0..50 {
            let pairs: [(u32, i32); N] =
                std::array::from_fn(|_| (rng.random_range(0..3), rng.random_range(-2..2)));
            let mut by_second = |a: &(u32, i32), b: &(u32, i32)| b.1.cmp(&a.1);
            assert!(IndicesOf::<N>::sorting(&pairs).entries().eq((0..N).sorted_by_key(|&i| pairs[i])));
            for p in
                [IndicesOf::<N>::sorting_by(&pairs, by_second), Indices::sorting_by(&pairs, &mut by_second)]
            {
                assert!(p.entries().eq((0..N).sorted_by_key(|&i| -pairs[i].1)), "{pairs:?}");
            }
            if N <= 16 {
                let cyclic = IndicesOf::<N>::sorting_by(&pairs, |a, b| ((4 + a.0 - b.0) % 3).cmp(&1));
                assert!(cyclic.entries().sorted().eq(0..N));
            }
        }
    }
    check::<6>();
    check::<16>();
    check::<17>();
}

/// Wide keys are sorted by their leading bits first. Under some of these masks those leave ties, and under some not.
#[test]
fn wide_keys_are_sorted_stably() {
    fn check<N: Size>() {
        let mut rng = common::rng(12);
        for mask in [3, 0xFFFF_FFFF, 0x1_0000_0003, 1 << 63 | 0xFF, !0].repeat(10) {
            let keys = (0..N::USIZE).map(|_| rng.random::<i64>() & u64::cast_signed(mask)).collect_vec();
            let expected =
                Indices::<N>::try_from_iter((0..N::USIZE).sorted_by_key(|&position| keys[position]));
            assert_eq!(Indices::sorting_keys(keys.iter().copied()), expected, "{keys:?}");
        }
    }
    common::at_ranks!(check: 1 2 5 6 7 8 9 17 64);
}

#[test]
fn only_permutations_are_accepted() {
    fn accepts<N: Size>(list: &[usize]) -> bool {
        Indices::<N>::try_from(list).is_ok_and(|p| p.entries().eq(list.iter().copied()))
    }
    for (n, accepts) in by_rank!(accepts as fn(&[usize]) -> bool) {
        let list = common::random_list(n, &mut common::rng(13)).into_iter().map(usize::from).collect_vec();
        assert!(accepts(&list));
        for (position, &entry) in list.iter().enumerate() {
            // The last two are the right entry in their low bits.
            for wrong in [(entry + 1) % n.max(2), n, entry + 64, entry + 256] {
                let mut spoilt = list.clone();
                spoilt[position] = wrong;
                assert!(!accepts(&spoilt), "{spoilt:?}");
            }
        }
    }
}
