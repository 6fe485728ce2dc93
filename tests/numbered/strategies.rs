//! What the strategies draw, and what a failure shrinks to.

use permtype::{DynPerm, IndicesOf, multiset::*, strategy::*};
use proptest::{
    collection::vec,
    prelude::*,
    strategy::ValueTree,
    test_runner::{RngSeed, TestError, TestRunner},
};

fn runner(seed: u64) -> TestRunner {
    TestRunner::new(ProptestConfig {
        rng_seed: RngSeed::Fixed(seed),
        failure_persistence: None,
        ..ProptestConfig::default()
    })
}

/// The value that a failure shrinks to.
fn smallest<S: Strategy>(seed: u64, strategy: S, fails: impl Fn(&S::Value) -> bool) -> S::Value {
    let outcome = runner(seed)
        .run(&strategy, |value| if fails(&value) { Err(TestCaseError::fail("")) } else { Ok(()) });
    let Err(TestError::Fail(_, value)) = outcome else { panic!("no case failed") };
    assert!(fails(&value));
    value
}

#[test]
fn a_list_shrinks_to_two_items() {
    let numbered = || (0..100usize).prop_map(|len| Vec::from_iter(0..len));
    for seed in 0..50 {
        let lists = || with_permutation(vec(any::<u32>(), 0..100));
        assert_eq!(
            smallest(seed, lists(), |(_, p)| p.first().is_some_and(|&first| first != 0)).1.as_slice(),
            [1, 0]
        );
        let (items, _) =
            smallest(seed, lists(), |(items, p)| p.apply_cloned(items).unwrap().first() != items.first());
        assert_eq!(items.len(), 2);
        assert_eq!(
            smallest(seed, shuffled(numbered()), |items| items.first().is_some_and(|&first| first != 0)),
            [1, 0]
        );
        assert_eq!(
            smallest(seed, shuffled(numbered()), |items| items
                .last()
                .is_some_and(|&last| last + 1 != items.len())),
            [1, 0]
        );
    }
}

#[test]
fn a_fixed_length_shrinks_to_the_fewest_inversions() {
    type Property = fn(&DynPerm) -> bool;
    let properties: [(Property, u64); 4] =
        [(|p| p[0] != 0, 1), (|p| p[39] != 39, 1), (|p| p.inversions() >= 7, 7), (|p| p[20] < p[17], 3)];
    for seed in 0..10 {
        for (fails, fewest) in properties {
            let (_, p) = smallest(seed, with_permutation(vec(any::<u32>(), 40)), |(_, p)| fails(p));
            assert!(p.inversions() <= fewest, "{p}");
        }
    }
}

#[test]
fn the_strategies_shrink_beside_others() {
    let (items, parts, number) = smallest(
        1,
        (shuffled(Just(vec![0, 1, 2, 3])), one_of(compositions(9)), 0..1000),
        |(items, parts, number)| items[0] != 0 && parts[0] > 1 && *number > 5,
    );
    assert_eq!((items, parts, number), (vec![1, 0, 2, 3], vec![2, 1, 1, 1, 1, 1, 1, 1], 6));
}

#[test]
fn one_of_shrinks_towards_the_first() {
    assert_eq!(
        smallest(1, one_of(IndicesOf::<52>::all()), |p| p[50] != 50),
        IndicesOf::<52>::identity().next_lex()
    );
    assert_eq!(smallest(1, one_of(integer_partitions(60)), |parts| parts[0] < 50), [49, 11]);
    assert!(one_of(combinations(2, 3)).new_tree(&mut runner(1)).is_err());
}

#[test]
fn draws_are_uniform() {
    fn six<T: Ord + std::hash::Hash>(kinds: impl Iterator<Item = T>, strategy: impl Strategy<Value = T>) {
        let mut runner = runner(4);
        crate::common::assert_uniform(kinds, 20.52, || strategy.new_tree(&mut runner).unwrap().current());
    }
    six(weak_compositions(2, 3), one_of(weak_compositions(2, 3)));
    six(IndicesOf::<3>::all(), one_of(IndicesOf::<3>::all()));
    six(compositions(5).with_blocks(3), one_of(compositions(5).with_blocks(3)));
    six(IndicesOf::<3>::all().map(|p| p.to_vec()), shuffled(Just(vec![0, 1, 2])));
}
