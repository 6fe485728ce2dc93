//! Sorting positions by numeric keys, a digit at a time, unless they can be [merged](merging) or [counted](categories).
//! Every pass is stable.
//!
//! The first pass deals by the keys' leading bits, into buckets that fit the cache. It makes a *word* of each key:
//! the position, and the next 32 bits. Two passes then settle nearly all of a bucket, and ties go round again.

use alloc::vec::Vec;

use super::{categories, counters, dominant, merging};
use crate::{
    error::Error,
    list::{Entry, sorting::span},
    memory::{collected, filled, shrunk},
};

/// Below this length, clearing the counters takes longer than comparing.
const MIN_DEALT: usize = 48;

/// Keys that one deal left tied tend to cluster, so another would settle few of them. Below this length they are compared.
const MIN_DEALT_AGAIN: usize = 256;

/// Dealing into more places than this many bits can name overflows the first-level cache.
const MAX_DIGIT: u32 = 11;

/// A bucket should have about 2^this words.
const BUCKET_BITS: u32 = 13;

/// Allocators give blocks this large back to the system, so a new one costs a page fault for every few hundred items.
const UNKEPT_BYTES: usize = 32 << 20;

/// Merging more runs than this takes longer than the passes do.
const MAX_RUNS: usize = 6;

const HALF: u32 = 32;

/// A position, and 32 bits of its key.
type Word = [u32; 2];

/// The positions of `items`, of which there are at most `u32::MAX`, in the order of their keys.
///
/// If it is given the items to own, it frees them before it needs room for the result.
#[inline]
pub(super) fn sorting<T>(owner: impl AsRef<[T]>, key: impl Fn(&T) -> u64 + Copy) -> Result<Vec<u32>, Error> {
    sorting_with(owner, key, |items, buckets| buckets.sort(|position| key(&items[position.get()])))
}

/// [`sorting`] for keys that have been gathered. An optimised build compiles it once, with the crate.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn sorting_u64s(numbers: Vec<u64>) -> Result<Vec<u32>, Error> {
    sorting(numbers, |&number: &u64| number)
}

