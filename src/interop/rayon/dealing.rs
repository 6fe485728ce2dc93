//! Dealing the pieces of a search to the threads, from one counter.
//!
//! rayon halves a piece again each time that it is stolen, so the end of a job is dozens of tiny pieces that pass between
//! threads. At rank 8 that takes a quarter of a search. An answer can be chosen in any order, so it needs no such tree.

use core::{
    ops::Range,
    sync::atomic::{AtomicU64, Ordering::Relaxed},
};

use rayon::prelude::*;

use super::PIECES_FOR_A_THREAD;
use crate::order::Uint320;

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

/// The first pieces of a long job that is searched from one end. On a cheap test, starting a shorter piece would cost too much.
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
