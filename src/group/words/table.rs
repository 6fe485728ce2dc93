//! A stabilizer chain whose paths have words, after Minkwitz.
//!
//! The usual way to build a chain makes each level's words from several of the level above, so their length grows
//! exponentially. Here the table is offered many members with short words, and keeps the shortest for each place.

use alloc::vec::Vec;

use super::spelling::{Spelled, Spelling, Word};
use crate::{
    error::Error,
    group::{
        budget::{Room, Steps},
        chain::Level,
        member::Member,
    },
};

#[derive(Clone)]
pub(super) struct Row<P> {
    pub(super) point: usize,
    /// By how far a point is past the row's own: the member that takes it back there.
    ways_back: Vec<Option<Spelled<P>>>,
    /// The points that have one.
    pub(super) filled: Vec<u32>,
    pub(super) holes: usize,
}

impl<P> Row<P> {
    /// `point` must be in the row's orbit.
    #[inline]
    pub(super) fn way_back(&self, point: usize) -> Option<&Spelled<P>> {
        self.ways_back[point - self.point].as_ref()
    }
}

#[derive(Clone)]
pub(super) struct Table<P> {
    pub(super) rows: Vec<Row<P>>,
    pub(super) spelling: Spelling,
    /// The places that have no word yet.
    pub(super) holes: usize,
    /// How many of the spelling's words are in use.
    kept_words: usize,
}

impl<P: Member> Table<P> {
    pub(super) fn empty(
        degree: usize,
        generators: &[P],
        levels: &[Level<P>],
        room: &mut Room,
    ) -> Result<Self, Error> {
        for level in levels {
            room.take(degree - level.point, size_of::<Option<Spelled<P>>>())?;
            room.take(level.points.len(), P::heap_bytes(degree) + 2 * size_of::<u32>())?;
        }
        let row = |level: &Level<P>| Row {
            point: level.point,
            ways_back: (level.point..degree).map(|_| None).collect(),
            filled: Vec::new(),
            holes: level.points.len() - 1,
        };
        let rows: Vec<_> = levels.iter().map(row).collect();
        Ok(Self {
            holes: rows.iter().map(|row| row.holes).sum(),
            rows,
            spelling: Spelling::new(generators),
            kept_words: 0,
        })
    }

    /// Marks the words made so far as in use. `offer` forgets any others that it does not keep.
    pub(super) fn keep_words(&mut self, room: &mut Room) -> Result<(), Error> {
        // The list of words may have twice the room that it uses.
        room.take(self.spelling.len() - self.kept_words, 2 * Spelling::BYTES_A_WORD)?;
        self.kept_words = self.spelling.len();
        Ok(())
    }

    /// Takes `x` down the rows, until it fills a hole or costs more than `limit`. It replaces any costlier word on its way.
    pub(super) fn offer(
        &mut self,
        mut x: Spelled<P>,
        limit: u32,
        room: &mut Room,
        steps: &mut Steps,
    ) -> Result<(), Error> {
        let degree = x.member.len();
        steps.spend(6, degree)?;
        for depth in 0..self.rows.len() {
            let row = &self.rows[depth];
            let image = x.member.entry(row.point);
            if image == row.point {
                continue;
            }
            if x.word.cost > limit {
                break;
            }
            steps.spend(1, degree)?;
            match row.way_back(image) {
                Some(back) if back.word.cost <= x.word.cost => {
                    x.member.premultiply(&back.member);
                    x.word = self.spelling.product(back.word, x.word);
                }
                _ => {
                    steps.spend(4, degree)?;
                    self.keep_words(room)?;
                    let inverse = x.inverse();
                    let preimage = inverse.member.entry(self.rows[depth].point);
                    let replaced = self.improve(depth, image, inverse);
                    self.improve(depth, preimage, x.clone());
                    let Some(replaced) = replaced else { break };
                    x = replaced.times(&x, &mut self.spelling);
                }
            }
        }
        self.spelling.truncate(self.kept_words);
        Ok(())
    }

    /// Puts `back` in its place if it is the cheapest yet, and returns what it replaced.
    fn improve(&mut self, depth: usize, point: usize, back: Spelled<P>) -> Option<Spelled<P>> {
        let row = &mut self.rows[depth];
        let place = &mut row.ways_back[point - row.point];
        if place.is_none() {
            row.filled.push(point as u32);
            row.holes -= 1;
            self.holes -= 1;
        }
        if place.as_ref().is_none_or(|old| back.word.cost < old.word.cost) {
            place.replace(back)
        } else {
            None
        }
    }

    /// Adds the words whose product is the member `x`, and returns their cost, unless that reaches `limit` or there is a hole.
    #[inline]
    pub(super) fn write(&self, mut x: P, limit: u64, words: &mut Vec<Word>) -> Option<u64> {
        let mut cost = 0;
        for row in &self.rows {
            let image = x.entry(row.point);
            if image != row.point {
                let back = row.way_back(image)?;
                cost = Some(cost + u64::from(back.word.cost)).filter(|&cost| cost < limit)?;
                x.premultiply(&back.member);
                words.push(back.word.inverse());
            }
        }
        Some(cost)
    }
}
