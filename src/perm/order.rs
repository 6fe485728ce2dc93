//! Insertion order: `index(Insert(i, p)) == index(p) * N + i`.

use core::ops::Range;

use generic_array::GenericArray;

use super::{Perm, run::OuterLinks};
use crate::{
    error::Error,
    list::{lehmer::WORD_RANK, odometer},
    numbered::walks::walk_iterator,
    order::{Dice, Ordered, RunWalk, Uint320, Walk, roll},
    rank::{FitsU128, Size, bytes_of_mut, zeros},
};

/// An iterator over [`Perm`]s in insertion order, from [`Perm::all`], [`Perm::all_from`] or [`Perm::range`].
///
/// It allocates nothing, and `nth` and `nth_back` jump over a long stretch.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct PermIter<N: Size>(pub(crate) RunWalk<OuterLinks<N>>);

walk_iterator!(impl[N: Size] PermIter<N> => Perm<N>);

impl<N: Size> Ordered for Perm<N> {
    const COUNT: Uint320 = Uint320::falling_factorial(N::USIZE, N::USIZE);
    const FIRST: Self = Self::identity();
    const LAST: Self = Self::const_reversal();

    #[inline]
    fn at(index: Uint320) -> Self {
        let mut positions = GenericArray::<u8, N>::default();
        if N::USIZE <= WORD_RANK {
            let mut rest = index.low();
            for (link, position) in positions.iter_mut().enumerate() {
                let radix = (N::USIZE - link) as u64;
                *position = (rest % radix) as u8;
                rest /= radix;
            }
        } else {
            index.write_digits(positions.iter_mut(), (1..=N::USIZE).rev());
        }
        Self::from_positions(&positions)
    }

    #[inline]
    fn place(&self) -> Uint320 {
        Uint320::from_digits(self.positions().iter().rev().copied().zip(1..))
    }

    #[inline]
    fn step_back(self) -> Self {
        self.prev_perm()
    }

    #[inline]
    fn drawn<D: Dice + ?Sized>(dice: &mut D) -> Self {
        let mut positions = zeros::<N>();
        let links = bytes_of_mut(&mut positions);
        roll(dice, N::USIZE, N::USIZE, |link| N::USIZE - link, |link, position| links[link] = position as u8);
        Self::from_positions(&positions)
    }
}

impl<N: Size> Perm<N> {
    /// The next permutation in insertion order, wrapping from the last to the first.
    ///
    /// This is a carry along the chain, so it takes constant time on average at any rank.
    ///
    /// ```
    /// # use permtype::perm;
    /// assert_eq!(perm![1, 2, 0].next_perm(), perm![0, 2, 1]);
    /// ```
    #[inline]
    #[must_use]
    pub fn next_perm(self) -> Self {
        self.stepped(true)
    }

    /// The previous permutation in insertion order, wrapping from the first to the last.
    ///
    /// ```
    /// # use permtype::perm;
    /// assert_eq!(perm![0, 1, 2].prev_perm(), perm![2, 1, 0]);
    /// ```
    #[inline]
    #[must_use]
    pub fn prev_perm(self) -> Self {
        self.stepped(false)
    }

    #[inline]
    pub(super) const fn stepped(self, up: bool) -> Self {
        let mut positions = self.positions();
        odometer::step(bytes_of_mut(&mut positions), up);
        Self::from_positions(&positions)
    }

    /// The place of this permutation in insertion order. Compiles for ranks up to 34.
    ///
    /// ```
    /// assert_eq!(permtype::perm![2, 0, 3, 1].index(), 9);
    /// ```
    #[doc(alias = "rank")]
    #[inline]
    #[must_use]
    #[expect(clippy::missing_panics_doc, reason = "the bound on the rank rules it out")]
    pub fn index(self) -> u128
    where
        N: FitsU128,
    {
        self.try_index().expect("34! fits a u128")
    }

    /// [`index`](Self::index) at any rank.
    ///
    /// ```
    /// # use permtype::PermOf;
    /// assert_eq!(PermOf::<52>::identity().next_perm().try_index(), Ok(1));
    /// assert!(PermOf::<52>::reversal().try_index().is_err());
    /// ```
    ///
    /// # Errors
    /// [`Error::Overflow`] if this permutation's index passes `u128`.
    #[inline]
    pub fn try_index(self) -> Result<u128, Error> {
        self.checked_place()
    }

    /// The permutation at `index` in insertion order.
    ///
    /// ```
    /// # use permtype::{Perm, perm};
    /// assert_eq!(Perm::from_index(17), Ok(perm![3, 0, 1, 2]));
    /// ```
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] if `index` is N! or more.
    #[doc(alias = "unrank")]
    #[inline]
    pub fn from_index(index: u128) -> Result<Self, Error> {
        Self::checked_at(index)
    }

    /// How many permutations there are: N!.
    ///
    /// ```
    /// assert_eq!(permtype::PermOf::<4>::count(), Ok(24));
    /// ```
    ///
    /// # Errors
    /// [`Error::Overflow`] above rank 34.
    pub const fn count() -> Result<u128, Error> {
        crate::order::factorial(N::USIZE)
    }

    /// All N! permutations, in insertion order.
    ///
    /// ```
    /// # use permtype::{Perm, perm};
    /// assert!(Perm::all().take(3).eq([perm![0, 1, 2], perm![1, 0, 2], perm![1, 2, 0]]));
    /// ```
    #[inline]
    pub fn all() -> PermIter<N> {
        PermIter(Walk::all().into())
    }

    /// The permutations from `first` to the end of insertion order.
    ///
    /// ```
    /// # use permtype::{Perm, perm};
    /// assert!(Perm::all_from(perm![2, 0, 1]).eq([perm![2, 0, 1], perm![2, 1, 0]]));
    /// ```
    pub fn all_from(first: Self) -> PermIter<N> {
        PermIter(Walk::starting_at(first).into())
    }

    /// The permutations whose indices are in `range`.
    ///
    /// ```
    /// # use permtype::{Perm, perm};
    /// assert!(Perm::range(1..3)?.eq([perm![1, 0, 2], perm![1, 2, 0]]));
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::RangePastEnd`] or [`Error::ReversedRange`].
    pub fn range(range: Range<u128>) -> Result<PermIter<N>, Error> {
        Walk::range(range).map(|walk| PermIter(walk.into()))
    }
}
