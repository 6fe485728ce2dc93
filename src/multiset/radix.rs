//! Lists as numbers in a mixed radix: `digits[i]` goes from 0 to `max(i)`, and the last digit moves fastest.

use alloc::vec::Vec;

use super::tally::Tally;
use crate::{error::Error, memory::generated, order::first_digit};

/// Steps to the next list; from the last, wraps and returns `false`.
#[inline]
pub(super) fn increment(digits: &mut [usize], max: impl Fn(usize) -> usize) -> bool {
    let mut place = digits.len();
    while place > 0 {
        place -= 1;
        if digits[place] < max(place) {
            digits[place] += 1;
            return true;
        }
        digits[place] = 0;
    }
    false
}

/// Steps `count` lists on. That must not pass the last.
pub(super) fn add<C: Tally>(digits: &mut [usize], max: impl Fn(usize) -> usize, mut count: C) {
    for (place, digit) in digits.iter_mut().enumerate().rev() {
        if count.is_zero() {
            return;
        }
        let (more, room) = (count.pop_digit(max(place)), max(place) - *digit);
        if more > room {
            *digit = more - room - 1;
            count = count.plus_one();
        } else {
            *digit += more;
        }
    }
}

pub(super) fn number<C: Tally>(digits: &[usize], max: impl Fn(usize) -> usize) -> C {
    /// The number in the digits from `start` to `end`, and how many lists they span. Halving keeps products even.
    fn span<C: Tally>(digits: &[usize], max: &impl Fn(usize) -> usize, start: usize, end: usize) -> (C, C) {
        if end - start == 1 {
            return (C::of(digits[start]), C::of(max(start)).plus_one());
        }
        let middle = start.midpoint(end);
        let (high, high_lists) = span::<C>(digits, max, start, middle);
        let (mut low, low_lists) = span::<C>(digits, max, middle, end);
        low.add(&high.times(&low_lists));
        (low, high_lists.times(&low_lists))
    }
    if !C::CAPPED && !digits.is_empty() {
        return span(digits, &max, 0, digits.len()).0;
    }
    // Most numbers fit a word, where a digit takes one multiplication.
    let (mut word, mut place) = (0u64, 0);
    while place < digits.len()
        && let wide = word as u128 * max(place) as u128 + word as u128 + digits[place] as u128
        && wide <= u64::MAX as u128
    {
        word = wide as u64;
        place += 1;
    }
    let mut number = C::exactly(word as u128);
    while place < digits.len() {
        number = number.times(&C::of(max(place)).plus_one());
        number.add(&C::of(digits[place]));
        place += 1;
    }
    number
}

/// Undoes [`number`], for `len` digits whose `max` is below `usize::MAX`. `number` must be in range.
#[inline]
pub(super) fn digits<C: Tally>(
    len: usize,
    max: impl Fn(usize) -> usize,
    mut number: C,
) -> Result<Vec<usize>, Error> {
    if let Some(number) = number.to_u128()
        && let Some(lists) = count_in_a_word(len, &max)
    {
        // This many 2^64ths lie between `number / lists` and `(number + 1) / lists`. So they have the same first digits.
        let mut fraction = ((number << 64) / lists as u128) as u64 + 1;
        return generated(
            len,
            #[inline(always)]
            |place| first_digit(&mut fraction, max(place) + 1),
        );
    }
    let mut list = generated(
        len,
        #[inline(always)]
        |_| 0,
    )?;
    let (digits, mut place) = (list.as_mut_slice(), len);
    let mut word = loop {
        match number.to_u128() {
            Some(word) if word <= usize::MAX as u128 => break word as usize,
            _ => place -= 1,
        }
        digits[place] = number.pop_digit(max(place));
    };
    while word > 0 {
        place -= 1;
        let radix = max(place) + 1;
        digits[place] = word % radix;
        word /= radix;
    }
    Ok(list)
}

/// How many lists of `len` digits there are, if that fits. Long lists are never counted: in radix 1 that would not end soon.
#[inline(always)]
fn count_in_a_word(len: usize, max: &impl Fn(usize) -> usize) -> Option<u64> {
    if len > u64::BITS as usize {
        return None;
    }
    let (mut lists, mut place) = (1u64, 0);
    while place < len {
        let product = lists as u128 * (max(place) + 1) as u128;
        if product > u64::MAX as u128 {
            return None;
        }
        lists = product as u64;
        place += 1;
    }
    Some(lists)
}
