//! What the algorithms need of a member beyond `Permutation`, and the few steps that each form does in its own way.

use alloc::vec::Vec;

use generic_array::GenericArray;

use crate::{
    dyn_perm::DynPerm,
    form::permutation_trait::Permutation,
    indices::Indices,
    list::{
        Entry,
        words::{ONES, word},
    },
    profile::IS_UNOPTIMISED,
    rank::{MAX_RANK, Size},
};

pub(super) trait Member: Permutation {
    type Entry: Entry;

    /// A set of points, in the form that `count_below` reads quickest.
    type Marks: Clone + Default + Send + Sync;

    /// Whether a member is at most 64 bytes, with nothing on the heap.
    const IS_SHORT: bool;

    /// The memory that one member takes outside of itself.
    #[inline]
    fn heap_bytes(degree: usize) -> usize {
        if Self::IS_SHORT { 0 } else { degree.saturating_mul(size_of::<u32>()) }
    }

    fn unmoved(degree: usize) -> Self;

    fn as_entries(&self) -> &[Self::Entry];

    /// `entries` must be a permutation.
    fn with_entries(entries: impl IntoIterator<Item = usize>) -> Self {
        Self::try_from_iter(entries).expect("a table had room for this permutation")
    }

    /// The same as `entry`, for a member that has just been computed.
    #[inline(always)]
    fn image(&self, point: usize) -> usize {
        self.entry(point)
    }

    /// The same as `self * right`.
    fn times(&self, right: &Self) -> Self;

    /// The same as `*self = left * self`.
    fn premultiply(&mut self, left: &Self);

    fn mark(marks: &mut Self::Marks, point: usize);

    /// How many of `points`, which are also in `marks`, have an entry below `limit`.
    fn count_below(&self, limit: usize, points: &[u32], marks: &Self::Marks) -> usize;

    /// The one of `points` whose entry has `below` smaller entries among theirs.
    fn point_with_smaller(&self, below: usize, points: &[u32]) -> usize;

    fn first_moved(&self) -> Option<usize> {
        self.entries().enumerate().position(|(point, image)| point != image)
    }

    fn moved_points(&self) -> impl Iterator<Item = usize> {
        self.entries().enumerate().filter(|(point, image)| point != image).map(|(point, _)| point)
    }
}

impl<N: Size> Member for Indices<N> {
    type Entry = u8;

    /// A byte for each point: 1 if it is in the set.
    type Marks = GenericArray<u8, N>;

    const IS_SHORT: bool = true;

    #[inline(always)]
    fn unmoved(_: usize) -> Self {
        Self::identity()
    }

    #[inline(always)]
    fn as_entries(&self) -> &[u8] {
        self.as_slice()
    }

    #[inline(always)]
    fn image(&self, point: usize) -> usize {
        // A list that fits a register can stay there.
        let entry = if N::USIZE <= 8 { (word(self) >> (8 * point)) as u8 } else { self[point] };
        entry.into()
    }

    #[inline(always)]
    fn times(&self, right: &Self) -> Self {
        *self * *right
    }

    #[inline(always)]
    fn premultiply(&mut self, left: &Self) {
        *self = *left * *self;
    }

    #[inline]
    fn mark(marks: &mut Self::Marks, point: usize) {
        marks[point] = 1;
    }

    #[inline]
    fn count_below(&self, limit: usize, points: &[u32], marks: &Self::Marks) -> usize {
        if IS_UNOPTIMISED {
            return count_below(self.as_slice(), limit, points);
        }
        // Eight entries to a word. They are below 64, so a subtraction borrows nothing from the next byte.
        let limits = (limit as u64 + 0x7F) * ONES;
        let below = |(entries, marks)| (limits - word(entries)) >> 7 & word(marks);
        let counts: u64 = self.chunks(8).zip(marks.chunks(8)).map(below).sum();
        (counts.wrapping_mul(ONES) >> 56) as usize
    }

    #[inline(always)]
    fn point_with_smaller(&self, below: usize, points: &[u32]) -> usize {
        if IS_UNOPTIMISED && points.len() <= FEW_POINTS {
            return point_with_smaller(self.as_slice(), below, points);
        }
        let (mut entries, mut point_of) = (0u64, [0u8; MAX_RANK]);
        for &point in points {
            let entry = usize::from(self[point as usize]) % MAX_RANK;
            // `|=` would become `bts`, which takes twice as long on AMD's CPUs.
            entries += 1 << entry;
            point_of[entry] = point as u8;
        }
        let entry = (0..below).fold(entries, |entries, _| entries & (entries - 1)).trailing_zeros();
        point_of[entry as usize].into()
    }
}

impl Member for DynPerm {
    type Entry = u32;
    type Marks = ();

    const IS_SHORT: bool = false;

    #[inline]
    fn unmoved(degree: usize) -> Self {
        Self::try_identity(degree).expect("a table had room for this")
    }

    #[inline(always)]
    fn as_entries(&self) -> &[u32] {
        self.as_slice()
    }

    #[inline]
    fn times(&self, right: &Self) -> Self {
        self * right
    }

    #[inline]
    fn premultiply(&mut self, left: &Self) {
        self.substitute(left);
    }

    #[inline]
    fn mark((): &mut (), _: usize) {}

    #[inline]
    fn count_below(&self, limit: usize, points: &[u32], (): &()) -> usize {
        count_below(self.as_slice(), limit, points)
    }

    #[inline]
    fn point_with_smaller(&self, below: usize, points: &[u32]) -> usize {
        if points.len() <= FEW_POINTS {
            return point_with_smaller(self.as_slice(), below, points);
        }
        *Vec::from(points).select_nth_unstable_by_key(below, |&point| self[point as usize]).1 as usize
    }
}

/// Among this many points, trying each is quicker than a selection. The last levels, which a step mostly changes, have few.
const FEW_POINTS: usize = 6;

/// [`Member::count_below`], with no calls in a debug build.
#[inline(always)]
fn count_below<E: Entry>(entries: &[E], limit: usize, mut points: &[u32]) -> usize {
    let mut count = 0;
    while let [point, later @ ..] = points {
        count += (entries[*point as usize].get() < limit) as usize;
        points = later;
    }
    count
}

/// [`Member::point_with_smaller`], by trying each point.
#[inline(always)]
fn point_with_smaller<E: Entry>(entries: &[E], below: usize, points: &[u32]) -> usize {
    let mut number = 0;
    while count_below(entries, entries[points[number] as usize].get(), points) != below {
        number += 1;
    }
    points[number] as usize
}
