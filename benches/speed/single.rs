//! One value at a time: iterators and indices.

use std::hint::black_box;

use lehmer::Lehmer;
use permtype::{CombinationOf, IndicesOf, PermOf, typenum::U12};
use permutohedron::LexicalPermutation;
use rand::{RngExt, SeedableRng, rngs::StdRng};

use crate::{
    ROWS,
    harness::{
        Group,
        Target::{Faster, Within},
    },
    random_rows,
};

pub fn run() {
    weighted_sums();
    indices();
    hands(|index| CombinationOf::<5, 52>::from_lex_index(index).unwrap().to_array::<5>());
    hands(|index| CombinationOf::<13, 52>::from_lex_index(index).unwrap().to_array::<13>());
}

/// Scores every order of ten items.
fn weighted_sums() {
    const COUNT: usize = 3_628_800;
    fn score(items: &[u32; 10]) -> u32 {
        items.iter().zip(1..).map(|(item, weight)| item * weight).sum()
    }
    let items = || black_box([2, 3, 5, 7, 11, 13, 17, 19, 23, 29]);
    let Some(mut group) = Group::new("weighted sums N=10") else { return };
    group.add("Perm iterator", COUNT, || {
        let items = items();
        black_box(PermOf::<10>::all().map(|perm| score(&perm.apply(items))).max());
    });
    group.add("Perm for loop", COUNT, || {
        let (items, mut best) = (items(), 0);
        for perm in PermOf::<10>::all() {
            best = best.max(score(&perm.apply(items)));
        }
        black_box(best);
    });
    group.add("permutohedron", COUNT, || {
        let mut items = items();
        let mut best = score(&items);
        while items.next_permutation() {
            best = best.max(score(&items));
        }
        black_box(best);
    });
    let times = group.run();
    times.compare("Perm iterator", "permutohedron", Some(Within(2.0)));
    times.compare("Perm for loop", "permutohedron", Some(Within(2.0)));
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

/// Deals the hands with random indices, against a walk down Pascal's triangle.
fn hands<const K: usize>(deal: impl Fn(u128) -> [usize; K]) {
    let choose = crate::baselines::binomials::<53>();
    let walk = |mut index: u64| {
        let (mut hand, mut card) = ([0; K], 0);
        for (place, slot) in hand.iter_mut().enumerate() {
            while let Some(rest) = index.checked_sub(choose[51 - card][K - 1 - place]) {
                index = rest;
                card += 1;
            }
            *slot = card;
            card += 1;
        }
        hand
    };
    let mut rng = StdRng::seed_from_u64(1);
    let indices: Vec<u64> = (0..ROWS).map(|_| rng.random_range(0..choose[52][K])).collect();
    assert!(indices.iter().all(|&index| deal(index.into()) == walk(index)));
    let Some(mut group) = Group::new(format!("hands, {K} of 52")) else { return };
    add_hands(&mut group, "from_lex_index", &indices, |index| deal(index.into()));
    add_hands(&mut group, "loop", &indices, walk);
    group.run().compare("from_lex_index", "loop", Some(Faster(1.0)));
}

fn add_hands<'a, const K: usize>(
    group: &mut Group<'a>,
    name: &str,
    indices: &'a [u64],
    deal: impl Fn(u64) -> [usize; K] + 'a,
) {
    let mask = move |&index: &u64| deal(index).iter().fold(0u64, |mask, card| mask | 1 << card);
    group.add(name, indices.len(), move || _ = black_box(black_box(indices).iter().map(&mask).max()));
}
