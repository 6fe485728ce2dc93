//! Groups on a number of points that is part of the type.

use alloc::vec::Vec;
use core::{borrow::Borrow, fmt, str::FromStr};

use typenum::Const;

use super::{
    patterns::images::Keys,
    structure::Structure,
    text,
    words::{Factorizer, Words},
};
use crate::{
    error::{Error, check_length},
    indices::Indices,
    order::Uint320,
    rank::{MatchesRank, RankOf, Size},
};

/// A group of permutations of `N` points: every product of some generators.
///
/// It is built once, by a deterministic method, so no answer is merely probable. It takes at most
/// `2 * N^3 + 400 * N` bytes besides its generators. Two groups are equal if they have the same members.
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
    pub(super) structure: Structure<Indices<N>>,
    pub(crate) order: Uint320,
}

/// [`Group`] with its rank as a const generic: `GroupOf<5>` is `Group<U5>`.
pub type GroupOf<const K: usize> = Group<RankOf<K>>;

impl<N: Size> Group<N> {
    /// The group of every product of `generators`. With none, it has only the identity.
    #[doc(alias = "new", alias = "schreier_sims")]
    #[expect(clippy::missing_panics_doc, reason = "the table for 64 points is a thousandth of the limit")]
    pub fn generated_by(generators: impl IntoIterator<Item = Indices<N>>) -> Self {
        Self::of(Structure::new(N::USIZE, generators.into_iter().collect()).expect("the table fits"))
    }

    fn of(structure: Structure<Indices<N>>) -> Self {
        let order =
            structure.radices().fold(Uint320::from_u128(1), |order, radix| order.mul_add(radix as u64, 0));
        Self { structure, order }
    }

    /// The generators, as they were given.
    #[must_use]
    pub fn generators(&self) -> &[Indices<N>] {
        &self.structure.generators
    }

    /// The number of points, which is `N`.
    #[doc(alias = "rank", alias = "points")]
    #[must_use]
    pub const fn degree(&self) -> usize {
        N::USIZE
    }

    /// The number of members.
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`, which takes more than 34 points.
    #[doc(alias = "size", alias = "len")]
    pub fn order(&self) -> Result<u128, Error> {
        self.order.to_u128().ok_or(Error::overflow("the order of the group"))
    }

    /// Whether `x` is a member.
    #[inline]
    #[must_use]
    pub fn contains(&self, x: Indices<N>) -> bool {
        self.structure.contains(x)
    }

    /// Whether every member of this group is in `other`.
    #[must_use]
    pub fn is_subgroup_of(&self, other: &Self) -> bool {
        self.structure.is_subgroup_of(&other.structure)
    }

    #[cfg(feature = "rand")]
    #[inline]
    pub(crate) fn drawn<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> Indices<N> {
        self.structure.drawn(rng)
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

/// Words. A *word* is a list of `(number of a generator, power)`, and stands for their product from left to right.
///
/// ```
/// use permtype::{group::Group, indices};
///
/// let (turn, flip) = (indices![1, 2, 3, 0], indices![3, 2, 1, 0]);
/// let square = Group::generated_by([turn, flip]);
/// assert_eq!(square.factorize(turn.inverse())?, [(0, -1)]);
/// assert_eq!(square.product([(0, 2), (1, 1)])?, turn * turn * flip);
/// # Ok::<(), permtype::Error>(())
/// ```
impl<N: Size> Group<N> {
    /// A word whose product is `x`. It is the same on every run, but need not be the shortest.
    ///
    /// Each call makes a table, which takes milliseconds. [`factorizer`](Self::factorizer) keeps it.
    ///
    /// # Errors
    /// [`Error::NotInGroup`], or [`Error::TooLarge`] if no word within [`MAX_WORD_LEN`](super::MAX_WORD_LEN) is found
    /// in [`MAX_SEARCH_STEPS`](super::MAX_SEARCH_STEPS).
    #[doc(alias = "solve", alias = "word", alias = "factorise", alias = "PreImagesRepresentative")]
    pub fn factorize(&self, x: Indices<N>) -> Result<Vec<(usize, i32)>, Error> {
        Words::factorize_once(&self.structure, &x)
    }

