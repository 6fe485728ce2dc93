//! Each `const_` method against its run-time twin, and the tables that users make with them.

mod common;

use common::{at_ranks, checked, for_all, shuffled};
use permtype::{Indices, IndicesOf, Perm, PermOf, Size, bounds::FitsU128, factorial, indices, perm};
use rand::RngExt;

#[test]
fn each_method_agrees_with_its_twin() {
    macro_rules! check_algebra {
        ($a:expr, $b:expr, $exponent:expr) => {{
            let (a, b) = ($a, $b);
            assert_eq!(
                [a.const_compose(b), a.const_inverse(), a.const_pow($exponent)],
                [a * b, a.inverse(), a.pow($exponent)]
            );
            assert_eq!((a.const_order(), a.const_is_even()), (a.order(), a.is_even()));
            assert_eq!((a.const_eq(a), a.const_eq(b)), (true, a == b));
        }};
    }
    fn check<N: Size>() {
        let cases = |rng: &mut rand::rngs::StdRng| {
            ([N::USIZE; 2].map(|n| shuffled(n)(rng)), rng.random::<i64>(), rng.random::<u128>())
        };
        for_all(24, cases, |(lists, exponent, seed)| {
            let [a, b] = lists.map(|list| checked::<N>(&list));
            check_algebra!(a, b, exponent);
            check_algebra!(a.to_perm(), b.to_perm(), exponent);
            for list in [a, Indices::identity(), Indices::reversal()] {
                let chain = list.to_perm();
                assert_eq!((list.const_to_perm(), chain.const_to_indices()), (chain, list));
                assert_eq!(
                    [list.const_next_lex(), list.const_prev_lex()],
                    [list.next_lex(), list.prev_lex()]
                );
                assert_eq!(
                    [chain.const_next_perm(), chain.const_prev_perm()],
                    [chain.next_perm(), chain.prev_perm()]
                );
            }
            let count = factorial(N::USIZE).unwrap_or(u128::MAX);
            for index in [seed % count, count - 1, count] {
                assert_eq!(Perm::<N>::const_from_index(index), Perm::from_index(index).ok());
                assert_eq!(Indices::<N>::const_from_lex_index(index), Indices::from_lex_index(index).ok());
            }
        });
    }
    fn check_indices<N: FitsU128>() {
        for_all(24, shuffled(N::USIZE), |list| {
            let list = checked::<N>(&list);
            assert_eq!(
                (list.const_lex_index(), list.to_perm().const_index()),
                (list.lex_index(), list.to_perm().index())
            );
        });
    }
    at_ranks!(check: 0 1 3 9 33 64);
    at_ranks!(check_indices: 0 1 9 34);
}

#[test]
fn a_solver_makes_18_moves_from_6() {
    const FACES: [IndicesOf<8>; 6] = [
        indices![3, 0, 1, 2, 4, 5, 6, 7],
        indices![4, 1, 2, 0, 7, 5, 6, 3],
        indices![1, 5, 2, 3, 0, 4, 6, 7],
        indices![0, 1, 2, 3, 5, 6, 7, 4],
        indices![0, 2, 6, 3, 4, 1, 5, 7],
        indices![0, 1, 3, 7, 4, 5, 2, 6],
    ];
    const MOVES: [IndicesOf<8>; 18] = {
        let (mut moves, mut i) = ([Indices::identity(); 18], 0);
        while i < 18 {
            moves[i] = FACES[i / 3].const_pow(i as i64 % 3 + 1);
            i += 1;
        }
        moves
    };
    const _: () = assert!(MOVES[0].const_order() == 4 && MOVES[1].const_order() == 2);
    assert!(MOVES.into_iter().eq(FACES.into_iter().flat_map(|face| [face, face * face, face.inverse()])));
}

