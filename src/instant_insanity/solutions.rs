//! The questions that the compiler answers about a puzzle.

use core::{marker::PhantomData, ops::Mul};

use typenum::{Bit, Prod, True, U1, U8, Unsigned};

use super::{
    cube::{AdmitFaces, Clashes, Turn},
    moves::{AxisLists, SymmetryLists, Unturned},
    search::{CountPiles, Explore, Fork, Leaf, ListPiles, Table},
};
use crate::{
    type_list,
    typelevel::{
        Any, Cons, FromTuple, Nil, TypeFn,
        boolean::Boolean,
        list::{fold::FoldShort, tuples::Written},
        ops::{AnyOfList, TupleToList},
        sealed,
        shapes::{for_shapes, on_tuples},
    },
};

/// Every solution of `Puzzle`, a type list of [`Cube`](super::Cube)s, as a type list of piles.
///
/// There is one pile for each choice of orientations that works, even where two look alike. A pile is
/// a type list of cubes in the order given. [`Piles`](super::Piles) reads the result.
pub type Solutions<Puzzle> = <Puzzle as Solve>::Solutions;

/// One pile for each eight of [`Solutions`] that differ only by turning or flipping every cube alike.
pub type SolutionsUpToSymmetry<Puzzle> = <Puzzle as Solve>::UpToSymmetry;

/// Computes [`Solutions`] and [`SolutionsUpToSymmetry`].
#[diagnostic::on_unimplemented(
    message = "`Solutions` needs a type list of cubes",
    note = "in generic code, add the bound `{Self}: permtype::instant_insanity::Solve`"
)]
pub trait Solve {
    /// Every solution.
    type Solutions;
    /// One solution of each eight.
    type UpToSymmetry;
}

impl Solve for Nil {
    type Solutions = type_list![Nil];
    type UpToSymmetry = type_list![Nil];
}

impl<First, Others> Solve for Cons<First, Others>
where
    Self: Search<Found: ListAll>,
{
    type Solutions = <<Self as Search>::Found as ListAll>::Every;
    type UpToSymmetry = <<Self as Search>::Found as ListAll>::Distinct;
}

/// Solves a tuple of cubes as the list of them, in the way of `on_tuples!`.
macro_rules! solved_tuples {
    ([$($cube:ident,)*] $tuple:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($cube),*> Solve for $tuple
        where
            Self: TupleToList<List: Solve>,
        {
            type Solutions = Solutions<FromTuple<Self>>;
            type UpToSymmetry = SolutionsUpToSymmetry<FromTuple<Self>>;
        }
    };
}

for_shapes!(tuple, solved_tuples);

/// The length of [`Solutions`], as a typenum natural. Nothing is listed, so there may be millions.
///
/// ```
/// use permtype::{instant_insanity::SolutionCount, puzzle, typenum::Unsigned};
///
/// assert_eq!(SolutionCount::<puzzle!("AAAAAA BBBBBB CCCCCC")>::USIZE, 24 * 24 * 24);
/// ```
pub type SolutionCount<Puzzle> = <Puzzle as CountSolutions>::Output;

/// Computes [`SolutionCount`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`SolutionCount` needs a type list of cubes",
    note = "in generic code, add the bound `{Self}: permtype::instant_insanity::CountSolutions`"
)]
pub trait CountSolutions: sealed::List {
    /// The number.
    type Output: Unsigned;
}

impl CountSolutions for Nil {
    type Output = U1;
}

impl<First, Others> CountSolutions for Cons<First, Others>
where
    Self: Search<Found: CountPiles<Count: Mul<U8, Output: Unsigned>>>,
{
    type Output = Prod<<<Self as Search>::Found as CountPiles>::Count, U8>;
}

on_tuples!(CountSolutions, gives: same);

/// Lists a tree of piles.
pub trait ListAll {
    /// Each pile under each symmetry.
    type Every;
    /// Each pile as it stands.
    type Distinct;
}

impl<Found: ListPiles<Unturned, Nil, Nil>> ListAll for Found
where
    SymmetryLists: FoldShort<ListTurned<Found>, Nil>,
{
    type Every = <SymmetryLists as FoldShort<ListTurned<Found>, Nil>>::Output;
    type Distinct = Found::Output;
}

/// A bound that only puzzles with a solution meet.
///
/// ```
/// use permtype::{instant_insanity::{Blue, Cube, Red, Solvable}, type_list};
///
/// fn print_on_the_box<Puzzle: Solvable>() {}
///
/// type Plain<C> = Cube<C, C, C, C, C, C>;
/// print_on_the_box::<type_list![Plain<Red>, Plain<Blue>]>();
/// ```
pub trait Solvable {}

impl<Puzzle: Written<Items: Search<Found: HasPile>>> Solvable for Puzzle {}

/// A tree of piles that is not bare.
#[diagnostic::on_unimplemented(
    message = "this Instant Insanity puzzle has no solution",
    label = "however the cubes are turned, some side shows a colour twice"
)]
pub trait HasPile {}

#[diagnostic::do_not_recommend]
impl HasPile for Table {}
#[diagnostic::do_not_recommend]
impl<Left, Right> HasPile for Fork<Left, Right> {}
#[diagnostic::do_not_recommend]
impl<Top, Below> HasPile for super::search::Stack<Top, Below> {}

