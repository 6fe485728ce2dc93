//! Between a listing's results and their indices, against the loop that a user would write for that one listing.

use std::hint::black_box;

use permtype::multiset::{
    Multiset, combinations, compositions, integer_partitions, weak_compositions, words,
};
use rand::{RngExt, SeedableRng, rngs::StdRng};

use crate::{
    baselines::binomials,
    small_jobs::{JOBS, compare},
};

/// Times `at` and `index_of` at random places of a listing.
macro_rules! both_ways {
    ($name:literal, $listing:expr, at: $at:expr, index_of: $index_of:expr) => {{
        let (listing, rng) = ($listing, &mut StdRng::seed_from_u64(1));
        let total = listing.total().unwrap() as u64;
        let indices: Vec<u64> = (0..JOBS).map(|_| rng.random_range(0..total)).collect();
        let results: Vec<_> = indices.iter().map(|&index| listing.at(index.into()).unwrap()).collect();
        let read =
            |result: Vec<usize>| black_box(result).iter().fold(0, |hash, &entry| 3 * hash + entry as u64);
        compare(
            concat!($name, " at"),
            &indices,
            |&index| read(listing.at(index.into()).unwrap()),
            |&index| read($at(total, index)),
        );
        compare(
            concat!($name, " index_of"),
            &results,
            |result| listing.index_of(result).unwrap() as u64,
            |result| $index_of(total, &result[..]),
        );
    }};
}

pub fn run() {
    let pascal = binomials::<71>();
    let (n, k) = black_box((52, 5));
    both_ways!("hands", combinations(n, k),
    at: |_, index| choice_at(n, k, index, |n, k| pascal[n][k]),
    index_of: |total: u64, hand: &[usize]| {
        total - 1 - hand.iter().enumerate().map(|(i, card)| pascal[n - 1 - card][k - i]).sum::<u64>()
    });

    let (n, k) = black_box((70, 5));
    both_ways!("tickets", combinations(n, k),
    at: |_, index| choice_at(n, k, index, |n, k| pascal[n][k]),
    index_of: |total: u64, ticket: &[usize]| {
        total - 1 - ticket.iter().enumerate().map(|(i, ball)| pascal[n - 1 - ball][k - i]).sum::<u64>()
    });

    let (n, k) = black_box((30, 6));
    both_ways!("exponents", weak_compositions(n, k),
    at: |_, index| {
        let mut bars = choice_at(n + k - 1, k - 1, index, |n, k| pascal[n][k]);
        bars.push(n + k - 1);
        (1..k).rev().for_each(|i| bars[i] -= bars[i - 1] + 1);
        bars
    },
    index_of: |_, parts: &[usize]| {
        let (mut rest, mut index) = (n, 0);
        for (part, later) in parts.iter().zip((1..k).rev()) {
            index += pascal[rest + later][later] - pascal[rest - part + later][later];
            rest -= part;
        }
        index
    });

    let (n, k) = black_box((4, 12));
    both_ways!("words", words(n, k),
        at: |_, mut index: u64| {
            let mut word = vec![0; k];
            for letter in word.iter_mut().rev() {
                (index, *letter) = (index / n as u64, index as usize % n);
            }
            word
        },
        index_of: |_, word: &[usize]| word.iter().fold(0, |index, &letter| index * n as u64 + letter as u64));

    let (n, k) = black_box((100, 5));
    let runners = Multiset::from_iter(0..n);
    both_ways!("podiums", runners.permutations_of_len(k),
    at: |_, mut index: u64| {
        let mut podium = vec![0; k];
        for place in (0..k).rev() {
            let runner = index as usize % (n - place);
            index /= (n - place) as u64;
            podium[place] = runner;
            podium[place + 1..].iter_mut().for_each(|later| *later += usize::from(*later >= runner));
        }
        podium
    },
    index_of: |_, podium: &[usize]| {
        let digit = |place: usize| podium[place] - podium[..place].iter().filter(|&&runner| runner < podium[place]).count();
        (0..k).fold(0, |index, place| index * (n - place) as u64 + digit(place) as u64)
    });

    // By rank: the ways to have each number of cards from it and the later ones.
    let (ranks, cards) = black_box((13, 7));
    let mut ways = vec![vec![0u64; cards + 1]; ranks + 1];
    ways[ranks][0] = 1;
    for (rank, left) in (0..ranks).rev().flat_map(|rank| (0..=cards).map(move |left| (rank, left))) {
        ways[rank][left] = (0..=left.min(4)).map(|copies| ways[rank + 1][left - copies]).sum();
    }
    let deck = Multiset::from_counts((0..ranks).map(|rank| (rank, 4))).unwrap();
    both_ways!("ranks", deck.subsets_of_len(cards),
    at: |_, mut index: u64| {
        let mut hand = Vec::with_capacity(cards);
        for (rank, later) in ways[1..].iter().enumerate() {
            let left = cards - hand.len();
            let mut copies = left.min(4);
            while let Some(rest) = index.checked_sub(later[left - copies]) {
                (index, copies) = (rest, copies - 1);
            }
            hand.resize(hand.len() + copies, rank);
        }
        hand
    },
    index_of: |_, hand: &[usize]| {
        let (mut held, mut left, mut index) = ([0; 13], cards, 0);
        hand.iter().for_each(|&rank| held[rank] += 1);
        for (copies, later) in held.into_iter().zip(&ways[1..]) {
            index += (copies + 1..left.min(4) + 1).map(|more| later[left - more]).sum::<u64>();
            left -= copies;
        }
        index
    });

    let counts = black_box([6; 4]);
    let letters = Multiset::from_counts(counts.into_iter().enumerate()).unwrap();
    both_ways!("anagrams", letters.permutations(),
        at: |total, index| anagram_at(counts, total, index),
        index_of: |_, word| anagram_index(word));

    partitions(black_box(60));
    dice(black_box(35), black_box(10));
}

