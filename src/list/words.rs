//! Up to eight bytes of a list as one word, least significant first.
//!
//! A load has to wait, for as long as a whole step of a search, unless one recent store wrote all of it. So whatever
//! makes or reads a whole list does so in the same pieces: a word for every eight bytes, and one for the rest. The
//! compiler can then keep those in registers.

use core::cmp::Ordering;

use crate::profile::IS_UNOPTIMISED;

/// A 1 in each byte. A product with it copies a byte to all eight.
pub(crate) const ONES: u64 = u64::from_le_bytes([1; 8]);

/// The top bit of each byte.
const TOPS: u64 = ONES << 7;

#[inline(always)]
pub(crate) const fn word(bytes: &[u8]) -> u64 {
    // A copy of an odd length would go through memory, so each piece is a power of two.
    if let Some(whole) = bytes.first_chunk() {
        return u64::from_le_bytes(*whole);
    }
    let (mut word, mut read) = (0, 0);
    if let Some(four) = bytes.first_chunk() {
        (word, read) = (u32::from_le_bytes(*four) as u64, 4);
    }
    if let Some(two) = bytes.split_at(read).1.first_chunk() {
        word |= (u16::from_le_bytes(*two) as u64) << (8 * read);
        read += 2;
    }
    if read < bytes.len() {
        word |= (bytes[read] as u64) << (8 * read);
    }
    word
}

#[inline(always)]
pub(crate) const fn set_word(bytes: &mut [u8], word: u64) {
    bytes.copy_from_slice(word.to_le_bytes().split_at(bytes.len()).0);
}

/// Up to sixteen bytes.
pub(crate) type TwoWords = [u64; 2];

#[inline(always)]
pub(crate) fn two_words(bytes: &[u8]) -> TwoWords {
    let (low, high) = bytes.split_at(bytes.len().min(8));
    [word(low), word(high)]
}

#[inline(always)]
pub(crate) fn set_two_words(bytes: &mut [u8], words: TwoWords) {
    let (low, high) = bytes.split_at_mut(bytes.len().min(8));
    set_word(low, words[0]);
    set_word(high, words[1]);
}

/// Writes `four` over the last four bytes.
#[inline(always)]
pub(crate) fn set_last_four(bytes: &mut [u8], four: u32) {
    let start = bytes.len() - 4;
    let (rest, shift, four) = (&mut bytes[start / 8 * 8..], 8 * (start % 8) as u32, u64::from(four));
    let low = two_words(rest)[0] & !(u64::MAX << shift) | four << shift;
    set_two_words(rest, [low, four.unbounded_shr(u64::BITS - shift)]);
}

/// `list.swap(a, b)`. A list of four or eight bytes is always moved by one load, so it is written as one word.
#[inline(always)]
#[track_caller]
pub(crate) const fn swap(list: &mut [u8], a: usize, b: usize) {
    if IS_UNOPTIMISED || !matches!(list.len(), 4 | 8) || a >= list.len() || b >= list.len() {
        return super::exchange(list, a, b);
    }
    let entries = word(list);
    let differing = (entries >> (8 * a) ^ entries >> (8 * b)) & 0xFF;
    set_word(list, entries ^ differing << (8 * a) ^ differing << (8 * b));
}

/// Adds 1 to each byte that is at least `least`. All are below 128.
#[inline(always)]
pub(crate) const fn raised_from(word: u64, least: u64) -> u64 {
    // Adding `128 - least` sets the top bit of just those bytes.
    word + ((word + (128 - least) * ONES) >> 7 & ONES)
}

/// Inserts `new` among the descending bytes of `word`, which end in a 0. All are below 128.
#[inline(always)]
pub(crate) const fn insert_descending(word: u64, new: u8) -> u64 {
    // A byte keeps its top bit if it is at least `new`.
    let staying = ((((word | TOPS) - new as u64 * ONES) & TOPS) >> 7) * 0xFF;
    word & staying | (new as u64 * (staying + 1)) | (word & !staying) << 8
}

/// A 1 in each byte whose entry is above the one `distance` before it. The entries are distinct.
#[inline(always)]
const fn rises(entries: u64, distance: usize) -> u64 {
    // Just those bytes keep their top bits.
    ((entries | TOPS) - (entries << (8 * distance))) >> 7 & ONES << (8 * distance)
}

/// The sum of the first `len` bytes, from one to eight of them, which must fit a byte.
#[inline(always)]
const fn sum_of_first(bytes: u64, len: usize) -> usize {
    // Each byte of the product is the sum of those up to it.
    (bytes.wrapping_mul(ONES) >> (8 * (len - 1))) as u8 as usize
}

