//! Naive oracles on plain vectors, and seeded randomness.
#![allow(dead_code, unused_macros, unused_imports)]

use std::cmp::Ordering;

use permtype::{Indices, Size};
use rand::{
    RngExt, SeedableRng,
    rngs::StdRng,
    seq::{IndexedRandom, SliceRandom},
};

/// Calls a generic function once for each listed rank.
macro_rules! at_ranks {
    ($check:ident: $($rank:literal)*) => { $($check::<permtype::typenum::U<$rank>>();)* };
}
pub(crate) use at_ranks;

/// Checks a property on seeded cases. It fails by panicking, and the case is then printed.
pub fn for_all<T: std::fmt::Debug>(cases: u32, draw: impl Fn(&mut StdRng) -> T, property: impl Fn(T)) {
    for seed in 0..cases.into() {
        let case = draw(&mut rng(seed));
        if let Err(panic) = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| property(case))) {
            eprintln!("the case that failed: {:?}", draw(&mut rng(seed)));
            std::panic::resume_unwind(panic);
        }
    }
}

/// Bit `i` of the result is bit `list[i]`. The bits past the list stay.
pub fn gather_bits(list: &[u8], bits: u64) -> u64 {
    let source = |bit: usize| list.get(bit).map_or(bit, |&entry| entry.into());
    (0..64).map(|bit| (bits >> source(bit) & 1) << bit).sum()
}

pub fn shuffled(n: usize) -> impl Fn(&mut StdRng) -> Vec<u8> {
    move |rng| random_list(n, rng)
}

/// A random number of random items.
pub fn some<T>(lens: std::ops::Range<usize>, rng: &mut StdRng, draw: impl Fn(&mut StdRng) -> T) -> Vec<T> {
    (0..rng.random_range(lens)).map(|_| draw(rng)).collect()
}

/// A random number of the given characters.
pub fn text_of(characters: &str, lens: std::ops::Range<usize>, rng: &mut StdRng) -> String {
    let characters = Vec::from_iter(characters.chars());
    some(lens, rng, |rng| *characters.choose(rng).unwrap()).into_iter().collect()
}

pub fn rng(seed: u64) -> StdRng {
    StdRng::seed_from_u64(seed)
}

pub fn random_list(n: usize, rng: &mut StdRng) -> Vec<u8> {
    let mut list: Vec<u8> = (0..n as u8).collect();
    list.shuffle(rng);
    list
}

pub fn checked<N: Size>(list: &[u8]) -> Indices<N> {
    list.try_into().unwrap()
}

/// Insertion order, straight from its definition.
pub fn insertion_order(n: usize) -> Vec<Vec<u8>> {
    if n == 0 {
        return vec![vec![]];
    }
    let mut all = Vec::new();
    for shorter in insertion_order(n - 1) {
        for position in 0..n {
            let mut list: Vec<u8> = shorter.iter().map(|entry| entry + 1).collect();
            list.insert(position, 0);
            all.push(list);
        }
    }
    all
}

pub fn lex_order(n: usize) -> Vec<Vec<u8>> {
    let mut all = insertion_order(n);
    all.sort();
    all
}

pub fn lehmer_code(list: &[u8]) -> Vec<u8> {
    (0..list.len()).map(|i| list[i..].iter().filter(|&&later| later < list[i]).count() as u8).collect()
}

/// `None` past `u128`.
pub fn lex_index(list: &[u8]) -> Option<u128> {
    let mut digits = lehmer_code(list).into_iter().zip((1..=list.len() as u128).rev());
    digits.try_fold(0u128, |index, (digit, radix)| index.checked_mul(radix)?.checked_add(digit.into()))
}

pub fn insertion_index(list: &[u8]) -> Option<u128> {
    let Some(position) = list.iter().position(|&entry| entry == 0) else { return Some(0) };
    let rest: Vec<u8> = list.iter().filter_map(|entry| entry.checked_sub(1)).collect();
    insertion_index(&rest)?.checked_mul(list.len() as u128)?.checked_add(position as u128)
}

pub fn compose(a: &[u8], b: &[u8]) -> Vec<u8> {
    b.iter().map(|&i| a[usize::from(i)]).collect()
}