fn partitions(n: usize) {
    // By the sum, and then by the largest part that is allowed.
    let mut ways = vec![vec![1u64; n + 1]];
    for sum in 1..=n {
        let mut row = vec![0; n + 1];
        (1..=n).for_each(|part| {
            row[part] = row[part - 1] + sum.checked_sub(part).map_or(0, |rest| ways[rest][part])
        });
        ways.push(row);
    }
    both_ways!("partitions", integer_partitions(n),
    at: |_, mut index: u64| {
        let (mut parts, mut rest, mut part) = (Vec::with_capacity(n), n, n);
        while rest > 0 {
            part = part.min(rest);
            while let Some(later) = index.checked_sub(ways[rest - part][part]) {
                (index, part) = (later, part - 1);
            }
            parts.push(part);
            rest -= part;
        }
        parts
    },
    index_of: |_, parts: &[usize]| {
        let (mut rest, mut most, mut index) = (n, n, 0);
        for &part in parts {
            index += ways[rest][most] - ways[rest][part];
            (rest, most) = (rest - part, part);
        }
        index
    });
}

fn dice(sum: usize, dice: usize) {
    // By the number of dice, and then by their sum.
    let mut ways = vec![vec![0u64; sum + 1]; dice];
    ways[0][0] = 1;
    for (count, rest) in (1..dice).flat_map(|count| (0..=sum).map(move |rest| (count, rest))) {
        ways[count][rest] = (1..=rest.min(6)).map(|face| ways[count - 1][rest - face]).sum();
    }
    both_ways!("dice", compositions(sum).with_blocks(dice).with_block_sizes(1..=6),
    at: |_, mut index: u64| {
        let mut rest = sum;
        Vec::from_iter(ways.iter().rev().map(|later| {
            let mut face = 1;
            while let Some(others) = index.checked_sub(later[rest - face]) {
                (index, face) = (others, face + 1);
            }
            rest -= face;
            face
        }))
    },
    index_of: |_, faces: &[usize]| {
        let (mut rest, mut index) = (sum, 0);
        for (&face, later) in faces.iter().zip(ways.iter().rev()) {
            index += (1..face).map(|lower| later[rest - lower]).sum::<u64>();
            rest -= face;
        }
        index
    });
}

fn choice_at(n: usize, k: usize, mut index: u64, choose: impl Fn(usize, usize) -> u64) -> Vec<usize> {
    let (mut choice, mut value) = (Vec::with_capacity(k + 1), 0);
    while choice.len() < k {
        match index.checked_sub(choose(n - 1 - value, k - 1 - choice.len())) {
            Some(later) => index = later,
            None => choice.push(value),
        }
        value += 1;
    }
    choice
}

fn anagram_at(mut counts: [usize; 4], mut orders: u64, mut index: u64) -> Vec<usize> {
    let len = counts.iter().sum();
    let mut word = Vec::with_capacity(len);
    for left in (1..=len as u64).rev() {
        for (letter, count) in counts.iter_mut().enumerate() {
            let share = orders * *count as u64 / left;
            if index < share {
                (orders, *count) = (share, *count - 1);
                word.push(letter);
                break;
            }
            index -= share;
        }
    }
    word
}

fn anagram_index(word: &[usize]) -> u64 {
    let (mut counts, mut orders, mut index) = ([0; 4], 1, 0);
    for (&letter, len) in word.iter().rev().zip(1..) {
        counts[letter] += 1;
        index += orders * counts[..letter].iter().sum::<u64>() / counts[letter];
        orders = orders * len / counts[letter];
    }
    index
}
