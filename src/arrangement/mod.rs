//! Arrangements: ordered choices of `K` items out of `N`.

mod iter;
mod order;

use core::{marker::PhantomData, ops::RangeBounds};

use generic_array::GenericArray;
pub use iter::ArrangementIter;

use crate::{
    error::Error,
    indices::Indices,
    list::{Integer, check::distinct_list, constant, exactly::distinct_entries, stretch::Change, words},
    profile::IS_UNOPTIMISED,
    rank::{AtMost, RankOf, Size, first_bytes},
    simd::one,
};

/// `K` distinct entries below `N`, in order: the key of a pattern database. `K > N` does not compile.
///
/// It dereferences to `[u8]`, and converts, prints and parses as [`Indices`](crate::Indices) does.
/// Its order is lexicographic.
///
/// ```
/// use permtype::ArrangementOf;
///
/// type Pattern = ArrangementOf<6, 12>;
/// assert_eq!(Pattern::count(), Ok(665_280));
///
/// let pattern = Pattern::try_from([0, 1, 2, 3, 5, 4])?;
/// assert_eq!(pattern.lex_index(), 7);
/// assert_eq!(Pattern::from_lex_index(7), Ok(pattern));
/// assert_eq!(Pattern::all().nth(7), Some(pattern));
///
/// type Podium = ArrangementOf<2, 4>;
/// let podium: Podium = "3 0".parse()?;
/// assert_eq!((podium.select(&["a", "b", "c", "d"]), podium.try_lex_index()?), (["d", "a"], 9));
/// assert!(Podium::all_from(podium).eq(Podium::lex_range(9..12)?));
/// # Ok::<(), permtype::Error>(())
/// ```
#[doc(alias = "variation", alias = "k-permutation", alias = "partial permutation")]
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Arrangement<K: Size + AtMost<N>, N: Size>(GenericArray<u8, K>, PhantomData<N>);

/// [`Arrangement`] with const generics: `ArrangementOf<6, 12>` is `Arrangement<U6, U12>`.
pub type ArrangementOf<const K: usize, const N: usize> = Arrangement<RankOf<K>, RankOf<N>>;

impl<K: Size + AtMost<N>, N: Size> Arrangement<K, N> {
    const COUNTED: &str = "the number of arrangements";

    #[inline(always)]
    const fn from_distinct(list: GenericArray<u8, K>) -> Self {
        Self::from_valid(list)
    }

    /// Exchanges the entries at two positions.
    ///
    /// ```
    /// let mut podium = permtype::ArrangementOf::<3, 9>::try_from([4, 7, 8])?;
    /// podium.swap(0, 2);
    /// assert_eq!((podium.to_array(), podium.inversions()), ([8, 7, 4], 3));
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Panics
    /// Unless both positions are below `K`.
    #[inline]
    #[track_caller]
    pub fn swap(&mut self, a: usize, b: usize) {
        self.const_swap(a, b);
    }

    /// [`swap`](Self::swap), for a constant.
    ///
    /// # Panics
    /// Unless both positions are below `K`.
    #[inline]
    #[track_caller]
    pub const fn const_swap(&mut self, a: usize, b: usize) {
        words::swap(self.0.as_mut_slice(), a, b);
    }

    #[inline(always)]
    fn change_stretch(&mut self, positions: impl RangeBounds<usize>, change: Change) -> Result<(), Error> {
        crate::form::stretch::change_bytes(&mut self.0, positions, change)
    }

    /// The number of pairs of entries that are out of order.
    #[inline]
    #[must_use]
    pub fn inversions(self) -> usize {
        if const { matches!(K::USIZE, 3..=8) && !IS_UNOPTIMISED } {
            return words::inversions(&self);
        }
        // A digit of the code is its entry, less the smaller ones before it. All the other pairs are inversions.
        let digits = (K::USIZE > 8).then(|| one::inversions(&self.0)).flatten();
        digits.map_or_else(
            || self.const_inversions(),
            |digits| K::USIZE * (K::USIZE - 1) / 2 + digits - constant::sum(&self),
        )
    }

    /// [`inversions`](Self::inversions), for a constant.
    #[inline]
    #[must_use]
    pub const fn const_inversions(self) -> usize {
        let (mut inversions, mut list) = (0, self.as_slice());
        while let [entry, rest @ ..] = list {
            let mut later = 0;
            while later < rest.len() {
                inversions += (rest[later] < *entry) as usize;
                later += 1;
            }
            list = rest;
        }
        inversions
    }

    #[inline(always)]
    pub(crate) fn from_list<T: Integer>(list: &[T], base: usize) -> Result<Self, Error> {
        distinct_list(list, N::USIZE, base).map(Self::from_valid)
    }

    #[inline(always)]
    fn from_numbers(numbers: impl IntoIterator<Item = usize>) -> Result<Self, Error> {
        distinct_entries::<K, N>(numbers).map(Self::from_valid)
    }

    const fn const_from_list(list: &[u8]) -> Option<Self> {
        if constant::are_distinct(list, N::USIZE) { Some(Self::from_valid(first_bytes(list))) } else { None }
    }
}

crate::form::choice::choice_methods!(Arrangement, ascending: false, iterator: ArrangementIter, example: "ArrangementOf<4, 6>");
crate::form::reading::position_methods!(
    impl[K: Size + AtMost<N>, N: Size] Arrangement<K, N>,
    receiver: Self,
    example: "ArrangementOf<4, 6>"
);
crate::form::stretch::stretch_methods!(impl[K: Size + AtMost<N>, N: Size] Arrangement<K, N>, example: "ArrangementOf<4, 6>");
