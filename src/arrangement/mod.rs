//! Arrangements: ordered choices of `K` items out of `N`.

mod order;

use core::marker::PhantomData;

use generic_array::GenericArray;
pub use order::ArrangementIter;

use crate::{
    error::Error,
    list::check::distinct_list,
    rank::{AtMost, RankOf, Size},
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
///
/// type Podium = ArrangementOf<2, 4>;
/// let podium: Podium = "3 0".parse()?;
/// assert_eq!((podium.select(&["a", "b", "c", "d"]), podium.try_lex_index()?), (["d", "a"], 9));
/// assert!(Podium::all_from(podium).eq(Podium::lex_range(9..12)?));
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
    #[inline]
    pub(crate) fn from_list<T: Copy + Into<usize>>(list: &[T]) -> Result<Self, Error> {
        distinct_list(list, N::USIZE, 0).map(Self::from_valid)
    }
}

crate::form::choice::choice!(Arrangement, ArrangementIter);
