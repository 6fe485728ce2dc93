#![doc = concat!(include_str!("manual/links.md"), include_str!("manual/chart.md"), "\n", include_str!("../README.md"))]
#![no_std]
// On docs.rs, each item then shows the features that it needs.
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(target_pointer_width = "16")]
compile_error!(
    "permtype needs a 32-bit or 64-bit target: its tables and buffers do not fit 16-bit addresses"
);

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// Each group imports only from the groups above it.
mod error;
#[cfg(feature = "alloc")]
mod gcd;
#[cfg(feature = "alloc")]
mod memory;
mod profile;
mod rank;
mod table;
#[cfg(feature = "rayon")]
mod threads;
mod unrolled;

mod order;

mod list;
mod numbered;

mod simd;

mod slices;

mod form;

mod arrangement;
mod combination;
mod indices;

mod perm;

pub mod bulk;
#[cfg(feature = "alloc")]
mod dyn_perm;
#[cfg(feature = "alloc")]
pub mod multiset;

#[cfg(feature = "alloc")]
pub mod group;
pub mod typelevel;

pub mod instant_insanity;

mod interop;
#[cfg(feature = "proptest")]
pub mod strategy;

pub use generic_array;
pub use typenum::{self, Const};

#[cfg(feature = "alloc")]
pub use crate::dyn_perm::DynPerm;
pub use crate::{
    arrangement::{Arrangement, ArrangementOf},
    combination::{Combination, CombinationOf},
    error::Error,
    indices::{Cycle, Indices, IndicesOf, permutations},
    order::{factorial, shard},
    perm::{Perm, PermOf},
    rank::{ConstSize, Empty, Insert, Leq, MAX_RANK, Size},
    slices::{
        lex,
        plain_changes::{for_each_permutation, plain_changes, try_for_each_permutation},
    },
};

/// The bounds that some methods need beyond [`Size`]. Only generic code has to name them.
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
    pub use crate::list::{Float, Integer};
    pub use crate::rank::{
        ArrangementsFitU128, ArrangementsFitUsize, AtMost, EqualsConst, FitsU128, FitsUsize, HasPredecessor,
        HasSuccessor, MatchesRank, SameRank, ToRank,
    };
}

/// Traits for code that serves several forms. Everything else works with no trait in scope.
pub mod traits {
    pub use crate::{form::permutation_trait::Permutation, numbered::Numbered};
}

/// The iterators over permutations, arrangements and combinations.
pub mod iter {
    #[cfg(feature = "alloc")]
    pub use crate::dyn_perm::DynPermIter;
    #[cfg(feature = "rayon")]
    pub use crate::interop::rayon::ParIter;
    pub use crate::{
        arrangement::ArrangementIter,
        combination::CombinationIter,
        indices::{IndicesIter, Permutations},
        perm::PermIter,
    };
}

/// What the macros expand to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::{
        indices::literal::{CheckedCycles, indices_literal},
        instant_insanity::literal::{
            CubeCount, FaceLetter, FirstCubes, NamedColour, count_cubes, face_letter,
        },
        rank::{lesser, unsupported_size},
        typelevel::dispatch::{ListedRank, NamesType, Wrap},
    };

    /// For the tests of the kernels, which would otherwise pass in a build that has none.
    pub const KEEPS_VECTOR_CODE: bool = cfg!(any(not(debug_assertions), feature = "_own-tests"));
}

#[cfg(any(doc, doctest))]
pub mod manual;
