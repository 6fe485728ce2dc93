//! Reading a chain: its entries, and its links.

use core::{iter::Map, ops::Index};

use generic_array::GenericArrayIter;

use super::Perm;
use crate::{form::reading::reading_methods, list::ASCENDING, rank::Size};

reading_methods!(Perm, "perm");

/// A chain stores no entry, so a reference to one points into a table.
const fn lend(entry: u8) -> &'static u8 {
    let table: &'static [u8] = &ASCENDING;
    &table[entry as usize]
}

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
        lend(self.to_indices().as_slice()[position])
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

    /// This value, for code that is written for either form.
    #[inline]
    #[must_use]
    pub const fn to_perm(self) -> Self {
        self
    }
}
