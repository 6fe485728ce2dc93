//! Conversions to and from lists of integers, and the forms of fixed rank.

use alloc::vec::Vec;

use super::{DynPerm, reserved};
use crate::{
    error::{Error, check_item_count},
    form::convert::try_from_lists,
    indices::Indices,
    list::{
        Entry, Integer,
        check::{admit_all, distinct_mask, out_of_range, unchecked_entry},
    },
    memory::{fill_up, generated, make_room, zeroed},
    perm::Perm,
    rank::{MAX_RANK, Size},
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
    #[inline]
    pub fn try_from_iter(entries: impl IntoIterator<Item = usize>) -> Result<Self, Error> {
        let mut entries = entries.into_iter();
        // A filter knows only the most that it can give. Growing a short list would take longer than filling it.
        let (least, most) = entries.size_hint();
        let room = if let Some(most @ ..=4096) = most { most } else { least };
        let mut collector = Collector { list: reserved(room)?, base: 0, huge: None };
        // Those that there is room for need no more than a copy.
        let mut next = None;
        fill_up(
            &mut collector.list,
            #[inline(always)]
            || match entries.next() {
                Some(entry) if entry as u32 as usize == entry => Some(entry as u32),
                other => {
                    next = other;
                    None
                }
            },
        );
        if collector.list.len() == collector.list.capacity() {
            next = entries.next();
        }
        while let Some(entry) = next {
            collector.push(entry)?;
            next = entries.next();
        }
        collector.finish()
    }

    fn from_list<T: Integer>(list: &[T], base: usize) -> Result<Self, Error> {
        check_list(list, base)?;
        generated(
            list.len(),
            #[inline(always)]
            |position| unchecked_entry(list[position], base) as u32,
        )
        .map(Self)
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

    #[inline]
    pub(crate) fn push(&mut self, entry: usize) -> Result<(), Error> {
        check_item_count(self.list.len() + 1)?;
        if u32::try_from(entry).is_err() {
            self.huge.get_or_insert((self.list.len(), entry));
        }
        make_room(&mut self.list, 1)?;
        self.list.push(entry as u32);
        Ok(())
    }

    #[inline]
    pub(crate) fn finish(mut self) -> Result<DynPerm, Error> {
        let Self { base, huge, .. } = self;
        if let Some((position, entry)) = huge {
            // The entries before a huge one are checked first, so that the error is the earliest.
            admit_all::<u32, _>(&self.list[..position], self.list.len(), base)?;
            return Err(out_of_range(entry, position, base, self.list.len()));
        }
        check_list(&self.list, base)?;
        if base > 0 {
            self.list.iter_mut().for_each(|entry| *entry -= u32::of(base));
        }
        self.list.shrink_to_fit();
        Ok(DynPerm(self.list))
    }
}

/// A `Vec<u32>` is checked and kept, without a copy.
impl<T: Integer> TryFrom<Vec<T>> for DynPerm {
    type Error = Error;

    fn try_from(list: Vec<T>) -> Result<Self, Error> {
        if size_of::<T>() != size_of::<u32>() {
            return Self::from_list(&list, 0);
        }
        check_list(&list, 0)?;
        Ok(Self(T::into_entries(list)))
    }
}

/// Whether a list that counts from `base` is a permutation.
#[inline]
fn check_list<T: Integer>(list: &[T], base: usize) -> Result<(), Error> {
    if list.len() <= MAX_RANK {
        return distinct_mask(list, list.len(), base).map(drop);
    }
    check_item_count(list.len())?;
    if list.len() <= MAX_TICKED && has_every_value(list, base)? {
        return Ok(());
    }
    admit_all::<u32, T>(list, list.len(), base)
}

/// Up to this length, a byte for each value stays in the cache. Setting a bit would wait for the last change to its word.
const MAX_TICKED: usize = 1 << 22;

#[inline]
fn has_every_value<T: Integer>(mut list: &[T], base: usize) -> Result<bool, Error> {
    let mut ticks = zeroed::<u8>(list.len())?;
    let ticks = ticks.as_mut_slice();
    while let [value, later @ ..] = list {
        let entry = unchecked_entry(*value, base);
        if entry >= ticks.len() {
            return Ok(false);
        }
        ticks[entry] = 1;
        list = later;
    }
    // Looking at each tick before setting it would wait for its cache line.
    Ok(!ticks.contains(&0))
}

try_from_lists! {
    DynPerm:
    [] &[T] where [];
    [] &Vec<T> where [];
    [const LEN: usize] [T; LEN] where [];
    [const LEN: usize] &[T; LEN] where [];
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

/// Converts between `DynPerm` and each of these forms.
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
                Self::try_from(perm.as_slice())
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
