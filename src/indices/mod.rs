//! The index list: the form for algebra, lexicographic order and SIMD.

mod algebra;
mod apply;
pub(crate) mod casts;
mod chain;
mod constant;
mod construct;
mod cycles;
mod items;
mod iter;
pub(crate) mod literal;
mod order;
mod permutations;
mod sorting;
mod text;

use core::ops::RangeBounds;

pub use cycles::Cycle;
use generic_array::GenericArray;
pub use iter::IndicesIter;
pub use permutations::{Permutations, permutations};

use crate::{
    error::Error,
    list::{
        ASCENDING, Integer,
        check::distinct_list,
        exactly::distinct_entries,
        invariant,
        stretch::Change,
        words::{self, TwoWords, set_two_words},
    },
    profile::IS_CHECKED,
    rank::{Size, bytes_of_mut, first_bytes},
};

/// A permutation of `N` items, stored as its index list: `N` bytes that hold each of `0..N` once.
///
/// It dereferences to `[u8]`. Its `Ord` and its iterators use lexicographic order. A [`Perm`](crate::Perm)
/// prints alike, but sorts differently.
///
/// ```
/// use permtype::{IndicesOf, indices};
///
/// let p = IndicesOf::<4>::try_from([2, 0, 3, 1])?;
/// assert_eq!(p, indices![2, 0, 3, 1]);
/// assert_eq!((p[0], p.lex_index()), (2, 13));
/// assert_eq!(p.apply(['a', 'b', 'c', 'd']), ['c', 'a', 'd', 'b']);
/// assert_eq!(<[u8; 4]>::from(p.inverse()), [1, 3, 0, 2]);
/// # Ok::<(), permtype::Error>(())
/// ```
#[derive(Copy)]
#[repr(transparent)]
pub struct Indices<N: Size>(GenericArray<u8, N>);

/// [`Indices`] with its rank as a const generic: `IndicesOf<5>` is `Indices<U5>`.
///
/// Code that is generic over `K` needs the bound [`Const<K>: ConstSize`](crate::ConstSize).
pub type IndicesOf<const K: usize> = Indices<crate::rank::RankOf<K>>;

impl<N: Size> Indices<N> {
    /// The number of items, `N`.
    pub const RANK: usize = N::USIZE;

    const COUNTED: &str = "the number of permutations";

    /// `[0, 1, 2, …]`, which moves nothing and is first in both orders.
    ///
    /// ```
    /// assert_eq!(permtype::IndicesOf::<3>::identity().as_slice(), [0, 1, 2]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn identity() -> Self {
        Self(const { first_bytes(&ASCENDING) })
    }

    /// The index list.
    #[inline(always)]
    #[must_use]
    pub const fn as_slice(&self) -> &[u8] {
        crate::rank::bytes_of(&self.0)
    }

    /// Exchanges the entries at two positions. That is `p * transposition(a, b)`.
    ///
    /// ```
    /// let mut tiles = permtype::indices![1, 2, 0];
    /// tiles.swap(1, 2);
    /// assert_eq!(tiles.as_slice(), [1, 0, 2]);
    /// ```
    ///
    /// # Panics
    /// Unless both positions are below `N`.
    #[inline]
    #[track_caller]
    pub fn swap(&mut self, a: usize, b: usize) {
        words::swap(bytes_of_mut(&mut self.0), a, b);
    }

    #[inline(always)]
    pub(crate) fn change_stretch(
        &mut self,
        positions: impl RangeBounds<usize>,
        change: Change,
    ) -> Result<(), Error> {
        crate::form::stretch::change_bytes(&mut self.0, positions, change)
    }

    #[inline]
    const fn list(self) -> Self {
        self
    }

    /// Checks a list whose entries count from `base`.
    #[inline(always)]
    pub(crate) fn from_list<T: Integer>(list: &[T], base: usize) -> Result<Self, Error> {
        distinct_list(list, N::USIZE, base).map(Self)
    }

    #[inline(always)]
    fn from_numbers(numbers: impl IntoIterator<Item = usize>) -> Result<Self, Error> {
        distinct_entries::<N, N>(numbers).map(Self)
    }

    /// `list` must be a permutation. `unsafe` code relies on that, so this function is private to the folder.
    #[inline(always)]
    const fn from_valid(list: GenericArray<u8, N>) -> Self {
        if IS_CHECKED {
            invariant::check_short(list.as_slice());
        }
        Self(list)
    }

    /// The list of up to 16 entries that starts `words`, which must be a permutation.
    #[inline(always)]
    fn from_valid_words(words: TwoWords) -> Self {
        let mut list = Self::identity().0;
        set_two_words(&mut list, words);
        Self::from_valid(list)
    }

    /// The list of `entry(0)`, `entry(1)`, …, which must be a permutation.
    #[inline]
    fn from_valid_fn(mut entry: impl FnMut(usize) -> u8) -> Self {
        let mut result = Self::identity();
        for (position, slot) in result.0.iter_mut().enumerate() {
            *slot = entry(position);
        }
        Self::from_valid(result.0)
    }
}

// A derived clone would go through the array byte by byte.
impl<N: Size> Clone for Indices<N> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

crate::form::fixed_permutation::fixed_permutation_methods!(Indices, example: "IndicesOf<4>");
crate::form::lexicographic::lexicographic_methods!(
    impl[N: Size] Indices<N>,
    len: N,
    ascending: false,
    iterator: IndicesIter<N>,
    example: "IndicesOf<4>"
);
