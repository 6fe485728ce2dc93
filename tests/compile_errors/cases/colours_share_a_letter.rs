use permtype::{instant_insanity::{Blue, Cube, Piles, Solutions}, type_list};

permtype::colours!(Black = 'B');

fn main() {
    let _ = <Solutions<type_list![Cube<Black, Blue, Blue, Blue, Blue, Blue>]> as Piles>::COUNT;
}
