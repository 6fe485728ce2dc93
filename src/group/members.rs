//! The members of a `Group` by number, and the iterator over them.

use super::Group;
use crate::{
    error::Error,
    indices::Indices,
    numbered::walks::{find, walk_iterator},
    order::{Dice, Order, Uint320, Walk, check_index, steps_in_a_jump},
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
    #[inline]
    pub fn iter(&self) -> Members<'_, N> {
        Members(MemberWalk::all(self))
    }
}

impl<'a, N: Size> IntoIterator for &'a Group<N> {
    type Item = Indices<N>;
    type IntoIter = Members<'a, N>;

    #[inline]
    fn into_iter(self) -> Members<'a, N> {
        self.iter()
    }
}

/// The iterator that [`Group::iter`] returns. It allocates nothing, and `nth` and `nth_back` jump.
///
/// A group of up to 128 members keeps a list of them. A larger one computes each, so collect them if you need them often.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Members<'a, N: Size>(pub(crate) MemberWalk<'a, N>);

walk_iterator!(impl['a, N: Size] Members<'a, N> => Indices<N>);

/// The members that are left: in a listed group some of its list, and in any other a walk.
#[derive(Clone, Debug)]
pub(crate) struct MemberWalk<'a, N: Size> {
    listed: &'a [Indices<N>],
    unlisted: Walk<Indices<N>, &'a Group<N>>,
    /// The last member of the walk that was lent.
    lent: Indices<N>,
}

impl<'a, N: Size> From<Walk<Indices<N>, &'a Group<N>>> for MemberWalk<'a, N> {
    fn from(mut unlisted: Walk<Indices<N>, &'a Group<N>>) -> Self {
        let listed = unlisted.order.structure.all_members().map_or(&[][..], |members| {
            &members[unlisted.order.place(unlisted.front).low() as usize..]
                [..unlisted.left.take(u64::MAX) as usize]
        });
        Self { listed, unlisted, lent: Indices::identity() }
    }
}

impl<'a, N: Size> MemberWalk<'a, N> {
    #[inline]
    fn all(group: &'a Group<N>) -> Self {
        let lent = Indices::identity();
        match group.structure.all_members() {
            Some(listed) => Self { listed, unlisted: Walk::empty(group, lent), lent },
            None => Self { listed: &[], unlisted: Walk::through(group), lent },
        }
    }

    const fn order(&self) -> &'a Group<N> {
        self.unlisted.order
    }

    #[inline]
    pub(crate) fn len(&self) -> Uint320 {
        self.unlisted.len().plus(Uint320::from_u128(self.listed.len() as u128))
    }

    #[inline(always)]
    fn next(&mut self) -> Option<Indices<N>> {
        if let [first, later @ ..] = self.listed {
            self.listed = later;
            return Some(*first);
        }
        self.next_unlisted()
    }

    #[inline(always)]
    fn lend_next(&mut self) -> Option<&Indices<N>> {
        if let [first, later @ ..] = self.listed {
            self.listed = later;
            return Some(first);
        }
        self.lent = self.next_unlisted()?;
        Some(&self.lent)
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<Indices<N>> {
        if skipped <= steps_in_a_jump::<Indices<N>>() {
            (0..skipped).for_each(|_| _ = self.next());
        } else {
            self.skip(Uint320::from_u128(skipped as u128));
        }
        self.next()
    }

    #[inline]
    fn next_unlisted(&mut self) -> Option<Indices<N>> {
        (self.unlisted.left.take(1) == 1).then(|| self.step())
    }

    /// Takes the front of the walk, which has been counted already.
    #[inline(always)]
    fn step(&mut self) -> Indices<N> {
        let member = self.unlisted.front;
        self.unlisted.front = self.order().structure.step(&member, true);
        member
    }

    #[inline]
    fn next_back(&mut self) -> Option<Indices<N>> {
        self.listed.split_off_last().copied().or_else(|| {
            (self.unlisted.left.take(1) == 1).then(|| {
                let before = self.order().structure.step(&self.unlisted.back, false);
                core::mem::replace(&mut self.unlisted.back, before)
            })
        })
    }

    #[inline(always)]
    fn find_map_while<B>(
        &mut self,
        goes_on: impl Fn() -> bool,
        f: impl FnMut(Indices<N>) -> Option<B>,
    ) -> Option<B> {
        core::iter::from_fn(|| if goes_on() { self.next() } else { None }).find_map(f)
    }

    #[inline]
    fn rfold<B>(mut self, state: B, f: impl FnMut(B, Indices<N>) -> B) -> B {
        core::iter::from_fn(|| self.next_back()).fold(state, f)
    }

    pub(crate) fn skip(&mut self, mut count: Uint320) {
        self.listed = &self.listed[count.take(self.listed.len() as u64) as usize..];
        self.unlisted.skip(count);
    }

    pub(crate) fn skip_back(&mut self, mut count: Uint320) {
        self.listed = &self.listed[..self.listed.len() - count.take(self.listed.len() as u64) as usize];
        self.unlisted.skip_back(count);
    }

    /// A fold that ends early if `goes_on`, which is asked between stretches, says no.
    #[inline]
    fn fold_while<B>(
        mut self,
        goes_on: impl Fn() -> bool,
        mut state: B,
        mut f: impl FnMut(B, Indices<N>) -> B,
    ) -> B {
        const LONGEST_STRETCH: u64 = 1 << 12;
        for &member in self.listed {
            state = f(state, member);
        }
        // Short stretches come first, in case each member takes long.
        let mut stretch = 16;
        while goes_on()
            && let steps @ 1.. = self.unlisted.left.take(stretch)
        {
            for _ in 0..steps {
                state = f(state, self.step());
            }
            stretch = LONGEST_STRETCH.min(2 * stretch);
        }
        state
    }
}

impl<N: Size> Order<Indices<N>> for &Group<N> {
    fn count(self) -> Uint320 {
        self.order
    }

    fn ends(self) -> (Indices<N>, Indices<N>) {
        (Indices::identity(), self.structure.last())
    }

    fn at(self, index: Uint320) -> Indices<N> {
        if let Some(members) = self.structure.all_members() {
            return members[index.low() as usize];
        }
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
    fn drawn<D: Dice + ?Sized>(self, dice: &mut D) -> Indices<N> {
        self.structure.drawn(dice)
    }

    #[inline]
    fn check_member(self, x: Indices<N>) -> Result<(), Error> {
        if self.contains(x) { Ok(()) } else { Err(Error::NotInGroup) }
    }
}
