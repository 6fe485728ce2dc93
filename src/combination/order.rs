//! Lexicographic order on combinations.
//!
//! For each entry, the combinations that first differ there by being larger number one binomial
//! coefficient. Their sum is the distance to the last combination.

use super::Combination;
use crate::{
    list::{
        ASCENDING,
        entries::entry,
        words::{ONES, set_word, word},
    },
    order::{Dice, Ordered, Uint320, roll},
    profile::IS_UNOPTIMISED,
    rank::{AtMost, MAX_RANK, Size, bytes_of_mut, first_bytes},
};

/// Pascal's triangle: `CHOOSE[k][n]`. With `k` first, the numbers that an entry picks from are side by side.
pub(crate) static CHOOSE: [[u64; MAX_RANK + 1]; MAX_RANK + 1] = {
    let (mut table, mut n) = ([[0; MAX_RANK + 1]; MAX_RANK + 1], 0);
    while n <= MAX_RANK {
        table[0][n] = 1;
        let mut k = 1;
        while k <= n {
            table[k][n] = table[k - 1][n - 1] + table[k][n - 1];
            k += 1;
        }
        n += 1;
    }
    table
};

/// Each byte is its own place in the word.
const STEPS: u64 = u64::from_le_bytes([0, 1, 2, 3, 4, 5, 6, 7]);

/// Steps ascending entries below `rank`, unless they are the last.
#[inline]
pub(super) const fn step(list: &mut [u8], rank: u8) -> bool {
    let mut place = list.len();
    while place > 0 {
        place -= 1;
        if list[place] < rank - (list.len() - place) as u8 {
            list[place] += 1;
            while place + 1 < list.len() {
                list[place + 1] = list[place] + 1;
                place += 1;
            }
            return true;
        }
    }
    false
}

impl<K: Size + AtMost<N>, N: Size> Ordered for Combination<K, N> {
    const COUNT: Uint320 = Uint320::from_u128(Self::TOTAL as u128);
    const FIRST: Self = Self::from_valid(first_bytes(&ASCENDING));
    const LAST: Self = Self::FIRST.prev_lex();

    #[inline]
    fn at(index: Uint320) -> Self {
        Self::at_index(index.low())
    }

    #[inline]
    fn place(&self) -> Uint320 {
        Uint320::from_u128(self.lex_index())
    }

    #[inline]
    fn step_back(self) -> Self {
        self.prev_lex()
    }

    #[inline]
    fn drawn<D: Dice + ?Sized>(dice: &mut D) -> Self {
        // Floyd's method: draw an entry up to each of the largest in turn, or take that largest if the drawn one is taken.
        let mut mask = 0u64;
        roll(
            dice,
            K::USIZE,
            N::USIZE,
            #[inline(always)]
            |place| N::USIZE - K::USIZE + place + 1,
            #[inline(always)]
            |place, drawn| {
                mask |= 1 << if mask >> drawn & 1 == 0 { drawn } else { N::USIZE - K::USIZE + place }
            },
        );
        Self::from_valid(Self::entries_of(mask))
    }
}

impl<K: Size + AtMost<N>, N: Size> Combination<K, N> {
    const TOTAL: u64 = CHOOSE[K::USIZE][N::USIZE];

    /// The largest entry that `place` can have.
    const fn largest_at(place: usize) -> u8 {
        (N::USIZE - K::USIZE + place) as u8
    }

    /// `index` must be in range.
    #[inline]
    const fn at_index(index: u64) -> Self {
        let (mut result, mut later) = (Self::FIRST, Self::TOTAL - 1 - index);
        let (mut place, mut above) = (0, N::USIZE);
        while place < K::USIZE {
            above = Self::most_above(above, K::USIZE - place, later);
            later -= CHOOSE[K::USIZE - place][above];
            result.0.as_mut_slice()[place] = (N::USIZE - 1 - above) as u8;
            place += 1;
        }
        result
    }

    /// The largest `n` that has at most `count` ways to choose `k`. It is known to be below `limit`.
    #[inline(always)]
    const fn most_above(limit: usize, k: usize, count: u64) -> usize {
        if k == 1 {
            return count as usize;
        }
        // If the entries are few or side by side, the walk from the last one is short.
        if 4 * K::USIZE >= N::USIZE && (N::USIZE <= 16 || 4 * K::USIZE >= 3 * N::USIZE) {
            let mut n = limit - 1;
            while CHOOSE[k][n] > count {
                n -= 1;
            }
            return n;
        }
        // If they are close together, the next is nearly always within eight rows.
        if 4 * K::USIZE >= N::USIZE {
            let mut n = limit.saturating_sub(8);
            while CHOOSE[k][n] > count {
                n = n.saturating_sub(8);
            }
            return n + Self::rows_within(n, 1, k, count);
        }
        // Otherwise find the eights and then the ones, by comparisons that do not branch.
        let eights = 8 * Self::rows_within(0, 8, k, count);
        eights + Self::rows_within(eights, 1, k, count)
    }

    /// How many of the next seven rows after `n`, `stride` apart, have at most `count` ways to choose `k`.
    #[inline(always)]
    const fn rows_within(n: usize, stride: usize, k: usize, count: u64) -> usize {
        let (mut rows, mut step) = (0, stride);
        while step < 8 * stride && step < N::USIZE {
            rows += (CHOOSE[k][n + step] <= count) as usize;
            step += stride;
        }
        rows
    }

    /// The next combination, wrapping from the last to the first.
    #[inline(always)]
    #[must_use]
    pub const fn next_lex(mut self) -> Self {
        self.step_forward();
        self
    }

