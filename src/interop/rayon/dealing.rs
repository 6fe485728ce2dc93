//! A search whose pieces are dealt to the threads from one counter, and the search for the best item that goes so.
//!
//! rayon halves a piece again each time that it is stolen, so the end of a job is dozens of tiny pieces that pass between
//! threads. At rank 8 that takes a quarter of a search. An answer can be chosen in any order, so it needs no such tree.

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

/// How a job is cut. The last pieces are always short, so that the threads end together.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Plan {
    /// The first pieces are long, so that there are few.
    FewPieces,
    /// Each thread starts in its own share. A job that is too long to finish is then searched in several places.
    Spread,
    /// Each piece is short beside those before it, so that all the threads reach any place at about the same time.
    FrontFirst,
    /// The same from the other end.
    BackFirst,
}

/// Where pieces start short, they have at most this many items. A shorter one might take longer to start than to search.
const FIRST_PIECE: u64 = 1 << 12;

/// A job, cut into parts of one length. The last is all that is left, and in a short job some are empty.
pub(super) struct Dealer {
    plan: Plan,
    len: Uint320,
    part_len: Uint320,
    parts: u64,
    threads: u64,
    dealt: AtomicU64,
}

/// The piece of `all` from `start` up to `end`. It is not empty.
pub(super) struct Dealt<I> {
    pub(super) all: I,
    pub(super) start: Uint320,
    pub(super) end: Uint320,
}

fn div_ceil(mut len: Uint320, divisor: u64) -> Uint320 {
    let has_remainder = len.divide(divisor) > 0;
    len.mul_add(1, has_remainder.into())
}

impl Dealer {
    pub(super) fn new(len: Uint320, plan: Plan) -> Self {
        let threads = rayon::current_num_threads() as u64;
        let mut parts = PIECES_FOR_A_THREAD as u64 * threads;
        let mut part_len = div_ceil(len, parts);
        if matches!(plan, Plan::FrontFirst | Plan::BackFirst) && { part_len }.take(u64::MAX) > FIRST_PIECE {
            parts = div_ceil(len, FIRST_PIECE).take(u64::MAX);
            part_len = Uint320::from_u128(FIRST_PIECE.into());
        }
        Self { plan, len, part_len, parts, threads, dealt: AtomicU64::new(0) }
    }

    /// The turn of the next piece, and its parts.
    fn deal(&self) -> Option<(u64, Range<u64>)> {
        let Self { plan, parts, threads, .. } = *self;
        let count = |turn: u64| {
            let most = match plan {
                Plan::FewPieces => parts,
                Plan::Spread => 1,
                Plan::FrontFirst | Plan::BackFirst => 1 + turn / (8 * threads),
            };
            (parts - turn).div_ceil(2 * threads).min(most)
        };
        let turn = self
            .dealt
            .fetch_update(Relaxed, Relaxed, |turn| (turn < parts).then(|| turn + count(turn)))
            .ok()?;
        let start =
            if plan == Plan::Spread { turn % threads * (parts / threads) + turn / threads } else { turn };
        Some((turn, start..start + count(turn)))
    }

    /// Where a part starts, or for `BackFirst` ends.
    fn edge(&self, part: u64) -> Uint320 {
        let left = self.len.checked_sub(self.part_len.mul_add(part, 0)).filter(|_| part < self.parts);
        let left = left.unwrap_or(Uint320::ZERO);
        if self.plan == Plan::BackFirst {
            left
        } else {
            self.len.checked_sub(left).expect("no more is left than all")
        }
    }

    /// For each thread, its pieces of the job `items`, each with its turn. That number grows from each piece to the next.
    pub(super) fn to_each_thread<I: Clone + Send>(
        &self,
        items: I,
    ) -> impl ParallelIterator<Item = impl Iterator<Item = (u64, Dealt<I>)>> {
        rayon::iter::repeat_n(items, { self.len }.take(self.threads) as usize).map(move |items| {
            core::iter::from_fn(|| self.deal()).filter_map(move |(turn, parts)| {
                let (near, far) = (self.edge(parts.start), self.edge(parts.end));
                let (start, end) = if self.plan == Plan::BackFirst { (far, near) } else { (near, far) };
                (start != end).then(|| (turn, Dealt { all: items.clone(), start, end }))
            })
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
