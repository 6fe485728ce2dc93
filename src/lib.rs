#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// Each group imports only from the groups above it.
mod chain;
mod error;
mod leq;
mod size;
mod table;

pub mod lex;
mod order;
mod with_size;

mod indices;

mod arrangement;
pub mod bulk;
mod perm;

pub mod typelevel;

pub mod instant_insanity;
#[cfg(feature = "alloc")]
pub mod multiset;

mod interop;

pub use generic_array;
pub use typenum;

pub use crate::{
    arrangement::{Arrangement, ArrangementOf},
    chain::{Empty, Insert},
    error::Error,
    indices::{Cycle, Indices, IndicesOf, permutations},
    leq::Leq,
    order::{factorial, shard},
    perm::{Perm, PermOf},
    size::{MAX_RANK, Size},
};

/// The bounds on sizes that some methods need beyond [`Size`]. Only generic code has to name them.
///
/// ```
/// use permtype::{Leq, Perm, bounds::HasSuccessor, perm};
///
/// fn put_zero_last<N: HasSuccessor>(p: Perm<N>) -> Perm<N::Successor> {
///     p.insert(Leq::MAX)
/// }
/// assert_eq!(put_zero_last(perm![0, 1]), perm![1, 2, 0]);
/// ```
pub mod bounds {
    pub use crate::size::{AtMost, FitsU128, FitsUsize, HasPredecessor, HasSuccessor, MatchesRank, SameRank};
}

/// The iterators over permutations and arrangements.
pub mod iter {
    #[cfg(feature = "rayon")]
    pub use crate::interop::rayon::ParIter;
    pub use crate::{
        arrangement::ArrangementIter,
        indices::{IndicesIter, Permutations},
        perm::PermIter,
    };
}

/// What the macros expand to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::{
        chain::{ConstChain, ConstPositions},
        indices::literal::indices_literal,
        perm::literal::chain_positions,
        with_size::unsupported_size,
    };
}

/// The pages of the manual that are not the docs of a module, so that their code is tested too.
#[cfg(doctest)]
#[doc = include_str!("../docs/bulk.md")]
#[doc = include_str!("../docs/encoding.md")]
#[doc = include_str!("../docs/migrating.md")]
struct Manual;