/// [`sorting`], which leaves it to `finish` to sort the buckets of the first pass.
pub(super) fn sorting_with<T>(
    owner: impl AsRef<[T]>,
    key: impl Fn(&T) -> u64 + Copy,
    finish: impl Fn(&[T], Buckets<'_>) -> Result<(), Error> + Copy,
) -> Result<Vec<u32>, Error> {
    let items = owner.as_ref();
    let compare = &mut core::convert::identity(
        #[inline(always)]
        |a: &T, b: &T| key(a).cmp(&key(b)),
    );
    let merged = merging::sorting(
        items,
        |_| MAX_RUNS,
        compare,
        |gap, _| {
            let start = gap[0];
            let sorted = by_digits(&items[start.get()..][..gap.len()], key, finish)
                .and_then(Sorted::into_positions)
                .ok()?;
            gap.iter_mut().zip(sorted).for_each(|(slot, position)| *slot = start + position);
            Some(())
        },
    );
    if let Some(positions) = merged {
        return Ok(positions);
    }
    let sorted = by_digits(items, key, finish)?;
    drop(owner);
    sorted.into_positions()
}

enum Sorted {
    Positions(Vec<u32>),
    Counted(categories::Counted),
    /// Each two of these are a word.
    Halves(Vec<u32>),
}

impl Sorted {
    #[inline]
    fn into_positions(self) -> Result<Vec<u32>, Error> {
        match self {
            Self::Positions(positions) => Ok(positions),
            Self::Counted(counted) => counted.into_positions(),
            Self::Halves(halves) => positions_of(halves),
        }
    }
}

#[inline(never)]
fn by_digits<T>(
    items: &[T],
    key: impl Fn(&T) -> u64 + Copy,
    finish: impl FnOnce(&[T], Buckets<'_>) -> Result<(), Error>,
) -> Result<Sorted, Error> {
    let (len, keys) = (items.len(), || items.iter().map(key));
    if len == 0 {
        return Ok(Sorted::Positions(Vec::new()));
    }
    if let Some(positions) = categories::sorting_two(items, key)? {
        return Ok(Sorted::Positions(positions));
    }
    let by_counts = |least: u64, mut sizes: Vec<u32>| {
        counters::to_starts(&mut sizes);
        counters::positions(items, |item| (key(item) - least) as usize, &mut sizes).map(Sorted::Positions)
    };
    if let Some(floor) = guess_floor(keys())
        && let Some(sizes) = count_keys(items, key, floor, MAX_DIGIT)?
    {
        return by_counts(floor, sizes);
    }
    // Mostly the first keys show that the span is too wide to count, and the next two ways do not need it.
    let can_count = |bits: u32| bits <= MAX_DIGIT.min(len.ilog2() + 2);
    let known_span = can_count(span(keys().take(8)).1).then(|| span(keys()));
    if let Some((least, bits)) = known_span
        && can_count(bits)
        && let Some(sizes) = count_keys(items, key, least, bits)?
    {
        return by_counts(least, sizes);
    }
    if let Some(common) = dominant::find(items, key) {
        return dominant::sorting_around(common, keys(), sorting_u64s).map(Sorted::Positions);
    }
    if let Some(counted) = categories::count(items, key)? {
        return Ok(Sorted::Counted(counted));
    }

    let (least, bits) = known_span.unwrap_or_else(|| span(keys()));
    let keys = || keys().map(move |key| key - least);
    let (digit, mut ends) = count_buckets(keys(), bits)?;
    let (rest, mut halves) = (bits - digit, filled(0, len.saturating_mul(2))?);
    let words = halves.as_chunks_mut().0;
    let dealt = |(key, position): (u64, u32)| (key.unbounded_shr(rest) as usize, word(key, rest, position));
    place(keys().zip(0..).map(dealt), &mut ends, words);
    finish(items, Buckets { words, start: 0, ends: &ends, bits: rest })?;
    Ok(Sorted::Halves(halves))
}

/// If the first of many keys are close together, a number that all of them are probably a digit or less above.
/// A right guess saves the pass that finds their span.
fn guess_floor(keys: impl ExactSizeIterator<Item = u64>) -> Option<u64> {
    const VALUES: u64 = 1 << MAX_DIGIT;
    let (least, bits) = (keys.len() as u64 >= 16 * VALUES).then(|| span(keys.take(256)))?;
    // The digit's values must not wrap round, or the smallest keys would pass for large ones.
    (bits < MAX_DIGIT).then(|| least.saturating_sub(VALUES / 4).min(u64::MAX - (VALUES - 1)))
}

/// How many keys are each distance above `floor`, if all the distances fit `bits` bits.
fn count_keys<T>(
    items: &[T],
    key: impl Fn(&T) -> u64,
    floor: u64,
    bits: u32,
) -> Result<Option<Vec<u32>>, Error> {
    let (mut sizes, mut all_bits) = (filled(0, 1 << bits)?, 0);
    let last = sizes.len() - 1;
    let digit = |_, item: &T| {
        let distance = key(item).wrapping_sub(floor);
        all_bits |= distance;
        Some(distance as usize & last)
    };
    counters::advance(items, digit, &mut sizes, |_, _| {});
    Ok((all_bits >> bits == 0).then_some(sizes))
}

/// How many of the keys' `bits` bits name a bucket, and the size of each. Keys that cluster, as floats do, take more.
fn count_buckets(keys: impl ExactSizeIterator<Item = u64>, bits: u32) -> Result<(u32, Vec<u32>), Error> {
    let fewest = keys.len().ilog2().saturating_sub(BUCKET_BITS).min(MAX_DIGIT);
    if fewest == 0 {
        return Ok((0, filled(u32::of(keys.len()), 1)?));
    }
    let mut sizes = filled(0, 1 << MAX_DIGIT)?;
    keys.for_each(|key| sizes[(key >> (bits - MAX_DIGIT)) as usize] += 1);
    let merged = |digit: u32| sizes.chunks(1 << (MAX_DIGIT - digit)).map(|sizes| sizes.iter().sum::<u32>());
    let fit_the_cache = |&digit: &u32| merged(digit).all(|size| size <= 4 << BUCKET_BITS);
    let digit = (fewest..MAX_DIGIT).find(fit_the_cache).unwrap_or(MAX_DIGIT);
    Ok((digit, collected(merged(digit))?))
}

/// The position in each of the words that `halves` make.
#[inline]
fn positions_of(mut halves: Vec<u32>) -> Result<Vec<u32>, Error> {
    let len = halves.len() / 2;
    if size_of_val(halves.as_slice()) < UNKEPT_BYTES {
        return collected(halves.as_chunks().0.iter().map(|&[position, _]| position));
    }
    for word in 0..len {
        halves[word] = halves[2 * word];
    }
    halves.truncate(len);
    shrunk(halves)
}

/// The first 32 of the key's last `bits` bits, with the position. Earlier bits may stay in front.
#[inline]
fn word(key: u64, bits: u32, position: u32) -> Word {
    [position, (key >> bits.saturating_sub(HALF)) as u32]
}

/// Writes the values in the order of their digits, and leaves in `ends` where each digit's values end.
#[inline]
fn deal<V, I: Iterator<Item = (usize, V)>>(values: impl Fn() -> I, ends: &mut [u32], out: &mut [V]) {
    ends.fill(0);
    values().for_each(|(digit, _)| ends[digit] += 1);
    place(values(), ends, out);
}

/// [`deal`], where `ends` starts as the number of values with each digit.
#[inline]
fn place<V>(values: impl Iterator<Item = (usize, V)>, ends: &mut [u32], out: &mut [V]) {
    counters::to_starts(ends);
    values.for_each(|(digit, value)| {
        let place = ends[digit];
        ends[digit] = place + 1;
        out[place.get()] = value;
    });
}

/// Some neighbouring buckets of the first pass.
pub(super) struct Buckets<'a> {
    words: &'a mut [Word],
    /// Among all the words, where the first bucket starts and each one ends.
    start: u32,
    ends: &'a [u32],
    /// How many bits of a key are left to settle.
    bits: u32,
}

impl Buckets<'_> {
    /// `key_at` gives the key of a position.
    pub(super) fn sort(self, key_at: impl Fn(u32) -> u64) -> Result<(), Error> {
        let Self { words, start, ends, bits } = self;
        let place = |among_all: &u32| (among_all - start).get();
        let buckets =
            || core::iter::once(&start).chain(ends).zip(ends).map(|(from, to)| place(from)..place(to));
        let mut sorter = Sorter {
            key_at,
            scratch: filled([0; 2], buckets().map(|bucket| bucket.len()).max().unwrap_or(0))?,
            ends: filled(0, 1 << widest_digit(words.len().max(1)))?,
        };
        buckets().for_each(|bucket| sorter.sort(&mut words[bucket], bits <= HALF, MIN_DEALT));
        Ok(())
    }

    /// The first half of the buckets, and the others. They stay together if there is only one.
    #[cfg(feature = "rayon")]
    pub(super) fn split(self) -> (Self, Option<Self>) {
        let (first, second) = self.ends.split_at(self.ends.len() / 2);
        let Some(&middle) = first.last() else { return (self, None) };
        let (earlier, later) = self.words.split_at_mut((middle - self.start).get());
        (
            Self { words: earlier, ends: first, ..self },
            Some(Self { words: later, start: middle, ends: second, ..self }),
        )
    }
}

