//! Groups on a number of points that is known only at run time.
//!
//! The methods are `#[inline]` so that the algorithms are compiled only into programs that call them.

use alloc::vec::Vec;
use core::{borrow::Borrow, fmt, str::FromStr};

use super::{
    structure::{Structure, room_for},
    text,
    words::{DynFactorizer, Words},
};
use crate::{
    dyn_perm::DynPerm,
    error::{Error, check_length},
};

/// A [`Group`](super::Group) of [`DynPerm`]s, for more than 64 points or a number that is known only at run time.
///
/// It has the same methods, which take a member by value or by reference. Its constructors take the number of points first.
///
/// Its table takes at most [`MAX_TABLE_BYTES`](super::MAX_TABLE_BYTES). That is enough for the 13x13x13 cube's
/// 1,008 stickers, a ring of 8,000 points, or every order of 16,000. See [the limits](super#limits).
///
/// ```
/// use permtype::{DynPerm, group::DynGroup};
///
/// let ring = DynGroup::generated_by(100, [DynPerm::rotation(100, 1)?, DynPerm::reversal(100)?])?;
/// assert_eq!((ring.order(), ring.degree(), ring.generators().len()), (Ok(200), 100, 2));
/// assert!(ring.contains(DynPerm::rotation(100, 7)?) && ring.is_subgroup_of(&DynGroup::symmetric(100)?));
/// # Ok::<(), permtype::Error>(())
/// ```
#[derive(Clone)]
pub struct DynGroup(pub(super) Structure<DynPerm>);

impl DynGroup {
    /// The group of every product of `generators`, which each have `len` items. With none, it has only the identity.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if a generator has another length, and [`Error::TooLarge`] if the table would pass
    /// [`MAX_TABLE_BYTES`](super::MAX_TABLE_BYTES).
    #[doc(alias = "new", alias = "schreier_sims")]
    pub fn generated_by(len: usize, generators: impl IntoIterator<Item = DynPerm>) -> Result<Self, Error> {
        let mut checked = Vec::new();
        for generator in generators {
            check_length("a generator", len, generator.len())?;
            room_for::<DynPerm>(len, checked.len() + 1)?;
            checked.push(generator);
        }
        Structure::new(len, checked).map(Self)
    }

    /// The generators, as they were given.
    #[inline]
    #[must_use]
    pub fn generators(&self) -> &[DynPerm] {
        &self.0.generators
    }

    /// The number of points, which is the length of each member.
    #[doc(alias = "rank", alias = "points")]
    #[inline]
    #[must_use]
    pub const fn degree(&self) -> usize {
        self.0.degree
    }

    /// The number of members.
    ///
    /// # Errors
    /// [`Error::Overflow`] if it passes `u128`. With the `num-bigint` feature, `big_order` gives any order.
    #[doc(alias = "size", alias = "len")]
    #[inline]
    pub fn order(&self) -> Result<u128, Error> {
        let order = self.radices().try_fold(1u128, |order, radix| order.checked_mul(radix as u128));
        order.ok_or(Error::overflow("the order of the group"))
    }

