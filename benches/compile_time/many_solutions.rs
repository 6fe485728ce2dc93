//! Four cubes with a few hundred solutions.

use permtype::{instant_insanity::*, type_list};

type Puzzle = type_list![
    Cube<Blue, Red, Red, Green, Green, White>,
    Cube<Red, White, Green, White, White, Blue>,
    Cube<Red, Blue, Red, Red, Blue, Blue>,
    Cube<Red, Green, Green, Red, Blue, Green>,
];

fn main() {
    assert_eq!(<Solutions<Puzzle> as Piles>::to_vec().len(), 384);
}
