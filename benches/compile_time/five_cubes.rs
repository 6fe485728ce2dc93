//! Five cubes in five colours.

use permtype::{instant_insanity::*, type_list};

permtype::colours!(Yellow = 'Y');

type Puzzle = type_list![
    Cube<Yellow, Green, White, Green, Green, White>,
    Cube<White, Blue, Red, Green, Green, Red>,
    Cube<Yellow, Yellow, White, Red, Green, Yellow>,
    Cube<Blue, Yellow, White, Blue, Blue, Blue>,
    Cube<Blue, Blue, Blue, Green, Yellow, Red>,
];

fn main() {
    assert_eq!(<Solutions<Puzzle> as Piles>::to_vec().len(), 16);
}
