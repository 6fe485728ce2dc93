//! Sorting up to 64 positions by numeric keys, where the counters of a radix sort would take longer than the work, and up
//! to 16 by any comparison.

use alloc::vec::Vec;

use typenum::{U3, U5, U8, U12, U16};

use crate::{
    error::Error,
    list::{
        Entry,
        sorting::{MAX_COUNTED, by_bisecting, by_counting, by_inserting, settle_ties, span},
        words::set_two_words,
    },
    memory::{collected, generated},
    profile::IS_UNOPTIMISED,
    rank::{MAX_RANK, Size},
};

/// The positions of `items` in the order of their keys, stably.
#[inline(always)]
pub(super) fn sorting<T>(items: &[T], key: impl Fn(&T) -> u64 + Copy) -> Result<Vec<u32>, Error> {
    if !IS_UNOPTIMISED && items.len() <= MAX_COUNTED {
        return short(items.len(), true, |a, b| key(&items[a]) < key(&items[b]));
    }
    let mut positions = collected(0..u32::of(items.len()))?;
    if IS_UNOPTIMISED {
        by_bisecting(
            &mut positions,
            #[inline(always)]
            |a, b| key(&items[a]) < key(&items[b]),
        );
    } else if !(is_sorted(items, key) || by_leading_bits(items, key, &mut positions)) {
        by_inserting(&mut positions, |a, b| key(&items[a]) < key(&items[b]));
    }
    Ok(positions)
}

/// Sorts up to [`MAX_COUNTED`] positions, stably. `is_quick` says that a comparison takes only a few instructions.
#[inline(always)]
pub(super) fn short(
    len: usize,
    is_quick: bool,
    is_less: impl FnMut(usize, usize) -> bool,
) -> Result<Vec<u32>, Error> {
    match len {
        2..=3 => padded::<U3>(len, is_less),
        4..=5 => padded::<U5>(len, is_less),
        6..=8 if is_quick => padded::<U8>(len, is_less),
        9..=12 if is_quick => padded::<U12>(len, is_less),
        13..=16 if is_quick => padded::<U16>(len, is_less),
        _ => {
            let mut positions = collected(0..u32::of(len))?;
            by_inserting(&mut positions, is_less);
            Ok(positions)
        }
    }
}

/// Sorts as if there were `N` items. The extra ones are never less, and so stay last.
#[inline]
fn padded<N: Size>(len: usize, mut is_less: impl FnMut(usize, usize) -> bool) -> Result<Vec<u32>, Error> {
    let mut list = [0; MAX_COUNTED];
    set_two_words(&mut list, by_counting::<N>(|later, earlier| later < len && is_less(later, earlier)));
    // A constant number of entries needs no loop.
    let mut positions = generated(N::USIZE, |place| list[place].into())?;
    positions.truncate(len);
    Ok(positions)
}

/// Five of the keys are tried first, with no branch that random ones would mispredict.
#[inline(always)]
fn is_sorted<T>(items: &[T], key: impl Fn(&T) -> u64) -> bool {
    let quartile = |number: usize| key(&items[(items.len() - 1) * number / 4]);
    let descents: u8 = (0..4).map(|number| u8::from(quartile(number) > quartile(number + 1))).sum();
    descents == 0 && items.is_sorted_by_key(key)
}

/// Sorts by the keys' leading bits, and returns whether that has settled their order.
///
/// A key's place is the number of smaller ones, which vectors count with no branch.
fn by_leading_bits<T>(items: &[T], key: impl Fn(&T) -> u64, positions: &mut [u32]) -> bool {
    const AT_ONCE: usize = 8;
    let (len, (least, bits)) = (items.len(), span(items.iter().map(&key)));
    // The words are signed, since SSE2 compares no others. No key is smaller than the padding.
    let (dropped, mut words) = (bits.saturating_sub(u32::BITS), [i32::MIN; MAX_RANK]);
    for (word, item) in words.iter_mut().zip(items) {
        *word ^= ((key(item) - least) >> dropped) as i32;
    }
    let (mut places, mut pairs) = ([0u8; MAX_RANK], 0);
    let some_at_a_time = words.as_chunks::<AT_ONCE>().0.iter().zip(places.as_chunks_mut::<AT_ONCE>().0);
    for (some, places) in some_at_a_time.take(len.div_ceil(AT_ONCE)) {
        let mut smaller = [0u32; AT_ONCE];
        for &other in &words[..len] {
            for (count, &word) in smaller.iter_mut().zip(some) {
                *count += u32::from(other < word);
            }
        }
        *places = smaller.map(|count| count as u8);
        pairs += smaller.iter().sum::<u32>().get();
    }
    // Each pair of different words is counted once.
    let has_ties = pairs < len * (len - 1) / 2;
    if has_ties {
        settle_ties(&mut places[..len]);
    }
    for (position, place) in places[..len].iter().enumerate() {
        positions[place.get()] = u32::of(position);
    }
    !has_ties || dropped == 0
}
