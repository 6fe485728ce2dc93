//! The members of a `Group` by number, and the iterator over them.

use super::Group;
use crate::{
    error::Error,
    indices::Indices,
    numbered::walks::{find, walk_iterator},
    order::{Order, Uint320, Walk, check_index},
    rank::{MAX_RANK, Size},
};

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

walk_iterator!(impl['a, N: Size] Members<'a, N> => Indices<N>);

impl<N: Size> Order<Indices<N>> for &Group<N> {
    fn count(self) -> Uint320 {
        self.order
    }

    fn ends(self) -> (Indices<N>, Indices<N>) {
        (Indices::identity(), self.structure.last())
    }

    fn at(self, index: Uint320) -> Indices<N> {
        let mut digits = [0; MAX_RANK];
        let digits = &mut digits[..self.structure.levels.len()];
        index.write_digits(digits.iter_mut().rev(), self.structure.radices().rev());
        self.structure.with_digits(digits.iter().map(|&digit| digit.into()))
    }

    #[inline]
    fn place(self, x: Indices<N>) -> Uint320 {
        Uint320::from_digits(
            self.structure.levels.iter().map(|level| (level.digit_of(&x) as u8, level.points.len())),
        )
    }

    #[inline]
    fn check_member(self, x: Indices<N>) -> Result<(), Error> {
        if self.contains(x) { Ok(()) } else { Err(Error::NotInGroup) }
    }

    fn step(self, x: Indices<N>, up: bool) -> Indices<N> {
        self.structure.step(&x, up)
    }
}
