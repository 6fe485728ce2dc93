//! Searches that stop at an answer: `find_first`, `position_any` and their kin.
//!
//! rayon's own give each thread one half. If the first answer is in the first half, the second thread then adds nothing.
//! They also move their result so far at every item. Here the threads take pieces in turn, from the end that is wanted,
//! and search each with the plain iterator's own loop.

use core::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rayon::prelude::*;

use super::{
    Splittable,
    dealing::{Dealer, Dealt, Plan},
};
use crate::{order::Uint320, threads::Halt};

/// Whether a piece still has to be searched.
#[derive(Clone, Copy)]
pub(super) struct Need<'a> {
    turn: u64,
    first_needless: &'a AtomicU64,
    halt: &'a Halt,
}

impl Need<'_> {
    #[inline(always)]
    pub(super) fn lasts(self) -> bool {
        !self.halt.check() && self.turn < self.first_needless.load(Relaxed)
    }
}

/// What `search` finds in the first piece of `len` items that has an answer. If the pieces are `Spread`, any will do.
pub(super) fn earliest<I: Clone + Send, R: Send>(
    items: I,
    len: Uint320,
    plan: Plan,
    search: impl Fn(Dealt<I>, Need) -> Option<R> + Sync,
) -> Option<R> {
    let first_needless = &AtomicU64::new(u64::MAX);
    let (_, answer) = Halt::scope(|halt| {
        let need = |turn| Need { turn, first_needless, halt };
        let search = |(turn, piece)| {
            let answer = search(piece, need(turn))?;
            first_needless.fetch_min(if plan == Plan::Spread { 0 } else { turn }, Relaxed);
            Some((turn, answer))
        };
        Dealer::new(len, plan)
            .to_each_thread(items)
            .filter_map(|hand| {
                halt.keep_panic(|| hand.take_while(|&(turn, _)| need(turn).lasts()).find_map(search))
            })
            .min_by_key(|&(turn, _)| turn)
    })?;
    Some(answer)
}

/// A result that `test` gives, and the position of its item if that fits a `usize`.
pub(super) fn found<I: Splittable, R: Send>(
    items: I,
    plan: Plan,
    test: impl Fn(I::Item) -> Option<R> + Sync,
) -> Option<(R, Option<usize>)> {
    let len = items.exact_len();
    earliest(items, len, plan, |Dealt { all, start, end }, need| {
        let mut items = all.between(start, end);
        let mut answers = core::iter::from_fn(|| {
            let result = next_result(&mut items, need, &test)?;
            Some((result, end.to_usize().map(|end| end - items.size_hint().0 - 1)))
        });
        if plan == Plan::BackFirst { answers.last() } else { answers.next() }
    })
}

/// Out of line, the compiler knows that nothing changes what `test` captures, and prices the shared start of a run once.
#[inline(never)]
#[expect(clippy::redundant_closure, reason = "a call through a reference is not always inlined")]
fn next_result<I: Splittable, R>(
    items: &mut I,
    need: Need,
    test: &impl Fn(I::Item) -> Option<R>,
) -> Option<R> {
    items.find_map_while(
        || need.lasts(),
        #[inline(always)]
        |item| test(item),
    )
}

/// A `find` and a `find_map`, inside an `impl ParallelIterator`, or a `position`, inside an `impl IndexedParallelIterator`.
macro_rules! find_methods {
    ($plan:ident: $find:ident, $find_map:ident) => {
        fn $find<P: Fn(&Self::Item) -> bool + Sync + Send>(self, is_wanted: P) -> Option<Self::Item> {
            self.$find_map(
                #[inline(always)]
                move |item| if is_wanted(&item) { Some(item) } else { None },
            )
        }

        fn $find_map<P: Fn(Self::Item) -> Option<R> + Sync + Send, R: Send>(self, test: P) -> Option<R> {
            Some(finding::found(self.0, Plan::$plan, test)?.0)
        }
    };
    ($plan:ident: $position:ident) => {
        fn $position<P: Fn(Self::Item) -> bool + Sync + Send>(self, is_wanted: P) -> Option<usize> {
            finding::found(
                self.0,
                Plan::$plan,
                #[inline(always)]
                move |item| is_wanted(item).then_some(()),
            )?
            .1
        }
    };
}

pub(super) use find_methods;
