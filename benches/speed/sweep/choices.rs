//! `Arrangement` and `Combination`, against arrays of bytes.

use std::array::from_fn;

use permtype::{ArrangementOf, CombinationOf, Const, ConstSize, IndicesOf, bounds::AtMost, bulk, typenum::U};
use rand::{SeedableRng, rngs::StdRng, seq::SliceRandom};

use super::{
    Sweep, compare, operands,
    plain::{self, gather},
    random_word, spread,
};
use crate::{
    baselines::binomials,
    values::{VALUES, random_rows},
};

/// The rows that the two forms share. `$lists` are the entries of `$values`.
macro_rules! shared_rows {
    ($sweep:ident, $form:ty, $values:ident, $lists:ident, is_valid: $is_valid:expr, next: $next:expr, prev: $prev:expr, of_deal: $of_deal:expr) => {
        let items = operands(|i| from_fn::<_, N, _>(|item| spread((i + item) as u32)));
        let (ours, plain) = (($values, items), ($lists, items));
        compare!(
            $sweep,
            "apply",
            1.0,
            ours,
            |x, &items| x.apply::<_, K, N>(items),
            plain,
            |x, items| gather(items, x)
        );
        compare!($sweep, "select", 1.0, ours, |x, items| x.select::<_, K, N>(items), plain, |x, items| {
            gather(items, x)
        });
        let turns = random_rows(VALUES, 1).leak() as &[IndicesOf<N>];
        let plain_turns = ($lists, bulk::as_bytes(turns).as_chunks::<N>().0);
        compare!(
            $sweep,
            "moved_by",
            1.0,
            ($values, turns),
            |x, turn| x.moved_by(turn),
            plain_turns,
            move |x, turn| { $of_deal(gather(turn, x)) }
        );
        compare!($sweep, "to_mask", 1.0, ours, |x, _| x.to_mask(), plain, |x, _| mask_of(x));
        compare!($sweep, "next_lex", 1.0, ours, |x, _| x.next_lex(), plain, |&x, _| $next(x));
        compare!($sweep, "prev_lex", 1.0, ours, |x, _| x.prev_lex(), plain, |&x, _| $prev(x));
        compare!(
            $sweep,
            "apply_cloned",
            1.0,
            ours,
            |x, items| x.apply_cloned(items).unwrap(),
            plain,
            |x, items| { plain::gather_vec(items, x) }
        );
        compare!($sweep, "to_string", 1.0, ours, |x, _| x.to_string(), plain, |x, _| format!("{x:?}"));
        compare!($sweep, "try_from", 1.0, plain, |x, _| <$form>::try_from(x).ok(), plain, move |x, _| {
            $is_valid(x).then_some(*x)
        });
        #[cfg(feature = "rand")]
        {
            let seeds = (operands(random_word), items);
            let ours = |&seed: &u64, _: &_| <$form>::random(&mut super::rng_of(seed));
            let plain = move |&seed: &u64, _: &_| $of_deal(deal::<K, N>(seed));
            compare!($sweep, "random", 1.0, seeds, ours, seeds, plain, unlike);
        }
    };
}

