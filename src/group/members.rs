//! The members in lexicographic order: indices, steps and the iterator.
//!
//! Among the members that agree with `x` before a level's point, the entry there can be `x[p]` for any `p`
//! in the level's orbit. So a member's index has one digit a level: how many of those are below its own.

use super::{Group, chain::Level};
use crate::{
    error::Error,
    indices::Indices,
    list::words::word,
    numbered::walks::{find, walk_iterator},
    order::{Order, Uint320, Walk, check_index},
    rank::{MAX_RANK, Size},
};

impl<N: Size> Level<N> {
    #[inline]
    fn digit_of(&self, x: &Indices<N>) -> u8 {
        // Eight entries to a word. They are below 64, so a subtraction borrows nothing from the next byte.
        const ONES: u64 = u64::MAX / 0xFF;
        let limits = (u64::from(x[self.point]) + 0x7F) * ONES;
        let below = |(entries, in_orbit)| (limits - word(entries)) >> 7 & word(in_orbit);
        let counts: u64 = x.chunks(8).zip(self.in_orbit.chunks(8)).map(below).sum();
        (counts.wrapping_mul(ONES) >> 56) as u8
    }

    /// A member that agrees with `x` before this level, and has `digit` here.
    #[inline]
    fn with_digit(&self, x: Indices<N>, digit: u8) -> Indices<N> {
        let (mut entries, mut point_of) = (0u64, [0; MAX_RANK]);
        for &point in &self.points {
            let entry = usize::from(x[usize::from(point)]) % MAX_RANK;
            (entries, point_of[entry]) = (entries | 1 << entry, point);
        }
        let entry = (0..digit).fold(entries, |entries, _| entries & (entries - 1)).trailing_zeros();
        x * self.path_to(point_of[entry as usize])
    }

    fn last_digit(&self) -> u8 {
        self.points.len() as u8 - 1
    }
}

/// The members by number, which makes a group a perfect hash for a search table.
///
/// The order is lexicographic, so an index depends only on the group, and not on its generators.
///
/// ```
/// use permtype::{group::GroupOf, indices};
///
/// let even = GroupOf::<4>::alternating();
/// assert_eq!((even.at(3)?, even.index_of(indices![1, 0, 3, 2])?), (indices![1, 0, 3, 2], 3));
/// assert_eq!(even.iter().nth(11), Some(indices![3, 2, 1, 0]));
/// # Ok::<(), permtype::Error>(())
/// ```
impl<N: Size> Group<N> {
    /// The member at `index`.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] unless `index` is below the [order](Self::order).
    #[doc(alias = "unrank")]
    pub fn at(&self, index: u128) -> Result<Indices<N>, Error> {
        check_index(index, self.order.to_u128()).map(|()| Order::at(self, Uint320::from_u128(index)))
    }

    /// Another name for [`at`](Self::at).
    ///
    /// # Errors
    /// Those of `at`.
    pub fn get(&self, index: u128) -> Result<Indices<N>, Error> {
        self.at(index)
    }

    /// The index of a member.
    ///
    /// # Errors
    /// [`Error::NotInGroup`], or [`Error::Overflow`] if the index passes `u128`.
    #[doc(alias = "rank")]
    #[inline]
    pub fn index_of(&self, x: Indices<N>) -> Result<u128, Error> {
        find(self, x)?.to_u128().ok_or(Error::overflow("the index"))
    }

    /// Every member, in order. The iterator is [`Numbered`](crate::traits::Numbered), and with `rayon` has `into_par_iter`.
    pub fn iter(&self) -> Members<'_, N> {
        Members(Walk::through(self))
    }

    /// The first member that agrees with `x` before level `from`, or the last unless `first`.
    fn finish(&self, x: Indices<N>, from: usize, first: bool) -> Indices<N> {
        self.levels[from..]
            .iter()
            .fold(x, |x, level| level.with_digit(x, if first { 0 } else { level.last_digit() }))
    }
}

impl<'a, N: Size> IntoIterator for &'a Group<N> {
    type Item = Indices<N>;
    type IntoIter = Members<'a, N>;

    fn into_iter(self) -> Members<'a, N> {
        self.iter()
    }
}

/// The iterator that [`Group::iter`] returns. It allocates nothing, and `nth` and `nth_back` jump.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Members<'a, N: Size>(pub(crate) Walk<Indices<N>, &'a Group<N>>);

walk_iterator!(['a, N: Size] Members<'a, N> => Indices<N>);

impl<N: Size> Order<Indices<N>> for &Group<N> {
    fn count(self) -> Uint320 {
        self.order
    }

    fn ends(self) -> (Indices<N>, Indices<N>) {
        (Indices::identity(), self.finish(Indices::identity(), 0, false))
    }

    fn at(self, index: Uint320) -> Indices<N> {
        let mut digits = [0; MAX_RANK];
        let digits = &mut digits[..self.levels.len()];
        index.write_digits(digits.iter_mut().rev(), self.levels.iter().rev().map(|level| level.points.len()));
        self.levels
            .iter()
            .zip(digits)
            .fold(Indices::identity(), |x, (level, digit)| level.with_digit(x, *digit))
    }

    #[inline]
    fn place(self, x: Indices<N>) -> Uint320 {
        Uint320::from_digits(self.levels.iter().map(|level| (level.digit_of(&x), level.points.len())))
    }

    #[inline]
    fn check_member(self, x: Indices<N>) -> Result<(), Error> {
        if self.contains(x) { Ok(()) } else { Err(Error::NotInGroup) }
    }

    fn step(self, x: Indices<N>, up: bool) -> Indices<N> {
        for (number, level) in self.levels.iter().enumerate().rev() {
            let digit = level.digit_of(&x);
            if digit != if up { level.last_digit() } else { 0 } {
                return self.finish(
                    level.with_digit(x, if up { digit + 1 } else { digit - 1 }),
                    number + 1,
                    up,
                );
            }
        }
        x
    }
}
