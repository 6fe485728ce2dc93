//! The permutation that sorts a slice.
//!
//! Sorting positions by the items that they name misses the cache at nearly every comparison. Numbers go to a
//! radix sort, unless they are few. Other keys that can be had by value are sorted beside their positions. Other items
//! cannot move, so a long list is first dealt into buckets between sampled splitters, which reads each item once and in
//! order, until a bucket's items fit the cache. Dealing keeps positions in order, so the sort is stable.

use alloc::{vec, vec::Vec};
use core::{cmp::Ordering, mem::MaybeUninit};

use super::{DynPerm, few, radix};
use crate::{
    error::{Error, check_item_count},
    list::{Entry, Float, number_key::NumberKey, scalars::float_key, sorting::by_bisecting},
    memory::{collected, fill, make_room, with_room},
    profile::IS_UNOPTIMISED,
    rank::MAX_RANK,
};

const BUCKETS: usize = 256;

/// Sample items for each bucket.
const OVERSAMPLING: usize = 4;

const TIE_SAMPLE: usize = 64;

/// Up to this many bytes, the items stay in cache however they are read.
const CACHED_BYTES: usize = 1 << 20;

/// A bucket's items lie one to a cache line, so only this many stay there.
const CACHED_POSITIONS: usize = 4096;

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
        // Unoptimised, telling an item's type takes longer than comparing it.
        if IS_UNOPTIMISED && items.len() <= MAX_RANK {
            return Self::sorting_by(items, T::cmp);
        }
        let by_number = |number: NumberKey<T>| {
            let key = move |item: &T| number.of(item);
            if items.len() <= MAX_RANK { few::sorting(items, key) } else { radix::sorting(items, key) }
        };
        match NumberKey::find().map(|number| by_number(number).map(Self::from_valid)) {
            // Sorting positions alone is slower, but takes a fifth of the memory.
            None | Some(Err(Error::OutOfMemory { .. })) => Self::sorting_by(items, T::cmp),
            Some(sorted) => sorted,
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
        Self::changed_identity(items.len(), |positions| {
            if IS_UNOPTIMISED && items.len() <= MAX_RANK {
                by_bisecting(
                    positions,
                    #[inline(always)]
                    |a, b| matches!(compare(&items[a], &items[b]), Ordering::Less),
                );
            } else if size_of_val(items) <= CACHED_BYTES {
                sort_cached(items, positions, &mut compare);
            } else {
                sort(items, positions, &mut compare);
            }
        })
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
    /// ndarray. In a tuple, give numbers by value, with `copied`: a long list then sorts up to four times as quickly.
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
        check_item_count(keys.size_hint().0)?;
        if let Some(number) = NumberKey::find() {
            return sorting_numbers(keys, number).map(Self::from_valid);
        }
        let mut keyed = gathered(keys, |key, position| (key, position))?;
        if suit_the_stable_sort(&keyed) {
            keyed.sort_by(|a, b| a.0.cmp(&b.0));
        } else {
            keyed.sort_unstable();
        }
        collected(keyed.iter().map(|&(_, position)| position)).map(Self::from_valid)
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
    radix::sorting(gathered(numbers, |number, _| number)?, |&number: &u64| number)
}

/// What `keep` makes of each key and its position.
fn gathered<Key, T>(
    mut keys: impl Iterator<Item = Key>,
    keep: impl Fn(Key, u32) -> T,
) -> Result<Vec<T>, Error> {
    let mut kept = with_room(keys.size_hint().0)?;
    keys.try_for_each(|key| {
        check_item_count(kept.len() + 1)?;
        make_room(&mut kept, 1).map(|()| kept.push(keep(key, u32::of(kept.len()))))
    })?;
    Ok(kept)
}

/// Up to about a thousand different keys, the stable sort is the quicker, since it sets equal ones aside at once. But it
/// aborts if it cannot have its buffer.
pub(super) fn suit_the_stable_sort<Key: Ord>(keyed: &[(Key, u32)]) -> bool {
    keyed.len() > CACHED_POSITIONS
        && sampled_ties(keyed, |a, b| a.0 == b.0) >= 2
        && has_room_for_a_copy(keyed)
}

/// The standard sort takes runs whole, and needs fewer passes if there are only a few dozen different items.
fn gains_by_dealing<T>(items: &[T], positions: &[u32], compare: &mut impl FnMut(&T, &T) -> Ordering) -> bool {
    let mut compare = |a: &u32, b: &u32| compare(&items[a.get()], &items[b.get()]);
    positions.len() > CACHED_POSITIONS
        && !is_nearly_in_order(positions, &mut compare)
        && sampled_ties(positions, |a, b| compare(a, b).is_eq()) < TIE_SAMPLE / 2
}

