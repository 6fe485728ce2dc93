//! The pruned search, and typed combinations.

mod common;

use common::{assert_error, at_ranks, behaves_like};
use itertools::Itertools;
use permtype::{Combination, CombinationOf, Indices, IndicesOf, Size, bounds::AtMost, typenum::*};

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
