//! One value at a time: iterators and indices.

use std::hint::black_box;

use itertools::Itertools;
use lehmer::Lehmer;
use permtype::{IndicesOf, PermOf, typenum::U12};
use permutohedron::LexicalPermutation;

use crate::{
    ROWS,
    harness::{Group, Target::Faster},
    random_rows,
};

pub fn run() {
    listing();
    indices();
}

fn listing() {
    const COUNT: usize = 3_628_800;
    let Some(mut group) = Group::new("listing N=10") else { return };
    group.add("for_each", COUNT, || IndicesOf::<10>::all().for_each(|list| _ = black_box(list)));
    group.add("for loop", COUNT, || {
        for list in IndicesOf::<10>::all() {
            black_box(list);
        }
    });
    group.add("Perm for_each", COUNT, || PermOf::<10>::all().for_each(|perm| _ = black_box(perm)));
    group.add("permutohedron", COUNT, || {
        let mut list: [u8; 10] = std::array::from_fn(|i| i as u8);
        // By reference: copying the array out right after its byte stores would stall.
        while black_box(&mut list).next_permutation() {}
    });
    group.add("itertools", COUNT, || (0..10u8).permutations(10).for_each(|list| _ = black_box(list)));
    let times = group.run();
    times.compare("for_each", "permutohedron", Some(Faster(2.0)));
    times.compare("for_each", "itertools", Some(Faster(30.0)));
    times.compare("for loop", "permutohedron", Some(Faster(1.0)));
}

fn indices() {
    let rows = random_rows::<U12>(ROWS, 1);
    let indices: Vec<u128> = rows.iter().map(|row| row.lex_index()).collect();
    let Some(mut group) = Group::new("one value N=12") else { return };
    group.add("lex_index", ROWS, || rows.iter().for_each(|row| _ = black_box(black_box(row).lex_index())));
    group.add("lehmer to index", ROWS, || {
        rows.iter().for_each(|row| _ = black_box(Lehmer::from_permutation(black_box(row)).to_decimal()));
    });
    group.add("from_lex_index", ROWS, || {
        indices
            .iter()
            .for_each(|&index| _ = black_box(IndicesOf::<12>::from_lex_index(black_box(index)).unwrap()));
    });
    group.add("lehmer from index", ROWS, || {
        indices.iter().for_each(|&index| {
            _ = black_box(Lehmer::from_decimal(black_box(index) as usize, 12).to_permutation())
        });
    });
    let times = group.run();
    times.compare("lex_index", "lehmer to index", Some(Faster(4.0)));
    times.compare("from_lex_index", "lehmer from index", Some(Faster(8.0)));
}