/// How many items in a sample of a long list equal an earlier one.
fn sampled_ties<T>(items: &[T], mut are_equal: impl FnMut(&T, &T) -> bool) -> usize {
    let item = |number: usize| &items[sampled_place(number, items.len() / TIE_SAMPLE)];
    (1..TIE_SAMPLE)
        .filter(|&number| (0..number).any(|earlier| are_equal(item(earlier), item(number))))
        .count()
}

/// One place in each `stride`. An uneven step keeps a sample from falling in with a period of the data.
#[inline]
const fn sampled_place(number: usize, stride: usize) -> usize {
    number * stride + number * 7919 % stride
}

fn has_room_for_a_copy<T>(items: &[T]) -> bool {
    with_room::<T>(items.len()).is_ok()
}

/// Whether some spot checks all ascend, or all descend.
fn is_nearly_in_order<T>(items: &[T], compare: &mut impl FnMut(&T, &T) -> Ordering) -> bool {
    let pairs = items.windows(2).step_by(items.len() / 64 + 1);
    let (count, descents) = (pairs.len(), pairs.filter(|pair| compare(&pair[0], &pair[1]).is_gt()).count());
    descents == 0 || descents == count
}

fn sort_cached<T>(items: &[T], positions: &mut [u32], compare: &mut impl FnMut(&T, &T) -> Ordering) {
    let mut compare = |a: &u32, b: &u32| compare(&items[a.get()], &items[b.get()]);
    // The stable sort is quicker on runs, but aborts if it cannot have its buffer. So try for that much first.
    if positions.len() <= CACHED_POSITIONS || has_room_for_a_copy(positions) {
        positions.sort_by(compare);
    } else {
        positions.sort_unstable_by(|a, b| compare(a, b).then(a.cmp(b)));
    }
}

/// Sorts ascending positions by their items.
pub(super) fn sort<T>(items: &[T], positions: &mut [u32], compare: &mut impl FnMut(&T, &T) -> Ordering) {
    let len = positions.len();
    if len <= CACHED_POSITIONS {
        return sort_cached(items, positions, compare);
    }
    for bucket in deal(items, positions, compare) {
        // A bucket this full is mostly one repeated item, which dealing would never split.
        if bucket.len() > len / 4 {
            sort_cached(items, bucket, compare)
        } else {
            sort(items, bucket, compare)
        }
    }
}

/// Rearranges the positions into buckets whose items ascend from one to the next, and returns those.
/// If that would gain nothing, or there is no memory for it, they stay in one bucket.
pub(super) fn deal<'a, T>(
    items: &[T],
    mut positions: &'a mut [u32],
    compare: &mut impl FnMut(&T, &T) -> Ordering,
) -> Vec<&'a mut [u32]> {
    if !gains_by_dealing(items, positions, compare) {
        return vec![positions];
    }
    let (Ok(unsorted), Ok(mut buckets)) = (collected(positions.iter().copied()), with_room(positions.len()))
    else {
        return vec![positions];
    };
    let stride = positions.len() / (BUCKETS * OVERSAMPLING);
    let mut sample: Vec<_> =
        (0..BUCKETS * OVERSAMPLING).map(|i| positions[sampled_place(i, stride)]).collect();
    sort_cached(items, &mut sample, compare);
    let splitters: [&T; BUCKETS] = core::array::from_fn(|bucket| &items[sample[bucket * OVERSAMPLING].get()]);

    let mut sizes = [0; BUCKETS];
    // Several searches at once, so that none waits for its last comparison.
    const SEARCHES: usize = 8;
    for chunk in positions.chunks(SEARCHES) {
        let sought: [&T; SEARCHES] = core::array::from_fn(|i| &items[chunk[i.min(chunk.len() - 1)].get()]);
        let mut found = [0; SEARCHES];
        for bit in (0..BUCKETS.ilog2()).rev() {
            for (bucket, item) in found.iter_mut().zip(sought) {
                let higher = (*bucket | 1 << bit) % BUCKETS;
                *bucket = core::hint::select_unpredictable(
                    compare(item, splitters[higher]).is_lt(),
                    *bucket,
                    higher,
                );
            }
        }
        for &bucket in &found[..chunk.len()] {
            sizes[bucket % BUCKETS] += 1;
            buckets.push(bucket as u8);
        }
    }

    let mut ends = [0; BUCKETS];
    for bucket in 1..BUCKETS {
        ends[bucket] = ends[bucket - 1] + sizes[bucket - 1];
    }
    for (position, bucket) in unsorted.into_iter().zip(buckets) {
        positions[ends[usize::from(bucket)]] = position;
        ends[usize::from(bucket)] += 1;
    }
    sizes.iter().filter_map(|&size| positions.split_off_mut(..size)).collect()
}
