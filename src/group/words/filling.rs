//! Chooses the members that are offered to the table. They come in three kinds.
//!
//! 1. The shortest words, which fill the first rows.
//! 2. Members that move few points, and their conjugates. These reach the last rows directly, as a puzzle's solver does
//!    with a 3-cycle and some moves to set it up.
//! 3. Products of two of the table's own members. In the end these fill every hole, under a limit on cost that is raised
//!    only when they stop finding any.

use alloc::{
    collections::{BTreeMap, BTreeSet, VecDeque},
    vec,
    vec::Vec,
};

use super::{
    spelling::{Spelled, Word},
    table::Table,
};
use crate::{
    error::Error,
    gcd::gcd,
    group::{
        budget::{MAX_TABLE_BYTES, MAX_WORD_LEN, Room, Steps},
        dice::{Dice, scatter},
        member::Member,
        orbits::Orbits,
    },
};

// How many members of each kind are offered, for each place in the table.
const SHORT_WORDS: usize = 4;
const CONJUGATES: usize = 40;
const POLISHING_PRODUCTS: usize = 50;

/// For each orbit. The sparsest alone may move points only within blocks, such as the stickers of one piece.
const SPARSE_MEMBERS: usize = 2;
const MAX_SHORT_WORDS: usize = 4096;
const MAX_CONJUGATES: usize = 1 << 17;

pub(super) struct Filling<'a, P> {
    table: &'a mut Table<P>,
    room: Room,
    steps: Steps,
    degree: usize,
    places: usize,
    /// Each generator and its inverse.
    letters: Vec<[Spelled<P>; 2]>,
    /// The identity and the shortest words, in order of cost.
    pub(super) short_words: Vec<Spelled<P>>,
}

/// Members that have been met, by hash. A false match would only lose one offer.
struct Seen(BTreeSet<u64>);

impl Seen {
    fn is_new(&mut self, x: &impl Member) -> bool {
        let mix = |hash: u64, point: usize| {
            hash.rotate_left(32) ^ u64::from(scatter(hash ^ (point << 16 ^ x.entry(point)) as u64))
        };
        self.0.insert(x.moved_points().fold(0, mix))
    }
}

impl<'a, P: Member> Filling<'a, P> {
    pub(super) fn new(table: &'a mut Table<P>, degree: usize, generators: &[P], room: Room) -> Self {
        let moving = generators.iter().enumerate().filter(|(_, generator)| !generator.is_identity());
        let letters = moving.map(|(number, generator)| {
            let letter = Spelled { member: generator.clone(), word: table.spelling.letter(number, 1) };
            [letter.inverse(), letter]
        });
        let short_words = vec![Spelled { member: P::unmoved(degree), word: Word::EMPTY }];
        let letters = letters.collect();
        Self { places: table.holes, table, room, steps: Steps::FOR_A_SEARCH, degree, letters, short_words }
    }

    /// An error leaves the table as far as it got.
    pub(super) fn run(&mut self) -> Result<(), Error> {
        if self.places == 0 {
            return Ok(());
        }
        let has_every_member = self.list_short_words()?;
        let mut limit = 2 * self.short_words.last().map_or(0, |last| last.word.cost) + 2;
        for number in 0..self.short_words.len() {
            self.offer(self.short_words[number].clone(), limit)?;
        }
        if has_every_member && self.table.holes == 0 {
            return Ok(());
        }
        if self.table.holes > 0 {
            let sparse = self.sparse_members()?;
            let each = (CONJUGATES * self.places).min(MAX_CONJUGATES) / sparse.len().max(1);
            sparse.into_iter().try_for_each(|x| self.offer_conjugates(x, each))?;
        }
        let mut dice = Dice::SEEDED;
        while self.table.holes > 0 {
            let holes = self.table.holes;
            self.offer_products(limit, &mut dice)?;
            if self.table.holes == holes {
                limit = (limit + limit / 4 + 1).min(MAX_WORD_LEN as u32);
            }
        }
        // The table is whole, so to run out of steps from here on is no failure.
        _ = (0..POLISHING_PRODUCTS.min((1 << 19) / self.places))
            .try_for_each(|_| self.offer_products(limit, &mut dice));
        Ok(())
    }

    fn offer(&mut self, x: Spelled<P>, limit: u32) -> Result<(), Error> {
        self.table.offer(x, limit, &mut self.room, &mut self.steps)
    }

    /// Pays for one more member that is kept outside the table.
    fn hold(&mut self) -> Result<(), Error> {
        self.room.take(1, P::heap_bytes(self.degree) + 2 * size_of::<Spelled<P>>() + 4 * size_of::<u64>())?;
        self.table.keep_words(&mut self.room)
    }

    /// Says whether they are the whole group.
    fn list_short_words(&mut self) -> Result<bool, Error> {
        let wanted = (SHORT_WORDS * self.places).min(MAX_SHORT_WORDS);
        let (mut seen, mut extended) = (Seen(BTreeSet::from([0])), 0);
        // The first round gives every letter, however many there are.
        while extended < self.short_words.len() && (extended == 0 || self.short_words.len() < wanted) {
            for (number, side) in (0..self.letters.len()).flat_map(|number| [(number, 1), (number, 0)]) {
                self.steps.spend(4, self.degree)?;
                let longer =
                    self.short_words[extended].times(&self.letters[number][side], &mut self.table.spelling);
                if seen.is_new(&longer.member) {
                    self.hold()?;
                    self.short_words.push(longer);
                }
            }
            extended += 1;
        }
        self.short_words.sort_by_key(|x| x.word.cost);
        self.table.keep_words(&mut self.room).map(|()| extended == self.short_words.len())
    }

