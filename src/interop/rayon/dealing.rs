//! A search for the best item, whose pieces are dealt to the threads from one counter.
//!
//! rayon halves a piece again each time that it is stolen, so the end of a job is dozens of tiny pieces that pass between
//! threads. At rank 8 that takes a quarter of a search. A winner can be chosen in any order, so it needs no such tree.

use core::{
    ops::Range,
    sync::atomic::{AtomicU64, Ordering::Relaxed},
};

use rayon::{iter::plumbing::Producer, prelude::*};

use super::{Counted, PIECES_FOR_A_THREAD, Splittable};
use crate::{
    order::{Uint320, folded_winner},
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

    /// The parts of the next piece. The first pieces are long, so that there are few, and the last short, so that the threads end together.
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

/// Each thread searches its pieces with the plain iterator's own loop. [`best`](super::best) explains the arguments.
pub(super) fn winner<I: Splittable, State: Default + Send>(
    items: I,
    beats: impl Fn(&mut State, Option<&I::Item>, &I::Item) -> bool + Sync,
    prefers_later: impl Fn(&(State, I::Item), &(State, I::Item)) -> bool + Sync,
) -> Option<I::Item> {
    let choose = |a: (u64, (State, I::Item)), b: (u64, (State, I::Item))| {
        let (earlier, later) = if a.0 < b.0 { (a, b) } else { (b, a) };
        if prefers_later(&earlier.1, &later.1) { later } else { earlier }
    };
    let dealer = Dealer::new(items.exact_len());
    let (_, (_, winner)) = Halt::scope(|halt| {
        let search = |(place, piece)| {
            let mut state = State::default();
            let winner = folded_winner(
                Counted(piece, halt).into_iter(),
                #[inline(always)]
                |winner, item| beats(&mut state, winner, item),
            )?;
            Some((place, (state, winner)))
        };
        rayon::iter::repeat_n(items, dealer.threads as usize)
            .filter_map(|items| halt.keep_panic(|| dealer.pieces(items).filter_map(search).reduce(choose)))
            .reduce_with(|a, b| halt.keep_panic(|| choose(a, b)))
    })?;
    Some(winner)
}
