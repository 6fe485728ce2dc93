//! Rearranging a user's items.
//!
//! A list of up to eight bytes is passed by value as one integer, and taking that apart costs more than loading its
//! bytes. So the public methods only lend `self` to a private one, which makes them small enough for rustc to inline.

use typenum::Const;

use super::Indices;
use crate::{
    error::{Error, check_length},
    list::{constant, entries::entry, moves},
    profile::IS_UNOPTIMISED,
    rank::{MatchesRank, Size},
    simd::one,
    table::table,
};

impl<N: Size> Indices<N> {
    /// Gathers: `p.apply(x)[i] == x[p[i]]`. The items are moved, not cloned.
    ///
    /// In a loop over permutations, [`select`](Self::select) saves a copy of the array for each.
    ///
    /// ```
    /// assert_eq!(&permtype::indices![0, 3, 1, 2].apply(*b"abcd"), b"adbc");
    /// ```
    #[doc(alias = "permute", alias = "gather")]
    #[inline(always)]
    #[must_use]
    pub fn apply<T, const K: usize>(self, items: [T; K]) -> [T; K]
    where
        Const<K>: MatchesRank<N>,
    {
        self.gather_owned(items)
    }

    /// Whether a new array of such items is sooner shuffled than moved singly.
    const fn shuffles_into_new<T>() -> bool {
        // Single moves cost nothing if the permutation is a constant. Single loads of words are also quicker than
        // shuffling a vector that is not full.
        match size_of::<T>() {
            1 | 2 => N::USIZE > 4,
            4 => N::USIZE > 4 && N::USIZE.is_multiple_of(4),
            _ => false,
        }
    }

    #[inline(always)]
    fn gather_owned<T, const K: usize>(&self, mut items: [T; K]) -> [T; K] {
        if const { Self::shuffles_into_new::<T>() } && one::shuffle_items::<N, T>(self, &mut items).is_some()
        {
            return items;
        }
        moves::gather(self, items)
    }

    #[inline(always)]
    pub(crate) fn gather_borrowed<T: Clone, const K: usize>(&self, items: &[T; K]) -> [T; K] {
        if const { Self::shuffles_into_new::<T>() } && one::can_shuffle_items(items) {
            self.gather_owned(items.clone())
        } else {
            moves::gather_clones(self, items)
        }
    }

    /// Scatters: `p.apply_inverse(x)[p[i]] == x[i]`, which undoes [`apply`](Self::apply).
    ///
    /// ```
    /// assert_eq!(&permtype::indices![0, 3, 1, 2].apply_inverse(*b"abcd"), b"acdb");
    /// ```
    #[doc(alias = "scatter")]
    #[inline]
    #[must_use]
    pub fn apply_inverse<T, const K: usize>(self, items: [T; K]) -> [T; K]
    where
        Const<K>: MatchesRank<N>,
    {
        if const { Self::inverts_to_scatter::<T>() && (IS_UNOPTIMISED || size_of::<T>() <= 4) } {
            return self.inverse().apply(items);
        }
        moves::scatter(&self, items)
    }

    /// Whether such items are sooner gathered by the inverse than scattered. A wide load of the result would wait for a
    /// scatter's narrow stores, which takes longer than inverting a short list.
    const fn inverts_to_scatter<T>() -> bool {
        // In a debug build, the inverse and the gather make fewer calls.
        IS_UNOPTIMISED || one::IS_PRESENT && N::USIZE <= if size_of::<T>() <= 2 { 20 } else { 12 }
    }

    #[inline]
    pub(crate) fn gather_bits(self, bits: u64) -> u64 {
        /// For the first two entries of three, and each value of the three bits: which of those bits change.
        const FLIPS: &[[[u8; 8]; 3]; 3] = &table!([[[0; 8]; 3]; 3], |first| {
            table!([[0; 8]; 3], |second| {
                let list = [first as u8, second as u8, (6 - first - second) as u8 % 3];
                table!([0; 8], |bits| constant::gather_bits(&list, bits as u64) as u8 ^ bits as u8)
            })
        });
        match *self.as_slice() {
            // The swap flips both bits if they differ.
            [first, _] => bits ^ (0b11 * ((bits ^ bits >> 1) & u64::from(first))),
            [_, _, _] => bits ^ u64::from(FLIPS[entry(&self, 0)][entry(&self, 1)][bits as usize % 8]),
            _ => one::gather_bits(&self.0, bits).unwrap_or_else(|| constant::gather_bits(&self, bits)),
        }
    }

    /// [`apply`](Self::apply) on a slice. It allocates nothing.
    ///
    /// On a state that stays in memory, such as a field, this can be much quicker than `state = p.apply(state)`.
    ///
    /// ```
    /// let mut names = vec!["a", "b", "c", "d"];
    /// permtype::indices![0, 3, 1, 2].apply_in_place(&mut names)?;
    /// assert_eq!(names, ["a", "d", "b", "c"]);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless the slice has `N` items.
    #[inline(always)]
    pub fn apply_in_place<T>(self, items: &mut [T]) -> Result<(), Error> {
        self.gather_in_place(items)
    }

    /// Whether such items are sooner shuffled in place than moved singly.
    const fn shuffles_in_place<T>() -> bool {
        // Five to seven bytes would reach a vector through an integer register, and the next move would wait for that.
        !(moves::are_few::<T>(N::USIZE) || size_of::<T>() == 1 && matches!(N::USIZE, 5..=7))
    }

    #[inline(always)]
    fn gather_in_place<T>(&self, items: &mut [T]) -> Result<(), Error> {
        check_length("the slice", N::USIZE, items.len())?;
        if const { !moves::fit_the_stack::<N, T>() } {
            self.swaps().for_each(|(a, b)| moves::swap(items, a, b));
        } else if const { !Self::shuffles_in_place::<T>() }
            || one::shuffle_items::<N, T>(self, items).is_none()
        {
            moves::gather_in_place::<N, T>(self, items);
        }
        Ok(())
    }

    /// [`apply_inverse`](Self::apply_inverse) on a slice. It allocates nothing.
    ///
    /// ```
    /// let mut names = vec!["a", "b", "c", "d"];
    /// permtype::indices![0, 3, 1, 2].apply_inverse_in_place(&mut names)?;
    /// assert_eq!(names, ["a", "c", "d", "b"]);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless the slice has `N` items.
    #[inline(always)]
    pub fn apply_inverse_in_place<T>(self, items: &mut [T]) -> Result<(), Error> {
        if const { Self::inverts_to_scatter::<T>() || !moves::fit_the_stack::<N, T>() } {
            return self.inverse().apply_in_place(items);
        }
        check_length("the slice", N::USIZE, items.len())?;
        moves::scatter_in_place::<N, T>(&self, items);
        Ok(())
    }
}
