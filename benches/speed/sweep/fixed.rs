//! `Indices`, against arrays of bytes.

use std::{
    array::from_fn,
    fmt::Debug,
    hash::{BuildHasher, RandomState},
    hint::black_box,
};

use permtype::{Const, ConstSize, IndicesOf, PermOf, bulk, factorial};

use super::{
    Sweep, compare, operands,
    plain::{self, gather, mix, scatter},
    random_word, spread,
};
use crate::values::{VALUES, add_chain, random_rows};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Colour {
    Red,
    Green,
    Blue,
}

const COLOURS: [Colour; 3] = [Colour::Red, Colour::Green, Colour::Blue];

impl Sweep {
    /// Makes each move in turn on a puzzle's state, which stays in memory.
    fn moves<T: Copy + Debug + PartialEq + 'static, const N: usize>(
        &mut self,
        name: &'static str,
        moves: &'static [IndicesOf<N>],
        lists: &'static [[u8; N]],
        start: [T; N],
    ) where
        Const<N>: ConstSize,
    {
        let ours = move |state: &mut [T; N]| {
            black_box(moves)
                .iter()
                .for_each(|turn| turn.apply_in_place(black_box::<&mut [T; N]>(state)).unwrap());
        };
        let plain = move |state: &mut [T; N]| {
            for list in black_box(lists) {
                let state = black_box(&mut *state);
                *state = from_fn(|i| state[usize::from(list[i])]);
            }
        };
        let [mut state, mut plain_state] = [start; 2];
        ours(&mut state);
        plain(&mut plain_state);
        assert_eq!(state, plain_state, "{name}");
        self.group.add(name, VALUES, move || ours(&mut state));
        self.group.add(format!("{name} loop"), VALUES, move || plain(&mut plain_state));
        self.goals.push((name, 1.0));
    }
}

