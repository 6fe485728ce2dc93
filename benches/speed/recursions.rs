//! Listings under constraints, against the recursion that a user would write. Both sides add up the price of every result.

use std::{hint::black_box, ops::RangeInclusive};

use permtype::multiset::{
    Multiset, compositions, derangements, integer_partitions, restricted_partitions, set_partitions,
};

use crate::{
    harness::{Group, Target::Faster},
    multisets::price,
};

/// Both sides have to give the same sum.
macro_rules! compare {
    ($name:literal, $listing:expr, $recursion:expr) => {
        compare!($name, $listing, |list| price(list.iter().copied()), $recursion)
    };
    ($name:literal, $listing:expr, |$result:ident| $price:expr, $recursion:expr) => {
        if let Some(mut group) = Group::new(concat!("recursion ", $name)) {
            let ours = || {
                let (mut listing, mut sum) = ($listing, 0usize);
                while let Some($result) = listing.next_ref() {
                    sum = sum.wrapping_add($price);
                }
                sum
            };
            let (results, expected) = ($listing.total().unwrap() as usize, ours());
            group.add("permtype", results, move || assert_eq!(ours(), expected));
            group.add("recursion", results, || assert_eq!($recursion, expected));
            group.run().compare("permtype", "recursion", Some(Faster(1.0)));
        }
    };
}

pub fn run() {
    let (n, sizes, coins) = black_box((36, 1..=9, [1, 2, 5, 10, 20, 50]));
    compare!(
        "compositions",
        compositions(n).with_blocks(7).with_block_sizes(sizes.clone()),
        fill(&mut [0; 7], 0, n, &sizes)
    );
    let n = black_box(80);
    compare!("parts", integer_partitions(n).with_blocks(7), descend_into(&mut [0; 7], 0, n, n));
    compare!("distinct", integer_partitions(n).with_distinct_parts(), descend(&mut Vec::new(), n, n, 1));
    let (n, cap) = black_box((60, 10));
    compare!("capped", integer_partitions(n).with_block_sizes(..=cap), descend(&mut Vec::new(), n, cap, 0));
    let n = black_box(200);
    compare!("coins", restricted_partitions(n, &coins).unwrap(), pay(&mut Vec::new(), n, &coins));
    let n = black_box(9);
    compare!("derangements", derangements(0..n), derange(&mut vec![0; n], 0, (1 << n) - 1));

    let counts = black_box([3, 1, 2, 4, 1, 2, 3, 2, 1, 3, 2]);
    let set = &Multiset::from_counts(counts.into_iter().enumerate()).unwrap();
    let price_of = |list: &[&usize]| price(list.iter().map(|&&item| item));
    let len = black_box(5);
    compare!(
        "arrangements",
        set.permutations_of_len(len),
        |list| price_of(list),
        arrange(&mut Vec::new(), &mut { counts }, len)
    );
    compare!("subsets", set.subsets(), |list| price_of(list), choose(&mut Vec::new(), &mut { counts }, 0));
    let (n, blocks) = black_box((11, 4));
    compare!(
        "blocks",
        set_partitions(0..n).with_blocks(blocks),
        |partition| price(partition.blocks().map(|block| price(block.items().copied()))),
        deal(&mut vec![Vec::new(); blocks], 0, 0, n)
    );
    let (teams, size) = black_box((3, 5));
    compare!(
        "teams",
        set_partitions(0..teams * size).with_block_sizes(size..=size),
        |partition| price(partition.blocks().map(|block| price(block.items().copied()))),
        pick_teams(&mut vec![Vec::new(); teams], size, 0)
    );
    let (n, most) = black_box((11, 4));
    let values = &Vec::from_iter((0..1 << n).map(|team| team * team % 1009));
    compare!(
        "coalitions",
        set_partitions(0..n).with_block_sizes(..=most),
        |partition| sum(partition.blocks().map(|team| values[team.to_mask().unwrap() as usize])),
        join(&mut Vec::new(), 1, most as u32, values)
    );
    let counts = black_box([33, 2, 1]);
    let board = &Multiset::from_counts(counts.into_iter().enumerate()).unwrap();
    compare!(
        "boards",
        board.permutations(),
        |list| price_of(list),
        arrange(&mut Vec::new(), &mut { counts }, board.len())
    );
}

/// Each team is a mask, and so is the next `player`.
fn join(teams: &mut Vec<usize>, player: usize, most: u32, values: &[usize]) -> usize {
    if player == values.len() {
        return sum(teams.iter().map(|&team| values[team]));
    }
    let mut total = with_item(teams, player, |teams| join(teams, 2 * player, most, values));
    for team in 0..teams.len() {
        if teams[team].count_ones() < most {
            teams[team] ^= player;
            total = total.wrapping_add(join(teams, 2 * player, most, values));
            teams[team] ^= player;
        }
    }
    total
}

