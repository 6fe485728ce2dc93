//! The next and previous lexicographic arrangement of any slice.
//!
//! Items may repeat, and each distinct arrangement is visited once. As in C++, a step past either
//! end wraps round and returns `false`.

use core::{cmp::Ordering, mem::swap};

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

/// One step in the order that `less` defines.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn step<T>(items: &mut [T], mut less: impl FnMut(&T, &T) -> bool) -> bool {
    // Nearly all steps move only the last two to four items, and need no loop.
    let [.., a, b, c, d] = items else { return long_step(items, items.len(), less) };
    if less(c, d) {
        swap(c, d);
    } else if less(b, c) {
        if less(b, d) {
            swap(b, d)
        } else {
            swap(b, c)
        }
        swap(c, d);
    } else if less(a, b) {
        if less(a, d) {
            swap(a, d);
        } else if less(a, c) {
            swap(a, c);
        } else {
            swap(a, b);
        }
        swap(b, d);
    } else {
        return long_step(items, items.len() - 3, less);
    }
    true
}

/// A step when no item after the first `unknown` is above the one before it.
#[inline]
fn long_step<T>(items: &mut [T], unknown: usize, mut less: impl FnMut(&T, &T) -> bool) -> bool {
    let Some(pivot) = items[..unknown].windows(2).rposition(|pair| less(&pair[0], &pair[1])) else {
        items.reverse();
        return false;
    };
    let (head, tail) = items.split_at_mut(pivot + 1);
    let larger = tail.iter().rposition(|item| less(&head[pivot], item)).unwrap_or(0);
    swap(&mut head[pivot], &mut tail[larger]);
    tail.reverse();
    true
}

/// Steps the first `len` items to their next arrangement. The others must be ascending, and stay so.
#[inline]
#[cfg(feature = "alloc")]
pub(crate) fn step_prefix<T>(items: &mut [T], len: usize, mut less: impl FnMut(&T, &T) -> bool) -> bool {
    let (prefix, unused) = items.split_at_mut(len);
    if let Some(last) = prefix.last_mut() {
        let not_larger = unused.partition_point(|item| !less(last, item));
        if let Some(larger) = unused.get_mut(not_larger) {
            swap(last, larger);
            return true;
        }
    }
    unused.reverse();
    step(items, less)
}
