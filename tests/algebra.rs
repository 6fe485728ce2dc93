//! Group laws at many sizes, and each operation against a naive version.

mod common;

use common::{assert_error, at_ranks, checked, for_all};
use itertools::Itertools;
use permtype::{Indices, IndicesOf, Perm, Size, indices, perm};
use rand::RngExt;

/// The same checks, on either form.
macro_rules! laws {
    ($test:ident, $form:ident) => {
        #[test]
        fn $test() {
            fn check<N: Size>() {
                let n = N::USIZE;
                for_all(32, |rng| ([n; 3].map(|n| common::random_list(n, rng)), rng.random_range(-9..9i64)), |(lists, exponent)| {
                    let [a, b, c] = lists.each_ref().map(|list| $form::<N>::try_from(list).unwrap());
                    let (list, one) = (&lists[0], $form::<N>::identity());
                    assert_eq!(Vec::<u8>::from(a * b), common::compose(list, &lists[1]));
                    assert_eq!(Vec::<u8>::from(a.inverse()), common::inverse(list));
                    assert_eq!([(a * b) * c, [a, b, c].into_iter().product()], [a * (b * c); 2]);
                    assert_eq!([a * one, one * a, a * b * b.inverse()], [a; 3]);
                    assert_eq!(a.conjugate(b), b * a * b.inverse());

                    let base = if exponent < 0 { a.inverse() } else { a };
                    assert_eq!(a.pow(exponent), (0..exponent.abs()).map(|_| base).product());
                    assert_eq!(a.pow(i64::MIN) * a.pow(i64::MAX), a.inverse());
                    let order = a.order() as i64;
                    assert_eq!(a.pow(order), one);
                    assert!((2..=64).filter(|factor| order % factor == 0).all(|factor| a.pow(order / factor) != one));

                    let cycles = common::cycles(list);
                    assert!(a.cycles().map(|cycle| cycle.to_vec()).eq(cycles.iter().cloned()));
                    assert!(a.cycle_type().eq(cycles.iter().map(Vec::len).sorted().rev()));
                    assert_eq!($form::from_cycles(a.cycles()), Ok(a));
                    assert_eq!((a.cycle_count(), a.is_even()), (cycles.len(), (n - cycles.len()) % 2 == 0));
                    assert_eq!(a.inversions(), common::inversions(list));
                    assert!(a.descents().eq(list.iter().tuple_windows().positions(|(x, y)| x > y)));
                    assert!(a.fixed_points().eq(cycles.iter().filter(|c| c.len() == 1).map(|c| usize::from(c[0]))));

                    let mut items = lists[1].clone();
                    a.apply_in_place(&mut items).unwrap();
                    assert_eq!(items, common::compose(&lists[1], list));
                    a.apply_inverse_in_place(&mut items).unwrap();
                    assert_eq!(items, lists[1]);

                    assert_eq!($form::<N>::rotation(exponent), $form::rotation(1).pow(exponent));
                });
            }
            at_ranks!(check: 0 1 2 3 5 8 16 17 33 64);
        }
    };
}

laws!(indices_obey_the_laws, Indices);
laws!(perms_obey_the_laws, Perm);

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
        },
    );
    let (p, q) = (perm![1, 0, 2, 3], perm![2, 3, 1, 0]);
    assert_eq!([p.apply(q.apply(*b"abcd")), (q * p).apply(*b"abcd")], [*b"dcba"; 2]);
}

#[test]
fn sorting_is_stable() {
    for_all(
        64,
        |rng| [4u8; 32].map(|end| rng.random_range(0..end)),
        |keys| {
            let expected: Vec<u8> = (0..32).sorted_by_key(|&i| keys[usize::from(i)]).collect();
            assert_eq!(Indices::sorting(&keys).as_slice(), expected);
            assert_eq!(Indices::sorting_by_key(&keys.map(|key| !key), |key| !key).as_slice(), expected);
        },
    );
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
