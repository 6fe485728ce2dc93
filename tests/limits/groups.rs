//! Groups at their limits. These need an optimised build, so `.ci/run` runs them and `cargo test` does not.

#[path = "../groups/puzzles.rs"]
mod puzzles;

use allocation_counter::measure;
use num_bigint::BigUint;
use permtype::{
    DynPerm, Error,
    group::{DynGroup, MAX_SEARCH_STEPS, MAX_TABLE_BYTES, MAX_WORD_LEN},
};
use rand::{RngExt, SeedableRng, rngs::StdRng};

fn group(generators: Vec<DynPerm>) -> Result<DynGroup, Error> {
    DynGroup::generated_by(generators[0].len(), generators)
}

fn limit_of<T>(result: Result<T, Error>) -> Option<u64> {
    if let Err(Error::TooLarge { limit, .. }) = result { Some(limit) } else { None }
}

#[test]
fn odd_cubes_have_their_published_positions() {
    let factorial = |n: u32| (1..=n).product::<BigUint>();
    let rubik = factorial(8) * 3u32.pow(7) * factorial(12) * 2u32.pow(10);
    for side in [5, 7, 13] {
        // Each orbit of 24 edge pieces is free. Each orbit of 24 centre pieces has its parity tied to the others.
        let (edges, centres) = ((side - 3) / 2, ((side - 2) * (side - 2) - 1) / 4);
        let positions = (&rubik * factorial(24).pow(edges + centres)) >> centres;
        assert_eq!(group(puzzles::cube_turns(side as i32)).unwrap().big_order(), positions);
    }
}

#[test]
fn a_table_stops_at_its_limit() {
    for generators in [puzzles::wreath(2, 500), vec![DynPerm::rotation(1_000_000, 1).unwrap()]] {
        let used = measure(|| assert_eq!(limit_of(group(generators)), Some(MAX_TABLE_BYTES)));
        assert!(used.bytes_max <= MAX_TABLE_BYTES, "{used:?}");
    }
    assert_eq!(DynGroup::cyclic(8000).unwrap().order(), Ok(8000));
    assert_eq!(DynGroup::symmetric(16_000).unwrap().count_colourings(2), Ok(16_001));
    assert_eq!(limit_of(DynGroup::symmetric(17_000)), Some(MAX_TABLE_BYTES));
}

#[test]
fn a_search_stops_at_its_limit() {
    let (graphs, mut rng) = (group(puzzles::relabellings(45)).unwrap(), StdRng::seed_from_u64(1));
    let graph: Vec<bool> = (0..990).map(|_| rng.random()).collect();
    let mut copy = graph.clone();
    assert_eq!(limit_of(graphs.least_image_in_place(&mut copy)), Some(MAX_SEARCH_STEPS));
    assert_eq!(copy, graph);
    // To match two graphs is far easier than to find the least.
    let relabelling = graphs.random(&mut rng);
    assert_eq!(graphs.transporter(&graph, &relabelling.apply_cloned(&graph).unwrap()), Ok(Some(relabelling)));
}

#[test]
fn large_groups_have_words() {
    let mut rng = StdRng::seed_from_u64(2);
    let mut random_pair =
        |len| vec![DynPerm::random(len, &mut rng).unwrap(), DynPerm::random(len, &mut rng).unwrap()];
    let shuffles = [random_pair(48), random_pair(63), random_pair(64), random_pair(128)];
    for generators in
        shuffles.into_iter().chain([4, 7].map(puzzles::cube_turns)).chain([puzzles::wreath(2, 40)])
    {
        let group = group(generators).unwrap();
        let x = group.random(&mut rng);
        assert_eq!(group.product(group.factorize(&x).unwrap()), Ok(x));
    }
}

#[test]
fn a_word_stops_at_its_limit() {
    // One generator whose order is the product of the primes to 47, which is above 2^31 times the limit.
    let primes = (2..48).filter(|&n| (2..n).all(|divisor| n % divisor != 0));
    let cycles = primes.scan(0, |end, len| Some(std::mem::replace(end, *end + len)..*end));
    let generator = DynPerm::from_cycles(328, cycles).unwrap();
    let factorizer = group(vec![generator.clone()]).unwrap().factorizer();
    assert_eq!(factorizer.factorize(generator.pow(-7)), Ok(vec![(0, -7)]));
    assert!(matches!(
        limit_of(factorizer.factorize(generator.pow(1 << 57))),
        Some(MAX_WORD_LEN | MAX_SEARCH_STEPS)
    ));
}

#[test]
fn colourings_stop_at_their_limit() {
    let swaps = |len, count| {
        group((0..count).map(|i| DynPerm::transposition(len, 2 * i, 2 * i + 1).unwrap()).collect())
    };
    assert_eq!(swaps(48, 24).unwrap().count_colourings(2), Ok(3u128.pow(24)));
    assert_eq!(swaps(1024, 20).unwrap().count_colourings(1), Ok(1));
    assert_eq!(limit_of(swaps(1024, 21).unwrap().count_colourings(1)), Some(1 << 20));
}
