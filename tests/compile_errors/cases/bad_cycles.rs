use permtype::{IndicesOf, cycles};

const PAST_THE_END: IndicesOf<4> = cycles![(1 2 3 4)];

fn main() {
    let _: [IndicesOf<5>; 2] = [cycles![(0 1 2)(3 1)], PAST_THE_END.to_perm().insert(permtype::Leq::ZERO).into()];
}
