//! Reading a chain: its entries, and its links.

use core::{iter::Map, ops::Index};

use generic_array::GenericArrayIter;

use super::Perm;
use crate::{
    indices::Indices,
    list::{entries::Entries, insertions, lend},
    profile::IS_UNOPTIMISED,
    rank::{Size, position_bytes},
};

/// Entry `position` of the index list. Each call works through the chain, so to read many, use
/// [`entries`](Perm::entries) or [`to_indices`](Perm::to_indices).
///
/// # Panics
/// Unless `position` is below `N`.
impl<N: Size> Index<usize> for Perm<N> {
    type Output = u8;

    #[inline]
    #[track_caller]
    fn index(&self, position: usize) -> &u8 {
        lend(self.entry(position) as u8)
    }
}

/// The entries of the index list.
impl<N: Size> IntoIterator for Perm<N> {
    type Item = u8;
    type IntoIter = GenericArrayIter<u8, N>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.to_indices().into_iter()
    }
}

impl<'a, N: Size> IntoIterator for &'a Perm<N> {
    type Item = &'a u8;
    type IntoIter = Map<GenericArrayIter<u8, N>, fn(u8) -> &'a u8>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        (*self).into_iter().map(|entry| lend(entry))
    }
}

impl<N: Size> Perm<N> {
    #[inline(always)]
    #[track_caller]
    pub(super) fn read_entry(&self, position: usize) -> usize {
        if IS_UNOPTIMISED {
            // Several reads of one chain could not share its spelling.
            return insertions::entry(position_bytes::<N>(&self.0), position);
        }
        Indices::<N>::of_chain(&self.0).entry(position)
    }

    #[inline(always)]
    pub(super) fn read_entries(self) -> Entries<Indices<N>> {
        // Not `list`: unoptimised, passing the chain by value slows every step of a search.
        Entries::of(Indices::of_chain(&self.0))
    }

    /// Structural recursion at any rank: `Empty` becomes `empty`, and each `Insert(position, rest)` becomes
    /// `insert(what rest became, position)`.
    ///
    /// ```
    /// use permtype::{Perm, Size, perm};
    ///
    /// fn spell<N: Size>(p: Perm<N>) -> String {
    ///     p.fold_links("Empty".into(), |rest, position| format!("Insert({position}, {rest})"))
    /// }
    /// assert_eq!(spell(perm![1, 0]), "Insert(1, Insert(0, Empty))");
    /// ```
    #[doc(alias = "recursion", alias = "catamorphism")]
    #[inline]
    pub fn fold_links<B>(self, empty: B, insert: impl FnMut(B, usize) -> B) -> B {
        self.positions().iter().rev().map(|&position| position.into()).fold(empty, insert)
    }

    /// The number of items, `N`.
    #[inline]
    #[must_use]
    pub const fn len(self) -> usize {
        N::USIZE
    }

    /// Whether this is the permutation of no items.
    #[inline]
    #[must_use]
    pub const fn is_empty(self) -> bool {
        N::USIZE == 0
    }

    /// The entries by reference, as the other forms' slices give them.
    ///
    /// ```
    /// let p = permtype::perm![2, 0, 1];
    /// assert!(p.iter().eq(&[2, 0, 1]) && p.to_vec() == [2, 0, 1]);
    /// ```
    #[inline]
    pub fn iter(&self) -> <&Self as IntoIterator>::IntoIter {
        self.into_iter()
    }

    /// The entries in a new `Vec`.
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn to_vec(self) -> alloc::vec::Vec<u8> {
        self.into()
    }
}
