//! Plain listings, integer and set partitions, and the pruned search, against what users would write.

use std::hint::black_box;

use itertools::Itertools;
use permtype::{
    IndicesOf,
    multiset::{combinations, integer_partitions, set_partitions, words},
};

use crate::{
    harness::{
        Group,
        Target::{Faster, Within},
    },
    multisets::{add_listing, price},
};

pub fn run() {
    plain();
    partitions();
    queens();
}

fn plain() {
    if let Some(mut group) = Group::new("combinations 6 of 30") {
        add_listing!(group, "permtype", combinations(black_box(30), black_box(6)), |list| price(
            list.iter().copied()
        ));
        group.add("itertools", 593_775, || {
            black_box((0..black_box(30)).array_combinations::<6>().map(price).max());
        });
        group.run().compare("permtype", "itertools", Some(Faster(1.5)));
    }
    let Some(mut group) = Group::new("words 4, 12") else { return };
    add_listing!(group, "permtype", words(black_box(4), black_box(12)), |word| price(word.iter().copied()));
    group.add("itertools", 1 << 24, || {
        black_box(std::iter::repeat_n(0..4usize, 12).multi_cartesian_product().map(price).max());
    });
    group.run().compare("permtype", "itertools", Some(Faster(5.0)));
}

/// Zoghbi and Stojmenović's ZS1.
fn zs1(n: usize, mut visit: impl FnMut(&[usize])) {
    let (mut parts, mut len, mut last_big) = (vec![1; n], 1, 0);
    parts[0] = n;
    visit(&parts[..1]);
    while parts[0] != 1 {
        if parts[last_big] == 2 {
            parts[last_big] = 1;
            (len, last_big) = (len + 1, last_big.wrapping_sub(1));
        } else {
            let (part, mut rest) = (parts[last_big] - 1, len - last_big);
            parts[last_big] = part;
            while rest >= part {
                last_big += 1;
                parts[last_big] = part;
                rest -= part;
            }
            len = last_big + 1 + usize::from(rest > 0);
            if rest > 1 {
                last_big += 1;
                parts[last_big] = rest;
            }
        }
        visit(&parts[..len]);
    }
}

/// Knuth's Algorithm H: restricted growth strings.
fn algorithm_h(n: usize, mut visit: impl FnMut(&[usize])) {
    let (mut blocks, mut bounds, mut bound) = (vec![0; n], vec![1; n], 1);
    loop {
        visit(&blocks);
        if blocks[n - 1] < bound {
            blocks[n - 1] += 1;
            continue;
        }
        let mut item = n - 2;
        while blocks[item] == bounds[item] {
            item -= 1;
        }
        if item == 0 {
            return;
        }
        blocks[item] += 1;
        bound = bounds[item] + usize::from(blocks[item] == bounds[item]);
        for later in item + 1..n - 1 {
            (blocks[later], bounds[later]) = (0, bound);
        }
        blocks[n - 1] = 0;
    }
}

fn partitions() {
    macro_rules! compare {
        ($name:literal, $listing:expr, $rival:ident($n:literal), within: $target:literal,
            price: |$result:ident| $price:expr, rival_price: |$list:ident| $rival_price:expr) => {
            if let Some(mut group) = Group::new($name) {
                let mut total = 0;
                $rival($n, |_| total += 1);
                assert_eq!($listing.total(), Ok(total as u128));
                add_listing!(group, "permtype", $listing, |$result| $price);
                group.add(stringify!($rival), total, || {
                    let mut highest = 0;
                    $rival(black_box($n), |$list| highest = highest.max($rival_price));
                    black_box(highest);
                });
                group.run().compare("permtype", stringify!($rival), Some(Within($target)));
            }
        };
    }
    compare!("integer partitions of 60", integer_partitions(black_box(60)), zs1(60), within: 1.5,
        price: |parts| price(parts.iter().copied()),
        rival_price: |parts| price(parts.iter().copied()));
    compare!("set partitions of 12", set_partitions(0..black_box(12usize)), algorithm_h(12), within: 1.3,
        price: |partition| partition.blocks().map(|block| block.items().sum()).fold(0, usize::max),
        rival_price: |blocks| heaviest_block(blocks.iter().copied()));
    compare!("block numbers of 12", set_partitions(0..black_box(12usize)), algorithm_h(12), within: 1.3,
        price: |partition| heaviest_block(partition.block_numbers()),
        rival_price: |blocks| heaviest_block(blocks.iter().copied()));
}

/// Each item weighs its own number.
#[inline(always)]
fn heaviest_block(block_numbers: impl Iterator<Item = usize>) -> usize {
    let mut weights = [0; 12];
    block_numbers.enumerate().for_each(|(item, block)| weights[block] += item);
    weights.into_iter().fold(0, usize::max)
}

fn queens() {
    fn diagonals(row: usize, column: usize) -> u64 {
        1 << (row + column) | 1 << (43 + row - column)
    }
    fn by_hand(row: usize, unused: u64, taken: u64) -> usize {
        let (mut untried, mut count) = (unused, usize::from(unused == 0));
        while untried != 0 {
            let column = untried.trailing_zeros() as usize;
            untried &= untried - 1;
            if taken & diagonals(row, column) == 0 {
                count += by_hand(row + 1, unused ^ 1 << column, taken | diagonals(row, column));
            }
        }
        count
    }
    fn by_open_columns(unused: u64, left: u64, right: u64) -> usize {
        let (mut open, mut count) = (unused & !(left | right), usize::from(unused == 0));
        while open != 0 {
            let column = open & open.wrapping_neg();
            open ^= column;
            count += by_open_columns(unused ^ column, (left | column) << 1, (right | column) >> 1);
        }
        count
    }
    let Some(mut group) = Group::new("twelve queens") else { return };
    group.add("search", 1, || {
        let place = |&taken: &u64, row, column| {
            (taken & diagonals(row, column) == 0).then(|| taken | diagonals(row, column))
        };
        assert_eq!(IndicesOf::<12>::search(black_box(0), place).count(), 14_200);
    });
    group.add("recursion", 1, || assert_eq!(by_hand(0, black_box(0xFFF), 0), 14_200));
    group.add("search_among", 1, || {
        let place = |&(left, right): &(u64, u64), _, column: usize| {
            Some(((left | 1 << column) << 1, (right | 1 << column) >> 1))
        };
        let open = |&(left, right): &(u64, u64), _| !(left | right);
        assert_eq!(IndicesOf::<12>::search_among(black_box((0, 0)), open, place).count(), 14_200);
    });
    group.add("open columns", 1, || assert_eq!(by_open_columns(black_box(0xFFF), 0, 0), 14_200));
    let times = group.run();
    times.compare("search", "recursion", Some(Within(1.3)));
    times.compare("search_among", "open columns", Some(Faster(1.0)));
}
