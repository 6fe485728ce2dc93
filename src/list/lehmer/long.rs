//! Lehmer codes of long lists, in `n log n` time.
//!
//! The unused values are bits, and a Fenwick tree counts them by the word, so both stay in cache. Up to rank 64
//! they fit a register, and nothing is allocated.

use alloc::{vec, vec::Vec};

use super::{ASCENDING_NIBBLES, Encoder, NIBBLE_RANK};
use crate::{
    error::Error,
    list::{Entry, words::ONES},
    memory::{filled, generated},
    rank::MAX_RANK,
};

/// The values of `0..len` that have not been taken.
struct Unused {
    words: Vec<u64>,
    /// Entry `i` counts the taken values in the `i & i.wrapping_neg()` words before word `i`.
    taken: Vec<usize>,
}

impl Unused {
    #[inline]
    fn new(len: usize) -> Self {
        Self { words: vec![u64::MAX; len.div_ceil(64)], taken: vec![0; len.div_ceil(64)] }
    }

    #[inline]
    fn try_new(len: usize) -> Result<Self, Error> {
        Ok(Self { words: filled(u64::MAX, len.div_ceil(64))?, taken: filled(0, len.div_ceil(64))? })
    }

    #[inline]
    fn take(&mut self, value: usize) {
        self.words.as_mut_slice()[value / 64] ^= 1 << (value % 64);
        let (taken, mut node) = (self.taken.as_mut_slice(), value / 64 + 1);
        while node < taken.len() {
            taken[node] += 1;
            node += node & node.wrapping_neg();
        }
    }

    #[inline]
    fn count_below(&self, value: usize) -> usize {
        let (taken, mut node) = (self.taken.as_slice(), value / 64);
        let mut count =
            64 * node + (self.words.as_slice()[node] & !(u64::MAX << (value % 64))).count_ones() as usize;
        while node > 0 {
            count -= taken[node];
            node &= node - 1;
        }
        count
    }

    /// The value that has `below` unused ones below it.
    #[inline]
    fn find(&self, mut below: usize) -> usize {
        let taken = self.taken.as_slice();
        let (mut word, mut span) = (0, 1 << taken.len().ilog2());
        while span > 0 {
            let unused = if word + span < taken.len() { 64 * span - taken[word + span] } else { usize::MAX };
            let is_passed = (unused <= below) as usize;
            word += is_passed * span;
            below -= is_passed * unused;
            span /= 2;
        }
        64 * word + place_of_bit(self.words.as_slice()[word], below)
    }
}

/// The place of the set bit that has `below` others below it.
#[inline]
const fn place_of_bit(bits: u64, below: usize) -> usize {
    const TOP_BITS: u64 = ONES << 7;
    let pairs = bits - (bits >> 1 & (0x55 * ONES));
    let nibbles = (pairs & (0x33 * ONES)) + (pairs >> 2 & (0x33 * ONES));
    // Byte `i` counts the bits in the bytes up to `i`.
    let sums = ((nibbles + (nibbles >> 4)) & (0x0F * ONES)).wrapping_mul(ONES);
    let start = (((sums | TOP_BITS) - (below as u64 + 1) * ONES) & TOP_BITS).trailing_zeros() - 7;
    let (mut byte, mut left) = (bits >> start, below as u8 - (sums << 8 >> start) as u8);
    while left > 0 {
        byte &= byte - 1;
        left -= 1;
    }
    (start + byte.trailing_zeros()) as usize
}

/// Visits each digit of the code of a list of distinct entries below `rank`.
#[inline(always)]
pub(crate) fn for_each_digit<E: Entry>(list: &[E], rank: usize, mut visit: impl FnMut(E)) {
    if rank > MAX_RANK {
        return for_each_long_digit(list, rank, visit);
    }
    let mut encoder = Encoder::new(rank);
    for entry in list {
        visit(E::of(encoder.digit_of(entry.get() as u8).into()));
    }
}

fn for_each_long_digit<E: Entry>(list: &[E], rank: usize, mut visit: impl FnMut(E)) {
    // An early list starts with many entries that stay where they are, and those need no search.
    let staying = list.iter().zip(0..).take_while(|&(entry, position)| entry.get() == position).count();
    (0..staying).for_each(|_| visit(E::of(0)));
    let mut unused = Unused::new(rank - staying);
    for entry in &list[staying..] {
        visit(E::of(unused.count_below(entry.get() - staying)));
        unused.take(entry.get() - staying);
    }
}

