//! Lexicographic order on arrangements.

use super::Arrangement;
use crate::{
    list::{
        ASCENDING,
        constant::{MostSignificant, mask_of},
        lehmer,
    },
    numbered::walks::walk_iterator,
    order::{Ordered, Uint320, Walk},
    rank::{ArrangementsFitU128, ArrangementsFitUsize, AtMost, Size, first_bytes},
    simd::one,
};

/// An iterator over [`Arrangement`]s in lexicographic order.
///
/// It allocates nothing, and `nth` and `nth_back` jump without stepping. It is an `ExactSizeIterator` if the
/// number of arrangements fits a `usize`.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct ArrangementIter<K: Size + AtMost<N>, N: Size>(pub(crate) Walk<Arrangement<K, N>>);

walk_iterator!(impl[K: Size + AtMost<N>, N: Size] ArrangementIter<K, N> => Arrangement<K, N>, exact where K: ArrangementsFitUsize<N>);

impl<K: Size + AtMost<N>, N: Size> Ordered for Arrangement<K, N> {
    const COUNT: Uint320 = Uint320::falling_factorial(N::USIZE, K::USIZE);
    const FIRST: Self = Self::from_valid(first_bytes(&ASCENDING));

    #[inline]
    fn at(index: Uint320) -> Self {
        Self::from_valid(lehmer::list_at::<K, N>(index, one::decode))
    }

    #[inline]
    fn place(self) -> Uint320 {
        lehmer::index_of::<K, N>(self.0, one::encode)
    }

    #[inline]
    fn step(self) -> Self {
        self.next_lex()
    }

    #[inline]
    fn step_back(self) -> Self {
        self.prev_lex()
    }

    /// Most steps change only the last entry, which goes through the values that the others leave free.
    #[inline]
    fn fold_steps<B>(&mut self, mut steps: u64, mut state: B, f: &mut impl FnMut(B, Self) -> B) -> B {
        let Some(last) = K::USIZE.checked_sub(1) else {
            return (0..steps).fold(state, |state, _| f(state, *self));
        };
        let mut current = *self;
        while steps > 0 {
            let mut values = Self::free_after(&current[..last]) & u64::MAX << current[last];
            while values != 0 && steps > 0 {
                current.0[last] = values.trailing_zeros() as u8;
                state = f(state, current);
                values &= values - 1;
                steps -= 1;
            }
            current = current.next_lex();
        }
        *self = current;
        state
    }
}

impl<K: Size + AtMost<N>, N: Size> Arrangement<K, N> {
    /// The next arrangement, wrapping from the last to the first.
    ///
    /// ```
    /// let a = permtype::ArrangementOf::<2, 4>::try_from([0, 3])?;
    /// assert_eq!(a.next_lex().as_slice(), [1, 0]);
    /// assert_eq!(a.next_lex().prev_lex(), a);
    /// # Ok::<(), permtype::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub const fn next_lex(mut self) -> Self {
        if let [first, second] = self.0.as_mut_slice() {
            // A pair needs no set of free values.
            *second += 1 + (*second + 1 == *first) as u8;
            if *second == N::U8 {
                (*first, *second) = if *first + 1 == N::U8 { (0, 1) } else { (*first + 1, 0) };
            }
            return self;
        }
        let (mut free, list) = (Self::free_after(self.as_slice()), self.0.as_mut_slice());
        // Gives entries back from the right until one can grow; if none can, all restart.
        let mut position = K::USIZE;
        while position > 0 {
            let entry = &mut list[position - 1];
            free |= 1 << *entry;
            let larger = free & !1 << *entry;
            if larger != 0 {
                *entry = larger.trailing_zeros() as u8;
                free ^= 1 << *entry;
                break;
            }
            position -= 1;
        }
        while position < K::USIZE {
            list[position] = free.trailing_zeros() as u8;
            free &= free - 1;
            position += 1;
        }
        self
    }

    /// A bit for each value that `entries` do not use.
    #[inline]
    const fn free_after(entries: &[u8]) -> u64 {
        ((1u128 << N::USIZE) - 1) as u64 ^ mask_of(entries)
    }

    /// The previous arrangement, wrapping from the first to the last.
    #[inline]
    #[must_use]
    pub const fn prev_lex(self) -> Self {
        self.mirrored().next_lex().mirrored()
    }

    /// Counting entries from the other end reverses the order.
    #[inline]
    const fn mirrored(mut self) -> Self {
        let mut list = self.0.as_mut_slice();
        while let [entry, rest @ ..] = list {
            *entry = N::U8 - 1 - *entry;
            list = rest;
        }
        self
    }

    /// The place of this arrangement in lexicographic order. Compiles if every index fits a `u128`.
    #[doc(alias = "rank")]
    #[inline]
    #[must_use]
    #[expect(clippy::missing_panics_doc, reason = "the bound rules it out")]
    pub fn lex_index(self) -> u128
    where
        K: ArrangementsFitU128<N>,
    {
        self.try_lex_index().expect("every index fits")
    }

    /// [`lex_index`](Self::lex_index), for a constant.
    #[must_use]
    #[expect(clippy::missing_panics_doc, reason = "the bound rules it out")]
    pub const fn const_lex_index(self) -> u128
    where
        K: ArrangementsFitU128<N>,
    {
        self.const_try_lex_index().expect("every index fits")
    }

    /// [`try_lex_index`](Self::try_lex_index), for a constant. `None` if the index passes `u128`.
    #[must_use]
    pub const fn const_try_lex_index(mut self) -> Option<u128> {
        lehmer::encode(self.0.as_mut_slice(), N::USIZE);
        MostSignificant::First.number(self.0.as_slice(), N::USIZE)
    }

    /// [`from_lex_index`](Self::from_lex_index), for a constant. `None` if `index` is out of range.
    #[must_use]
    pub const fn const_from_lex_index(index: u128) -> Option<Self> {
        let mut list = first_bytes::<K>(&ASCENDING);
        if !MostSignificant::First.write_digits(index, list.as_mut_slice(), N::USIZE) {
            return None;
        }
        lehmer::decode(list.as_mut_slice());
        Some(Self::from_valid(list))
    }
}
