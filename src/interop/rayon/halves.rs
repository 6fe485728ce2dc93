//! Parallel iterators over results that live on the heap: those of listings, and `DynPerm`s.

use rayon::{
    iter::plumbing::{Folder, UnindexedConsumer, UnindexedProducer, bridge_unindexed},
    prelude::*,
};

use super::{
    ParIter,
    best::par_best_methods,
    dealing::{Dealt, Plan},
    finding::{Need, earliest},
};
use crate::{numbered::jump::Halves, order::Uint320, threads::Halt};

/// It stands in for a length that passes `u128`. No job gets so far.
const ENDLESS: u128 = 1 << 101;

impl<I: Halves<Item: Send> + Send> ParallelIterator for ParIter<I> {
    type Item = I::Item;

    fn drive_unindexed<C: UnindexedConsumer<I::Item>>(self, consumer: C) -> C::Result {
        self.stepping_by(I::next).drive_unindexed(consumer)
    }

    par_best_methods!(by winner);

    fn find_any<P: Fn(&I::Item) -> bool + Sync + Send>(self, is_wanted: P) -> Option<I::Item> {
        found(self.0, Plan::Spread, |piece, need| first_wanted(piece, need, &is_wanted))
    }

    fn find_first<P: Fn(&I::Item) -> bool + Sync + Send>(self, is_wanted: P) -> Option<I::Item> {
        found(self.0, Plan::FrontFirst, |piece, need| first_wanted(piece, need, &is_wanted))
    }

    fn find_map_first<P: Fn(I::Item) -> Option<R> + Sync + Send, R: Send>(self, test: P) -> Option<R> {
        found(self.0, Plan::FrontFirst, |piece, need| piece.take_while(|_| need.lasts()).find_map(&test))
    }
}

impl<I: Halves + Send> ParIter<I> {
    /// What `step` takes from each piece, until it gives `None`.
    pub(crate) fn stepping_by<R: Send>(
        self,
        step: impl Fn(&mut I) -> Option<R> + Sync + Send,
    ) -> impl ParallelIterator<Item = R> {
        Stepped { items: self.0, step }
    }
}

/// Only a new winner leaves `find`, which writes each result over the last one that was refused.
/// [`best`](super::best) explains the arguments.
fn winner<I: Halves<Item: Send> + Send, State: Default + Send>(
    items: I,
    beats: impl Fn(&mut State, Option<&I::Item>, &I::Item) -> bool + Sync,
    prefers_later: impl Fn(&(State, I::Item), &(State, I::Item)) -> bool + Sync,
) -> Option<I::Item> {
    let search = |mut piece: I, halt: &Halt| {
        let (mut state, mut winner) = (State::default(), None);
        while !halt.check()
            && let Some(item) = piece.find(|item| halt.check() || beats(&mut state, winner.as_ref(), item))
        {
            winner = Some(item);
        }
        Some((state, winner?))
    };
    let choose = |earlier, later| if prefers_later(&earlier, &later) { later } else { earlier };
    let found = Halt::scope(|halt| {
        rayon::iter::split(items, |items| halved(items, halt))
            .filter_map(|piece| halt.keep_panic(|| search(piece, halt)))
            .reduce_with(|earlier, later| halt.keep_panic(|| choose(earlier, later)))
    });
    Some(found?.1)
}

/// [`earliest`], for these iterators.
fn found<I: Halves + Send, R: Send>(
    items: I,
    plan: Plan,
    search: impl Fn(I, Need) -> Option<R> + Sync,
) -> Option<R> {
    // A listing that cannot jump is one piece.
    let len = if items.clone().split_off(1).is_some() { items.left().unwrap_or(ENDLESS) } else { 1 };
    // Each thread cuts its own clone. A list that another had allocated might share a cache line with that one's.
    earliest(items, Uint320::from_u128(len), plan, |Dealt { mut all, start, end }, need| {
        let (start, end) = (start.low_u128(), end.low_u128());
        if start > 0 {
            match all.split_off(start) {
                Some(later) => all = later,
                // A far jump may be refused where a near one is not.
                None => (0..start).try_for_each(|_| all.next().filter(|_| need.lasts()).map(drop))?,
            }
        }
        // If this jump is refused, the piece only runs on into the next.
        if end < len {
            all.split_off(end - start);
        }
        search(all, need)
    })
}

/// The plain `find` writes each result over the last.
fn first_wanted<I: Iterator>(
    mut piece: I,
    need: Need,
    is_wanted: impl Fn(&I::Item) -> bool,
) -> Option<I::Item> {
    // A need that has ended never comes back.
    piece.find(|item| !need.lasts() || is_wanted(item)).filter(|_| need.lasts())
}

/// Each piece that is stolen is split again. After a panic all pieces end at once, and the splitting would go on for ever.
fn halved<I: Halves>(mut items: I, halt: &Halt) -> (I, Option<I>) {
    halt.check();
    let half = items.left().unwrap_or(ENDLESS) / 2;
    let later = if half > 0 { items.split_off(half) } else { None };
    (items, later)
}

struct Stepped<I, Step> {
    items: I,
    step: Step,
}

impl<I: Halves + Send, R: Send, Step: Fn(&mut I) -> Option<R> + Sync + Send> ParallelIterator
    for Stepped<I, Step>
{
    type Item = R;

    fn drive_unindexed<C: UnindexedConsumer<R>>(self, consumer: C) -> C::Result {
        let Self { items, step } = self;
        Halt::scope(|halt| bridge_unindexed(Piece { items, step: &step, halt }, consumer))
    }
}

struct Piece<'a, I, Step> {
    items: I,
    step: &'a Step,
    halt: &'a Halt,
}

impl<I: Halves + Send, R: Send, Step: Fn(&mut I) -> Option<R> + Sync> UnindexedProducer
    for Piece<'_, I, Step>
{
    type Item = R;

    fn split(self) -> (Self, Option<Self>) {
        let Self { items, step, halt } = self;
        let (earlier, later) = halved(items, halt);
        (Self { items: earlier, step, halt }, later.map(|items| Self { items, step, halt }))
    }

    fn fold_with<F: Folder<R>>(self, folder: F) -> F {
        let Self { items, step, halt } = self;
        halt.keep_panic(|| folder.consume_steps(items, step, halt))
    }
}

/// A trait for the sake of its codegen unit, as [`ConsumeEach`](super::consume::ConsumeEach) is.
trait ConsumeSteps<R>: Folder<R> {
    fn consume_steps<I>(self, items: I, step: &impl Fn(&mut I) -> Option<R>, halt: &Halt) -> Self;
}

impl<R, F: Folder<R>> ConsumeSteps<R> for F {
    #[inline(never)]
    fn consume_steps<I>(self, items: I, step: &impl Fn(&mut I) -> Option<R>, halt: &Halt) -> Self {
        // Arguments this large stay in the caller's memory. Locals can go to registers.
        let (mut folder, mut items) = (self, items);
        while !folder.full()
            && !halt.check()
            && let Some(result) = step(&mut items)
        {
            folder = folder.consume(result);
        }
        folder
    }
}
