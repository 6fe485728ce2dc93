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
