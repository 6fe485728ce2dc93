//! `min_by_key`, `max_by_key`, `min_by` and `max_by`, on several threads.
//!
//! rayon's own pass the winner from each item to the next. Here each piece is searched as on one thread, and only the
//! pieces' winners meet.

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
