//! Whether some static permutations generate another, by the Schreier-Sims method.
//!
//! `Insert<I, Rest>` has its 0 at position `I`, so it fixes 0 if `I` is `U0`, and `Rest` is then what it does to the
//! other items. A [`Level`] keeps one member of the group for each `I` that occurs. Dividing any member by the one with
//! the same `I` leaves a `Rest`, and those form the group of the level below, whose rank is one less.
//!
//! Recursion is scarce, so each level keeps a list of its unfinished work, and one [`Step`] does one piece of it.

use core::marker::PhantomData;

use typenum::{B0, False, IsEqual, IsLessOrEqual, LeEq, True, U0, U1, U12, U256, U2048, UInt};

use super::{
    StaticPerm,
    index_list::{Compose, ComposeWith, Undo},
    position::{Identity, StaticRank},
};
use crate::{
    rank::{Empty, Insert},
    type_list,
    typelevel::{
        boolean::Boolean,
        list::{
            Cons, Nil,
            fold::{Fold, FoldList, FoldShort, TypeFn},
        },
    },
};

/// Says whether `Generators` generate this permutation.
pub trait Reach<Generators> {
    /// `True` or `False`.
    type IsReached;
}

type Started<P, Generators> = Fold<OfferOfRank<P>, <P as Trivial>::Group, Generators>;
type Built<P, Generators> = <<Started<P, Generators> as Run<<P as Budget>::Steps>>::Next as Finished>::Group;

impl<P: Trivial + Budget, Generators> Reach<Generators> for P
where
    Generators: FoldList<OfferOfRank<P>, P::Group, Output: Run<P::Steps, Next: Finished<Group: Has<P>>>>,
{
    type IsReached = <Built<P, Generators> as Has<P>>::Output;
}

/// How many steps the compiler can take in a few seconds, at this permutation's rank.
pub trait Budget {
    /// A power of two.
    type Steps;
}

impl<P: StaticPerm<Rank: IsLessOrEqual<U12, Output: Boolean>>> Budget for P {
    type Steps = <LeEq<P::Rank, U12> as Boolean>::Select<U2048, U256>;
}

/// A group. `Known` has one member for each outer position, and `Below` is the level for one item fewer.
#[derive(Debug)]
pub struct Level<Work, Generators, Known, Below>(PhantomData<(Work, Generators, Known, Below)>);

/// The group of rank 0.
#[derive(Debug)]
pub struct Bottom;

/// Work: make `P` a generator, unless it is a member already.
#[derive(Debug)]
pub struct Offered<P>(PhantomData<P>);

/// Work: see where a known member times a generator leads.
#[derive(Debug)]
pub struct Times<Member, Generator>(PhantomData<(Member, Generator)>);

/// Makes the group that has only the identity, of this permutation's rank.
pub trait Trivial {
    /// The group.
    type Group;
}

impl Trivial for Empty {
    type Group = Bottom;
}

impl<I, Rest: Trivial> Trivial for Insert<I, Rest>
where
    Self: StaticPerm<Rank: StaticRank>,
{
    type Group = Level<Nil, Nil, type_list![Identity<<Self as StaticPerm>::Rank>], Rest::Group>;
}

/// A group that can be given a permutation to take in.
pub trait Offer {
    /// The group, with that as work to do.
    type With<P>;
}

impl Offer for Bottom {
    type With<P> = Bottom;
}

impl<Work, Generators, Known, Below> Offer for Level<Work, Generators, Known, Below> {
    type With<P> = Level<Cons<Offered<P>, Work>, Generators, Known, Below>;
}

/// The fold step that offers a generator, which must have the rank of `P`.
#[derive(Debug)]
pub struct OfferOfRank<P>(PhantomData<P>);

impl<P: StaticPerm, Generator: StaticPerm<Rank: RankIs<P::Rank, Group::With<Generator>>>, Group: Offer>
    TypeFn<(Generator, Group)> for OfferOfRank<P>
{
    type Output = <Generator::Rank as RankIs<P::Rank, Group::With<Generator>>>::Checked;
}