    /// For each orbit, the powers of short words that move some of it, and the fewest points in all.
    fn sparse_members(&mut self) -> Result<Vec<Spelled<P>>, Error> {
        /// A power of one of the short words. The least is the best.
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        struct Power {
            moved: usize,
            cost: u64,
            word: usize,
            exponent: u64,
        }
        // A word for a member may need one of these for each row.
        let max_cost = MAX_WORD_LEN / (4 * self.table.rows.len() as u64);
        let mut orbits = Orbits::of(self.degree, self.letters.iter().map(|[_, letter]| &letter.member));
        // By the leader of an orbit, and then by the number of points moved.
        let mut best: BTreeMap<usize, BTreeMap<usize, Power>> = BTreeMap::new();
        for (word, x) in self.short_words.iter().enumerate() {
            self.steps.spend(16, self.degree)?;
            let cycles: Vec<(u64, usize)> = x
                .member
                .cycles()
                .map(|cycle| (cycle.len() as u64, cycle[0].into()))
                .filter(|&(len, _)| len > 1)
                .collect();
            let lcm = |order: u64, &(len, _): &(u64, usize)| order.checked_mul(len / gcd(order, len));
            let Some(order) = cycles.iter().try_fold(1, lcm) else { continue };
            for exponent in
                [2, 3, 5, 7].into_iter().filter(|prime| order % prime == 0).map(|prime| order / prime)
            {
                let left = || cycles.iter().filter(|(len, _)| exponent % len != 0);
                // A swap and a 3-cycle serve equally well, so the cheaper is taken.
                let moved = left().map(|&(len, _)| len as usize).sum::<usize>().max(3);
                let power =
                    Power { moved, cost: exponent.saturating_mul(x.word.cost.into()), word, exponent };
                for &(_, point) in left().filter(|_| power.cost <= max_cost) {
                    let best = best.entry(orbits.leader(point)).or_default().entry(moved).or_insert(power);
                    *best = power.min(*best);
                }
            }
        }
        let mut sparse = Vec::new();
        for Power { word, exponent, .. } in best
            .into_values()
            .flat_map(|powers| powers.into_values().take(SPARSE_MEMBERS))
            .collect::<BTreeSet<_>>()
        {
            let x = &self.short_words[word];
            sparse.push(Spelled {
                member: x.member.pow(exponent as i64),
                word: self.table.spelling.power(x.word, exponent),
            });
            self.hold()?;
        }
        Ok(sparse)
    }

    /// Offers `count` conjugates of `x`, the cheapest first.
    fn offer_conjugates(&mut self, x: Spelled<P>, count: usize) -> Result<(), Error> {
        // The queue may hold nearly all of them.
        let count = count.min(MAX_TABLE_BYTES as usize / 8 / (P::heap_bytes(self.degree) + 64));
        let (mut seen, mut queue) = (Seen(BTreeSet::new()), VecDeque::from([x]));
        while let Some(x) = queue.pop_front() {
            for (number, side) in (0..self.letters.len()).flat_map(|number| [(number, 0), (number, 1)]) {
                if seen.0.len() >= count {
                    break;
                }
                self.steps.spend(4, self.degree)?;
                let (there, back) = (&self.letters[number][side], &self.letters[number][1 - side]);
                let member = there.member.times(&x.member).times(&back.member);
                if seen.is_new(&member) {
                    let word = self.table.spelling.product(there.word, x.word);
                    queue.push_back(Spelled { member, word: self.table.spelling.product(word, back.word) });
                    self.table.keep_words(&mut self.room)?;
                }
            }
            let cost = x.word.cost;
            self.offer(x, cost)?;
        }
        Ok(())
    }

    /// Offers the generators, and about as many products as the table has places.
    fn offer_products(&mut self, limit: u32, dice: &mut Dice) -> Result<(), Error> {
        for number in 0..self.letters.len() {
            self.offer(self.letters[number][1].clone(), limit)?;
        }
        let rows = self.table.rows.len();
        let with_holes: Vec<usize> = (0..rows).filter(|&depth| self.table.rows[depth].holes > 0).collect();
        for _ in 0..self.places.clamp(32, 4096) {
            // A hole is filled from its own row, or from those just above it.
            let target = if with_holes.is_empty() || dice.below(2) == 0 {
                dice.below(rows)
            } else {
                *dice.pick(&with_holes)
            };
            let spread = 1 << dice.below(rows.ilog2() as usize + 2);
            let upper = target.saturating_sub(dice.below(spread));
            let lower = if dice.below(2) == 0 { upper } else { upper + dice.below(rows - upper) };
            let [Some(a), Some(b)] = [upper, lower].map(|depth| {
                let row = &self.table.rows[depth];
                row.filled.get(dice.below(row.filled.len())).and_then(|&point| row.way_back(point as usize))
            }) else {
                self.steps.spend(1, 0)?;
                continue;
            };
            let spelling = &mut self.table.spelling;
            let x = match dice.below(4) {
                0 => b.times(a, spelling),
                1 => b.times(&a.inverse(), spelling),
                2 => b.inverse().times(&a.inverse(), spelling),
                _ => a.times(b, spelling).times(&a.inverse(), spelling),
            };
            self.offer(x, limit)?;
        }
        Ok(())
    }
}
