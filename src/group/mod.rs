#![doc = include_str!("../../docs/groups.md")]

mod chain;
mod members;
mod symmetry;

use alloc::vec::Vec;
use core::fmt;

pub use members::Members;
pub use symmetry::MAX_VISITED_MEMBERS;

use self::chain::{Chain, Level};
use crate::{
    error::Error,
    indices::Indices,
    list::{ASCENDING, check::check_entry, marks::Marks},
    order::Uint320,
    rank::{RankOf, Size},
};

/// A group of permutations of `N` points: every product of some generators.
///
/// It is built once, by a deterministic method, so no answer is merely probable. It takes at most
/// `2 * N^3` bytes and a little for the generators. Two groups are equal if they have the same members.
///
/// ```
/// use permtype::{group::Group, indices};
///
/// let square = Group::generated_by([indices![1, 2, 3, 0], indices![3, 2, 1, 0]]);
/// assert_eq!((square.order(), square.generators().len()), (Ok(8), 2));
/// assert!(square.contains(indices![2, 1, 0, 3]) && !square.contains(indices![1, 0, 2, 3]));
/// assert!(square == Group::dihedral() && Group::cyclic().is_subgroup_of(&square));
/// ```
#[derive(Clone)]
pub struct Group<N: Size> {
    generators: Vec<Indices<N>>,
    /// Those of the chain that move their point.
    levels: Vec<Level<N>>,
    order: Uint320,
}

/// [`Group`] with its rank as a const generic: `GroupOf<5>` is `Group<U5>`.
pub type GroupOf<const K: usize> = Group<RankOf<K>>;

impl<N: Size> Group<N> {
    /// The group of every product of `generators`. With none, it has only the identity.
    #[doc(alias = "new", alias = "schreier_sims")]
    pub fn generated_by(generators: impl IntoIterator<Item = Indices<N>>) -> Self {
        let generators: Vec<_> = generators.into_iter().collect();
        let levels = Chain::new(&generators).into_moving_levels();
        let order = levels
            .iter()
            .fold(Uint320::from_u128(1), |order, level| order.mul_add(level.points.len() as u64, 0));
        Self { generators, levels, order }
    }

    /// The generators, as they were given.
    #[must_use]
    pub fn generators(&self) -> &[Indices<N>] {
        &self.generators
    }

    /// The number of members.
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`, which takes more than 34 points.
    #[doc(alias = "size", alias = "len")]
    pub fn order(&self) -> Result<u128, Error> {
        self.order.to_u128().ok_or(Error::overflow("the order of the group"))
    }

    #[cfg(feature = "num-bigint")]
    pub(crate) const fn exact_order(&self) -> Uint320 {
        self.order
    }

    /// Whether `x` is a member.
    #[inline]
    #[must_use]
    pub fn contains(&self, x: Indices<N>) -> bool {
        chain::sifts(self.levels.iter(), x)
    }

    /// Whether every member of this group is in `other`.
    #[must_use]
    pub fn is_subgroup_of(&self, other: &Self) -> bool {
        self.generators.iter().all(|&generator| other.contains(generator))
    }

    /// The member that `choose` leads to. It picks a number below its argument, once for each level.
    #[cfg(feature = "rand")]
    pub(crate) fn member_by(&self, mut choose: impl FnMut(usize) -> usize) -> Indices<N> {
        self.levels.iter().map(|level| level.path_to(level.points[choose(level.points.len())])).product()
    }
}

/// Groups with a name.
///
/// ```
/// use permtype::group::GroupOf;
///
/// let groups = [GroupOf::<5>::symmetric(), GroupOf::<5>::alternating(), GroupOf::<5>::dihedral(), GroupOf::<5>::cyclic()];
/// assert_eq!(groups.map(|group| group.order()), [120, 60, 10, 5].map(Ok));
/// ```
impl<N: Size> Group<N> {
    /// Every permutation.
    #[must_use]
    pub fn symmetric() -> Self {
        Self::generated_by(Indices::transposition(0, 1).into_iter().chain([Indices::rotation(1)]))
    }

