//! Combinations: choices of `K` items out of `N`, without regard to order.

mod order;

use core::marker::PhantomData;

use generic_array::GenericArray;
pub use order::CombinationIter;

use crate::{
    error::{Error, check_length},
    form::choice::choice,
    list::check::distinct_list,
    rank::{AtMost, RankOf, Size},
};

/// `K` entries below `N`, ascending: a hand of cards, or a subset. `K > N` does not compile.
///
/// It takes `K` bytes, dereferences to `[u8]`, and has the methods of [`Arrangement`](crate::Arrangement).
/// Its order is lexicographic. A list that is not ascending is refused with [`Error::NotAscending`].
///
/// ```
/// use permtype::CombinationOf;
///
/// type Pair = CombinationOf<2, 4>;
/// let pairs: Vec<[char; 2]> = Pair::all().map(|pair| pair.select(&['a', 'b', 'c', 'd'])).collect();
/// assert_eq!(pairs, [['a', 'b'], ['a', 'c'], ['a', 'd'], ['b', 'c'], ['b', 'd'], ['c', 'd']]);
///
/// let pair = Pair::try_from([1u8, 3])?;
/// assert_eq!((Pair::count()?, pair.lex_index(), pair.to_mask()), (6, 4, 0b1010));
/// assert_eq!((Pair::from_lex_index(4)?, Pair::from_mask(0b1010)?), (pair, pair));
/// assert_eq!(pair.next_lex().prev_lex(), pair);
/// # Ok::<(), permtype::Error>(())
/// ```
#[doc(alias = "array_combinations", alias = "subset", alias = "choose")]
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Combination<K: Size + AtMost<N>, N: Size>(GenericArray<u8, K>, PhantomData<N>);

/// [`Combination`] with const generics: `CombinationOf<5, 52>` is `Combination<U5, U52>`.
pub type CombinationOf<const K: usize, const N: usize> = Combination<RankOf<K>, RankOf<N>>;

impl<K: Size + AtMost<N>, N: Size> Combination<K, N> {
    /// The number with bit `i` set for each entry `i`.
    #[inline]
    #[must_use]
    pub fn to_mask(self) -> u64 {
        self.iter().fold(0, |mask, entry| mask | 1 << entry)
    }

    /// The combination of the bits that are set in `mask`.
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless `K` bits are set, and [`Error::EntryOutOfRange`] unless all are below `N`.
    #[inline]
    pub fn from_mask(mut mask: u64) -> Result<Self, Error> {
        check_length("the list of bits that are set", K::USIZE, mask.count_ones() as usize)?;
        let mut list = GenericArray::<u8, K>::default();
        for entry in &mut list {
            (*entry, mask) = (mask.trailing_zeros() as u8, mask & (mask - 1));
        }
        if list.last().is_none_or(|&last| last < N::U8) {
            Ok(Self::from_valid(list))
        } else {
            Self::from_list(&list)
        }
    }

    #[inline]
    fn from_list<T: Copy + Into<usize>>(list: &[T]) -> Result<Self, Error> {
        let list: GenericArray<u8, K> = distinct_list(list, N::USIZE, 0)?;
        match list.windows(2).position(|pair| pair[0] > pair[1]) {
            Some(before) => Err(Error::NotAscending { position: before + 1, line: None }),
            None => Ok(Self::from_valid(list)),
        }
    }
}

choice!(Combination, CombinationIter);
