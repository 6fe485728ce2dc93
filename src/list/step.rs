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
///
/// None of the first `passed` of those others is above the last of the `len`. That number is kept true, and 0 always is.
#[inline]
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
