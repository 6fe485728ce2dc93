//! Permutations as types: the chain of `Insert` and `Empty`, with typenum naturals as positions.

pub(super) mod cycles;
pub(super) mod generated;
pub(super) mod index_list;
pub(super) mod laws;
pub(super) mod membership;
pub(super) mod numbering;
pub(super) mod position;
pub(super) mod rearrange;
pub(super) mod reorder;
pub(super) mod sorting;
mod tree;
pub(super) mod values;

use typenum::{True, U0};

use self::{
    index_list::Invert,
    position::{Natural, Position},
    values::Rearrange,
};
use super::boolean::Boolean;
use crate::{
    indices::Indices,
    perm::Perm,
    rank::{Empty, HasSuccessor, Insert, Leq, Size},
};

mod sealed {
    pub trait Sealed {}
    impl Sealed for crate::rank::Empty {}
    impl<I, Rest> Sealed for crate::rank::Insert<I, Rest> {}
}

/// A permutation that is a type, of rank up to 20. Sealed; [`perm_type!`](crate::perm_type) writes one.
///
/// ```
/// use permtype::{Perm, perm, perm_type, typelevel::{Next, StaticPerm}};
///
/// // No further bound is needed: `Next<P>` has the rank of `P`.
/// fn after<P: StaticPerm>() -> Perm<P::Rank> {
///     Next::<P>::VALUE
/// }
/// assert_eq!(after::<perm_type![2, 0, 3, 1]>(), perm![2, 3, 0, 1]);
/// ```
#[diagnostic::on_unimplemented(
    message = "this type is not a type-level permutation",
    note = "write one with `perm_type![…]`, or in generic code add the bound `{Self}: permtype::typelevel::StaticPerm`"
)]
pub trait StaticPerm: sealed::Sealed + Copy + Default + Send + Sync + 'static {
    /// The number of items.
    type Rank: Size;

    /// The next permutation in insertion order, wrapping.
    type Next: StaticPerm<Rank = Self::Rank>;

    /// The previous permutation in insertion order, wrapping.
    type Prev: StaticPerm<Rank = Self::Rank>;

    /// `True` for an even permutation, and `False` for an odd one.
    type IsEven: Boolean;

    /// The same permutation as a run-time chain.
    const VALUE: Perm<Self::Rank>;

    /// The same permutation as a run-time index list.
    const INDICES: Indices<Self::Rank>;

    /// Gathers an array, or a tuple of up to 12 items of any types: item `i` of the result is item
    /// `p[i]`. The items are moved, and no permutation exists at run time.
    ///
    /// ```
    /// use permtype::{perm_type, typelevel::StaticPerm};
    ///
    /// type P = perm_type![2, 0, 1];
    /// assert_eq!(P::apply((1, "two", 3.0)), (3.0, 1, "two"));
    /// assert_eq!(P::apply(['a', 'b', 'c']), ['c', 'a', 'b']);
    /// ```
    #[inline]
    fn apply<Items: Rearrange<Self>>(items: Items) -> Items::Output {
        items.rearrange()
    }

    /// Scatters, which undoes [`apply`](Self::apply).
    ///
    /// ```
    /// use permtype::{perm_type, typelevel::StaticPerm};
    ///
    /// assert_eq!(<perm_type![2, 0, 1]>::apply_inverse((3.0, 1, "two")), (1, "two", 3.0));
    /// ```
    #[inline]
    fn apply_inverse<Items: Rearrange<<Self as Invert>::Output>>(items: Items) -> Items::Output
    where
        Self: Invert,
    {
        items.rearrange()
    }
}

/// The permutation after `P` in insertion order, wrapping.
///
/// ```
/// use permtype::{perm_type, typelevel::Next};
///
/// static_assertions::assert_type_eq_all!(Next<perm_type![1, 2, 0]>, perm_type![0, 2, 1]);
/// ```
pub type Next<P> = <P as StaticPerm>::Next;

/// The permutation before `P` in insertion order, wrapping.
///
/// ```
/// use permtype::{perm_type, typelevel::Prev};
///
/// static_assertions::assert_type_eq_all!(Prev<perm_type![0, 1, 2]>, perm_type![2, 1, 0]);
/// ```
pub type Prev<P> = <P as StaticPerm>::Prev;

/// The parity of `P`: typenum's `True` if it is even, and `False` if it is odd.
///
/// ```
/// use permtype::{perm_type, typelevel::IsEven, typenum::False};
///
/// static_assertions::assert_type_eq_all!(IsEven<perm_type![1, 0, 2]>, False);
/// ```
#[doc(alias = "Parity")]
pub type IsEven<P> = <P as StaticPerm>::IsEven;

impl StaticPerm for Empty {
    type Rank = U0;
    type Next = Empty;
    type Prev = Empty;
    type IsEven = True;
    const VALUE: Perm<U0> = Perm::empty();
    const INDICES: Indices<U0> = Indices::identity();
}

impl<I: Position<Rest::Rank>, Rest: StaticPerm<Rank: HasSuccessor>> StaticPerm for Insert<I, Rest> {
    type Rank = <Rest::Rank as HasSuccessor>::Successor;
    type Next = Insert<I::Up, <I::Up as Natural>::Carry<Rest>>;
    type Prev = Insert<I::Down, I::Borrow<Rest>>;
    // The insertion adds `I` inversions.
    type IsEven = <I::IsEven as Boolean>::Equals<Rest::IsEven>;
    const VALUE: Perm<Self::Rank> = match Leq::new(I::USIZE) {
        Ok(position) => Rest::VALUE.insert(position),
        Err(_) => panic!("a `Position` is at most the rank"),
    };
    const INDICES: Indices<Self::Rank> = Self::VALUE.const_to_indices();
}
