//! The impls for the 65 sizes, arranged so that they are quick to compile.
//!
//! rustc proves the bounds of an associated type afresh in each impl, and the proof of `ArrayLength` computes 256^8 in
//! typenum. Written size by size, impls of `Size` would add seconds to every user's build. It does remember the proofs
//! of supertraits. So each size's associated types have no bounds, an empty trait has them as supertraits, and the
//! public impls are generic.

use core::{
    fmt::Debug,
    hash::Hash,
    panic::{RefUnwindSafe, UnwindSafe},
};

use generic_array::ArrayLength;
use typenum::{Const, Pow, U, UInt, Unsigned, consts::*};

use super::{Chain, Empty, HasPredecessor, HasSuccessor, Insert, Leq, MAX_RANK, Size, size::sealed};

/// The associated types of [`Size`], without their bounds.
pub trait Listed {
    type Below;
    type Links;
}

pub trait HasNext {
    type Next;
}

pub trait NonZero {}

/// All that [`Size`] asks for.
///
/// It repeats the supertraits of `Size`, which stay there so that users see them. If one is missing here, the generic
/// impl does not compile.
pub trait Proved:
    Listed<Below: Size, Links: Chain>
    + ArrayLength<ArrayType<u8>: Copy + Unpin + UnwindSafe + RefUnwindSafe>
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
}

/// Every number that is `Self` with more binary digits after it is a length. `Digits` has a tuple for each digit.
///
/// rustc computes `Base` to the `Exponent` once for the whole of this proof, where separate proofs would each compute it.
trait Lengths<Base, Exponent, Digits> {}

impl<N: ArrayLength, Base, Exponent> Lengths<Base, Exponent, ()> for N {}

impl<N, Base, Exponent, Digits> Lengths<Base, Exponent, (Digits,)> for N
where
    Base: Pow<Exponent, Output: Sized>,
    UInt<N, B0>: Lengths<Base, Exponent, Digits>,
    UInt<N, B1>: Lengths<Base, Exponent, Digits>,
{
}

/// Its impl has the lengths from 1 to 63 proved together, before those below ask for them one by one.
#[allow(dead_code, reason = "only its proof is wanted")]
trait ProvedFirst: Lengths<U256, U<{ size_of::<usize>() }>, ((((((),),),),),)> {}

impl ProvedFirst for U1 {}

/// Makes `$size` a size.
macro_rules! size {
    ($size:ident, below: $below:ident, links: $links:ty) => {
        impl sealed::Size for $size {}
        impl sealed::AsConst for $size {
            type Constant = Const<{ $size::USIZE }>;
        }
        impl Listed for $size {
            type Below = $below;
            type Links = $links;
        }
        impl Proved for $size {}
    };
}

/// Makes each size after the first the successor of the one before it.
macro_rules! successors {
    ($last:ident) => {
        static_assertions::assert_type_eq_all!($last, U<MAX_RANK>);
    };
    ($below:ident $size:ident $($above:ident)*) => {
        size!($size, below: $below, links: Insert<Leq<$below>, <$below as Listed>::Links>);
        impl HasNext for $below {
            type Next = $size;
        }
        impl NonZero for $size {}
        successors!($size $($above)*);
    };
}

size!(U0, below: U0, links: Empty);
successors!(
    U0 U1 U2 U3 U4 U5 U6 U7 U8 U9 U10 U11 U12 U13 U14 U15 U16 U17 U18 U19 U20 U21 U22 U23 U24 U25 U26 U27 U28 U29 U30 U31 U32
    U33 U34 U35 U36 U37 U38 U39 U40 U41 U42 U43 U44 U45 U46 U47 U48 U49 U50 U51 U52 U53 U54 U55 U56 U57 U58 U59 U60 U61 U62 U63 U64
);

#[diagnostic::do_not_recommend]
impl<N: Proved> Size for N {
    type Chain = N::Links;
    type Predecessor = N::Below;
}

#[diagnostic::do_not_recommend]
impl<N: Size + HasNext> HasSuccessor for N
where
    N::Next: NonZero + Size<Predecessor = N, Chain = Insert<Leq<N>, N::Chain>>,
{
    type Successor = N::Next;
}

#[diagnostic::do_not_recommend]
impl<N: NonZero, Below: Size + HasNext<Next = N>> HasPredecessor for N
where
    N: Size<Predecessor = Below, Chain = Insert<Leq<Below>, Below::Chain>>,
{
    #[inline]
    fn outer_link(chain: N::Chain) -> Insert<Leq<Below>, Below::Chain> {
        chain
    }
}
