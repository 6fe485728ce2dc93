//! Conversions to and from lists of integers, and the forms of fixed rank.

use alloc::vec::Vec;

use super::{DynPerm, reserved};
use crate::{
    error::{Error, check_item_count},
    indices::Indices,
    list::{Entry, check::Distinct},
    memory::make_room,
    perm::Perm,
    rank::Size,
};

impl DynPerm {
    /// Collects entries, and checks them.
    ///
    /// ```
    /// let p = permtype::DynPerm::try_from_iter((0..5).map(|i| 2 * i % 5))?;
    /// assert_eq!(p.as_slice(), [0, 2, 4, 1, 3]);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::EntryOutOfRange`] or [`Error::Duplicate`] for the first bad entry, and those of
    /// [`identity`](Self::identity).
    #[doc(alias = "collect", alias = "from_iter")]
    pub fn try_from_iter(entries: impl IntoIterator<Item = usize>) -> Result<Self, Error> {
        let entries = entries.into_iter();
        check_item_count(entries.size_hint().0)?;
        let mut collector = Collector::counting_from(0);
        for entry in entries {
            collector.push(entry)?;
        }
        collector.finish()
    }

    fn from_exact(entries: impl ExactSizeIterator<Item = Result<usize, Error>>) -> Result<Self, Error> {
        let mut list = reserved(entries.len())?;
        let mut distinct = Distinct::new(entries.len(), 0)?;
        for entry in entries {
            list.push(distinct.admit(entry?)?);
        }
        Ok(Self(list))
    }
}

/// Takes entries whose number is not known until the end. Its memory follows the entries that have come.
pub(crate) struct Collector {
    list: Vec<u32>,
    base: usize,
    /// The first entry that does not fit the list, after its position.
    huge: Option<(usize, usize)>,
}

impl Collector {
    pub(crate) const fn counting_from(base: usize) -> Self {
        Self { list: Vec::new(), base, huge: None }
    }

    pub(crate) fn push(&mut self, entry: usize) -> Result<(), Error> {
        check_item_count(self.list.len() + 1)?;
        if u32::try_from(entry).is_err() {
            self.huge.get_or_insert((self.list.len(), entry));
        }
        make_room(&mut self.list, 1)?;
        self.list.push(entry as u32);
        Ok(())
    }

    pub(crate) fn finish(mut self) -> Result<DynPerm, Error> {
        let mut distinct = Distinct::new(self.list.len(), self.base)?;
        for position in 0..self.list.len() {
            let huge = self.huge.filter(|&(at, _)| at == position);
            self.list[position] =
                distinct.admit(huge.map_or(self.list[position].get(), |(_, entry)| entry))?;
        }
        self.list.shrink_to_fit();
        Ok(DynPerm(self.list))
    }
}

/// Checks the list and keeps it, without a copy.
impl TryFrom<Vec<u32>> for DynPerm {
    type Error = Error;

    fn try_from(list: Vec<u32>) -> Result<Self, Error> {
        check_item_count(list.len())?;
        let mut distinct = Distinct::<u32>::new(list.len(), 0)?;
        for entry in &list {
            distinct.admit(entry.get())?;
        }
        Ok(Self(list))
    }
}

/// The list itself, without a copy.
impl From<DynPerm> for Vec<u32> {
    #[inline]
    fn from(perm: DynPerm) -> Self {
        perm.0
    }
}

impl From<DynPerm> for Vec<usize> {
    #[inline]
    fn from(perm: DynPerm) -> Self {
        perm.entries().collect()
    }
}

macro_rules! from_lists {
    ($([$($generics:tt)*] $list:ty;)*) => {$(
        impl<$($generics)*> TryFrom<$list> for DynPerm {
            type Error = Error;

            #[inline]
            fn try_from(list: $list) -> Result<Self, Error> {
                let entries = list.iter().enumerate();
                Self::from_exact(entries.map(|(position, &entry)| usize::try_from(entry).map_err(|_| Error::NegativeEntry { position })))
            }
        }
    )*};
    ($($entry:ty),*) => {$(
        from_lists!([] &[$entry]; [] &Vec<$entry>; [const K: usize] [$entry; K]; [const K: usize] &[$entry; K];);
    )*};
}

// A literal such as `vec![2, 0, 1]` has `i32`s when more than one integer type would do.
from_lists!(u32, usize, i32);
from_lists!([] Vec<usize>; [] Vec<i32>;);

macro_rules! fixed_forms {
    ($($form:ident)*) => {$(
        impl<N: Size> From<$form<N>> for DynPerm {
            fn from(fixed: $form<N>) -> Self {
                Self(fixed.into_iter().map(u32::from).collect())
            }
        }

        /// Gives [`Error::WrongLength`] unless the length is `N`.
        impl<N: Size> TryFrom<&DynPerm> for $form<N> {
            type Error = Error;

            fn try_from(perm: &DynPerm) -> Result<Self, Error> {
                crate::error::check_length("the permutation", N::USIZE, perm.len())?;
                Self::try_from(generic_array::GenericArray::<usize, N>::from_iter(perm.entries()))
            }
        }

        /// Gives [`Error::WrongLength`] unless the length is `N`.
        impl<N: Size> TryFrom<DynPerm> for $form<N> {
            type Error = Error;

            fn try_from(perm: DynPerm) -> Result<Self, Error> {
                Self::try_from(&perm)
            }
        }
    )*};
}

fixed_forms!(Indices Perm);
