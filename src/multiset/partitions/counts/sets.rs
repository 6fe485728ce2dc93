//! How many partitions a set has.

use alloc::vec;

use super::table;
use crate::{
    error::Error,
    multiset::{
        partitions::limits::Limits,
        tally::{Tally, bits_of_power, volume},
    },
};

/// `n` is at least 2.
pub(super) fn count<C: Tally>(n: usize, limits: Limits) -> Result<C, Error> {
    let by_table = || table::count(vec![1; n], limits);
    if limits.min_size == limits.max_size {
        with_shape(&vec![limits.min_size; limits.min_blocks])
    } else if limits.min_size == 1 && !limits.caps_sizes(n) {
        stirling(n, limits).or_else(|_| by_table())
    } else {
        by_table().or_else(|_| block_by_block(n, limits))
    }
}

/// `shape` is sorted. Each size picks its items, and then the first item left picks its companions.
pub(super) fn with_shape<C: Tally>(shape: &[usize]) -> Result<C, Error> {
    let mut left: usize = shape.iter().sum();
    C::check_factors(shape.iter().rev().skip(1).sum())?;
    Ok(C::product(shape.chunk_by(usize::eq).flat_map(|equal| {
        let (size, items) = (equal[0], equal[0] * equal.len());
        left -= items;
        let companions = (1..=equal.len()).map(move |blocks| C::binomial(blocks * size - 1, size - 1));
        companions.chain([C::binomial(left + items, items)])
    })))
}

/// Stirling numbers. `ways[extra]` counts the partitions with that many more items than blocks.
fn stirling<C: Tally>(n: usize, limits: Limits) -> Result<C, Error> {
    let most_extra = n - limits.min_blocks;
    // With two blocks or more, each extra item at least doubles the count.
    if let Some(overflow) = C::OVERFLOW.filter(|_| n - limits.min_blocks.max(2) >= u128::BITS as usize) {
        return Ok(overflow);
    }
    let steps = (1..=limits.max_blocks).map(|blocks| most_extra.min(n - blocks) as u128).sum();
    let bits = bits_of_power(limits.max_blocks, n.min(2 * most_extra));
    C::check_table(most_extra as u128 + 1, steps, bits)?;
    let (mut ways, mut sum) = (C::empty_table(most_extra)?, C::of(0));
    for blocks in 1..=limits.max_blocks {
        for extra in 1..=most_extra.min(n - blocks) {
            let last_item_joins = ways[extra - 1].times(&C::of(blocks));
            ways[extra].add(&last_item_joins);
        }
        if blocks >= limits.min_blocks {
            sum.add(&ways[n - blocks]);
        }
    }
    Ok(sum)
}

/// `ways[extra]` counts the partitions with that many more items than their blocks must have.
fn block_by_block<C: Tally>(n: usize, limits: Limits) -> Result<C, Error> {
    let Limits { min_blocks, max_blocks, min_size, max_size, .. } = limits;
    let (most_extra, spread) = (n - min_blocks * min_size, max_size - min_size);
    let steps = volume([max_blocks, most_extra + 1, spread + 1, C::binomial_steps(max_size)]);
    let bits = bits_of_power(max_blocks, if min_size == 1 { n.min(2 * most_extra) } else { n });
    C::check_table(most_extra as u128 + 1, steps, bits)?;
    let (mut ways, mut sum) = (C::empty_table(most_extra)?, C::of(0));
    for blocks in 1..=max_blocks {
        for extra in (0..=most_extra.min(n - blocks * min_size)).rev() {
            let mut total = C::of(0);
            for more in (0..=spread.min(extra)).filter(|more| !ways[extra - more].is_zero()) {
                let companions = C::binomial(blocks * min_size + extra - 1, min_size + more - 1);
                total.add(&companions.times(&ways[extra - more]));
            }
            ways[extra] = total;
        }
        if blocks >= min_blocks {
            sum.add(&ways[n - blocks * min_size]);
        }
    }
    Ok(sum)
}
