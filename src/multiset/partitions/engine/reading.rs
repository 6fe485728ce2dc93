//! Reading the current partition. Its loops make no calls, for the sake of debug builds.

use super::{Engine, NONE, Rule, Share};

impl Engine {
    #[inline(always)]
    pub(in crate::multiset) const fn block_count(&self) -> usize {
        self.opened + (self.loose == self.opened) as usize
    }

    #[inline]
    pub(in crate::multiset::partitions) fn block_size(&self, block: usize) -> usize {
        self.blocks[block].size + usize::from(block == self.loose)
    }

    #[inline(always)]
    pub(in crate::multiset::partitions) const fn block_numbers(&self) -> BlockNumbers<'_> {
        let (shares, has_repeats) = (self.shares.as_slice(), matches!(self.rule, Rule::Repeats));
        BlockNumbers { shares, has_repeats, copies_read: 0, loose: self.loose }
    }

    #[inline(always)]
    pub(in crate::multiset) const fn entries(&self, block: usize) -> Entries<'_> {
        let (mut shares, mut loose) = (self.shares.as_slice(), None);
        if block == self.loose {
            let (column, mut amount) = (self.columns.len() - 1, 1);
            // If the block has copies of the loose item, they are the last share of all. They are read with it.
            if let [earlier @ .., last] = shares
                && last.column == column
                && last.block == block
            {
                amount += last.amount;
                shares = earlier;
            }
            loose = Some((column, amount));
        }
        Entries { shares, next: self.blocks.as_slice()[block].first, loose }
    }
}

/// The `(column, amount)` pairs of a block.
#[derive(Clone)]
pub(in crate::multiset) struct Entries<'a> {
    shares: &'a [Share],
    /// Past `shares` once the block has no more there.
    next: usize,
    loose: Option<(usize, usize)>,
}

impl Iterator for Entries<'_> {
    type Item = (usize, usize);

    #[inline(always)]
    fn next(&mut self) -> Option<(usize, usize)> {
        if self.next >= self.shares.len() {
            return self.loose.take();
        }
        let share = &self.shares[self.next];
        self.next = share.next;
        Some((share.column, share.amount))
    }

    #[inline(always)]
    fn fold<B, F: FnMut(B, (usize, usize)) -> B>(self, mut state: B, mut f: F) -> B {
        let Self { shares, mut next, loose } = self;
        while next < shares.len() {
            state = f(state, (shares[next].column, shares[next].amount));
            next = shares[next].next;
        }
        match loose {
            Some(entry) => f(state, entry),
            None => state,
        }
    }
}

/// The block of each item. The stack has the items in order, but for the loose one, which is last.
#[derive(Clone)]
pub(in crate::multiset::partitions) struct BlockNumbers<'a> {
    shares: &'a [Share],
    /// A set's amounts are not read, so that no share waits for the one before.
    has_repeats: bool,
    /// Of the first share.
    copies_read: usize,
    loose: usize,
}

impl Iterator for BlockNumbers<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let [share, later @ ..] = self.shares else {
            let loose = self.loose;
            self.loose = NONE;
            return if loose == NONE { None } else { Some(loose) };
        };
        self.copies_read += 1;
        if !self.has_repeats || self.copies_read == share.amount {
            self.shares = later;
            self.copies_read = 0;
        }
        Some(share.block)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.shares.len() + usize::from(self.loose != NONE), None)
    }
}
