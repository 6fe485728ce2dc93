//! Every overridden iterator method, against a plain vector of the same items.

mod common;

use common::at_ranks;
use itertools::Itertools;
use permtype::{
    Arrangement, ArrangementOf, Indices, IndicesOf, Perm, PermOf, Size, bounds::AtMost, typenum::*,
};

fn behaves_like<T: PartialEq + std::fmt::Debug + Clone>(
    iterator: impl DoubleEndedIterator<Item = T> + Clone,
    items: &[T],
) {
    common::behaves_like(iterator, items, 40);
}

#[test]
fn whole_orders_ranges_and_suffixes() {
    fn check<N: Size>() {
        let count = permtype::factorial(N::USIZE).unwrap_or(u128::MAX);
        for start in [0, 5.min(count), count / 3, count.saturating_sub(30), count] {
            let range = start..start.saturating_add(130).min(count);
            let lists: Vec<_> =
                range.clone().map(|index| Indices::<N>::from_lex_index(index).unwrap()).collect();
            let perms: Vec<_> = range.clone().map(|index| Perm::<N>::from_index(index).unwrap()).collect();
            behaves_like(Indices::lex_range(range.clone()).unwrap(), &lists);
            behaves_like(Perm::range(range.clone()).unwrap(), &perms);
            if range == (0..count) {
                behaves_like(Indices::all(), &lists);
                behaves_like(Perm::all(), &perms);
            }
            if range.end == count && start < count && N::USIZE <= 34 {
                behaves_like(Indices::all_from(lists[0]), &lists);
                behaves_like(Perm::all_from(perms[0]), &perms);
            }
        }
    }
    at_ranks!(check: 0 1 2 3 4 5 6 9 21 64);
}

/// Each end keeps a run of its own, and takes the other's when they meet.
#[test]
fn the_two_ends_meet_anywhere() {
    fn check<T: PartialEq + std::fmt::Debug>(all: impl DoubleEndedIterator<Item = T> + Clone, items: &[T]) {
        for forward in 0..=items.len() {
            let (mut ours, mut plain) = (all.clone(), items.iter());
            assert_eq!(ours.next_back().as_ref(), plain.next_back());
            (0..forward).for_each(|_| assert_eq!(ours.next().as_ref(), plain.next()));
            for turn in 0..=plain.len() {
                assert_eq!(ours.size_hint(), plain.size_hint());
                if turn % 3 == 2 {
                    assert_eq!(ours.next().as_ref(), plain.next());
                } else {
                    assert_eq!(ours.next_back().as_ref(), plain.next_back());
                }
            }
            assert_eq!((ours.next(), ours.next_back()), (None, None));
        }
    }
    macro_rules! check {
        ($($all:expr),*) => {$(
            check($all.range(17..110).unwrap(), &(17..110).map(|index| $all.at(index).unwrap()).collect_vec());
        )*};
    }
    check!(
        IndicesOf::<5>::all(),
        IndicesOf::<7>::all(),
        PermOf::<7>::all(),
        permtype::CombinationOf::<7, 10>::all(),
        permtype::CombinationOf::<8, 11>::all(),
        permtype::CombinationOf::<3, 20>::all(),
        permtype::CombinationOf::<14, 17>::all(),
        ArrangementOf::<3, 7>::all(),
        permtype::permutations([3, 1, 4, 5, 9, 2])
    );
}

#[test]
fn orders_longer_than_any_integer() {
    let (mut lists, mut perms) = (IndicesOf::<64>::all(), PermOf::<64>::all());
    assert_eq!((lists.size_hint(), perms.size_hint()), ((usize::MAX, None), (usize::MAX, None)));
    assert!(lists.remaining().is_err());
    assert_eq!(lists.nth(usize::MAX).unwrap().try_lex_index(), Ok(usize::MAX as u128));
    assert_eq!(perms.nth(usize::MAX).unwrap().try_index(), Ok(usize::MAX as u128));
    assert_eq!(lists.nth_back(2), Some(Indices::reversal().prev_lex().prev_lex()));
    assert_eq!(perms.nth_back(2), Some(Perm::reversal().prev_perm().prev_perm()));
    assert_eq!(Perm::all_from(PermOf::<64>::reversal().prev_perm()).size_hint(), (2, Some(2)));
    assert_eq!(IndicesOf::<34>::all().remaining(), permtype::factorial(34));
    assert_eq!(IndicesOf::<12>::all().len(), 479_001_600);

    // The count borrows across its lowest word.
    let mut lists = IndicesOf::<30>::lex_range(0..(1 << 64) + 3).unwrap();
    assert!(lists.by_ref().take(50).map(Indices::lex_index).eq(0..50));
    assert_eq!(lists.remaining(), Ok((1 << 64) - 47));
}