#[test]
fn constants_reach_rank_64() {
    const LAST: PermOf<64> = Perm::identity().const_prev_perm();
    const FAR: PermOf<64> = Perm::const_from_index(u128::MAX).unwrap();
    const TABLE: [PermOf<64>; 18] = {
        let (mut table, mut i) = ([LAST; 18], 1);
        while i < 18 {
            table[i] =
                table[i - 1].const_compose(FAR).const_pow(i64::MIN + 1).const_inverse().const_next_perm();
            i += 1;
        }
        table
    };
    const ORDER: u64 = TABLE[17].const_order();
    let next = |&p: &PermOf<64>| {
        Some((p * Perm::from_index(u128::MAX).unwrap()).pow(i64::MIN + 1).inverse().next_perm())
    };
    assert!(
        std::iter::successors(Some(Perm::reversal()), next).take(18).eq(TABLE) && ORDER == TABLE[17].order()
    );
}

#[test]
fn whole_orders_are_constants() {
    const NEXT: PermOf<4> = perm![2, 0, 3, 1].const_next_perm();
    static SIX: ([IndicesOf<6>; 720], [PermOf<6>; 720]) = (Indices::const_all(), Perm::const_all());
    assert_eq!((NEXT, PermOf::<0>::const_all()), (perm![2, 3, 0, 1], [Perm::empty()]));
    assert!(Indices::all().eq(SIX.0) && Perm::all().eq(SIX.1));
}

#[test]
fn a_constant_moves_items_that_cannot_be_copied() {
    const MOVED: [Option<String>; 3] = perm![2, 0, 1].const_apply([Some(String::new()), None, None]);
    assert_eq!(MOVED, [None, Some(String::new()), None]);
    for p in IndicesOf::<5>::all() {
        assert_eq!(p.const_apply(*b"abcde"), p.apply(*b"abcde"));
    }
}

#[test]
fn each_constructor_agrees_with_its_twin() {
    macro_rules! check {
        ($form:ty, $rng:expr) => {{
            type F = $form;
            let (n, rng) = (F::RANK, $rng);
            let mut item = || rng.random_range(0..=n);
            let ([a, b, c, d], steps) = ([(); 4].map(|()| item()), item() as i64 - 3);
            assert_eq!((F::const_reversal(), F::const_rotation(steps)), (F::reversal(), F::rotation(steps)));
            assert_eq!(F::const_transposition(a, b), F::transposition(a, b).ok());
            assert_eq!(F::const_from_swaps(&[(a, b), (c, d)]), F::from_swaps([(a, b), (c, d)]).ok());
            assert_eq!(
                F::const_from_cycles(&[&[a, b, c], &[], &[d]]),
                F::from_cycles([&[a, b, c][..], &[d]]).ok()
            );
            let code =
                Vec::from_iter((0..n).map(|place| (item() % (n - place + usize::from(place == a))) as u8));
            assert_eq!(F::const_from_lehmer_code(&code), F::from_lehmer_code(&code).ok());
            assert_eq!(F::const_from_lehmer_code(&[0; 65]), None);
            let index = rng.random::<u128>() >> rng.random_range(0..128);
            assert_eq!(F::const_from_plain_changes_index(index), F::from_plain_changes_index(index).ok());
            assert_eq!(F::const_from_lex_index(index), F::from_lex_index(index).ok());
        }};
    }
    for seed in 0..100 {
        check!(IndicesOf<0>, &mut common::rng(seed));
        check!(IndicesOf<7>, &mut common::rng(seed));
        check!(PermOf<7>, &mut common::rng(seed));
        check!(IndicesOf<64>, &mut common::rng(seed));
    }
}