fn sum(prices: impl Iterator<Item = usize>) -> usize {
    prices.fold(0, usize::wrapping_add)
}

/// What `go_on` gives with one more item in `list`.
#[inline(always)]
fn with_item(list: &mut Vec<usize>, item: usize, go_on: impl FnOnce(&mut Vec<usize>) -> usize) -> usize {
    list.push(item);
    let sum = go_on(list);
    list.pop();
    sum
}

fn fill(parts: &mut [usize], place: usize, rest: usize, sizes: &RangeInclusive<usize>) -> usize {
    let Some(later) = parts.len().checked_sub(place + 1) else { return price(parts.iter().copied()) };
    let (least, most) = (*sizes.start(), *sizes.end());
    sum((rest.saturating_sub(later * most).max(least)..most.min(rest - later * least) + 1).map(|part| {
        parts[place] = part;
        fill(parts, place + 1, rest - part, sizes)
    }))
}

fn descend_into(parts: &mut [usize], place: usize, rest: usize, cap: usize) -> usize {
    let Some(later) = parts.len().checked_sub(place + 1) else { return price(parts.iter().copied()) };
    sum((rest.div_ceil(later + 1)..cap.min(rest - later) + 1).rev().map(|part| {
        parts[place] = part;
        descend_into(parts, place + 1, rest - part, part)
    }))
}

/// Each part is at least `gap` below the one before.
fn descend(parts: &mut Vec<usize>, rest: usize, cap: usize, gap: usize) -> usize {
    if rest == 0 {
        return price(parts.iter().copied());
    }
    sum((1..cap.min(rest) + 1)
        .rev()
        .map(|part| with_item(parts, part, |parts| descend(parts, rest - part, part - gap, gap))))
}

fn pay(paid: &mut Vec<usize>, rest: usize, coins: &[usize]) -> usize {
    if rest == 0 {
        return price(paid.iter().copied());
    }
    let usable = (0..coins.len()).rev().filter(|&coin| coins[coin] <= rest);
    sum(usable
        .map(|coin| with_item(paid, coins[coin], |paid| pay(paid, rest - coins[coin], &coins[..=coin]))))
}

fn derange(list: &mut [usize], position: usize, unused: u64) -> usize {
    if unused == 0 {
        return price(list.iter().copied());
    }
    let (mut untried, mut sum) = (unused & !(1 << position), 0usize);
    while untried != 0 {
        list[position] = untried.trailing_zeros() as usize;
        untried &= untried - 1;
        sum = sum.wrapping_add(derange(list, position + 1, unused ^ 1 << list[position]));
    }
    sum
}

/// The sum of what `go_on` gives with each unused item from `first` on added to `list`.
#[inline(always)]
fn with_each_unused(
    list: &mut Vec<usize>,
    unused: &mut [usize],
    first: usize,
    go_on: impl Fn(&mut Vec<usize>, &mut [usize], usize) -> usize,
) -> usize {
    let mut sum = 0usize;
    for item in first..unused.len() {
        if unused[item] > 0 {
            unused[item] -= 1;
            sum = sum.wrapping_add(with_item(list, item, |list| go_on(list, unused, item)));
            unused[item] += 1;
        }
    }
    sum
}

fn arrange(list: &mut Vec<usize>, unused: &mut [usize], len: usize) -> usize {
    if list.len() == len {
        return price(list.iter().copied());
    }
    with_each_unused(list, unused, 0, |list, unused, _| arrange(list, unused, len))
}

fn choose(list: &mut Vec<usize>, unused: &mut [usize], first: usize) -> usize {
    price(list.iter().copied()).wrapping_add(with_each_unused(list, unused, first, choose))
}

/// Puts the items from `item` up to `end` into `blocks`, of which `opened` have some already, until all have.
fn deal(blocks: &mut [Vec<usize>], opened: usize, item: usize, end: usize) -> usize {
    if item == end {
        return price(blocks.iter().map(|block| price(block.iter().copied())));
    }
    let first = if opened + (end - item) == blocks.len() { opened } else { 0 };
    sum((first..blocks.len().min(opened + 1)).map(|block| {
        blocks[block].push(item);
        let sum = deal(blocks, opened.max(block + 1), item + 1, end);
        blocks[block].pop();
        sum
    }))
}

/// Puts the players from `player` on into `teams`, until each has `size`.
fn pick_teams(teams: &mut [Vec<usize>], size: usize, player: usize) -> usize {
    if player == teams.len() * size {
        return price(teams.iter().map(|team| price(team.iter().copied())));
    }
    let mut sum = 0usize;
    for team in 0..teams.len() {
        if teams[team].len() < size {
            teams[team].push(player);
            sum = sum.wrapping_add(pick_teams(teams, size, player + 1));
            teams[team].pop();
        }
        if teams[team].is_empty() {
            break;
        }
    }
    sum
}
