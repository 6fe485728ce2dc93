//! Free orbits: those whose points the group can put in any even order, while it fixes every other point.
//!
//! Most generators give one, and a chain for `n` free points would have `n^2 / 2` paths. So they are kept out of it. Each
//! member is a free permutation times a *reduced* one, which at most swaps the last two points of each free orbit. The
//! reduced members form a group, and only that needs a chain.

use alloc::{collections::BTreeMap, vec, vec::Vec};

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

/// For each orbit, whether a short search finds a proof that it is free.
///
/// Each try reads all the points, so the orbits that the same generators move share their tries.
pub(super) fn proved_free<P: Member>(degree: usize, generators: &[P], orbits: &[Vec<usize>]) -> Vec<bool> {
    let mut by_movers = BTreeMap::<Vec<usize>, Vec<usize>>::new();
    for (number, orbit) in orbits.iter().enumerate() {
        let moves =
            |&generator: &usize| orbit.iter().any(|&point| generators[generator].entry(point) != point);
        by_movers.entry((0..generators.len()).filter(moves).collect()).or_default().push(number);
    }
    let mut are_free = vec![false; orbits.len()];
    for (movers, mut unproved) in by_movers.into_iter().filter(|(movers, _)| movers.len() > 1) {
        let movers: Vec<&P> = movers.iter().map(|&mover| &generators[mover]).collect();
        let mut mixer = Mixer::new(degree, &movers);
        // About one member in ten is a proof. To miss them all costs a path for each pair of points, of `degree` entries.
        let longest = unproved.iter().map(|&number| orbits[number].len()).max().unwrap_or(0);
        let mut tries = (degree / 3).min(longest.saturating_mul(longest) / 2).clamp(12, 400);
        while tries > 0 && !unproved.is_empty() {
            tries -= 1;
            for (prime, point) in prime_cycles(&mixer.draw()) {
                let is_proved = |&mut number: &mut usize| meets_jordans_test(&orbits[number], prime, point);
                unproved.extract_if(.., is_proved).for_each(|number| are_free[number] = true);
            }
        }
    }
    are_free
}

/// By Jordan's theorem an orbit is free if some member is a single cycle in it whose length is a prime, above half the orbit's
/// size and below that size less 2. This cycle goes through `point`.
#[inline]
fn meets_jordans_test(orbit: &[usize], prime: usize, point: usize) -> bool {
    2 * prime > orbit.len() && prime + 2 < orbit.len() && orbit.binary_search(&point).is_ok()
}

/// The single cycles of prime length that are powers of `x`, each as its length and a point. Those are the cycles of `x`
/// whose prime divides no other cycle's length.
fn prime_cycles<P: Member>(x: &P) -> Vec<(usize, usize)> {
    let lengths: Vec<usize> = x.cycle_type().take_while(|&len| 2 * len > MIN_FREE_POINTS).collect();
    let is_alone = |prime| lengths.iter().filter(|&len| len % prime == 0).count() == 1;
    let unrepeated = lengths.chunk_by(usize::eq).filter(|equal| equal.len() == 1).map(|equal| equal[0]);
    let with_a_point = |prime| {
        let cycle = x.cycles().find(|cycle| cycle.len() == prime).expect("the cycle type has it");
        (prime, cycle[0].into())
    };
    unrepeated.filter(|&len| is_prime(len) && is_alone(len)).map(with_a_point).collect()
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
