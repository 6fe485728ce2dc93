//! Steps through the lists whose digit `i` is below `len - i`, with the first the least significant.
//!
//! Those are the positions of a chain. Eight digits are handled at a time, as one word.

use super::words::{set_word, word};
use crate::{profile::IS_UNOPTIMISED, rank::MAX_RANK, table::table};

/// The largest digits of the longest list. A shorter list has the last of them.
const LARGEST: [u8; MAX_RANK] = table!([0; MAX_RANK], |place| (MAX_RANK - 1 - place) as u8);

/// Adds one, or subtracts one unless `up`, wrapping round.
#[inline(always)]
pub(crate) const fn step(mut digits: &mut [u8], up: bool) {
    // Unoptimised, the words cost more than they save.
    if IS_UNOPTIMISED && up {
        while let [digit, later @ ..] = digits {
            if (*digit as usize) < later.len() {
                *digit += 1;
                return;
            }
            *digit = 0;
            digits = later;
        }
        return;
    }
    while !digits.is_empty() {
        let (len, largest) =
            (if digits.len() < 8 { digits.len() } else { 8 }, LARGEST.split_at(MAX_RANK - digits.len()).1);
        let (now, later) = digits.split_at_mut(len);
        let largest = word(largest.split_at(len).0);
        // `left` has how far each digit can still move. A step in either direction subtracts one from that.
        let left = if up { largest - word(now) } else { word(now) };
        let fewer = if left & 0xFF != 0 {
            left - 1
        } else {
            let moving_digit = 1u64.unbounded_shl(left.trailing_zeros() & !7);
            left - moving_digit + (largest & moving_digit.wrapping_sub(1))
        };
        set_word(now, if up { largest - fewer } else { fewer });
        if left != 0 {
            return;
        }
        digits = later;
    }
}