pub fn inverse(list: &[u8]) -> Vec<u8> {
    (0..list.len() as u8).map(|value| list.iter().position(|&entry| entry == value).unwrap() as u8).collect()
}

pub fn inversions(list: &[u8]) -> usize {
    lehmer_code(list).into_iter().map(usize::from).sum()
}

/// Each cycle from its smallest item.
pub fn cycles(list: &[u8]) -> Vec<Vec<u8>> {
    let orbit = |start: u8| {
        let next = |&item: &u8| Some(list[usize::from(item)]).filter(|&next| next != start);
        std::iter::successors(Some(start), next).collect::<Vec<_>>()
    };
    (0..list.len() as u8).map(orbit).filter(|orbit| orbit.iter().min() == orbit.first()).collect()
}

#[track_caller]
pub fn assert_error<T: std::fmt::Debug>(result: Result<T, permtype::Error>, words: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(words), "{message:?} does not say {words:?}");
}

/// A count of items that no memory holds, on 32-bit and 64-bit targets alike.
pub const HUGE: usize = 1 << (usize::BITS - 2);

/// The list at a lexicographic index.
pub fn list_at(n: usize, mut index: u128) -> Vec<u8> {
    let mut list = Vec::new();
    for radix in 1..=n as u128 {
        let first = (index % radix) as u8;
        index /= radix;
        list = [first]
            .into_iter()
            .chain(list.into_iter().map(|entry: u8| entry + u8::from(entry >= first)))
            .collect();
    }
    list
}

/// The reversal, the identity, one long cycle, and then seeded random lists.
pub fn extreme_then_random_lists(n: usize, seed: u64) -> impl Iterator<Item = Vec<u8>> {
    let (items, mut rng) = (0..n as u8, rng(seed));
    let extremes = [
        items.clone().rev().collect(),
        items.clone().collect(),
        items.map(|item| (item + 1) % n as u8).collect(),
    ];
    extremes.into_iter().chain(std::iter::repeat_with(move || random_list(n, &mut rng)))
}

/// Every product of one or more generators, ascending.
pub fn closure(generators: &[Vec<u8>]) -> std::collections::BTreeSet<Vec<u8>> {
    let (mut members, mut waiting) = (std::collections::BTreeSet::new(), generators.to_vec());
    while let Some(member) = waiting.pop() {
        if members.insert(member.clone()) {
            waiting.extend(generators.iter().map(|generator| compose(&member, generator)));
        }
    }
    members
}

/// Makes the same random calls on `iterator` and on `items`.
pub fn behaves_like<T: PartialEq + std::fmt::Debug + Clone>(
    iterator: impl DoubleEndedIterator<Item = T> + Clone,
    items: &[T],
    cases: u32,
) {
    // The searches all go forward, so the steps from both ends also get cases of their own.
    for kinds in [4, 9] {
        makes_calls_like(iterator.clone(), items, cases, kinds);
    }
}

