//! Plain changes, the order of Steinhaus, Johnson and Trotter: each step swaps two neighbours.
//!
//! The last item sweeps from one end to the other. Between two sweeps the other items make one plain
//! change among themselves, so each item is a *level* that moves when all later ones are at an end.

use core::{convert::Infallible, iter::FusedIterator, ops::ControlFlow};

use crate::{error::Error, list::moves::swap_neighbours};

/// The levels that are kept. An earlier item would first move after more than 33! steps.
const LEVELS: usize = 32;

#[derive(Clone)]
struct Changes {
    len: usize,
    /// From the last item back: how far each is through its sweep.
    moved: [usize; LEVELS],
    /// A bit for each level that is sweeping to the right.
    rightwards: u32,
}

impl Changes {
    const fn of(len: usize) -> Self {
        Self { len, moved: [0; LEVELS], rightwards: 0 }
    }

    #[inline]
    const fn has_ended(&self) -> bool {
        self.len == 0
    }

    /// The position that the next step swaps with the one after it.
    #[inline]
    fn step(&mut self) -> Option<usize> {
        let mut waiting_at_left = 0;
        for (level, sweep) in (1..self.len).rev().take(LEVELS).enumerate() {
            let (moved, is_rightwards) = (self.moved[level], self.rightwards >> level & 1 == 1);
            if moved < sweep {
                self.moved[level] += 1;
                return Some(waiting_at_left + if is_rightwards { moved } else { sweep - 1 - moved });
            }
            waiting_at_left += usize::from(!is_rightwards);
            self.moved[level] = 0;
            self.rightwards ^= 1 << level;
        }
        self.len = 0;
        None
    }
}

/// The `n! - 1` swaps that take `n` items through all their orders. Each `i` means: swap `i` and `i + 1`.
///
/// The order is that of [`for_each_permutation`]. Use this to update a score by one swap at a time, or to
/// permute what is not a slice.
///
/// ```
/// assert!(permtype::plain_changes(3)?.eq([1, 0, 1, 0, 1]));
/// # Ok::<(), permtype::Error>(())
/// ```
///
/// # Errors
/// [`Error::TooLarge`] above `u32::MAX` items.
#[doc(alias = "steinhaus", alias = "johnson", alias = "trotter", alias = "sjt")]
#[inline]
pub fn plain_changes(n: usize) -> Result<impl FusedIterator<Item = usize> + Clone, Error> {
    crate::error::check_item_count(n)?;
    let mut changes = Changes::of(n);
    Ok(core::iter::from_fn(move || changes.step()).fuse())
}

/// Calls `f` on every order of `items`, in place, with no allocation and no clone. The slice ends as it began.
///
/// The order is plain changes: each differs from the one before by a swap of neighbours, and the last item
/// moves first. Equal items count as different.
///
/// ```
/// let (mut letters, mut words) = (['a', 'b', 'c'], Vec::new());
/// permtype::for_each_permutation(&mut letters, |order| words.push(String::from_iter(order)));
/// assert_eq!(words, ["abc", "acb", "cab", "cba", "bca", "bac"]);
/// assert_eq!(letters, ['a', 'b', 'c']);
/// ```
#[doc(alias = "heap")]
#[inline]
pub fn for_each_permutation<T>(items: &mut [T], mut f: impl FnMut(&[T])) {
    let ControlFlow::Continue(()) = try_for_each_permutation::<T, Infallible>(items, |order| {
        f(order);
        ControlFlow::Continue(())
    });
}

/// [`for_each_permutation`], stopping when `f` breaks. The slice then stays in the order that `f` last saw.
///
/// ```
/// use std::ops::ControlFlow::{Break, Continue};
///
/// let mut digits = [1, 2, 3, 4];
/// let found = permtype::try_for_each_permutation(&mut digits, |d| if d[0] == d[1] + d[3] { Break(()) } else { Continue(()) });
/// assert_eq!((found, digits), (Break(()), [4, 1, 2, 3]));
/// ```
#[inline]
pub fn try_for_each_permutation<T, B>(
    items: &mut [T],
    mut f: impl FnMut(&[T]) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let len = items.len();
    f(items)?;
    if len < 2 {
        return ControlFlow::Continue(());
    }
    // The steps at the first positions are written out. On an array, the compiler then knows which items each one
    // moves, and has `f` read only those again. The sweeping item comes `from` that far after the position.
    macro_rules! steps_at {
        ($($position:literal)*; from $from:literal) => {$(
            if $position + 1 < len {
                swap_neighbours(items, $position + $from, $position + 1 - $from);
                f(items)?;
            }
        )*};
    }
    const WRITTEN_OUT: usize = 12;
    // The last item sweeps left and then right, with a change of the others after each sweep. Those round trips go
    // in batches, because the compiler inlines a larger `f` into a nested loop. There are `(len - 1)! / 2` in all.
    let (mut others, batch) = (Changes::of(len - 1), if len > 3 { 3 } else { 1 });
    while !others.has_ended() {
        for _ in 0..batch {
            for position in (WRITTEN_OUT..len - 1).rev() {
                swap_neighbours(items, position + 1, position);
                f(items)?;
            }
            steps_at!(11 10 9 8 7 6 5 4 3 2 1 0; from 1);
            if let Some(position) = others.step() {
                swap_neighbours(items, position + 1, position + 2);
                f(items)?;
            }
            if len == 2 {
                break;
            }
            steps_at!(0 1 2 3 4 5 6 7 8 9 10 11; from 0);
            for position in WRITTEN_OUT..len - 1 {
                swap_neighbours(items, position, position + 1);
                f(items)?;
            }
            if let Some(position) = others.step() {
                swap_neighbours(items, position, position + 1);
                f(items)?;
            }
        }
    }
    items.swap(0, 1);
    ControlFlow::Continue(())
}
