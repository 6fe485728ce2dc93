//! A compute-bound sweep on one thread and on two.

use std::hint::black_box;

use permtype::{IndicesOf, bulk};
use rayon::ThreadPoolBuilder;

use crate::harness::{Group, Target::Faster};

const ROWS: usize = 3_628_800;

fn work(block: &[IndicesOf<12>]) {
    black_box(block.iter().map(|row| row.order()).sum::<u64>());
}

pub fn run() {
    let Some(mut group) = Group::new("threads N=12") else { return };
    let pool = ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    group.add("one", ROWS, || bulk::for_each_block(0..ROWS as u128, work).unwrap());
    group.add("two", ROWS, move || pool.install(|| bulk::par_for_each_block(0..ROWS as u128, work)).unwrap());
    group.run().compare("two", "one", Some(Faster(1.8)));
}
