//! Spot checks on a long list, by which an algorithm is chosen.

/// So many items are compared with one another, to see how many are equal.
pub(super) const TIE_SAMPLE: usize = 64;

/// One place in each `stride`. An uneven step keeps a sample from falling in with a period of the data.
#[inline]
pub(super) const fn sampled_place(number: usize, stride: usize) -> usize {
    number * stride + number * 7919 % stride
}

/// How many items in a sample of a long list equal an earlier one.
pub(super) fn sampled_ties<T>(items: &[T], mut are_equal: impl FnMut(&T, &T) -> bool) -> usize {
    let item = |number: usize| &items[sampled_place(number, items.len() / TIE_SAMPLE)];
    (1..TIE_SAMPLE)
        .filter(|&number| (0..number).any(|earlier| are_equal(item(earlier), item(number))))
        .count()
}