/// For each of up to eight distinct entries, a byte that counts the smaller ones before it. The other bytes mean nothing.
#[inline(always)]
pub(crate) const fn smaller_before(list: &[u8]) -> u64 {
    let (entries, mut counts, mut distance) = (word(list), 0, 1);
    while distance < list.len() {
        counts += rises(entries, distance);
        distance += 1;
    }
    counts
}

/// The number of pairs that are out of order, among one to eight distinct entries.
#[inline(always)]
pub(crate) const fn inversions(list: &[u8]) -> usize {
    list.len() * (list.len() - 1) / 2 - sum_of_first(smaller_before(list), list.len())
}

/// The number of neighbours that are out of order, among one to eight distinct entries.
#[inline(always)]
pub(crate) const fn descents(list: &[u8]) -> usize {
    list.len() - 1 - sum_of_first(rises(word(list), 1), list.len())
}

/// How many of one to eight entries equal their positions.
#[inline(always)]
pub(crate) const fn fixed_points(list: &[u8]) -> usize {
    // Only a byte that is 0 leaves the top bit that it is taken from.
    sum_of_first((TOPS - (word(list) ^ word(&super::ASCENDING))) >> 7 & ONES, list.len())
}

/// Turns the `len` bytes from `start` on to the left, in a list of fewer than eight.
#[inline(always)]
pub(crate) const fn rotate_left(list: &mut [u8], start: usize, len: usize, steps: usize) {
    let (entries, mask) = (word(list), (1 << (8 * len)) - 1);
    let stretch = entries >> (8 * start) & mask;
    let turned = (stretch >> (8 * steps) | stretch << (8 * (len - steps))) & mask;
    set_word(list, entries ^ (stretch ^ turned) << (8 * start));
}

/// Reverses the `len` bytes from `start` on, in a list of fewer than eight.
#[inline(always)]
pub(crate) const fn reverse(list: &mut [u8], start: usize, len: usize) {
    let entries = word(list);
    let stretch = entries >> (8 * start) & ((1 << (8 * len)) - 1);
    let reversed = stretch.swap_bytes() >> 8 >> (56 - 8 * len);
    set_word(list, entries ^ (stretch ^ reversed) << (8 * start));
}

/// Whether two lists of one length are equal.
#[inline(always)]
pub(crate) fn are_equal(a: &[u8], b: &[u8]) -> bool {
    if IS_UNOPTIMISED {
        return a == b;
    }
    let ((a_lanes, a_rest), (b_lanes, b_rest)) = (a.as_chunks::<16>(), b.as_chunks::<16>());
    let ([a_low, a_high], [b_low, b_high]) = (two_words(a_rest), two_words(b_rest));
    // Compared at once, four lanes would take a call.
    a_lanes.iter().zip(b_lanes).all(|(a, b)| a == b) && (a_low ^ b_low) | (a_high ^ b_high) == 0
}

/// The lexicographic order of two lists of one length.
#[inline(always)]
pub(crate) fn compare(a: &[u8], b: &[u8]) -> Ordering {
    if IS_UNOPTIMISED {
        return a.cmp(b);
    }
    let ((a_words, a_rest), (b_words, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let differing = a_words.iter().zip(b_words).find(|(a, b)| a != b);
    let (a, b) = differing.map_or((word(a_rest), word(b_rest)), |(a, b)| (word(a), word(b)));
    a.swap_bytes().cmp(&b.swap_bytes())
}

/// The order of two lists of one length, in which the last entry counts most.
#[inline(always)]
pub(crate) fn compare_from_the_end(mut a: &[u8], mut b: &[u8]) -> Ordering {
    if IS_UNOPTIMISED {
        while let ([a_rest @ .., x], [b_rest @ .., y]) = (a, b) {
            if *x != *y {
                return if *x < *y { Ordering::Less } else { Ordering::Greater };
            }
            (a, b) = (a_rest, b_rest);
        }
        return Ordering::Equal;
    }
    let ((a_rest, a_words), (b_rest, b_words)) = (a.as_rchunks::<8>(), b.as_rchunks::<8>());
    let differing = a_words.iter().zip(b_words).rfind(|(a, b)| a != b);
    let (a, b) = differing.map_or((word(a_rest), word(b_rest)), |(a, b)| (word(a), word(b)));
    a.cmp(&b)
}
