//! Arrangements: ordered choices of `K` items out of `N`.

mod order;

use core::{fmt, marker::PhantomData, ops::Deref, str::FromStr};

use generic_array::GenericArray;
pub use order::ArrangementIter;
use typenum::Const;

use crate::{
    error::Error,
    indices::convert::list_conversions,
    list::{
        check::distinct_list,
        text::{Notation, parse, print::pad_entries},
    },
    rank::{AtMost, MatchesRank, RankOf, Size},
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
/// let pattern = Pattern::try_from([0u8, 1, 2, 3, 5, 4])?;
/// assert_eq!(pattern.lex_index(), 7);
/// assert_eq!(Pattern::from_lex_index(7), Ok(pattern));
/// assert_eq!(Pattern::all().nth(7), Some(pattern));
/// # Ok::<(), permtype::Error>(())
/// ```
#[doc(alias = "variation", alias = "k-permutation", alias = "partial permutation")]
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Arrangement<K: Size + AtMost<N>, N: Size>(GenericArray<u8, K>, PhantomData<N>);

/// [`Arrangement`] with const generics: `ArrangementOf<6, 12>` is `Arrangement<U6, U12>`.
pub type ArrangementOf<const K: usize, const N: usize> = Arrangement<RankOf<K>, RankOf<N>>;

static_assertions::assert_eq_size!(ArrangementOf<6, 12>, [u8; 6]);

impl<K: Size + AtMost<N>, N: Size> Arrangement<K, N> {
    /// The chosen entries.
    #[inline]
    #[must_use]
    pub const fn as_slice(&self) -> &[u8] {
        self.0.as_slice()
    }

    /// Picks the chosen items: `a.select(&x)[i] == x[a[i]]`.
    ///
    /// ```
    /// let podium = permtype::ArrangementOf::<2, 4>::try_from([3u8, 0])?;
    /// assert_eq!(podium.select(&["a", "b", "c", "d"]), ["d", "a"]);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    #[must_use]
    pub fn select<T: Clone, const CHOSEN: usize, const ALL: usize>(self, items: &[T; ALL]) -> [T; CHOSEN]
    where
        Const<CHOSEN>: MatchesRank<K>,
        Const<ALL>: MatchesRank<N>,
    {
        core::array::from_fn(|position| items[usize::from(self[position])].clone())
    }

    #[inline]
    const fn from_valid(list: GenericArray<u8, K>) -> Self {
        Self(list, PhantomData)
    }

    #[inline]
    pub(crate) fn from_list<T: Copy + Into<usize>>(list: &[T]) -> Result<Self, Error> {
        distinct_list(list, N::USIZE, 0).map(Self::from_valid)
    }

    const fn to_list(self) -> GenericArray<u8, K> {
        self.0
    }
}

list_conversions!([K: Size + AtMost<N>, N: Size] Arrangement<K, N>, K);

impl<K: Size + AtMost<N>, N: Size> Deref for Arrangement<K, N> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        self.as_slice()
    }
}

impl<K: Size + AtMost<N>, N: Size> AsRef<[u8]> for Arrangement<K, N> {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl<K: Size + AtMost<N>, N: Size> fmt::Display for Arrangement<K, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad_entries(f, self, Notation::List(0))
    }
}

impl<K: Size + AtMost<N>, N: Size> fmt::Debug for Arrangement<K, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<K: Size + AtMost<N>, N: Size> FromStr for Arrangement<K, N> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        parse::fixed_choice(text, N::USIZE).map(Self::from_valid)
    }
}
