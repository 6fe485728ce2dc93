//! Lists of every ordering, choice or pair of some types, in the orders of itertools.
//!
//! Each is a search that goes through its results from last to first, and puts each in front of `Later`, the list
//! of those found so far. So no list is ever joined to another, and the recursion is no deeper than the input is long.

pub(super) mod choices;
pub(super) mod orderings;
pub(super) mod pairs;

use super::list::{Cons, Nil, fold::TypeFn, sort::Turn};

/// The types that a search has picked, last first.
pub trait Finish<Notation, Later> {
    /// `Later`, with these types in front as one more result.
    type Results;
}

impl<Picked: Turn<Nil>, Notation: TypeFn<Picked::Output>, Later> Finish<Notation, Later> for Picked {
    type Results = Cons<Notation::Output, Later>;
}
