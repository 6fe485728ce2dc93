//! The largest puzzles that the default `recursion_limit` admits: six cubes, and 750 solutions.

use permtype::{
    colours,
    instant_insanity::{Blue as B, Green as G, Red as R, White as W, *},
    type_list,
};

use crate::brute_force::{brute_force, check, puzzles, sorted_text};

colours!(Y = 'y', O = 'o');

puzzles! {
    a_spare_colour: [R R B R W G] [G W B W G R] [B R G R B R] => 280;
    hundreds: [B R R G G W] [R W G W W B] [R B R R B B] [R G G R B G] => 384;
    five_cubes: [Y G W G G W] [W B R G G R] [Y Y W R G Y] [B Y W B B B] [B B B G Y R] => 16;
    five_unsolvable: [G R B Y Y Y] [B Y Y W Y Y] [Y G B W B W] [Y Y G B R Y] [W Y G Y B W] => 0;
    six_cubes: [B W O G O Y] [Y G R B O R] [Y G Y O O W] [B O R Y R W] [G W O G W O] [G R G B B O] => 16;
}

#[test]
fn the_most_solutions() {
    type Puzzle = type_list![Cube<B, G, B, G, R, B>, Cube<R, R, W, B, W, W>, Cube<W, R, G, G, R, W>];
    let expected = brute_force("BGBGRB RRWBWW WRGGRW");
    assert!(expected.len() >= 750);
    assert_eq!(sorted_text(Solutions::<Puzzle>::to_vec()), expected);
}
