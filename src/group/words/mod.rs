//! Writes a member as a word in the generators.

mod filling;
mod spelling;
mod table;

use alloc::vec::Vec;
use core::{borrow::Borrow, fmt};

use self::{filling::Filling, spelling::Spelled, table::Table};
use super::{
    budget::MAX_WORD_LEN,
    member::Member,
    structure::{Structure, room_for},
};
use crate::{
    dyn_perm::DynPerm,
    error::{Error, check_length},
    indices::Indices,
    rank::Size,
};

/// How many short words are tried as the start of each word. The table finishes each, and the shortest whole is kept.
const STARTS: usize = 1024;

#[derive(Clone)]
pub(super) struct Words<P: Member> {
    group: Structure<P>,
    prepared: Result<Prepared<P>, Error>,
}

#[derive(Clone)]
struct Prepared<P> {
    /// The table works on renamed points: its point `i` is the group's `names[i]`.
    names: P,
    table: Table<P>,
    /// The inverses of the starts.
    starts: Vec<Spelled<P>>,
    /// The limit that left the table with holes.
    stopped: Option<Error>,
}

impl<P: Member> Prepared<P> {
    fn new(group: &Structure<P>) -> Result<Self, Error> {
        // Points that few generators move come first, which leaves more generators for the later rows.
        let degree = group.degree;
        let mut names: Vec<usize> = (0..degree).collect();
        names
            .sort_by_cached_key(|&point| group.generators.iter().filter(|x| x.entry(point) != point).count());
        let names = P::with_entries(names);
        let new_names = names.inverse();
        let renamed = Structure::new(
            degree,
            group.generators.iter().map(|x| new_names.times(x).times(&names)).collect(),
        )?;

        let mut room = room_for::<P>(degree, 2 * group.generators.len())?;
        let mut table = Table::empty(degree, &renamed.generators, &renamed.levels, &mut room)?;
        let mut filling = Filling::new(&mut table, degree, &renamed.generators, room);
        // A table with holes can still write some members, and `factorize` refuses the rest.
        let stopped = filling.run().err();
        let starts = filling
            .short_words
            .iter()
            .take(STARTS.max(2 * group.generators.len() + 1))
            .map(Spelled::inverse)
            .collect();
        Ok(Self { names, table, starts, stopped })
    }
}

impl<P: Member> Words<P> {
    pub(super) fn new(group: &Structure<P>) -> Self {
        Self { group: group.clone(), prepared: Prepared::new(group) }
    }

    /// Checks `x` first, so that a wrong one is refused before any table is made.
    pub(super) fn factorize_once(group: &Structure<P>, x: &P) -> Result<Vec<(usize, i32)>, Error> {
        check_member(group, x)?;
        Prepared::new(group)?.factorize(x)
    }

    fn factorize(&self, x: &P) -> Result<Vec<(usize, i32)>, Error> {
        check_member(&self.group, x)?;
        self.prepared.as_ref().map_err(|&error| error)?.factorize(x)
    }
}

fn check_member<P: Member>(group: &Structure<P>, x: &P) -> Result<(), Error> {
    check_length("the permutation", group.degree, x.len())?;
    if group.contains(x.clone()) { Ok(()) } else { Err(Error::NotInGroup) }
}

impl<P: Member> Prepared<P> {
    fn factorize(&self, x: &P) -> Result<Vec<(usize, i32)>, Error> {
        let renamed = self.names.inverse().times(x).times(&self.names);
        let (mut best, mut limit, mut words) = (None, MAX_WORD_LEN + 1, Vec::new());
        for start in &self.starts {
            let Some(left) = limit.checked_sub(start.word.cost.into()).filter(|&left| left > 0) else {
                break;
            };
            words.clear();
            words.push(start.word.inverse());
            if let Some(cost) = self.table.write(start.member.times(&renamed), left, &mut words) {
                limit = cost + u64::from(start.word.cost);
                best = Some(words.clone());
            }
        }
        let too_long = Error::TooLarge {
            what: "the shortest word that was found",
            limit: MAX_WORD_LEN,
            unit: "factors",
        };
        best.map(|words| self.table.spelling.spell(&words)).ok_or(self.stopped.unwrap_or(too_long))
    }
}

/// The table that [`Group::factorize`](super::Group::factorize) makes, kept for many members.
///
/// ```
/// use permtype::group::GroupOf;
///
/// let group = GroupOf::<5>::alternating();
/// let factorizer = group.factorizer();
/// for member in &group {
///     assert_eq!(group.product(factorizer.factorize(member)?), Ok(member));
/// }
/// # Ok::<(), permtype::Error>(())
/// ```
#[derive(Clone)]
pub struct Factorizer<N: Size>(pub(super) Words<Indices<N>>);

impl<N: Size> Factorizer<N> {
    /// The word that [`Group::factorize`](super::Group::factorize) gives.
    ///
    /// # Errors
    /// Those of `Group::factorize`.
    pub fn factorize(&self, x: Indices<N>) -> Result<Vec<(usize, i32)>, Error> {
        self.0.factorize(&x)
    }
}

impl<N: Size> fmt::Debug for Factorizer<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Factorizer").field(&self.0.group.generators).finish()
    }
}

/// The table that [`DynGroup::factorize`](super::DynGroup::factorize) makes, kept for many members.
///
/// ```
/// use permtype::{DynPerm, group::DynGroup};
///
/// let factorizer = DynGroup::cyclic(100)?.factorizer();
/// assert_eq!(factorizer.factorize(DynPerm::rotation(100, -30)?)?, [(0, -30)]);
/// # Ok::<(), permtype::Error>(())
/// ```
#[derive(Clone)]
pub struct DynFactorizer(pub(super) Words<DynPerm>);

impl DynFactorizer {
    /// The word that [`DynGroup::factorize`](super::DynGroup::factorize) gives.
    ///
    /// # Errors
    /// Those of `DynGroup::factorize`.
    pub fn factorize(&self, x: impl Borrow<DynPerm>) -> Result<Vec<(usize, i32)>, Error> {
        self.0.factorize(x.borrow())
    }
}

impl fmt::Debug for DynFactorizer {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DynFactorizer").field(&self.0.group.generators).finish()
    }
}

impl<P: Member> Structure<P> {
    pub(super) fn product(&self, word: impl IntoIterator<Item: Borrow<(usize, i32)>>) -> Result<P, Error> {
        let mut product = P::unmoved(self.degree);
        for (position, pair) in word.into_iter().enumerate() {
            let (number, power) = *pair.borrow();
            let generator = &self.generators
                [crate::list::check::check_entry(number, position, 0, self.generators.len())?];
            product *= generator.pow(power.into());
        }
        Ok(product)
    }
}
