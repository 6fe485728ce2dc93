//! Free orbits: those whose points the group can put in any even order, while it fixes every other point.
//!
//! Most generators give one, and a chain for `n` free points would have `n^2 / 2` paths. So they are kept out of it. Each
//! member is a free permutation times a *reduced* one, which at most swaps the last two points of each free orbit. The
//! reduced members form a group, and only that needs a chain.

use alloc::{vec, vec::Vec};

use super::{dice::Mixer, member::Member};

/// Smaller orbits are never counted as free. They cost little, and the test below does not apply to them.
pub(super) const MIN_FREE_POINTS: usize = 8;

#[derive(Clone, Default)]
pub(super) struct FreeOrbits {
    /// Each is ascending.
    pub(super) lists: Vec<Vec<usize>>,
    /// By point: 1 + the number of its list, or 0. Empty while there are no lists.
    list_of: Vec<u32>,
}

impl FreeOrbits {
    #[inline]
    pub(super) fn push(&mut self, degree: usize, orbit: Vec<usize>) {
        self.list_of.resize(degree, 0);
        orbit.iter().for_each(|&point| self.list_of[point] = self.lists.len() as u32 + 1);
        self.lists.push(orbit);
    }

    /// `x` times the even permutation of each free orbit that reduces it, unless `x` takes a point out of one.
    pub(super) fn reduced<P: Member>(&self, mut x: P) -> Option<P> {
        for orbit in &self.lists {
            let (list, mut is_odd) = (self.list_of[orbit[0]], false);
            for &point in &orbit[..orbit.len() - 2] {
                while x.entry(point) != point {
                    let image = x.entry(point);
                    if self.list_of[image] != list {
                        return None;
                    }
                    x.swap(point, image);
                    is_odd = !is_odd;
                }
            }
            if is_odd {
                let [a, b] = last_two(orbit);
                x.swap(a, b);
            }
        }
        Some(x)
    }

    /// The reduced forms of some members.
    pub(super) fn reduce_all<P: Member>(&self, members: &[P]) -> Vec<P> {
        members
            .iter()
            .map(|member| self.reduced(member.clone()).expect("a member keeps each orbit"))
            .collect()
    }
}

#[inline]
pub(super) fn last_two(orbit: &[usize]) -> [usize; 2] {
    [orbit[orbit.len() - 2], orbit[orbit.len() - 1]]
}

/// Whether a short search finds a proof that `orbit` is free.
///
/// By Jordan's theorem it is, if some member is a single cycle in the orbit whose length is a prime, above half the orbit's
/// size and below that size less 2. A member has such a cycle as a power if the prime divides no other of its cycles.
pub(super) fn proves_free<P: Member>(degree: usize, generators: &[P], orbit: &[usize]) -> bool {
    let moves_the_orbit = |generator: &&P| orbit.iter().any(|&point| generator.entry(point) != point);
    let movers: Vec<&P> = generators.iter().filter(moves_the_orbit).collect();
    if movers.len() < 2 {
        return false;
    }
    let is_wanted = |len: usize| 2 * len > orbit.len() && len + 2 < orbit.len() && is_prime(len);
    let mut mixer = Mixer::new(degree, &movers);
    // About one member in ten is a proof. The larger the group, the more it costs to miss them all.
    (0..(degree / 3).clamp(12, 400)).any(|_| {
        let x = mixer.draw();
        let is_alone = |prime| x.cycle_type().filter(|len| len % prime == 0).count() == 1;
        x.cycle_type().filter(|&len| is_wanted(len) && is_alone(len)).any(|prime| {
            let cycle = x.cycles().find(|cycle| cycle.len() == prime).expect("the cycle type has it");
            orbit.binary_search(&cycle[0].into()).is_ok()
        })
    })
}

#[inline]
fn is_prime(number: usize) -> bool {
    (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}

/// The cycle through `points`.
pub(super) fn cycle<P: Member>(degree: usize, points: &[usize]) -> P {
    let mut cycle = P::unmoved(degree);
    points.windows(2).for_each(|pair| cycle.swap(pair[0], pair[1]));
    cycle
}

/// Generators of the even permutations of `points`: a 3-cycle, and a cycle of odd length through all or all but the first.
pub(super) fn even_generators<P: Member>(degree: usize, points: &[usize]) -> Vec<P> {
    match points.len() {
        0..3 => vec![],
        3 => vec![cycle(degree, points)],
        len => vec![cycle(degree, &points[..3]), cycle(degree, &points[1 - len % 2..])],
    }
}
