//! The iterator over the permutations of one length.

use core::{iter::FusedIterator, ops::Range};

use super::DynPerm;
use crate::{
    error::{Error, check_length},
    list::Entry,
    numbered::{
        inherent::{jump_methods, parallel_by_halves, total_methods},
        jump::{Find, Jump, Restart, Total},
    },
    order::{Dice, add_to_digits, best_methods, check_span, factorial, range_len, shuffle},
};

/// Listing, in lexicographic order. Each item is a new `Vec`, except in `min_by_key`, `min_by` and their `max` forms, and those that
/// `find` passes over. Other loops can avoid that with [`next_lex`](Self::next_lex) or
/// [`for_each_permutation`](crate::for_each_permutation).
///
/// ```
/// use permtype::DynPerm;
///
/// assert_eq!((DynPerm::count(4)?, DynPerm::all(4)?.count()), (24, 24));
/// assert!(DynPerm::all_from(DynPerm::from_lex_index(4, 20)?).eq(DynPerm::lex_range(4, 20..24)?));
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynPerm {
    /// How many permutations `len` items have.
    ///
    /// # Errors
    /// [`Error::Overflow`] above 34 items.
    #[inline]
    pub const fn count(len: usize) -> Result<u128, Error> {
        factorial(len)
    }

    /// Every permutation of `len` items.
    ///
    /// # Errors
    /// Those of [`identity`](Self::identity).
    #[inline]
    pub fn all(len: usize) -> Result<DynPermIter, Error> {
        Ok(DynPermIter { front: Self::identity(len)?, back: Self::reversal(len)?, left: factorial(len).ok() })
    }

    /// The permutations from `first` to the end.
    #[inline]
    pub fn all_from(first: Self) -> DynPermIter {
        // Counting entries from the other end reverses the order.
        let last_item = u32::of(first.len().saturating_sub(1));
        let mirrored = Self::from_valid(first.iter().map(|entry| last_item - entry).collect());
        let left = mirrored.try_lex_index().ok().and_then(|later| later.checked_add(1));
        DynPermIter { back: Self::from_valid((0..u32::of(first.len())).rev().collect()), front: first, left }
    }

    /// The permutations of `len` items whose indices are in `range`.
    ///
    /// # Errors
    /// [`Error::RangePastEnd`], [`Error::ReversedRange`], and those of [`identity`](Self::identity).
    #[doc(alias = "range")]
    #[inline]
    pub fn lex_range(len: usize, range: Range<u128>) -> Result<DynPermIter, Error> {
        let left = range_len(&range)?;
        check_span(range.start, left, factorial(len).ok())?;
        let (first, last) = if left == 0 { (0, 0) } else { (range.start, range.end - 1) };
        Ok(DynPermIter {
            front: Self::from_lex_index(len, first)?,
            back: Self::from_lex_index(len, last)?,
            left: Some(left),
        })
    }

    /// The list that is `count` places on, or back unless `up`. There must be one.
    #[inline]
    fn jumped(&self, count: u128, up: bool) -> Self {
        let mut code = self.lehmer_code();
        add_to_digits(code.iter_mut().rev().zip(1..), count, up);
        Self::from_lehmer_code(&code).expect("the code is valid, and there was room for one like it")
    }
}

/// An iterator over [`DynPerm`]s in lexicographic order. `nth` and `nth_back` jump over a long stretch.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct DynPermIter {
    front: DynPerm,
    back: DynPerm,
    /// `None` is past `u128`, which no number of calls can use up.
    left: Option<u128>,
}

impl DynPermIter {
    /// How many items are left.
    ///
    /// # Errors
    /// [`Error::Overflow`] if that number passed `u128` when the iterator was made.
    #[inline]
    pub fn remaining(&self) -> Result<u128, Error> {
        self.left.ok_or(Error::overflow("the number of items left"))
    }

    /// The item that has `skipped` others between it and the front, or the back unless `up`.
    #[inline]
    fn take_at(&mut self, skipped: usize, up: bool) -> Option<DynPerm> {
        match &mut self.left {
            Some(left) if *left > skipped as u128 => *left -= skipped as u128 + 1,
            Some(left) => {
                *left = 0;
                return None;
            }
            None => {}
        }
        let end = if up { &mut self.front } else { &mut self.back };
        let step = if up { DynPerm::step_on } else { DynPerm::step_back };
        // For each entry, a jump takes about as long as four steps.
        if skipped > 4 * end.0.len() {
            *end = end.jumped(skipped as u128, up);
        } else if skipped > 0 {
            (0..skipped).for_each(|_| step(end));
        }
        let item = end.clone();
        step(end);
        Some(item)
    }

