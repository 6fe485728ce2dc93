//! The checks that the crate's own tests make wherever a list is taken on trust.

use crate::profile::IS_CHECKED;

/// Panics, in the crate's own tests, unless `list` holds each number below its length once.
#[inline(always)]
#[track_caller]
pub(crate) const fn check_short(list: &[u8]) {
    if IS_CHECKED {
        assert!(is_short_permutation(list), "a list that was taken on trust is not a permutation");
    }
}

const fn is_short_permutation(mut list: &[u8]) -> bool {
    let (len, mut seen) = (list.len() as u32, 0u64);
    while let [entry, rest @ ..] = list {
        seen |= 1u64.unbounded_shl(*entry as u32);
        list = rest;
    }
    seen.trailing_ones() == len
}

/// [`check_short`] for any length. It allocates nothing, so that tests of memory still hold. The price is that
/// it compares only the range and a sum of hashes.
#[cfg(feature = "alloc")]
#[inline(always)]
#[track_caller]
pub(crate) fn check<E: super::Entry>(list: &[E]) {
    if IS_CHECKED {
        let hash = |item: usize| {
            let mixed = (item as u64 + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            (mixed ^ mixed >> 32).wrapping_mul(mixed)
        };
        let mut balance = 0u64;
        for (position, entry) in list.iter().enumerate() {
            assert!(entry.get() < list.len(), "a list that was taken on trust is not a permutation");
            balance = balance.wrapping_add(hash(entry.get())).wrapping_sub(hash(position));
        }
        assert!(balance == 0, "a list that was taken on trust is not a permutation");
    }
}

#[cfg(all(test, debug_assertions, feature = "std"))]
mod tests {
    use std::panic::catch_unwind;

    use itertools::Itertools;

    #[test]
    fn only_permutations_pass() {
        for list in core::iter::repeat_n(0..5u8, 4).multi_cartesian_product() {
            let is_valid = list.iter().sorted().eq(&[0, 1, 2, 3]);
            assert_eq!(catch_unwind(|| super::check_short(&list)).is_ok(), is_valid);
            assert_eq!(catch_unwind(|| super::check(&list)).is_ok(), is_valid);
        }
    }
}
