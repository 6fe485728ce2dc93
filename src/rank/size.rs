//! The supported sizes, and the bounds that relate them.

use core::{
    fmt::Debug,
    hash::Hash,
    panic::{RefUnwindSafe, UnwindSafe},
};

use generic_array::{ArrayLength, GenericArray};
use typenum::{IsLessOrEqual, True, U, U34, Unsigned};

use crate::rank::{Chain, Insert, Leq};

/// The largest rank.
pub const MAX_RANK: usize = 64;

pub(super) mod sealed {
    use typenum::{False, IsLessOrEqual, True};

    pub trait AsConst {
        type Constant;
    }
    pub trait Size {}
    pub trait AnyConst {}
    impl<const K: usize> AnyConst for typenum::Const<K> {}
    /// No type has it.
    pub trait Nothing: AnyConst {}
    /// typenum's comparison under a name of our own, so that a bound can imply its result without bringing
    /// typenum's `Output` and methods into the user's generic code.
    pub trait Compare<N> {
        type IsAtMost;
    }
    impl<I: IsLessOrEqual<N, Output: Verdict>, N> Compare<N> for I {
        type IsAtMost = <I::Output as Verdict>::Bit;
    }
    pub trait Verdict {
        type Bit;
    }
    impl Verdict for True {
        type Bit = Self;
    }
    impl Verdict for False {
        type Bit = Self;
    }
    pub trait Yes: Verdict<Bit = True> {}
    impl Yes for True {}
    pub trait MatchesRank<N> {}
    pub trait SameRank<T> {
        /// By reference, because unoptimised code is slow to pass a list of an odd length by value.
        fn operand(&self) -> &T;
    }
}

/// A rank: one of the typenum naturals `U0` to `U64`. Sealed.
///
/// This one bound lets generic code copy, compare, hash, print and send both run-time forms.
///
/// ```
/// use permtype::{Perm, Size, typenum::U3};
///
/// fn last<N: Size>() -> String {
///     Perm::<N>::identity().prev_perm().to_string()
/// }
/// assert_eq!(last::<U3>(), "[2, 1, 0]");
/// ```
#[diagnostic::on_unimplemented(
    message = "this is not a supported permutation size",
    label = "sizes are the typenum naturals `U0` to `U64`",
    note = "in generic code, add the bound `N: permtype::Size`, or `Const<N>: permtype::ConstSize` for a const generic"
)]
pub trait Size:
    ArrayLength<ArrayType<u8>: Copy + Unpin + UnwindSafe + RefUnwindSafe>
    + sealed::Size
    + Debug
    + Ord
    + Hash
    + Send
    + Sync
    + Unpin
    + UnwindSafe
    + RefUnwindSafe
{
    /// `Insert<Leq<N - 1>, Insert<Leq<N - 2>, … Empty>>`.
    type Chain: Chain;

    /// `Self - 1`, or `U0` again for `U0`.
    type Predecessor: Size;
}

/// A size below 64, which leaves room for one more item.
#[diagnostic::on_unimplemented(message = "there is no rank above 64", label = "this needs a rank below 64")]
pub trait HasSuccessor: Size {
    /// `Self + 1`.
    type Successor: HasPredecessor<Predecessor = Self> + Size<Chain = Insert<Leq<Self>, Self::Chain>>;
}

/// A size above 0, which has an item to take out.
#[diagnostic::on_unimplemented(
    message = "a permutation of rank 0 is empty, so there is nothing to extract",
    label = "this needs a rank that is known to be at least 1",
    note = "to recurse along the chain in generic code, use `Perm::fold_links`, which needs only `N: Size`"
)]
pub trait HasPredecessor: Size<Predecessor: HasSuccessor<Successor = Self>> {
    // This returns its argument. Generic code needs it, because the compiler knows the two types to be equal only for a given size.
    #[doc(hidden)]
    fn outer_link(chain: Self::Chain) -> Insert<Leq<Self::Predecessor>, <Self::Predecessor as Size>::Chain>;
}

/// A size up to 34, whose every index fits a `u128`.
#[diagnostic::on_unimplemented(
    message = "above rank 34, an index does not always fit in a `u128`",
    label = "this needs a rank of at most 34",
    note = "`try_index` and `try_lex_index` work at any rank, and the `num-bigint` feature gives indices of any size"
)]
pub trait FitsU128: Size + sealed::Compare<U34, IsAtMost = True> {}

/// A size whose number of permutations fits a `usize`: up to 20 on 64-bit targets, and 12 on 32-bit ones.
#[diagnostic::on_unimplemented(
    message = "the number of permutations of this rank does not fit in a `usize`",
    note = "`remaining` gives an iterator's length as a `u128`"
)]
pub trait FitsUsize: FitsU128 + sealed::Compare<LargestUsizeRank, IsAtMost = True> {}

/// A typenum natural that is at most `N`. Sealed.
#[diagnostic::on_unimplemented(
    message = "this number is too large: it is above its bound",
    label = "a `Leq<N>` holds at most N, and an arrangement takes at most N out of N"
)]
pub trait AtMost<N>: Unsigned + sealed::Compare<N, IsAtMost = True> {}

#[diagnostic::do_not_recommend]
impl<I: Unsigned + IsLessOrEqual<N, Output: sealed::Yes>, N> AtMost<N> for I {}

/// `T` or `&T`: the second operand of an operation on two permutations. Sealed.
///
/// It exists so that mixing ranks gives an error in words.
#[diagnostic::on_unimplemented(
    message = "these permutations cannot be combined: they differ in rank or in form",
    label = "this must have the same rank and form as the first permutation"
)]
pub trait SameRank<T>: sealed::SameRank<T> {}

#[diagnostic::do_not_recommend]
impl<T> SameRank<T> for T {}
#[diagnostic::do_not_recommend]
impl<T: Copy> SameRank<T> for &T {}

impl<T> sealed::SameRank<T> for T {
    #[inline(always)]
    fn operand(&self) -> &T {
        self
    }
}

impl<T: Copy> sealed::SameRank<T> for &T {
    #[inline(always)]
    fn operand(&self) -> &T {
        self
    }
}

/// The first `N` bytes of `bytes`.
#[inline]
pub(crate) const fn first_bytes<N: Size>(bytes: &[u8]) -> GenericArray<u8, N> {
    *GenericArray::from_slice(bytes.split_at(N::USIZE).0)
}

/// `GenericArray::default()`, which a debug build makes one byte at a time.
#[inline(always)]
pub(crate) const fn zeros<N: Size>() -> GenericArray<u8, N> {
    const { first_bytes(&[0; MAX_RANK]) }
}

pub(super) type LargestUsizeRank = U<{ if usize::BITS >= 64 { 20 } else { 12 } }>;

#[diagnostic::do_not_recommend]
impl<N: Size + AtMost<U34>> FitsU128 for N {}
#[diagnostic::do_not_recommend]
impl<N: FitsU128 + AtMost<LargestUsizeRank>> FitsUsize for N {}
