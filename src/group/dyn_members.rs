//! The members of a `DynGroup` by number, and the iterator over them.

use alloc::vec::Vec;
use core::{borrow::Borrow, iter::FusedIterator, ops::Range};

#[cfg(feature = "num-bigint")]
use num_bigint::BigUint;

use super::{DynGroup, member::Member};
use crate::{
    dyn_perm::DynPerm,
    error::{Error, check_length},
    numbered::{
        inherent::{jump_methods, parallel_by_halves, total_methods},
        jump::{Find, Jump, Restart, Total},
    },
    order::{Dice, add_to_digits, check_index},
};

/// The members by number, in lexicographic order, so an index depends only on the group.
///
/// ```
/// let even = permtype::group::DynGroup::alternating(4)?;
/// assert_eq!(even.at(3)?.as_slice(), [1, 0, 3, 2]);
/// assert_eq!((even.index_of(even.get(3)?)?, even.iter().count()), (3, 12));
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynGroup {
    /// The member at `index`.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] unless `index` is below the [order](Self::order).
    #[doc(alias = "unrank")]
    #[inline]
    pub fn at(&self, index: u128) -> Result<DynPerm, Error> {
        check_index(index, self.order().ok()).map(|()| self.member_at(index))
    }

    /// Another name for [`at`](Self::at).
    ///
    /// # Errors
    /// Those of `at`.
    #[inline]
    pub fn get(&self, index: u128) -> Result<DynPerm, Error> {
        self.at(index)
    }

    /// The index of a member.
    ///
    /// # Errors
    /// [`Error::WrongLength`], [`Error::NotInGroup`], or [`Error::Overflow`] if the index passes `u128`.
    #[doc(alias = "rank")]
    pub fn index_of(&self, x: impl Borrow<DynPerm>) -> Result<u128, Error> {
        self.capped_index(x.borrow())?.ok_or(Error::overflow("the index"))
    }

    /// Every member, in order. The iterator is [`Numbered`](crate::traits::Numbered), and with `rayon` has `into_par_iter`.
    #[inline]
    pub fn iter(&self) -> DynMembers<'_> {
        DynMembers {
            group: self,
            front: DynPerm::unmoved(self.degree()),
            back: self.0.last(),
            left: self.order().ok(),
        }
    }

    #[inline]
    fn digits<'a>(&'a self, member: &'a DynPerm) -> impl Iterator<Item = usize> {
        self.0.levels.iter().map(|level| level.digit_of(member))
    }

    #[inline]
    fn capped_index(&self, x: &DynPerm) -> Result<Option<u128>, Error> {
        check_length("the permutation", self.degree(), x.len())?;
        if !self.contains(x) {
            return Err(Error::NotInGroup);
        }
        let append =
            |index: u128, (digit, radix)| index.checked_mul(radix as u128)?.checked_add(digit as u128);
        Ok(self.digits(x).zip(self.radices()).try_fold(0, append))
    }

    #[inline]
    fn member_at(&self, index: u128) -> DynPerm {
        self.counted_from(alloc::vec![0; self.radices().len()], index, true)
    }

    /// The member `count` places after `member`, or before it unless `up`.
    #[inline]
    fn jumped(&self, member: &DynPerm, count: u128, up: bool) -> DynPerm {
        self.counted_from(self.digits(member).map(|digit| digit as u32).collect(), count, up)
    }

    #[inline]
    fn counted_from(&self, mut digits: Vec<u32>, count: u128, up: bool) -> DynPerm {
        add_to_digits(digits.iter_mut().zip(self.radices()).rev(), count, up);
        self.0.with_digits(digits.into_iter().map(|digit| digit as usize))
    }
}

impl<'a> IntoIterator for &'a DynGroup {
    type Item = DynPerm;
    type IntoIter = DynMembers<'a>;

    #[inline]
    fn into_iter(self) -> DynMembers<'a> {
        self.iter()
    }
}

/// The iterator that [`DynGroup::iter`] returns. `nth` and `nth_back` jump.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct DynMembers<'a> {
    group: &'a DynGroup,
    front: DynPerm,
    back: DynPerm,
    /// `None` is past `u128`, which no program can go through.
    left: Option<u128>,
}

