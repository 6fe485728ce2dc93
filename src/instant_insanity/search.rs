//! The depth-first search, in the trait system.
//!
//! Three things keep it quick. The first cube tries only one orientation per axis, since the pile's
//! symmetries give the rest. Placing a cube strikes the clashing orientations from every later cube,
//! so no pair is compared twice on one path. And sets are balanced trees, which keep the recursion shallow.

use core::{marker::PhantomData, ops::Add};

use typenum::{False, Sum, True, U0, U1};

use super::cube::{AxisClashes, Cube, Turn};
use crate::typelevel::{Cons, Nil};

/// The empty tree.
#[derive(Debug)]
pub struct Bare;

/// A tree of one item.
#[derive(Debug)]
pub struct Leaf<Item>(PhantomData<Item>);

/// The items of two trees, neither of them bare.
#[derive(Debug)]
pub struct Fork<Left, Right>(PhantomData<(Left, Right)>);

/// The union of two trees, without bare branches.
pub trait Tree {
    /// `Self` and `Other`.
    type Join<Other: Tree>: Tree;
    /// `Other`, which is not bare, and `Self`.
    type JoinOnto<Other: Tree>: Tree;
    /// The piles that have `Top` on one of these piles.
    type Under<Top>: Tree;
}

impl Tree for Bare {
    type Join<Other: Tree> = Other;
    type JoinOnto<Other: Tree> = Other;
    type Under<Top> = Bare;
}

/// Implements `Tree` for each kind that is not bare, given as `[parameters] type`.
macro_rules! trees_with_items {
    ($([$($generics:ident),*] $tree:ty),*) => {$(
        impl<$($generics),*> Tree for $tree {
            type Join<Other: Tree> = Other::JoinOnto<Self>;
            type JoinOnto<Other: Tree> = Fork<Other, Self>;
            type Under<Top> = Stack<Top, Self>;
        }
    )*};
}

trees_with_items!([Item] Leaf<Item>, [Left, Right] Fork<Left, Right>, [C, Below] Stack<C, Below>);

/// In a tree of piles: the cube `Top`, on each pile of `Below`.
#[derive(Debug)]
pub struct Stack<Top, Below>(PhantomData<(Top, Below)>);

/// In a tree of piles: the pile of no cubes.
pub type Table = Leaf<Nil>;

/// The orientations in this tree that do not clash with `Placed`.
pub trait Strike<Placed> {
    /// Those that are left.
    type Output: Tree;
}

impl<Placed> Strike<Placed> for Bare {
    type Output = Bare;
}

// Most of the compiler's time goes here, so this asks about each axis itself, and not through `Clashes`.
impl<U, F, R, B, L, D, U2, F2, R2, B2, L2, D2> Strike<Cube<U2, F2, R2, B2, L2, D2>>
    for Leaf<Cube<U, F, R, B, L, D>>
where
    (F, B): AxisClashes<F2, B2, Output: Unless>,
    (R, L): AxisClashes<R2, L2, Output: Unless>,
{
    type Output = <<(F, B) as AxisClashes<F2, B2>>::Output as Unless>::Keep<
        <<(R, L) as AxisClashes<R2, L2>>::Output as Unless>::Keep<Self>,
    >;
}

impl<Left: Strike<Placed>, Right: Strike<Placed>, Placed> Strike<Placed> for Fork<Left, Right> {
    type Output = <Left::Output as Tree>::Join<Right::Output>;
}

/// A tree, or the bare one if `Self` is `True`.
pub trait Unless {
    /// The tree.
    type Keep<Kept: Tree>: Tree;
}

impl Unless for True {
    type Keep<Kept: Tree> = Bare;
}

impl Unless for False {
    type Keep<Kept: Tree> = Kept;
}

/// [`Strike`] on each tree of a list.
pub trait StrikeEach<Placed> {
    /// The list of what is left.
    type Output;
}

impl<Placed> StrikeEach<Placed> for Nil {
    type Output = Nil;
}

impl<Head: Strike<Placed>, Tail: StrikeEach<Placed>, Placed> StrikeEach<Placed> for Cons<Head, Tail> {
    type Output = Cons<Head::Output, Tail::Output>;
}

/// Solves a list that has, for each cube, the tree of its possible orientations.
pub trait Explore {
    /// The tree of piles.
    type Piles: Tree;
}

impl Explore for Nil {
    type Piles = Table;
}

impl<Choices: TryEach<Later>, Later> Explore for Cons<Choices, Later> {
    type Piles = Choices::Piles;
}

/// Places each orientation of this tree in turn, and solves the `Later` cubes.
pub trait TryEach<Later> {
    /// The tree of piles.
    type Piles: Tree;
}

impl<Later> TryEach<Later> for Bare {
    type Piles = Bare;
}

impl<C, Later: StrikeEach<C, Output: Explore>> TryEach<Later> for Leaf<C> {
    type Piles = <<Later::Output as Explore>::Piles as Tree>::Under<C>;
}

impl<Left: TryEach<Later>, Right: TryEach<Later>, Later> TryEach<Later> for Fork<Left, Right> {
    type Piles = <Left::Piles as Tree>::Join<Right::Piles>;
}

/// Counts a tree of piles. Equal branches are counted once, so this is quick even where listing them is not.
pub trait CountPiles {
    /// A typenum natural.
    type Count;
}

impl CountPiles for Bare {
    type Count = U0;
}

impl CountPiles for Table {
    type Count = U1;
}

impl<Top, Below: CountPiles> CountPiles for Stack<Top, Below> {
    type Count = Below::Count;
}

impl<Left: CountPiles<Count: Add<Right::Count>>, Right: CountPiles> CountPiles for Fork<Left, Right> {
    type Count = Sum<Left::Count, Right::Count>;
}

/// Lists a tree of piles in front of `Rest`, with each cube turned by the index list `Symmetry`.
///
/// `Above` holds the cubes on the way down, so each pile comes out in reverse.
pub trait ListPiles<Symmetry, Above, Rest> {
    /// The type list of piles.
    type Output;
}

impl<Symmetry, Above, Rest> ListPiles<Symmetry, Above, Rest> for Bare {
    type Output = Rest;
}

impl<Symmetry, Above, Rest> ListPiles<Symmetry, Above, Rest> for Table {
    type Output = Cons<Above, Rest>;
}

impl<Top, Below, Symmetry: Turn<Top>, Above, Rest> ListPiles<Symmetry, Above, Rest> for Stack<Top, Below>
where
    Below: ListPiles<Symmetry, Cons<Symmetry::Output, Above>, Rest>,
{
    type Output = Below::Output;
}

impl<Left, Right, Symmetry, Above, Rest> ListPiles<Symmetry, Above, Rest> for Fork<Left, Right>
where
    Right: ListPiles<Symmetry, Above, Rest>,
    Left: ListPiles<Symmetry, Above, Right::Output>,
{
    type Output = Left::Output;
}