/// Holds for `N` itself.
#[diagnostic::on_unimplemented(message = "a generator's rank is not that of the permutation")]
pub trait RankIs<N, Group> {
    /// The group again. Going through this keeps the compiler from starting on it otherwise.
    type Checked;
}

#[diagnostic::do_not_recommend]
impl<N, Group> RankIs<N, Group> for N {
    type Checked = Group;
}

/// Finds the member whose outer position is `I`.
pub trait Find<I> {
    /// That member, or `Nil`.
    type Member;
}

impl<I> Find<I> for Nil {
    type Member = Nil;
}

impl<I, J: IsEqual<I, Output: Boolean>, Rest, Others: Find<I>> Find<I> for Cons<Insert<J, Rest>, Others> {
    type Member = <J::Output as Boolean>::Select<Insert<J, Rest>, Others::Member>;
}

/// Divides by `Member`, which has the same outer position.
pub trait Divide<Member> {
    /// What the quotient does to the items after 0.
    type Rest;
}

impl<P: ComposeWith<Member::Chain, Output: FixesZero>, Member: Undo> Divide<Member> for P {
    type Rest = <P::Output as FixesZero>::Rest;
}

/// A permutation that leaves 0 in its place.
pub trait FixesZero {
    /// What it does to the other items.
    type Rest;
}

impl<Rest> FixesZero for Insert<U0, Rest> {
    type Rest = Rest;
}

/// Says whether `P` is a product of known members, one from each level.
pub trait Has<P> {
    /// `True` or `False`.
    type Output;
}

impl Has<Empty> for Bottom {
    type Output = True;
}

impl<Work, Generators, Known, Below, I, Rest> Has<Insert<I, Rest>> for Level<Work, Generators, Known, Below>
where
    Known: Find<I, Member: HasBelow<Insert<I, Rest>, Below>>,
{
    type Output = <Known::Member as HasBelow<Insert<I, Rest>, Below>>::Output;
}

/// The rest of [`Has`], where `Self` is what [`Find`] gave.
pub trait HasBelow<P, Below> {
    /// `True` or `False`.
    type Output;
}

impl<P, Below> HasBelow<P, Below> for Nil {
    type Output = False;
}

impl<I, Rest, P: Divide<Self>, Below: Has<P::Rest>> HasBelow<P, Below> for Insert<I, Rest> {
    type Output = Below::Output;
}

/// A group with work left in this level's list or below it, or none.
pub trait State {
    /// Whether there is none.
    type IsIdle: Boolean;
}

impl State for Bottom {
    type IsIdle = True;
}

impl<Generators, Known, Below: State> State for Level<Nil, Generators, Known, Below> {
    type IsIdle = Below::IsIdle;
}

impl<Task, Work, Generators, Known, Below> State for Level<Cons<Task, Work>, Generators, Known, Below> {
    type IsIdle = False;
}

/// Does one piece of work, at the deepest level that has any. [`Has`] is exact only on finished levels.
pub trait Step {
    /// The group afterwards.
    type Next;
}

impl<Work, Generators, Known, Below: State<IsIdle: StepWhere<Self>>> Step
    for Level<Work, Generators, Known, Below>
{
    type Next = <Below::IsIdle as StepWhere<Self>>::Next;
}

/// [`Step`], where `Self` is whether the levels below are idle.
pub trait StepWhere<Group> {
    /// The group afterwards.
    type Next;
}

impl<Work, Generators, Known, Below: Step> StepWhere<Level<Work, Generators, Known, Below>> for False {
    type Next = Level<Work, Generators, Known, Below::Next>;
}

impl<P, Work, Generators, Known, Below> StepWhere<Level<Cons<Offered<P>, Work>, Generators, Known, Below>>
    for True
