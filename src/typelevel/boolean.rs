//! Logic on typenum's `True` and `False` that needs no bounds at the point of use.

use typenum::{Bit, False, True};

/// `True` or `False`.
#[diagnostic::on_unimplemented(message = "a type-level predicate must give typenum's `True` or `False`")]
pub trait Boolean: Bit {
    /// `!Self`.
    type Not: Boolean;
    /// `Self && B`.
    type And<B: Boolean>: Boolean;
    /// `Self || B`.
    type Or<B: Boolean>: Boolean;
    /// `Self == B`.
    type Equals<B: Boolean>: Boolean;
    /// `if Self { Yes } else { No }`.
    type Select<Yes, No>;
}

impl Boolean for True {
    type Not = False;
    type And<B: Boolean> = B;
    type Or<B: Boolean> = True;
    type Equals<B: Boolean> = B;
    type Select<Yes, No> = Yes;
}

impl Boolean for False {
    type Not = True;
    type And<B: Boolean> = False;
    type Or<B: Boolean> = B;
    type Equals<B: Boolean> = B::Not;
    type Select<Yes, No> = No;
}

/// `True`.
pub trait Holds {}

impl Holds for True {}
