//! Combinations: choices of `K` items out of `N`, without regard to order.

mod iter;
mod order;
mod sorting;

use core::marker::PhantomData;

use generic_array::GenericArray;
pub use iter::CombinationIter;
#[cfg(feature = "alloc")]
pub(crate) use order::CHOOSE;
use typenum::Const;

use self::sorting::{is_sooner_looked_up, is_sooner_sorted, looked_up, sorted};
use crate::{
    error::{Error, check_length},
    indices::Indices,
    list::{
        Integer,
        check::{distinct_mask, first_fault, narrowed, out_of_range, unchecked_entry},
        constant::{are_distinct, are_equal, mask_of},
        exactly::{distinct_entries, with_exactly},
    },
    rank::{AtMost, MatchesRank, RankOf, Size, bytes_of, bytes_of_mut, first_bytes, zeros},
};

/// `K` entries below `N`, ascending: a hand of cards, or a subset. `K > N` does not compile.
///
/// It takes `K` bytes, dereferences to `[u8]`, and is in lexicographic order. `try_from` refuses a list that is not
/// ascending with [`Error::NotAscending`]; [`from_unsorted`](Self::from_unsorted) takes one.
///
/// ```
/// use permtype::CombinationOf;
///
/// type Pair = CombinationOf<2, 4>;
/// let pairs: Vec<[char; 2]> = Pair::all().map(|pair| pair.select(&['a', 'b', 'c', 'd'])).collect();
/// assert_eq!(pairs, [['a', 'b'], ['a', 'c'], ['a', 'd'], ['b', 'c'], ['b', 'd'], ['c', 'd']]);
///
/// let pair = Pair::try_from([1, 3])?;
/// assert_eq!((Pair::count()?, pair.lex_index(), pair.to_mask()), (6, 4, 0b1010));
/// assert_eq!((Pair::from_lex_index(4)?, Pair::from_mask(0b1010)?), (pair, pair));
/// assert_eq!(pair.next_lex().prev_lex(), pair);
/// # Ok::<(), permtype::Error>(())
/// ```
#[doc(alias = "array_combinations", alias = "subset", alias = "choose")]
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Combination<K: Size + AtMost<N>, N: Size>(GenericArray<u8, K>, PhantomData<N>);

/// [`Combination`] with const generics: `CombinationOf<5, 52>` is `Combination<U5, U52>`.
pub type CombinationOf<const K: usize, const N: usize> = Combination<RankOf<K>, RankOf<N>>;

impl<K: Size + AtMost<N>, N: Size> Combination<K, N> {
    const COUNTED: &str = "the number of combinations";

    /// The combination of `K` different entries that stand in any order.
    ///
    /// ```
    /// let hand = permtype::CombinationOf::<3, 52>::from_unsorted([40, 3, 17])?;
    /// assert_eq!(hand.to_array(), [3, 17, 40]);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::WrongLength`], or an error that names the first entry that is repeated or out of range.
    #[doc(alias = "from_set", alias = "sorted")]
    #[inline(always)]
    pub fn from_unsorted(entries: impl IntoIterator<Item: Integer>) -> Result<Self, Error> {
        with_exactly::<K, _, _>(entries, |list| {
            if const { is_sooner_looked_up(K::USIZE, N::USIZE) } {
                return Ok(Self::from_valid(looked_up::<K, N>(distinct_mask(list, N::USIZE, 0)?)));
            }
            if const { is_sooner_sorted(K::USIZE) }
                && list.iter().all(|&entry| unchecked_entry(entry, 0) <= u8::MAX.into())
                && let Ok(combination) = Self::from_list(&sorted::<K>(narrowed(list, 0)), 0)
            {
                return Ok(combination);
            }
            Ok(Self::from_valid(Self::entries_of(distinct_mask(list, N::USIZE, 0)?)))
        })
    }

