//! `min_by_key`, `max_by_key`, `min_by` and `max_by`, on several threads.
//!
//! rayon's own pass the winner from each item to the next. Here each piece is searched as on one thread, and only the
//! pieces' winners meet.

use rayon::{iter::plumbing::Producer, prelude::*};

use super::{
    Counted, Splittable,
    dealing::{Dealer, Dealt, Plan},
};
use crate::{order::folded_winner, threads::Halt};

/// The four methods, inside an `impl ParallelIterator`. All call `$winner(items, beats, prefers_later)`.
///
/// `beats(state, winner, item)` says whether an item takes the lead in its piece. `prefers_later` chooses between two pieces,
/// each given as its state and its winner. The state is the best key, if there are keys.
macro_rules! par_best_methods {
    (by $winner:path) => {
        par_best_methods!(min_by_key, min_by, Least, $winner);
        par_best_methods!(max_by_key, max_by, Greatest, $winner);
    };
    ($by_key:ident, $by_order:ident, $best:ident, $winner:path) => {
        fn $by_key<Key: Ord + Send, F: Fn(&Self::Item) -> Key + Sync + Send>(
            self,
            key: F,
        ) -> Option<Self::Item> {
            use $crate::order::Best;
            $winner(
                self.0,
                #[inline(always)]
                move |best_key: &mut Option<Key>, _, item| Best::$best.admits(best_key, key(item)),
                |earlier, later| Best::$best.prefers_later(earlier.0.cmp(&later.0)),
            )
        }

        fn $by_order<F>(self, compare: F) -> Option<Self::Item>
        where
            F: Fn(&Self::Item, &Self::Item) -> core::cmp::Ordering + Sync + Send,
        {
            use $crate::order::Best;
            $winner(
                self.0,
                #[inline(always)]
                |(): &mut (), winner, item| {
                    Best::$best.by_order(
                        #[inline(always)]
                        |a, b| compare(a, b),
                    )(winner, item)
                },
                |earlier, later| Best::$best.prefers_later(compare(&earlier.1, &later.1)),
            )
        }
    };
}

pub(super) use par_best_methods;

/// Each thread searches its pieces with the plain iterator's own loop. [`par_best_methods`] explains the arguments.
pub(super) fn winner<I: Splittable, State: Default + Send>(
    items: I,
    beats: impl Fn(&mut State, Option<&I::Item>, &I::Item) -> bool + Sync,
    prefers_later: impl Fn(&(State, I::Item), &(State, I::Item)) -> bool + Sync,
) -> Option<I::Item> {
    let choose = |a: (u64, (State, I::Item)), b: (u64, (State, I::Item))| {
        let (earlier, later) = if a.0 < b.0 { (a, b) } else { (b, a) };
        if prefers_later(&earlier.1, &later.1) { later } else { earlier }
    };
    let dealer = Dealer::new(items.exact_len(), Plan::FewPieces);
    let (_, (_, winner)) = Halt::scope(|halt| {
        let search = |(turn, Dealt { all, start, end }): (u64, Dealt<I>)| {
            let mut state = State::default();
            let winner = folded_winner(
                Counted(all.between(start, end), halt).into_iter(),
                #[inline(always)]
                |winner, item| beats(&mut state, winner, item),
            )?;
            Some((turn, (state, winner)))
        };
        dealer
            .to_each_thread(items)
            .filter_map(|pieces| halt.keep_panic(|| pieces.filter_map(search).reduce(choose)))
            .reduce_with(|a, b| halt.keep_panic(|| choose(a, b)))
    })?;
    Some(winner)
}
