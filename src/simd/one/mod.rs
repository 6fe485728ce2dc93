//! One permutation at a time, in vector registers, with no build flag.
//!
//! A call into a `#[target_feature]` function costs more than a whole product, so this code is inlined
//! into the caller's, on 16-byte vectors. Each function gives `None` where plain code is to be used.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod chain;
#[cfg(target_arch = "aarch64")]
#[path = "neon.rs"]
mod cpu;
#[cfg(target_arch = "x86_64")]
#[path = "x86.rs"]
mod cpu;
#[cfg(target_arch = "x86_64")]
mod index;
mod items;
mod lanes;
mod lehmer;
#[cfg(target_arch = "x86_64")]
mod pieces;
mod places;
#[cfg(target_arch = "x86_64")]
mod short_inverse;
mod sorting;
mod stretch;

use generic_array::GenericArray;

use self::{
    cpu::{Baseline, Inline},
    lanes::{Lane, Lanes, load, load_for_a_mask, store},
};
pub(crate) use self::{
    items::{can_shuffle_items, shuffle_items},
    places::{count_places, count_wide_fixed_points, places},
    stretch::change_stretch,
};
use super::{
    cycles,
    isa::{LANE, Shuffles},
    lookup::Lookup,
};
use crate::{
    list::{ASCENDING, by_squaring, words::TwoWords},
    order::opaque,
    rank::Size,
};

type List<N> = GenericArray<u8, N>;

pub(crate) const IS_PRESENT: bool = true;

/// Even the shortest lists gain, because a load of the whole list waits for plain code's single-byte stores.
const MIN_RANK: usize = 2;

/// A shorter Lehmer code takes only a few plain steps.
const MIN_CODED_RANK: usize = 4;

/// A shorter inverse is ready sooner by AVX2's shifts than by GFNI's squares.
#[cfg(target_arch = "x86_64")]
const MIN_SQUARED_RANK: usize = 9;

/// A search waits for each arrangement's move and index, and with fewer entries those are ready sooner by plain code.
const MIN_CHOSEN: usize = 6;

/// Fewer items are sooner compared a pair at a time.
const MIN_SORTED_RANK: usize = 10;

/// `MAY_CHAIN` says that a factor may be the last product of a caller's loop.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn compose<N: Size, const MAY_CHAIN: bool>(a: &List<N>, b: &List<N>) -> Option<List<N>> {
    if const { N::USIZE < MIN_RANK } {
        return None;
    }
    #[cfg(target_arch = "x86_64")]
    if const { MAY_CHAIN && matches!(N::USIZE, 5 | 9 | 12 | 13) } {
        return Some(pieces::compose(a, b));
    } else if const { MAY_CHAIN && matches!(N::USIZE, 10 | 11 | 14 | 15) } {
        return Some(pieces::compose_whole(a, b));
    }
    Some(store(&compose_lanes::<N>(&load(a), &load(b))))
}

/// Each of `K` entries `e` becomes `p[e]`.
#[inline(always)]
pub(crate) fn images<K: Size, N: Size>(entries: &List<K>, p: &[u8]) -> Option<List<K>> {
    // Each lane of `p` takes a shuffle.
    if const { K::USIZE < MIN_CHOSEN || K::USIZE < 2 * N::USIZE.div_ceil(LANE) } {
        return None;
    }
    let table = Lookup::<_, N>::of_row(cpu::detect_newest()?, &load(&p[..N::USIZE]));
    let images = table.get_vectors(&load_for_a_mask(entries), K::USIZE.div_ceil(LANE));
    Some(store(&images))
}

/// The product of many lists, which stays in vector registers between them. Gives `None` before it has taken any.
#[inline]
pub(crate) fn product<N: Size>(factors: &mut impl Iterator<Item = List<N>>) -> Option<List<N>> {
    if const { N::USIZE < MIN_RANK } {
        return None;
    }
    let mut product = load(&ASCENDING[..N::USIZE]);
    for factor in factors {
        product = compose_lanes::<N>(&product, &load(&factor));
    }
    Some(store(&product))
}

