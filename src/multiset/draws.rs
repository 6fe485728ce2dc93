//! Uniform choices of numbers, from which listings draw their results.

use alloc::vec::Vec;

use super::indexed::list_of;
use crate::{
    error::Error,
    list::exchange,
    memory::{fill_up, filled, generated, make_room, with_room, zeroed},
    order::{Dice, shuffle},
};

/// Up to this many numbers, comparing each with all the others takes less time than any table.
const FEW: usize = 16;

/// Makes `drawn` a uniform choice of numbers below `n`, ascending. Its last entry must be uniform below `n`, the one before
/// below `n - 1`, and so on.
///
/// This is Floyd's method: each entry in turn is chosen, or if that number is taken, the largest that it could have been.
#[inline]
pub(super) fn make_combination(n: usize, drawn: &mut [usize]) -> Result<(), Error> {
    /// So many numbers for each one that is chosen are sooner passed in a bit set than the chosen are sorted.
    const MAX_SPARSENESS: usize = 256;
    const SHORT: usize = 2;
    if n <= 64 * SHORT {
        in_bits(&mut [0; SHORT], n, drawn);
    } else if drawn.len() <= FEW {
        in_order(n, drawn);
    } else if n / MAX_SPARSENESS <= drawn.len() {
        in_bits(&mut zeroed(n.div_ceil(64))?, n, drawn);
    } else {
        hashed(n, drawn)?;
    }
    Ok(())
}

#[inline(always)]
fn in_bits(words: &mut [u64], n: usize, list: &mut [usize]) {
    let mut place = 0;
    while place < list.len() {
        let drawn = list[place];
        let chosen = if words[drawn / 64] >> (drawn % 64) & 1 == 0 { drawn } else { n - list.len() + place };
        words[chosen / 64] |= 1 << (chosen % 64);
        place += 1;
    }
    let (mut word, mut bits) = (0, words[0]);
    place = 0;
    while place < list.len() {
        while bits == 0 {
            word += 1;
            bits = words[word];
        }
        list[place] = 64 * word + bits.trailing_zeros() as usize;
        bits &= bits - 1;
        place += 1;
    }
}

#[inline(always)]
fn in_order(n: usize, list: &mut [usize]) {
    let mut len = 0;
    while len < list.len() {
        let (mut place, mut is_taken) = (0, false);
        while place < len {
            is_taken |= list[place] == list[len];
            place += 1;
        }
        // Each place keeps the smaller of two and passes the larger on, with no branch to mispredict.
        let mut carried = if is_taken { n - list.len() + len } else { list[len] };
        place = 0;
        while place < len {
            let held = list[place];
            list[place] = if held < carried { held } else { carried };
            carried = if held < carried { carried } else { held };
            place += 1;
        }
        list[len] = carried;
        len += 1;
    }
}

#[inline]
fn hashed(n: usize, list: &mut [usize]) -> Result<(), Error> {
    /// No number below `n` is this.
    const FREE: usize = usize::MAX;
    // The table is at most half full. The standard sets would abort if memory ran out.
    let mut slots = filled(FREE, 2 * list.len())?;
    let mut insert = |number: usize| {
        let hash = u128::from((number as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15));
        let mut slot = ((hash * slots.len() as u128) >> 64) as usize;
        while slots[slot] != FREE && slots[slot] != number {
            slot = if slot + 1 < slots.len() { slot + 1 } else { 0 };
        }
        core::mem::replace(&mut slots[slot], number) == FREE
    };
    for (largest, entry) in (n - list.len()..n).zip(&mut *list) {
        if !insert(*entry) {
            insert(largest);
            *entry = largest;
        }
    }
    list.sort_unstable();
    Ok(())
}

/// The first `k` of the numbers below `n`, once they are shuffled.
#[inline]
pub(super) fn arrangement<D: Dice + ?Sized>(n: usize, k: usize, dice: &mut D) -> Result<Vec<usize>, Error> {
    if k > FEW && n / k <= k {
        let mut deck = generated(n, |number| number)?;
        shuffle_start(&mut deck, k, dice);
        deck.truncate(k);
        return Ok(deck);
    }
    // There is no deck: each place's card is followed back through the swaps before it.
    let mut hand = generated(k, |place| place + dice.up_to(n - 1 - place))?;
    let (swapped_with, mut place) = (hand.as_mut_slice(), k);
    while place > 0 {
        place -= 1;
        let (mut card, mut earlier) = (swapped_with[place], place);
        while earlier > 0 {
            earlier -= 1;
            card = if swapped_with[earlier] == card { earlier } else { card };
        }
        swapped_with[place] = card;
    }
    Ok(hand)
}

/// The first `count` steps of a shuffle.
#[inline(always)]
pub(super) fn shuffle_start<D: Dice + ?Sized>(items: &mut [usize], count: usize, dice: &mut D) {
    let mut place = 0;
    while place < count {
        let other = place + dice.up_to(items.len() - 1 - place);
        exchange(items, place, other);
        place += 1;
    }
}

/// Positive parts that add up to `n`, which is above 0. A bit for each unit says whether a part ends with it.
#[inline]
pub(super) fn composition<D: Dice + ?Sized>(n: usize, dice: &mut D) -> Result<Vec<usize>, Error> {
    let (mut parts, mut start, mut sum) = (with_room(n / 2 + n.isqrt() + 1)?, 0, 0);
    while start < n {
        let (mut ends, units) = (dice.word(), (n - start).min(64));
        if start + units == n {
            ends = (ends | 1 << 63) >> (64 - units);
        }
        make_room(&mut parts, ends.count_ones() as usize)?;
        fill_up(
            &mut parts,
            #[inline(always)]
            || {
                if ends == 0 {
                    return None;
                }
                let part = start + ends.trailing_zeros() as usize + 1 - sum;
                sum += part;
                ends &= ends - 1;
                Some(part)
            },
        );
        start += units;
    }
    Ok(parts)
}

/// The block number of each item, in a partition of a set into blocks of these `sizes`.
#[inline]
pub(super) fn blocks<D: Dice + ?Sized>(sizes: &[usize], dice: &mut D) -> Result<Vec<usize>, Error> {
    const UNSEEN: usize = usize::MAX;
    let (mut blocks, mut numbers) = (list_of(sizes)?, filled(UNSEEN, sizes.len())?);
    let (list, numbers) = (blocks.as_mut_slice(), numbers.as_mut_slice());
    shuffle(dice, list);
    // Blocks are numbered in order of their first items. Every partition comes from equally many shuffles.
    let (mut item, mut seen) = (0, 0);
    while item < list.len() {
        let number = &mut numbers[list[item]];
        let is_new = *number == UNSEEN;
        *number = if is_new { seen } else { *number };
        seen += is_new as usize;
        list[item] = *number;
        item += 1;
    }
    Ok(blocks)
}