/// The first four `kinds` of call step or jump, and the next five search.
fn makes_calls_like<T: PartialEq + std::fmt::Debug + Clone>(
    iterator: impl DoubleEndedIterator<Item = T> + Clone,
    items: &[T],
    cases: u32,
    kinds: i32,
) {
    let call = |rng: &mut StdRng| {
        (rng.random_range(0..kinds), rng.random_range(0..160usize) >> rng.random_range(0..6))
    };
    for_all(
        cases,
        |rng| some(0..12, rng, call),
        |calls| {
            let (mut ours, mut plain) = (iterator.clone(), items.iter().cloned());
            for (call, n) in calls {
                match call {
                    0 => assert_eq!(ours.next(), plain.next()),
                    1 => assert_eq!(ours.next_back(), plain.next_back()),
                    2 => assert_eq!(ours.nth(n), plain.nth(n)),
                    3 => assert_eq!(ours.nth_back(n), plain.nth_back(n)),
                    _ => {
                        // Each search is shown the items in turn, and stops at the one that `nth` would give.
                        let (mut shown, mut passed) = (plain.clone(), 0..);
                        let mut is_nth = |item: &T| {
                            assert_eq!(Some(item), shown.next().as_ref());
                            passed.next() == Some(n)
                        };
                        let nth = plain.nth(n);
                        match call {
                            4 => assert_eq!(ours.find(is_nth), nth),
                            5 => assert_eq!(
                                ours.find_map(|item| is_nth(&item).then_some([item])),
                                nth.map(|item| [item])
                            ),
                            6 => assert_eq!(ours.any(|item| is_nth(&item)), nth.is_some()),
                            7 => assert_eq!(ours.all(|item| !is_nth(&item)), nth.is_none()),
                            _ => assert_eq!(ours.position(|item| is_nth(&item)), nth.map(|_| n)),
                        }
                    }
                }
                assert_eq!(ours.size_hint(), plain.size_hint());
            }
            assert_eq!((ours.clone().count(), ours.clone().last()), (plain.len(), plain.clone().next_back()));
            assert!(ours.clone().rev().eq(plain.clone().rev()));
            let mut backward = plain.clone();
            ours.clone().rev().for_each(|item| assert_eq!(Some(item), backward.next_back()));
            assert_eq!(backward.next(), None);
            assert!(ours.clone().eq(plain.clone()));
            ours.for_each(|item| assert_eq!(Some(item), plain.next()));
            assert_eq!(plain.next(), None);
        },
    );
}

/// Checks that `find`, `min_by_key`, `min_by` and their `max` forms are shown `items` in turn, and break ties as a slice's do.
#[track_caller]
pub fn finds_the_best_of<T: PartialEq + std::fmt::Debug>(
    iterator: impl Iterator<Item = T> + Clone,
    items: &[T],
) {
    let key_at = |index: usize| (index * index + 3) % 7;
    let key = || {
        let mut indices = 0..;
        move |item: &T| indices.next().inspect(|&index| assert_eq!(*item, items[index])).map(key_at)
    };
    let indices = || 0..items.len();
    let (mut rest, mut key_of) = (iterator.clone(), key());
    for index in indices().filter(|&index| key_at(index) == 0) {
        assert_eq!(rest.find(|item| key_of(item) == Some(0)).as_ref(), Some(&items[index]));
        assert_eq!(rest.clone().next().as_ref(), items.get(index + 1));
    }
    assert!(rest.find(|item| key_of(item) == Some(0)).is_none() && rest.next().is_none());
    let expected =
        [indices().min_by_key(|&index| key_at(index)), indices().max_by_key(|&index| key_at(index))];
    let expected = expected.map(|index| Some(&items[index?]));
    assert_eq!(
        [iterator.clone().min_by_key(key()).as_ref(), iterator.clone().max_by_key(key()).as_ref()],
        expected
    );
    // A comparison is shown the winner so far, and then the next item.
    let compare = |wins_on: fn(Ordering) -> bool| {
        let (mut winner, mut indices) = (0, 1..);
        move |earlier: &T, later: &T| {
            let index = indices.next().unwrap();
            assert_eq!((earlier, later), (&items[winner], &items[index]));
            let order = key_at(winner).cmp(&key_at(index));
            winner = if wins_on(order) { index } else { winner };
            order
        }
    };
    let (least, greatest) =
        (iterator.clone().min_by(compare(Ordering::is_gt)), iterator.max_by(compare(Ordering::is_le)));
    assert_eq!([least.as_ref(), greatest.as_ref()], expected);
}

/// `critical` is the 0.999 quantile of chi-squared, for one less than the number of `kinds`, which ascend.
#[track_caller]
pub fn assert_uniform<T: Ord + std::hash::Hash>(
    kinds: impl Iterator<Item = T>,
    critical: f64,
    draw: impl FnMut() -> T,
) {
    use itertools::Itertools;
    let kinds = kinds.collect_vec();
    let counts = std::iter::repeat_with(draw).take(1000 * kinds.len()).counts();
    assert!(counts.keys().sorted().eq(&kinds));
    let chi_squared: f64 = counts.values().map(|&count| (count as f64 - 1000.0).powi(2) / 1000.0).sum();
    assert!(chi_squared < critical, "{chi_squared}");
}
