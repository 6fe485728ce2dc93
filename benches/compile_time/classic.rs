//! The classic puzzle: four cubes, eight solutions.

use permtype::{instant_insanity::*, type_list};

type Puzzle = type_list![
    Cube<Blue, Green, White, Green, Blue, Red>,
    Cube<White, Green, Blue, White, Red, Red>,
    Cube<Green, White, Red, Blue, Red, Red>,
    Cube<Blue, Red, Green, Green, White, White>,
];

fn main() {
    assert_eq!(<Solutions<Puzzle> as Piles>::COUNT, 8);
}
