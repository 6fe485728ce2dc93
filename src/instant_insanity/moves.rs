//! The three moves, and the 24 orientations that they generate.

use typenum::{U0, U1, U2, U3, U4, U5, U6};

use crate::{
    perm_type, type_list,
    typelevel::{Compose, FlatMap, Identity, TypeFn, ops::ComposeWith},
};

/// A quarter turn about the vertical axis: `u f r b l d` becomes `u r b l f d`.
pub type Rotate = perm_type![0, 2, 3, 4, 1, 5];

/// A third of a turn about a corner: `u f r b l d` becomes `f r u l d b`.
pub type Twist = perm_type![1, 2, 0, 4, 5, 3];

/// A half turn that stands the cube on its head: `u f r b l d` becomes `d l b r f u`.
pub type Flip = perm_type![5, 4, 3, 2, 1, 0];

type HalfTurn = Compose<Rotate, Rotate>;
type Rotations = type_list![Identity<U6>, Rotate, HalfTurn, Compose<HalfTurn, Rotate>];

/// The eight moves that keep the vertical axis. Made on every cube at once, they take a solution to a solution.
type Symmetries = FlatMap<AndFlipped, Rotations>;

/// The type list of a cube's 24 orientations, as permutations of its faces.
///
/// ```
/// use permtype::{instant_insanity::Orientations, typelevel::LengthOf, typenum::U24};
///
/// static_assertions::assert_type_eq_all!(LengthOf<Orientations>, U24);
/// ```
pub type Orientations = FlatMap<AfterEachAxis, Symmetries>;

/// A move, and the same move followed by a flip.
#[derive(Debug)]
pub struct AndFlipped;

impl<P: ComposeWith<Flip>> TypeFn<P> for AndFlipped {
    type Output = type_list![P, P::Output];
}

/// A symmetry, made after each choice of axis.
#[derive(Debug)]
pub struct AfterEachAxis;

impl<P> TypeFn<P> for AfterEachAxis
where
    Twist: ComposeWith<P>,
    Compose<Twist, Twist>: ComposeWith<P>,
{
    type Output = type_list![P, Compose<Twist, P>, Compose<Compose<Twist, Twist>, P>];
}

// The search takes its moves as index lists. They are written out, because rustc would compute them at each mention, in
// every user's build. The test below computes them from the moves.

pub(super) type Unturned = type_list![U0, U1, U2, U3, U4, U5];

/// One orientation for each choice of the hidden, vertical axis.
pub(super) type AxisLists =
    type_list![Unturned, type_list![U1, U2, U0, U4, U5, U3], type_list![U2, U0, U1, U5, U3, U4]];

/// [`Symmetries`].
pub(super) type SymmetryLists = type_list![
    Unturned,
    type_list![U5, U4, U3, U2, U1, U0],
    type_list![U0, U2, U3, U4, U1, U5],
    type_list![U5, U1, U4, U3, U2, U0],
    type_list![U0, U3, U4, U1, U2, U5],
    type_list![U5, U2, U1, U4, U3, U0],
    type_list![U0, U4, U1, U2, U3, U5],
    type_list![U5, U3, U2, U1, U4, U0],
];

#[cfg(test)]
mod tests {
    use core::any::TypeId;

    use super::*;
    use crate::typelevel::{Map, ops::ToIndexList};

    struct IndexList;

    impl<P: ToIndexList> TypeFn<P> for IndexList {
        type Output = P::Output;
    }

    #[test]
    fn the_written_lists_are_those_of_the_moves() {
        type Axes = type_list![Identity<U6>, Twist, Compose<Twist, Twist>];
        assert_eq!(TypeId::of::<Map<IndexList, Axes>>(), TypeId::of::<AxisLists>());
        assert_eq!(TypeId::of::<Map<IndexList, Symmetries>>(), TypeId::of::<SymmetryLists>());
    }
}