/// The code of a list of distinct entries below `rank`.
#[inline]
pub(crate) fn encode<E: Entry>(list: &[E], rank: usize) -> Vec<E> {
    let mut code = Vec::with_capacity(list.len());
    for_each_digit(list, rank, |digit| code.push(digit));
    code
}

/// Turns each digit of a valid code in turn into its entry, up to rank [`NIBBLE_RANK`].
#[inline(always)]
pub(crate) fn short_decoder<E: Entry>() -> impl FnMut(E) -> E {
    let mut unused = ASCENDING_NIBBLES;
    move |digit| {
        let shift = 4 * digit.get();
        let entry = E::of((unused >> shift) as usize & 0xF);
        // The later values move down, over the one that was taken.
        unused ^= (unused ^ unused >> 4) & u64::MAX << shift;
        entry
    }
}

/// Turns a valid code into its list of distinct entries below `rank`.
#[inline]
pub(crate) fn decode<E: Entry>(code: &mut [E], rank: usize) -> Result<(), Error> {
    decode_with(code, rank, |_| None)
}

/// [`decode`], where `by_vectors` may decode a code of bytes. Zeros after a code add entries that change no others.
#[inline]
pub(crate) fn decode_with<E: Entry>(
    code: &mut [E],
    rank: usize,
    by_vectors: impl FnOnce(&mut [u8; MAX_RANK]) -> Option<()>,
) -> Result<(), Error> {
    if rank <= NIBBLE_RANK {
        let mut entry_of = short_decoder();
        code.iter_mut().for_each(|digit| *digit = entry_of(*digit));
    } else if rank <= MAX_RANK {
        let mut bytes = [0; MAX_RANK];
        bytes.iter_mut().zip(&*code).for_each(|(byte, digit)| *byte = digit.get() as u8);
        if by_vectors(&mut bytes).is_none() {
            super::decode(&mut bytes[..code.len()]);
        }
        code.iter_mut().zip(&bytes).for_each(|(entry, byte)| *entry = E::of(byte.get()));
    } else {
        return decode_long(code, rank);
    }
    Ok(())
}

fn decode_long<E: Entry>(code: &mut [E], rank: usize) -> Result<(), Error> {
    /// Up to this rank, closing a gap in a list of the unused values is quicker than a search of the tree.
    const MAX_LISTED: usize = 1024;
    /// So is closing it from the front, at any rank, if the digits are this small on average.
    const MAX_MEAN_DIGIT: u64 = 16;
    if code.len() == rank && has_mean_of_at_most(code, MAX_MEAN_DIGIT) {
        let mut unused = generated(rank, E::of)?;
        let (unused, mut position) = (&mut unused[..], 0);
        while position < rank {
            let mut place = position + code[position].get();
            code[position] = unused[place];
            while place > position {
                unused[place] = unused[place - 1];
                place -= 1;
            }
            position += 1;
        }
        return Ok(());
    }
    if rank <= MAX_LISTED && code.len() == rank {
        let mut unused = generated(
            rank,
            #[inline(always)]
            |value| value as u16,
        )?;
        for digit in code {
            *digit = E::of(unused.remove(digit.get()) as usize);
        }
        return Ok(());
    }
    // Leading zeros stand for entries that stay where they are.
    let staying = code.iter().take_while(|digit| digit.get() == 0).count();
    let mut unused = Unused::try_new(rank - staying)?;
    code[..staying].iter_mut().zip(0..).for_each(|(digit, position)| *digit = E::of(position));
    for digit in &mut code[staying..] {
        let value = unused.find(digit.get());
        unused.take(value);
        *digit = E::of(staying + value);
    }
    Ok(())
}

/// It stops once the sum is too large, which for a random code is within its first few digits.
fn has_mean_of_at_most<E: Entry>(code: &[E], mean: u64) -> bool {
    let (most, mut sum, mut position) = (mean * code.len() as u64, 0, 0);
    while position < code.len() && sum <= most {
        sum += code[position].get() as u64;
        position += 1;
    }
    sum <= most
}
