//! Rearranging a user's items.

use alloc::vec::Vec;

use super::{
    DynPerm,
    in_place::{self, Direction},
};
use crate::{
    error::{Error, check_length},
    list::moves,
};

/// Gathering, `p.apply(x)[i] == x[p[i]]`, and scattering, which undoes it.
///
/// Only the `_cloned` methods run any code of the items. If a `clone` panics, the clones so far are dropped.
///
/// ```
/// let p = permtype::DynPerm::try_from(vec![0, 3, 1, 2])?;
/// assert_eq!(p.apply(b"abcd".to_vec())?, b"adbc");
/// assert_eq!(p.apply_inverse(b"adbc".to_vec())?, b"abcd");
/// assert_eq!((p.apply_cloned(b"abcd")?, p.apply_inverse_cloned(b"abcd")?), (b"adbc".to_vec(), b"acdb".to_vec()));
///
/// let mut letters = *b"abcd";
/// p.apply_in_place(&mut letters)?;
/// assert_eq!(&letters, b"adbc");
/// p.apply_inverse_in_place(&mut letters)?;
/// assert_eq!(&letters, b"abcd");
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynPerm {
    /// Gathers, moving the items into a new `Vec`.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ, and [`Error::OutOfMemory`]. The items are then dropped;
    /// [`apply_in_place`](Self::apply_in_place) leaves them with you.
    #[doc(alias = "permute", alias = "gather")]
    pub fn apply<T>(&self, items: Vec<T>) -> Result<Vec<T>, Error> {
        moves::gather_vec(self, items)
    }

    /// Scatters, moving the items into a new `Vec`.
    ///
    /// # Errors
    /// Those of [`apply`](Self::apply).
    #[doc(alias = "scatter")]
    pub fn apply_inverse<T>(&self, items: Vec<T>) -> Result<Vec<T>, Error> {
        let (len, mut items) = (items.len(), items.into_iter());
        moves::scatter_into_vec(
            self,
            len,
            #[inline(always)]
            |_| {
                let Some(item) = items.next() else { unreachable!("there are `len` items") };
                item
            },
        )
    }

    /// Gathers clones into a new `Vec`.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ, and [`Error::OutOfMemory`].
    pub fn apply_cloned<T: Clone>(&self, items: &[T]) -> Result<Vec<T>, Error> {
        moves::gather_cloned(self, items)
    }

    /// Scatters clones into a new `Vec`.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ, and [`Error::OutOfMemory`].
    pub fn apply_inverse_cloned<T: Clone>(&self, items: &[T]) -> Result<Vec<T>, Error> {
        // A scatter that a panic cuts short cannot drop what it has placed, but a gather can.
        if core::mem::needs_drop::<T>() {
            check_length("the slice", self.len(), items.len())?;
            let inverse = moves::scatter_into_vec(
                self,
                self.len(),
                #[inline(always)]
                |position| position as u32,
            )?;
            return Self::from_valid(inverse).apply_cloned(items);
        }
        moves::scatter_into_vec(
            self,
            items.len(),
            #[inline(always)]
            |position| items[position].clone(),
        )
    }

    /// Gathers within a slice, with one bit an item of extra memory.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ, and [`Error::OutOfMemory`].
    pub fn apply_in_place<T>(&self, items: &mut [T]) -> Result<(), Error> {
        in_place::apply(self, items, Direction::Gather)
    }

    /// Scatters within a slice, with one bit an item of extra memory.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if the lengths differ, and [`Error::OutOfMemory`].
    pub fn apply_inverse_in_place<T>(&self, items: &mut [T]) -> Result<(), Error> {
        in_place::apply(self, items, Direction::Scatter)
    }
}
