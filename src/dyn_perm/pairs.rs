//! Sorting by two numbers, which are joined into one for the radix sort.

use alloc::vec::Vec;

use crate::{
    error::Error,
    list::{Entry, sorting::span},
    memory::collected,
};

/// More ties than this are sooner settled by another radix sort.
const MAX_COMPARED: usize = 128;

/// The positions of `items` in the order of their pairs, stably. `sort` gives those of single numbers.
pub(super) fn sorting<T>(
    items: &[T],
    pair: impl Fn(&T) -> [u64; 2],
    sort: impl Fn(Vec<u64>) -> Result<Vec<u32>, Error>,
) -> Result<Vec<u32>, Error> {
    let (least_first, first_bits) = span(items.iter().map(|item| pair(item)[0]));
    let (least_second, second_bits) = span(items.iter().map(|item| pair(item)[1]));
    // The second number's last bits may not fit. They are read only to settle ties.
    let dropped = (first_bits + second_bits).saturating_sub(u64::BITS);
    let joined = |item: &T| {
        let [first, second] = pair(item);
        (first - least_first).unbounded_shl(second_bits - dropped)
            | (second - least_second).unbounded_shr(dropped)
    };
    let mut positions = sort(collected(items.iter().map(joined))?)?;
    if dropped > 0 {
        for ties in positions.chunk_by_mut(|a, b| joined(&items[a.get()]) == joined(&items[b.get()])) {
            let second = |position: &u32| pair(&items[position.get()])[1];
            if ties.len() <= MAX_COMPARED {
                ties.sort_unstable_by_key(|position| (second(position), *position));
            } else {
                let mut sorted = sort(collected(ties.iter().map(second))?)?;
                sorted.iter_mut().for_each(|place| *place = ties[place.get()]);
                ties.copy_from_slice(&sorted);
            }
        }
    }
    Ok(positions)
}
