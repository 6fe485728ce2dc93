//! The laws of the algebra, and each operation against a naive version. They are written once, for every form.

use itertools::Itertools;
use permtype::{DynPerm, IndicesOf, PermOf, traits::Permutation};
use rand::RngExt;

use crate::common::{self, assert_error, for_all};

fn of<P: Permutation>(list: &[u8]) -> P {
    P::try_from_iter(list.iter().map(|&entry| entry.into())).unwrap()
}

fn list_of(p: &impl Permutation) -> Vec<u8> {
    p.entries().map(|entry| entry as u8).collect()
}

fn algebra<P: Permutation>([a, b, c]: &[P; 3], exponent: i64) {
    let one = P::try_identity(a.len()).unwrap();
    assert_eq!(list_of(&a.try_compose(b).unwrap()), common::compose(&list_of(a), &list_of(b)));
    assert_eq!(list_of(&a.inverse()), common::inverse(&list_of(a)));
    assert_eq!((a.clone() * b) * c, a.clone() * (b.clone() * c));
    assert_eq!([&(a.clone() * &one), &(one.clone() * a), &(a.clone() * b * b.inverse())], [a; 3]);
    assert_eq!(a.try_conjugate(b), Ok(b.clone() * a * b.inverse()));
    assert_eq!((one.is_identity(), a.is_identity()), (true, *a == one));

    let (base, mut power) = (if exponent < 0 { a.inverse() } else { a.clone() }, one.clone());
    (0..exponent.abs()).for_each(|_| power *= &base);
    assert_eq!((a.pow(exponent), a.pow(i64::MIN) * a.pow(i64::MAX)), (power, a.inverse()));
    let order = a.try_order().unwrap() as i64;
    assert_eq!(a.pow(order), one);
    assert!((2..=a.len() as i64).all(|factor| order % factor != 0 || a.pow(order / factor) != one));
}

fn statistics<P: Permutation>([a, b, _]: &[P; 3]) {
    let (list, n) = (list_of(a), a.len());
    let cycles = common::cycles(&list)
        .into_iter()
        .map(|cycle| cycle.into_iter().map(usize::from).collect_vec())
        .collect_vec();
    assert!(a.cycles().map(Vec::from_iter).eq(cycles.iter().cloned()));
    assert!(
        a.cycles()
            .map(|cycle| (cycle.len(), cycle[0].into()))
            .eq(cycles.iter().map(|cycle| (cycle.len(), cycle[0])))
    );
    assert!(a.cycle_type().eq(cycles.iter().map(Vec::len).sorted().rev()));
    assert_eq!((a.cycle_count(), a.swaps().count()), (cycles.len(), n - cycles.len()));
    let inversions = common::inversions(&list);
    assert_eq!((a.inversion_count(), a.is_even()), (inversions as u64, inversions.is_multiple_of(2)));
    assert_eq!(a.sign(), (-1i8).pow(inversions as u32));
    assert!(a.descents().eq(list.iter().tuple_windows().positions(|(x, y)| x > y)));
    assert!(a.fixed_points().eq((0..n).filter(|&position| usize::from(list[position]) == position)));
    assert!(
        (0..n).map(|position| a.entry(position) as u8).eq(list.iter().copied()) && a.is_empty() == (n == 0)
    );

    let (in_a, in_b) = (common::inverse(&list), common::inverse(&list_of(b)));
    let opposed = (0..n).array_combinations().filter(|&[x, y]| (in_a[x] < in_a[y]) != (in_b[x] < in_b[y]));
    assert_eq!(a.try_kendall_distance(b), Ok(opposed.count() as u64));
}

