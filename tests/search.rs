//! The pruned search, and typed combinations.

mod common;

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use common::{assert_error, at_ranks, behaves_like};
use itertools::Itertools;
use permtype::{
    ArrangementOf, Combination, CombinationOf, Indices, IndicesOf, PermOf, Size, bounds::AtMost, typenum::*,
};

#[test]
fn a_search_is_the_filtered_order() {
    fn check<N: Size>() {
        // The state is a sum, which must never be a multiple of 5.
        let add = |sum: &usize, position: usize, value: usize| {
            Some(sum + (position + 1) * value + 1).filter(|sum| sum % 5 != 0)
        };
        let run = |p: Indices<N>| {
            Some((p, p.entries().enumerate().try_fold(0, |sum, (i, value)| add(&sum, i, value))?))
        };
        let mut search = Indices::<N>::search(0, add);
        assert!(search.by_ref().eq(Indices::all().filter_map(run)) && search.next().is_none());
    }
    at_ranks!(check: 0 1 2 3 7);
    assert!(
        IndicesOf::<64>::search((), |_, _, _| Some(())).map(|(p, ())| p).take(30).eq(Indices::all().take(30))
    );
}

#[test]
fn a_search_among_candidates_asks_about_no_others() {
    macro_rules! check {
        ($($form:ty),*) => {$(
            // The state is the sum so far. The masks have bits for used values too, and beyond the rank.
            let offered = |sum: usize, position: usize| 0xDEAD_BEEF_F00D_7B5Du64.rotate_left((sum + position) as u32);
            let found = || <$form>::search_among(0, |&sum, position| offered(sum, position), |&sum, position, value| {
                assert_eq!(offered(sum, position) >> value & 1, 1);
                Some(sum + value).filter(|sum| sum % 7 != 6)
            });
            let run = |x: $form| {
                let step = |sum: usize, (position, value): (usize, usize)| {
                    (offered(sum, position) >> value & 1 == 1 && (sum + value) % 7 != 6).then_some(sum + value)
                };
                Some((x, x.entries().enumerate().try_fold(0, step)?))
            };
            let expected = <$form>::all().filter_map(run).sorted_by_key(|(x, _)| x.entries().collect_vec()).collect_vec();
            assert!(!expected.is_empty() && found().eq(expected.iter().copied()));
            // `for_each` goes on from wherever `next` has stopped.
            for taken in [0, 1, 2, expected.len(), expected.len() + 1] {
                let mut search = found();
                let mut seen = (0..taken).filter_map(|_| search.next()).collect_vec();
                search.for_each(|result| seen.push(result));
                assert_eq!(seen, expected);
            }
        )*};
    }
    check!(IndicesOf<0>, IndicesOf<1>, IndicesOf<6>, PermOf<6>, ArrangementOf<2, 64>, CombinationOf<4, 9>, CombinationOf<2, 64>);
}

#[test]
fn a_search_holds_the_states_of_one_list_only() {
    let root = std::rc::Rc::new(());
    let mut search = IndicesOf::<5>::search(root.clone(), |state, position, value| {
        assert_eq!(std::rc::Rc::strong_count(state), position + 2);
        (position != value).then(|| state.clone())
    });
    assert_eq!((search.by_ref().count(), std::rc::Rc::strong_count(&root)), (44, 1));
}

#[test]
fn a_search_is_over_once_its_closure_has_panicked() {
    for fatal_call in 1..30 {
        let mut calls = 0;
        let mut search = IndicesOf::<4>::search((), |(), _, _| {
            calls += 1;
            (calls != fatal_call).then_some(()).or_else(|| resume_unwind(Box::new(())))
        });
        assert!(catch_unwind(AssertUnwindSafe(|| while search.next().is_some() {})).is_err());
        assert!(search.next().is_none());
    }
}

#[test]
fn published_searches() {
    let queens = IndicesOf::<12>::search(0u64, |&taken, row, column| {
        let diagonals = 1 << (row + column) | 1 << (43 + row - column);
        (taken & diagonals == 0).then_some(taken | diagonals)
    });
    assert_eq!(queens.count(), 14_200);
    assert_eq!(
        IndicesOf::<10>::search((), |_, position, value| (position != value).then_some(())).count(),
        1_334_961
    );

    // SEND + MORE - MONEY, with the letters in the order D E Y N R O S M, and then two spare digits, ascending.
    const WEIGHTS: [i32; 8] = [1, 91, -1, -90, 10, -900, 1000, -9000];
    let sums = IndicesOf::<10>::search((0, 0), |&(sum, previous), letter, digit| {
        let sum = sum + WEIGHTS.get(letter).map_or(0, |weight| weight * digit as i32);
        let fits = match letter {
            2 => sum % 10 == 0,
            6 => digit != 0,
            7 => digit != 0 && sum == 0,
            9 => previous < digit,
            _ => true,
        };
        fits.then_some((sum, digit))
    });
    assert_eq!(sums.map(|(digits, _)| digits[..8].to_vec()).collect_vec(), [[7, 5, 2, 6, 8, 0, 9, 1]]);
}