    /// By reference, so that a caller that reads the entries need not put a short list together at every step.
    #[inline(always)]
    const fn step_forward(&mut self) {
        match bytes_of_mut(&mut self.0) {
            [.., last] if const { matches!(K::USIZE, 3..=8) } && *last < N::U8 - 1 => *last += 1,
            _ => *self = self.next_by_words(),
        }
    }

    #[inline(always)]
    const fn next_by_words(mut self) -> Self {
        if const { !IS_UNOPTIMISED && K::USIZE > 2 } {
            let start = (K::USIZE - 1) / 8 * 8;
            let (earlier, rest) = self.0.as_mut_slice().split_at_mut(start);
            if let Some(next) = Self::next_word(word(rest), start, K::USIZE) {
                set_word(rest, next);
                return self;
            }
            // The last word may have only an entry or two, and is then often at its last.
            let Some(before) = earlier.last_chunk_mut::<8>() else { return Self::FIRST };
            if let Some(next) = Self::next_word(word(before), start - 8, start) {
                set_word(before, next);
                set_word(rest, ONES * ((next >> 56) + 1) + STEPS);
                return self;
            }
        }
        self.next_by_bytes()
    }

    /// It works on a copy, since a list that is indexed by a variable cannot stay in registers.
    const fn next_by_bytes(mut self) -> Self {
        if step(bytes_of_mut(&mut self.0), N::U8) { self } else { Self::FIRST }
    }

    /// The step within `list`, the word of entries from `start` up to `end`, unless it is at its last. A caller's loop can
    /// then keep a short list in a register, and need not wait for the store of a single byte in a long one.
    #[inline(always)]
    const fn next_word(list: u64, start: usize, end: usize) -> Option<u64> {
        let last_shift = 8 * (end - 1 - start);
        if list >> last_shift < Self::largest_at(end - 1) as u64 {
            return Some(list + (1 << last_shift));
        }
        let last_list = (ONES * Self::largest_at(start) as u64 + STEPS) & u64::MAX >> (56 - last_shift);
        // The last entry that can still grow does so, and those after it count up from there.
        let Some(bit) = (last_list - list).checked_ilog2() else { return None };
        let shift = bit & !7;
        let grown = (list >> shift & 0xFF) + 1;
        Some(list & !(u64::MAX << shift) | (ONES * grown + STEPS) << shift)
    }

    /// The previous combination, wrapping from the first to the last.
    #[inline]
    #[must_use]
    pub const fn prev_lex(mut self) -> Self {
        let (list, mut place) = (bytes_of_mut(&mut self.0), K::USIZE);
        // A pair needs no branch, so the compiler can step many at once.
        if let [first, second] = list {
            let (has_gap, is_first) = (*first + 1 < *second, *second == 1);
            *first = if is_first { Self::largest_at(0) } else { *first - !has_gap as u8 };
            *second = if has_gap { *second - 1 } else { Self::largest_at(1) };
            return self;
        }
        if const { !IS_UNOPTIMISED && matches!(K::USIZE, 1..=8) } {
            set_word(list, Self::prev_word(word(list)));
            return self;
        }
        while place > 0 {
            place -= 1;
            let least = if place == 0 { 0 } else { list[place - 1] + 1 };
            if list[place] > least {
                list[place] -= 1;
                break;
            }
            list[place] = Self::largest_at(place);
        }
        self
    }

    /// [`prev_lex`](Self::prev_lex) for one to eight entries, as a word.
    #[inline(always)]
    const fn prev_word(list: u64) -> u64 {
        // Each byte says how far its entry is above the least that it could be.
        let slack = list.wrapping_sub((list + ONES) << 8) & u64::MAX >> (64 - 8 * K::USIZE);
        let last_list = ONES * Self::largest_at(0) as u64 + STEPS;
        if slack >> (8 * (K::USIZE - 1)) != 0 {
            return list - (1 << (8 * (K::USIZE - 1)));
        }
        // The last entry that can still shrink does so, and those after it are the largest that they can be.
        let Some(bit) = slack.checked_ilog2() else { return last_list };
        let later = u64::MAX << 8 << (bit & !7);
        (list - (1 << (bit & !7))) & !later | last_list & later
    }

    /// The place of this combination in lexicographic order.
    #[doc(alias = "rank", alias = "index")]
    #[inline(always)]
    #[must_use]
    pub fn lex_index(self) -> u128 {
        self.const_lex_index()
    }

    /// [`lex_index`](Self::lex_index), for a constant.
    #[inline(always)]
    #[must_use]
    pub const fn const_lex_index(self) -> u128 {
        (Self::TOTAL - 1 - self.later_from(0)) as u128
    }

    /// How many later combinations have the same entries before `place`.
    #[inline(always)]
    pub(super) const fn later_from(&self, mut place: usize) -> u64 {
        let mut later = 0;
        while place < K::USIZE {
            later += CHOOSE[K::USIZE - place][N::USIZE - 1 - entry(self, place)];
            place += 1;
        }
        later
    }

    /// [`try_lex_index`](Self::try_lex_index), for a constant. It is never `None`.
    #[must_use]
    pub const fn const_try_lex_index(self) -> Option<u128> {
        Some(self.const_lex_index())
    }

    /// [`from_lex_index`](Self::from_lex_index), for a constant. `None` if `index` is out of range.
    #[must_use]
    pub const fn const_from_lex_index(index: u128) -> Option<Self> {
        if index < Self::TOTAL as u128 { Some(Self::at_index(index as u64)) } else { None }
    }
}