#[test]
fn arrangements_match_itertools() {
    fn check<K: Size + AtMost<N>, N: Size>() {
        let expected =
            (0..N::U8).permutations(K::USIZE).map(|list| Arrangement::<K, N>::try_from(list).unwrap());
        let expected: Vec<_> = expected.collect();
        assert_eq!(Arrangement::<K, N>::count(), Ok(expected.len() as u128));
        behaves_like(Arrangement::all(), &expected);
        for (index, &arrangement) in expected.iter().enumerate() {
            assert_eq!(arrangement.try_lex_index(), Ok(index as u128));
            assert_eq!(Arrangement::from_lex_index(index as u128), Ok(arrangement));
            assert_eq!(arrangement.next_lex(), expected[(index + 1) % expected.len()]);
        }
        assert!(Arrangement::<K, N>::from_lex_index(expected.len() as u128).is_err());
    }
    check::<U0, U0>();
    check::<U0, U3>();
    check::<U2, U2>();
    check::<U3, U7>();
    check::<U4, U6>();
    check::<U5, U5>();
    check::<U2, U17>();
    check::<U1, U64>();
    check::<U2, U64>();
    assert_eq!(ArrangementOf::<6, 12>::all().fold(0, |count, _| count + 1), 665_280);
    assert!(ArrangementOf::<30, 64>::count().is_err());
    let far = ArrangementOf::<30, 64>::from_lex_index(u128::MAX - 1).unwrap();
    assert_eq!(far.next_lex().try_lex_index(), Ok(u128::MAX));
    common::assert_error(ArrangementOf::<2, 4>::try_from([1u8, 4]), "entry 4 at position 1");
}

#[test]
fn arrays_of_items_match_itertools() {
    let words = ["b", "a", "b", "c", "z"].map(String::from);
    let expected = words.iter().cloned().permutations(5).map(|list| list.try_into().unwrap());
    behaves_like(permtype::permutations(words.clone()), &expected.collect::<Vec<[String; 5]>>());
}

#[test]
fn the_bounds_on_choices_go_by_their_number() {
    use permtype::{CombinationOf, bounds::*};

    assert_eq!(ArrangementOf::<5, 52>::all().next_back().unwrap().lex_index(), 52 * 51 * 50 * 49 * 48 - 1);
    assert_eq!((ArrangementOf::<2, 30>::all().len(), ArrangementOf::<0, 64>::all().len()), (870, 1));
    assert_eq!([CombinationOf::<5, 52>::all().len(), CombinationOf::<47, 52>::all().len()], [2_598_960; 2]);

    assert!(ArrangementOf::<24, 52>::count().is_ok() && ArrangementOf::<25, 52>::count().is_err());
    #[cfg(target_pointer_width = "64")]
    {
        assert!(ArrangementOf::<12, 52>::count().unwrap() > u64::MAX.into());
        assert_eq!(Ok(ArrangementOf::<11, 52>::all().len() as u128), ArrangementOf::<11, 52>::count());
    }

    // Generic code may go on bounding only the rank.
    fn last_index<K: Size + AtMost<N>, N: FitsUsize>() -> (u128, usize) {
        (Arrangement::<K, N>::all().next_back().unwrap().lex_index(), Arrangement::<K, N>::all().len())
    }
    fn first_index<K: Size + AtMost<N>, N: Size + AtMost<U34>>() -> u128 {
        Arrangement::<K, N>::all().next().unwrap().lex_index()
    }
    assert_eq!((last_index::<U2, U4>(), first_index::<U2, U4>()), ((11, 12), 0));
}

#[test]
fn each_bound_on_choices_ends_where_their_count_stops_fitting() {
    use permtype::{bounds::ArrangementsFitU128, iter::*};
    use static_assertions::{assert_impl_all, assert_not_impl_any};

    /// The largest `k` up to which the number of ways to choose `k` out of `n` is at most `max`.
    const fn most_chosen(n: u128, in_order: bool, max: u128) -> usize {
        let (mut k, mut ways) = (0, 1u128);
        while k < n
            && let Some(ordered) = ways.checked_mul(n - k)
        {
            ways = if in_order { ordered } else { ordered / (k + 1) };
            if ways > max {
                break;
            }
            k += 1;
        }
        k as usize
    }
    macro_rules! check {
        ($fits:ident, $in_order:literal, $max:ty: $($n:literal)*) => {$({
            const MOST: usize = most_chosen($n, $in_order, <$max>::MAX as u128);
            $fits!(assert_impl_all, U<MOST>, U<$n>);
            $fits!(assert_not_impl_any, U<{ MOST + 1 }>, U<$n>);
        })*};
    }
    macro_rules! check_from_35 {
        ($($arguments:tt)*) => {
            check!($($arguments)* 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64)
        };
    }
    macro_rules! index {
        ($assert:ident, $k:ty, $n:ty) => { $assert!($k: ArrangementsFitU128<$n>) };
    }
    macro_rules! arrangements {
        ($assert:ident, $k:ty, $n:ty) => { $assert!(ArrangementIter<$k, $n>: ExactSizeIterator) };
    }
    check_from_35!(index, true, u128:);
    check_from_35!(arrangements, true, usize: 21 22 23 24 25 26 27 28 29 30 31 32 33 34);
    #[cfg(target_pointer_width = "32")]
    {
        macro_rules! combinations {
            ($assert:ident, $k:ty, $n:ty) => { $assert!(CombinationIter<$k, $n>: ExactSizeIterator) };
        }
        check!(arrangements, true, usize: 13 14 15 16 17 18 19 20);
        check_from_35!(combinations, false, usize:);
    }
}

