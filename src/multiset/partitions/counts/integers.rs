//! How many partitions an integer has. Each count is a coefficient of a product of short series.

use alloc::vec;

use crate::{
    error::Error,
    multiset::{
        partitions::limits::Limits,
        tally::{Tally, bits_of_power, volume},
    },
};

/// The partition number of this passes `u128`.
pub(super) const ENOUGH_EQUAL: usize = 1500;

/// Up to this many block counts are worth counting one by one.
const FEW: usize = 4;

/// A bound on the bits in the number of partitions of `n` into at most `parts` parts, or kinds of part.
#[inline]
fn bits(n: usize, parts: usize) -> u128 {
    (4 * n.isqrt() as u128).min(bits_of_power(n, parts))
}

/// Adds to each coefficient the one `distance` before it, in the given order of places.
fn add_earlier<C: Tally>(series: &mut [C], distance: usize, places: impl Iterator<Item = usize>) {
    for place in places {
        let (before, after) = series.split_at_mut(place);
        after[0].add(&before[place - distance]);
    }
}

pub(in crate::multiset) fn count<C: Tally>(n: usize, mut limits: Limits, distinct: bool) -> Result<C, Error> {
    if n == 0 {
        return Ok(C::of(1));
    }
    limits.max_blocks = limits.most_blocks(n, distinct);
    let Limits { min_blocks, max_blocks, min_size, max_size, .. } = limits;
    if !limits.binding && !distinct {
        return unlimited(n);
    }
    let one_by_one = (max_blocks < min_blocks.saturating_add(FEW)).then(|| {
        (min_blocks..=max_blocks).try_fold(C::of(0), |mut sum, parts| {
            sum.add(&with_exactly(parts, n, limits, distinct)?);
            Ok::<_, Error>(sum)
        })
    });
    match one_by_one {
        Some(Ok(sum)) => Ok(sum),
        _ if distinct || limits.counts_blocks => by_part_count(n, limits, distinct),
        _ => from_coins(n, (0..max_size - min_size + 1).map(|more| min_size + more))
            .or_else(|_| by_part_count(n, limits, distinct)),
    }
}

/// Euler's recurrence subtracts, so it is only for numbers that cannot overflow.
fn unlimited<C: Tally>(n: usize) -> Result<C, Error> {
    /// The partition number of this has 105 bits, which leaves room for the sums.
    const MAX_SAFE: usize = 1000;
    if let (Some(overflow), true) = (C::OVERFLOW, n > MAX_SAFE) {
        return if n >= ENOUGH_EQUAL { Ok(overflow) } else { from_coins(n, 1..n + 1) };
    }
    C::check_table(n as u128 + 1, volume([2, n, n.isqrt()]), bits(n, n))?;
    let mut numbers = vec![C::of(1)];
    for m in 1..=n {
        // The pentagonal numbers come in pairs: `k (3k - 1) / 2`, and `k` more.
        let (mut sums, earlier, mut k, mut step) = ([C::of(0), C::of(0)], numbers.as_slice(), 1, 1);
        while step <= m {
            sums[k % 2].add(&earlier[m - step]);
            if step + k <= m {
                sums[k % 2].add(&earlier[m - step - k]);
            }
            step += 3 * k + 1;
            k += 1;
        }
        let [minus, mut plus] = sums;
        plus.subtract(&minus);
        numbers.push(plus);
    }
    Ok(numbers.swap_remove(n))
}

/// Subtract from each part the least that it can be. For 3 parts from 2 to 6 that make 10, this leaves 4 to split into at most
/// 3 parts of at most 4: a diagram in a box of 3 by 4. The count is the same for the box on its side, and for the 8 cells that
/// the diagram leaves empty, so the cheapest of those is taken.
fn with_exactly<C: Tally>(parts: usize, n: usize, limits: Limits, distinct: bool) -> Result<C, Error> {
    let rest = n - limits.least_sum(parts, distinct) as usize;
    let width = (limits.max_size - limits.min_size).checked_sub(usize::from(distinct) * (parts - 1));
    let Some((width, others)) =
        width.and_then(|width| Some((width, volume([parts, width]).checked_sub(rest as u128)?)))
    else {
        return Ok(C::of(0));
    };
    let rest = others.min(rest as u128) as usize;
    let (short, long) = (parts.min(width), parts.max(width));
    if short >= rest {
        unlimited(rest)
    } else if long >= rest {
        from_coins(rest, 1..short + 1)
    } else {
        let in_box = Limits { min_blocks: short, max_blocks: short, min_size: 0, max_size: long, ..limits };
        by_part_count(rest, in_box, false)
    }
}

