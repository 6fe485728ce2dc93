#![doc = concat!(include_str!("../manual/links.md"), "\n", include_str!("../../docs/type-level.md"))]

pub(crate) mod boolean;
pub mod checks;
pub(crate) mod dispatch;
pub(crate) mod list;
mod listings;
mod perm;
pub(crate) mod sealed;
pub(crate) mod shapes;

pub use list::{
    Cons, Nil,
    fold::{Call, Fold, TypeFn},
    index::At,
    ops::{All, Any, Concat, Filter, FlatMap, LengthOf, Map},
    sort::{Reversed, Sorted},
    tuples::{FromTuple, ToTuple},
    visit::{Visit, for_each_type},
};
pub use listings::{choices::Choices, orderings::Orderings, pairs::Pairs};
pub use perm::{
    IsEven, Next, Prev, StaticPerm,
    cycles::{CycleType, OrderOf, Power},
    generated::Generated,
    index_list::{Compose, FromList, Inverse, ToList},
    numbering::{AllPerms, IndexOf, Nth},
    position::Identity,
    rearrange::Permuted,
    reorder::Reorder,
    sorting::Sorting,
};

/// The traits that compute each alias, and those that state laws. Only generic code has to name them, as bounds.
///
/// ```
/// use permtype::{Perm, perm, perm_type, typelevel::{Inverse, StaticPerm, ops::Invert}};
///
/// fn inverse<P: Invert>() -> Perm<P::Rank> {
///     Inverse::<P>::VALUE
/// }
/// assert_eq!(inverse::<perm_type![1, 2, 0]>(), perm![2, 0, 1]);
/// ```
pub mod ops {
    pub use super::{
        list::{
            fold::FoldList,
            index::IndexList,
            ops::{AllOfList, AnyOfList, ConcatList, FilterList, FlatMapList, ListLength, MapList},
            sort::{ReverseList, SortList},
            tuples::{ListToTuple, TupleToList},
            visit::VisitEach,
        },
        listings::{choices::ListChoices, orderings::ListOrderings, pairs::ListPairs},
        perm::{
            cycles::{FindCycleType, FindOrder, RaiseTo},
            generated::Generate,
            index_list::{ComposeWith, FromIndexList, Invert, ToIndexList},
            laws::{Permutable, PermutableTwice, Reversible},
            numbering::{ListPerms, NthPerm, PermIndex},
            position::StaticRank,
            rearrange::PermuteList,
            sorting::FindSorting,
            values::Rearrange,
        },
    };
}
