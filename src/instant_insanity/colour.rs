//! Colours as types, and the test of whether two differ.
//!
//! Stable Rust cannot ask whether two types are different, so each colour carries its letter as a number.

use typenum::{False, True, U0, UInt, Unsigned};

use crate::typelevel::{Cons, Nil, boolean::Boolean};

/// The colour of a face, known by its letter. Define your own with [`colours!`](crate::colours).
#[doc(alias = "Color")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a colour",
    note = "define colours with `permtype::colours!`"
)]
pub trait Colour {
    /// The letter's place in the alphabet, as a typenum natural from `U0` for A to `U25` for Z.
    type Letter: Code;
}

/// Defines [`Colour`](crate::instant_insanity::Colour)s, each with the letter that it displays as.
///
/// Within one puzzle, different colours need different letters; the compiler checks that.
///
/// ```
/// use permtype::{colours, instant_insanity::{Cube, Piles, Solutions}, type_list};
///
/// colours!(Black = 'K', pub Yellow = 'Y');
///
/// type Puzzle = type_list![Cube<Black, Yellow, Yellow, Yellow, Yellow, Black>];
/// assert_eq!(<Solutions<Puzzle> as Piles>::COUNT, 24);
/// ```
#[doc(alias = "colors")]
#[macro_export]
macro_rules! colours {
    ($($(#[$attribute:meta])* $visibility:vis $name:ident = $letter:literal),* $(,)?) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        $visibility struct $name;

        impl $crate::instant_insanity::Colour for $name {
            type Letter = $crate::typenum::U<{
                ::core::assert!(char::is_ascii_alphabetic(&$letter), "a colour's letter must be from A to Z");
                char::to_ascii_uppercase(&$letter) as usize - 'A' as usize
            }>;
        }
    )*};
}

colours! {
    /// The colour `B`.
    pub Blue = 'B',
    /// The colour `G`.
    pub Green = 'G',
    /// The colour `R`.
    pub Red = 'R',
    /// The colour `W`.
    pub White = 'W',
}

/// The colour that [`puzzle!`](crate::puzzle) gives to a capital letter other than `B`, `G`, `R` and `W`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Letter<const LETTER: char>;

/// A typenum natural that can be compared with any other, with no further bound.
pub trait Code: Unsigned {
    /// `Self == 0`.
    type IsZero: Boolean;
    /// `Self / 2`.
    type Half: Code;
    /// The lowest bit.
    type Low: Boolean;
    /// `Self == Other`.
    type Equals<Other: Code>: Boolean;
}

impl Code for U0 {
    type IsZero = True;
    type Half = U0;
    type Low = False;
    type Equals<Other: Code> = Other::IsZero;
}

impl<Half: Code, Low: Boolean> Code for UInt<Half, Low> {
    type IsZero = False;
    type Half = Half;
    type Low = Low;
    type Equals<Other: Code> = <Low::Equals<Other::Low> as Boolean>::And<Half::Equals<Other::Half>>;
}

/// Whether two colours have the same letter. As a trait of its own, it is worked out once per pair.
pub trait Matches<Other> {
    /// `True` or `False`.
    type Output: Boolean;
}

impl<A: Colour, B: Colour> Matches<B> for A {
    type Output = <A::Letter as Code>::Equals<B::Letter>;
}

/// A list of different colours, with `C` added if it is new.
pub trait Admit<C> {
    /// The list.
    type Output;
}

impl<C: Colour> Admit<C> for Nil {
    type Output = Cons<C, Nil>;
}

impl<Known: Matches<C, Output: AdmitPast<Known, Tail, C>>, Tail, C> Admit<C> for Cons<Known, Tail> {
    type Output = Cons<Known, <Known::Output as AdmitPast<Known, Tail, C>>::Output>;
}

/// The rest of [`Admit`], once it is known whether `C` has the letter of `Known`.
#[diagnostic::on_unimplemented(
    message = "the colours `{Known}` and `{C}` have the same letter",
    label = "give each colour of a puzzle its own letter"
)]
pub trait AdmitPast<Known, Tail, C> {
    /// The list after `Known`.
    type Output;
}

impl<Tail, C> AdmitPast<C, Tail, C> for True {
    type Output = Tail;
}

impl<Known, Tail: Admit<C>, C> AdmitPast<Known, Tail, C> for False {
    type Output = Tail::Output;
}
