//! Checks that compare type-level results with the same work done at run time.

use itertools::Itertools;
use permtype::{
    Perm,
    typelevel::{
        ops::{
            ComposeWith, FindCycleType, FindOrder, FromIndexList, Generate, Invert, ListLength, NthPerm,
            PermIndex, RaiseTo, ToIndexList, VisitEach,
        },
        *,
    },
    typenum::*,
};

/// A type list of typenum naturals, as values.
pub trait Numbers {
    fn numbers() -> Vec<u8>;
}

impl Numbers for Nil {
    fn numbers() -> Vec<u8> {
        Vec::new()
    }
}

impl<Head: Unsigned, Tail: Numbers> Numbers for Cons<Head, Tail> {
    fn numbers() -> Vec<u8> {
        [vec![Head::U8], Tail::numbers()].concat()
    }
}

/// Needs no bound but `StaticPerm`, however many steps it takes.
fn check_steps<P: StaticPerm>() {
    assert_eq!(P::INDICES, P::VALUE.to_indices());
    assert_eq!(Next::<P>::VALUE, P::VALUE.next_perm());
    assert_eq!(Prev::<Prev<Next<P>>>::VALUE, P::VALUE.prev_perm());
    assert_eq!((IsEven::<P>::BOOL, size_of::<P>()), (P::VALUE.is_even(), 0));
}

/// Checks each permutation of a type list, and returns their values.
pub trait CheckEach<N: permtype::Size> {
    fn check() -> Vec<Perm<N>>;
}

impl<N: permtype::Size> CheckEach<N> for Nil {
    fn check() -> Vec<Perm<N>> {
        Vec::new()
    }
}

impl<P, Rest: CheckEach<P::Rank>> CheckEach<P::Rank> for Cons<P, Rest>
where
    P: Invert + PermIndex + ToIndexList<Output: Numbers + FromIndexList<Output = P>>,
    P: FindOrder + FindCycleType<Output: Numbers> + RaiseTo<U0> + RaiseTo<U11>,
    P::Rank: NthPerm<IndexOf<P>, Output = P>,
{
    fn check() -> Vec<Perm<P::Rank>> {
        check_steps::<P>();
        assert_eq!(Ok(IndexOf::<P>::U64.into()), P::VALUE.try_index());
        assert_eq!(Inverse::<P>::VALUE, P::VALUE.inverse());
        assert_eq!(ToList::<P>::numbers(), P::INDICES.to_vec());
        assert_eq!([Power::<P, U0>::VALUE, Power::<P, U11>::VALUE], [P::VALUE.pow(0), P::VALUE.pow(11)]);
        assert_eq!(OrderOf::<P>::U64, P::VALUE.order());
        assert!(CycleType::<P>::numbers().into_iter().map(usize::from).eq(P::VALUE.cycle_type()));
        [vec![P::VALUE], Rest::check()].concat()
    }
}

/// Checks `A` times each permutation of a type list, and counts them.
pub trait CheckProducts<A> {
    fn check() -> usize;
}

impl<A> CheckProducts<A> for Nil {
    fn check() -> usize {
        0
    }
}

impl<A: ComposeWith<B>, B: StaticPerm<Rank = A::Rank>, Rest: CheckProducts<A>> CheckProducts<A>
    for Cons<B, Rest>
{
    fn check() -> usize {
        assert_eq!(Compose::<A, B>::VALUE, A::VALUE * B::VALUE);
        1 + Rest::check()
    }
}

/// The values of a type list of permutations.
pub trait Values {
    fn values() -> Vec<Vec<u8>>;
}

impl Values for Nil {
    fn values() -> Vec<Vec<u8>> {
        Vec::new()
    }
}

impl<P: StaticPerm, Rest: Values> Values for Cons<P, Rest> {
    fn values() -> Vec<Vec<u8>> {
        [vec![P::INDICES.to_vec()], Rest::values()].concat()
    }
}

pub struct Even;

impl<P: StaticPerm> TypeFn<P> for Even {
    type Output = IsEven<P>;
}

pub struct Inverted;

impl<P: Invert> TypeFn<P> for Inverted {
    type Output = Inverse<P>;
}

pub type Alternating = Filter<Even, AllPerms<U5>>;

/// Checks the permutation with each of these lists, and the last one of its rank.
macro_rules! check_samples {
    ($([$($entry:literal),*])*) => {$({
        type P = perm_type![$($entry),*];
        type Last = Prev<Identity<<P as StaticPerm>::Rank>>;
        let value = permtype::perm![$($entry),*];
        assert_eq!(<type_list![P, Last] as CheckEach<_>>::check(), [value, permtype::Perm::reversal()]);
        assert_eq!(<type_list![Next<P>] as CheckProducts<P>>::check(), 1);
        assert_eq!(P::apply(core::array::from_fn(|i| i)), [$($entry),*]);
    })*};
}
pub(crate) use check_samples;

/// Checks a group against plain closure, and returns its members.
pub fn check_generated<Generators: Values + Generate<Output: Values>>(order: usize) -> Vec<Vec<u8>> {
    let members = Generated::<Generators>::values();
    assert!(members[0].is_sorted() && members.len() == order);
    assert!(members.iter().sorted().eq(&crate::common::closure(&Generators::values())));
    members
}

/// Whether a type meets a bound, as a value. An inherent constant hides a trait's only where its bounds hold.
macro_rules! meets {
    ($type:ty: $bound:path) => {{
        struct Probe<T>(T);
        #[allow(dead_code)]
        trait Fails {
            const MEETS: bool = false;
        }
        impl<T> Fails for Probe<T> {}
        #[allow(dead_code)]
        impl<T: $bound> Probe<T> {
            const MEETS: bool = true;
        }
        Probe::<$type>::MEETS
    }};
}
pub(crate) use meets;

/// The numbers in each member of a list of lists.
pub fn rows<List>() -> Vec<Vec<u8>>
where
    Rows: VisitEach<List>,
{
    let mut rows = Rows(Vec::new());
    for_each_type::<List>(&mut rows);
    rows.0
}

pub struct Rows(Vec<Vec<u8>>);

impl<Row: Numbers> Visit<Row> for Rows {
    fn visit(&mut self) {
        self.0.push(Row::numbers());
    }
}

pub struct Successor;

impl<Item, Others: ListLength> TypeFn<(Item, Others)> for Successor {
    type Output = Cons<LengthOf<Others>, Others>;
}

/// As many numbers as `List` has items, descending to 0.
pub type Countdown<List> = Fold<Successor, Nil, List>;