    /// [`from_unsorted`](Self::from_unsorted), for a constant. `None` if an entry is repeated or out of range.
    #[must_use]
    pub const fn const_from_unsorted<const LEN: usize>(entries: [u8; LEN]) -> Option<Self>
    where
        Const<LEN>: MatchesRank<K>,
    {
        if are_distinct(&entries, N::USIZE) { Self::const_from_mask(mask_of(&entries)) } else { None }
    }

    /// The combination of the bits that are set in `mask`.
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless `K` bits are set, and [`Error::EntryOutOfRange`] unless all are below `N`.
    #[inline(always)]
    pub fn from_mask(mask: u64) -> Result<Self, Error> {
        if let Some(combination) = Self::const_from_mask(mask) {
            return Ok(combination);
        }
        check_length("the list of bits that are set", K::USIZE, mask.count_ones() as usize)?;
        let beyond = mask & u64::MAX.unbounded_shl(N::U32);
        Err(out_of_range(
            beyond.trailing_zeros() as usize,
            (mask ^ beyond).count_ones() as usize,
            0,
            N::USIZE,
        ))
    }

    /// [`from_mask`](Self::from_mask), for a constant. `None` unless `K` bits are set, all below `N`.
    #[inline]
    #[must_use]
    pub const fn const_from_mask(mask: u64) -> Option<Self> {
        // Counting the bits would take as long again, since not every x86 CPU has an instruction for that.
        let list = Self::entries_of(mask);
        let is_valid = match *bytes_of(&list) {
            [.., last] => last < N::U8 && mask >> last == 1,
            [] => mask == 0,
        };
        if is_valid { Some(Self::from_valid(list)) } else { None }
    }

    /// The numbers of the lowest `K` bits that are set, and then 64s if there are fewer.
    #[inline]
    const fn entries_of(mut mask: u64) -> GenericArray<u8, K> {
        let (mut list, mut position) = (zeros::<K>(), 0);
        while position < K::USIZE {
            bytes_of_mut(&mut list)[position] = mask.trailing_zeros() as u8;
            mask &= mask.wrapping_sub(1);
            position += 1;
        }
        list
    }

    #[inline(always)]
    const fn from_distinct(list: GenericArray<u8, K>) -> Self {
        if const { is_sooner_looked_up(K::USIZE, N::USIZE) } {
            return Self::from_valid(looked_up::<K, N>(mask_of(bytes_of(&list))));
        } else if const { is_sooner_sorted(K::USIZE) } {
            return Self::from_valid(sorted(list));
        }
        Self::from_valid(Self::entries_of(mask_of(bytes_of(&list))))
    }

    #[inline(always)]
    fn from_list<T: Integer>(list: &[T], base: usize) -> Result<Self, Error> {
        check_length("the list", K::USIZE, list.len())?;
        let mut ascending = 1;
        while ascending < K::USIZE
            && unchecked_entry(list[ascending - 1], base) < unchecked_entry(list[ascending], base)
        {
            ascending += 1;
        }
        if K::USIZE == 0 || ascending == K::USIZE && unchecked_entry(list[K::USIZE - 1], base) < N::USIZE {
            return Ok(Self::from_valid(narrowed(list, base)));
        }
        // An entry that is repeated or out of range, even a later one, is the graver fault.
        Err(first_fault(list, N::USIZE, base)
            .unwrap_or(Error::NotAscending { position: ascending, line: None }))
    }

    #[inline(always)]
    fn from_numbers(numbers: impl IntoIterator<Item = usize>) -> Result<Self, Error> {
        Self::from_list(bytes_of(&distinct_entries::<K, N>(numbers)?), 0)
    }

    const fn const_from_list(list: &[u8]) -> Option<Self> {
        let is_valid =
            are_distinct(list, N::USIZE) && are_equal(Self::entries_of(mask_of(list)).as_slice(), list);
        if is_valid { Some(Self::from_valid(first_bytes(list))) } else { None }
    }
}

crate::form::choice::choice_methods!(Combination, ascending: true, iterator: CombinationIter, example: "CombinationOf<4, 6>");
