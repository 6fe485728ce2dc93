//! Every order of a few types.

use super::Finish;
use crate::{
    type_list,
    typelevel::{
        list::{Cons, Nil, sort::Turn, tuples::Written},
        sealed,
        shapes::for_shapes,
    },
};

/// Every order of up to six types, as itertools' `permutations` lists them. A tuple's orders are tuples.
///
/// ```
/// use permtype::{type_list, typelevel::{At, Orderings}, typenum::U3};
///
/// static_assertions::assert_type_eq_all!(Orderings<(u8, char)>, type_list![(u8, char), (char, u8)]);
/// static_assertions::assert_type_eq_all!(At<Orderings<type_list![u8, i8, char]>, U3>, type_list![i8, char, u8]);
/// ```
#[doc(alias = "Permutations")]
pub type Orderings<List> = <List as ListOrderings>::Output;

/// Computes [`Orderings`]. Sealed.
#[diagnostic::on_unimplemented(
    message = "`Orderings` needs a type list or a tuple, of up to six types",
    note = "in generic code, add the bound `{Self}: permtype::typelevel::ops::ListOrderings`"
)]
pub trait ListOrderings: sealed::List {
    /// The orders.
    type Output;
}

/// Lists the orderings of one shape of list or tuple.
///
/// The bounds stand on each impl, and not on one helper trait. That hides the list's shape while rustc checks the impl,
/// or it would list all 720 orders of six unknown types in every user's build.
macro_rules! orderings {
    ([$($generics:tt)*] $list:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ListOrderings for $list
        where
            Self: Written<Items: AtMostSix<Checked: Order<Notation<Self>, Nil, Nil>>>,
        {
            type Output = <Checked<Self> as Order<Notation<Self>, Nil, Nil>>::Results;
        }
    };
}

for_shapes!(list or tuple, orderings);

type Notation<List> = <List as Written>::Notation;
type Checked<List> = <<List as Written>::Items as AtMostSix>::Checked;

/// A list whose orders fit in one type list.
#[diagnostic::on_unimplemented(message = "`Orderings` takes up to six types, which have 720 orders")]
pub trait AtMostSix {
    /// The list again. Going through this keeps the compiler from starting on one that is too long.
    type Checked;
}

/// Admits the list of these parameters, and each shorter one.
macro_rules! admit {
    () => {};
    ($first:ident $($rest:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<$first, $($rest),*> AtMostSix for type_list![$first, $($rest),*] {
            type Checked = Self;
        }
        admit!($($rest)*);
    };
}

admit!(A B C D E F);

#[diagnostic::do_not_recommend]
impl AtMostSix for Nil {
    type Checked = Self;
}

/// Lists the orders that start with `Picked` and go on with the types of `Self`.
pub trait Order<Notation, Picked, Later> {
    /// They, and then `Later`.
    type Results;
}

impl<Notation, Picked: Finish<Notation, Later>, Later> Order<Notation, Picked, Later> for Nil {
    type Results = Picked::Results;
}

impl<Head, Tail, Notation, Picked, Later> Order<Notation, Picked, Later> for Cons<Head, Tail>
where
    Self: PickEach<Notation, Nil, Picked, Later>,
{
    type Results = <Self as PickEach<Notation, Nil, Picked, Later>>::Results;
}

/// Picks each type of `Self` in turn. `Passed` holds the types that stood before them, last first.
pub trait PickEach<Notation, Passed, Picked, Later> {
    /// The orders, and then `Later`.
    type Results;
}

impl<Notation, Passed, Picked, Later> PickEach<Notation, Passed, Picked, Later> for Nil {
    type Results = Later;
}

impl<Head, Tail, Notation, Passed, Picked, Later> PickEach<Notation, Passed, Picked, Later>
    for Cons<Head, Tail>
where
    Tail: PickEach<Notation, Cons<Head, Passed>, Picked, Later>,
    Passed: Turn<Tail, Output: Order<Notation, Cons<Head, Picked>, Tail::Results>>,
{
    type Results = <Passed::Output as Order<Notation, Cons<Head, Picked>, Tail::Results>>::Results;
}
