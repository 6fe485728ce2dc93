//! The orbits of a growing set of permutations, by union-find.

use alloc::vec::Vec;

use super::member::Member;

/// Each point leads towards the least point of its orbit, which is the orbit's *leader*.
#[derive(Clone)]
pub(super) struct Orbits(Vec<u32>);

impl Orbits {
    pub(super) fn of<'a, P: Member>(degree: usize, generators: impl IntoIterator<Item = &'a P>) -> Self {
        let mut orbits = Self((0..degree as u32).collect());
        generators.into_iter().for_each(|generator| orbits.add(generator));
        orbits
    }

    pub(super) fn add(&mut self, generator: &impl Member) {
        for (point, image) in generator.entries().enumerate() {
            if self.0[point] != self.0[image] {
                self.join(point, image);
            }
        }
    }

    #[inline]
    pub(super) fn join(&mut self, a: usize, b: usize) {
        let (a, b) = (self.leader(a), self.leader(b));
        self.0[a.max(b)] = a.min(b) as u32;
    }

    #[inline]
    pub(super) fn leader(&mut self, mut point: usize) -> usize {
        while self.0[point] as usize != point {
            self.0[point] = self.0[self.0[point] as usize];
            point = self.0[point] as usize;
        }
        point
    }

    /// The leader of each point.
    #[inline]
    pub(super) fn leaders(&mut self) -> &[u32] {
        // A point leads to a smaller one, which is already done.
        for point in 0..self.0.len() {
            self.0[point] = self.0[self.0[point] as usize];
        }
        &self.0
    }

    /// The orbits that have at least `min_len` points: each ascending, in order of their leaders.
    #[inline]
    pub(super) fn lists(&mut self, min_len: usize) -> Vec<Vec<usize>> {
        let leaders = self.leaders();
        let mut lens = alloc::vec![0; leaders.len()];
        leaders.iter().for_each(|&leader| lens[leader as usize] += 1);
        let (mut lists, mut list_of) = (Vec::new(), alloc::vec![0; leaders.len()]);
        for (point, leader) in leaders.iter().map(|&leader| leader as usize).enumerate() {
            if lens[leader] >= min_len {
                if point == leader {
                    list_of[leader] = lists.len();
                    lists.push(Vec::with_capacity(lens[leader]));
                }
                lists[list_of[leader]].push(point);
            }
        }
        lists
    }
}
