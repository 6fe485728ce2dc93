//! `min_by_key` and `max_by_key`, whose pieces are dealt to the threads from one counter.
//!
//! rayon halves a piece again each time that it is stolen, so the end of a job is dozens of tiny pieces that pass between
//! threads. At rank 8 that takes a quarter of a search. A winner can be chosen in any order, so it needs no such tree.

use core::{
    ops::Range,
    sync::atomic::{AtomicU64, Ordering::Relaxed},
};

use rayon::{iter::plumbing::Producer, prelude::*};

use super::{Counted, PIECES_FOR_A_THREAD, Splittable, better};
use crate::{
    order::{Best, Uint320},
    threads::Halt,
};

/// A job, cut into parts of one length. The last of them may be shorter.
struct Dealer {
    part_len: Uint320,
    parts: u64,
    threads: u64,
    dealt: AtomicU64,
}

impl Dealer {
    fn new(len: Uint320) -> Self {
        let threads = rayon::current_num_threads();
        let parts = (PIECES_FOR_A_THREAD * threads).min(len.to_usize().unwrap_or(usize::MAX)).max(1);
        let mut part_len = len;
        let has_remainder = part_len.divide(parts as u64) > 0;
        Self {
            part_len: part_len.mul_add(1, has_remainder.into()),
            parts: parts as u64,
            threads: threads.min(parts) as u64,
            dealt: AtomicU64::new(0),
        }
    }

    /// The next parts. The first hands are long, so that there are few, and the last short, so that the threads end together.
    fn deal(&self) -> Option<Range<u64>> {
        let end = |start: u64| start + (self.parts - start).div_ceil(2 * self.threads);
        let start =
            self.dealt.fetch_update(Relaxed, Relaxed, |start| (start < self.parts).then(|| end(start)));
        start.ok().map(|start| start..end(start))
    }

    /// One thread's pieces of the job `items`, each with the number of its first part.
    fn pieces<I: Splittable>(&self, items: I) -> impl Iterator<Item = (u64, I)> {
        core::iter::from_fn(move || {
            let Range { start, end } = self.deal()?;
            let later = items.clone().split_at(self.part_len.mul_add(start, 0)).1;
            Some((start, later.split_at(self.part_len.mul_add(end - start, 0)).0))
        })
    }
}

/// Each thread searches its pieces with the plain iterator's own loop.
pub(super) fn best_by_key<I, Key, F, const IS_LEAST: bool>(items: I, key: F) -> Option<I::Item>
where
    I: Splittable,
    Key: Ord + Send,
    F: Fn(&I::Item) -> Key + Sync,
{
    let best = || if IS_LEAST { Best::Least } else { Best::Greatest };
    // A call through `&key` would not be inlined.
    let search = |(place, piece): (u64, I), halt: &Halt| {
        let (key, winner) = best().with_key(
            Counted(piece, halt).into_iter(),
            #[inline(always)]
            |item| key(item),
        )?;
        Some((key, (place, winner)))
    };
    let choose = |a: (Key, (u64, I::Item)), b: (Key, (u64, I::Item))| {
        if a.1.0 < b.1.0 { better(best(), a, b) } else { better(best(), b, a) }
    };
    let dealer = Dealer::new(items.exact_len());
    let found = Halt::scope(|halt| {
        rayon::iter::repeat_n(items, dealer.threads as usize)
            .filter_map(|items| {
                halt.keep_panic(|| {
                    dealer.pieces(items).filter_map(|piece| search(piece, halt)).reduce(choose)
                })
            })
            .reduce_with(choose)
    });
    found.map(|(_, (_, winner))| winner)
}