    /// Steps one list in place, and copies it only when it wins.
    #[inline(always)]
    fn winner(self, mut beats: impl FnMut(Option<&DynPerm>, &DynPerm) -> bool) -> Option<DynPerm> {
        let (Self { mut front, back: mut winner, left }, mut has_winner) = (self, false);
        for _ in 0..left.unwrap_or(u128::MAX) {
            if beats(if has_winner { Some(&winner) } else { None }, &front) {
                has_winner = true;
                winner.0.copy_from_slice(&front);
            }
            front.step_on();
        }
        has_winner.then_some(winner)
    }
}

impl Iterator for DynPermIter {
    type Item = DynPerm;

    #[inline]
    fn next(&mut self) -> Option<DynPerm> {
        self.take_at(0, true)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<DynPerm> {
        self.take_at(n, true)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.left.and_then(|left| left.try_into().ok());
        (len.unwrap_or(usize::MAX), len)
    }

    /// Takes constant time.
    ///
    /// # Panics
    /// If the count passes `usize`. `remaining` gives it as a `u128`.
    #[inline]
    fn count(self) -> usize {
        self.size_hint().1.expect("the count overflows a usize; use `remaining`")
    }

    #[inline]
    fn last(mut self) -> Option<DynPerm> {
        self.next_back()
    }

    #[inline]
    fn find<P: FnMut(&DynPerm) -> bool>(&mut self, mut is_wanted: P) -> Option<DynPerm> {
        while self.left != Some(0) {
            let found = is_wanted(&self.front).then(|| self.front.clone());
            self.left = self.left.map(|left| left - 1);
            self.front.step_on();
            if found.is_some() {
                return found;
            }
        }
        None
    }

    best_methods!(by Self::winner);
}

impl DoubleEndedIterator for DynPermIter {
    #[inline]
    fn next_back(&mut self) -> Option<DynPerm> {
        self.take_at(0, false)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<DynPerm> {
        self.take_at(n, false)
    }
}

impl FusedIterator for DynPermIter {}

#[cfg(feature = "rayon")]
impl crate::numbered::jump::Halves for DynPermIter {
    fn left(&self) -> Option<u128> {
        self.left
    }

    fn split_off(&mut self, kept: u128) -> Option<Self> {
        if self.left.is_some_and(|left| left <= kept) {
            return None;
        }
        let front = self.front.jumped(kept, true);
        let back = core::mem::replace(&mut self.back, front.clone().prev_lex());
        Some(Self { front, back, left: self.left.replace(kept).map(|left| left - kept) })
    }
}

impl Total for DynPermIter {
    #[inline]
    fn capped_total(&self) -> Result<Option<u128>, Error> {
        Ok(factorial(self.front.len()).ok())
    }

    #[cfg(feature = "num-bigint")]
    fn uncapped_total(&self) -> Result<num_bigint::BigUint, Error> {
        Ok(DynPerm::reversal(self.front.len())?.big_lex_index() + 1u8)
    }
}

impl Restart for DynPermIter {
    #[inline]
    fn restarted(self, range: Range<u128>) -> Result<Self, Error> {
        DynPerm::lex_range(self.front.len(), range)
    }
}

impl Jump for DynPermIter {
    #[inline]
    fn item_at(&self, index: u128) -> Result<DynPerm, Error> {
        DynPerm::from_lex_index(self.front.len(), index)
    }

    #[cfg(feature = "num-bigint")]
    fn item_at_big(&self, index: &num_bigint::BigUint) -> Result<DynPerm, Error> {
        DynPerm::from_big_lex_index(self.front.len(), index)
    }

    #[inline]
    fn drawn<D: Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<DynPerm>, Error> {
        DynPerm::changed_identity(self.front.len(), |list| shuffle(dice, list)).map(Some)
    }
}

impl Find<DynPerm> for DynPermIter {
    #[inline]
    fn capped_index(&self, item: &DynPerm) -> Result<Option<u128>, Error> {
        check_length("the permutation", self.front.len(), item.len()).map(|()| item.try_lex_index().ok())
    }

    #[cfg(feature = "num-bigint")]
    fn uncapped_index(&self, item: &DynPerm) -> Result<num_bigint::BigUint, Error> {
        Ok(item.big_lex_index())
    }
}

total_methods!(impl[] DynPermIter);
jump_methods!(impl[] DynPermIter, item: DynPerm, query: DynPerm, to_own: [], to_compare: []);
parallel_by_halves!(impl[] DynPermIter, item: DynPerm, bounds: []);
