//! The next and previous lexicographic arrangement of any slice.
//!
//! Items may repeat, and each distinct arrangement is visited once. As in C++, a step past either
//! end wraps round and returns `false`.

use core::cmp::Ordering;

use crate::list::step::step;

/// Rearranges `items` into the next arrangement; from the last, sorts them and returns `false`.
///
/// ```
/// let mut digits = *b"38276";
/// assert!(permtype::lex::next_permutation(&mut digits));
/// assert_eq!(&digits, b"38627");
/// ```
#[inline]
pub fn next_permutation<T: Ord>(items: &mut [T]) -> bool {
    step(items, T::lt)
}

/// Rearranges `items` into the previous arrangement; from the first, reverses them and returns `false`.
///
/// ```
/// let mut letters = *b"ABC";
/// assert!(!permtype::lex::prev_permutation(&mut letters));
/// assert_eq!(&letters, b"CBA");
/// ```
#[inline]
pub fn prev_permutation<T: Ord>(items: &mut [T]) -> bool {
    step(items, T::gt)
}

/// [`next_permutation`] under a comparison function.
///
/// ```
/// let mut weights = [0.5, 1.5, 2.5];
/// permtype::lex::next_permutation_by(&mut weights, f64::total_cmp);
/// assert_eq!(weights, [0.5, 2.5, 1.5]);
/// ```
#[inline]
pub fn next_permutation_by<T>(items: &mut [T], mut compare: impl FnMut(&T, &T) -> Ordering) -> bool {
    step(items, |a, b| compare(a, b).is_lt())
}

/// [`prev_permutation`] under a comparison function.
///
/// ```
/// let mut weights = [0.5, 2.5, 1.5];
/// permtype::lex::prev_permutation_by(&mut weights, f64::total_cmp);
/// assert_eq!(weights, [0.5, 1.5, 2.5]);
/// ```
#[inline]
pub fn prev_permutation_by<T>(items: &mut [T], mut compare: impl FnMut(&T, &T) -> Ordering) -> bool {
    step(items, |a, b| compare(a, b).is_gt())
}

/// [`next_permutation`] in the order of a key.
///
/// ```
/// let mut words = ["z", "yy", "xxx"];
/// permtype::lex::next_permutation_by_key(&mut words, |word| word.len());
/// assert_eq!(words, ["z", "xxx", "yy"]);
/// ```
#[inline]
pub fn next_permutation_by_key<T, K: Ord>(items: &mut [T], mut key: impl FnMut(&T) -> K) -> bool {
    step(items, |a, b| key(a) < key(b))
}

/// [`prev_permutation`] in the order of a key.
///
/// ```
/// let mut words = ["z", "xxx", "yy"];
/// permtype::lex::prev_permutation_by_key(&mut words, |word| word.len());
/// assert_eq!(words, ["z", "yy", "xxx"]);
/// ```
#[inline]
pub fn prev_permutation_by_key<T, K: Ord>(items: &mut [T], mut key: impl FnMut(&T) -> K) -> bool {
    step(items, |a, b| key(a) > key(b))
}
