//! Programs as a newcomer writes them, with published answers.

use itertools::{Itertools, izip};
use permtype::{Const, ConstSize, DynPerm, Indices, IndicesOf, PermOf, cycles, indices, with_size};

use crate::common::assert_error;

#[test]
fn lists_of_any_integers() {
    let p = indices![2, 0, 1];
    assert_eq!([IndicesOf::<3>::try_from([2, 0, 1]), Indices::try_from(vec![2u32, 0, 1])], [Ok(p); 2]);
    assert_eq!(DynPerm::try_from(p.as_slice()), DynPerm::try_from(vec![2i64, 0, 1]));
    assert_error(IndicesOf::<3>::try_from([2, -7, 1]), "position 1 is negative: -7");
    assert_error(DynPerm::try_from([i64::MIN]), "negative: -9223372036854775808");
    // No entry is cut down to a byte, or to a word.
    assert_error(PermOf::<2>::try_from([256u16, 1]), "entry 256");
    assert_error(IndicesOf::<2>::try_from([1u64 << 32, 1]), "is out of range");
}

#[test]
fn swaps_and_pivots() {
    let pivots = || [1, 2, 0].into_iter().enumerate();
    assert_eq!(Indices::from_swaps(pivots()), Ok(indices![0, 2, 1]));
    assert_eq!(DynPerm::from_swaps(3, pivots()), DynPerm::try_from([0, 2, 1]));
    assert_error(PermOf::<2>::from_swaps(pivots()), "entry 2 at position 1");
    assert!(std::panic::catch_unwind(|| permtype::perm![0, 1].swap(0, 2)).is_err());
}

#[test]
fn a_size_chosen_at_run_time_is_a_const_generic() {
    fn involutions<const N: usize>() -> usize
    where
        Const<N>: ConstSize,
    {
        IndicesOf::<N>::all().filter(|p| p.order() <= 2).count()
    }
    const LIMIT: usize = 2;
    assert_eq!(with_size!(6, const N <= 6 => involutions::<N>()), Ok(76));
    assert_eq!(
        (with_size!(64, const N => [0u8; N].len()), with_size!(2, const N <= LIMIT => N)),
        (Ok(64), Ok(2))
    );
    assert_error(with_size!(7, const N <= 6 => involutions::<N>()), "the largest is 6");
}

#[test]
fn an_enigma_rotor_is_a_constant() {
    const ROTOR: IndicesOf<26> = {
        let (mut wiring, mut i) = (*b"EKMFLGDQVZNTOWYHXUSPAIBRCJ", 0);
        while i < 26 {
            wiring[i] -= b'A';
            i += 1;
        }
        Indices::const_try_from(wiring).unwrap()
    };
    const STEPPED: IndicesOf<26> = ROTOR.const_conjugate(Indices::const_rotation(-1));
    // One step on, A enters at B, leaves at K, and comes out as J.
    assert_eq!(STEPPED.entry(0), usize::from(b'J' - b'A'));
    assert!(ROTOR.cycle_type().eq([10, 4, 4, 3, 2, 2, 1]));
}

#[test]
fn moves_are_written_as_cycles() {
    const TOP: usize = 63;
    const TURN: IndicesOf<64> = cycles![(0 1 TOP)(3, 4), (7)];
    assert_eq!(Ok(TURN), Indices::from_cycles([&[0, 1, 63][..], &[3, 4]]));
    assert_eq!(
        [cycles![], cycles![()], cycles![(1 2)]],
        [indices![0, 1, 2], indices![0, 1, 2], indices![0, 2, 1]]
    );
}

#[test]
fn the_initial_permutation_of_des() {
    // The standard counts bits from 1, at the top.
    const FROM_TOP: IndicesOf<64> = {
        let (mut table, mut i) = ([0; 64], 0);
        while i < 64 {
            table[i] = [58, 60, 62, 64, 57, 59, 61, 63][i / 8] - 8 * (i % 8) as u8 - 1;
            i += 1;
        }
        Indices::const_try_from(table).unwrap()
    };
    const INITIAL: IndicesOf<64> = FROM_TOP.const_conjugate(Indices::const_reversal());
    const BLOCK: u64 = 0x0123_4567_89AB_CDEF;
    const PERMUTED: u64 = INITIAL.const_apply_bits(BLOCK);
    assert_eq!(
        [PERMUTED, INITIAL.apply_bits(BLOCK), INITIAL.to_perm().apply_bits(BLOCK)],
        [0xCC00_CCFF_F0AA_F0AA; 3]
    );
}

#[test]
fn several_columns_and_a_lane_are_keys() {
    let (year, name) = ([2001, 1999, 2001, 1999], ["b", "z", "a", "z"]);
    assert_eq!(DynPerm::sorting_keys(izip!(year, name)).unwrap().as_slice(), [1, 3, 2, 0]);
    assert_eq!(Indices::sorting_keys(izip!(&year, &name)), Ok(indices![1, 3, 2, 0]));
    let matrix = ndarray::array![[1, 9], [2, 7], [3, 8]];
    assert_eq!(DynPerm::sorting_keys(matrix.column(1)).unwrap().as_slice(), [1, 2, 0]);
    assert_eq!(Indices::sorting_by_key(&[("b", 1), ("a", 2)], |pair| &pair.0), indices![1, 0]);
    assert_error(DynPerm::sorting_keys(0u64..), "the limit is");
}

#[test]
fn floats_sort_as_in_numpy() {
    let computed_nan = std::hint::black_box(0.0) / std::hint::black_box(0.0);
    assert_eq!(
        DynPerm::sorting_floats([3.0, computed_nan, 1.0, f64::NAN, 2.0]).unwrap().as_slice(),
        [2, 4, 0, 1, 3]
    );
    assert!(DynPerm::sorting_floats(&[0.0f32, -0.0, 0.0][..]).unwrap().is_identity());

    let ends = [f64::INFINITY, f64::MAX, 1.5, f64::MIN_POSITIVE, 5e-324, 0.0, f64::NAN];
    let floats = ends.into_iter().flat_map(|float| [float, -float]).collect_vec();
    let by_value = |a: f64, b: f64| a.partial_cmp(&b).unwrap_or(a.is_nan().cmp(&b.is_nan()));
    let expected = (0..14).sorted_by(|&a, &b| by_value(floats[a], floats[b]));
    assert!(PermOf::<14>::sorting_floats(&floats).unwrap().entries().eq(expected));
}
