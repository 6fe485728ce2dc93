//! The compiler's solver, the run-time solver and plain brute force, against each other.

mod brute_force;
#[path = "../common/mod.rs"]
mod common;

use brute_force::*;
use common::{assert_error, for_all};
use itertools::Itertools;
use permtype::{
    instant_insanity::{Blue as B, Green as G, Red as R, White as W, *},
    puzzle, type_list,
    typelevel::{All, At, Nil, StaticPerm, TypeFn},
    typenum::{False, True, U0, U1, U8},
};
use rand::RngExt;
use static_assertions::{assert_impl_all, assert_not_impl_any, assert_type_eq_all};

puzzles! {
    classic: [B G W G B R] [W G B W R R] [G W R B R R] [B R G G W W] => 8;
    no_cubes:  => 1;
    one_plain_cube: [R R R R R R] => 24;
    twin_plain_cubes: [R R R R R R] [R R R R R R] => 0;
    two_cubes: [G B B B G G] [G G B G B G] => 64;
    three_cubes: [R G R B G R] [G B R G B R] [G R B G R R] => 16;
    unsolvable: [R B G G G G] [W B B G R G] [R B B R G W] [R G R G R B] => 0;
    sixteen: [R G R W G G] [B G W R R W] [B W B G W G] [R R G B W W] => 16;
}

type Classic = type_list![Cube<B, G, W, G, B, R>, Cube<W, G, B, W, R, R>, Cube<G, W, R, B, R, R>, Cube<B, R, G, G, W, W>];
type Hopeless = type_list![Cube<R, R, R, R, R, R>, Cube<R, R, R, B, R, R>];

struct Solved;

impl<Pile: CheckPile> TypeFn<Pile> for Solved {
    type Output = IsSolution<Pile>;
}

assert_type_eq_all!(All<Solved, Solutions<Classic>>, IsSolution<Nil>, True);
assert_type_eq_all!(IsSolution<Classic>, False);
assert_type_eq_all!(Solutions<Hopeless>, Nil);
assert_impl_all!(Classic: Solvable);
assert_not_impl_any!(Hopeless: Solvable);

#[test]
fn the_moves_generate_the_24_orientations() {
    macro_rules! each {
        ($($i:literal)*) => { [$(At::<Orientations, permtype::typenum::U<$i>>::VALUE.into()),*] };
    }
    let ours: [Faces; 24] = each!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23);
    assert!(ours.into_iter().sorted().eq(orientations().into_iter().sorted()));
    assert_eq!(
        [Rotate::apply(*b"ufrbld"), Twist::apply(*b"ufrbld"), Flip::apply(*b"ufrbld")],
        [*b"urblfd", *b"fruldb", *b"dlbrfu"]
    );
}

#[test]
fn the_classic_puzzle_has_the_published_piles() {
    let piles = sorted_text(<Solutions<Classic> as Piles>::to_vec());
    for published in ["GBWRBG WGBWRR RWRBGR BRGGWW", "GRWBBG RWBGRW RBRWGR WGGRWB"] {
        assert!(piles.iter().any(|pile| pile == published));
    }
}

#[test]
fn the_run_time_solver_matches_brute_force() {
    let puzzle = |rng: &mut rand::rngs::StdRng| {
        let (colours, cubes) = if rng.random() { ("ABCD", 2..5) } else { ("ABCDEF", 2..3) };
        common::some(cubes, rng, |rng| common::text_of(colours, 6..7, rng)).join(" ")
    };
    for_all(40, puzzle, |text| {
        assert_eq!(sorted_text(text.parse::<Pile>().unwrap().solutions()), brute_force(&text));
    });
}

#[test]
fn large_puzzles_are_lazy_or_dismissed() {
    let plain: Pile = ('A'..='Z').map(|letter| letter.to_string().repeat(6)).join(",").parse().unwrap();
    assert_eq!(plain.solutions().take(20).filter(Pile::is_solution).count(), 20);
    assert_eq!("ABCDEF ".repeat(50_000).parse::<Pile>().unwrap().solutions().next(), None);
}

#[test]
fn cubes_are_read_as_typed() {
    for text in [
        "bgwgbr WgBwRr",
        "BGWGBR,WGBWRR,",
        "\u{FEFF}BGWGBR\r\nWGBWRR\r\n",
        " BGWGBR ,\u{A0}WGBWRR",
        "BGWGBR;\tWGBWRR",
    ] {
        assert_eq!(text.parse::<Pile>().unwrap().to_string(), "BGWGBR WGBWRR");
    }
    assert_error("BGWGBR wgbwr".parse::<Pile>(), "cube \"wgbwr\" at position 1 needs six faces, but has 5");
    assert_error(
        "R".repeat(1000).parse::<Pile>(),
        "cube \"RRRRRRRRRRRR...\" at position 0 needs six faces, but has 1000",
    );
    assert_error("BGWG8R".parse::<Pile>(), "found '8' at byte 4");
}

const PASTED: &str = "\u{FEFF}bgwgbr,\u{A0}WgBwRr;\tGWRBRR\r\nBRGGWW,\r\n";
assert_type_eq_all!(puzzle!(PASTED), puzzle!(concat!("BGWGBR WGBWRR ", "GWRBRR BRGGWW")), Classic);
assert_type_eq_all!(puzzle!(""), Nil);

#[test]
fn a_puzzle_may_have_any_letters() {
    macro_rules! check_read {
        ($($text:literal)*) => {$(
            assert_eq!(<type_list![puzzle!($text)]>::to_vec(), [$text.parse::<Pile>().unwrap()]);
        )*};
    }
    check_read!("abcdef ghijkl mnopqr stuvwx yzABCD EFGHIJ" "KLMNOP QRSTUV WXYZzz");
    const THREE: &str = "xqxyqx qxyqyy yqxyxx";
    assert_eq!(sorted_text(Solutions::<puzzle!(THREE)>::to_vec()), brute_force(&THREE.to_uppercase()));
}

type AsTuple =
    (Cube<B, G, W, G, B, R>, Cube<W, G, B, W, R, R>, Cube<G, W, R, B, R, R>, Cube<B, R, G, G, W, W>);
assert_type_eq_all!(Solutions<AsTuple>, Solutions<Classic>);
assert_type_eq_all!(IsSolution<AsTuple>, False);
assert_type_eq_all!((SolutionCount<AsTuple>, SolutionCount<Hopeless>, SolutionCount<Nil>), (U8, U0, U1));
assert_impl_all!(AsTuple: Solvable);
