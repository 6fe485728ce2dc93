//! Lists as numbers in a mixed radix: `digits[i]` goes from 0 to `max(i)`, and the last digit moves fastest.

use super::tally::Tally;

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
    let mut number = C::of(0);
    for (place, &digit) in digits.iter().enumerate() {
        number = number.times(&C::of(max(place)).plus_one());
        number.add(&C::of(digit));
    }
    number
}