    /// Makes the table for [`factorize`](Self::factorize) once, for many members.
    #[must_use]
    pub fn factorizer(&self) -> Factorizer<N> {
        Factorizer(Words::new(&self.structure))
    }

    /// The member that a word stands for.
    ///
    /// # Errors
    /// [`Error::EntryOutOfRange`] if the word names a generator that the group does not have.
    #[doc(alias = "evaluate")]
    pub fn product(&self, word: impl IntoIterator<Item: Borrow<(usize, i32)>>) -> Result<Indices<N>, Error> {
        self.structure.product(word)
    }
}

/// Orbits and stabilizers.
///
/// ```
/// let square = permtype::group::GroupOf::<4>::dihedral();
/// assert_eq!(square.orbits(), [[0, 1, 2, 3]]);
/// assert_eq!(square.stabilizer(0)?.orbits(), [vec![0], vec![1, 3], vec![2]]);
/// assert_eq!(square.pointwise_stabilizer(&[0, 1])?.order(), Ok(1));
/// assert_eq!(square.set_stabilizer(&[0, 1])?.order(), Ok(2));
/// assert_eq!(square.pattern_stabilizer(b"abab")?.order(), Ok(4));
/// # Ok::<(), permtype::Error>(())
/// ```
impl<N: Size> Group<N> {
    /// The sets of points that members take to one another: each ascending, in order of their least
    /// points. A point that nothing moves is an orbit of its own.
    #[must_use]
    pub fn orbits(&self) -> Vec<Vec<usize>> {
        self.structure.orbits()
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
        self.structure.pointwise_stabilizer(points).map(Self::of)
    }

    /// The members that keep `points` as a set, though they may move them within it. A point may be listed twice.
    ///
    /// # Errors
    /// [`Error::EntryOutOfRange`] unless every point is below `N`, and [`Error::TooLarge`] past
    /// [`MAX_SEARCH_STEPS`](super::MAX_SEARCH_STEPS).
    #[doc(alias = "setwise_stabilizer")]
    pub fn set_stabilizer(&self, points: &[usize]) -> Result<Self, Error> {
        self.structure.set_stabilizer(points).map(Self::of)
    }

    /// The members `g` with `g.apply(pattern) == pattern`.
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless there are `N` items, and [`Error::TooLarge`] past
    /// [`MAX_SEARCH_STEPS`](super::MAX_SEARCH_STEPS).
    #[doc(alias = "automorphisms", alias = "symmetries")]
    pub fn pattern_stabilizer<T: PartialEq>(&self, pattern: &[T]) -> Result<Self, Error> {
        self.structure.pattern_stabilizer(pattern).map(Self::of)
    }
}

/// Patterns: lists with one item for each point.
impl<N: Size> Group<N> {
    /// A member `g` with `g.apply(from) == to`, if there is one.
    ///
    /// ```
    /// let ring = permtype::group::GroupOf::<4>::cyclic();
    /// assert_eq!(ring.transporter(b"abbc", b"bcab")?, Some(permtype::indices![2, 3, 0, 1]));
    /// assert_eq!(ring.transporter(b"abbc", b"cbba")?, None);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless each has `N` items, and [`Error::TooLarge`] past
    /// [`MAX_SEARCH_STEPS`](super::MAX_SEARCH_STEPS).
    #[doc(alias = "isomorphism", alias = "RepresentativeAction")]
    pub fn transporter<T: PartialEq>(&self, from: &[T], to: &[T]) -> Result<Option<Indices<N>>, Error> {
        self.structure.transporter(from, to)
    }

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
    /// [`Error::TooLarge`] past [`MAX_SEARCH_STEPS`](super::MAX_SEARCH_STEPS). Items that all differ need no search.
    #[doc(alias = "canonical")]
    pub fn least_image<T: Ord, const K: usize>(&self, items: [T; K]) -> Result<[T; K], Error>
    where
        Const<K>: MatchesRank<N>,
    {
        self.minimiser(&items, &mut None).map(|member| member.apply(items))
    }