/// Two digits of this many bits leave few ties among `len` words.
#[inline]
fn widest_digit(len: usize) -> u32 {
    (len.ilog2() / 2 + 4).min(MAX_DIGIT)
}

struct Sorter<F> {
    key_at: F,
    scratch: Vec<Word>,
    ends: Vec<u32>,
}

impl<F: Fn(u32) -> u64> Sorter<F> {
    /// Unless `is_whole`, the keys may also differ in bits after those that the words hold. Fewer than `min_dealt` words are
    /// compared. Each level of recursion settles at least 12 bits.
    fn sort(&mut self, words: &mut [Word], is_whole: bool, min_dealt: usize) {
        let [[_, first], _, ..] = *words else { return };
        let varying = words.iter().fold(0, |varying, word| varying | word[1] ^ first);
        let (bits, constant) = (u32::BITS - varying.leading_zeros(), varying.trailing_zeros());
        let left = if varying == 0 {
            0
        } else if words.len() < min_dealt {
            words.sort_unstable_by_key(|&[position, key]| u64::from(key) << HALF | u64::from(position));
            0
        } else {
            let digit = widest_digit(words.len()).min((bits - constant).div_ceil(2));
            let left = bits.saturating_sub(2 * digit);
            let (scratch, ends) = (&mut self.scratch[..words.len()], &mut self.ends[..1 << digit]);
            let with_digit =
                |shift: u32| move |&word: &Word| ((word[1] >> shift) as usize & ((1 << digit) - 1), word);
            deal(|| words.iter().map(with_digit(left)), ends, scratch);
            deal(|| scratch.iter().map(with_digit(left + digit)), ends, words);
            left
        };
        if is_whole && left <= constant {
            return;
        }
        for ties in words.chunk_by_mut(|a, b| (a[1] ^ b[1]) >> left == 0).filter(|ties| ties.len() > 1) {
            // The words' last bits are likely to settle a few ties, but not many.
            if is_whole || left > constant && ties.len() < 8 {
                self.sort(ties, is_whole, MIN_DEALT_AGAIN);
            } else {
                self.sort_afresh(ties);
            }
        }
    }

    /// Gives the words the leading bits in which their keys differ, and sorts by those.
    fn sort_afresh(&mut self, words: &mut [Word]) {
        let (least, bits) = span(words.iter().map(|&[position, _]| (self.key_at)(position)));
        if bits > 0 {
            for slot in &mut *words {
                *slot = word((self.key_at)(slot[0]) - least, bits, slot[0]);
            }
            self.sort(words, bits <= HALF, MIN_DEALT_AGAIN);
        }
    }
}
