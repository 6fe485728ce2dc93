//! The step to the next arrangement of a slice, in lexicographic order.

use core::mem::swap;

/// One step in the order that `less` defines.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn step<T>(items: &mut [T], mut less: impl FnMut(&T, &T) -> bool) -> bool {
    // Nearly all steps move only the last two to four items, and need no loop.
    let [.., a, b, c, d] = items else {
        let [b, c, d] = items else { return long_step(items, items.len(), less) };
        let has_stepped = step_three(b, c, d, &mut less);
        if !has_stepped {
            swap(b, d);
        }
        return has_stepped;
    };
    step_four(a, b, c, d, &mut less) || long_step(items, items.len() - 3, less)
}

/// Steps four items, unless they are in their last order.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn step_four<T>(
    a: &mut T,
    b: &mut T,
    c: &mut T,
    d: &mut T,
    less: &mut impl FnMut(&T, &T) -> bool,
) -> bool {
    if step_three(b, c, d, less) {
        return true;
    } else if !less(a, b) {
        return false;
    }
    if less(a, d) {
        swap(a, d);
    } else if less(a, c) {
        swap(a, c);
    } else {
        swap(a, b);
    }
    swap(b, d);
    true
}

/// Steps three items, unless they are in their last order.
#[cfg_attr(not(debug_assertions), inline(always))]
fn step_three<T>(b: &mut T, c: &mut T, d: &mut T, less: &mut impl FnMut(&T, &T) -> bool) -> bool {
    if !less(c, d) {
        if !less(b, c) {
            return false;
        } else if less(b, d) {
            swap(b, d);
        } else {
            swap(b, c);
        }
    }
    swap(c, d);
    true
}

/// A step when no item after the first `unknown` is above the one before it.
#[inline]
fn long_step<T>(items: &mut [T], unknown: usize, mut less: impl FnMut(&T, &T) -> bool) -> bool {
    // The loops make no calls, for the sake of debug builds.
    let mut first = if unknown == 0 { 0 } else { unknown - 1 };
    while first > 0 && !less(&items[first - 1], &items[first]) {
        first -= 1;
    }
    let ([.., pivot], tail) = items.split_at_mut(first) else {
        items.reverse();
        return false;
    };
    let mut larger = tail.len() - 1;
    while larger > 0 && !less(pivot, &tail[larger]) {
        larger -= 1;
    }
    swap(pivot, &mut tail[larger]);
    tail.reverse();
    true
}

/// [`step`] for items with many copies. It neither reads nor moves most of a run of equal items at the end.
///
/// If the last four items are equal, so are the last `run`. That number is kept true, and 0 always is.
#[inline(always)]
#[cfg(feature = "alloc")]
pub(crate) fn step_with_runs<T: Copy>(
    items: &mut [T],
    run: &mut usize,
    mut less: impl FnMut(&T, &T) -> bool,
) -> bool {
    let [.., a, b, c, d] = items else { return step(items, less) };
    if step_four(a, b, c, d, &mut less) {
        return true;
    }
    *run = step_before_run(items, *run, less);
    *run > 0
}

/// The last four items descend. Gives the length of a run at the new end, or 0 if there is no step.
#[inline]
#[cfg(feature = "alloc")]
fn step_before_run<T: Copy>(items: &mut [T], run: usize, mut less: impl FnMut(&T, &T) -> bool) -> usize {
    let (len, last) = (items.len(), items[items.len() - 1]);
    if less(&last, &items[len - 4]) {
        return long_step(items, len - 3, less) as usize;
    }
    // The items from `first` on descend, and those from `start` on are the run.
    let mut start = len - if run > 4 { run } else { 4 };
    while start > 0 && !less(&last, &items[start - 1]) && !less(&items[start - 1], &last) {
        start -= 1;
    }
    let mut first = start;
    while first > 0 && !less(&items[first - 1], &items[first]) {
        first -= 1;
    }
    if first == 0 {
        return 0;
    }
    let (pivot, mut larger) = (items[first - 1], len - 1);
    while !less(&pivot, &items[larger]) {
        larger = if larger >= start { start } else { larger } - 1;
    }
    super::exchange(items, first - 1, larger);
    // Reverse the tail, but for the pairs that both lie in the run.
    let (mut left, mut right) = (first, len - 1);
    while left < right && (left < start || left == first) {
        super::exchange(items, left, right);
        left += 1;
        right -= 1;
    }
    if less(&last, &items[len - 1]) { 1 } else { len - first - 1 }
}

/// Steps the first `len` items to their next arrangement. The others must be ascending, and stay so.
///
/// None of the first `passed` of those others is above the last of the `len`. That number is kept true, and 0 always is.
#[inline(always)]
#[cfg(feature = "alloc")]
pub(crate) fn step_prefix<T: Copy>(
    items: &mut [T],
    len: usize,
    passed: &mut usize,
    mut less: impl FnMut(&T, &T) -> bool,
) -> bool {
    if len == 0 {
        return false;
    }
    let (last, mut larger) = (items[len - 1], len + *passed);
    while larger < items.len() {
        if less(&last, &items[larger]) {
            super::exchange(items, len - 1, larger);
            *passed = larger + 1 - len;
            return true;
        }
        larger += 1;
    }
    *passed = 0;
    if len == 1 || !less(&items[len - 2], &last) {
        items[len..].reverse();
        return step(items, less);
    }
    // The last is now the greatest. Once it is at the end, the item before it can be stepped in the same way.
    items.copy_within(len.., len - 1);
    items[items.len() - 1] = last;
    larger = len - 1;
    while !less(&items[len - 2], &items[larger]) {
        larger += 1;
    }
    super::exchange(items, len - 2, larger);
    true
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use super::step_with_runs;

    #[test]
    fn a_step_reads_few_items_of_a_long_run() {
        for counts in [[200, 2], [2, 200]] {
            let mut items: [bool; 202] = core::array::from_fn(|place| place >= counts[0]);
            let (mut run, mut steps, mut comparisons) = (0, 0, 0);
            while step_with_runs(&mut items, &mut run, |a, b| {
                comparisons += 1;
                a < b
            }) {
                steps += 1;
            }
            assert_eq!(steps + 1, 202 * 201 / 2);
            assert!(comparisons < 16 * steps, "{comparisons}");
        }
    }
}
