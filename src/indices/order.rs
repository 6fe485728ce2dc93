//! Lexicographic order: steps, indices and Lehmer codes.

use generic_array::GenericArray;

use super::Indices;
use crate::{
    error::{Error, check_length},
    list::{
        check::check_code,
        lehmer,
        step::{step, step_four},
    },
    order::{Dice, Ordered, Uint320, in_vectors, shuffle},
    profile::IS_UNOPTIMISED,
    rank::{FitsU128, Size, bytes_of_mut, first_bytes},
    simd::one,
};

impl<N: Size> Ordered for Indices<N> {
    const COUNT: Uint320 = Uint320::falling_factorial(N::USIZE, N::USIZE);
    const FIRST: Self = Self::identity();
    const LAST: Self = Self::const_reversal();

    #[inline]
    fn at(index: Uint320) -> Self {
        Self::from_valid(lehmer::list_at::<N, N>(index, one::decode))
    }

    #[inline]
    fn place(&self) -> Uint320 {
        lehmer::index_of::<N, N>(&self.0, one::lex_index::<N, N>, one::encode)
    }

    #[inline]
    fn step_back(self) -> Self {
        self.prev_lex()
    }

    #[inline]
    fn drawn<D: Dice + ?Sized>(dice: &mut D) -> Self {
        let mut list = Self::identity();
        shuffle(dice, bytes_of_mut(&mut list.0));
        list
    }
}

impl<N: Size> Indices<N> {
    /// The next list in lexicographic order, wrapping from the last to the first.
    ///
    /// ```
    /// # use permtype::indices;
    /// assert_eq!(indices![0, 2, 1].next_lex(), indices![1, 0, 2]);
    /// ```
    #[doc(alias = "next_permutation", alias = "next_perm")]
    #[inline]
    #[must_use]
    pub fn next_lex(mut self) -> Self {
        self.step_by(
            #[inline(always)]
            |a, b| *a < *b,
        );
        self
    }

    /// The previous list in lexicographic order, wrapping from the first to the last.
    ///
    /// ```
    /// # use permtype::indices;
    /// assert_eq!(indices![0, 1, 2].prev_lex(), indices![2, 1, 0]);
    /// ```
    #[inline]
    #[must_use]
    pub fn prev_lex(mut self) -> Self {
        self.step_by(
            #[inline(always)]
            |a, b| *a > *b,
        );
        self
    }

    /// Nearly all steps move only the last four entries. Those are stepped in registers, because a copy of the list
    /// would wait for stores of single bytes.
    #[inline(always)]
    fn step_by(&mut self, mut less: impl FnMut(&u8, &u8) -> bool) {
        if const { IS_UNOPTIMISED || N::USIZE <= 4 } {
            step(bytes_of_mut(&mut self.0), less);
        } else if let [.., a, b, c, d] = bytes_of_mut(&mut self.0)
            && !step_four(a, b, c, d, &mut less)
        {
            *self = in_vectors(in_vectors(*self).stepped_in_memory(less));
        }
    }

    #[inline(never)]
    fn stepped_in_memory(mut self, less: impl FnMut(&u8, &u8) -> bool) -> Self {
        step(&mut self.0, less);
        self
    }

    /// The place of this list in lexicographic order. Compiles for ranks up to 34.
    ///
    /// ```
    /// assert_eq!(permtype::indices![2, 0, 3, 1].lex_index(), 13);
    /// ```
    #[doc(alias = "rank", alias = "index")]
    #[inline(always)]
    #[must_use]
    pub fn lex_index(self) -> u128
    where
        N: FitsU128,
    {
        Ordered::place(&self).low_u128()
    }

    /// The Lehmer code: for each entry, how many later entries are smaller.
    ///
    /// ```
    /// assert_eq!(permtype::indices![2, 0, 3, 1].lehmer_code().as_slice(), [2, 0, 1, 0]);
    /// ```
    #[inline]
    #[must_use]
    pub fn lehmer_code(mut self) -> GenericArray<u8, N> {
        one::encode(&self.0).unwrap_or_else(|| {
            lehmer::encode(&mut self.0, N::USIZE);
            self.0
        })
    }

    /// The permutation that has this [Lehmer code](Self::lehmer_code).
    ///
    /// ```
    /// # use permtype::{Indices, indices};
    /// assert_eq!(Indices::from_lehmer_code(&[2, 0, 1, 0]), Ok(indices![2, 0, 3, 1]));
    /// ```
    ///
    /// # Errors
    /// [`Error::WrongLength`], or [`Error::EntryOutOfRange`] unless each digit `i` is below `N - i`.
    #[inline]
    pub fn from_lehmer_code(code: &[u8]) -> Result<Self, Error> {
        check_length("the Lehmer code", N::USIZE, code.len())?;
        check_code(code)?;
        Ok(Self::from_valid_code(first_bytes(code)))
    }

    #[inline]
    pub(super) fn from_valid_code(mut code: GenericArray<u8, N>) -> Self {
        if const { matches!(N::USIZE, 3..=5) && !IS_UNOPTIMISED } {
            return Self::at(lehmer::index_of_code::<N, N>(&code));
        }
        Self::from_valid(one::decode(&code).unwrap_or_else(|| {
            lehmer::decode(&mut code);
            code
        }))
    }
}
