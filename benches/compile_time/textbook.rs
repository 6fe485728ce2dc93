//! The baseline: the textbook depth-first search, translated directly. Every cube tries all 24
//! orientations, and each is compared with every cube of the pile so far.
#![allow(dead_code)]

use std::marker::PhantomData;

struct True;
struct False;
struct Nil;
struct Cons<Head, Tail>(PhantomData<(Head, Tail)>);
struct Cube<U, F, R, B, L, D>(PhantomData<(U, F, R, B, L, D)>);

macro_rules! list {
    () => { Nil };
    ($head:ty $(, $rest:ty)*) => { Cons<$head, list![$($rest),*]> };
}

trait And<B> {
    type Output;
}
impl<B> And<B> for True {
    type Output = B;
}
impl<B> And<B> for False {
    type Output = False;
}
type Both<A, B> = <A as And<B>>::Output;

trait Differs<Other> {
    type Output;
}
macro_rules! colours {
    () => {};
    ($colour:ident $($other:ident)*) => {
        struct $colour;
        impl Differs<$colour> for $colour { type Output = False; }
        $(impl Differs<$other> for $colour { type Output = True; }
        impl Differs<$colour> for $other { type Output = True; })*
        colours!($($other)*);
    };
}
colours!(Blue Green Red White);

trait Moves {
    type Rotated: Moves;
    type Twisted: Moves;
    type Flipped: Moves;
}
impl<U, F, R, B, L, D> Moves for Cube<U, F, R, B, L, D> {
    type Rotated = Cube<U, R, B, L, F, D>;
    type Twisted = Cube<F, R, U, L, D, B>;
    type Flipped = Cube<D, L, B, R, F, U>;
}
type Rotated<C> = <C as Moves>::Rotated;
type Twisted<C> = <C as Moves>::Twisted;
type Flips<C, Rest> = Cons<C, Cons<<C as Moves>::Flipped, Rest>>;
type Twists<C, Rest> = Flips<C, Flips<Twisted<C>, Flips<Twisted<Twisted<C>>, Rest>>>;
type Orientations<C> =
    Twists<C, Twists<Rotated<C>, Twists<Rotated<Rotated<C>>, Twists<Rotated<Rotated<Rotated<C>>>, Nil>>>>;

trait Compatible<Other> {
    type Output;
}
impl<U, F, R, B, L, D, U2, F2, R2, B2, L2, D2> Compatible<Cube<U2, F2, R2, B2, L2, D2>> for Cube<U, F, R, B, L, D>
where
    F: Differs<F2, Output: And<R::Output>>,
    R: Differs<R2>,
    B: Differs<B2, Output: And<L::Output>>,
    L: Differs<L2>,
    Both<F::Output, R::Output>: And<Both<B::Output, L::Output>>,
{
    type Output = Both<Both<F::Output, R::Output>, Both<B::Output, L::Output>>;
}

trait Allows<C> {
    type Output;
}
impl<C> Allows<C> for Nil {
    type Output = True;
}
impl<Top: Compatible<C, Output: And<Below::Output>>, Below: Allows<C>, C> Allows<C> for Cons<Top, Below> {
    type Output = Both<Top::Output, Below::Output>;
}

trait Append<Back> {
    type Output;
}
impl<Back> Append<Back> for Nil {
    type Output = Back;
}
impl<Head, Tail: Append<Back>, Back> Append<Back> for Cons<Head, Tail> {
    type Output = Cons<Head, Tail::Output>;
}

trait Solve<Pile> {
    type Output;
}
impl<Pile> Solve<Pile> for Nil {
    type Output = list![Pile];
}
impl<C: Moves, Later, Pile> Solve<Pile> for Cons<C, Later>
where
    Orientations<C>: TryEach<Later, Pile>,
{
    type Output = <Orientations<C> as TryEach<Later, Pile>>::Output;
}

trait TryEach<Later, Pile> {
    type Output;
}
impl<Later, Pile> TryEach<Later, Pile> for Nil {
    type Output = Nil;
}
impl<C, Others: TryEach<Later, Pile>, Later, Pile: Allows<C>> TryEach<Later, Pile> for Cons<C, Others>
where
    Pile::Output: SolveIf<Later, Cons<C, Pile>, Output: Append<Others::Output>>,
{
    type Output = <<Pile::Output as SolveIf<Later, Cons<C, Pile>>>::Output as Append<Others::Output>>::Output;
}

trait SolveIf<Later, Pile> {
    type Output;
}
impl<Later, Pile> SolveIf<Later, Pile> for False {
    type Output = Nil;
}
impl<Later: Solve<Pile>, Pile> SolveIf<Later, Pile> for True {
    type Output = Later::Output;
}

trait Count {
    const COUNT: usize;
}
impl Count for Nil {
    const COUNT: usize = 0;
}
impl<Head, Tail: Count> Count for Cons<Head, Tail> {
    const COUNT: usize = Tail::COUNT + 1;
}

type Puzzle = list![
    Cube<Blue, Green, White, Green, Blue, Red>,
    Cube<White, Green, Blue, White, Red, Red>,
    Cube<Green, White, Red, Blue, Red, Red>,
    Cube<Blue, Red, Green, Green, White, White>
];

fn main() {
    assert_eq!(<<Puzzle as Solve<Nil>>::Output as Count>::COUNT, 8);
}