#[test]
fn each_reading_and_rearranging_method_agrees_with_its_twin() {
    macro_rules! check {
        ($form:ident, $n:literal) => {
            let pairs = common::extreme_then_random_lists($n, 1)
                .zip(common::extreme_then_random_lists($n, 2).skip(1));
            for (list, other) in pairs.take(20) {
                let [p, q] = [&list, &other].map(|list| $form::<$n>::try_from(list).unwrap());
                let items: [u8; $n] = q.into();
                assert_eq!($form::<$n>::const_try_from(items), Some(q));
                assert_eq!((p.const_entry(1), p.const_to_array()), (p.entry(1), p.to_array()));
                assert_eq!((p.const_to_perm(), p.const_to_indices()), (p.to_perm(), p.to_indices()));
                assert_eq!(
                    [p.const_conjugate(q), p.const_next_lex(), p.const_prev_lex()],
                    [p.conjugate(q), p.next_lex(), p.prev_lex()]
                );
                assert_eq!(
                    (p.const_is_identity(), p.const_sign(), p.const_lehmer_code()),
                    (p.is_identity(), p.sign(), p.lehmer_code())
                );
                assert_eq!(
                    [p.const_inversions(), p.const_cycle_count(), p.const_kendall_distance(q)],
                    [p.inversions(), p.cycle_count(), p.kendall_distance(q)]
                );
                assert_eq!(
                    [
                        p.const_try_lex_index(),
                        p.const_try_plain_changes_index(),
                        p.to_perm().const_try_index()
                    ],
                    [p.try_lex_index(), p.try_plain_changes_index(), p.to_perm().try_index()].map(Result::ok)
                );
                assert_eq!(p.to_perm().const_extract(), p.to_perm().extract());
                assert_eq!(
                    [p.const_select(&items), p.const_apply_inverse(items)],
                    [p.apply(items), p.apply_inverse(items)]
                );
                assert_eq!(p.const_apply_bits(0x0123_4567_89AB_CDE5), p.apply_bits(0x0123_4567_89AB_CDE5));

                let (mut swapped, mut twin, mut single, mut rows) =
                    (p, p, items, items.map(|item| [item, !item]));
                swapped.const_swap(0, $n - 1);
                twin.swap(0, $n - 1);
                p.const_apply_in_place(&mut single)
                    .and(p.const_apply_rows_in_place(rows.as_flattened_mut(), 2))
                    .unwrap();
                assert_eq!(
                    (swapped, single, rows),
                    (twin, p.apply(items), p.apply(items).map(|item| [item, !item]))
                );
                p.const_apply_inverse_in_place(&mut single)
                    .and(p.const_apply_inverse_rows_in_place(rows.as_flattened_mut(), 2))
                    .unwrap();
                assert_eq!(
                    (single, rows.map(|[item, _]| item), p.const_apply_in_place(&mut [0])),
                    (items, items, None)
                );
            }
        };
    }
    check!(IndicesOf, 5);
    check!(PermOf, 5);
    check!(IndicesOf, 64);
    assert_eq!(perm![2, 0, 3, 1].const_plain_changes_index(), perm![2, 0, 3, 1].plain_changes_index());
    assert_eq!([[0, 0], [0, 2], [255, 0]].map(PermOf::<2>::const_try_from), [None; 3]);
}

#[test]
fn choices_are_constants_too() {
    use permtype::{ArrangementOf, CombinationOf};

    macro_rules! check {
        ($form:ty, $count:literal) => {{
            const ALL: [$form; $count] = <$form>::const_all();
            assert!(<$form>::all().eq(ALL) && <$form>::const_from_lex_index($count).is_none());
            for (x, index) in ALL.into_iter().zip(0..) {
                assert_eq!((x.const_lex_index(), x.const_try_lex_index()), (index, Some(index)));
                assert_eq!(
                    (<$form>::const_from_lex_index(index), x.const_next_lex().const_prev_lex()),
                    (Some(x), x)
                );
                assert_eq!([x.const_apply(*b"abcde"), x.const_select(b"abcde")], [x.apply(*b"abcde"); 2]);
                assert_eq!((x.const_to_array(), x.const_eq(ALL[1])), (x.to_array(), index == 1));
            }
            for list in (0..216).map(|number| [number / 36, number / 6 % 6, number % 6]) {
                assert_eq!(<$form>::const_try_from(list), <$form>::try_from(list).ok());
                assert_eq!(
                    CombinationOf::<3, 5>::const_from_unsorted(list),
                    CombinationOf::<3, 5>::from_unsorted(list).ok()
                );
            }
        }};
    }
    check!(ArrangementOf<3, 5>, 60);
    check!(CombinationOf<3, 5>, 10);
    assert_eq!(ArrangementOf::<40, 64>::default().prev_lex().const_try_lex_index(), None);
    assert_eq!(
        [0b11, 0b1001].map(CombinationOf::<2, 3>::const_from_mask),
        [CombinationOf::<2, 3>::all().next(), None]
    );
}