where
    Level<Nil, Nil, Known, Below>: Has<P, Output: Boolean>,
    Known: FoldShort<EachTimes<P>, Work>,
{
    type Next = <<Level<Nil, Nil, Known, Below> as Has<P>>::Output as Boolean>::Select<
        Level<Work, Generators, Known, Below>,
        Level<Known::Output, Cons<P, Generators>, Known, Below>,
    >;
}

impl<A: ComposeWith<B>, B, Work, Generators, Known, Below>
    StepWhere<Level<Cons<Times<A, B>, Work>, Generators, Known, Below>> for True
where
    Compose<A, B>: Arrive<Level<Work, Generators, Known, Below>>,
{
    type Next = <Compose<A, B> as Arrive<Level<Work, Generators, Known, Below>>>::Next;
}

/// Files a member of `Group`.
pub trait Arrive<Group> {
    /// The group afterwards.
    type Next;
}

impl<I, Rest, Work, Generators, Known, Below> Arrive<Level<Work, Generators, Known, Below>>
    for Insert<I, Rest>
where
    Known: Find<I, Member: File<Self, Level<Work, Generators, Known, Below>>>,
{
    type Next = <Known::Member as File<Self, Level<Work, Generators, Known, Below>>>::Next;
}

/// The rest of [`Arrive`], where `Self` is what [`Find`] gave.
pub trait File<P, Group> {
    /// The group afterwards.
    type Next;
}

/// A new position: its member has yet to meet every generator.
impl<P, Work, Generators: FoldShort<TimesEach<P>, Work>, Known, Below>
    File<P, Level<Work, Generators, Known, Below>> for Nil
{
    type Next = Level<Generators::Output, Generators, Cons<P, Known>, Below>;
}

/// A known position: the quotient belongs to the level below.
impl<I, Rest, P: Divide<Self>, Work, Generators, Known, Below: Offer>
    File<P, Level<Work, Generators, Known, Below>> for Insert<I, Rest>
{
    type Next = Level<Work, Generators, Known, Below::With<P::Rest>>;
}

/// The fold step that plans to multiply a member by `Generator`.
#[derive(Debug)]
pub struct EachTimes<Generator>(PhantomData<Generator>);

impl<Member, Generator, Work> TypeFn<(Member, Work)> for EachTimes<Generator> {
    type Output = Cons<Times<Member, Generator>, Work>;
}

/// The fold step that plans to multiply `Member` by a generator.
#[derive(Debug)]
pub struct TimesEach<Member>(PhantomData<Member>);

impl<Member, Generator, Work> TypeFn<(Generator, Work)> for TimesEach<Member> {
    type Output = Cons<Times<Member, Generator>, Work>;
}

/// Takes up to `Count` steps, which is a power of two: half of them, twice.
pub trait Run<Count> {
    /// The group afterwards.
    type Next;
}

impl<Group: State<IsIdle: RunUnless<Group, Count>>, Count> Run<Count> for Group {
    type Next = <Group::IsIdle as RunUnless<Group, Count>>::Next;
}

/// [`Run`], where `Self` is whether the group is idle.
pub trait RunUnless<Group, Count> {
    /// The group afterwards.
    type Next;
}

impl<Group, Count> RunUnless<Group, Count> for True {
    type Next = Group;
}

impl<Group: Step> RunUnless<Group, U1> for False {
    type Next = Group::Next;
}

impl<Group: Run<Half, Next: Run<Half>>, Half> RunUnless<Group, UInt<Half, B0>> for False {
    type Next = <Group::Next as Run<Half>>::Next;
}

/// A group with no work left.
pub trait Finished {
    /// The group again.
    type Group;
}

impl<Group: State<IsIdle: InTime<Group>>> Finished for Group {
    type Group = <Group::IsIdle as InTime<Group>>::Group;
}

/// Holds if the group was idle when the steps ran out.
#[diagnostic::on_unimplemented(
    message = "this group is too much work for the compiler",
    note = "`permtype::group::Group` answers at run time"
)]
pub trait InTime<Group> {
    /// The group again.
    type Group;
}

#[diagnostic::do_not_recommend]
impl<Group> InTime<Group> for True {
    type Group = Group;
}
