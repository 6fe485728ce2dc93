//! The two constructors that every permutation is built from.

use core::{
    cmp::Ordering,
    fmt::Debug,
    hash::Hash,
    panic::{RefUnwindSafe, UnwindSafe},
};

use crate::rank::{Leq, Size};

/// The permutation of no items, and the end of every chain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Empty;

/// `Insert(i, p)` adds one to every entry of `p`, then inserts 0 at position `i`.
///
/// With [`Leq`] positions this is the inside of a [`Perm`](crate::Perm). With typenum naturals as
/// positions it is a zero-sized [`StaticPerm`](crate::typelevel::StaticPerm).
///
/// ```
/// use permtype::{Empty, Insert, Leq, PermOf, perm};
///
/// let chain = Insert(Leq::new(1)?, Insert(Leq::MAX, Insert(Leq::ZERO, Empty)));
/// assert_eq!(PermOf::<3>::from_chain(chain), perm![2, 0, 1]);
/// # Ok::<(), permtype::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Insert<Position, Rest>(pub Position, pub Rest);

/// Insertion order: the outermost position is the least significant.
impl<Position: Ord, Rest: Ord> Ord for Insert<Position, Rest> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.1.cmp(&other.1).then_with(|| self.0.cmp(&other.0))
    }
}

impl<Position: Ord, Rest: Ord> PartialOrd for Insert<Position, Rest> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A run-time chain.
pub trait Chain:
    Copy + Debug + Ord + Hash + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static
{
    /// The chain with every position 0.
    const IDENTITY: Self;
}

impl Chain for Empty {
    const IDENTITY: Self = Empty;
}

impl<N: Size, Rest: Chain> Chain for Insert<Leq<N>, Rest> {
    const IDENTITY: Self = Insert(Leq::ZERO, Rest::IDENTITY);
}
