//! A search tree of static permutations of one rank. The empty tree is `Nil`.

use core::marker::PhantomData;

use typenum::{Cmp, Compare, Equal, False, Greater, Less, True};

use crate::{
    rank::{Empty, Insert},
    typelevel::{Nil, boolean::Boolean},
};

/// `P`, between the trees of the chains that are below it and above it.
#[derive(Debug)]
pub struct Node<Below, P, Above>(PhantomData<(Below, P, Above)>);

/// Adds `P` to a tree.
pub trait Plant<P> {
    /// The tree with `P` in it.
    type Grown;
    /// Whether it was not there before.
    type IsNew: Boolean;
}

impl<P> Plant<P> for Nil {
    type Grown = Node<Nil, P, Nil>;
    type IsNew = True;
}

impl<Below, Here, Above, P: CompareChain<Here, Order: Descend<Self, P>>> Plant<P>
    for Node<Below, Here, Above>
{
    type Grown = <P::Order as Descend<Self, P>>::Grown;
    type IsNew = <P::Order as Descend<Self, P>>::IsNew;
}

/// [`Plant`], once `P` is known to compare with the root as `Self`.
pub trait Descend<Tree, P> {
    /// The tree with `P` in it.
    type Grown;
    /// Whether it was not there before.
    type IsNew: Boolean;
}

impl<Tree, P> Descend<Tree, P> for Equal {
    type Grown = Tree;
    type IsNew = False;
}

impl<Below: Plant<P>, Here, Above, P> Descend<Node<Below, Here, Above>, P> for Less {
    type Grown = Node<Below::Grown, Here, Above>;
    type IsNew = Below::IsNew;
}

impl<Below, Here, Above: Plant<P>, P> Descend<Node<Below, Here, Above>, P> for Greater {
    type Grown = Node<Below, Here, Above::Grown>;
    type IsNew = Above::IsNew;
}

/// Compares two chains by their positions, outermost first.
pub trait CompareChain<Other> {
    /// `Less`, `Equal` or `Greater`.
    type Order;
}

impl CompareChain<Empty> for Empty {
    type Order = Equal;
}

impl<I: Cmp<J, Output: ThenCompare<A, B>>, A, J, B> CompareChain<Insert<J, B>> for Insert<I, A> {
    type Order = <Compare<I, J> as ThenCompare<A, B>>::Order;
}

/// Looks at the rests of two chains only if their positions, which compare as `Self`, are equal.
pub trait ThenCompare<A, B> {
    /// `Less`, `Equal` or `Greater`.
    type Order;
}

impl<A, B> ThenCompare<A, B> for Less {
    type Order = Less;
}

impl<A, B> ThenCompare<A, B> for Greater {
    type Order = Greater;
}

impl<A: CompareChain<B>, B> ThenCompare<A, B> for Equal {
    type Order = A::Order;
}
