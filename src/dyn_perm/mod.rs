//! The form whose length is known only at run time.

mod algebra;
mod apply;
mod categories;
mod comparing;
pub(crate) mod convert;
mod counters;
mod cycles;
mod dominant;
mod few;
mod generic;
mod in_place;
mod iter;
mod keyed;
mod merging;
mod order;
mod pairs;
#[cfg(feature = "rayon")]
mod parallel;
mod radix;
mod sample;
mod sorting;
mod text;

use alloc::vec::Vec;
use core::{
    borrow::Borrow,
    ops::{Deref, RangeBounds},
};

pub use iter::DynPermIter;

use crate::{
    error::{Error, check_item_count, check_length},
    list::{
        self, Entry,
        check::{check_entry, make_swaps},
        cycles::CycleBuilder,
        invariant,
        moves::ValidList,
        stretch::{Change, within},
    },
    memory::{collected, generated, with_room},
    profile::IS_UNOPTIMISED,
};

/// A permutation of up to `u32::MAX` items, whose length is known only at run time. It takes four bytes an item.
///
/// It shares most methods with [`Indices`](crate::Indices), under the same names. Those that make one from
/// nothing take the length first, and those that need equal lengths return an error if they differ. It
/// dereferences to `[u32]`.
///
/// ```
/// use permtype::DynPerm;
///
/// let (ages, mut names) = (vec![41, 17, 29], vec!["Cy", "Al", "Bo"]);
/// let by_age = DynPerm::sorting(&ages)?;
/// assert_eq!(by_age.as_slice(), [1, 2, 0]);
///
/// by_age.apply_in_place(&mut names)?;
/// assert_eq!((by_age.apply(ages)?, names), (vec![17, 29, 41], vec!["Al", "Bo", "Cy"]));
/// # Ok::<(), permtype::Error>(())
/// ```
#[doc(alias = "Permutation")]
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DynPerm(Vec<u32>);

#[allow(unsafe_code)]
// SAFETY: the field, and the constructors that do not check, are private to this folder. Its code builds a list
// only by checking one, by rearranging one, or by computing one from permutations or checked numbers.
unsafe impl ValidList for DynPerm {
    type Entry = u32;

    #[inline]
    fn as_list(&self) -> &[u32] {
        invariant::check(&self.0);
        &self.0
    }
}

/// Room for `len` entries.
#[inline]
fn reserved(len: usize) -> Result<Vec<u32>, Error> {
    check_item_count(len)?;
    with_room(len)
}

/// Named permutations.
///
/// ```
/// use permtype::DynPerm;
///
/// assert_eq!(DynPerm::identity(3)?.as_slice(), [0, 1, 2]);
/// assert_eq!(DynPerm::reversal(3), DynPerm::transposition(3, 0, 2));
/// assert_eq!(DynPerm::rotation(3, 1), DynPerm::from_cycles(3, [[0, 1, 2]]));
/// assert_eq!(DynPerm::rotation(3, 1), DynPerm::from_swaps(3, [(0, 1), (1, 2)]));
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynPerm {
    /// `[0, 1, 2, …]`, which moves nothing.
    ///
    /// # Errors
    /// [`Error::TooLarge`] above `u32::MAX` items, and [`Error::OutOfMemory`].
    #[inline]
    pub fn identity(len: usize) -> Result<Self, Error> {
        check_item_count(len)?;
        // Counting in `u32`s fills a vector register with twice as many, but takes calls in a debug build.
        Ok(Self(if IS_UNOPTIMISED { generated(len, u32::of) } else { collected(0..u32::of(len)) }?))
    }

    /// `list` must be a permutation. `unsafe` code relies on that, so this function is private to the folder.
    #[inline]
    fn from_valid(list: Vec<u32>) -> Self {
        invariant::check(&list);
        Self(list)
    }

    #[cfg(feature = "rand")]
    pub(crate) fn shuffled<R: rand::Rng + ?Sized>(len: usize, rng: &mut R) -> Result<Self, Error> {
        Self::changed_identity(len, |list| rand::seq::SliceRandom::shuffle(list, rng))
    }

    /// Becomes what [`shuffled`](Self::shuffled) would give, with no allocation.
    #[cfg(feature = "rand")]
    pub(crate) fn draw_again<R: rand::Rng + ?Sized>(&mut self, rng: &mut R) {
        let (list, mut position) = (self.0.as_mut_slice(), 0);
        while position < list.len() {
            list[position] = u32::of(position);
            position += 1;
        }
        rand::seq::SliceRandom::shuffle(list, rng);
    }

    /// The identity, after `change`, which only rearranges it.
    fn changed_identity(len: usize, change: impl FnOnce(&mut [u32])) -> Result<Self, Error> {
        let mut result = Self::identity(len)?;
        change(&mut result.0);
        Ok(result)
    }

    /// Reverses the items.
    ///
    /// # Errors
    /// Those of [`identity`](Self::identity).
    #[inline]
    pub fn reversal(len: usize) -> Result<Self, Error> {
        Self::changed_identity(len, <[u32]>::reverse)
    }

    /// Rotates items `steps` places to the left, or to the right if `steps` is negative.
    ///
    /// # Errors
    /// Those of [`identity`](Self::identity).
    #[inline]
    pub fn rotation(len: usize, steps: i64) -> Result<Self, Error> {
        check_item_count(len)?;
        let first = u32::of(list::first_of_rotation(len, steps));
        let to_end = u32::of(len) - first;
        let entry = |position| {
            if u32::of(position) < to_end { u32::of(position) + first } else { u32::of(position) - to_end }
        };
        generated(len, entry).map(Self::from_valid)
    }

    /// Swaps the items at `a` and `b`. If they are equal, this is the identity.
    ///
    /// # Errors
    /// [`Error::EntryOutOfRange`] unless both are below `len`, and those of [`identity`](Self::identity).
    #[inline]
    pub fn transposition(len: usize, a: usize, b: usize) -> Result<Self, Error> {
        let mut result = Self::identity(len)?;
        result.swap(check_entry(a, 0, 0, len)?, check_entry(b, 1, 0, len)?);
        Ok(result)
    }

    /// The permutation whose [`apply`](Self::apply) makes these swaps in turn. It undoes [`swaps`](Self::swaps), and
    /// reads LAPACK's pivots, counted from 0 and enumerated.
    ///
    /// # Errors
    /// [`Error::EntryOutOfRange`] unless every position is below `len`, and those of [`identity`](Self::identity).
    #[doc(alias = "pivots", alias = "from_transpositions")]
    #[inline]
    pub fn from_swaps(len: usize, swaps: impl IntoIterator<Item = (usize, usize)>) -> Result<Self, Error> {
        let mut result = Self::identity(len)?;
        make_swaps(&mut result.0[..len], swaps).map(|()| result)
    }

    /// The permutation with these disjoint cycles. Items in no cycle stay where they are.
    ///
    /// # Errors
    /// Those of [`Indices::from_cycles`](crate::Indices::from_cycles) and of [`identity`](Self::identity).
    #[inline]
    pub fn from_cycles(
        len: usize,
        cycles: impl IntoIterator<Item: IntoIterator<Item: Borrow<usize>>>,
    ) -> Result<Self, Error> {
        let mut result = Self::identity(len)?;
        CycleBuilder::new(&mut result.0, 0)?.push_cycles(cycles).map(|()| result)
    }
}