/// Gaussian binomial coefficients, each from the one for a part fewer.
fn by_part_count<C: Tally>(n: usize, limits: Limits, distinct: bool) -> Result<C, Error> {
    let Limits { min_blocks, max_blocks, min_size, max_size, .. } = limits;
    let rest = |parts| n - limits.least_sum(parts, distinct) as usize;
    let (longest, spread) = (rest(min_blocks), max_size - min_size);
    C::check_table(longest as u128 + 1, volume([2, longest, max_blocks]), bits(n, max_blocks))?;
    let (mut series, mut sum, mut has_subtracted) = (C::empty_table(longest)?, C::of(0), false);
    for parts in 1..=max_blocks {
        series.truncate(rest(parts) + 1);
        let (len, too_wide) =
            (series.len(), if distinct { spread + 2 - parts } else { spread.saturating_add(parts) });
        add_earlier(&mut series, parts, parts..len);
        for place in (too_wide..len).rev() {
            let (before, after) = series.split_at_mut(place);
            after[0].subtract(&before[place - too_wide]);
            has_subtracted = true;
        }
        if parts >= min_blocks {
            sum.add(&series[len - 1]);
        }
    }
    // A term may have overflowed although the sum, after subtractions, fits. So count again without subtracting.
    if sum.overflowed() && has_subtracted { by_size_and_count(n, limits, distinct) } else { Ok(sum) }
}

/// The slow way, which only adds: `ways[parts][sum]`, for one size of part after another.
fn by_size_and_count<C: Tally>(n: usize, limits: Limits, distinct: bool) -> Result<C, Error> {
    let (most, sizes) = (limits.max_blocks, limits.min_size..=limits.max_size);
    C::check_table((most as u128 + 1) * (n as u128 + 1), 0, 0)?;
    C::check_table(0, sizes.clone().map(|size| volume([most, n - size + 1])).sum(), 0)?;
    let mut ways = vec![vec![C::of(0); n + 1]; most + 1];
    ways[0] = C::empty_table(n)?;
    for size in sizes {
        // For distinct parts, go from the most parts down, so that no row already holds this size when it is read.
        for parts in (1..=most).map(|parts| if distinct { most + 1 - parts } else { parts }) {
            let [fewer, row] = &mut ways[parts - 1..=parts] else { unreachable!() };
            row[size..].iter_mut().zip(&*fewer).for_each(|(cell, earlier)| cell.add(earlier));
        }
    }
    Ok(C::sum(ways[limits.min_blocks..].iter().map(|row| &row[n])))
}

/// The ways to make `n` from `coins`, each of which is from 1 to `n`.
pub(in crate::multiset) fn from_coins<C: Tally>(
    mut n: usize,
    coins: impl ExactSizeIterator<Item = usize> + Clone,
) -> Result<C, Error> {
    let (kinds, bits) = (coins.len(), bits(n, coins.len()));
    C::check_table(kinds as u128, 0, 0)?;
    let one_of_each: u128 = coins.clone().map(|coin| coin as u128).sum();
    let plain_steps = kinds as u128 * (n as u128 + 1) - one_of_each;
    let halving_steps = (2 * one_of_each).saturating_mul(bits_of_power(n, kinds));
    let plain_fits = C::check_table(n as u128 + 1, plain_steps, bits);
    if plain_fits.is_ok() && plain_steps / 4 <= halving_steps {
        let mut series = C::empty_table(n)?;
        coins.for_each(|coin| add_earlier(&mut series, coin, coin..n + 1));
        return Ok(series.swap_remove(n));
    }
    // Chooses the lowest bit of how often each coin is used, and halves what is left.
    C::check_table(2 * one_of_each, halving_steps, bits)?;
    let mut series = C::empty_table(0)?;
    while n > 0 {
        for coin in coins.clone() {
            let len = (series.len() + coin).min(n.saturating_add(1));
            series.resize(len, C::of(0));
            add_earlier(&mut series, coin, (coin..len).rev());
        }
        series = series.into_iter().skip(n % 2).step_by(2).collect();
        n /= 2;
    }
    Ok(series.into_iter().next().unwrap_or(C::of(0)))
}
