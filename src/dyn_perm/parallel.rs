//! Sorting and gathering on rayon's threads.

use alloc::vec::Vec;
use core::cmp::Ordering;

use rayon::prelude::*;

use super::{
    DynPerm, comparing,
    keyed::{self, Sorts, by_key},
    pairs, radix,
};
use crate::{
    error::{Error, check_item_count, check_length},
    list::{
        Entry,
        number_key::{NumberKey, PairKey},
    },
    memory::with_room,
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
        check_item_count(items.len())?;
        let sorted = match NumberKey::find() {
            Some(number) => Some(by_number(items, move |item| number.of(item))),
            None => PairKey::find().map(|pair| pairs::sorting(items, |item| pair.of(item), sorting_u64s)),
        };
        match sorted {
            None | Some(Err(Error::OutOfMemory { .. })) => Self::par_sorting_by(items, T::cmp),
            Some(sorted) => sorted.map(Self::from_valid),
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
        Self::merged_or_sorted(items, &mut &compare, |positions, _| {
            let buckets = comparing::deal(items, positions, &mut &compare);
            buckets.into_par_iter().for_each(|bucket| comparing::sort(items, bucket, &mut &compare));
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
        if let Some(number) = NumberKey::find() {
            let mut numbers = with_room(items.len())?;
            numbers.par_extend(items.par_iter().map(|item| number.of(&key(item))));
            return sorting_u64s(numbers).map(Self::from_valid);
        }
        if let Some(pair) = PairKey::find() {
            let mut numbers = with_room(items.len())?;
            numbers.par_extend(items.par_iter().map(|item| pair.of(&key(item))));
            return pairs::sorting(&numbers, |&numbers| numbers, sorting_u64s).map(Self::from_valid);
        }
        let mut keyed = with_room(items.len())?;
        keyed.par_extend(items.par_iter().map(&key).zip(0..u32::of(items.len())));
        keyed::sorting::<_, AllThreads>(keyed).map(Self::from_valid)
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

struct AllThreads;

impl<Key: Ord + Send> Sorts<Key> for AllThreads {
    fn by_pairs(keyed: &mut [(Key, u32)]) {
        keyed.par_sort_unstable();
    }

    fn by_keys_unstably(keyed: &mut [(Key, u32)]) {
        keyed.par_sort_unstable_by(by_key);
    }

    fn by_keys_stably(keyed: &mut [(Key, u32)]) {
        // rayon's stable sort gains nothing from ties, so it only merges.
        let share = keyed.len().div_ceil(rayon::current_num_threads());
        keyed.par_chunks_mut(share).for_each(|some| some.sort_by(by_key));
        keyed.par_sort_by(by_key);
    }
}

/// The radix sort. Its first pass is on one thread, and its buckets on all.
fn by_number<T: Sync>(
    items: impl AsRef<[T]>,
    key: impl Fn(&T) -> u64 + Copy + Sync,
) -> Result<Vec<u32>, Error> {
    radix::sorting_with(items, key, |items, buckets| {
        let key_at = |position: u32| key(&items[position.get()]);
        rayon::iter::split(buckets, radix::Buckets::split).try_for_each(|some| some.sort(key_at))
    })
}

#[inline]
fn sorting_u64s(numbers: Vec<u64>) -> Result<Vec<u32>, Error> {
    by_number(numbers, |&number: &u64| number)
}
