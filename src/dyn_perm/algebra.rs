//! The group operations, cycles and statistics.

use alloc::{borrow::Cow, vec, vec::Vec};
use core::{
    borrow::Borrow,
    iter::FusedIterator,
    ops::{Mul, MulAssign},
};

use super::{DynPerm, cycles::Cycles, sample::sampled_place};
use crate::{
    error::{Error, check_length},
    list::{self, Entry, cycles, lehmer, moves},
    memory::filled,
    rank::MAX_RANK,
};

/// Algebra. `*` is [`compose`](Self::compose), but panics if the lengths differ.
///
/// ```
/// let p = permtype::DynPerm::try_from(vec![1, 2, 0, 3])?;
/// assert_eq!(p.compose(&p)?, p.inverse());
/// assert_eq!((p.pow(3), p.conjugate(&p)?), (&p * &p * &p, p));
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynPerm {
    /// The product `a * b`, with `a.compose(&b)?[i] == a[b[i]]`.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ, and [`Error::OutOfMemory`].
    #[inline]
    pub fn compose(&self, other: &Self) -> Result<Self, Error> {
        check_length("the second permutation", self.len(), other.len())?;
        other.apply_cloned(self).map(Self::from_valid)
    }

    /// `*self = left * self`, with no allocation.
    #[inline]
    pub(crate) fn substitute(&mut self, left: &Self) {
        assert_eq!(self.len(), left.len());
        let names = left.as_slice();
        for entry in &mut self.0 {
            *entry = names[*entry as usize];
        }
    }

    /// Exchanges the entries at two positions.
    ///
    /// # Panics
    /// Unless both positions are below the length.
    #[inline]
    #[track_caller]
    pub fn swap(&mut self, a: usize, b: usize) {
        list::exchange(&mut self.0, a, b);
    }

    /// The permutation that undoes this one.
    #[inline]
    #[must_use]
    pub fn inverse(&self) -> Self {
        Self::from_valid(moves::inverted(self))
    }

    /// This permutation composed with itself `exponent` times; a negative exponent uses the inverse.
    ///
    /// The time has a bound that does not depend on the exponent.
    #[inline]
    #[must_use]
    pub fn pow(&self, exponent: i64) -> Self {
        let steps = exponent.unsigned_abs();
        if steps == 0 || self.cycles_beat(steps.ilog2() + steps.count_ones() - 1) {
            return self.pow_by_cycles(exponent);
        }
        let mut power = Cow::Borrowed(self);
        for bit in (0..steps.ilog2()).rev() {
            let mut square = &*power * &*power;
            if steps >> bit & 1 == 1 {
                square.substitute(self);
            }
            power = Cow::Owned(square);
        }
        if exponent < 0 { power.inverse() } else { power.into_owned() }
    }

    /// Whether following the cycles is quicker than so many products. It passes fixed points quickly, so a few are sampled.
    #[inline]
    fn cycles_beat(&self, products: u32) -> bool {
        const SAMPLE: usize = 16;
        let stays = |number: usize| {
            let position = sampled_place(number, self.len() / SAMPLE);
            self[position].get() == position
        };
        products > 8 || products > 3 && self.len() > MAX_RANK && (0..SAMPLE).all(stays)
    }

    #[inline]
    fn pow_by_cycles(&self, exponent: i64) -> Self {
        let mut power = vec![0; self.len()];
        cycles::power(self, exponent, &mut vec![0; self.len()], &mut power);
        Self::from_valid(power)
    }

    /// `by * self * by.inverse()`: the same cycles, with each item `i` renamed `by[i]`.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ, and [`Error::OutOfMemory`].
    #[inline]
    pub fn conjugate(&self, by: &Self) -> Result<Self, Error> {
        check_length("the second permutation", self.len(), by.len())?;
        let mut renamed = filled(0, self.len())?;
        list::conjugate(self, by, &mut renamed);
        Ok(Self::from_valid(renamed))
    }
}