/// typenum's `True` if no side of `Pile`, a type list of cubes as they stand, shows a colour twice.
///
/// ```
/// use permtype::{instant_insanity::{Blue, Cube, IsSolution, Red}, type_list, typenum::Bit};
///
/// type Band<C> = Cube<Red, C, C, C, C, Red>;
/// assert!(IsSolution::<type_list![Band<Red>, Band<Blue>]>::BOOL);
/// assert!(!IsSolution::<type_list![Band<Blue>, Band<Blue>]>::BOOL);
/// ```
pub type IsSolution<Pile> = <Pile as CheckPile>::Output;

/// Computes [`IsSolution`].
#[diagnostic::on_unimplemented(
    message = "`IsSolution` needs a type list of cubes",
    note = "in generic code, add the bound `{Self}: permtype::instant_insanity::CheckPile`"
)]
pub trait CheckPile {
    /// `True` or `False`.
    type Output: Bit;
}

impl CheckPile for Nil {
    type Output = True;
}

impl<First, Others> CheckPile for Cons<First, Others>
where
    Self: FoldShort<AdmitFaces, Nil> + NoClash,
{
    type Output = <Self as NoClash>::Output;
}

on_tuples!(CheckPile, gives: same);

/// Compares every pair of cubes.
pub trait NoClash {
    /// `True` or `False`.
    type Output: Boolean;
}

impl NoClash for Nil {
    type Output = True;
}

impl<C, Others: NoClash + AnyOfList<ClashesWith<C>, Output: Boolean>> NoClash for Cons<C, Others> {
    type Output =
        <<Any<ClashesWith<C>, Others> as Boolean>::Not as Boolean>::And<<Others as NoClash>::Output>;
}

/// [`Clashes`] as a function.
#[derive(Debug)]
pub struct ClashesWith<C>(PhantomData<C>);

impl<C: Clashes<Other>, Other> TypeFn<Other> for ClashesWith<C> {
    type Output = C::Output;
}

/// Runs the search, from the last cube to the first so that piles are listed in the order given.
pub trait Search {
    /// The tree of piles, one for each eight.
    type Found;
}

impl<Puzzle: FoldShort<AdmitFaces, Nil>> Search for Puzzle
where
    Puzzle: ListChoices<AxisLists, SymmetryLists, Nil, Output: Explore>,
{
    type Found = <<Puzzle as ListChoices<AxisLists, SymmetryLists, Nil>>::Output as Explore>::Piles;
}

/// The fold step that lists a tree of piles under one symmetry.
#[derive(Debug)]
pub struct ListTurned<Found>(PhantomData<Found>);

impl<Found: ListPiles<Symmetry, Nil, Rest>, Symmetry, Rest> TypeFn<(Symmetry, Rest)> for ListTurned<Found> {
    type Output = Found::Output;
}

/// The tree of orientations to try for each cube, in reverse, in front of `Done`.
#[diagnostic::on_unimplemented(message = "a puzzle is a `type_list!` of `Cube`s")]
pub trait ListChoices<Axes, Symmetries, Done> {
    /// The list of trees.
    type Output;
}

impl<Axes, Symmetries, Done> ListChoices<Axes, Symmetries, Done> for Nil {
    type Output = Done;
}

impl<C, Axes: TurnEach<Leaf<C>>, Symmetries, Done> ListChoices<Axes, Symmetries, Done> for Cons<C, Nil> {
    type Output = Cons<Axes::Output, Done>;
}

impl<C, Next, Others, Axes, Symmetries, Done> ListChoices<Axes, Symmetries, Done>
    for Cons<C, Cons<Next, Others>>
where
    Axes: TurnEach<Leaf<C>>,
    Symmetries: TurnEach<Axes::Output>,
    Cons<Next, Others>: ListChoices<Axes, Symmetries, Cons<Symmetries::Output, Done>>,
{
    type Output =
        <Cons<Next, Others> as ListChoices<Axes, Symmetries, Cons<Symmetries::Output, Done>>>::Output;
}

/// A list of three or eight moves: the balanced tree of each move on each cube of `Cubes`.
pub trait TurnEach<Cubes> {
    /// The tree.
    type Output;
}

impl<Move: Turn<C>, C> TurnEach<Leaf<C>> for type_list![Move] {
    type Output = Leaf<Move::Output>;
}

impl<Move, Left, Right> TurnEach<Fork<Left, Right>> for type_list![Move]
where
    Self: TurnEach<Left> + TurnEach<Right>,
{
    type Output = Both<Self, Left, Self, Right>;
}

type Both<MovesA, CubesA, MovesB, CubesB> =
    Fork<<MovesA as TurnEach<CubesA>>::Output, <MovesB as TurnEach<CubesB>>::Output>;

/// Turns cubes by a list of moves, which is cut in two at the `|` so that the tree stays balanced.
macro_rules! halves {
    ($([$($left:ident)* | $($right:ident)*])*) => {$(
        impl<Cubes, $($left,)* $($right),*> TurnEach<Cubes> for type_list![$($left,)* $($right),*]
        where
            type_list![$($left),*]: TurnEach<Cubes>,
            type_list![$($right),*]: TurnEach<Cubes>,
        {
            type Output = Both<type_list![$($left),*], Cubes, type_list![$($right),*], Cubes>;
        }
    )*};
}

halves!([A | B] [A | B C] [A B | C D] [A B C D | E F G H]);