pub fn choosing<const K: usize, const N: usize>()
where
    Const<K>: ConstSize,
    Const<N>: ConstSize,
    U<K>: AtMost<U<N>>,
{
    let (mut deck, mut rng) = (from_fn::<u8, N, _>(|i| i as u8), StdRng::seed_from_u64(1));
    let dealt = operands(|_| {
        deck.shuffle(&mut rng);
        from_fn::<u8, K, _>(|i| deck[i])
    });
    let are_distinct = |list: &[u8; K]| plain::are_distinct(list, &mut [false; N]);

    if let Some(mut sweep) = Sweep::new("Arrangement", format!("{K} of {N}")) {
        let values = operands(|i| ArrangementOf::<K, N>::try_from(dealt[i]).unwrap());
        shared_rows!(sweep, ArrangementOf<K, N>, values, dealt, is_valid: are_distinct, next: next_arrangement::<K, N>,
            prev: prev_arrangement::<K, N>, of_deal: std::convert::identity);
        let (ours, plain) = ((values, dealt), (dealt, dealt));
        compare!(sweep, "inversions", 1.0, ours, |x, _| x.inversions(), plain, |x, _| plain::inversions(x));
        if let Ok(count) = u64::try_from(ArrangementOf::<K, N>::count().unwrap()) {
            let indices = (operands(|i| random_word(i) % count), dealt);
            compare!(
                sweep,
                "lex_index",
                1.0,
                ours,
                |x, _| x.try_lex_index().unwrap() as u64,
                plain,
                |x, _| { plain::lex_index(x, N) }
            );
            compare!(
                sweep,
                "from_lex_index",
                1.0,
                indices,
                |&index, _| ArrangementOf::<K, N>::from_lex_index(index.into()).ok(),
                indices,
                |&index, _| plain::from_lex_index([0; K], N, index)
            );
        }
        sweep.report();
    }

    if let Some(mut sweep) = Sweep::new("Combination", format!("{K} of {N}")) {
        let sorted = |mut list: [u8; K]| {
            list.sort_unstable();
            list
        };
        let is_ascending = |list: &[u8; K]| list.is_sorted_by(|a, b| a < b) && usize::from(list[K - 1]) < N;
        let (lists, masks) = (operands(|i| sorted(dealt[i])), operands(|i| mask_of(&dealt[i])));
        let values = operands(|i| CombinationOf::<K, N>::try_from(lists[i]).unwrap());
        shared_rows!(sweep, CombinationOf<K, N>, values, lists, is_valid: is_ascending, next: next_combination::<K, N>,
            prev: prev_combination::<K, N>, of_deal: sorted);
        let given = (dealt, masks);
        compare!(
            sweep,
            "from_unsorted",
            1.0,
            given,
            |&list, _| CombinationOf::<K, N>::from_unsorted(list).ok(),
            given,
            move |&list, _| Some(sorted(list)).filter(is_ascending)
        );
        compare!(
            sweep,
            "from_mask",
            1.0,
            given,
            |_, &mask| CombinationOf::<K, N>::from_mask(mask).ok(),
            given,
            |_, &mask| entries_of::<K, N>(mask)
        );
        let (ours, plain) = ((values, masks), (lists, masks));
        let choose = &*Box::leak(Box::new(binomials::<N>()));
        compare!(sweep, "lex_index", 1.0, ours, |x, _| x.lex_index() as u64, plain, move |x, _| {
            let later: u64 = (0..K).map(|i| choose[N - 1 - usize::from(x[i])][K - i]).sum();
            choose[N - 1][K - 1] + choose[N - 1][K] - 1 - later
        });
        sweep.report();
    }
}

#[cfg(feature = "rand")]
#[inline]
fn deal<const K: usize, const N: usize>(seed: u64) -> [u8; K] {
    let mut deck = from_fn::<u8, N, _>(|i| i as u8);
    (*deck.partial_shuffle(&mut super::rng_of(seed), K).0).try_into().unwrap()
}

#[inline]
fn mask_of(list: &[u8]) -> u64 {
    list.iter().fold(0, |mask, entry| mask | 1 << entry)
}

#[inline]
fn entries_of<const K: usize, const N: usize>(mut mask: u64) -> Option<[u8; K]> {
    (mask.count_ones() as usize == K && mask >> N == 0).then(|| {
        from_fn(|_| {
            let entry = mask.trailing_zeros() as u8;
            mask &= mask - 1;
            entry
        })
    })
}

#[inline]
fn next_arrangement<const K: usize, const N: usize>(mut list: [u8; K]) -> [u8; K] {
    let unused = |used: &[u8], from: u8| (from..N as u8).find(|entry| !used.contains(entry));
    let grown = (0..K).rev().find_map(|i| Some((i, unused(&list[..i], list[i] + 1)?)));
    let (place, entry) = grown.unwrap_or((0, 0));
    list[place] = entry;
    for i in place + 1..K {
        list[i] = unused(&list[..i], 0).unwrap();
    }
    list
}

#[inline]
fn next_combination<const K: usize, const N: usize>(mut list: [u8; K]) -> [u8; K] {
    let Some(place) = (0..K).rfind(|&i| usize::from(list[i]) < N - K + i) else {
        return from_fn(|i| i as u8);
    };
    list[place] += 1;
    for i in place + 1..K {
        list[i] = list[i - 1] + 1;
    }
    list
}

#[inline]
fn prev_arrangement<const K: usize, const N: usize>(mut list: [u8; K]) -> [u8; K] {
    let unused = |used: &[u8], end: u8| (0..end).rfind(|entry| !used.contains(entry));
    let shrunk = (0..K).rev().find_map(|i| Some((i, unused(&list[..i], list[i])?)));
    let (place, entry) = shrunk.unwrap_or((0, N as u8 - 1));
    list[place] = entry;
    for i in place + 1..K {
        list[i] = unused(&list[..i], N as u8).unwrap();
    }
    list
}

#[inline]
fn prev_combination<const K: usize, const N: usize>(mut list: [u8; K]) -> [u8; K] {
    let place = (0..K).rfind(|&i| list[i] > if i == 0 { 0 } else { list[i - 1] + 1 });
    if let Some(place) = place {
        list[place] -= 1;
    }
    for (i, entry) in list.iter_mut().enumerate().skip(place.map_or(0, |place| place + 1)) {
        *entry = (N - K + i) as u8;
    }
    list
}
