//! Bounds that say that the choices of `K` out of `N` are few enough to be numbered.
//!
//! Up to some rank every `K` will do, and generic code may know no more than that. So the rank is asked first, and
//! only above it is `K` compared with a table.

use typenum::{False, True, Unsigned, consts::*};

use super::size::{AtMost, LargestUsizeRank, sealed::Compare};

/// Holds for `K` when every index of an [`Arrangement<K, N>`](crate::Arrangement) fits a `u128`. Sealed.
///
/// It follows from [`N: FitsU128`](super::FitsU128).
#[diagnostic::on_unimplemented(
    message = "there are too many of these arrangements for every index to fit in a `u128`",
    note = "`try_lex_index` works at any size, and the `num-bigint` feature gives indices of any size",
    note = "in generic code, add the bound `K: permtype::bounds::ArrangementsFitU128<N>`"
)]
pub trait ArrangementsFitU128<N>: sealed::Fits<N, sealed::Index> {}

#[diagnostic::do_not_recommend]
impl<K: sealed::Fits<N, sealed::Index>, N> ArrangementsFitU128<N> for K {}

/// Holds for `K` when the number of values of [`Arrangement<K, N>`](crate::Arrangement) fits a `usize`. Sealed.
///
/// It follows from [`N: FitsUsize`](super::FitsUsize).
#[diagnostic::on_unimplemented(
    message = "the number of these arrangements does not fit in a `usize`",
    note = "`remaining` gives an iterator's length as a `u128`",
    note = "in generic code, add the bound `K: permtype::bounds::ArrangementsFitUsize<N>`"
)]
pub trait ArrangementsFitUsize<N>: sealed::Fits<N, sealed::Len> {}

#[diagnostic::do_not_recommend]
impl<K: sealed::Fits<N, sealed::Len>, N> ArrangementsFitUsize<N> for K {}

pub(crate) mod sealed {
    use super::*;

    /// A number that has to fit its type.
    pub trait Measure {
        /// Up to this rank, it does for every `K`.
        type Rank;
    }

    /// An index of an arrangement, in a `u128`.
    #[derive(Debug)]
    pub struct Index;
    /// The number of arrangements, in a `usize`.
    #[derive(Debug)]
    pub struct Len;
    /// The number of combinations, in a 32-bit `usize`.
    #[derive(Debug)]
    #[cfg(not(target_pointer_width = "64"))]
    pub struct CombinationsLen;

    impl Measure for Index {
        type Rank = U34;
    }
    impl Measure for Len {
        type Rank = LargestUsizeRank;
    }
    #[cfg(not(target_pointer_width = "64"))]
    impl Measure for CombinationsLen {
        type Rank = U34;
    }

    pub trait Fits<N, M> {}
    impl<K, N: Compare<M::Rank, IsAtMost: OrTable<K, N, M>>, M: Measure> Fits<N, M> for K {}

    pub trait OrTable<K, N, M> {}
    impl<K, N, M> OrTable<K, N, M> for True {}
    impl<K: AtMost<N::Most>, N: Table<Index>> OrTable<K, N, Index> for False {}
    impl<K: AtMost<N::Most>, N: Table<Len>> OrTable<K, N, Len> for False {}
    /// Leaving out `K` items has as many ways as choosing them.
    #[cfg(not(target_pointer_width = "64"))]
    impl<K, N, Left> OrTable<K, N, CombinationsLen> for False
    where
        N: Table<CombinationsLen> + core::ops::Sub<K, Output = Left>,
        K: typenum::Min<Left, Output: AtMost<N::Most>>,
    {
    }

    pub trait Table<M> {
        /// The largest `K` for this rank.
        type Most: Unsigned;
    }
}

/// Each row has the most items that can be chosen, and then the ranks at which that is so.
///
/// Computed here, the rows would slow every user's build. `tests/iterators.rs` computes them instead.
macro_rules! most_chosen {
    ($measure:ident { $($most:ident: $($rank:ident)+,)+ }) => {
        $($(impl sealed::Table<sealed::$measure> for $rank {
            type Most = $most;
        })+)+
    };
}

most_chosen!(Index {
    U30: U35,
    U29: U36,
    U28: U37 U38,
    U27: U39 U40,
    U26: U41 U42 U43,
    U25: U44 U45 U46 U47,
    U24: U48 U49 U50 U51 U52,
    U23: U53 U54 U55 U56 U57 U58,
    U22: U59 U60 U61 U62 U63 U64,
});

#[cfg(target_pointer_width = "64")]
most_chosen!(Len {
    U18: U21,
    U17: U22,
    U16: U23 U24,
    U15: U25 U26,
    U14: U27 U28 U29 U30,
    U13: U31 U32 U33 U34 U35 U36,
    U12: U37 U38 U39 U40 U41 U42 U43 U44 U45,
    U11: U46 U47 U48 U49 U50 U51 U52 U53 U54 U55 U56 U57 U58 U59 U60 U61,
    U10: U62 U63 U64,
});

#[cfg(not(target_pointer_width = "64"))]
most_chosen!(Len {
    U11: U13,
    U10: U14,
    U9: U15 U16,
    U8: U17 U18 U19,
    U7: U20 U21 U22 U23 U24 U25 U26,
    U6: U27 U28 U29 U30 U31 U32 U33 U34 U35 U36 U37 U38 U39 U40 U41 U42,
    U5: U43 U44 U45 U46 U47 U48 U49 U50 U51 U52 U53 U54 U55 U56 U57 U58 U59 U60 U61 U62 U63 U64,
});

#[cfg(not(target_pointer_width = "64"))]
most_chosen!(CombinationsLen {
    U16: U35,
    U14: U36,
    U13: U37,
    U12: U38 U39,
    U11: U40 U41 U42,
    U10: U43 U44 U45 U46,
    U9: U47 U48 U49 U50 U51 U52,
    U8: U53 U54 U55 U56 U57 U58 U59 U60 U61 U62 U63,
    U7: U64,
});