/// Cycles and statistics. None takes more than `n log n` time.
///
/// ```
/// let p = permtype::DynPerm::try_from(vec![1, 2, 0, 3])?;
/// assert_eq!((p.order()?, p.inversions(), p.is_even(), p.sign()), (3, 2, true, 1));
/// assert!(p.cycles().eq([vec![0, 1, 2], vec![3]]) && p.cycle_count() == 2);
/// assert!(p.cycle_type().eq([3, 1]) && p.descents().eq([1]) && p.fixed_points().eq([3]));
/// assert_eq!(p.kendall_distance(p.inverse())?, 2);
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynPerm {
    /// The cycles, each from its smallest item and in order of those. A fixed point is a cycle of one.
    ///
    /// Each is a new `Vec`, except those that `find` passes over, as does a `for` loop or a `collect` after `filter`.
    #[inline]
    #[must_use]
    pub fn cycles(&self) -> impl FusedIterator<Item = Vec<usize>> + Clone {
        Cycles::of(self)
    }

    /// The number of cycles, fixed points included.
    #[inline]
    #[must_use]
    pub fn cycle_count(&self) -> usize {
        cycles::count(self)
    }

    /// The lengths of the cycles, longest first, fixed points included.
    #[inline]
    #[must_use]
    pub fn cycle_type(
        &self,
    ) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + FusedIterator + Clone + use<> {
        let mut lengths = Vec::new();
        cycles::for_each_length(self, |len| lengths.push(len));
        lengths.sort_unstable_by(|a, b| b.cmp(a));
        lengths.into_iter()
    }

    /// The smallest positive power that gives the identity.
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`, which takes over a thousand items.
    #[inline]
    pub fn order(&self) -> Result<u128, Error> {
        cycles::order(self).ok_or(Error::overflow("the order"))
    }

    /// The number of pairs of entries that are out of order.
    #[inline]
    #[must_use]
    pub fn inversions(&self) -> u64 {
        inversions_of(self)
    }

    /// Whether this is a product of an even number of swaps.
    #[doc(alias = "parity")]
    #[inline]
    #[must_use]
    pub fn is_even(&self) -> bool {
        // The inversions of a short list are the quicker count, since no load waits for another.
        if self.len() <= lehmer::NIBBLE_RANK {
            return self.inversions().is_multiple_of(2);
        }
        (self.len() - self.cycle_count()).is_multiple_of(2)
    }

    /// [`is_even`](Self::is_even), for a call that promises to report a lack of memory.
    #[cfg(feature = "rand")]
    pub(crate) fn try_is_even(&self) -> Result<bool, Error> {
        let mut walk = cycles::CycleWalk::try_new(self.len())?;
        let cycles = core::iter::from_fn(|| walk.next_cycle(self, |_, _| {})).count();
        Ok((self.len() - cycles).is_multiple_of(2))
    }

    /// The number of pairs of items that the two lists put in opposite orders.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ.
    #[doc(alias = "kendall_tau", alias = "distance")]
    #[inline]
    pub fn kendall_distance(&self, other: impl Borrow<Self>) -> Result<u64, Error> {
        let other = other.borrow();
        check_length("the second permutation", self.len(), other.len())?;
        if self.len() > MAX_RANK {
            return Ok(other.inverse().compose(self)?.inversions());
        }
        // The same on the stack, since two allocations would take longer than the count.
        let [mut places, mut list] = [[0; MAX_RANK]; 2];
        moves::invert(other, &mut places[..self.len()]);
        list.iter_mut().zip(self).for_each(|(place, entry)| *place = places[entry.get()]);
        Ok(inversions_of(&list[..self.len()]))
    }
}

#[inline]
fn inversions_of(list: &[u32]) -> u64 {
    let mut inversions = 0;
    lehmer::long::for_each_digit(list, list.len(), |digit| inversions += u64::from(digit));
    inversions
}

/// # Panics
/// If the lengths differ.
impl<Rhs: Borrow<DynPerm>> Mul<Rhs> for &DynPerm {
    type Output = DynPerm;

    #[track_caller]
    fn mul(self, other: Rhs) -> DynPerm {
        match self.compose(other.borrow()) {
            Ok(product) => product,
            Err(error) => panic!("{error}"),
        }
    }
}

/// # Panics
/// If the lengths differ.
impl<Rhs: Borrow<Self>> Mul<Rhs> for DynPerm {
    type Output = Self;

    #[track_caller]
    fn mul(self, other: Rhs) -> Self {
        &self * other
    }
}

/// # Panics
/// If the lengths differ.
impl<Rhs: Borrow<Self>> MulAssign<Rhs> for DynPerm {
    #[track_caller]
    fn mul_assign(&mut self, other: Rhs) {
        *self = &*self * other;
    }
}
