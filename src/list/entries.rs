//! Reading the entries of a fixed form, so that the compiler knows their bound.
//!
//! An entry is below the rank, so `cost[i][p.entry(i)]` and `cost[i][p[i] as usize]` need no bounds check. `entry` also
//! makes no calls, which is what takes the time in a debug build.
#![allow(unsafe_code)]

use core::{hint::assert_unchecked, iter::FusedIterator, slice::SliceIndex};

use super::{ASCENDING, words::word};
use crate::{
    profile::{IS_CHECKED, IS_UNOPTIMISED},
    rank::{MAX_RANK, raw_bytes},
};

/// A form that stores its entries.
///
/// # Safety
/// A value is just `LEN` bytes, which are all different and below `BOUND`.
pub(crate) unsafe trait Bounded: Copy {
    const LEN: usize;
    const BOUND: usize;
}

/// # Panics
/// Unless `position` is below the length.
#[inline(always)]
#[track_caller]
pub(crate) const fn entry<L: Bounded>(list: &L, position: usize) -> usize {
    // This is the bounds check. To make a slice of the list would take longer in a debug build.
    _ = const { ASCENDING.split_at(L::LEN).0 }[position];
    // SAFETY: the value is `LEN` bytes. Only the one at `position` is read, and no reference is made.
    let entry = unsafe { (*(list as *const L as *const [u8; MAX_RANK]))[position] } as usize;
    if IS_CHECKED {
        assert!(entry < L::BOUND, "an entry that was taken on trust is out of range");
    }
    if entry >= L::BOUND {
        // SAFETY: no entry is that large.
        unsafe { core::hint::unreachable_unchecked() }
    }
    entry
}

/// [`entry`], for a method that takes its list by value.
///
/// To read one byte at a position that varies, the compiler would copy the list to memory at each call. In nested loops
/// that takes many times as long as the loop's own work. So a short list is read by shifting it as a number.
#[inline(always)]
#[track_caller]
pub(crate) fn entry_of_copy<L: Bounded + AsRef<[u8]>>(list: &L, position: usize) -> usize {
    if const { IS_UNOPTIMISED || !matches!(L::LEN, 5..=16) } {
        return entry(list, position);
    }
    // This is the bounds check.
    _ = list.as_ref()[position];
    // Pieces that are read out of order are not merged into one load. A search then holds its list in those pieces, and
    // puts it together only for a new winner. Otherwise it would do so at every step.
    let entry = if const { L::LEN < 8 } {
        (piece::<L, 0, 8>(list) >> (8 * position)) as u8
    } else if const { L::LEN == 8 } {
        let (a, c) = (piece::<L, 0, 2>(list), piece::<L, 4, 6>(list));
        let (b, d) = (piece::<L, 2, 4>(list), piece::<L, 6, 8>(list));
        ((a | c << 32 | b << 16 | d << 48) >> (8 * position)) as u8
    } else {
        let (a, c) = (piece::<L, 0, 4>(list) as u128, piece::<L, 8, 12>(list) as u128);
        let (b, d) = (piece::<L, 4, 8>(list) as u128, piece::<L, 12, 16>(list) as u128);
        ((a | c << 64 | b << 32 | d << 96) >> (8 * position)) as u8
    } as usize;
    // SAFETY: it is one of the list's entries.
    unsafe { assert_unchecked(entry < L::BOUND) };
    entry
}

/// The entries from `START` up to `END`, as far as there are any.
#[inline(always)]
fn piece<L: Bounded + AsRef<[u8]>, const START: usize, const END: usize>(list: &L) -> u64 {
    if const { START < L::LEN } {
        word(&list.as_ref()[START..const { if END < L::LEN { END } else { L::LEN } }])
    } else {
        0
    }
}

/// `&list[index]`, for a position or a range.
#[inline(always)]
#[track_caller]
pub(crate) fn indexed<L: Bounded, I: SliceIndex<[u8]>>(list: &L, index: I) -> &I::Output {
    // SAFETY: the value is `LEN` bytes.
    let found = &unsafe { &*raw_bytes(list as *const L as *mut L) }[index];
    // Only a position gives a reference that has no length.
    if const { !IS_UNOPTIMISED && size_of::<&I::Output>() == size_of::<&u8>() } && size_of_val(found) == 1 {
        // SAFETY: it is one of those bytes, and they are all below the bound.
        unsafe { assert_unchecked((*(found as *const I::Output as *const u8) as usize) < L::BOUND) };
        if const { L::LEN == 8 } {
            // The compiler would split the list into bytes, and then put them together again to keep it, as a search does
            // with its winner. It does not split what is also read as a float. This costs no instruction.
            // SAFETY: there are eight bytes, all below 64. So the sign is clear, and the exponent is not that of a NaN.
            unsafe { assert_unchecked((list as *const L as *const f64).read_unaligned() >= 0.0) };
        }
    }
    found
}

/// The entries from `front` up to `back`.
#[derive(Clone)]
pub(crate) struct Entries<L> {
    list: L,
    front: usize,
    back: usize,
}

impl<L: Bounded> Entries<L> {
    #[inline(always)]
    pub(crate) const fn of(list: L) -> Self {
        Self { list, front: 0, back: L::LEN }
    }
}

impl<L: Bounded> Iterator for Entries<L> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if self.front >= self.back {
            return None;
        }
        self.front += 1;
        Some(entry(&self.list, self.front - 1))
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<usize> {
        self.front = self.back.min(self.front.saturating_add(n));
        self.next()
    }

    #[inline]
    fn fold<B, F: FnMut(B, usize) -> B>(self, mut state: B, mut f: F) -> B {
        let mut position = self.front;
        while position < self.back {
            state = f(state, entry(&self.list, position));
            position += 1;
        }
        state
    }

    // The default searches make several calls for each entry in a debug build.
    #[inline]
    fn any<F: FnMut(usize) -> bool>(&mut self, mut is_wanted: F) -> bool {
        while self.front < self.back {
            self.front += 1;
            if is_wanted(entry(&self.list, self.front - 1)) {
                return true;
            }
        }
        false
    }

    #[inline]
    fn all<F: FnMut(usize) -> bool>(&mut self, mut is_right: F) -> bool {
        !self.any(
            #[inline(always)]
            |entry| !is_right(entry),
        )
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.back - self.front, Some(self.back - self.front))
    }
}

impl<L: Bounded> DoubleEndedIterator for Entries<L> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<usize> {
        if self.front >= self.back {
            return None;
        }
        self.back -= 1;
        Some(entry(&self.list, self.back))
    }
}

impl<L: Bounded> ExactSizeIterator for Entries<L> {}

impl<L: Bounded> FusedIterator for Entries<L> {}