    /// [`least_image`](Self::least_image), for a slice or a `Vec`.
    ///
    /// ```
    /// let mut word = b"mississippi".to_vec();
    /// permtype::group::GroupOf::<11>::symmetric().least_image_in_place(&mut word)?;
    /// assert_eq!(word, b"iiiimppssss");
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless there are `N` items, and those of `least_image`.
    pub fn least_image_in_place<T: Ord>(&self, items: &mut [T]) -> Result<(), Error> {
        self.minimiser(items, &mut None)?.apply_in_place(items)
    }

    /// Whether `items` are their own [`least_image`](Self::least_image). It mostly stops at the first smaller image, so
    /// it is the quick way to keep one of each kind from a listing.
    ///
    /// ```
    /// let ring = permtype::group::GroupOf::<5>::cyclic();
    /// assert!(ring.is_least_image(b"ababc")? && !ring.is_least_image(b"cabab")?);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`least_image_in_place`](Self::least_image_in_place).
    #[doc(alias = "is_canonical")]
    pub fn is_least_image<T: Ord>(&self, items: &[T]) -> Result<bool, Error> {
        check_length("the pattern", N::USIZE, items.len())?;
        // Keys for other items take longer to find than most patterns take to be beaten.
        match Keys::of_bytes(items) {
            Some(keys) => self.structure.is_least_image(&keys),
            None => self.structure.is_least_image(items),
        }
    }

    #[inline(always)]
    fn minimiser<'a, T: Ord>(
        &'a self,
        items: &[T],
        room: &'a mut Option<Indices<N>>,
    ) -> Result<&'a Indices<N>, Error> {
        check_length("the pattern", N::USIZE, items.len())?;
        match Keys::of(items) {
            Some(keys) => self.structure.minimiser(&keys, room),
            None => self.structure.minimiser(items, room),
        }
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
    /// [`Error::Overflow`] if the number passes `u128`. [`Error::TooLarge`] if the group has more than
    /// [`MAX_VISITED_MEMBERS`](super::MAX_VISITED_MEMBERS), not counting the even permutations of any orbit of eight or more
    /// points that it has all of. So a symmetric or alternating group is never too large.
    #[doc(alias = "count_colorings", alias = "burnside", alias = "polya")]
    pub fn count_colourings(&self, colours: u64) -> Result<u128, Error> {
        self.structure.count_colourings(colours)
    }
}

/// Text: GAP's `Group([ (1,2), (1,2,3) ])`, or a bare list of generators with commas or line breaks between them.
///
/// `Display` and `FromStr` count from 1, as GAP does. Within brackets only a comma ends a generator, because GAP wraps long ones.
///
/// ```
/// use permtype::group::GroupOf;
///
/// let group: GroupOf<3> = "(1,2)\n(1,2,3)".parse()?;
/// assert_eq!(group.to_string(), "Group([ (1,2), (1,2,3) ])");
/// assert_eq!(GroupOf::<3>::parse_cycles("(0 1), (0 1 2)")?, group);
/// # Ok::<(), permtype::Error>(())
/// ```
impl<N: Size> Group<N> {
    /// Reads generators whose points count from 0.
    ///
    /// # Errors
    /// [`Error::Syntax`], or an [`Error::Duplicate`] or [`Error::EntryOutOfRange`] whose row is the generator's number.
    pub fn parse_cycles(text: &str) -> Result<Self, Error> {
        text::read(Some(N::USIZE), text, 0).map(|(_, generators)| Self::generated_by(generators))
    }

    /// Reads generators whose points count from 1. It is the same as `text.parse()`.
    ///
    /// # Errors
    /// Those of [`parse_cycles`](Self::parse_cycles).
    pub fn parse_cycles_one_based(text: &str) -> Result<Self, Error> {
        text::read(Some(N::USIZE), text, 1).map(|(_, generators)| Self::generated_by(generators))
    }
}

impl<N: Size> FromStr for Group<N> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse_cycles_one_based(text)
    }
}

impl<N: Size> fmt::Display for Group<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.structure.fmt(f)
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
        self.structure == other.structure
    }
}

impl<N: Size> Eq for Group<N> {}

/// Prints the generators.
impl<N: Size> fmt::Debug for Group<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Group").field(&self.generators()).finish()
    }
}
