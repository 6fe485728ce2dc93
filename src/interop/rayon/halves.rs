//! Parallel iterators over results that live on the heap: those of listings, and `DynPerm`s.

use rayon::{
    iter::plumbing::{Folder, UnindexedConsumer, UnindexedProducer, bridge_unindexed},
    prelude::*,
};

use super::{ParIter, better};
use crate::{numbered::jump::Halves, order::Best, threads::Halt};

impl<I: Halves<Item: Send> + Send> ParallelIterator for ParIter<I> {
    type Item = I::Item;

    fn drive_unindexed<C: UnindexedConsumer<I::Item>>(self, consumer: C) -> C::Result {
        self.stepping_by(I::next).drive_unindexed(consumer)
    }

    fn min_by_key<Key: Ord + Send, F: Fn(&I::Item) -> Key + Sync + Send>(self, key: F) -> Option<I::Item> {
        best_by_key::<_, _, true>(self.0, key)
    }

    fn max_by_key<Key: Ord + Send, F: Fn(&I::Item) -> Key + Sync + Send>(self, key: F) -> Option<I::Item> {
        best_by_key::<_, _, false>(self.0, key)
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
fn best_by_key<I: Halves<Item: Send> + Send, Key: Ord + Send, const IS_LEAST: bool>(
    items: I,
    key: impl Fn(&I::Item) -> Key + Sync,
) -> Option<I::Item> {
    let best = || if IS_LEAST { Best::Least } else { Best::Greatest };
    let search = |mut piece: I, halt: &Halt| {
        let (mut best_key, mut winner) = (None, None);
        while !halt.check()
            && let Some(item) = piece.find(|item| halt.check() || best().admits(&mut best_key, key(item)))
        {
            winner = Some(item);
        }
        best_key.zip(winner)
    };
    let found = Halt::scope(|halt| {
        rayon::iter::split(items, |items| halved(items, halt))
            .filter_map(|piece| halt.keep_panic(|| search(piece, halt)))
            .reduce_with(|earlier, later| better(best(), earlier, later))
    });
    Some(found?.1)
}

/// Each piece that is stolen is split again. After a panic all pieces end at once, and the splitting would go on for ever.
fn halved<I: Halves>(mut items: I, halt: &Halt) -> (I, Option<I>) {
    halt.check();
    let later = items.split_off_half();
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
