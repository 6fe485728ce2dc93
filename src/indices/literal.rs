//! Literals that are checked while compiling.

use super::Indices;
use crate::{
    error::constant::Message,
    list::constant::{BadItem, with_cycles},
    rank::{MAX_RANK, Size, first_bytes},
};

/// An [`Indices`] from its index list, checked at compile time and usable in a `const`.
///
/// ```
/// use permtype::{IndicesOf, indices};
///
/// const P: IndicesOf<3> = indices![2, 0, 1];
/// assert_eq!(P.as_slice(), [2, 0, 1]);
/// ```
#[macro_export]
macro_rules! indices {
    ($($entry:expr),* $(,)?) => {{
        // Named constants are evaluated by `cargo check`; inline `const` blocks are not.
        const __PERMTYPE_LIST: &[usize] = &[$($entry),*];
        const __PERMTYPE_INDICES: $crate::IndicesOf<{ __PERMTYPE_LIST.len() }> =
            $crate::__private::indices_literal(__PERMTYPE_LIST);
        __PERMTYPE_INDICES
    }};
}

/// The body of [`indices!`].
///
/// # Panics
/// Unless `list` is a permutation of rank `N`, and so stops the build.
#[track_caller]
#[must_use]
pub const fn indices_literal<N: Size>(list: &[usize]) -> Indices<N> {
    assert!(list.len() == N::USIZE, "the list's length is not the rank");
    let mut entries = [0; MAX_RANK];
    let (mut seen, mut position) = (0u64, 0);
    while position < list.len() {
        let entry = list[position];
        if entry >= N::USIZE {
            refuse(entry, position, " is out of range: entries count from 0");
        } else if seen >> entry & 1 == 1 {
            refuse(entry, position, " is a duplicate");
        }
        seen |= 1 << entry;
        entries[position] = entry as u8;
        position += 1;
    }
    Indices::from_valid(first_bytes(&entries))
}

#[track_caller]
const fn refuse(value: usize, position: usize, problem: &str) -> ! {
    Message::new("not a permutation: entry ")
        .number(value)
        .text(" at position ")
        .number(position)
        .text(problem)
        .fail()
}

/// An [`Indices`] from disjoint cycles that count from 0, checked at compile time and usable in a `const`.
///
/// The rank is inferred, and items in no cycle stay where they are. An item is a number or the name of a `usize`
/// constant, and commas between items are optional. For a [`Perm`](crate::Perm), call `const_to_perm` on the result.
///
/// ```
/// use permtype::{IndicesOf, cycles};
///
/// const TURN: IndicesOf<6> = cycles![(0 1 2)(3 4)];
/// assert_eq!(TURN.as_slice(), [1, 2, 0, 4, 3, 5]);
/// ```
#[macro_export]
macro_rules! cycles {
    (@cycle $($item:expr),* $(,)?) => { &[$($item),*] };
    (@cycle $($item:tt)*) => { &[$($item),*] };
    ($(($($items:tt)*) $(,)?)*) => {{
        // A named constant is evaluated by `cargo check`, but cannot infer a rank. So it checks all that it can.
        const __PERMTYPE_CYCLES: $crate::__private::CheckedCycles =
            $crate::__private::CheckedCycles::new(&[$($crate::cycles!(@cycle $($items)*)),*]);
        const { __PERMTYPE_CYCLES.at_rank() }
    }};
}

/// The body of [`cycles!`]: cycles that are disjoint at some rank.
#[derive(Clone, Copy, Debug)]
pub struct CheckedCycles(&'static [&'static [usize]]);

impl CheckedCycles {
    /// Stops the build if an item is repeated.
    #[track_caller]
    #[must_use]
    pub const fn new(cycles: &'static [&'static [usize]]) -> Self {
        Self(cycles).list(MAX_RANK);
        Self(cycles)
    }

    /// Stops the build if an item is `N` or more.
    #[track_caller]
    #[must_use]
    pub const fn at_rank<N: Size>(self) -> Indices<N> {
        Indices::from_valid(first_bytes(&self.list(N::USIZE)))
    }

    #[track_caller]
    const fn list(self, rank: usize) -> [u8; MAX_RANK] {
        let message = Message::new("not a permutation: item ");
        match with_cycles(rank, self.0) {
            Ok(list) => list,
            Err(BadItem::Repeated(item)) => {
                message.number(item).text(" is repeated, but cycles must be disjoint").fail()
            }
            Err(BadItem::OutOfRange(item)) => message
                .number(item)
                .text(" is out of range: items count from 0, and must be below ")
                .number(rank)
                .fail(),
        }
    }
}