/// A power of a list, which stays in vector registers between its products.
#[inline(always)]
pub(crate) fn power<N: Size>(list: &List<N>, exponent: u64) -> Option<List<N>> {
    if const { N::USIZE < MIN_RANK } {
        return None;
    }
    let base = load(list);
    Some(store(&if let Some(cpu) = cpu::detect_newest() {
        by_squaring(
            base,
            exponent,
            #[inline(always)]
            |a, b| look_up::<_, N>(cpu, a, b),
        )
    } else {
        let base = store::<N>(&base);
        load(&out_of_line(move || store::<N>(&by_squaring(load(&base), exponent, compose_without_avx2::<N>))))
    }))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn compose_lanes<N: Size>(a: &Lanes, b: &Lanes) -> Lanes {
    if let Some(cpu) = cpu::detect_newest() {
        look_up::<_, N>(cpu, a, b)
    } else if const { N::USIZE > 2 * LANE } {
        let (a, b) = (store::<N>(a), store::<N>(b));
        load(&out_of_line(move || store::<N>(&compose_without_avx2::<N>(&load(&a), &load(&b)))))
    } else {
        compose_without_avx2::<N>(a, b)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn compose_without_avx2<N: Size>(a: &Lanes, b: &Lanes) -> Lanes {
    if let Some(cpu) = cpu::detect() {
        Lookup::<_, N>::of_row(cpu, a).get_row(b)
    } else {
        // This branch emulates the shuffle on whole vectors. If it read single bytes, the compiler would keep the
        // caller's product in memory, and the two branches above would be slow too.
        Lookup::<_, N>::of_row(cpu::emulated(), a).get_row(b)
    }
}

/// Replaces each of `N` positions with that byte of the table.
#[cfg_attr(not(debug_assertions), inline(always))]
fn look_up<S: Shuffles<Isa = Baseline>, N: Size>(cpu: S, table: &Lanes, positions: &Lanes) -> Lanes {
    // Without AVX-512, each lane of positions takes a shuffle for each lane of the table.
    #[cfg(target_arch = "x86_64")]
    if const { N::USIZE > 2 * LANE }
        && let Some(cpu) = cpu::detect_mixed_widths()
    {
        return cpu.look_up(table, positions, N::USIZE.div_ceil(LANE));
    }
    Lookup::<S, N>::of_row(cpu, table).get_row(positions)
}

/// Whether a product above rank 32 takes only a few instructions.
#[inline]
pub(crate) fn has_wide_products() -> bool {
    #[cfg(target_arch = "x86_64")]
    return cpu::detect_mixed_widths().is_some();
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// The list that a chain with these positions spells.
///
/// The compiler is kept from looking into the words, so that it finds them again in every `entry` of one chain.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn chain_to_list<N: Size>(positions: &List<N>) -> Option<TwoWords> {
    if const { N::USIZE < chain::INNER_LINKS || N::USIZE > LANE } {
        return None;
    }
    let [low, high] = lanes::split(chain::to_list(positions));
    Some(if has_outer_links::<N>() { [opaque(low), opaque(high)] } else { [low, high] })
}

/// Whether [`chain_to_list`] has insertions to make, and does not only look the list up.
#[inline(always)]
pub(crate) const fn has_outer_links<N: Size>() -> bool {
    chain::INNER_LINKS < N::USIZE && N::USIZE <= LANE
}

/// Writes [`chain_to_list`] for each outermost position. The rank must be one that [`has_outer_links`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn chains_to_lists<N: Size>(positions: &List<N>, lists: &mut [TwoWords]) {
    let inner = chain::to_list(&positions[1..]);
    for (position, list) in lists[..N::USIZE].iter_mut().enumerate() {
        *list = lanes::split(chain::insert(position, inner));
    }
}

/// `scatter` is the plain code.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn inverse<N: Size>(list: &List<N>, scatter: impl FnOnce(&List<N>) -> List<N>) -> List<N> {
    let without_shifts = |list: &List<N>| match cpu::detect() {
        Some(cpu) if const { matches!(N::USIZE, 13..=16) } => {
            store(&[inverse_as_power(cpu, lanes::extend(load(list)[0], N::USIZE)); _])
        }
        _ => scatter(list),
    };
    #[cfg(target_arch = "x86_64")]
    if const { N::USIZE >= MIN_RANK } {
        let list = load(list);
        return store(&if const { N::USIZE >= MIN_SQUARED_RANK }
            && let Some(cpu) = cpu::detect_avx512()
        {
            cpu.inverse::<N>(list)
        } else if let Some(cpu) = cpu::detect_newest() {
            cpu.inverse::<N>(list)
        } else {
            let list = store(&list);
            load(&out_of_line(move || without_shifts(&list)))
        });
    }
    without_shifts(list)
}

/// `by * list * by.inverse()`, where that is quicker than its three steps.
#[cfg_attr(not(debug_assertions), inline(always))]
#[allow(unused_variables, reason = "only x86-64 has such code")]
pub(crate) fn conjugate<N: Size>(list: &List<N>, by: &List<N>) -> Option<List<N>> {
    #[cfg(target_arch = "x86_64")]
    if const { N::USIZE > short_inverse::MAX_RANK }
        && let Some(cpu) = cpu::detect_avx512()
    {
        return Some(store(&cpu.conjugate::<N>(load(list), load(by))));
    }
    None
}

/// Keeps the code for older CPUs out of a caller's loop.
#[cold]
#[inline(never)]
fn out_of_line<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// Every order of 16 items divides 720,720, so the inverse is power 720,719, or 0xAFF4F.
#[inline]
fn inverse_as_power(cpu: Inline, list: Lane) -> Lane {
    let times = |a, b| cpu.shuffle(a, b);
    let squared = |base, count| (0..count).fold(base, |power, _| times(power, power));
    let fifth = times(squared(list, 2), list);
    let tenth = squared(fifth, 1);
    let fifteenth = times(tenth, fifth);
    let aff = times(squared(times(squared(tenth, 4), fifteenth), 4), fifteenth);
    times(squared(times(squared(aff, 2), list), 6), fifteenth)
}

#[inline]
pub(crate) fn cycle_count<N: Size>(list: &List<N>) -> Option<usize> {
    if const { N::USIZE < MIN_RANK } {
        return None;
    }
    #[cfg(target_arch = "x86_64")]
    if const { N::USIZE > LANE }
        && let Some(isa) = avx512::detect_backend()
    {
        return Some(avx512::in_one_vector(
            isa,
            list,
            #[inline(always)]
            |row| cycles::count::<_, N>(isa, row),
        ));
    }
    match cpu::detect_newest() {
        Some(cpu) => Some(cycles::count::<_, N>(cpu, load(list))),
        None => {
            let list = store::<N>(&load(list));
            out_of_line(move || Some(cycles::count::<_, N>(cpu::detect()?, load(&list))))
        }
    }
}

/// Gives `None` before it has visited any.
#[inline]
pub(crate) fn for_each_cycle_length<N: Size>(list: &List<N>, visit: impl FnMut(usize)) -> Option<()> {
    if const { N::USIZE < MIN_RANK } {
        return None;
    }
    #[cfg(target_arch = "x86_64")]
    if const { N::USIZE > LANE }
        && let Some(isa) = avx512::detect_backend()
    {
        avx512::in_one_vector(
            isa,
            list,
            #[inline(always)]
            |row| cycles::for_each_length::<_, N>(isa, row, visit),
        );
        return Some(());
    }
    cycles::for_each_length::<_, N>(cpu::detect_newest()?, load(list), visit);
    Some(())
}

/// The sum of the Lehmer code, which for a permutation is the number of its inversions.
#[inline]
pub(crate) fn inversions<N: Size>(list: &List<N>) -> Option<usize> {
    (N::USIZE >= MIN_RANK).then(|| lanes::sum(&lehmer::convert::<N, true>(load(list)), N::USIZE))
}

/// The Lehmer code of a list of distinct entries.
#[inline]
pub(crate) fn encode<N: Size>(list: &List<N>) -> Option<List<N>> {
    (N::USIZE >= MIN_CODED_RANK).then(|| store(&lehmer::convert::<N, true>(load(list))))
}

/// The lexicographic index of a list of `K` out of `N`.
#[inline(always)]
#[allow(unused_variables, clippy::extra_unused_type_parameters, reason = "only x86-64 has such code")]
pub(crate) fn lex_index<K: Size, N: Size>(list: &List<K>) -> Option<u64> {
    #[cfg(target_arch = "x86_64")]
    return index::lex_index::<K, N>(list);
    #[cfg(not(target_arch = "x86_64"))]
    None
}

/// The list with this Lehmer code.
#[inline]
pub(crate) fn decode<N: Size>(code: &List<N>) -> Option<List<N>> {
    (N::USIZE >= MIN_CODED_RANK).then(|| store(&lehmer::convert::<N, false>(load(code))))
}

/// Each byte of `out` becomes the one of `values` that the same byte of `positions` names.
#[inline(always)]
pub(crate) fn pick_from_four(values: [u8; 4], positions: &[u8], out: &mut [u8]) -> Option<()> {
    use fearless_simd::prelude::*;

    if !positions.len().is_multiple_of(LANE) {
        return None;
    }
    let (cpu, values) = (cpu::detect_newest()?, load(&values)[0]);
    for (positions, out) in positions.chunks_exact(LANE).zip(out.chunks_exact_mut(LANE)) {
        cpu.shuffle(values, load(positions)[0]).store_slice(out);
    }
    Some(())
}

/// Each item's place in sorted order, if the items are narrow integers, and whether any are equal.
#[inline(always)]
pub(crate) fn sorted_places<N: Size, T>(items: &[T]) -> Option<(List<N>, bool)> {
    if const { N::USIZE < MIN_SORTED_RANK || size_of::<T>() > size_of::<i32>() } {
        return None;
    }
    sorting::places(items)
}

/// Bit `i` of the result is bit `list[i]`. Each entry fetches the byte that has its bit, and a mask for that bit.
#[inline(always)]
pub(crate) fn gather_bits<N: Size>(list: &List<N>, bits: u64) -> Option<u64> {
    use fearless_simd::{prelude::*, u16x8};

    if const { N::USIZE < 4 } {
        return None;
    }
    let cpu = cpu::detect_newest()?;
    let (bytes, masks) = (lanes::join(bits, 0), lanes::join(0x8040_2010_0804_0201, 0x8040_2010_0804_0201));
    let list = load_for_a_mask(list);
    let mut gathered = 0;
    for (lane, entries) in list.into_iter().take(N::USIZE.div_ceil(LANE)).enumerate() {
        let byte_numbers = (entries.bitcast::<u16x8<_>>() >> 3).bitcast::<Lane>() & 7;
        let mask = cpu.shuffle(masks, entries & 7);
        gathered |= (cpu.shuffle(bytes, byte_numbers) & mask).simd_eq(mask).to_bitmask() << (LANE * lane);
    }
    let staying = u64::MAX.unbounded_shl(N::U32);
    Some(gathered & !staying | bits & staying)
}
