//! `DynPerm`, against vectors. Neither side has its length as a constant.

use std::hint::black_box;

use permtype::{DynPerm, factorial};
use rand::{SeedableRng, rngs::StdRng, seq::SliceRandom};

use super::{
    Sweep, compare, operands,
    plain::{self, gather_vec, mix, scatter_vec},
    random_word, spread,
};

/// A clone, after `change`.
#[inline(always)]
fn changed<T: Clone>(value: &T, change: impl FnOnce(&mut T)) -> T {
    let mut value = value.clone();
    change(&mut value);
    value
}

#[inline(never)]
pub fn at_len(len: usize) {
    let Some(mut sweep) = Sweep::new("DynPerm", len) else { return };
    let (len, mut rng) = (black_box(len), StdRng::seed_from_u64(1));
    let identity = move || (0..len as u32).collect::<Vec<_>>();
    let [plain_a, plain_b] = [(); 2].map(|()| {
        operands(|_| {
            let mut list = identity();
            list.shuffle(&mut rng);
            list
        })
    });
    let [a, b] = [plain_a, plain_b].map(|lists| operands(|i| DynPerm::try_from(&lists[i]).unwrap()));
    macro_rules! row {
        ($name:literal, both, $ours:expr, $plain:expr) => {
            compare!(sweep, $name, 1.0, (a, b), $ours, (plain_a, plain_b), $plain)
        };
        ($name:literal, $second:expr, $ours:expr, $plain:expr) => {
            compare!(sweep, $name, 1.0, (a, $second), $ours, (plain_a, $second), $plain)
        };
    }

    row!("compose", both, |a, b| a * b, |a, b| gather_vec(a, b));
    row!("*=", both, |a, b| changed(a, |a| *a *= b), |a, b| changed(a, |a| *a = gather_vec(a, b)));
    row!("inverse", both, |a, _| a.inverse(), |a, _| scatter_vec(a, |i| i as u32));
    row!("pow(3)", both, |a, _| a.pow(3), |a, _| gather_vec(&gather_vec(a, a), a));
    row!("pow(1000)", both, |a, _| a.pow(1000), |a, _| plain::power(a, 1000, |a, b| gather_vec(a, b)));
    row!("conjugate", both, |a, b| a.conjugate(b).unwrap(), |a, b| scatter_vec(b, |i| b[a[i] as usize]));
    row!("cmp", both, |a, b| a.cmp(b), |a, b| a.cmp(b));
    row!("equality", both, |a, b| a == b, |a, b| a == b);
    row!("is_identity", both, |a, _| a.is_identity(), |a, _| plain::is_identity(a));

    let items = operands(|i| plain_b[i].iter().copied().map(spread).collect::<Vec<_>>());
    let floats = operands(|i| items[i].iter().copied().map(f64::from).collect::<Vec<_>>());
    row!("apply_cloned", items, |a, items| a.apply_cloned(items).unwrap(), |a, items| gather_vec(items, a));
    row!("apply_inverse_cloned", items, |a, items| a.apply_inverse_cloned(items).unwrap(), |a, items| {
        scatter_vec(a, |i| items[i])
    });
    row!(
        "apply_in_place",
        items,
        |a, items| changed(items, |items| a.apply_in_place(items).unwrap()),
        |a, items| changed(items, |items| plain::apply_in_place(a, items))
    );
    row!("apply", items, |a, items| a.apply(items.clone()).unwrap(), |a, items| gather_vec(
        &black_box(items.clone()),
        a
    ));
    row!("apply_inverse", items, |a, items| a.apply_inverse(items.clone()).unwrap(), |a, items| {
        let items = black_box(items.clone());
        scatter_vec(a, |i| items[i])
    });
    row!(
        "apply_inverse_in_place",
        items,
        |a, items| changed(items, |items| a.apply_inverse_in_place(items).unwrap()),
        |a, items| changed(items, |items| *items = scatter_vec(a, |i| items[i]))
    );
    let matrices = operands(|i| items[i].iter().flat_map(|&item| [item, !item, 0]).collect::<Vec<_>>());
    row!(
        "apply_rows_in_place",
        matrices,
        |a, rows| changed(rows, |rows| a.apply_rows_in_place(rows, 3).unwrap()),
        |a, rows| changed(rows, |rows| plain::apply_rows_in_place(a, rows, 3))
    );
    let records = operands(|i| items[i].iter().map(|&item| (item >> 30, item)).collect::<Vec<_>>());
    row!("sorting, pairs", records, |_, records| DynPerm::sorting(records).unwrap(), move |_, records| {
        plain::sorting(identity(), records, Ord::cmp)
    });
    row!("sorting", items, |_, items| DynPerm::sorting(items).unwrap(), move |_, items| {
        plain::sorting(identity(), items, u32::cmp)
    });
    row!(
        "sorting_by_key",
        items,
        |_, items| DynPerm::sorting_by_key(items, |item| !item).unwrap(),
        move |_, items| { plain::sorting(identity(), items, |a, b| (!a).cmp(&!b)) }
    );
    row!(
        "sorting_by",
        items,
        |_, items| DynPerm::sorting_by(items, |a, b| b.cmp(a)).unwrap(),
        move |_, items| { plain::sorting(identity(), items, |a, b| b.cmp(a)) }
    );
    row!("sorting_floats", floats, |_, floats| DynPerm::sorting_floats(floats).unwrap(), move |_, floats| {
        plain::sorting(identity(), floats, f64::total_cmp)
    });

    row!("inversions", both, |a, _| a.inversions(), |a, _| plain::inversions(a));
    row!("is_even", both, |a, _| a.is_even(), |a, _| plain::inversions(a).is_multiple_of(2));
    row!("kendall_distance", both, |a, b| a.kendall_distance(b).unwrap(), |a, b| {
        plain::inversions(&gather_vec(&scatter_vec(b, |i| i as u32), a))
    });
    row!("descents", both, |a, _| a.descents().count(), |a, _| plain::descents(a));
    row!("fixed_points", both, |a, _| a.fixed_points().count(), |a, _| plain::fixed_points(a));
    row!("any fixed point", both, |a, _| a.fixed_points().next().is_some(), |a, _| {
        a.iter().zip(0..).any(|(&entry, i)| entry == i)
    });
    row!("swaps", both, |a, _| a.swaps().fold(0, |hash, (from, to)| mix(hash, from + to)), |a, _| {
        plain::hash_of_swaps(a)
    });
    row!("cycle_count", both, |a, _| a.cycle_count(), |a, _| plain::cycle_count(a));
    row!("order", both, |a, _| a.order().unwrap(), |a, _| plain::order(a));
    row!("cycle_type", both, |a, _| a.cycle_type().collect::<Vec<_>>(), |a, _| {
        let mut lengths = Vec::new();
        plain::for_each_cycle_len(a, |len| lengths.push(len));
        lengths.sort_unstable_by(|a, b| b.cmp(a));
        lengths
    });

    let codes = operands(|i| plain::lehmer_code(&plain_a[i]));
    row!("next_lex", both, |a, _| a.clone().next_lex(), |a, _| plain::step(a.clone(), u32::lt));
    row!("prev_lex", both, |a, _| a.clone().prev_lex(), |a, _| plain::step(a.clone(), u32::gt));
    row!("lehmer_code", both, |a, _| a.lehmer_code(), |a, _| plain::lehmer_code(a));
    row!("from_lehmer_code", codes, |_, code| DynPerm::from_lehmer_code(code).ok(), |_, code| {
        plain::from_lehmer_code(code)
    });
    if len <= 20 {
        let indices = operands(|i| random_word(i) % factorial(len).unwrap() as u64);
        row!("plain_changes_index", both, |a, _| a.plain_changes_index().unwrap() as u64, |a, _| {
            plain::plain_changes_index(a)
        });
        row!(
            "from_plain_changes_index",
            indices,
            move |_, &index| DynPerm::from_plain_changes_index(len, index.into()).ok(),
            move |_, &index| plain::from_plain_changes_index(vec![0; len], index)
        );
        row!("lex_index", both, |a, _| a.lex_index().unwrap() as u64, |a, _| plain::lex_index(a, a.len()));
        row!(
            "from_lex_index",
            indices,
            move |_, &index| DynPerm::from_lex_index(len, index.into()).ok(),
            move |_, &index| { plain::from_lex_index(vec![0; len], len, index) }
        );
    }

    let pairs = operands(|i| (a[i].entry(0), b[i].entry(0)));
    let texts = operands(|i| a[i].to_string());
    row!("try_from", plain_b, |_, list| DynPerm::try_from(list).ok(), |_, list| plain::checked(list));
    row!(
        "try_from_iter",
        plain_b,
        |_, list| DynPerm::try_from_iter(list.iter().map(|&entry| entry as usize)).ok(),
        |_, list| plain::checked(list)
    );
    row!("identity", both, move |_, _| DynPerm::identity(len).unwrap(), move |_, _| identity());
    row!("rotation", pairs, move |_, &(steps, _)| DynPerm::rotation(len, steps as i64).unwrap(), move |_,
                                                                                                       &(
        steps,
        _,
    )| {
        (0..len).map(|i| ((i + steps) % len) as u32).collect::<Vec<_>>()
    });
    row!(
        "transposition",
        pairs,
        move |_, &(i, j)| DynPerm::transposition(len, i, j).unwrap(),
        move |_, &pair| plain::swapped(identity(), &[pair])
    );
    row!("swap", pairs, |a, &(i, j)| changed(a, |a| a.swap(i, j)), |a, &(i, j)| changed(a, |a| a.swap(i, j)));
    let stretches = operands(|i| (pairs[i].0.min(pairs[i].1), pairs[i].0.max(pairs[i].1)));
    row!(
        "reverse_range",
        stretches,
        |a, ends| changed(a, |a| a.reverse_range(ends.0..=ends.1).unwrap()),
        |a, ends| changed(a, |a| a[ends.0..=ends.1].reverse())
    );
    row!(
        "rotate_range",
        stretches,
        |a, ends| changed(a, |a| a.rotate_range(ends.0..=ends.1, 1).unwrap()),
        |a, ends| changed(a, |a| a[ends.0..=ends.1].rotate_left(1))
    );
    row!("parse", texts, |_, text| text.parse::<DynPerm>().ok(), move |_, text| plain::parse(
        vec![0; len],
        text
    ));
    let (cycles, swaps) =
        (operands(|i| plain::cycles(&plain_a[i])), operands(|i| Vec::from_iter(a[i].swaps())));
    let cycle_texts = operands(|i| plain::cycles_text(&plain_a[i]));
    row!("cycles", both, |a, _| Vec::from_iter(a.cycles()), |a, _| plain::cycles(a));
    row!("from_cycles", cycles, move |_, cycles| DynPerm::from_cycles(len, cycles).ok(), move |_, cycles| {
        plain::from_cycles(identity(), cycles)
    });
    row!(
        "from_swaps",
        swaps,
        move |_, swaps| DynPerm::from_swaps(len, swaps.iter().copied()).unwrap(),
        move |_, swaps| plain::swapped(identity(), swaps)
    );
    row!(
        "parse_cycles",
        cycle_texts,
        move |_, text| DynPerm::parse_cycles(len, text).ok(),
        move |_, text| plain::parse_cycles(identity(), text)
    );
    row!("display_cycles", both, |a, _| a.display_cycles().to_string(), |a, _| plain::cycles_text(a));
    row!("to_string", both, |a, _| a.to_string(), |a, _| format!("{a:?}"));
    #[cfg(feature = "rand")]
    sweep.draws(
        identity,
        move |rng| DynPerm::random(len, rng).unwrap(),
        move |rng| DynPerm::random_derangement(len, rng).unwrap(),
    );
    sweep.report();
}
