//! Cycles: finding them, counting them, and building a permutation from them.

use core::{fmt, iter::FusedIterator, ops::Deref};

use generic_array::GenericArray;

use super::Indices;
use crate::{
    error::Error,
    list::{
        check::Distinct,
        cycles::{self, CycleBuilder, CycleWalk},
        short_lcm::ShortLcm,
        words::{ONES, insert_descending, set_word, word},
    },
    profile::{IS_UNOPTIMISED, some},
    rank::{Size, bytes_of, bytes_of_mut, zeros},
    simd::one,
};

/// One cycle `i, p[i], p[p[i]], …`, starting at its smallest item. It dereferences to `[u8]`.
///
/// [`Indices::cycles`] yields these.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Cycle<N: Size> {
    items: GenericArray<u8, N>,
    len: u8,
}

impl<N: Size> Deref for Cycle<N> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        &bytes_of(&self.items)[..self.len as usize]
    }
}

impl<N: Size> AsRef<[u8]> for Cycle<N> {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl<N: Size> IntoIterator for Cycle<N> {
    type Item = usize;
    type IntoIter =
        core::iter::Take<core::iter::Map<generic_array::GenericArrayIter<u8, N>, fn(u8) -> usize>>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.items.into_iter().map(usize::from as fn(u8) -> usize).take(self.len.into())
    }
}

impl<N: Size> fmt::Debug for Cycle<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&**self, f)
    }
}

#[derive(Clone)]
struct Cycles<N: Size> {
    list: Indices<N>,
    square: Indices<N>,
    walk: CycleWalk<u8>,
}

impl<N: Size> Iterator for Cycles<N> {
    type Item = Cycle<N>;

    #[inline(always)]
    fn next(&mut self) -> Option<Cycle<N>> {
        let mut items = zeros::<N>();
        let slots = bytes_of_mut(&mut items);
        let keep = core::convert::identity(
            #[inline(always)]
            |place: usize, item| slots[place] = item,
        );
        let found = if IS_UNOPTIMISED {
            self.walk.next_cycle(&self.list, keep)
        } else {
            self.walk.next_cycle_by_twos(&self.list, &self.square, keep)
        };
        Some(Cycle { items, len: some!(found) as u8 })
    }
}

impl<N: Size> FusedIterator for Cycles<N> {}

impl<N: Size> Indices<N> {
    /// The cycles, in order of their smallest items. A fixed point is a cycle of one.
    ///
    /// ```
    /// let cycles: Vec<Vec<u8>> = permtype::indices![3, 1, 0, 2].cycles().map(|c| c.to_vec()).collect();
    /// assert_eq!(cycles, [vec![0, 3, 2], vec![1]]);
    /// ```
    #[inline]
    pub fn cycles(self) -> impl FusedIterator<Item = Cycle<N>> + Clone {
        // Unoptimised, the square would cost more than it saves.
        let square = if IS_UNOPTIMISED { self } else { self.times_within(self) };
        Cycles { list: self, square, walk: CycleWalk::new(N::USIZE) }
    }

    /// The number of cycles, fixed points included.
    ///
    /// ```
    /// assert_eq!(permtype::indices![3, 1, 0, 2].cycle_count(), 2);
    /// ```
    #[inline]
    #[must_use]
    pub fn cycle_count(self) -> usize {
        if let [first, _] = *self.as_slice() {
            return 2 - first as usize;
        } else if const { N::USIZE == 3 } {
            // So few items leave room for only one cycle that moves any.
            let fixed = self.fixed_points().count();
            return fixed + (fixed < N::USIZE) as usize;
        }
        one::cycle_count(&self.0).unwrap_or_else(|| cycles::count(&self))
    }

    /// The lengths of the cycles, longest first, fixed points included.
    ///
    /// ```
    /// assert!(permtype::indices![1, 0, 2, 4, 5, 3].cycle_type().eq([3, 2, 1]));
    /// ```
    #[inline]
    pub fn cycle_type(
        self,
    ) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + FusedIterator + Clone {
        let mut lengths = zeros::<N>();
        if const { N::USIZE <= 5 && !IS_UNOPTIMISED } {
            let (fixed, count) = (self.fixed_points().count(), self.cycle_count());
            // Each cycle has one item. The first takes the spare ones, unless two cycles move items: then the second has a pair.
            let second = u64::from(count - fixed == 2);
            let ones = ONES & !(u64::MAX << (8 * count));
            set_word(&mut lengths, ones + ((N::USIZE - count) as u64 - second) + (second << 8));
            return lengths.into_iter().take(count).map(usize::from);
        }
        let (mut short, mut count) = (0, 0);
        self.for_each_cycle_length(|len| {
            // An array of eight lengths is moved by one load, which would wait for the stores of single bytes.
            if const { N::USIZE == 8 && !IS_UNOPTIMISED } {
                short = insert_descending(short, len as u8);
                set_word(&mut lengths, short);
            } else {
                let (lengths, mut place) = (bytes_of_mut(&mut lengths), count);
                while place > 0 && (lengths[place - 1] as usize) < len {
                    lengths[place] = lengths[place - 1];
                    place -= 1;
                }
                lengths[place] = len as u8;
            }
            count += 1;
        });
        lengths.into_iter().take(count).map(usize::from)
    }

    /// The smallest positive power that gives the identity.
    ///
    /// ```
    /// assert_eq!(permtype::indices![1, 0, 3, 4, 2].order(), 6);
    /// ```
    #[must_use]
    #[inline]
    pub fn order(self) -> u64 {
        let mut multiple = ShortLcm::ONE;
        self.for_each_cycle_length(|len| multiple.include(len));
        multiple.get()
    }

    #[inline]
    fn for_each_cycle_length(self, mut visit: impl FnMut(usize)) {
        if let [first, _] = *self.as_slice() {
            // Two cycles of one item, or one of two.
            return (first..2).for_each(|_| visit(1 + usize::from(first)));
        }
        if one::for_each_cycle_length(&self.0, &mut visit).is_none() {
            cycles::for_each_length(&self, visit);
        }
    }

    /// The permutation with these disjoint cycles: `[a, b, c]` means `p[a] == b`, `p[b] == c` and
    /// `p[c] == a`. Items in no cycle stay where they are.
    ///
    /// ```
    /// # use permtype::{Indices, indices};
    /// assert_eq!(Indices::from_cycles([[0, 3, 2]]), Ok(indices![3, 1, 0, 2]));
    /// assert_eq!(Indices::from_cycles([vec![0, 1], vec![2, 3, 4]]), Ok(indices![1, 0, 3, 4, 2]));
    /// ```
    ///
    /// # Errors
    /// [`Error::EntryOutOfRange`], or [`Error::Duplicate`] if an item appears twice. Positions count
    /// through all the cycles.
    #[inline]
    pub fn from_cycles(
        cycles: impl IntoIterator<Item: IntoIterator<Item: core::borrow::Borrow<usize>>>,
    ) -> Result<Self, Error> {
        let mut list = Self::identity();
        if const { N::USIZE <= 8 && !IS_UNOPTIMISED } {
            // So short a list is moved by one load, which would wait for the stores of single bytes.
            let mut entries = word(&list);
            cycles::for_each_step(Distinct::<u8>::new(N::USIZE, 0)?, cycles, |item, entry| {
                entries ^= u64::from(item ^ entry) << (8 * item);
            })?;
            set_word(&mut list.0, entries);
            return Ok(list);
        }
        CycleBuilder::new(&mut list.0, 0)?.push_cycles(cycles).map(|()| list)
    }
}
