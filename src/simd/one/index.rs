//! The lexicographic index of a list of up to 16 entries, by SSE2.
//!
//! One instruction multiplies neighbours by their weights and adds them. Twice over, that turns a Lehmer code into four numbers.

use super::{
    List, MIN_CHOSEN, cpu,
    lanes::{load_for_a_mask, split},
    lehmer,
};
use crate::{order::Uint320, rank::Size, simd::isa::LANE, table::table};

/// Whether every index fits a word, and vectors find it sooner in a whole search.
const fn pays(len: usize, rank: usize) -> bool {
    const LAST_WORD: u128 = u64::MAX as u128;
    // A search that looks its states up by index mostly makes them by `swap`, and a wide load would wait for that.
    // At rank 8 `swap` writes a whole word, and above 12 no table is large enough for such a search.
    let is_quicker =
        if len == rank { matches!(len, 8 | 13..=LANE) } else { matches!(len, MIN_CHOSEN..=LANE) };
    is_quicker && matches!(Uint320::falling_factorial(rank, len).to_u128(), Some(..=LAST_WORD))
}

/// The index of a list of `K` out of `N`.
#[inline(always)]
pub(super) fn lex_index<K: Size, N: Size>(list: &List<K>) -> Option<u64> {
    if const { !pays(K::USIZE, N::USIZE) } {
        return None;
    }
    let code = lehmer::convert::<K, true>(load_for_a_mask(list))[0];
    let by_digit = const { table!([0; LANE], |digit| weight::<K, N>(digit, 1)) };
    let by_pair = const { table!([0; LANE / 2], |pair| weight::<K, N>(pair, 2)) };
    let [low, high] = split(cpu::weighed_in_fours(code, by_digit, by_pair));
    let eight = |fours: u64, start: usize| (fours & 0xFFFF_FFFF) * span::<K, N>(start + 4, 4) + (fours >> 32);
    Some(if K::USIZE <= 8 { eight(low, 0) } else { eight(low, 0) * span::<K, N>(8, 8) + eight(high, 8) })
}

/// The weight of a group of `len` digits, where each two groups make one number. Those past the list count for nothing.
const fn weight<K: Size, N: Size>(group: usize, len: usize) -> i16 {
    if group * len >= K::USIZE {
        0
    } else if group % 2 == 1 {
        1
    } else {
        span::<K, N>((group + 1) * len, len) as i16
    }
}

/// The product of the radices of `len` digits from `start` on, as far as the list has any.
#[inline(always)]
const fn span<K: Size, N: Size>(start: usize, len: usize) -> u64 {
    let (mut product, mut digit) = (1, start);
    while digit < start + len && digit < K::USIZE {
        product *= (N::USIZE - digit) as u64;
        digit += 1;
    }
    product
}
