//! Ranks that are written as const generics.

use typenum::{Const, Same, ToUInt};

use super::size::{Size, sealed};

/// The one bound that const-generic code needs: `Const<N>: ConstSize` holds for `N` from 0 to 64. Sealed.
///
/// ```
/// use permtype::{Const, ConstSize, PermOf};
///
/// fn reversed<T, const N: usize>(items: [T; N]) -> [T; N]
/// where
///     Const<N>: ConstSize,
/// {
///     PermOf::<N>::reversal().apply(items)
/// }
/// assert_eq!(reversed([1, 2, 3]), [3, 2, 1]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a supported permutation size",
    label = "sizes go from 0 to 64",
    note = "in const-generic code, add the bound `where {Self}: permtype::ConstSize`"
)]
pub trait ConstSize:
    Sized + ToUInt<Output: Size + EqualsConst<Self>> + MatchesRank<<Self as ToUInt>::Output>
{
}

#[diagnostic::do_not_recommend]
impl<const K: usize> ConstSize for Const<K> where Self: ToUInt<Output: Size + EqualsConst<Self>> {}

/// Holds for `Const<K>` when an array of length `K` has exactly `N` items. Sealed.
#[diagnostic::on_unimplemented(
    message = "the array has the wrong length for this permutation",
    label = "its length, `{Self}`, must equal the rank",
    note = "if the length is a const generic, add the bound `where {Self}: permtype::ConstSize`"
)]
pub trait MatchesRank<N>: sealed::MatchesRank<N> {}

#[diagnostic::do_not_recommend]
impl<const K: usize, N> MatchesRank<N> for Const<K> where Const<K>: ToUInt<Output: Same<N>> {}
impl<const K: usize, N> sealed::MatchesRank<N> for Const<K> where Const<K>: ToUInt<Output: Same<N>> {}

/// Holds for a size and the `Const<K>` of the same number. Sealed.
///
/// It is [`MatchesRank`] the other way round, so that the compiler infers an array's length from the rank.
#[diagnostic::on_unimplemented(
    message = "the array's length is not known to be the rank of this permutation",
    note = "in const-generic code, add the bound `where Const<N>: permtype::ConstSize`"
)]
pub trait EqualsConst<C>: sealed::AsConst {}

#[diagnostic::do_not_recommend]
impl<N: sealed::AsConst<Constant: Same<C>>, C> EqualsConst<C> for N {}

/// The rank that `PermOf` and its kin name. It is typenum's `ToUInt`, with an error that names [`ConstSize`].
/// Sealed.
#[diagnostic::on_unimplemented(
    message = "this needs the bound `where {Self}: permtype::ConstSize`",
    label = "`{Self}` is not known to be a size from 0 to 64"
)]
pub trait ToRank: sealed::AnyConst {
    /// The typenum natural.
    type Rank;
}

#[diagnostic::do_not_recommend]
impl<const K: usize> ToRank for Const<K>
where
    Self: ToUInt,
{
    type Rank = <Self as ToUInt>::Output;
}

// With one candidate, rustc would report the bound that it lacks. With two that fail, it gives our message.
#[diagnostic::do_not_recommend]
impl<C: sealed::Nothing> ToRank for C {
    type Rank = ();
}

/// `K` as a typenum natural.
pub type RankOf<const K: usize> = <Const<K> as ToRank>::Rank;
