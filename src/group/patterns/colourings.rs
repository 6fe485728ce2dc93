//! Counts the colourings that no member takes to one another.
//!
//! By Burnside's lemma, that is the mean number of colourings that a member keeps: one colour for each of its cycles.
//!
//! A free orbit is counted whole, so only the reduced members are visited. Up to its even permutations, a colouring of it is
//! a multiset of colours, which comes in two mirror images if they all differ. An odd member swaps those two, and keeps the rest.

use alloc::{vec, vec::Vec};

use crate::{
    error::Error,
    group::{
        budget::MAX_VISITED_MEMBERS,
        chain::{Level, for_each_member},
        free::last_two,
        member::Member,
        structure::Structure,
    },
    order::Uint320,
    rank::MAX_RANK,
};

const OVERFLOW: Error = Error::overflow("the number of colourings");

/// Refuses a number that is far past any sum whose mean fits, and keeps the rest small enough to multiply.
#[inline]
fn in_range(number: Uint320) -> Result<Uint320, Error> {
    if number.0[2] >> 26 == 0 && number.0[3..] == [0, 0] { Ok(number) } else { Err(OVERFLOW) }
}

#[inline]
fn product(a: Uint320, b: Uint320) -> Result<Uint320, Error> {
    let times_limb =
        |sum: Uint320, &limb| sum.mul_add(1 << 32, 0).mul_add(1 << 32, 0).plus(a.mul_add(limb, 0));
    in_range(b.0.iter().rev().fold(Uint320::ZERO, times_limb))
}

/// The colourings of a free orbit that an even member keeps, and those that an odd one keeps.
#[inline]
fn kept_by_parity(points: usize, colours: u64) -> Result<[Uint320; 2], Error> {
    let [mut multisets, mut sets] = [Uint320::from_u128(1); 2];
    for chosen in 0..points as u64 {
        multisets = multisets.mul_add(colours.checked_add(chosen).ok_or(OVERFLOW)?, 0);
        multisets.divide(chosen + 1);
        in_range(multisets)?;
        sets = sets.mul_add(colours.saturating_sub(chosen), 0);
        sets.divide(chosen + 1);
    }
    Ok([multisets.plus(sets), multisets.checked_sub(sets).expect("every set is a multiset")])
}

impl<P: Member> Structure<P> {
    pub(in crate::group) fn count_colourings(&self, colours: u64) -> Result<u128, Error> {
        // Longer members take longer each, so fewer of them are allowed.
        let limit = MAX_VISITED_MEMBERS * MAX_RANK as u64 / self.degree.max(MAX_RANK) as u64;
        let levels: Vec<&Level<P>> = self.stored_levels().collect();
        let order = levels
            .iter()
            .try_fold(1, |order, level| Some(order * level.points.len() as u64).filter(|&o| o <= limit));
        let order = order.ok_or(Error::TooLarge { what: "the group", limit, unit: "members" })?;
        let by_parity: Vec<_> = self
            .free
            .lists
            .iter()
            .map(|orbit| kept_by_parity(orbit.len(), colours))
            .collect::<Result<_, _>>()?;
        let free_points: usize = self.free.lists.iter().map(Vec::len).sum();
        if colours <= 1 {
            return Ok(u128::from(colours == 1 || self.degree == 0));
        }
        // The identity alone keeps every colouring.
        let identity_bits = (self.degree - free_points) as u64 * u64::from(colours.ilog2());
        if identity_bits > u64::from(u128::BITS + order.ilog2()) {
            return Err(OVERFLOW);
        }

        // By the number of cycles outside the free orbits: the colourings of those orbits that such members keep.
        let mut kept = vec![Uint320::ZERO; self.degree - free_points + 1];
        let (identity, mut overflow) = (P::unmoved(self.degree), Ok(()));
        if self.free.lists.is_empty() {
            for_each_member(&levels, identity, &mut |x| kept[x.cycle_count()].0[0] += 1);
        } else {
            let mut add = |x: P| {
                let (mut cycles, mut ways) = (x.cycle_count(), Uint320::from_u128(1));
                for (orbit, by_parity) in self.free.lists.iter().zip(&by_parity) {
                    let [a, b] = last_two(orbit);
                    let parity = usize::from(x.entry(a) == b);
                    cycles -= orbit.len() - parity;
                    ways = product(ways, by_parity[parity])?;
                }
                kept[cycles] = kept[cycles].plus(ways);
                Ok(())
            };
            for_each_member(&levels, identity, &mut |x| overflow = overflow.and_then(|()| add(x)));
        }
        overflow?;
        let mut sum = kept
            .into_iter()
            .rev()
            .try_fold(Uint320::ZERO, |sum, ways| in_range(sum.mul_add(colours, 0).plus(ways)))?;
        sum.divide(order);
        sum.to_u128().ok_or(OVERFLOW)
    }
}
