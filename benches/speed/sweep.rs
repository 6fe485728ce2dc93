//! Every operation on one value against the loop that a user would write, at many ranks. Prints only the losses.

use std::{
    hash::{BuildHasher, RandomState},
    hint::black_box,
};

use permtype::{Const, ConstSize, IndicesOf, PermOf, bulk};

use crate::{
    harness::Group,
    random_rows,
    values::{VALUES, add_chain, add_map},
};

pub fn run() {
    macro_rules! at_ranks {
        ($($rank:literal)*) => {$(at_rank::<$rank>();)*};
    }
    at_ranks!(2 3 4 5 8 9 12 13 16 17 24 31 48 64);
}

#[inline]
fn gather<T: Copy, const N: usize>(items: &[T; N], list: &[u8; N]) -> [T; N] {
    std::array::from_fn(|i| items[usize::from(list[i])])
}

/// Item `list[i]` of the result is `item(i)`.
#[inline]
fn scatter<T: Copy + Default, const N: usize>(list: &[u8; N], item: impl Fn(usize) -> T) -> [T; N] {
    let mut out = [T::default(); N];
    for i in 0..N {
        out[usize::from(list[i])] = item(i);
    }
    out
}

#[inline]
fn for_each_cycle_len<const N: usize>(list: &[u8; N], mut visit: impl FnMut(usize)) {
    let mut seen = [false; N];
    for start in 0..N {
        let (mut item, mut len) = (start, 0);
        while !seen[item] {
            seen[item] = true;
            (item, len) = (list[item].into(), len + 1);
        }
        if len > 0 {
            visit(len);
        }
    }
}

fn order<const N: usize>(list: &[u8; N]) -> u64 {
    let mut order = 1;
    for_each_cycle_len(list, |len| {
        let (mut a, mut b) = (order, len as u64);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        order = order / a * len as u64;
    });
    order
}

fn cycle_type<const N: usize>(list: &[u8; N]) -> [u8; N] {
    let (mut lengths, mut count) = ([0; N], 0);
    for_each_cycle_len(list, |len| (lengths[count], count) = (len as u8, count + 1));
    lengths[..count].sort_unstable_by(|a, b| b.cmp(a));
    lengths
}

fn at_rank<const N: usize>()
where
    Const<N>: ConstSize,
{
    let Some(mut group) = Group::new(format!("sweep N={N}")) else { return };
    let [a, b] = [1, 2].map(|seed| random_rows(VALUES, seed).leak() as &[IndicesOf<N>]);
    let [plain_a, plain_b] = [a, b].map(|rows| bulk::as_bytes(rows).as_chunks::<N>().0);
    let chains = &*a.iter().map(|&row| PermOf::<N>::from(row)).collect::<Vec<_>>().leak();
    let spread = |entry: u8| u32::from(entry).wrapping_mul(0x9E37_79B9);
    let items = &*plain_b.iter().map(|row| row.map(spread)).collect::<Vec<_>>().leak();
    let words =
        &*(1..=VALUES as u64).map(|i| i.wrapping_mul(0x9E37_79B9_7F4A_7C15)).collect::<Vec<_>>().leak();
    let hasher = &*Box::leak(Box::new(RandomState::new()));

    let mut goals = Vec::new();
    macro_rules! compare {
        ($name:literal, $goal:expr, $second:expr, $plain_second:expr, $ours:expr, $plain:expr) => {
            add_map(&mut group, $name, a, $second, $ours);
            add_map(&mut group, concat!($name, " loop"), plain_a, $plain_second, $plain);
            goals.push(($name, $goal));
        };
    }
    compare!("compose", 1.0, b, plain_b, |a, b| a * b, gather);
    compare!("inverse", 1.0, b, b, |a, _| a.inverse(), |a, _| scatter(a, |i| i as u8));
    compare!("pow(3)", 2.0, b, b, |a, _| a.pow(3), |a, _| gather(&gather(a, a), a));
    compare!("conjugate", 1.0, b, plain_b, |a, b| a.conjugate(b), |a, b| scatter(b, |i| b
        [usize::from(a[i])]));
    compare!("apply", 1.0, items, items, |a, &items| a.apply(items), |a, items| gather(items, a));
    compare!("select", 1.0, items, items, |a, items| a.select(items), |a, items| gather(items, a));
    compare!("apply to bytes", 1.0, plain_b, plain_b, |a, &items| a.apply(items), |a, items| gather(
        items, a
    ));
    compare!("equality", 1.0, b, plain_b, |&a, &b| a * b == a, |a, b| gather(a, b) == *a);
    compare!("apply_inverse", 1.0, items, items, |a, &items| a.apply_inverse(items), |a, items| scatter(
        a,
        |i| items[i]
    ));
    compare!(
        "apply_bits",
        if N == 64 { 8.0 } else { 1.0 },
        words,
        words,
        |a, &bits| a.apply_bits(bits),
        |a, &bits| { (0..N).fold(0, |out, i| out | (bits >> a[i] & 1) << i) }
    );
    compare!(
        "sorting",
        if N <= 16 { 1.3 } else { 1.0 },
        items,
        items,
        |_, items| IndicesOf::<N>::sorting(items),
        |_, items| {
            let mut positions: [u8; N] = std::array::from_fn(|i| i as u8);
            positions.sort_by_key(|&i| items[usize::from(i)]);
            positions
        }
    );
    compare!("hash of a Perm", 1.0, chains, b, move |_, chain| hasher.hash_one(chain), move |a, _| hasher
        .hash_one(a));
    compare!("inversions", 1.0, b, b, |a, _| a.inversions(), |a, _| {
        (0..N).map(|i| (i + 1..N).filter(|&j| a[j] < a[i]).count()).sum::<usize>()
    });
    compare!("cycle_count", 1.0, b, b, |a, _| a.cycle_count(), |a, _| {
        let mut count = 0;
        for_each_cycle_len(a, |_| count += 1);
        count
    });
    compare!("order", 1.0, b, b, |a, _| a.order(), |a, _| order(a));
    compare!(
        "cycle_type",
        1.0,
        b,
        b,
        |a, _| {
            let mut lengths = [0; N];
            lengths.iter_mut().zip(a.cycle_type()).for_each(|(slot, len)| *slot = len as u8);
            lengths
        },
        |a, _| cycle_type(a)
    );
    add_chain(&mut group, "fold", black_box(a), |a, b| a * b);
    add_chain(&mut group, "fold loop", black_box(plain_a), gather);
    goals.push(("fold", if N == 16 { 6.0 } else { 2.0 }));

    group.add("product", VALUES, move || {
        _ = black_box(black_box(a).iter().copied().product::<IndicesOf<N>>())
    });
    add_chain(&mut group, "product loop", black_box(plain_a), gather);
    goals.push(("product", 2.0));

    let times = group.run_quietly();
    for (name, goal) in goals {
        times.report_loss(name, format!("{name} loop"), goal);
    }
}
