//! A set of items, one bit each.

pub(crate) trait Marks: Clone {
    /// The empty set, with room for the items below `len`.
    fn none(len: usize) -> Self;

    /// Adds `item`, and returns whether it is new.
    fn mark(&mut self, item: usize) -> bool;

    /// The least item that is not marked, which may be past the end. All below `from` must be marked.
    fn first_unmarked(&self, from: usize) -> usize;
}

impl Marks for u64 {
    #[inline]
    fn none(_: usize) -> Self {
        0
    }

    #[inline]
    fn mark(&mut self, item: usize) -> bool {
        let is_new = *self >> item & 1 == 0;
        *self |= 1 << item;
        is_new
    }

    #[inline]
    fn first_unmarked(&self, _: usize) -> usize {
        self.trailing_ones() as usize
    }
}
