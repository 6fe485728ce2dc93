//! Sorting numbers that take few different values, however far apart: ratings, prices or hashed labels. A radix sort would
//! carry each through every digit. Here a small hash table counts them, and one pass then places them.

use alloc::vec::Vec;
use core::hint::select_unpredictable;

use super::{counters, sample::sampled_place};
use crate::{
    error::Error,
    memory::{collected, filled, with_room, zeroed},
};

/// The table has up to four slots for each different key, and their numbers have to fit a `u16`.
const MAX_CATEGORIES: usize = 1 << 14;

/// Sorting the different keys pays only if each stands for this many items, on average.
const MIN_REPEATS: usize = 6;

/// A list's keys, each as the number of its slot in the table.
pub(super) struct Counted {
    slots: Vec<u16>,
    /// By slot, where its items start in sorted order.
    starts: Vec<u32>,
}

/// Gives `None` if too many of the keys differ.
pub(super) fn count<T>(items: &[T], key: impl Fn(&T) -> u64) -> Result<Option<Counted>, Error> {
    let Some(most) = room_for_categories(items, &key)? else { return Ok(None) };
    let slot_count = (2 * most + 1).next_power_of_two();
    let (last_slot, shift) = (slot_count - 1, u64::BITS - slot_count.ilog2());
    // An empty slot has the first item's key. No search for that key meets one, since it takes its own slot first.
    let (first_key, first_slot) = (key(&items[0]), home(key(&items[0]), shift));
    let (mut keys, mut starts) = (filled(first_key, slot_count)?, filled(0, slot_count)?);
    let (mut all_slots, mut categories) = (zeroed(items.len())?, with_room(most)?);
    categories.push((first_key, first_slot));

    // Slices make no calls in a debug build.
    let (keys, sizes, slots, mut detours) = (&mut keys[..], &mut starts[..], &mut all_slots[..], 0);
    let find_slot = core::convert::identity(
        #[inline(always)]
        |position: usize, item: &T| {
            let key = key(item);
            let mut slot = home(key, shift);
            while keys[slot] != key {
                let is_empty = keys[slot] == first_key && slot != first_slot;
                // The limit on detours keeps the time linear, even on keys that were chosen to collide.
                if !is_empty && detours < items.len() {
                    slot = (slot + 1) & last_slot;
                    detours += 1;
                } else if is_empty && categories.len() < most {
                    keys[slot] = key;
                    categories.push((key, slot));
                } else {
                    return None;
                }
            }
            slots[position] = slot as u16;
            Some(slot)
        },
    );
    let counted = counters::advance(
        items,
        find_slot,
        sizes,
        #[inline(always)]
        |_, _| {},
    );
    if counted.is_none() {
        return Ok(None);
    }
    categories.sort_unstable_by_key(|&(key, _)| key);
    categories.iter().fold(0, |start, &(_, slot)| start + core::mem::replace(&mut sizes[slot], start));
    Ok(Some(Counted { slots: all_slots, starts }))
}

impl Counted {
    /// The positions in the order of their keys, stably.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn into_positions(mut self) -> Result<Vec<u32>, Error> {
        counters::positions(
            &self.slots,
            #[inline(always)]
            |&slot| slot as usize,
            &mut self.starts,
        )
    }
}

/// The first slot to try. Floats such as 2.5 differ only in their high bits, so those are folded down before the product.
#[inline(always)]
const fn home(key: u64, shift: u32) -> usize {
    ((key ^ key >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> shift) as usize
}

/// How many different keys to allow for, unless a sample shows that there are too many.
fn room_for_categories<T>(items: &[T], key: impl Fn(&T) -> u64) -> Result<Option<usize>, Error> {
    let most = (items.len() / MIN_REPEATS).min(MAX_CATEGORIES);
    // With `most` different keys, a sample of this size has about four pairs of equal ones.
    let size = 3 * most.isqrt();
    let Some(stride) = items.len().checked_div(size) else { return Ok(None) };
    let mut sample = collected((0..size).map(|number| key(&items[sampled_place(number, stride)])))?;
    sample.sort_unstable();
    // Chao's estimate: the more keys were seen just once, and the fewer twice, the more were missed.
    let mut seen = [0; 3];
    sample.chunk_by(u64::eq).for_each(|equal| seen[equal.len().min(3) - 1] += 1);
    let [once, twice, more] = seen;
    let likely = once + twice + more + once * once / (2 * twice + 1);
    // A spare slot costs about as much as an item, so a long list can afford room for rare keys.
    Ok((likely <= most).then(|| (4 * likely + items.len() / 64).min(most)))
}

/// The positions in sorted order, if the list has just two different keys. Their counters stay in registers, where in a table
/// each item would wait for the last one's.
pub(super) fn sorting_two<T>(items: &[T], key: impl Fn(&T) -> u64) -> Result<Option<Vec<u32>>, Error> {
    const SAMPLE: usize = 16;
    let Some(stride) = Some(items.len() / SAMPLE).filter(|&stride| stride > 0) else { return Ok(None) };
    let first = key(&items[0]);
    let mut others =
        (0..SAMPLE).map(|number| key(&items[sampled_place(number, stride)])).filter(|&key| key != first);
    let Some(second) = others.next().filter(|&second| others.all(|key| key == second)) else {
        return Ok(None);
    };
    let (low, high) = (first.min(second), first.max(second));
    let (mut lows, mut highs, mut position) = (0, 0, 0);
    while position < items.len() {
        let key = key(&items[position]);
        lows += (key == low) as usize;
        highs += (key == high) as usize;
        position += 1;
    }
    if lows + highs < items.len() {
        return Ok(None);
    }
    let mut positions = zeroed(items.len())?;
    let (sorted, mut low_end, mut position) = (&mut positions[..], 0, 0);
    while position < items.len() {
        let is_low = key(&items[position]) == low;
        sorted[select_unpredictable(is_low, low_end, lows + position - low_end)] = position as u32;
        low_end += is_low as usize;
        position += 1;
    }
    Ok(Some(positions))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The second list differs only in that all its keys have one home, in any table of up to 256 slots.
    #[test]
    fn keys_that_collide_are_left_to_another_sort() {
        let repeated = |keys: Vec<u64>| keys.repeat(30);
        let spread = repeated((1..=20).map(|label| label << 40).collect());
        let colliding = repeated((0..).filter(|&key| home(key, 56) == 0).take(20).collect());
        assert!(count(&spread, |&key| key).unwrap().is_some());
        assert!(room_for_categories(&colliding, |&key| key).unwrap() >= Some(20));
        assert!(count(&colliding, |&key| key).unwrap().is_none());
    }
}
