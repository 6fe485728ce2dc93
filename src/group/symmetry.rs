//! Arrays up to symmetry: the least image of one, and the number of colourings.

use typenum::Const;

use super::{Group, chain::Level};
use crate::{
    error::Error,
    indices::Indices,
    order::Uint320,
    rank::{MAX_RANK, MatchesRank, Size},
};

/// The largest group for the work that may have to go through every member. That takes a second or two.
pub const MAX_VISITED_MEMBERS: u64 = 1 << 24;

impl<N: Size> Group<N> {
    /// The least of the arrays `g.apply(items)`, over every member `g`.
    ///
    /// Two arrays have the same least image exactly if some member takes one to the other, so it serves as
    /// a key for dropping symmetric duplicates.
    ///
    /// ```
    /// let ring = permtype::group::GroupOf::<5>::cyclic();
    /// assert_eq!(&ring.least_image(*b"cabab")?, b"ababc");
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::TooLarge`] if some items are equal and the group has more than [`MAX_VISITED_MEMBERS`]. Items
    /// that all differ need no search, in a group of any size.
    #[doc(alias = "canonical")]
    pub fn least_image<T: Ord, const K: usize>(&self, items: [T; K]) -> Result<[T; K], Error>
    where
        Const<K>: MatchesRank<N>,
    {
        if let Err(too_large) = self.check_visitable()
            && (1..K).any(|later| items[..later].contains(&items[later]))
        {
            return Err(too_large);
        }
        let mut best = Indices::identity();
        search(&self.levels, &items, Indices::identity(), &mut best);
        Ok(best.apply(items))
    }

    /// The number of ways to give each point one of `colours` colours, counting as one those that a member
    /// takes to one another.
    ///
    /// ```
    /// // Bracelets of six beads in two colours.
    /// assert_eq!(permtype::group::GroupOf::<6>::dihedral().count_colourings(2), Ok(13));
    /// ```
    ///
    /// # Errors
    /// [`Error::TooLarge`] if the group has more than [`MAX_VISITED_MEMBERS`], and [`Error::Overflow`] if
    /// the number passes `u128`.
    #[doc(alias = "count_colorings", alias = "burnside", alias = "polya")]
    pub fn count_colourings(&self, colours: u64) -> Result<u128, Error> {
        let order = self.check_visitable()?;
        // By Burnside's lemma: the mean number of colourings that a member keeps, which is one colour a cycle.
        let mut with_cycles = [0; MAX_RANK + 1];
        count_cycles(&self.levels, Indices::identity(), &mut with_cycles);
        let (mut sum, overflow) = (Uint320::ZERO, Error::overflow("the number of colourings"));
        for &members in with_cycles[..=N::USIZE].iter().rev() {
            sum = sum.mul_add(colours, members);
            // Far past any answer that fits, and short of where the next product would wrap.
            if sum.0[3] != 0 {
                return Err(overflow);
            }
        }
        sum.divide(order);
        sum.to_u128().ok_or(overflow)
    }

    fn check_visitable(&self) -> Result<u64, Error> {
        let order = self.order.to_u128().filter(|&order| order <= MAX_VISITED_MEMBERS.into());
        order.map(|order| order as u64).ok_or(Error::TooLarge {
            what: "the group",
            limit: MAX_VISITED_MEMBERS,
            unit: "members",
        })
    }
}

/// Improves `best` with the members that agree with `x` before the first of `levels`.
fn search<T: Ord, N: Size>(levels: &[Level<N>], items: &[T], x: Indices<N>, best: &mut Indices<N>) {
    let settled = levels.first().map_or(N::USIZE, |level| level.point);
    let image = |member: Indices<N>| member.entries().take(settled).map(|entry| &items[entry]);
    if image(x).gt(image(*best)) {
        return;
    }
    let Some((level, later)) = levels.split_first() else { return *best = x };
    let item = |point: u8| &items[x.entry(point.into())];
    let least = level.points.iter().map(|&point| item(point)).min();
    for &point in level.points.iter().filter(|&&point| Some(item(point)) == least) {
        search(later, items, x * level.path_to(point), best);
    }
}

fn count_cycles<N: Size>(levels: &[Level<N>], x: Indices<N>, with_cycles: &mut [u64]) {
    match levels.split_first() {
        Some((level, later)) => {
            level.points.iter().for_each(|&point| count_cycles(later, x * level.path_to(point), with_cycles))
        }
        None => with_cycles[x.cycle_count()] += 1,
    }
}
