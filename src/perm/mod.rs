//! The chain: the form that is valid by construction.

mod algebra;
mod constant;
mod construct;
mod convert;
mod lex;
mod literal;
mod order;
mod positions;
mod reading;
mod run;

use core::cmp::Ordering;

pub use order::PermIter;
use typenum::U0;

use crate::{
    indices::Indices,
    list::words::compare_from_the_end,
    rank::{Chain, Empty, HasPredecessor, HasSuccessor, Insert, Leq, Size, position_bytes},
};

/// A permutation of `N` items, stored as the chain `Insert<Leq<N - 1>, Insert<Leq<N - 2>, … Empty>>`.
///
/// It takes `N` bytes and stores no entry, only places of insertion, so a duplicate cannot be written
/// down. Its `Ord` and its iterators use insertion order, so it sorts differently from
/// [`Indices`], though the two print alike. Algebra goes through `Indices`, which is the
/// faster form for an inner loop.
///
/// ```
/// use permtype::{Perm, perm, typenum::U4};
///
/// const P: Perm<U4> = perm![2, 0, 3, 1];
/// assert_eq!(P.index(), 9);
/// assert_eq!(P.next_perm(), perm![2, 3, 0, 1]);
/// assert_eq!(Perm::<U4>::try_from([2, 0, 3, 1]), Ok(P));
/// assert_eq!(format!("{P:?}"), "[2, 0, 3, 1]");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Perm<N: Size>(N::Chain);

/// [`Perm`] with its rank as a const generic: `PermOf<5>` is `Perm<U5>`.
///
/// Code that is generic over `K` needs the bound [`Const<K>: ConstSize`](crate::ConstSize).
pub type PermOf<const K: usize> = Perm<crate::rank::RankOf<K>>;

impl Perm<U0> {
    /// The one permutation of no items, from which [`insert`](Self::insert) builds every other.
    #[must_use]
    pub const fn empty() -> Self {
        Self(Empty)
    }
}

impl<N: Size> Perm<N> {
    /// The number of items, `N`.
    pub const RANK: usize = N::USIZE;

    /// `[0, 1, 2, …]`, which moves nothing and is first in both orders.
    ///
    /// ```
    /// # use permtype::{Perm, perm};
    /// assert_eq!(Perm::identity(), perm![0, 1, 2]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn identity() -> Self {
        Self(N::Chain::IDENTITY)
    }

    /// Adds one to every entry, then inserts 0 at `position`.
    ///
    /// ```
    /// # use permtype::{Leq, Perm, perm};
    /// let p = Perm::empty().insert(Leq::ZERO).insert(Leq::MAX);
    /// assert_eq!(p, perm![1, 0]);
    /// assert_eq!(p.insert(Leq::new(1)?), perm![2, 0, 1]);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub const fn insert(self, position: Leq<N>) -> Perm<N::Successor>
    where
        N: HasSuccessor,
    {
        Perm(Insert(position, self.0))
    }

    /// Undoes [`insert`](Self::insert): the position of 0, and the permutation without it.
    ///
    /// To go through the whole chain in generic code, use [`fold_links`](Self::fold_links).
    ///
    /// ```
    /// # use permtype::perm;
    /// let (position, rest) = perm![2, 0, 1].extract();
    /// assert_eq!((position.get(), rest), (1, perm![1, 0]));
    /// ```
    #[inline]
    #[must_use]
    pub fn extract(self) -> (Leq<N::Predecessor>, Perm<N::Predecessor>)
    where
        N: HasPredecessor,
    {
        let Insert(position, rest) = N::outer_link(self.0);
        (position, Perm(rest))
    }

    /// Wraps a chain. Every chain of this type is a permutation, so there is nothing to check.
    #[inline]
    #[must_use]
    pub const fn from_chain(chain: N::Chain) -> Self {
        Self(chain)
    }

    /// The chain itself, to match on.
    ///
    /// ```
    /// # use permtype::{Empty, Insert, perm};
    /// let Insert(outer, Insert(inner, Empty)) = perm![1, 0].to_chain();
    /// assert_eq!((outer.get(), inner.get()), (1, 0));
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_chain(self) -> N::Chain {
        self.0
    }
}

/// Insertion order.
// A derived comparison would branch at each link.
impl<N: Size> Ord for Perm<N> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        compare_from_the_end(position_bytes::<N>(&self.0), position_bytes::<N>(&other.0))
    }
}

impl<N: Size> PartialOrd for Perm<N> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

// A derived hash would write each link by itself.
impl<N: Size> core::hash::Hash for Perm<N> {
    #[inline]
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        state.write(&self.positions());
    }
}

impl<N: Size> Default for Perm<N> {
    fn default() -> Self {
        Self::identity()
    }
}

crate::form::fixed_permutation::fixed_permutation_methods!(Perm, example: "PermOf<4>");