pub fn at_rank<const N: usize>()
where
    Const<N>: ConstSize,
{
    let Some(mut sweep) = Sweep::new("Indices", N) else { return };
    let [a, b] = [1, 2].map(|seed| random_rows(VALUES, seed).leak() as &[IndicesOf<N>]);
    let [plain_a, plain_b] = [a, b].map(|rows| bulk::as_bytes(rows).as_chunks::<N>().0);
    let identity = || from_fn::<u8, N, _>(|i| i as u8);
    // Each side gets a list of its own kind, and the second operand that the row names.
    macro_rules! row {
        ($name:literal, $goal:expr, both, $ours:expr, $plain:expr) => {
            compare!(sweep, $name, $goal, (a, b), $ours, (plain_a, plain_b), $plain)
        };
        ($name:literal, $goal:expr, $second:expr, $ours:expr, $plain:expr) => {
            compare!(sweep, $name, $goal, (a, $second), $ours, (plain_a, $second), $plain)
        };
    }

    row!("compose", 1.0, both, |a, b| a * b, gather);
    row!("inverse", 1.0, both, |a, _| a.inverse(), |a, _| scatter(a, |i| i as u8));
    row!("pow(3)", 2.0, both, |a, _| a.pow(3), |a, _| gather(&gather(a, a), a));
    row!("pow(1000)", 1.0, both, |a, _| a.pow(1000), |a, _| plain::power(a, 1000, gather));
    row!("conjugate", 1.0, both, |a, b| a.conjugate(b), |a, b| scatter(b, |i| b[usize::from(a[i])]));
    row!("equality", 1.0, both, |&a, &b| a * b == a, |a, b| gather(a, b) == *a);
    row!("cmp", 1.0, both, |a, b| a.cmp(b), |a, b| a.cmp(b));
    row!("is_identity", 1.0, both, |a, _| a.is_identity(), |a, _| plain::is_identity(a));
    // Each loop is written out, since the compiler would not inline one function into all three.
    let group = &mut sweep.group;
    add_chain(group, "fold", black_box(a), |a, b| a * b);
    add_chain(group, "fold loop", black_box(plain_a), |a, b| from_fn(|i| a[usize::from(b[i])]));
    add_chain(group, "fold on the left", black_box(a), |a, b| b * a);
    add_chain(group, "fold on the left loop", black_box(plain_a), |a, b| from_fn(|i| b[usize::from(a[i])]));
    group.add("product", VALUES, move || {
        _ = black_box(black_box(a).iter().copied().product::<IndicesOf<N>>())
    });
    add_chain(group, "product loop", black_box(plain_a), |a, b| from_fn(|i| a[usize::from(b[i])]));
    sweep.goals.extend([
        ("fold", if N == 16 { 6.0 } else { 2.0 }),
        ("fold on the left", 1.0),
        ("product", 2.0),
    ]);

    let items = operands(|i| plain_b[i].map(spread));
    let bits = operands(|i| random_word(i) >> (64 - N));
    row!("apply", 1.0, items, |a, &items| a.apply(items), |a, items| gather(items, a));
    row!("select", 1.0, items, |a, items| a.select(items), |a, items| gather(items, a));
    row!("apply to bytes", 1.0, plain_b, |a, &items| a.apply(items), |a, items| gather(items, a));
    let colours = operands(|i| plain_b[i].map(|entry| COLOURS[usize::from(entry) % COLOURS.len()]));
    row!("apply to an enum", 1.0, colours, |a, &items| a.apply(items), |a, items| gather(items, a));
    row!("apply_inverse to bytes", 1.0, plain_b, |a, &items| a.apply_inverse(items), |a, items| {
        scatter(a, |i| items[i])
    });
    row!("apply_inverse", 1.0, items, |a, &items| a.apply_inverse(items), |a, items| scatter(a, |i| items
        [i]));
    row!(
        "apply_cloned",
        1.0,
        items,
        |a, items| a.apply_cloned(items).unwrap(),
        |a, items| plain::gather_vec(items, a)
    );
    row!(
        "apply_inverse_cloned",
        1.0,
        items,
        |a, items| a.apply_inverse_cloned(items).unwrap(),
        |a, items| { plain::scatter_vec(a, |i| items[i]) }
    );
    row!(
        "apply_in_place",
        1.0,
        items,
        |a, &(mut items)| {
            a.apply_in_place(&mut items).unwrap();
            items
        },
        |a, items| gather(items, a)
    );
    row!(
        "apply_inverse_in_place",
        1.0,
        items,
        |a, &(mut items)| {
            a.apply_inverse_in_place(&mut items).unwrap();
            items
        },
        |a, items| scatter(a, |i| items[i])
    );
    sweep.moves("moves of u32s", a, plain_a, items[0]);
    sweep.moves("moves of usizes", a, plain_a, items[0].map(|item| item as usize));
    sweep.moves("moves of an enum", a, plain_a, colours[0]);
    let matrices = operands(|i| items[i].map(|item| [item, !item, 0]));
    row!(
        "apply_rows_in_place",
        1.0,
        matrices,
        |a, &(mut rows)| {
            a.apply_rows_in_place(rows.as_flattened_mut(), 3).unwrap();
            rows
        },
        |a, &(mut rows)| {
            plain::apply_rows_in_place(a, rows.as_flattened_mut(), 3);
            rows
        }
    );
    row!("apply_bits", if N == 64 { 8.0 } else { 1.0 }, bits, |a, &bits| a.apply_bits(bits), |a, &bits| {
        (0..N).fold(0, |out, i| out | (bits >> a[i] & 1) << i)
    });

    let floats = operands(|i| items[i].map(f64::from));
    let long_items = operands(|i| items[i].map(u64::from));
    row!(
        "sorting",
        if N <= 16 { 1.3 } else { 1.0 },
        items,
        |_, items| IndicesOf::<N>::sorting(items),
        move |_, items| { plain::sorting(identity(), items, u32::cmp) }
    );
    row!("sorting, u64", 1.0, long_items, |_, items| IndicesOf::<N>::sorting(items), move |_, items| {
        plain::sorting(identity(), items, u64::cmp)
    });
    let records = operands(|i| items[i].map(|item| (item >> 30, item)));
    row!("sorting, pairs", 1.0, records, |_, records| IndicesOf::<N>::sorting(records), move |_, records| {
        plain::sorting(identity(), records, Ord::cmp)
    });
    row!(
        "sorting_by_key",
        1.0,
        items,
        |_, items| IndicesOf::<N>::sorting_by_key(items, |item| !item),
        move |_, items| { plain::sorting(identity(), items, |a, b| (!a).cmp(&!b)) }
    );
    row!(
        "sorting_keys",
        1.0,
        items,
        |_, items| IndicesOf::<N>::sorting_keys(*items).unwrap(),
        move |_, items| { plain::sorting(identity(), items, u32::cmp) }
    );
    row!(
        "sorting_floats",
        1.0,
        floats,
        |_, floats| IndicesOf::<N>::sorting_floats(floats).unwrap(),
        move |_, floats| { plain::sorting(identity(), floats, f64::total_cmp) }
    );
    row!(
        "sorting_by",
        1.0,
        items,
        |_, items| IndicesOf::<N>::sorting_by(items, |a, b| b.cmp(a)),
        move |_, items| plain::sorting(identity(), items, |a, b| b.cmp(a))
    );

    row!("inversions", 1.0, both, |a, _| a.inversions(), |a, _| plain::inversions(a));
    row!("is_even", 1.0, both, |a, _| a.is_even(), |a, _| plain::inversions(a).is_multiple_of(2));
    row!("kendall_distance", 1.0, both, |a, b| a.kendall_distance(b), |a, b| {
        plain::inversions(&gather(&scatter(b, |i| i as u8), a))
    });
    row!("descents", 1.0, both, |a, _| a.descents().count(), |a, _| plain::descents(a));
    row!("fixed_points", 1.0, both, |a, _| a.fixed_points().count(), |a, _| plain::fixed_points(a));
    row!("any fixed point", 1.0, both, |a, _| a.fixed_points().next().is_some(), |a, _| {
        a.iter().enumerate().any(|(i, &entry)| i == usize::from(entry))
    });
    row!("cycle_count", 1.0, both, |a, _| a.cycle_count(), |a, _| plain::cycle_count(a));
    row!("order", 1.0, both, |a, _| a.order(), |a, _| plain::order(a));
    row!(
        "cycle_type",
        1.0,
        both,
        |a, _| {
            let mut lengths = [0; N];
            lengths.iter_mut().zip(a.cycle_type()).for_each(|(slot, len)| *slot = len as u8);
            lengths
        },
        |a, _| plain::cycle_type(a)
    );
    row!(
        "cycles",
        1.0,
        both,
        move |a, _| a.cycles().fold(0, |hash, cycle| cycle.into_iter().fold(hash, mix)),
        move |a, _| {
            let mut hash = 0;
            plain::follow_cycles(a, |item, _, _| hash = mix(hash, item));
            hash
        }
    );
    row!("swaps", 1.0, both, |a, _| a.swaps().fold(0, |hash, (from, to)| mix(hash, from + to)), |a, _| {
        plain::hash_of_swaps(a)
    });

    let codes = operands(|i| plain::lehmer_code(&plain_a[i]));
    row!("next_lex", 1.0, both, |a, _| a.next_lex(), |&a, _| plain::step(a, u8::lt));
    row!("prev_lex", 1.0, both, |a, _| a.prev_lex(), |&a, _| plain::step(a, u8::gt));
    row!("lehmer_code", 1.0, both, |a, _| a.lehmer_code(), |a, _| plain::lehmer_code(a));
    row!("from_lehmer_code", 1.0, codes, |_, code| IndicesOf::<N>::from_lehmer_code(code).ok(), |_, code| {
        plain::from_lehmer_code(code)
    });
    if const { N <= 20 } {
        let indices = operands(|i| random_word(i) % factorial(N).unwrap() as u64);
        row!("plain_changes_index", 1.0, both, |a, _| a.try_plain_changes_index().unwrap() as u64, |a, _| {
            plain::plain_changes_index(a)
        });
        row!(
            "from_plain_changes_index",
            1.0,
            indices,
            |_, &index| IndicesOf::<N>::from_plain_changes_index(index.into()).ok(),
            |_, &index| plain::from_plain_changes_index([0; N], index)
        );
        row!("lex_index", 1.0, both, |a, _| a.try_lex_index().unwrap() as u64, |a, _| plain::lex_index(a, N));
        row!(
            "from_lex_index",
            1.0,
            indices,
            |_, &index| IndicesOf::<N>::from_lex_index(index.into()).ok(),
            |_, &index| { plain::from_lex_index([0; N], N, index) }
        );
    }

    let pairs = operands(|i| (a[i].entry(0), b[i].entry(0)));
    let texts = operands(|i| a[i].to_string());
    row!("try_from", 1.0, plain_b, |_, list| IndicesOf::<N>::try_from(list).ok(), |_, list| plain::checked(
        list
    ));
    row!(
        "try_from_iter",
        1.0,
        plain_b,
        |_, list| IndicesOf::<N>::try_from_iter(list.iter().map(|&entry| entry.into())).ok(),
        |_, list| plain::checked(list)
    );
    row!("to_array", 1.0, both, |a, _| a.to_array::<N>(), |a, _| a.map(usize::from));
    row!(
        "rotation",
        1.0,
        pairs,
        |_, &(steps, _)| IndicesOf::<N>::rotation(steps as i64),
        |_, &(steps, _)| { from_fn::<u8, N, _>(|i| ((i + steps) % N) as u8) }
    );
    row!(
        "transposition",
        1.0,
        pairs,
        |_, &(i, j)| IndicesOf::<N>::transposition(i, j).unwrap(),
        move |_, &pair| plain::swapped(identity(), &[pair])
    );
    row!(
        "swap",
        1.0,
        pairs,
        |&(mut a), &(i, j)| {
            a.swap(i, j);
            a
        },
        |&a, &pair| plain::swapped(a, &[pair])
    );
    let stretches = operands(|i| (pairs[i].0.min(pairs[i].1), pairs[i].0.max(pairs[i].1)));
    row!(
        "reverse_range",
        1.0,
        stretches,
        |&(mut a), &(i, j)| {
            a.reverse_range(i..=j).unwrap();
            a
        },
        |&(mut a), &(i, j)| {
            a[i..=j].reverse();
            a
        }
    );
    row!(
        "rotate_range",
        1.0,
        stretches,
        |&(mut a), &(i, j)| {
            a.rotate_range(i..=j, 1).unwrap();
            a
        },
        |&(mut a), &(i, j)| {
            a[i..=j].rotate_left(1);
            a
        }
    );
    row!("parse", 1.0, texts, |_, text| text.parse::<IndicesOf<N>>().ok(), |_, text| plain::parse(
        [0; N], text
    ));
    let (cycles, swaps) =
        (operands(|i| plain::cycles(&plain_a[i])), operands(|i| Vec::from_iter(a[i].swaps())));
    let cycle_texts = operands(|i| plain::cycles_text(&plain_a[i]));
    row!(
        "from_cycles",
        1.0,
        cycles,
        |_, cycles| IndicesOf::<N>::from_cycles(cycles).ok(),
        move |_, cycles| plain::from_cycles(identity(), cycles)
    );
    row!(
        "from_swaps",
        1.0,
        swaps,
        |_, swaps| IndicesOf::<N>::from_swaps(swaps.iter().copied()).unwrap(),
        move |_, swaps| plain::swapped(identity(), swaps)
    );
    row!(
        "parse_cycles",
        1.0,
        cycle_texts,
        |_, text| IndicesOf::<N>::parse_cycles(text).ok(),
        move |_, text| plain::parse_cycles(identity(), text)
    );
    row!("display_cycles", 1.0, both, |a, _| a.display_cycles().to_string(), |a, _| plain::cycles_text(a));
    row!("to_string", 1.0, both, |a, _| a.to_string(), |a, _| format!("{a:?}"));

    #[cfg(feature = "rand")]
    sweep.draws(identity, IndicesOf::<N>::random, |rng| IndicesOf::<N>::random_derangement(rng).unwrap());

    let (chains, hasher) = (operands(|i| PermOf::<N>::from(a[i])), &*Box::leak(Box::new(RandomState::new())));
    compare!(
        sweep,
        "hash of a Perm",
        1.0,
        (chains, b),
        move |chain, _| hasher.hash_one(chain),
        (plain_a, b),
        move |a, _| hasher.hash_one(a),
        unlike
    );
    let other_chains = operands(|i| PermOf::<N>::from(b[i]));
    compare!(
        sweep,
        "cmp of Perms",
        1.0,
        (chains, other_chains),
        |a, b| a.cmp(b),
        (plain_a, plain_b),
        |a, b| a.cmp(b),
        unlike
    );
    sweep.report();
}
