//! A compute-bound sweep on one thread and on two.

use std::hint::black_box;

use permtype::{IndicesOf, bulk, shard};
use rayon::{ThreadPoolBuilder, prelude::*};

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
    blocks();
    iterator();
}

fn iterator() {
    const COUNT: usize = 39_916_800;
    fn score(list: IndicesOf<11>) -> u32 {
        list.iter()
            .zip(black_box(&[2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31]))
            .map(|(&entry, weight)| u32::from(entry) * weight)
            .sum()
    }
    let Some(mut group) = Group::new("threads N=11") else { return };
    let pool = ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    group.add("one", COUNT, || _ = black_box(IndicesOf::<11>::all().map(score).max()));
    group.add("two", COUNT, move || {
        _ = black_box(pool.install(|| IndicesOf::<11>::all().into_par_iter().map(score).max()))
    });
    group.run().compare("two", "one", Some(Faster(1.7)));
}

fn blocks() {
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