#[test]
fn the_best_breaks_ties_as_a_slice_does() {
    macro_rules! check {
        ($($all:expr),*) => {$(
            let listed: Vec<_> = $all.collect();
            common::finds_the_best_of($all, &listed);
            #[cfg(feature = "rayon")]
            {
                use rayon::prelude::*;
                let expected = [listed.iter().min_by_key(|x| x[1] % 3), listed.iter().max_by_key(|x| x[1] % 3)].map(Option::<&_>::cloned);
                let all = || $all.into_par_iter();
                assert_eq!([all().min_by_key(|x| x[1] % 3), all().max_by_key(|x| x[1] % 3)], expected);
                let least = all().min_by(|a, b| (a[1] % 3).cmp(&(b[1] % 3)));
                assert_eq!([least, all().max_by(|a, b| (a[1] % 3).cmp(&(b[1] % 3)))], expected);
            }
        )*};
    }
    check!(
        permtype::IndicesOf::<6>::all(),
        permtype::PermOf::<6>::range(7..500).unwrap(),
        permtype::PermOf::<6>::range(7..7).unwrap(),
        permtype::CombinationOf::<3, 9>::all(),
        permtype::permutations([4, 9, 2, 7, 5])
    );
    #[cfg(feature = "alloc")]
    check!(permtype::DynPerm::all(6).unwrap(), permtype::multiset::combinations(12, 4));
}

#[test]
fn a_users_array_can_be_stepped_and_jumped_in_any_mix() {
    fn check<T: Clone + PartialEq + std::fmt::Debug>(items: [T; 6]) {
        let expected =
            items.iter().cloned().permutations(6).map(|list| list.try_into().unwrap()).collect_vec();
        let mut all = permtype::permutations(items);
        common::behaves_like(all.clone(), &expected, 40);
        // Stepping has by now moved the items that the iterator keeps.
        assert_eq!(all.nth(300).as_ref(), Some(&expected[300]));
        assert_eq!((all.at(7).as_ref(), all.index_of(&expected[500])), (Ok(&expected[7]), Ok(500)));
        common::behaves_like(all.range(61..205).unwrap(), &expected[61..205], 40);
    }
    check([30u8, 10, 50, 20, 60, 40]);
    check(["c", "a", "e", "b", "f", "d"].map(String::from));
}

/// A fold moves a state of up to 128 bytes in pieces.
#[test]
fn a_fold_keeps_its_state_whole() {
    fn check<const BYTES: usize>() {
        let step = |mut state: [u8; BYTES], p: IndicesOf<5>| {
            state.rotate_left(1);
            state[0] = state[0].wrapping_mul(3).wrapping_add(p[4]);
            state
        };
        let start = std::array::from_fn(|byte| byte as u8 + 1);
        assert_eq!(
            IndicesOf::<5>::all().fold(start, step),
            IndicesOf::<5>::all().collect_vec().into_iter().fold(start, step)
        );
    }
    for check in [check::<8>, check::<9>, check::<15>, check::<22>, check::<127>, check::<128>, check::<129>]
    {
        check();
    }

    // A key of four bytes is moved by itself, whatever is left after the words.
    fn keeps_the_winner<N: Size>() {
        let all = || Indices::<N>::lex_range(100..400).unwrap();
        let step = |best: (u32, _), p: Indices<N>| best.max((p.inversions() as u32 * 0x0101_0101, p));
        let start = (0, Indices::identity());
        assert_eq!(all().fold(start, step), all().collect_vec().into_iter().fold(start, step));
    }
    at_ranks!(keeps_the_winner: 6 9 13 36);

    // This state has padding and a reference.
    let names = ["e", "c", "a", "d", "b"];
    let least = IndicesOf::<5>::all().map(|p| (&names[p.entry(0)], p)).min().unwrap();
    assert_eq!((*least.0, least.1.to_array()), ("a", [2, 0, 1, 3, 4]));
}