impl DynMembers<'_> {
    /// How many items are left.
    ///
    /// # Errors
    /// [`Error::Overflow`] if that number passes `u128`.
    #[inline]
    pub fn remaining(&self) -> Result<u128, Error> {
        self.left.ok_or(Error::overflow("the number of items left"))
    }

    /// Skips some items at the front, or at the back unless `up`, and takes the next.
    #[inline]
    fn take_at(&mut self, skipped: usize, up: bool) -> Option<DynPerm> {
        let exists = self.left.is_none_or(|left| left > skipped as u128);
        self.left = self.left.map(|left| left.saturating_sub(skipped as u128 + 1));
        let end = exists.then_some(if up { &mut self.front } else { &mut self.back })?;
        // For each level, a jump takes about as long as half a step.
        let item = if skipped <= self.group.0.levels.len() / 2 {
            (0..skipped).fold(core::mem::take(end), |member, _| self.group.0.step(&member, up))
        } else {
            self.group.jumped(end, skipped as u128, up)
        };
        *end = self.group.0.step(&item, up);
        Some(item)
    }
}

impl Iterator for DynMembers<'_> {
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

    #[inline]
    fn count(self) -> usize {
        self.size_hint().1.expect("the count overflows a usize; use `remaining`")
    }

    #[inline]
    fn last(mut self) -> Option<DynPerm> {
        self.next_back()
    }
}

impl DoubleEndedIterator for DynMembers<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<DynPerm> {
        self.take_at(0, false)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<DynPerm> {
        self.take_at(n, false)
    }
}

impl FusedIterator for DynMembers<'_> {}

#[cfg(feature = "rayon")]
impl crate::numbered::jump::Halves for DynMembers<'_> {
    fn left(&self) -> Option<u128> {
        self.left
    }

    fn split_off(&mut self, kept: u128) -> Option<Self> {
        if self.left.is_some_and(|left| left <= kept) {
            return None;
        }
        let front = self.group.jumped(&self.front, kept, true);
        let back = core::mem::replace(&mut self.back, self.group.0.step(&front, false));
        Some(Self { group: self.group, front, back, left: self.left.replace(kept).map(|left| left - kept) })
    }
}

impl Total for DynMembers<'_> {
    #[inline]
    fn capped_total(&self) -> Result<Option<u128>, Error> {
        Ok(self.group.order().ok())
    }

    #[cfg(feature = "num-bigint")]
    fn uncapped_total(&self) -> Result<BigUint, Error> {
        Ok(self.group.radices().product())
    }
}

impl Restart for DynMembers<'_> {
    #[inline]
    fn restarted(self, range: Range<u128>) -> Result<Self, Error> {
        let (first, last) = if range.is_empty() { (0, 0) } else { (range.start, range.end - 1) };
        let (front, back) = (self.group.member_at(first), self.group.member_at(last));
        Ok(Self { group: self.group, front, back, left: Some(range.end - range.start) })
    }
}

impl Jump for DynMembers<'_> {
    #[inline]
    fn item_at(&self, index: u128) -> Result<DynPerm, Error> {
        Ok(self.group.member_at(index))
    }

    #[cfg(feature = "num-bigint")]
    fn item_at_big(&self, index: &BigUint) -> Result<DynPerm, Error> {
        let mut rest = index.clone();
        let last_digit = |radix: usize| {
            let digit = (&rest % radix).iter_u32_digits().next().unwrap_or(0);
            rest /= radix;
            digit as usize
        };
        let digits: Vec<usize> = self.group.radices().rev().map(last_digit).collect();
        Ok(self.group.0.with_digits(digits.into_iter().rev()))
    }

    #[inline]
    fn drawn<D: Dice + ?Sized>(&self, dice: &mut D) -> Result<Option<DynPerm>, Error> {
        Ok(Some(self.group.0.drawn(dice)))
    }
}

impl Find<DynPerm> for DynMembers<'_> {
    #[inline]
    fn capped_index(&self, item: &DynPerm) -> Result<Option<u128>, Error> {
        self.group.capped_index(item)
    }

    #[cfg(feature = "num-bigint")]
    fn uncapped_index(&self, item: &DynPerm) -> Result<BigUint, Error> {
        let digits = self.group.digits(item).zip(self.group.radices());
        Ok(digits.fold(BigUint::ZERO, |index, (digit, radix)| index * radix + digit))
    }
}

total_methods!(impl['a] DynMembers<'a>);
jump_methods!(impl['a] DynMembers<'a>, item: DynPerm, query: DynPerm, to_own: [], to_compare: []);
parallel_by_halves!(impl['a] DynMembers<'a>, item: DynPerm, bounds: []);