    /// The even permutations.
    #[must_use]
    pub fn alternating() -> Self {
        // A 3-cycle, and a cycle of odd length through all the points or all but the first.
        let long = Indices::from_cycles(Some(1 - N::USIZE % 2..N::USIZE));
        Self::generated_by(Indices::from_cycles([[0, 1, 2]]).into_iter().chain(long))
    }

    /// The rotations of a ring of `N` points.
    #[must_use]
    pub fn cyclic() -> Self {
        Self::generated_by([Indices::rotation(1)])
    }

    /// The rotations and reflections of a ring of `N` points. Below three points, reflections add nothing.
    #[must_use]
    pub fn dihedral() -> Self {
        Self::generated_by([Indices::rotation(1), Indices::reversal()])
    }
}

/// Orbits and stabilizers.
///
/// ```
/// let square = permtype::group::GroupOf::<4>::dihedral();
/// assert_eq!(square.orbits(), [[0, 1, 2, 3]]);
/// assert_eq!(square.stabilizer(0)?.orbits(), [vec![0], vec![1, 3], vec![2]]);
/// assert_eq!(square.pointwise_stabilizer(&[0, 1])?.order(), Ok(1));
/// # Ok::<(), permtype::Error>(())
/// ```
impl<N: Size> Group<N> {
    /// The sets of points that members take to one another: each ascending, in order of their least
    /// points. A point that nothing moves is an orbit of its own.
    #[must_use]
    pub fn orbits(&self) -> Vec<Vec<usize>> {
        let mut seen = 0u64;
        let orbit_of = |start: usize| {
            let (mut orbit, mut done) = (seen.mark(start).then(|| alloc::vec![start])?, 0);
            while let Some(&point) = orbit.get(done) {
                orbit
                    .extend(self.generators.iter().map(|g| g.entry(point)).filter(|&image| seen.mark(image)));
                done += 1;
            }
            orbit.sort_unstable();
            Some(orbit)
        };
        (0..N::USIZE).filter_map(orbit_of).collect()
    }

    /// The members that leave `point` where it is.
    ///
    /// # Errors
    /// [`Error::EntryOutOfRange`] unless the point is below `N`.
    pub fn stabilizer(&self, point: usize) -> Result<Self, Error> {
        self.pointwise_stabilizer(&[point])
    }

    /// The members that leave each of `points` where it is. A point may be listed twice.
    ///
    /// # Errors
    /// [`Error::EntryOutOfRange`] unless every point is below `N`.
    pub fn pointwise_stabilizer(&self, points: &[usize]) -> Result<Self, Error> {
        let mut fixed = 0u64;
        for (position, &point) in points.iter().enumerate() {
            fixed.mark(check_entry(point, position, 0, N::USIZE)?);
        }
        // Renamed to come first, the points are fixed by one level of a chain.
        let mut names = ASCENDING;
        names[..N::USIZE].sort_by_key(|&point| fixed >> point & 1 == 0);
        let old_names = Indices::<N>::from_list(&names[..N::USIZE], 0)?;
        let renamed: Vec<_> =
            self.generators.iter().map(|generator| generator.conjugate(old_names.inverse())).collect();
        let chain = Chain::new(&renamed);
        let generators = chain.generators_from(fixed.count_ones() as usize);
        Ok(Self::generated_by(generators.iter().map(|generator| generator.conjugate(old_names))))
    }
}

/// The group that has only the identity.
impl<N: Size> Default for Group<N> {
    fn default() -> Self {
        Self::generated_by([])
    }
}

impl<N: Size> PartialEq for Group<N> {
    fn eq(&self, other: &Self) -> bool {
        self.order == other.order && self.is_subgroup_of(other)
    }
}

impl<N: Size> Eq for Group<N> {}

/// Prints the generators.
impl<N: Size> fmt::Debug for Group<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Group").field(&self.generators).finish()
    }
}
