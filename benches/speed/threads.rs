//! A compute-bound sweep on one thread and on two.

use std::hint::black_box;

use permtype::{IndicesOf, bulk, shard};
use rayon::ThreadPoolBuilder;

use crate::harness::{Group, Target::Faster};

/// Enough that the time for a thread to wake does not count.
const ROWS: usize = 14_515_200;

/// Hashes every byte. Not inlined, so that every rival runs the same code.
#[inline(never)]
fn work(block: &[IndicesOf<12>]) {
    let hash = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
    black_box(bulk::as_bytes(block).iter().fold(0, hash));
}

pub fn run() {
    let Some(mut group) = Group::new("threads N=12") else { return };
    let pool = ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    group.add("one", ROWS, || bulk::for_each_block(0..ROWS as u128, work).unwrap());
    group.add("two", ROWS, move || pool.install(|| bulk::par_for_each_block(0..ROWS as u128, work)).unwrap());
    // What two cores of this machine can do with nothing shared.
    group.add("two plain threads", ROWS, || {
        let half = |number| bulk::for_each_block(shard(0..ROWS as u128, number, 2).unwrap(), work).unwrap();
        std::thread::scope(|scope| {
            scope.spawn(|| half(0));
            half(1);
        });
    });
    let times = group.run();
    times.compare("two", "one", Some(Faster(1.8)));
    times.compare("two plain threads", "one", None);
}
