//! Sorting and gathering on rayon's threads.

use alloc::vec::Vec;
use core::cmp::Ordering;

use rayon::prelude::*;

use super::{DynPerm, sorting};
use crate::{
    error::{Error, check_item_count, check_length},
    list::{Entry, scalars::integer_keys},
    memory::{collected, with_room},
};

/// The same results as the methods without `par_`, on rayon's threads.
///
/// ```
/// use permtype::DynPerm;
///
/// let keys: Vec<i32> = (0..100_000).map(|i| i * 7919 % 1000).collect();
/// let order = DynPerm::par_sorting(&keys)?;
/// assert_eq!(DynPerm::par_sorting_by(&keys, i32::cmp)?, DynPerm::par_sorting_by_key(&keys, |key| key)?);
/// assert!(order.par_apply_cloned(&keys)?.is_sorted());
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynPerm {
    /// [`sorting`](Self::sorting), in parallel.
    ///
    /// # Errors
    /// Those of that method.
    ///
    /// # Panics
    /// May panic if the order is not total.
    pub fn par_sorting<T: Ord + Sync>(items: &[T]) -> Result<Self, Error> {
        match integer_keys(items).map(|key| Self::par_sorting_by_key(items, key)) {
            None | Some(Err(Error::OutOfMemory { .. })) => Self::par_sorting_by(items, T::cmp),
            Some(sorted) => sorted,
        }
    }

    /// [`sorting_by`](Self::sorting_by), in parallel.
    ///
    /// # Errors
    /// Those of that method.
    ///
    /// # Panics
    /// May panic if the order is not total.
    pub fn par_sorting_by<T: Sync>(
        items: &[T],
        compare: impl Fn(&T, &T) -> Ordering + Sync,
    ) -> Result<Self, Error> {
        Self::changed_identity(items.len(), |positions| {
            let buckets = sorting::deal(items, positions, &mut &compare);
            buckets.into_par_iter().for_each(|bucket| sorting::sort(items, bucket, &mut &compare));
        })
    }

    /// [`sorting_by_key`](Self::sorting_by_key), in parallel.
    ///
    /// # Errors
    /// Those of that method.
    ///
    /// # Panics
    /// May panic if the order is not total.
    pub fn par_sorting_by_key<'a, T: Sync, Key: Ord + Send>(
        items: &'a [T],
        key: impl Fn(&'a T) -> Key + Sync,
    ) -> Result<Self, Error> {
        check_item_count(items.len())?;
        let mut keyed = with_room(items.len())?;
        keyed.par_extend(items.par_iter().map(&key).zip(0..u32::of(items.len())));
        keyed.par_sort_unstable();
        collected(keyed.iter().map(|&(_, position)| position)).map(Self::from_valid)
    }

    /// [`apply_cloned`](Self::apply_cloned), in parallel.
    ///
    /// # Errors
    /// Those of that method.
    #[doc(alias = "par_apply")]
    pub fn par_apply_cloned<T: Clone + Send + Sync>(&self, items: &[T]) -> Result<Vec<T>, Error> {
        check_length("the slice", self.len(), items.len())?;
        let mut result = with_room(self.len())?;
        result.par_extend(self.par_iter().with_min_len(1 << 12).map(|entry| items[entry.get()].clone()));
        Ok(result)
    }
}