    #[inline]
    pub(crate) fn radices(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + Clone {
        self.0.radices()
    }

    /// Whether `x` is a member. One of another length is not.
    #[must_use]
    pub fn contains(&self, x: impl Borrow<DynPerm>) -> bool {
        x.borrow().len() == self.degree() && self.0.contains(x.borrow().clone())
    }

    /// Whether every member of this group is in `other`.
    #[inline]
    #[must_use]
    pub fn is_subgroup_of(&self, other: &Self) -> bool {
        self.0.is_subgroup_of(&other.0)
    }

    #[cfg(feature = "rand")]
    #[inline]
    pub(crate) fn drawn<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> DynPerm {
        self.0.drawn(rng)
    }
}

/// Groups with a name. They have the generators that [`Group`](super::Group)'s do.
///
/// ```
/// use permtype::group::DynGroup;
///
/// let groups = [DynGroup::symmetric(5)?, DynGroup::alternating(5)?, DynGroup::dihedral(5)?, DynGroup::cyclic(5)?];
/// assert_eq!(groups.map(|group| group.order()), [120, 60, 10, 5].map(Ok));
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynGroup {
    /// Every permutation of `len` points.
    ///
    /// # Errors
    /// [`Error::TooLarge`] if the table would pass [`MAX_TABLE_BYTES`](super::MAX_TABLE_BYTES).
    #[inline]
    pub fn symmetric(len: usize) -> Result<Self, Error> {
        room_for::<DynPerm>(len, 2)?;
        Self::generated_by(
            len,
            DynPerm::transposition(len, 0, 1).into_iter().chain([DynPerm::rotation(len, 1)?]),
        )
    }

    /// The even permutations of `len` points.
    ///
    /// # Errors
    /// Those of [`symmetric`](Self::symmetric).
    #[inline]
    pub fn alternating(len: usize) -> Result<Self, Error> {
        room_for::<DynPerm>(len, 2)?;
        let long = DynPerm::from_cycles(len, Some(1 - len % 2..len))?;
        Self::generated_by(len, DynPerm::from_cycles(len, [[0, 1, 2]]).into_iter().chain([long]))
    }

    /// The rotations of a ring of `len` points.
    ///
    /// # Errors
    /// Those of [`symmetric`](Self::symmetric).
    #[inline]
    pub fn cyclic(len: usize) -> Result<Self, Error> {
        room_for::<DynPerm>(len, 1)?;
        Self::generated_by(len, [DynPerm::rotation(len, 1)?])
    }

    /// The rotations and reflections of a ring of `len` points.
    ///
    /// # Errors
    /// Those of [`symmetric`](Self::symmetric).
    #[inline]
    pub fn dihedral(len: usize) -> Result<Self, Error> {
        room_for::<DynPerm>(len, 2)?;
        Self::generated_by(len, [DynPerm::rotation(len, 1)?, DynPerm::reversal(len)?])
    }
}

/// Words: lists of `(number of a generator, power)`, which stand for their product from left to right.
///
/// ```
/// use permtype::{DynPerm, group::DynGroup};
///
/// let (group, x) = (DynGroup::symmetric(9)?, DynPerm::reversal(9)?);
/// assert_eq!(group.product(group.factorize(&x)?)?, x);
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynGroup {
    /// A word whose product is `x`, as in [`Group::factorize`](super::Group::factorize).
    ///
    /// # Errors
    /// Those of `Group::factorize`, [`Error::WrongLength`], and [`Error::TooLarge`] if the table of words would pass
    /// [`MAX_TABLE_BYTES`](super::MAX_TABLE_BYTES).
    #[doc(alias = "solve", alias = "word", alias = "factorise")]
    pub fn factorize(&self, x: impl Borrow<DynPerm>) -> Result<Vec<(usize, i32)>, Error> {
        Words::factorize_once(&self.0, x.borrow())
    }

    /// Makes the table for [`factorize`](Self::factorize) once, for many members.
    #[inline]
    #[must_use]
    pub fn factorizer(&self) -> DynFactorizer {
        DynFactorizer(Words::new(&self.0))
    }

    /// The member that a word stands for.
    ///
    /// # Errors
    /// [`Error::EntryOutOfRange`] if the word names a generator that the group does not have.
    #[doc(alias = "evaluate")]
    pub fn product(&self, word: impl IntoIterator<Item: Borrow<(usize, i32)>>) -> Result<DynPerm, Error> {
        self.0.product(word)
    }
}

/// Orbits and stabilizers.
///
/// ```
/// let square = permtype::group::DynGroup::dihedral(4)?;
/// assert_eq!(square.stabilizer(0)?.orbits(), [vec![0], vec![1, 3], vec![2]]);
/// assert_eq!(square.pointwise_stabilizer(&[0, 1])?.order(), Ok(1));
/// assert_eq!(square.set_stabilizer(&[0, 1])?, square.pattern_stabilizer(b"aabb")?);
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynGroup {
    /// The sets of points that members take to one another: each ascending, in order of their least points.
    #[inline]
    #[must_use]
    pub fn orbits(&self) -> Vec<Vec<usize>> {
        self.0.orbits()
    }

    /// The members that leave `point` where it is.
    ///
    /// # Errors
    /// Those of [`set_stabilizer`](Self::set_stabilizer).
    #[inline]
    pub fn stabilizer(&self, point: usize) -> Result<Self, Error> {
        self.pointwise_stabilizer(&[point])
    }

    /// The members that leave each of `points` where it is. A point may be listed twice.
    ///
    /// # Errors
    /// Those of [`set_stabilizer`](Self::set_stabilizer).
    #[inline]
    pub fn pointwise_stabilizer(&self, points: &[usize]) -> Result<Self, Error> {
        self.0.pointwise_stabilizer(points).map(Self)
    }

    /// The members that keep `points` as a set, though they may move them within it. A point may be listed twice.
    ///
    /// # Errors
    /// [`Error::EntryOutOfRange`] unless every point is below the degree, and [`Error::TooLarge`] past
    /// [`MAX_SEARCH_STEPS`](super::MAX_SEARCH_STEPS) or [`MAX_TABLE_BYTES`](super::MAX_TABLE_BYTES).
    #[doc(alias = "setwise_stabilizer")]
    #[inline]
    pub fn set_stabilizer(&self, points: &[usize]) -> Result<Self, Error> {
        self.0.set_stabilizer(points).map(Self)
    }

    /// The members that leave `pattern` as it is.
    ///
    /// # Errors
    /// Those of [`transporter`](Self::transporter).
    #[doc(alias = "automorphisms", alias = "symmetries")]
    pub fn pattern_stabilizer<T: PartialEq>(&self, pattern: &[T]) -> Result<Self, Error> {
        self.0.pattern_stabilizer(pattern).map(Self)
    }
}

/// Patterns: lists with one item for each point.
///
/// ```
/// let ring = permtype::group::DynGroup::cyclic(5)?;
/// let mut word = *b"cabab";
/// assert_eq!(ring.least_image(word.to_vec())?, b"ababc");
/// ring.least_image_in_place(&mut word)?;
/// assert!(ring.is_least_image(&word)?);
/// assert_eq!(ring.transporter(b"cabab", &word)?, Some(permtype::DynPerm::try_from([1, 2, 3, 4, 0])?));
/// assert_eq!(ring.count_colourings(2), Ok(8));
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynGroup {
    /// A member that rearranges `from` into `to`, if there is one.
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless there is one item for each point, and [`Error::TooLarge`] past
    /// [`MAX_SEARCH_STEPS`](super::MAX_SEARCH_STEPS) or [`MAX_TABLE_BYTES`](super::MAX_TABLE_BYTES).
    #[doc(alias = "isomorphism", alias = "RepresentativeAction")]
    pub fn transporter<T: PartialEq>(&self, from: &[T], to: &[T]) -> Result<Option<DynPerm>, Error> {
        self.0.transporter(from, to)
    }

    /// The least list that a member makes of `items`, which are an array or a `Vec`.
    ///
    /// # Errors
    /// Those of [`transporter`](Self::transporter).
    #[doc(alias = "canonical")]
    pub fn least_image<T: Ord, Items: AsMut<[T]>>(&self, mut items: Items) -> Result<Items, Error> {
        self.least_image_in_place(items.as_mut()).map(|()| items)
    }

    /// [`least_image`](Self::least_image), for a slice.
    ///
    /// # Errors
    /// Those of [`transporter`](Self::transporter).
    pub fn least_image_in_place<T: Ord>(&self, items: &mut [T]) -> Result<(), Error> {
        check_length("the pattern", self.degree(), items.len())?;
        self.0.minimiser(&*items, &mut None)?.apply_in_place(items)
    }

    /// Whether `items` are their own [`least_image`](Self::least_image). It mostly stops at the first smaller image.
    ///
    /// # Errors
    /// Those of [`transporter`](Self::transporter).
    #[doc(alias = "is_canonical")]
    pub fn is_least_image<T: Ord>(&self, items: &[T]) -> Result<bool, Error> {
        check_length("the pattern", self.0.degree, items.len())?;
        self.0.is_least_image(items)
    }

    /// The number of different ways to colour the points, as in [`Group::count_colourings`](super::Group::count_colourings).
    ///
    /// # Errors
    /// Those of `Group::count_colourings`. Above 64 points the limit on members shrinks in proportion.
    #[doc(alias = "count_colorings", alias = "burnside", alias = "polya")]
    #[inline]
    pub fn count_colourings(&self, colours: u64) -> Result<u128, Error> {
        self.0.count_colourings(colours)
    }
}

/// Text, as for [`Group`](super::Group). That does not say how many points there are, so `FromStr` takes the largest that
/// is named as the last.
///
/// ```
/// use permtype::group::DynGroup;
///
/// let group: DynGroup = "Group([ (1,2), (1,2,3) ])".parse()?;
/// assert_eq!(group, DynGroup::parse_cycles(3, "(0 1), (0 1 2)")?);
/// assert_eq!(DynGroup::parse_cycles_one_based(10, &group.to_string())?.degree(), 10);
/// # Ok::<(), permtype::Error>(())
/// ```
impl DynGroup {
    /// Reads generators on `len` points that count from 0.
    ///
    /// # Errors
    /// Those of [`Group::parse_cycles`](super::Group::parse_cycles) and of [`generated_by`](Self::generated_by).
    #[inline]
    pub fn parse_cycles(len: usize, text: &str) -> Result<Self, Error> {
        Self::read(Some(len), text, 0)
    }

    /// Reads generators on `len` points that count from 1.
    ///
    /// # Errors
    /// Those of [`parse_cycles`](Self::parse_cycles).
    #[inline]
    pub fn parse_cycles_one_based(len: usize, text: &str) -> Result<Self, Error> {
        Self::read(Some(len), text, 1)
    }

    #[inline]
    fn read(len: Option<usize>, text: &str, base: usize) -> Result<Self, Error> {
        let (len, generators) = text::read(len, text, base)?;
        Structure::new(len, generators).map(Self)
    }
}

impl FromStr for DynGroup {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read(None, text, 1)
    }
}

impl fmt::Display for DynGroup {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The group on no points.
impl Default for DynGroup {
    #[inline]
    fn default() -> Self {
        Self(Structure::trivial(0))
    }
}

/// Two groups are equal if they have the same members.
impl PartialEq for DynGroup {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Eq for DynGroup {}

/// Prints the generators.
impl fmt::Debug for DynGroup {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DynGroup").field(&self.generators()).finish()
    }
}
