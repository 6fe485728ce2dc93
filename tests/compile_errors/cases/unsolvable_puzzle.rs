use permtype::{instant_insanity::{Cube, Red, Solvable}, type_list};

type Plain = Cube<Red, Red, Red, Red, Red, Red>;

fn sell<Puzzle: Solvable>() {}

fn main() {
    sell::<type_list![Plain, Plain]>();
}
