//! The puzzle by plain brute force, and a check of both solvers against it.

use itertools::Itertools;
use permtype::instant_insanity::Pile;

pub type Faces = [u8; 6];

/// The closure of the three moves, written out by hand.
pub fn orientations() -> Vec<Faces> {
    let mut all = vec![[0, 1, 2, 3, 4, 5]];
    for next in 0.. {
        let Some(&[u, f, r, b, l, d]) = all.get(next) else { break };
        all.extend([[u, r, b, l, f, d], [f, r, u, l, d, b], [d, l, b, r, f, u]]);
        all = all.into_iter().unique().collect();
    }
    all
}

pub fn brute_force(puzzle: &str) -> Vec<String> {
    let mut piles: Vec<Vec<Faces>> = vec![vec![]];
    for cube in puzzle.split_whitespace().map(str::as_bytes) {
        let turned = orientations().into_iter().map(|turn| turn.map(|face| cube[usize::from(face)]));
        let fits = |(pile, cube): &(Vec<Faces>, Faces)| {
            pile.iter().all(|other| (1..5).all(|side| other[side] != cube[side]))
        };
        piles = piles
            .into_iter()
            .cartesian_product(turned)
            .filter(fits)
            .map(|(pile, cube)| [pile, vec![cube]].concat())
            .collect();
    }
    piles.iter().map(|pile| pile.iter().map(|cube| cube.escape_ascii()).join(" ")).sorted().collect()
}

pub fn sorted_text(piles: impl IntoIterator<Item = Pile>) -> Vec<String> {
    piles.into_iter().map(|pile| pile.to_string()).sorted().collect()
}

/// Each pile under the eight orientations that keep the vertical axis.
fn with_symmetries(piles: Vec<Pile>) -> Vec<String> {
    let symmetries = orientations().into_iter().filter(|turn| turn[0] % 5 == 0);
    let turned = piles.into_iter().cartesian_product(symmetries).map(|(pile, turn)| {
        pile.cubes()
            .iter()
            .map(|cube| String::from_iter(turn.map(|face| char::from(cube[usize::from(face)]))))
            .join(" ")
    });
    turned.sorted().collect()
}

pub fn check(every: Vec<Pile>, distinct: Vec<Pile>, text: &str, count: usize) {
    let (expected, puzzle) = (brute_force(text), text.parse::<Pile>().unwrap());
    assert_eq!((expected.len(), every.len(), distinct.len()), (count, count, count.div_ceil(8)));
    assert_eq!(sorted_text(every), expected);
    assert_eq!(sorted_text(puzzle.solutions()), expected);
    if !text.is_empty() {
        assert_eq!(with_symmetries(distinct), expected);
        assert_eq!(with_symmetries(puzzle.solutions_up_to_symmetry().collect()), expected);
    }
}

macro_rules! puzzles {
    ($($name:ident: $([$($face:ident)*])* => $count:literal;)*) => {$(
        #[test]
        fn $name() {
            type Puzzle = type_list![$(Cube<$($face),*>),*];
            assert_eq!([Solutions::<Puzzle>::COUNT, <SolutionCount<Puzzle> as permtype::typenum::Unsigned>::USIZE], [$count; 2]);
            let (every, distinct) = (Solutions::<Puzzle>::to_vec(), SolutionsUpToSymmetry::<Puzzle>::to_vec());
            check(every, distinct, concat!($($(stringify!($face),)* " ",)*), $count);
        }
    )*};
}
pub(crate) use puzzles;
