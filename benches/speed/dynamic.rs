//! `DynPerm` against the `permutation` crate and a plain loop, and listing in place against permutohedron.

use std::hint::black_box;

use permtype::{DynPerm, for_each_permutation};
use permutation::Permutation;
use rand::{RngExt, SeedableRng, rngs::StdRng, seq::SliceRandom};

use crate::harness::{Group, Target::Faster};

/// Within the noise of a run.
const LEVEL: f64 = 0.95;

pub fn run() {
    at_length(1_000, LEVEL, LEVEL);
    at_length(1_000_000, 1.2, 3.0);
    at_length(10_000_000, 5.0, 3.0);
    moving("a few", |list, rng| {
        (0..list.len() / 200)
            .for_each(|_| list.swap(rng.random_range(0..list.len()), rng.random_range(0..list.len())))
    });
    moving("blocks", |list, rng| list.chunks_mut(32).for_each(|block| block.shuffle(rng)));
    moving("a rotation", |list, _| list.rotate_left(1));
    in_place("10 u32", (0..10u32).collect(), 1.5);
    in_place("9 String", (0..9).map(|number| number.to_string()).collect(), LEVEL);
}

fn at_length(len: usize, sorting_goal: f64, in_place_goal: f64) {
    let Some(mut group) = Group::new(format!("DynPerm {len}")) else { return };
    let mut rng = StdRng::seed_from_u64(1);
    let keys: &[u64] = (0..len).map(|_| rng.random()).collect::<Vec<_>>().leak();
    let ours = &*Box::leak(Box::new(DynPerm::sorting(keys).unwrap()));
    let theirs = &*Box::leak(Box::new(Permutation::oneline(ours.entries().collect::<Vec<_>>())));
    group.add("sorting", len, move || _ = black_box(DynPerm::sorting(black_box(keys))));
    group.add("sorting_by", len, move || _ = black_box(DynPerm::sorting_by(black_box(keys), u64::cmp)));
    group.add("permutation sort", len, move || _ = black_box(permutation::sort(black_box(keys))));
    let (mut items, mut their_items, mut their_own) = (keys.to_vec(), keys.to_vec(), theirs.clone());
    group.add("in place", len, move || ours.apply_in_place(black_box(&mut items)).unwrap());
    group.add("permutation in place", len, move || {
        their_own.apply_inv_slice_in_place(black_box(&mut their_items))
    });
    group.add("gather", len, move || _ = black_box(ours.apply_cloned(black_box(keys))));
    group.add("permutation gather", len, move || _ = black_box(theirs.apply_inv_slice(black_box(keys))));
    group.add("scatter", len, move || _ = black_box(ours.apply_inverse_cloned(black_box(keys))));
    group.add("permutation scatter", len, move || _ = black_box(theirs.apply_slice(black_box(keys))));
    let times = group.run();
    times.compare("sorting", "permutation sort", Some(Faster(sorting_goal)));
    times.compare("sorting_by", "permutation sort", None);
    times.compare("in place", "permutation in place", Some(Faster(in_place_goal)));
    times.compare("gather", "permutation gather", Some(Faster(LEVEL)));
    times.compare("scatter", "permutation scatter", Some(Faster(LEVEL)));
}

/// `apply_in_place` by a permutation that is far from random.
fn moving(name: &str, disturb: fn(&mut [u32], &mut StdRng)) {
    const LEN: usize = 100_000;
    let Some(mut group) = Group::new(format!("moving {name}")) else { return };
    let mut list: Vec<u32> = (0..LEN as u32).collect();
    disturb(&mut list, &mut StdRng::seed_from_u64(1));
    let p = DynPerm::try_from(&list).unwrap();
    let plain = move |items: &mut [u64]| {
        let mut is_done = vec![false; list.len()];
        for start in 0..list.len() {
            let mut here = start;
            while !std::mem::replace(&mut is_done[here], true) && list[here] as usize != start {
                items.swap(here, list[here] as usize);
                here = list[here] as usize;
            }
        }
    };
    let [mut items, mut plain_items] = [(); 2].map(|()| Vec::from_iter(0..LEN as u64));
    p.apply_in_place(&mut items).unwrap();
    plain(&mut plain_items);
    assert!(items == plain_items);
    group.add("permtype", LEN, move || p.apply_in_place(black_box(&mut items)).unwrap());
    group.add("loop", LEN, move || plain(black_box(&mut plain_items)));
    group.run().compare("permtype", "loop", Some(Faster(1.0)));
}

fn in_place<T: Clone>(name: &str, mut items: Vec<T>, goal: f64) {
    let Some(mut group) = Group::new(format!("in place {name}")) else { return };
    let (count, mut their_items) = ((1..=items.len()).product(), items.clone());
    group.add("permtype", count, move || {
        for_each_permutation(black_box(&mut items), |order| _ = black_box(order))
    });
    group.add("permutohedron", count, move || {
        permutohedron::heap_recursive(black_box(&mut their_items), |order| _ = black_box(order))
    });
    group.run().compare("permtype", "permutohedron", Some(Faster(goal)));
}