#[test]
fn a_combination_is_found_from_any_index() {
    /// The combinations that come earlier, counted by the first place at which they differ.
    fn index_by_counting(entries: &[u8], n: u8) -> u128 {
        let choose = |n: u8, k: usize| (0..k as u128).fold(1, |ways, i| ways * (u128::from(n) - i) / (i + 1));
        let earlier_at = |place: usize| {
            let least = place.checked_sub(1).map_or(0, |before| entries[before] + 1);
            (least..entries[place]).map(move |entry| choose(n - 1 - entry, entries.len() - 1 - place))
        };
        (0..entries.len()).flat_map(earlier_at).sum()
    }
    fn check<K: Size + AtMost<N>, N: Size>() {
        let last = Combination::<K, N>::count().unwrap() - 1;
        for index in (0..=500).map(|step| last * step / 500) {
            assert_eq!(
                index_by_counting(Combination::<K, N>::from_lex_index(index).unwrap().as_slice(), N::U8),
                index
            );
        }
    }
    check::<U5, U52>();
    check::<U13, U52>();
    check::<U15, U64>();
    check::<U32, U64>();
}

#[test]
fn combinations_are_those_of_itertools() {
    fn check<K: Size + AtMost<N>, N: Size>() {
        let all = (0..N::U8)
            .combinations(K::USIZE)
            .map(|list| Combination::<K, N>::try_from(list).unwrap())
            .collect_vec();
        behaves_like(Combination::<K, N>::all(), &all, 20);
        for (index, (&this, &next)) in (0..).zip(all.iter().circular_tuple_windows()) {
            assert_eq!((this.lex_index(), Combination::from_lex_index(index)), (index, Ok(this)));
            assert_eq!((this.next_lex(), next.prev_lex()), (next, this));
            assert_eq!(this.to_mask(), this.iter().map(|&entry| 2u64.pow(entry.into())).sum::<u64>());
            assert_eq!(
                (Combination::from_mask(this.to_mask()), this.to_string().parse()),
                (Ok(this), Ok(this))
            );
        }
        #[cfg(feature = "rayon")]
        assert_eq!(
            rayon::iter::ParallelIterator::collect::<Vec<_>>(
                rayon::iter::IntoParallelIterator::into_par_iter(Combination::<K, N>::all())
            ),
            all
        );
    }
    check::<U0, U0>();
    check::<U0, U3>();
    check::<U1, U1>();
    check::<U2, U2>();
    check::<U4, U9>();
    check::<U1, U64>();
    check::<U63, U64>();
    check::<U2, U64>();
    check::<U3, U17>();
    check::<U8, U8>();
    check::<U8, U11>();
    // The iterator's table holds the last two entries, the last three, and the last four.
    check::<U3, U25>();
    check::<U4, U17>();
    check::<U10, U13>();
    // A step that changes the last word of entries, the one before, and the first.
    check::<U17, U20>();
    assert_eq!(CombinationOf::<32, 64>::count(), Ok(1_832_624_140_942_590_534));
    assert_eq!(CombinationOf::<32, 64>::all().next_back().unwrap().to_mask(), u64::MAX << 32);
    assert_eq!(CombinationOf::<6, 30>::all().len(), 593_775);
    assert_error("3 1".parse::<CombinationOf<2, 4>>(), "position 1 is out of order");
    assert_error(CombinationOf::<2, 4>::try_from([1u8, 1]), "duplicate");
    assert_error(CombinationOf::<2, 4>::from_mask(0b111), "has length 3");
    assert_error(CombinationOf::<2, 4>::from_mask(0b10001), "entry 4");
    #[cfg(feature = "serde")]
    {
        let read = serde_json::from_str::<CombinationOf<2, 4>>;
        assert!(
            serde_json::to_string(&read("[1, 3]").unwrap()).unwrap() == "[1,3]" && read("[3,1]").is_err()
        );
    }
}

/// Sparse, close and side-by-side entries are each found in another way.
#[test]
fn combinations_of_any_density_come_back_from_their_indices() {
    macro_rules! check {
        ($($chosen:literal of $all:literal),*) => {$(
            common::for_all(300, common::shuffled($all), |list| {
                let chosen: [u8; $chosen] = list[..$chosen].try_into().unwrap();
                let x = CombinationOf::<$chosen, $all>::from_unsorted(chosen).unwrap();
                assert_eq!(Combination::from_lex_index(x.lex_index()), Ok(x));
            });
            let all = CombinationOf::<$chosen, $all>::all();
            for (index, x) in (0..).zip(all.clone().take(50)) {
                assert_eq!(Combination::from_lex_index(index), Ok(x));
            }
            assert_eq!(all.at(all.total().unwrap() - 1).unwrap().entry(0), $all - $chosen);
        )*};
    }
    check!(5 of 52, 13 of 52, 5 of 17, 32 of 64, 47 of 64, 48 of 64, 6 of 16);
}
