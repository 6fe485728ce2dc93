//! The permutation that sorts a slice.
//!
//! Sorting positions by the items that they name misses the cache at nearly every comparison. Numbers go to a
//! radix sort, unless they are few, and so do [`pairs`] of them. Other keys that can be had by value are sorted beside
//! their positions, in [`keyed`]. Other items cannot move, and are left to [`comparing`].

use alloc::vec::Vec;
use core::{cmp::Ordering, mem::MaybeUninit};

use super::{
    DynPerm,
    comparing::{self, MAX_BISECTED},
    few,
    keyed::{self, OneThread},
    merging, pairs,
    radix::{self, sorting_u64s},
};
use crate::{
    error::{Error, check_item_count},
    list::{
        Entry, Float,
        number_key::{NumberKey, PairKey},
        scalars::float_key,
        sorting::{MAX_COUNTED, is_quick_to_compare},
    },
    memory::{fill, make_room, with_room},
    profile::IS_UNOPTIMISED,
    rank::MAX_RANK,
};

/// Sorting. It is stable: equal items keep their order.
///
/// ```
/// use permtype::DynPerm;
///
/// assert_eq!(DynPerm::sorting(&[30, 10, 20, 10])?.as_slice(), [1, 3, 2, 0]);
/// assert_eq!(DynPerm::sorting_floats([2.5, f64::NAN, 0.5])?.as_slice(), [2, 0, 1]);
/// assert_eq!(DynPerm::sorting_keys([2, 1, 2].iter().zip(["b", "c", "a"]))?.as_slice(), [1, 2, 0]);
/// assert_eq!(DynPerm::sorting_by(&[10, 30, 20], |a, b| b.cmp(a))?.as_slice(), [1, 2, 0]);
/// assert_eq!(DynPerm::sorting_by_key(&["three", "to", "a"], |word| word.len())?.as_slice(), [2, 1, 0]);
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynPerm {
    /// The permutation whose [`apply`](Self::apply) sorts `items`.
    ///
    /// # Errors
    /// Those of [`identity`](Self::identity).
    ///
    /// # Panics
    /// May panic if `T`'s `Ord` is not a total order, as `slice::sort` may.
    #[doc(alias = "argsort", alias = "sort")]
    #[inline]
    pub fn sorting<T: Ord>(items: &[T]) -> Result<Self, Error> {
        check_item_count(items.len())?;
        if IS_UNOPTIMISED && items.len() <= MAX_BISECTED {
            return Self::sorting_by(items, T::cmp);
        }
        let by_number = |number: NumberKey<T>| {
            let key = move |item: &T| number.of(item);
            if items.len() <= MAX_RANK { few::sorting(items, key) } else { radix::sorting(items, key) }
        };
        let by_pair = |pair: PairKey<T>| pairs::sorting(items, |item| pair.of(item), sorting_u64s);
        let sorted = match NumberKey::find() {
            Some(number) => Some(by_number(number)),
            None => PairKey::find().filter(|_| items.len() > MAX_RANK).map(by_pair),
        };
        match sorted {
            // Sorting positions alone is slower, but takes a fifth of the memory.
            None | Some(Err(Error::OutOfMemory { .. })) => Self::sorting_by(items, T::cmp),
            Some(sorted) => sorted.map(Self::from_valid),
        }
    }

    /// [`sorting`](Self::sorting) under a comparison function. For floats, use
    /// [`sorting_floats`](Self::sorting_floats).
    ///
    /// # Errors
    /// Those of [`identity`](Self::identity).
    ///
    /// # Panics
    /// May panic if `compare` is not a total order.
    pub fn sorting_by<T>(items: &[T], mut compare: impl FnMut(&T, &T) -> Ordering) -> Result<Self, Error> {
        if !IS_UNOPTIMISED && items.len() <= MAX_COUNTED {
            let is_quick = is_quick_to_compare::<T>(&compare);
            return few::short(items.len(), is_quick, |a, b| compare(&items[a], &items[b]).is_lt())
                .map(Self::from_valid);
        }
        Self::merged_or_sorted(
            items,
            &mut compare,
            #[inline(always)]
            |positions, compare| comparing::sort_any(items, positions, compare),
        )
    }

    /// Merges the items' runs and has `sort` do the gaps, or else has it do the whole list.
    ///
    /// Up to `√len` runs are merged, which takes at most half the comparisons of a whole sort.
    #[inline(always)]
    pub(super) fn merged_or_sorted<T, Compare: FnMut(&T, &T) -> Ordering>(
        items: &[T],
        compare: &mut Compare,
        sort: impl Fn(&mut [u32], &mut Compare),
    ) -> Result<Self, Error> {
        check_item_count(items.len())?;
        let merged = merging::sorting(items, usize::isqrt, compare, |gap, compare| {
            sort(gap, compare);
            Some(())
        });
        match merged {
            Some(positions) => Ok(Self::from_valid(positions)),
            None => Self::changed_identity(items.len(), |positions| sort(positions, compare)),
        }
    }

    /// [`sorting`](Self::sorting) in the order of a key, which is computed once for each item and may borrow from it.
    ///
    /// # Errors
    /// Those of [`identity`](Self::identity).
    ///
    /// # Panics
    /// May panic if the order of the keys is not total.
    #[inline]
    pub fn sorting_by_key<'a, T, Key: Ord>(
        items: &'a [T],
        key: impl FnMut(&'a T) -> Key,
    ) -> Result<Self, Error> {
        Self::sorting_keys(items.iter().map(key))
    }

    /// [`sorting`](Self::sorting) for keys that are not in one slice, such as several zipped columns, or a lane of an
    /// ndarray. Two integers, or two references to integers, sort several times as quickly as other tuples.
    ///
    /// # Errors
    /// Those of [`identity`](Self::identity).
    ///
    /// # Panics
    /// May panic if the order of the keys is not total.
    #[doc(alias = "lexsort")]
    #[inline]
    pub fn sorting_keys(keys: impl IntoIterator<Item: Ord>) -> Result<Self, Error> {
        let keys = keys.into_iter();
        let (least, most) = keys.size_hint();
        check_item_count(least)?;
        if IS_UNOPTIMISED && matches!(most, Some(..=MAX_BISECTED)) {
            return Self::sorting(&gathered(
                keys,
                #[inline(always)]
                |key, _| key,
            )?);
        }
        if let Some(number) = NumberKey::find() {
            return sorting_numbers(keys, number).map(Self::from_valid);
        }
        if least > MAX_RANK
            && let Some(pair) = PairKey::find()
        {
            let numbers = gathered(keys, |key, _| pair.of(&key))?;
            return pairs::sorting(&numbers, |&numbers| numbers, sorting_u64s).map(Self::from_valid);
        }
        keyed::sorting::<_, OneThread>(gathered(keys, |key, position| (key, position))?).map(Self::from_valid)
    }

    /// [`sorting`](Self::sorting) for floats, in NumPy's order: the two zeros are equal, and every NaN is last.
    ///
    /// `total_cmp` parts the zeros, and puts a NaN first or last by its sign, which depends on the CPU.
    ///
    /// # Errors
    /// Those of [`identity`](Self::identity).
    #[doc(alias = "argsort")]
    #[inline]
    pub fn sorting_floats(floats: impl IntoIterator<Item: Float>) -> Result<Self, Error> {
        Self::sorting_keys(floats.into_iter().map(float_key))
    }
}

