//! Takes the free orbits out of a pattern, by sorting their colours.
//!
//! Only even permutations are free. If an orbit has two equal colours, a swap of those makes any permutation even, so the
//! orbit can always be sorted, and the search has to ignore it. If all its colours differ, the last two may be left the wrong
//! way round. The reduced members move just those two, so the search settles that.

use alloc::vec::Vec;

use super::Subgroup;
use crate::{
    error::Error,
    group::{
        budget::Steps,
        free::{FreeOrbits, MIN_FREE_POINTS, cycle, even_generators, last_two},
        member::Member,
        structure::{Structure, room_for},
    },
};

pub(super) struct Sorted<'a, P: Member> {
    group: &'a Structure<P>,
    /// The free permutation that sorts.
    pub(super) sorter: P,
    /// The pattern for the search among the reduced members.
    pub(super) colours: Vec<u32>,
    /// For each free orbit, two points that have equal colours once sorted.
    ties: Vec<Option<[usize; 2]>>,
}

impl<'a, P: Member> Sorted<'a, P> {
    pub(super) fn new(group: &'a Structure<P>, pattern: &[u32]) -> Self {
        let mut entries: Vec<usize> = (0..group.degree).collect();
        let mut ties = Vec::new();
        for orbit in &group.free.lists {
            let by_colour = by_colour(orbit, pattern);
            orbit.iter().zip(&by_colour).for_each(|(&point, &source)| entries[point] = source);
            let tie = by_colour.windows(2).position(|pair| pattern[pair[0]] == pattern[pair[1]]);
            ties.push(tie.map(|place| [orbit[place], orbit[place + 1]]));
        }
        let mut sorter = P::with_entries(entries);
        let parities = group.free.reduced(sorter.clone()).expect("it keeps each orbit");
        for (orbit, tie) in group.free.lists.iter().zip(&ties) {
            let [a, b] = tie.unwrap_or(last_two(orbit));
            if swaps_last_two(&parities, orbit) {
                sorter.swap(a, b);
            }
        }
        let mut colours: Vec<u32> = sorter.entries().map(|source| pattern[source]).collect();
        for (orbit, _) in group.free.lists.iter().zip(&ties).filter(|(_, tie)| tie.is_some()) {
            let [a, b] = last_two(orbit);
            colours[b] = colours[a];
        }
        Self { group, sorter, colours, ties }
    }

    /// The member that sorts, and then does what `reduced` does, but leaves the ignored orbits sorted.
    pub(super) fn whole_member(&self, mut reduced: P) -> P {
        for (orbit, tie) in self.group.free.lists.iter().zip(&self.ties) {
            if let Some([a, b]) = *tie
                && swaps_last_two(&reduced, orbit)
            {
                let [second_last, last] = last_two(orbit);
                reduced.swap(second_last, last);
                reduced.swap(a, b);
            }
        }
        self.sorter.times(&reduced)
    }

    /// The stabilizer of `pattern`, from that of the sorted colours among the reduced members.
    pub(super) fn whole_stabilizer(
        &self,
        pattern: &[u32],
        reduced: Subgroup<P>,
        steps: &mut Steps,
    ) -> Result<Structure<P>, Error> {
        let (degree, unsorter) = (self.group.degree, self.sorter.inverse());
        let Subgroup { generators, mut order, .. } = reduced;
        let mut generators: Vec<P> =
            generators.into_iter().map(|x| self.whole_member(x).times(&unsorter)).collect();
        let mut free = FreeOrbits::default();
        // Within a free orbit, the points of each colour may take any order, so long as the whole is even.
        for orbit in &self.group.free.lists {
            let by_colour = by_colour(orbit, pattern);
            let mut first_pair = None;
            for class in by_colour.chunk_by(|&a, &b| pattern[a] == pattern[b]).filter(|class| class.len() > 1)
            {
                room_for::<P>(degree, generators.len() + 3)?;
                generators.extend(even_generators(degree, class));
                if let Some(first_pair) = first_pair {
                    generators.push(cycle::<P>(degree, first_pair).times(&cycle(degree, &class[..2])));
                    order.multiply(2);
                }
                first_pair.get_or_insert(&class[..2]);
                if class.len() >= MIN_FREE_POINTS {
                    free.push(degree, class.to_vec());
                } else {
                    (3..=class.len()).for_each(|factor| order.multiply(factor));
                }
            }
        }
        Structure::with_known_order(degree, generators, free, &order, steps)
    }
}

/// The points of `orbit` by their colours, and ascending within one colour.
#[inline]
fn by_colour(orbit: &[usize], pattern: &[u32]) -> Vec<usize> {
    let mut points = orbit.to_vec();
    points.sort_by_key(|&point| pattern[point]);
    points
}

fn swaps_last_two(reduced: &impl Member, orbit: &[usize]) -> bool {
    let [a, b] = last_two(orbit);
    reduced.entry(a) == b
}
