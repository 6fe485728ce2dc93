//! The classic puzzle: four cubes, eight solutions.

use permtype::{instant_insanity::*, puzzle};

fn main() {
    assert_eq!(<Solutions<puzzle!("BGWGBR WGBWRR GWRBRR BRGGWW")> as Piles>::COUNT, 8);
}
