//! Breadth-first searches that look each state up by its index. The rival keeps arrays of bytes, and numbers them in the same order.

use std::{array::from_fn, hint::black_box, mem::replace};

use permtype::{ArrangementOf, Const, ConstSize, IndicesOf, bounds::AtMost, typenum::U};

use crate::{
    harness::{Group, Target::Faster},
    values::random_rows,
};

pub fn run() {
    patterns::<4, 12>();
    patterns::<6, 12>();
    patterns::<8, 10>();
    swaps::<8>();
    swaps::<9>();
}

/// How many states there are at each distance from `start`, whose index is 0.
fn layers<State, Move>(
    start: State,
    total: usize,
    moves: &[Move],
    after: impl Fn(&State, &Move) -> State,
    index: impl Fn(&State) -> usize,
) -> Vec<usize> {
    let (mut seen, mut layer, mut sizes) = (vec![false; total], vec![start], Vec::new());
    seen[0] = true;
    while !layer.is_empty() {
        sizes.push(layer.len());
        for state in std::mem::take(&mut layer) {
            for turn in moves {
                let next = after(&state, turn);
                if !replace(&mut seen[index(&next)], true) {
                    layer.push(next);
                }
            }
        }
    }
    sizes
}

#[inline(always)]
fn index_of<const K: usize, const N: usize>(list: &[u8; K]) -> usize {
    (0..K).fold(0, |index, i| {
        index * (N - i) + usize::from(list[i]) - (0..i).filter(|&j| list[j] < list[i]).count()
    })
}

/// Times are for each move that is made.
fn compare(name: String, moves: usize, ours: impl Fn() -> Vec<usize>, plain: impl Fn() -> Vec<usize>) {
    let Some(mut group) = Group::new(format!("puzzle, {name}")) else { return };
    let expected: &[usize] = plain().leak();
    let made = moves * expected.iter().sum::<usize>();
    group.add("permtype", made, move || assert_eq!(ours(), expected));
    group.add("loop", made, move || assert_eq!(plain(), expected));
    group.run().compare("permtype", "loop", Some(Faster(1.0)));
}

/// Where `K` of the `N` pieces can go, under six random moves.
fn patterns<const K: usize, const N: usize>()
where
    Const<K>: ConstSize,
    Const<N>: ConstSize,
    U<K>: AtMost<U<N>>,
{
    let moves: Vec<IndicesOf<N>> = random_rows(6, 1);
    let lists: Vec<[u8; N]> = moves.iter().map(|turn| from_fn(|place| turn[place])).collect();
    let total = (N - K + 1..=N).product();
    compare(
        format!("{K} of {N}"),
        moves.len(),
        || {
            let index = |pattern: &ArrangementOf<K, N>| pattern.try_lex_index().unwrap() as usize;
            layers(
                Default::default(),
                total,
                black_box(&moves),
                |pattern, turn| pattern.moved_by(turn),
                index,
            )
        },
        || {
            let after = |pattern: &[u8; K], turn: &[u8; N]| pattern.map(|place| turn[usize::from(place)]);
            layers(from_fn(|place| place as u8), total, black_box(&lists), after, index_of::<K, N>)
        },
    );
}

/// A move swaps the first entry with another.
fn swaps<const N: usize>()
where
    Const<N>: ConstSize,
{
    let (others, total) = (Vec::from_iter(1..N), (1..=N).product());
    let ours = |&(mut state): &IndicesOf<N>, &other: &usize| {
        state.swap(0, other);
        state
    };
    let plain = |&(mut state): &[u8; N], &other: &usize| {
        state.swap(0, other);
        state
    };
    compare(
        format!("swaps of {N}"),
        others.len(),
        || {
            layers(Default::default(), total, black_box(&others), ours, |state| {
                state.try_lex_index().unwrap() as usize
            })
        },
        || layers(from_fn(|place| place as u8), total, black_box(&others), plain, index_of::<N, N>),
    );
}
