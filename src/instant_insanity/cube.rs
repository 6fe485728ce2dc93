//! Cubes as types: turning one, and comparing two.

use core::marker::PhantomData;

use typenum::{U0, U1, U2, U3, U4, U5};

use super::colour::{Admit, Matches};
use crate::{
    type_list,
    typelevel::{TypeFn, boolean::Boolean, list::fold::FoldShort},
};

/// A cube in one orientation, by the [`Colour`](super::Colour)s of its faces. It is only ever a type.
#[derive(Clone, Copy, Debug)]
pub struct Cube<Up, Front, Right, Back, Left, Down>(PhantomData<(Up, Front, Right, Back, Left, Down)>);

/// Face `I` of a cube.
pub trait Face<I> {
    /// Its colour.
    type Colour;
}

/// Says which parameter of a `Cube` each position holds.
macro_rules! faces {
    ($($position:ident => $face:ident),*) => {$(
        impl<U, F, R, B, L, D> Face<$position> for Cube<U, F, R, B, L, D> {
            type Colour = $face;
        }
    )*};
}

faces!(U0 => U, U1 => F, U2 => R, U3 => B, U4 => L, U5 => D);

/// An index list of rank six, as the function that gathers a cube's faces by it.
pub trait Turn<C> {
    /// The turned cube.
    type Output;
}

impl<C, U, F, R, B, L, D> Turn<C> for type_list![U, F, R, B, L, D]
where
    C: Face<U> + Face<F> + Face<R> + Face<B> + Face<L> + Face<D>,
{
    type Output = Cube<
        <C as Face<U>>::Colour,
        <C as Face<F>>::Colour,
        <C as Face<R>>::Colour,
        <C as Face<B>>::Colour,
        <C as Face<L>>::Colour,
        <C as Face<D>>::Colour,
    >;
}

/// Whether two cubes show one colour on the same side.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a `Cube` of six colours")]
pub trait Clashes<Other> {
    /// `True` or `False`.
    type Output: Boolean;
}

type Or<A, B> = <A as Boolean>::Or<B>;

impl<U, F, R, B, L, D, U2, F2, R2, B2, L2, D2> Clashes<Cube<U2, F2, R2, B2, L2, D2>>
    for Cube<U, F, R, B, L, D>
where
    (F, B): AxisClashes<F2, B2>,
    (R, L): AxisClashes<R2, L2>,
{
    type Output = Or<<(F, B) as AxisClashes<F2, B2>>::Output, <(R, L) as AxisClashes<R2, L2>>::Output>;
}

/// [`Clashes`] for two opposite faces. There are few such questions, and the compiler remembers each answer.
pub trait AxisClashes<Near, Far> {
    /// `True` or `False`.
    type Output: Boolean;
}

impl<Near: Matches<Near2>, Far: Matches<Far2>, Near2, Far2> AxisClashes<Near2, Far2> for (Near, Far) {
    type Output = Or<Near::Output, Far::Output>;
}

/// The fold step that adds a cube's colours to a list of different colours.
#[derive(Debug)]
pub struct AdmitFaces;

impl<U, F, R, B, L, D, Known> TypeFn<(Cube<U, F, R, B, L, D>, Known)> for AdmitFaces
where
    type_list![U, F, R, B, L, D]: FoldShort<AdmitColour, Known>,
{
    type Output = <type_list![U, F, R, B, L, D] as FoldShort<AdmitColour, Known>>::Output;
}

/// [`Admit`] as a fold step.
#[derive(Debug)]
pub struct AdmitColour;

impl<C, Known: Admit<C>> TypeFn<(C, Known)> for AdmitColour {
    type Output = Known::Output;
}