/// The list.
///
/// ```
/// let p = permtype::DynPerm::try_from(vec![2, 0, 1])?;
/// assert_eq!((p.len(), p.is_empty(), p.is_identity()), (3, false, false));
/// assert_eq!((p[0], p.to_array()?), (2u32, [2usize, 0, 1]));
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynPerm {
    /// The number of items.
    #[inline]
    #[must_use]
    pub const fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether this is the permutation of no items.
    #[inline]
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The index list.
    #[inline]
    #[must_use]
    pub const fn as_slice(&self) -> &[u32] {
        self.0.as_slice()
    }

    /// The entries as an array.
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless there are `LEN` of them.
    pub fn to_array<const LEN: usize>(&self) -> Result<[usize; LEN], Error> {
        check_length("the permutation", LEN, self.len())?;
        Ok(core::array::from_fn(|position| self.entry(position)))
    }

    #[inline]
    const fn list(&self) -> &[u32] {
        self.as_slice()
    }

    #[inline(always)]
    #[track_caller]
    fn read_entry(&self, position: usize) -> usize {
        self.0.as_slice()[position].get()
    }

    #[inline]
    fn read_entries(
        &self,
    ) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + core::iter::FusedIterator + Clone {
        self.0.iter().map(|entry| entry.get())
    }

    #[inline(always)]
    fn change_stretch(&mut self, positions: impl RangeBounds<usize>, change: Change) -> Result<(), Error> {
        let list = self.0.as_mut_slice();
        within(list.len(), positions).map(
            #[inline(always)]
            |range| change.make(list, range),
        )
    }

    #[inline]
    const fn as_permutation(&self) -> &Self {
        self
    }

    /// Whether this moves nothing.
    #[inline]
    #[must_use]
    pub fn is_identity(&self) -> bool {
        // The first test is only for speed: the second reads many entries at a time.
        self.first().is_none_or(|&first| first == 0) && self.0.is_sorted()
    }
}

crate::form::reading::reading_methods!(impl[] DynPerm, receiver: &Self, example: "DynPerm");
crate::form::permutation::permutation_methods!(impl[] DynPerm, receiver: &Self, example: "DynPerm");

impl Deref for DynPerm {
    type Target = [u32];

    #[inline(always)]
    fn deref(&self) -> &[u32] {
        self.0.as_slice()
    }
}

impl AsRef<[u32]> for DynPerm {
    #[inline(always)]
    fn as_ref(&self) -> &[u32] {
        self
    }
}

impl IntoIterator for DynPerm {
    type Item = u32;
    type IntoIter = alloc::vec::IntoIter<u32>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a DynPerm {
    type Item = &'a u32;
    type IntoIter = core::slice::Iter<'a, u32>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