fn rearranging<P: Permutation>([a, b, _]: &[P; 3]) {
    let (start, n) = (list_of(b), a.len());
    let (mut items, gathered) = (start.clone(), common::compose(&start, &list_of(a)));
    assert_eq!(
        (a.apply_cloned(&start), a.apply_inverse_cloned(&gathered)),
        (Ok(gathered.clone()), Ok(start.clone()))
    );
    a.apply_in_place(&mut items).unwrap();
    assert_eq!(items, gathered);
    a.apply_inverse_in_place(&mut items).unwrap();
    assert_eq!(items, start);

    let mut swapped = b.clone();
    a.swaps().for_each(|(x, y)| swapped.swap(x, y));
    assert_eq!(list_of(&swapped), gathered);
    // Reversing both parts and then the whole is a rotation.
    let (mut thrice, mut rotated) = (b.clone(), b.clone());
    [0..n / 3, n / 3..n, 0..n].into_iter().for_each(|part| thrice.reverse_range(part).unwrap());
    rotated.rotate_range(.., n as i64 / 3).unwrap();
    assert!(thrice == rotated && thrice.entries().eq(b.entries().cycle().skip(n / 3).take(n)));

    // The cells cannot be cloned.
    #[derive(Debug, PartialEq)]
    struct Cell(u8, usize);
    for width in [0, 1, 3] {
        let matrix = |rows: &[u8]| {
            rows.iter().cartesian_product(0..width).map(|(&row, column)| Cell(row, column)).collect_vec()
        };
        let mut cells = matrix(&start);
        a.apply_rows_in_place(&mut cells, width).unwrap();
        assert_eq!(cells, matrix(&gathered));
        a.apply_inverse_rows_in_place(&mut cells, width).unwrap();
        cells.push(Cell(0, 0));
        assert_error(a.apply_rows_in_place(&mut cells, width), &format!("needs length {}", n * width));
        assert_eq!(cells[..n * width], matrix(&start));
    }
    if n > 1 {
        assert_error(a.apply_rows_in_place(&mut [0; 0], 1 << (usize::BITS - 1)), "overflows");
    }
}

fn order_and_text<P: Permutation>([a, ..]: &[P; 3]) {
    let mut next = list_of(a);
    assert_eq!((a.try_lex_index().ok(), a.to_string()), (common::lex_index(&next), format!("{next:?}")));
    if !permutohedron::LexicalPermutation::next_permutation(&mut next[..]) {
        next.reverse();
    }
    assert_eq!((a.clone().next_lex(), &of::<P>(&next).prev_lex()), (of(&next), a));
    assert_eq!(
        [a.to_string().parse(), P::parse_one_based(&a.display_one_based().to_string())],
        [Ok(a.clone()), Ok(a.clone())]
    );
    let read = [
        DynPerm::parse_cycles(a.len(), &a.display_cycles().to_string()),
        DynPerm::parse_cycles_one_based(a.len(), &a.display_cycles_one_based().to_string()),
    ];
    assert_eq!(read, [Ok(of(&list_of(a))), Ok(of(&list_of(a)))]);
}

fn obeys_the_laws<P: Permutation>(len: usize) {
    for_all(
        24,
        |rng| ([len; 3].map(|len| of::<P>(&common::random_list(len, rng))), rng.random_range(-9..9i64)),
        |(values, exponent)| {
            algebra(&values, exponent);
            statistics(&values);
            rearranging(&values);
            order_and_text(&values);
        },
    );
}

macro_rules! at_ranks {
    ($form:ident) => { at_ranks!($form: 0 1 2 3 5 8 16 17 33 64) };
    ($form:ident: $($rank:literal)*) => { $(obeys_the_laws::<$form<$rank>>($rank);)* };
}

#[test]
fn indices() {
    at_ranks!(IndicesOf);
}

#[test]
fn chains() {
    at_ranks!(PermOf);
}

#[test]
fn any_length() {
    [0, 1, 2, 3, 5, 63, 64, 65, 130].into_iter().for_each(obeys_the_laws::<DynPerm>);
}

#[test]
fn lengths_that_differ_are_an_error() {
    let [short, long] = [2, 3].map(|len| DynPerm::identity(len).unwrap());
    assert_error(short.try_compose(&long), "has length 3, but needs length 2");
    assert_error(short.try_conjugate(&long), "has length 3, but needs length 2");
    assert_error(short.try_kendall_distance(&long), "has length 3, but needs length 2");
    assert_error(IndicesOf::<2>::try_identity(3), "has length 3, but needs length 2");
    assert_error(PermOf::<2>::try_from_iter(0..3), "has length 3, but needs length 2");
    assert_error(PermOf::<2>::try_from_iter(0..), "the limit is 2 items");
}
