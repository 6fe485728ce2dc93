//! The positions at which a list falls.

use core::{iter::FusedIterator, marker::PhantomData, ops::Range};

use super::{Entry, words};
use crate::profile::IS_UNOPTIMISED;

#[inline]
pub(crate) fn descents<E: Entry>(
    list: impl AsRef<[E]> + Clone,
) -> impl DoubleEndedIterator<Item = usize> + FusedIterator + Clone {
    Descents { seconds: 1..list.as_ref().len(), list, entry: PhantomData }
}

#[derive(Clone)]
struct Descents<E, L> {
    list: L,
    /// The later position of each pair that is left. Counted so, the compiler can see that both are in bounds.
    seconds: Range<usize>,
    entry: PhantomData<fn() -> E>,
}

#[inline(always)]
fn falls_to<E: Entry>(list: &[E], second: usize) -> bool {
    list[second] < list[second - 1]
}

impl<E: Entry, L: AsRef<[E]>> Iterator for Descents<E, L> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        self.seconds.find(|&second| falls_to(self.list.as_ref(), second)).map(|second| second - 1)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.seconds.len()))
    }

    #[inline]
    fn fold<B, F: FnMut(B, usize) -> B>(self, state: B, f: F) -> B {
        self.seconds
            .filter(|&second| falls_to(self.list.as_ref(), second))
            .map(|second| second - 1)
            .fold(state, f)
    }

    #[inline]
    fn count(self) -> usize {
        let list = self.list.as_ref();
        match E::as_bytes(list) {
            // Such a list is passed as a word, and taking that apart would cost more than the comparisons.
            Some(bytes)
                if !IS_UNOPTIMISED && matches!(bytes.len(), 4..=8) && self.seconds == (1..bytes.len()) =>
            {
                words::descents(bytes)
            }
            _ => self.seconds.filter(|&second| falls_to(list, second)).count(),
        }
    }
}

impl<E: Entry, L: AsRef<[E]>> DoubleEndedIterator for Descents<E, L> {
    #[inline]
    fn next_back(&mut self) -> Option<usize> {
        self.seconds.rfind(|&second| falls_to(self.list.as_ref(), second)).map(|second| second - 1)
    }
}

impl<E: Entry, L: AsRef<[E]>> FusedIterator for Descents<E, L> {}