/// A few numbers are held on the stack, because a second allocation would take as long as sorting them.
#[inline]
fn sorting_numbers<Key>(
    mut keys: impl Iterator<Item = Key>,
    number: NumberKey<Key>,
) -> Result<Vec<u32>, Error> {
    let mut room = [MaybeUninit::uninit(); MAX_RANK + 1];
    let first = fill(
        &mut room,
        #[inline(always)]
        || Some(number.of(&keys.next()?)),
    );
    if first.len() <= MAX_RANK {
        return few::sorting(
            first,
            #[inline(always)]
            |&number| number,
        );
    }
    let numbers = first.iter().copied().chain(keys.map(|key| number.of(&key)));
    if const { size_of::<Key>() <= size_of::<u16>() } {
        return radix::sorting(gathered(numbers, |number, _| number as u16)?, |&number: &u16| number.into());
    }
    sorting_u64s(gathered(numbers, |number, _| number)?)
}

/// What `keep` makes of each key and its position.
fn gathered<Key, T>(keys: impl Iterator<Item = Key>, keep: impl Fn(Key, u32) -> T) -> Result<Vec<T>, Error> {
    let (mut room, most) = keys.size_hint();
    let mut kept = with_room(room)?;
    if !IS_UNOPTIMISED && most == Some(room) {
        // This loop can be vectorised.
        kept.extend(keys.enumerate().map(|(position, key)| keep(key, position as u32)));
        return check_item_count(kept.len()).map(|()| kept);
    }
    let mut position = 0;
    #[allow(clippy::explicit_counter_loop, reason = "in a debug build, `enumerate` is a call for each key")]
    for key in keys {
        if position >= room {
            check_item_count(position + 1)?;
            make_room(&mut kept, 1)?;
            room = position + 1;
        }
        kept.push(keep(key, u32::of(position)));
        position += 1;
    }
    Ok(kept)
}
